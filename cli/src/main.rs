//! The `scalade` command. `docs/cli.md` describes it.

mod args;
mod bench;
mod cache;
mod class_folder;
mod commands;
mod crash;
mod doctor;
mod encoding;
mod excerpt;
mod failure;
mod front_end;
mod interop;
mod interrupt;
mod javac;
mod jvm;
mod library;
#[cfg(feature = "native")]
mod linking;
mod manual;
#[cfg(feature = "native")]
mod native;
mod output;
mod progress;
mod report;
mod session;
mod sources;
mod stdlib;
mod units;
mod watch;
mod words;

use args::{Command, CommandLine};
use cache::Cache;
use clap::{CommandFactory, Parser};
use failure::{Failure, Result};
use report::Reporter;
use session::Session;
use std::ffi::OsString;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() {
    let words = words::normalise(std::env::args_os().skip(1).collect());
    let words = words.unwrap_or_else(|failure| finish(Err(failure), Reporter::default()));
    let command = CommandLine::parse_from(["scalade".into()].iter().chain(&words)).command;
    let reporter = command.options().map_or_else(Reporter::default, Reporter::of);
    crash::install_handlers();
    // The compiling thread ends the process itself, which spares freeing its symbol table.
    let outcome = crash::on_own_thread(|| finish(execute(&command, &words, reporter), reporter));
    finish(outcome, reporter)
}

fn execute(command: &Command, words: &[OsString], reporter: Reporter) -> Result<()> {
    match command {
        Command::Bench { options, race, args } => bench::run(options, race, args, words),
        _ if let Some(options) = command.options().filter(|options| options.watch) => watch::run(options, words),
        Command::Run { options, args } => commands::run(&Session::to_run(options)?, args),
        Command::Build { options, product } => commands::build(&Session::new(options)?, product),
        Command::Check { options } => commands::check(&Session::new(options)?),
        Command::Doctor => doctor::run(),
        Command::Clean => {
            let (entries, bytes) = Cache::open()?.empty()?;
            reporter.inform(&format!("Removed {entries} entries, {}", units::size(bytes)));
            Ok(())
        }
        Command::Completions { shell } => {
            let mut script = vec![];
            clap_complete::generate(*shell, &mut CommandLine::command(), "scalade", &mut script);
            output::print(&script)
        }
        Command::Manual => output::print(&manual::page().map_err(Failure::bug)?),
    }
}

fn finish(outcome: Result<()>, reporter: Reporter) -> ! {
    progress::stop();
    let Err(failure) = outcome else { exit(0) };
    reporter.failure(&failure);
    exit(failure.status())
}

/// Runs no destructors of libraries: another thread may still be running LLVM's constructors.
fn exit(status: u8) -> ! {
    _ = std::io::Write::flush(&mut std::io::stdout());
    // SAFETY: it only ends the process.
    unsafe { libc::_exit(status.into()) }
}
