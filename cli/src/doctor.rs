//! `scalade doctor`: tries what the compiler needs from the machine, and gives the command that mends what fails.

use crate::cache::{self, Cache};
use crate::failure::{Failure, Result};
use crate::{output, units};
use anstyle::AnsiColor;
use scalade_classpath::{ClassPath, Jdk};
use std::process::Command;

const INSTALL: &str = "sudo apt-get install";
const OLDEST_JDK: u32 = 17;

/// What was found, or what is wrong and the command that mends it.
type Finding = std::result::Result<String, (String, String)>;

struct Check {
    name: &'static str,
    /// What alone needs it, if ordinary builds do not.
    only_for: Option<&'static str>,
    test: fn() -> Finding,
}

const CHECKS: &[Check] = &[
    Check { name: "JDK", only_for: None, test: jdk },
    #[cfg(feature = "native")]
    Check { name: "linker", only_for: None, test: || links("cc", &[], "build-essential") },
    #[cfg(feature = "native")]
    Check { name: "LLVM", only_for: None, test: llvm },
    Check { name: "cache", only_for: None, test: cache },
    Check { name: "javac", only_for: Some("Java sources"), test: javac },
    #[cfg(feature = "native")]
    Check { name: "Boehm", only_for: Some("--gc boehm"), test: || links("cc", &["-l:libgc.a"], "libgc-dev") },
    #[cfg(feature = "native")]
    Check { name: "ARM", only_for: Some("--target aarch64-unknown-linux-gnu"), test: cross },
];

pub fn run() -> Result<()> {
    let mut is_well = true;
    for check in CHECKS {
        let (colour, verdict, text) = match ((check.test)(), check.only_for) {
            (Ok(found), _) => (AnsiColor::Green, "ok", found),
            (Err((problem, mend)), Some(purpose)) => {
                (AnsiColor::Yellow, "absent", format!("{problem}\n{:17}only for {purpose}: {mend}", ""))
            }
            (Err((problem, mend)), None) => {
                is_well = false;
                (AnsiColor::Red, "broken", format!("{problem}\n{:17}to mend it: {mend}", ""))
            }
        };
        let style = colour.on_default().bold();
        output::print_styled(&format!("{style}{verdict:8}{style:#}{:9}{text}\n", check.name))?;
    }
    if is_well { Ok(()) } else { Err(Failure::usage("this machine is not ready: see the commands above")) }
}

fn install_jdk() -> String {
    let unset = if std::env::var_os("JAVA_HOME").is_some() { "unset JAVA_HOME; " } else { "" };
    format!("{unset}{INSTALL} default-jdk-headless")
}

fn jdk() -> Finding {
    let jdk = Jdk::find().map_err(|error| (error.to_string(), install_jdk()))?;
    ClassPath::new(&jdk, &[]).map_err(|error| (error.to_string(), install_jdk()))?;
    let (release, home) = (jdk.release(), jdk.home().display());
    let version = release.split("JAVA_VERSION=\"").nth(1).and_then(|rest| rest.split('"').next()).unwrap_or("?");
    if version.split('.').next().and_then(|major| major.parse::<u32>().ok()).is_some_and(|major| major < OLDEST_JDK) {
        return Err((format!("{version} in {home} is older than {OLDEST_JDK}"), install_jdk()));
    }
    first_line(Command::new(jdk.tool("java")).arg("--version")).map_err(|problem| (problem, install_jdk()))?;
    Ok(format!("{version} in {home}"))
}

fn javac() -> Finding {
    let javac = Jdk::find().map(|jdk| jdk.tool("javac")).ok().filter(|javac| javac.is_file());
    javac.map(|javac| javac.display().to_string()).ok_or_else(|| ("there is no `javac`".into(), install_jdk()))
}

/// The first line that a tool prints, or of its complaint.
fn first_line(command: &mut Command) -> std::result::Result<String, String> {
    let name = command.get_program().display().to_string();
    let output = command.output().map_err(|_| format!("there is no `{name}` that can be run"))?;
    let line = |bytes: &[u8]| String::from_utf8_lossy(bytes).lines().next().unwrap_or_default().to_owned();
    if output.status.success() {
        Ok(line(&output.stdout))
    } else {
        Err(format!("`{name}` fails: {}", line(&output.stderr)))
    }
}

/// Links an empty C program.
#[cfg(feature = "native")]
fn links(compiler: &str, flags: &[&str], packages: &str) -> Finding {
    let no_scratch = || ("the folder for temporary files cannot be written".into(), "export TMPDIR=$HOME".into());
    let scratch = output::Scratch::new().map_err(|_| no_scratch())?;
    std::fs::write(scratch.path().join("empty.c"), "int main(void) { return 0; }\n").map_err(|_| no_scratch())?;
    let linked = first_line(Command::new(compiler).current_dir(scratch.path()).arg("empty.c").args(flags).arg("-lm"));
    let found = match flags {
        [] => linked.and_then(|_| first_line(Command::new(compiler).arg("--version"))),
        _ => linked.map(|_| format!("`{compiler} {}` links", flags.join(" "))),
    };
    found.map_err(|problem| (problem, format!("{INSTALL} {packages}")))
}

#[cfg(feature = "native")]
fn llvm() -> Finding {
    scalade_llvm::load_llvm().map(str::to_owned).map_err(|error| (error.to_string(), format!("{INSTALL} libllvm19")))
}

#[cfg(feature = "native")]
fn cross() -> Finding {
    let machine = scalade_llvm::Machine::Aarch64;
    let rebuild = "scripts/install-cross && cargo install --locked --path cli";
    machine.runtime().map_err(|_| ("this compiler was built without that runtime".to_owned(), rebuild.to_owned()))?;
    let [linker, packages @ ..] = machine.toolchain();
    links(linker, &[], &packages.join(" "))
}

fn cache() -> Finding {
    let mend = || "export SCALADE_CACHE=$(mktemp -d)".to_owned();
    let cache = Cache::open().map_err(|failure| (failure.message().unwrap_or_default(), mend()))?;
    let wanted = cache.wanted_folder().unwrap_or("~/.cache".as_ref());
    match cache.writable_folder() {
        Ok(folder) if folder == wanted => {
            let (entries, bytes) = cache.contents();
            let (used, most) = (units::size(bytes), units::size(cache::MAX_BYTES));
            Ok(format!("{}: {entries} entries, {used} of {most}", folder.display()))
        }
        Ok(spare) => Err((format!("{} cannot be written, so {} is used", wanted.display(), spare.display()), mend())),
        Err(_) => Err((format!("{} cannot be written", wanted.display()), mend())),
    }
}
