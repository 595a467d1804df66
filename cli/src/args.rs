//! The command line.

use crate::encoding::Encoding;
use clap::{Args, Parser, Subcommand, ValueEnum};
use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;

pub const EXAMPLES: [(&str, &str); 6] = [
    ("scalade hello.scala Ada", "run a program or a script"),
    ("scalade -e 'println(6 * 7)'", "run one line"),
    ("scalade build src -o app", "make an executable"),
    ("scalade build --target jvm src", "make a jar"),
    ("scalade bench src", "race the executable against the jar"),
    ("scalade -d classes A.scala", "write class files, as scalac does"),
];

fn examples() -> String {
    EXAMPLES.iter().fold("Examples:".to_owned(), |text, (command, what)| format!("{text}\n  {command:32}{what}"))
}

fn version() -> String {
    #[cfg(feature = "native")]
    let back_end = format!("LLVM {}", scalade_llvm::LLVM_VERSION);
    #[cfg(not(feature = "native"))]
    let back_end = "without LLVM";
    format!("{} ({back_end})", env!("CARGO_PKG_VERSION"))
}

/// Compiles Scala to native executables and to jars.
#[derive(Parser)]
#[command(name = "scalade", version = version(), after_help = examples())]
#[command(override_usage = "scalade <COMMAND>\n       scalade [OPTIONS] <FILE> [ARGS]...")]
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
    /// Race a program's executable against its jar
    Bench {
        #[command(flatten)]
        options: Options,
        #[command(flatten)]
        race: Race,
        /// The program's arguments
        #[arg(last = true)]
        args: Vec<OsString>,
    },
    /// Check the linker, the JDK and the cache, and say how to mend each
    Doctor,
    /// Empty the cache
    Clean,
    /// Print a completion script for a shell
    Completions { shell: clap_complete::Shell },
    /// Print the manual page, for `man -l -`
    Manual,
}

/// All of it is in the key of a cached program, except what [`Options::of_the_program`] clears.
#[derive(Args, Clone, Hash)]
pub struct Options {
    /// `.scala` and `.java` files, or folders to search for them
    #[arg(required_unless_present = "eval")]
    pub sources: Vec<PathBuf>,
    /// A script, given as text
    #[arg(short, long, value_name = "CODE", allow_hyphen_values = true)]
    pub eval: Option<String>,
    /// Let the first source hold top-level statements, whatever its name
    #[arg(long)]
    pub script: bool,
    /// The encoding of sources without a byte-order mark [default: UTF-8]
    #[arg(long, value_name = "NAME", value_parser = Encoding::parse)]
    pub encoding: Option<Encoding>,
    /// `native`, `jvm`, or `aarch64-unknown-linux-gnu`
    #[arg(long, default_value = "native", value_parser = Target::parse)]
    pub target: Target,
    /// The object to run, when several have a `main`
    #[arg(long, value_name = "NAME")]
    pub main: Option<String>,
    /// `-O0` builds quickest [default: 2, or 0 with -g]
    #[arg(short = 'O', value_name = "LEVEL")]
    pub level: Option<Level>,
    /// Put debug information into a native program, for gdb, perf and valgrind
    #[arg(short = 'g', long)]
    pub debug: bool,
    /// Link the C library into a native program, which then needs no other file
    #[arg(long = "static")]
    pub is_static: bool,
    /// The processor that a native program may assume
    #[arg(long, default_value = "portable")]
    pub cpu: Cpu,
    /// The garbage collector of a native program
    #[arg(long, default_value = "generational")]
    pub gc: Collector,
    /// Library classes that a native program finds by computed names, separated by `,`
    #[arg(long, value_name = "CLASSES", value_delimiter = ',')]
    pub reflect: Vec<String>,
    /// Jars, class folders and `folder/*`, separated by `:` (also `-cp`)
    #[arg(long, value_name = "PATH", value_delimiter = ':', value_parser = clap::value_parser!(OsString))]
    pub classpath: Vec<OsString>,
    /// A folder of files for `getResourceAsStream` to find; may be repeated
    #[arg(long, value_name = "FOLDER")]
    pub resources: Vec<PathBuf>,
    /// Refuse to build a native program that would need a JVM
    #[arg(long)]
    pub no_jvm: bool,
    /// How errors and warnings are printed
    #[arg(long, value_name = "FORMAT", default_value = "human")]
    pub message_format: MessageFormat,
    /// Treat warnings as errors
    #[arg(long)]
    pub deny_warnings: bool,
    /// Show no warnings
    #[arg(long, conflicts_with = "deny_warnings")]
    pub no_warnings: bool,
    /// Start again whenever a source changes
    #[arg(short, long)]
    pub watch: bool,
    /// The version of the language; 2.8 refuses later syntax [default: 2.13]
    #[arg(long, value_name = "VERSION", value_parser = ["2.8", "2.13"])]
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
#[derive(Args, Clone, Default)]
pub struct Product {
    /// The file to write, or `-` for standard output [default: named after the first source]
    #[arg(short, long, value_name = "OUT")]
    pub output: Option<PathBuf>,
    /// Write class files into a folder instead, as scalac does
    #[arg(short = 'd', long, value_name = "FOLDER", conflicts_with_all = ["output", "emit", "main"])]
    pub classes: Option<PathBuf>,
    /// Make a library jar, which needs no `main`
    #[arg(long, conflicts_with = "main")]
    pub lib: bool,
    /// Let the jar refer to the class path, instead of holding it
    #[arg(long, conflicts_with_all = ["lib", "classes", "emit"])]
    pub thin: bool,
    /// Make a shared library and a C header of the `@export` methods
    #[arg(long, conflicts_with_all = ["main", "lib", "thin", "classes"])]
    pub shared: bool,
    /// Write an intermediate form instead
    #[arg(long, value_name = "FORM")]
    pub emit: Option<Emit>,
}

/// How `bench` measures.
#[derive(Args)]
#[command(next_help_heading = "Measuring")]
pub struct Race {
    /// How many times each target is timed
    #[arg(long, value_name = "COUNT", default_value = "5", value_parser = clap::value_parser!(u32).range(1..))]
    pub runs: u32,
    /// Also time `main` in a JVM that has run it several times already
    #[arg(long)]
    pub warm: bool,
    /// How long one run may take
    #[arg(long, value_name = "SECONDS", default_value = "60", value_parser = seconds)]
    pub timeout: Duration,
    /// A flag for `java`, such as `-J-Xmx2g`; may be repeated
    #[arg(short = 'J', long = "jvm-flag", value_name = "FLAG", allow_hyphen_values = true)]
    pub jvm_flags: Vec<OsString>,
    /// The standard input of each run; `-` is the command's own [default: empty]
    #[arg(long, value_name = "FILE")]
    pub stdin: Option<PathBuf>,
    /// Write the results as JSON; `-` is standard output
    #[arg(long, value_name = "FILE")]
    pub json: Option<PathBuf>,
    /// Write the chart as SVG; `-` is standard output
    #[arg(long, value_name = "FILE")]
    pub svg: Option<PathBuf>,
    /// Set by `bench` for the processes that build: each writes one contender, whose name tells the target.
    #[arg(long, hide = true)]
    pub build_into: Option<PathBuf>,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let number = text.strip_suffix('s').unwrap_or(text).parse().ok().filter(|seconds| (1e-3..=1e7).contains(seconds));
    number.map(Duration::from_secs_f64).ok_or("expected a number of seconds, such as 10 or 0.5")
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Target {
    Native,
    /// Native too.
    Aarch64,
    Jvm,
}

impl Target {
    fn parse(text: &str) -> Result<Target, &'static str> {
        match text {
            "native" | "x86_64-unknown-linux-gnu" | "x86_64-pc-linux-gnu" | "x86_64-linux-gnu" => Ok(Target::Native),
            "jvm" => Ok(Target::Jvm),
            "aarch64-unknown-linux-gnu" | "aarch64-linux-gnu" => Ok(Target::Aarch64),
            _ => Err("there is no runtime for that target: choose `native`, `jvm`, `x86_64-unknown-linux-gnu` or \
                      `aarch64-unknown-linux-gnu`"),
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

#[derive(Clone, Copy, PartialEq, Eq, Hash, Default, ValueEnum)]
pub enum MessageFormat {
    #[default]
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

impl Command {
    pub fn options(&self) -> Option<&Options> {
        match self {
            Command::Run { options, .. }
            | Command::Build { options, .. }
            | Command::Check { options }
            | Command::Bench { options, .. } => Some(options),
            _ => None,
        }
    }
}

impl Options {
    pub fn optimises(&self) -> bool {
        self.level.map_or(!self.debug, |level| level == Level::Optimised)
    }

    /// Without what only says where the sources are, or how the compiler talks.
    pub fn of_the_program(&self) -> Options {
        let message_format = MessageFormat::Human;
        Options { sources: vec![], message_format, no_warnings: false, timings: false, ..self.clone() }
    }

    /// As for `java`, an empty entry is the current folder.
    pub fn classpath(&self) -> Vec<PathBuf> {
        let entries = self.classpath.iter().map(|entry| if entry.is_empty() { ".".into() } else { entry.into() });
        entries.flat_map(scalade_classpath::expand).collect()
    }
}
