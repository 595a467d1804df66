//! The declarations in a class file (JVMS 4). It borrows its text from the file and skips all code, so that a class
//! costs microseconds.

bitflags::bitflags! {
    /// Some bits have one meaning for fields and another for methods.
    #[derive(Clone, Copy, PartialEq, Eq, Debug, Default)]
    pub struct Access: u16 {
        const PUBLIC = 0x1;
        const PRIVATE = 0x2;
        const PROTECTED = 0x4;
        const STATIC = 0x8;
        const FINAL = 0x10;
        const SUPER = 0x20;
        const VOLATILE = 0x40;
        const BRIDGE = 0x40;
        const TRANSIENT = 0x80;
        const VARARGS = 0x80;
        const NATIVE = 0x100;
        const INTERFACE = 0x200;
        const ABSTRACT = 0x400;
        const SYNTHETIC = 0x1000;
        const ANNOTATION = 0x2000;
        const ENUM = 0x4000;
    }
}

pub struct ClassFile<'a> {
    /// The major version.
    pub version: u16,
    pub is_of_scalac: bool,
    pub access: Access,
    pub name: &'a str,
    pub superclass: Option<&'a str>,
    pub interfaces: Vec<&'a str>,
    pub fields: Vec<Member<'a>>,
    pub methods: Vec<Member<'a>>,
    /// The generic signature.
    pub signature: Option<&'a str>,
    pub deprecated: bool,
    /// The member classes that this one defines, is or mentions.
    pub nested: Vec<Nested<'a>>,
}

pub struct Member<'a> {
    pub access: Access,
    pub name: &'a str,
    pub descriptor: &'a str,
    /// The generic signature.
    pub signature: Option<&'a str>,
    pub deprecated: bool,
    pub constant: Option<Literal<'a>>,
    /// Whether it is an annotation's element that may be left out.
    pub has_default: bool,
}

#[derive(Clone, Copy)]
pub struct Nested<'a> {
    pub name: &'a str,
    pub outer: &'a str,
    pub simple_name: &'a str,
    pub access: Access,
}

#[derive(Clone, Copy)]
pub enum Literal<'a> {
    /// An `int` or narrower, or the bits of a `float`.
    Word(u32),
    /// A `long`, or the bits of a `double`.
    Wide(u64),
    /// Modified UTF-8.
    Text(&'a [u8]),
}

impl Literal<'_> {
    /// Decodes the bytes of a `Text`.
    pub fn utf16(bytes: &[u8]) -> Vec<u16> {
        let mut units = Vec::with_capacity(bytes.len());
        for byte in bytes.iter().map(|&byte| u16::from(byte)) {
            match (byte, units.last_mut()) {
                (0x80..0xc0, Some(unit)) => *unit = *unit << 6 | byte & 0x3f,
                (0xc0..0xe0, _) => units.push(byte & 0x1f),
                (0xe0.., _) => units.push(byte & 0x0f),
                _ => units.push(byte),
            }
        }
        units
    }
}

#[derive(Clone, Copy)]
struct Bytes<'a>(&'a [u8]);

impl<'a> Bytes<'a> {
    fn take(&mut self, count: usize) -> Option<&'a [u8]> {
        self.0.split_off(..count)
    }

    fn array<const N: usize>(&mut self) -> Option<[u8; N]> {
        self.take(N)?.try_into().ok()
    }

    fn u16(&mut self) -> Option<u16> {
        self.array().map(u16::from_be_bytes)
    }

    fn u32(&mut self) -> Option<u32> {
        self.array().map(u32::from_be_bytes)
    }

    fn access(&mut self) -> Option<Access> {
        self.u16().map(Access::from_bits_retain)
    }

    fn list<T>(&mut self, mut item: impl FnMut(&mut Self) -> Option<T>) -> Option<Vec<T>> {
        let count = self.u16()?;
        let mut items = Vec::with_capacity(count.into());
        for _ in 0..count {
            items.push(item(self)?);
        }
        Some(items)
    }
}

struct Pool<'a> {
    file: &'a [u8],
    offsets: Vec<u32>,
}

#[derive(Default)]
struct Attributes<'a> {
    signature: Option<&'a str>,
    deprecated: bool,
    constant: Option<Literal<'a>>,
    has_default: bool,
    is_of_scalac: bool,
    nested: Vec<Nested<'a>>,
}

impl<'a> Pool<'a> {
    fn read(file: &'a [u8], input: &mut Bytes<'a>) -> Option<Pool<'a>> {
        let (0xCAFE_BABE, _version) = (input.u32()?, input.u32()?) else { return None };
        let count = usize::from(input.u16()?);
        let mut offsets = Vec::with_capacity(count + 1);
        offsets.push(0);
        while offsets.len() < count {
            offsets.push((file.len() - input.0.len()) as u32);
            let size = match input.array()? {
                [1] => input.u16()?.into(),
                [7 | 8 | 16 | 19 | 20] => 2,
                [15] => 3,
                [3 | 4 | 9..=12 | 17 | 18] => 4,
                [5 | 6] => 8,
                _ => return None,
            };
            if matches!(file[offsets[offsets.len() - 1] as usize], 5 | 6) {
                offsets.push(0);
            }
            input.take(size)?;
        }
        Some(Pool { file, offsets })
    }

    fn entry(&self, index: u16) -> Option<(u8, Bytes<'a>)> {
        let (&tag, rest) = self.file[*self.offsets.get(usize::from(index))? as usize..].split_first()?;
        Some((tag, Bytes(rest)))
    }

    fn bytes(&self, index: u16) -> Option<&'a [u8]> {
        let (1, mut entry) = self.entry(index)? else { return None };
        let length = entry.u16()?;
        entry.take(length.into())
    }

    fn text(&self, index: u16) -> Option<&'a str> {
        let bytes = self.bytes(index)?;
        // Only names with characters beyond the basic plane differ from UTF-8.
        Some(str::from_utf8(bytes).unwrap_or_else(|_| String::from_utf16_lossy(&Literal::utf16(bytes)).leak()))
    }

    fn class(&self, index: u16) -> Option<&'a str> {
        let (7, mut entry) = self.entry(index)? else { return None };
        self.text(entry.u16()?)
    }

    fn literal(&self, index: u16) -> Option<Literal<'a>> {
        match self.entry(index)? {
            (3 | 4, mut entry) => entry.u32().map(Literal::Word),
            (5 | 6, mut entry) => entry.array().map(u64::from_be_bytes).map(Literal::Wide),
            (8, mut entry) => self.bytes(entry.u16()?).map(Literal::Text),
            _ => None,
        }
    }

    fn attributes(&self, input: &mut Bytes<'a>) -> Option<Attributes<'a>> {
        let mut found = Attributes::default();
        for _ in 0..input.u16()? {
            let (name, size) = (self.bytes(input.u16()?)?, input.u32()?);
            let mut content = Bytes(input.take(size as usize)?);
            match name {
                b"Signature" => found.signature = self.text(content.u16()?),
                b"Deprecated" => found.deprecated = true,
                b"Scala" | b"ScalaSig" | b"TASTY" => found.is_of_scalac = true,
                b"AnnotationDefault" => found.has_default = true,
                b"ConstantValue" => found.constant = self.literal(content.u16()?),
                b"InnerClasses" => {
                    found.nested = content.list(|entry| self.nested(entry))?.into_iter().flatten().collect()
                }
                _ => {}
            }
        }
        Some(found)
    }

    /// The inner option is empty for a local or anonymous class.
    fn nested(&self, input: &mut Bytes<'a>) -> Option<Option<Nested<'a>>> {
        let (name, outer, simple_name) = (self.class(input.u16()?)?, self.class(input.u16()?), self.text(input.u16()?));
        let access = input.access()?;
        Some(outer.zip(simple_name).map(|(outer, simple_name)| Nested { name, outer, simple_name, access }))
    }

    fn member(&self, input: &mut Bytes<'a>) -> Option<Member<'a>> {
        let (access, name, descriptor) = (input.access()?, self.text(input.u16()?)?, self.text(input.u16()?)?);
        let Attributes { signature, deprecated, constant, has_default, .. } = self.attributes(input)?;
        Some(Member { access, name, descriptor, signature, deprecated, constant, has_default })
    }
}

/// What the code of a class uses.
#[derive(Default)]
pub struct References<'a> {
    pub classes: Vec<&'a str>,
    /// The class, name and descriptor of each.
    pub methods: Vec<(&'a str, &'a str, &'a str)>,
}

impl<'a> References<'a> {
    /// `None` if the file is damaged.
    pub fn parse(file: &'a [u8]) -> Option<References<'a>> {
        let (pool, mut found) = (Pool::read(file, &mut Bytes(file))?, References::default());
        for index in 1..pool.offsets.len() as u16 {
            match pool.entry(index)? {
                (7, _) => found.classes.push(pool.class(index)?),
                (10 | 11, mut entry) => {
                    let (class, (_, mut member)) = (pool.class(entry.u16()?)?, pool.entry(entry.u16()?)?);
                    found.methods.push((class, pool.text(member.u16()?)?, pool.text(member.u16()?)?));
                }
                _ => {}
            }
        }
        Some(found)
    }
}

impl<'a> ClassFile<'a> {
    /// `None` if the file is damaged.
    pub fn parse(file: &'a [u8]) -> Option<ClassFile<'a>> {
        let input = &mut Bytes(file);
        let pool = Pool::read(file, input)?;
        let (access, name, superclass) = (input.access()?, pool.class(input.u16()?)?, pool.class(input.u16()?));
        let interfaces = input.list(|input| pool.class(input.u16()?))?;
        let fields = input.list(|input| pool.member(input))?;
        let methods = input.list(|input| pool.member(input))?;
        let Attributes { signature, deprecated, nested, is_of_scalac, .. } = pool.attributes(input)?;
        let version = Bytes(&file[6..]).u16()?;
        Some(ClassFile {
            version,
            is_of_scalac,
            access,
            name,
            superclass,
            interfaces,
            fields,
            methods,
            signature,
            deprecated,
            nested,
        })
    }

    /// What the file says of a member class that it mentions.
    pub fn nested(&self, name: &str) -> Option<&Nested<'a>> {
        self.nested.iter().find(|nested| nested.name == name)
    }
}
