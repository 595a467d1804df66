//! Why a command did not succeed, and the exit status that says so.

use std::io;
use std::path::Path;

#[derive(Debug)]
pub enum Failure {
    /// The program has errors, which have been shown.
    Reported,
    /// An error in the program that belongs to no line.
    Program(String),
    /// Wrong usage, or something missing from the machine.
    Usage(String),
    Bug(String),
    /// Another process of the compiler has said why it failed, and ended with this status.
    Child(u8),
}

pub type Result<T> = std::result::Result<T, Failure>;

impl Failure {
    pub fn status(&self) -> u8 {
        match self {
            Failure::Reported | Failure::Program(_) => 1,
            Failure::Usage(_) => 2,
            Failure::Bug(_) => 70,
            Failure::Child(status) => *status,
        }
    }

    pub fn message(&self) -> Option<String> {
        match self {
            Failure::Reported | Failure::Child(_) => None,
            Failure::Program(message) | Failure::Usage(message) => Some(message.clone()),
            Failure::Bug(message) => {
                Some(format!("{message}\nThis is a bug in Scalade: please report it, with the program that caused it."))
            }
        }
    }

    pub fn usage(error: impl ToString) -> Failure {
        Failure::Usage(error.to_string())
    }

    pub fn bug(error: impl ToString) -> Failure {
        Failure::Bug(error.to_string())
    }

    /// `verb` is what could not be done to the file.
    pub fn io(verb: &str, path: &Path, error: &io::Error) -> Failure {
        let reason = match error.kind() {
            io::ErrorKind::NotFound => "there is no such file or folder, so check the path".to_owned(),
            _ => error.to_string().split(" (os error").next().unwrap_or_default().to_lowercase(),
        };
        Failure::Usage(format!("cannot {verb} `{}`: {reason}", path.display()))
    }
}

/// Says which file an input or output error is about.
pub trait AboutFile<T> {
    fn reading(self, path: &Path) -> Result<T>;
    fn writing(self, path: &Path) -> Result<T>;
}

impl<T, E: Into<io::Error>> AboutFile<T> for std::result::Result<T, E> {
    fn reading(self, path: &Path) -> Result<T> {
        self.map_err(|error| Failure::io("read", path, &error.into()))
    }

    fn writing(self, path: &Path) -> Result<T> {
        self.map_err(|error| Failure::io("write", path, &error.into()))
    }
}
