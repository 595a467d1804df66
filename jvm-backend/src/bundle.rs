//! What a program takes along from its class path.

use crate::Error;
use rustc_hash::{FxHashMap, FxHashSet};
use scalade_classfile::{ClassPath, Entry, versioned};

const SERVICES: &str = "META-INF/services/";

/// A file, with the jars and folders that it comes from: the first that has it, or all for a list of services.
pub struct Bundled<'a> {
    pub name: String,
    pub sources: Vec<&'a Entry>,
}

impl Bundled<'_> {
    /// Reading a file also checks it.
    pub fn bytes(&self) -> Result<Vec<u8>, Error> {
        let parts: Result<Vec<_>, _> = self.sources.iter().filter_map(|entry| entry.read(&self.name)).collect();
        Ok(parts.map_err(|error| Error::ClassPath(error.0))?.join(&b'\n'))
    }
}

pub fn bundle(class_path: &ClassPath) -> Vec<Bundled<'_>> {
    let (mut files, mut places) = (Vec::<Bundled>::new(), FxHashMap::<String, usize>::default());
    for entry in class_path.entries() {
        // A later jar's version for some release must not hide an earlier jar's file.
        let is_hidden = |name: &str| versioned(name).is_some_and(|(_, plain)| places.contains_key(plain));
        let own: Vec<String> = entry.files().into_iter().filter(|name| is_bundled(name) && !is_hidden(name)).collect();
        for name in own {
            match places.get(&name) {
                Some(&place) if name.starts_with(SERVICES) => files[place].sources.push(entry),
                Some(_) => {}
                None => {
                    places.insert(name.clone(), files.len());
                    files.push(Bundled { name, sources: vec![entry] });
                }
            }
        }
    }
    files
}

/// The names and contents of the files that are not classes.
pub fn resources(class_path: &ClassPath) -> Result<Vec<(String, Vec<u8>)>, Error> {
    let files = bundle(class_path).into_iter().filter(|file| !file.name.ends_with(".class"));
    files.map(|file| Ok((file.name.clone(), file.bytes()?))).collect()
}

/// What describes or signs one jar is wrong in another. Nor may a name lead out of the folder of whoever unpacks it.
fn is_bundled(name: &str) -> bool {
    let is_signature = |file: &str| {
        let file = file.to_ascii_uppercase();
        file.starts_with("SIG-") || [".SF", ".DSA", ".RSA", ".EC"].iter().any(|ending| file.ends_with(ending))
    };
    let is_about_the_jar = |file: &str| {
        ["INDEX.LIST", "MANIFEST.MF"].contains(&file)
            || file.starts_with("scalade/")
            || !file.contains('/') && is_signature(file)
    };
    let parts: FxHashSet<&str> = name.split(['/', '\\']).collect();
    !name.strip_prefix("META-INF/").is_some_and(is_about_the_jar)
        && ["", "..", "module-info.class"].iter().all(|part| !parts.contains(part))
}
