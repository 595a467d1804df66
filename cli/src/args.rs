//! The command line.

use clap::{Args, Parser, Subcommand, ValueEnum};
use std::ffi::OsString;
use std::path::PathBuf;

/// Compiles Scala 2.8 to native executables and to jars.
#[derive(Parser)]
#[command(name = "scalade", version, after_help = "Example: scalade run hello.scala")]
pub struct CommandLine {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Compile a program, unless it is cached, and run it
    Run {
        #[command(flatten)]
        options: Options,
        /// The program's arguments
        #[arg(last = true)]
        args: Vec<OsString>,
    },
    /// Make an executable or a jar
    Build {
        #[command(flatten)]
        options: Options,
        #[command(flatten)]
        product: Product,
    },
    /// Report errors and warnings, and write nothing
    Check {
        #[command(flatten)]
        options: Options,
    },
    /// Print a completion script for a shell
    Completions { shell: clap_complete::Shell },
}

#[derive(Args, Clone)]
pub struct Options {
    /// `.scala` and `.java` files, or folders to search for them
    #[arg(required = true)]
    pub sources: Vec<PathBuf>,
    /// `native`, `jvm`, or a target triple
    #[arg(long, default_value = "native", value_parser = Target::parse)]
    pub target: Target,
    /// The object to run, when several have a `main`
    #[arg(long, value_name = "NAME")]
    pub main: Option<String>,
    /// `-O0` builds quickest
    #[arg(short = 'O', value_name = "LEVEL", default_value = "2")]
    pub level: Level,
    /// The processor that a native program may assume
    #[arg(long, default_value = "portable")]
    pub cpu: Cpu,
    /// The garbage collector of a native program
    #[arg(long, default_value = "generational")]
    pub gc: Collector,
    /// Jars and class folders, separated by `:` (also `-cp`)
    #[arg(long, value_name = "PATH", value_delimiter = ':', value_parser = clap::value_parser!(OsString))]
    pub classpath: Vec<OsString>,
    /// How errors and warnings are printed
    #[arg(long, value_name = "FORMAT", default_value = "human")]
    pub message_format: MessageFormat,
    /// Treat warnings as errors
    #[arg(long)]
    pub deny_warnings: bool,
    /// The version of the language
    #[arg(long, value_name = "VERSION", value_parser = ["2.8"])]
    pub source: Option<String>,
    /// Leave out the standard library: the sources define package `scala`
    #[arg(long)]
    pub no_stdlib: bool,
    /// Verify the IR after each pass
    #[arg(long)]
    pub verify: bool,
    /// Write the IR after each optimiser pass into a folder
    #[arg(long, value_name = "FOLDER")]
    pub dump_passes: Option<PathBuf>,
    /// Print the time that each phase takes
    #[arg(long)]
    pub timings: bool,
}

/// What `build` makes.
#[derive(Args, Default)]
pub struct Product {
    /// The file to write, or `-` for standard output [default: named after the first source]
    #[arg(short, long, value_name = "OUT")]
    pub output: Option<PathBuf>,
    /// Make a library jar, which needs no `main`
    #[arg(long, conflicts_with = "main")]
    pub lib: bool,
    /// Write an intermediate form instead
    #[arg(long, value_name = "FORM")]
    pub emit: Option<Emit>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Target {
    Native,
    Jvm,
}

impl Target {
    fn parse(text: &str) -> Result<Target, &'static str> {
        match text {
            "native" | "x86_64-unknown-linux-gnu" | "x86_64-pc-linux-gnu" | "x86_64-linux-gnu" => Ok(Target::Native),
            "jvm" => Ok(Target::Jvm),
            _ => Err("expected `native`, `jvm`, or `x86_64-unknown-linux-gnu`, the only triple that is supported"),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, ValueEnum)]
pub enum Level {
    #[value(name = "0")]
    Quick,
    #[value(name = "2")]
    Optimised,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, ValueEnum)]
pub enum Cpu {
    Portable,
    Native,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, ValueEnum)]
pub enum Collector {
    Generational,
    Boehm,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum MessageFormat {
    Human,
    Short,
    Json,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Emit {
    Ir,
    Llvm,
    Asm,
    Obj,
}

impl CommandLine {
    /// Exits with status 2 on wrong usage.
    pub fn of_process() -> CommandLine {
        let mut words: Vec<OsString> = std::env::args_os().collect();
        // The JDK's spellings, which clap would take for groups of short options.
        for word in words.iter_mut().take_while(|word| *word != "--") {
            if word == "-cp" || word == "-classpath" {
                *word = "--classpath".into();
            }
        }
        CommandLine::parse_from(words)
    }
}

impl Options {
    /// As for `java`, an empty entry is the current folder.
    pub fn classpath(&self) -> Vec<PathBuf> {
        self.classpath.iter().map(|entry| if entry.is_empty() { ".".into() } else { entry.into() }).collect()
    }
}
