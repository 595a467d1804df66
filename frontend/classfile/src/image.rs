//! The JDK's `lib/modules`: a perfect hash table from paths to attribute lists, then the resources.

const MAGIC: u32 = 0xCAFE_DADA;
const MAJOR_VERSION: u32 = 1;
const HEADER_SIZE: usize = 28;
const HASH_PRIME: u32 = 0x0100_0193;

const MODULE: usize = 1;
const PARENT: usize = 2;
const BASE: usize = 3;
const EXTENSION: usize = 4;
const OFFSET: usize = 5;
const COMPRESSED_SIZE: usize = 6;
const SIZE: usize = 7;

pub(crate) struct Image {
    redirects: &'static [u8],
    offsets: &'static [u8],
    locations: &'static [u8],
    strings: &'static [u8],
    resources: &'static [u8],
}

/// The image has the byte order of its machine.
fn word(bytes: &[u8], index: usize) -> Option<u32> {
    Some(u32::from_ne_bytes(*bytes.get(index * 4..)?.first_chunk()?))
}

fn hash(path: &str, seed: u32) -> usize {
    (path.bytes().fold(seed, |hash, byte| hash.wrapping_mul(HASH_PRIME) ^ u32::from(byte)) & 0x7fff_ffff) as usize
}

impl Image {
    /// `None` for another format, or for an image whose classes are compressed.
    pub fn new(bytes: &'static [u8]) -> Option<Image> {
        if word(bytes, 0)? != MAGIC || word(bytes, 1)? >> 16 != MAJOR_VERSION {
            return None;
        }
        let table_size = word(bytes, 4)? as usize * 4;
        let (redirects, rest) = bytes.get(HEADER_SIZE..)?.split_at_checked(table_size)?;
        let (offsets, rest) = rest.split_at_checked(table_size)?;
        let (locations, rest) = rest.split_at_checked(word(bytes, 5)? as usize)?;
        let (strings, resources) = rest.split_at_checked(word(bytes, 6)? as usize)?;
        let image = Image { redirects, offsets, locations, strings, resources };
        image.class_file("java/lang/String").and(Some(image))
    }

    pub fn class_file(&self, name: &str) -> Option<&'static [u8]> {
        let (package, _) = name.rsplit_once('/')?;
        // Nearly all look-ups are for this module, and its name saves reading the list of the package's modules.
        let in_module = |module: &str| self.resource(&format!("/{module}/{name}.class"));
        in_module("java.base").or_else(|| {
            let mut entries = self.modules_of(package)?.chunks_exact(8);
            entries.find_map(|entry| in_module(self.string(word(entry, 1)? as usize)?))
        })
    }

    pub fn has_package(&self, package: &str) -> bool {
        self.modules_of(package).is_some()
    }

    /// For each module with this folder, a word of flags and the offset of the module's name.
    fn modules_of(&self, package: &str) -> Option<&'static [u8]> {
        self.resource(&format!("/packages/{}", package.replace('/', ".")))
    }

    fn resource(&self, path: &str) -> Option<&'static [u8]> {
        let count = self.redirects.len() / 4;
        let index = match word(self.redirects, hash(path, HASH_PRIME).checked_rem(count)?)? as i32 {
            0 => return None,
            seed @ 1.. => hash(path, seed as u32) % count,
            direct => !direct as usize,
        };
        let location = self.location(word(self.offsets, index)? as usize)?;
        self.check_path(&location, path)?;
        self.resources.get(location[OFFSET]..)?.get(..location[SIZE]).filter(|_| location[COMPRESSED_SIZE] == 0)
    }

    /// Each attribute is a byte with its kind and length, then a big-endian value.
    fn location(&self, offset: usize) -> Option<[usize; 8]> {
        let (mut rest, mut attributes) = (self.locations.get(offset..)?, [0; 8]);
        loop {
            let head = usize::from(*rest.split_off_first()?);
            if head >> 3 == 0 {
                return Some(attributes);
            }
            let value = rest.split_off(..(head & 7) + 1)?;
            *attributes.get_mut(head >> 3)? = value.iter().fold(0, |value, &byte| value << 8 | usize::from(byte));
        }
    }

    /// The table also gives a location for paths that it does not hold.
    fn check_path(&self, location: &[usize; 8], path: &str) -> Option<()> {
        let mut rest = path;
        for (before, attribute, after) in [("/", MODULE, "/"), ("", PARENT, "/"), ("", BASE, ""), (".", EXTENSION, "")]
        {
            let part = self.string(location[attribute])?;
            if !part.is_empty() {
                rest = rest.strip_prefix(before)?.strip_prefix(part)?.strip_prefix(after)?;
            }
        }
        rest.is_empty().then_some(())
    }

    fn string(&self, offset: usize) -> Option<&'static str> {
        std::ffi::CStr::from_bytes_until_nul(self.strings.get(offset..)?).ok()?.to_str().ok()
    }
}
