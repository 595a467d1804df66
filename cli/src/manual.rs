//! The manual page, made from the definitions of the command line.

use crate::args::{CommandLine, EXAMPLES};
use clap::CommandFactory;
use clap_mangen::Man;
use clap_mangen::roff::{Roff, bold, roman};
use std::io;

const SHORT_FORMS: [(&str, &str); 3] = [
    ("scalade [OPTIONS] FILE [ARGS]...", "Runs a program or a script, which may start with #!/usr/bin/env scalade."),
    ("scalade [OPTIONS] -e CODE [ARGS]...", "Runs a script that is given as text."),
    ("scalade -d FOLDER [FLAGS] SOURCES...", "Writes class files, and takes the everyday flags of scalac."),
];

const STATUSES: [(&str, &str); 4] = [
    ("0", "Success. A program that is run gives its own status."),
    ("1", "Errors in the program."),
    ("2", "Wrong usage, or a missing file or tool."),
    ("70", "A bug in the compiler."),
];

const ENVIRONMENT: [(&str, &str); 4] = [
    ("SCALADE_CACHE", "The folder of the cache; by default $XDG_CACHE_HOME/scalade or ~/.cache/scalade."),
    ("JAVA_HOME", "The JDK; by default that of java on PATH."),
    ("NO_COLOR", "Turns colours off."),
    ("SCALADE_MAX_HEAP", "Caps the heap of a running executable, as in 512m."),
];

fn list<T: AsRef<str>>(page: &mut Roff, items: impl IntoIterator<Item = (T, T)>) {
    for (term, meaning) in items {
        page.control("TP", []).text([bold(term.as_ref())]).text([roman(meaning.as_ref())]);
    }
}

fn options<'a>(options: impl Iterator<Item = &'a clap::Arg>) -> Vec<(String, String)> {
    let describe = |option: &clap::Arg| {
        let short = option.get_short().filter(|_| option.get_long().is_some()).map(|short| format!("-{short}, "));
        let mut meaning = option.get_help().map(ToString::to_string).unwrap_or_default();
        if option.get_action().takes_values() {
            let values: Vec<_> = option.get_possible_values().iter().map(|value| value.get_name().to_owned()).collect();
            meaning.extend((!values.is_empty()).then(|| format!(" [values: {}]", values.join(", "))));
            meaning.extend(option.get_default_values().first().map(|value| format!(" [default: {}]", value.display())));
        }
        (format!("{}{option}", short.unwrap_or_default()), meaning)
    };
    options.filter(|option| !option.is_hide_set() && option.get_id() != "help").map(describe).collect()
}

pub fn page() -> io::Result<Vec<u8>> {
    let mut command = CommandLine::command().disable_help_subcommand(true);
    command.build();
    let (man, mut bytes, mut page) = (Man::new(command.clone()), vec![], Roff::new());
    man.render_title(&mut bytes)?;
    man.render_name_section(&mut bytes)?;
    let usage = |it: &clap::Command| it.clone().render_usage().to_string().replacen("Usage: ", "", 1);
    let about = |it: &clap::Command| it.get_about().map(|about| format!("{about}.")).unwrap_or_default();
    list(page.control("SH", ["SYNOPSIS"]), command.get_subcommands().map(|it| (usage(it), about(it))));
    list(&mut page, SHORT_FORMS);
    let common: Vec<_> = command.find_subcommand("check").into_iter().flat_map(clap::Command::get_arguments).collect();
    list(page.control("SH", ["OPTIONS"]), options(common.iter().copied()));
    for subcommand in command.get_subcommands() {
        let is_own = |option: &&clap::Arg| !option.is_positional() && !common.contains(option);
        let own = options(subcommand.get_arguments().filter(is_own));
        if !own.is_empty() {
            list(page.control("SS", [&*format!("Options of {}", subcommand.get_name())]), own);
        }
    }
    list(page.control("SH", ["EXIT STATUS"]), STATUSES);
    list(page.control("SH", ["ENVIRONMENT"]), ENVIRONMENT);
    list(page.control("SH", ["EXAMPLES"]), EXAMPLES);
    page.to_writer(&mut bytes).map(|()| bytes)
}
