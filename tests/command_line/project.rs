//! A folder to run commands in, and what comes of them.

use crate::support::{scalade, text};
pub use assert_cmd::Command;
pub use std::fs;
use std::path::PathBuf;
use tempfile::TempDir;

pub const HELLO: &str = "object Hello {\n  def main(args: Array[String]) { println(\"héllo\") }\n}\n";
pub const MISMATCH: &str = "object Bad {\n  val count: Int = \"one\"\n}\n";
pub const JVM: [&str; 2] = ["--target", "jvm"];

/// A folder of files, in which commands run.
pub struct Project(pub TempDir);

#[derive(Debug)]
pub struct Outcome {
    pub status: Option<i32>,
    pub out: String,
    pub err: String,
}

impl Project {
    pub fn with(files: &[(&str, &str)]) -> Project {
        let project = Project(tempfile::tempdir().unwrap());
        files.iter().for_each(|(name, text)| project.write(name, text));
        project
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), bytes).unwrap();
    }

    pub fn command(&self, words: &str) -> Command {
        let mut command = scalade();
        command.current_dir(&self.0).args(words.split(' '));
        command
    }

    pub fn scalade(&self, words: &str) -> Outcome {
        Outcome::of(&mut self.command(words))
    }

    /// For a command that the test talks to while it runs.
    pub fn process(&self, words: &str) -> std::process::Command {
        let (model, mut process) = (scalade(), std::process::Command::new(scalade().get_program()));
        process.envs(model.get_envs().filter_map(|(name, value)| Some((name, value?))));
        process.current_dir(&self.0).args(words.split(' '));
        process
    }

    /// Runs a line of `sh`, with `scalade` on its path.
    pub fn shell(&self, line: &str) -> Outcome {
        let (model, folder) = (scalade(), tempfile::tempdir().unwrap());
        std::os::unix::fs::symlink(fs::canonicalize(model.get_program()).unwrap(), folder.path().join("scalade"))
            .unwrap();
        let mut shell = Command::new("sh");
        shell.envs(model.get_envs().filter_map(|(name, value)| Some((name, value?))));
        shell.env("PATH", format!("{}:{}", folder.path().display(), std::env::var("PATH").unwrap()));
        Outcome::of(shell.current_dir(&self.0).timeout(std::time::Duration::from_mins(5)).args(["-c", line]))
    }

    pub fn java(&self, jar: &str) -> Outcome {
        Outcome::of(Command::new("java").env("LC_ALL", "C.UTF-8").arg("-jar").arg(self.path(jar)))
    }
}

impl Outcome {
    pub fn of(command: &mut Command) -> Outcome {
        let output = command.output().unwrap();
        Outcome { status: output.status.code(), out: text(&output.stdout), err: text(&output.stderr) }
    }

    #[track_caller]
    pub fn prints(&self, expected: &str) {
        assert_eq!((self.status, &*self.out), (Some(0), expected), "{}", self.err);
    }

    #[track_caller]
    pub fn fails(&self, status: i32, parts: &[&str]) {
        assert!(self.status == Some(status) && parts.iter().all(|part| self.err.contains(part)), "{self:#?}");
    }

    #[track_caller]
    pub fn fails_in_one_sentence(&self, status: i32, parts: &[&str]) {
        self.fails(status, parts);
        assert_eq!(self.err.lines().count(), 1, "{}", self.err);
    }
}
