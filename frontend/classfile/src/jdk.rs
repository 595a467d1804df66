//! Where the JDK is.

use crate::Error;
use std::env;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

const ADVICE: &str = "install JDK 17 or later, and put its `java` on PATH or set JAVA_HOME to its folder";

#[derive(Clone, Debug)]
pub struct Jdk {
    home: PathBuf,
}

impl Jdk {
    /// The JDK of `JAVA_HOME`, or else that of the first `java` on `PATH` that belongs to one.
    pub fn find() -> Result<Jdk, Error> {
        Jdk::search(env::var_os("JAVA_HOME"), env::var_os("PATH"))
    }

    fn search(java_home: Option<OsString>, path: Option<OsString>) -> Result<Jdk, Error> {
        if let Some(home) = java_home.filter(|home| !home.is_empty()) {
            let wrong = || Error(format!("JAVA_HOME is {}, which holds no JDK: {ADVICE}", home.display()));
            return Jdk::at(Path::new(&home)).ok_or_else(wrong);
        }
        let of_launcher = |folder: PathBuf| Jdk::at(folder.join("java").canonicalize().ok()?.parent()?.parent()?);
        let found = env::split_paths(&path.unwrap_or_default()).find_map(of_launcher);
        found.ok_or_else(|| Error(format!("no JDK was found, and `java.*` is typed from one: {ADVICE}")))
    }

    /// The JDK in this folder, if there is one.
    pub fn at(home: &Path) -> Option<Jdk> {
        Some(Jdk { home: home.to_owned() }).filter(|jdk| jdk.image().is_file())
    }

    pub fn home(&self) -> &Path {
        &self.home
    }

    /// The path of `java`, `javac` or the like.
    pub fn tool(&self, name: &str) -> PathBuf {
        self.home.join("bin").join(name)
    }

    /// Text that differs between JDKs with different classes.
    pub fn release(&self) -> String {
        let size = self.image().metadata().map_or(0, |metadata| metadata.len());
        format!("{size} {}", std::fs::read_to_string(self.home.join("release")).unwrap_or_default())
    }

    pub(crate) fn image(&self) -> PathBuf {
        self.home.join("lib/modules")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_missing_jdk_gets_advice() {
        assert!(Jdk::search(None, Some("/nowhere".into())).unwrap_err().0.starts_with("no JDK was found"));
        let wrong = Jdk::search(Some("/nowhere".into()), env::var_os("PATH")).unwrap_err().0;
        assert!(wrong.starts_with("JAVA_HOME is /nowhere") && wrong.ends_with(ADVICE));
    }

    #[test]
    fn the_launcher_on_the_path_leads_to_its_jdk() {
        let jdk = Jdk::find().unwrap();
        let found = Jdk::search(Some("".into()), Some(jdk.home().join("bin").into())).unwrap();
        assert_eq!(found.release(), jdk.release());
    }
}
