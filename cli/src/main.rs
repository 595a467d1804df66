//! The `scalade` command. `docs/cli.md` describes it.

mod args;
mod cache;
mod commands;
mod crash;
mod failure;
mod front_end;
mod javac;
mod jvm;
mod library;
#[cfg(feature = "native")]
mod native;
mod output;
mod report;
mod session;
mod sources;
mod stdlib;

use args::{Command, CommandLine, MessageFormat};
use clap::CommandFactory;
use failure::{Failure, Result};
use report::Reporter;
use session::Session;
use std::io::Write;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() {
    let command = CommandLine::of_process().command;
    let reporter = match &command {
        Command::Run { options, .. } | Command::Build { options, .. } | Command::Check { options } => {
            Reporter { format: options.message_format, deny_warnings: options.deny_warnings }
        }
        Command::Completions { .. } => Reporter { format: MessageFormat::Human, deny_warnings: false },
    };
    crash::install_handlers();
    // The compiling thread ends the process itself, which spares freeing its symbol table.
    let outcome = crash::on_own_thread(|| finish(execute(&command, reporter), reporter));
    finish(outcome, reporter)
}

fn execute(command: &Command, reporter: Reporter) -> Result<()> {
    match command {
        Command::Run { options, args } => commands::run(&Session::new(options, reporter)?, args),
        Command::Build { options, product } => commands::build(&Session::new(options, reporter)?, product),
        Command::Check { options } => commands::check(&Session::new(options, reporter)?),
        Command::Completions { shell } => {
            let mut script = vec![];
            clap_complete::generate(*shell, &mut CommandLine::command(), "scalade", &mut script);
            std::io::stdout().write_all(&script).map_err(Failure::usage)
        }
    }
}

fn finish(outcome: Result<()>, reporter: Reporter) -> ! {
    let Err(failure) = outcome else { std::process::exit(0) };
    reporter.failure(&failure);
    std::process::exit(failure.status().into())
}
