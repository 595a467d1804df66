//! Turns the short forms of the command line, and scalac's flags, into the form that `args` describes.

use crate::args::CommandLine;
use crate::failure::{AboutFile, Result};
use clap::CommandFactory;
use std::collections::VecDeque;
use std::ffi::{OsStr, OsString};
use std::path::Path;

/// What to put in place of a flag of scalac's.
enum Translation {
    To(&'static str),
    /// It asks for what happens anyway.
    Nothing,
    NothingWithValue,
}

fn scalac_flag(word: &str) -> Option<Translation> {
    Some(match word {
        "-d" => Translation::To("--classes"),
        "-encoding" => Translation::To("--encoding"),
        "-nowarn" => Translation::To("--no-warnings"),
        "-Xfatal-warnings" | "-Werror" => Translation::To("--deny-warnings"),
        "-verbose" => Translation::To("--timings"),
        "-deprecation" | "-unchecked" | "-feature" | "-explaintypes" | "-optimise" | "-optimize" => {
            Translation::Nothing
        }
        _ if ["-g:", "-target:", "-language:"].iter().any(|start| word.starts_with(start)) => Translation::Nothing,
        "-sourcepath" => Translation::NothingWithValue,
        _ => return None,
    })
}

/// The JDK's spellings, which clap would take for groups of short options.
fn jdk_flag(word: &str) -> Option<&'static str> {
    match word {
        "-cp" | "-classpath" => Some("--classpath"),
        "-version" => Some("--version"),
        "-help" => Some("--help"),
        _ => None,
    }
}

/// Takes the words after the command's own name. Those that it gives start with a subcommand, unless they are wrong.
pub fn normalise(words: Vec<OsString>) -> Result<Vec<OsString>> {
    let definition = CommandLine::command();
    let has_subcommand = words.first().is_some_and(|word| word == "help" || definition.find_subcommand(word).is_some());
    let (mut rest, mut done) = (VecDeque::from(words), vec![]);
    let (mut as_scalac, mut has_program) = (false, false);
    while let Some(word) = rest.pop_front() {
        let text = word.to_str().unwrap_or_default();
        let only_runs = !has_subcommand && !as_scalac;
        if text == "--" {
            rest.push_front(word);
            break;
        } else if let Some(file) = text.strip_prefix('@').filter(|_| !Path::new(text).exists()) {
            as_scalac = true;
            // Arguments in the file are not expanded again, which rules out a loop.
            let listed = split(&std::fs::read_to_string(file).reading(file.as_ref())?);
            listed.into_iter().rev().for_each(|word| rest.push_front(as_plain_path(word)));
        } else if text.starts_with('-') {
            let translation = scalac_flag(text);
            as_scalac |= translation.is_some();
            let flag = match translation {
                Some(Translation::To(ours)) => ours,
                Some(Translation::Nothing) => continue,
                Some(Translation::NothingWithValue) => {
                    rest.pop_front();
                    continue;
                }
                None => jdk_flag(text).unwrap_or(text),
            };
            done.push(flag.into());
            done.extend(takes_value(&definition, flag).then(|| rest.pop_front()).flatten());
            has_program = only_runs && (matches!(flag, "-e" | "--eval") || flag.starts_with("--eval="));
        } else {
            has_program = only_runs && looks_like_a_path(&word);
            done.push(word);
            if only_runs && !has_program {
                return Ok(done.into_iter().chain(rest).collect());
            }
        }
        if has_program {
            rest.pop_front_if(|next| next == "--");
            rest.push_front("--".into());
            break;
        }
    }
    let subcommand: &[&str] = match () {
        _ if has_subcommand => &[],
        _ if has_program => &["run", "--script"],
        _ if as_scalac && done.iter().any(|word| word == "--classes") => &["build"],
        _ if as_scalac => &["build", "--classes", "."],
        _ => &[],
    };
    Ok(subcommand.iter().map(OsString::from).chain(done).chain(rest).collect())
}

/// Any other word is taken for a misspelt subcommand.
fn looks_like_a_path(word: &OsStr) -> bool {
    Path::new(word).exists() || word.as_encoded_bytes().iter().any(|byte| matches!(byte, b'.' | b'/'))
}

fn as_plain_path(word: String) -> OsString {
    if word.starts_with('@') { format!("./{word}").into() } else { word.into() }
}

fn takes_value(definition: &clap::Command, flag: &str) -> bool {
    let is_named = |option: &&clap::Arg| match flag.strip_prefix("--") {
        Some(long) => option.get_long() == Some(long),
        None => option.get_short().is_some_and(|short| flag == format!("-{short}")),
    };
    let mut options = definition.get_subcommands().flat_map(clap::Command::get_arguments);
    options.find(is_named).is_some_and(|option| option.get_action().takes_values())
}

/// The words of an argument file. Quotes hold a word with spaces together, and `#` starts a comment.
fn split(text: &str) -> Vec<String> {
    let (mut words, mut chars) = (vec![], text.trim_start_matches('\u{feff}').chars());
    let mut word: Option<String> = None;
    while let Some(next) = chars.next() {
        match next {
            '"' | '\'' => word.get_or_insert_default().extend(chars.by_ref().take_while(|&c| c != next)),
            '#' if word.is_none() => _ = chars.find(|&c| c == '\n'),
            _ if next.is_whitespace() => words.extend(word.take()),
            _ => word.get_or_insert_default().push(next),
        }
    }
    words.extend(word);
    words
}

/// Normalised words without a flag, where it stands before the program's own arguments.
pub fn without(words: &[OsString], spellings: &[&str]) -> Vec<OsString> {
    let (ours, theirs) = words.split_at(words.iter().position(|word| word == "--").unwrap_or(words.len()));
    ours.iter().filter(|word| !spellings.iter().any(|flag| word == flag)).chain(theirs).cloned().collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn normal(line: &str) -> String {
        let words = normalise(line.split(' ').map(OsString::from).collect()).unwrap();
        words.join(" ".as_ref()).into_string().unwrap()
    }

    #[test]
    fn all_after_the_file_belongs_to_the_program() {
        assert_eq!(normal("a.scala -d x @y --help"), "run --script a.scala -- -d x @y --help");
        assert_eq!(normal("-cp a.jar -O0 ./tool -- x"), "run --script --classpath a.jar -O0 ./tool -- x");
        assert_eq!(normal("--target jvm -e -d x"), "run --script --target jvm -e -d -- x");
        assert_eq!(normal("run a.scala -cp b -- -cp"), "run a.scala --classpath b -- -cp");
    }

    #[test]
    fn a_flag_of_scalac_asks_for_class_files() {
        assert_eq!(normal("-d out -unchecked A.scala B.scala"), "build --classes out A.scala B.scala");
        assert_eq!(normal("-language:postfixOps -d out A.scala"), "build --classes out A.scala");
        assert_eq!(normal("-nowarn -sourcepath src A.scala"), "build --classes . --no-warnings A.scala");
    }

    #[test]
    fn a_misspelt_subcommand_is_left_for_clap() {
        assert_eq!(normal("biuld a.scala"), "biuld a.scala");
    }

    #[test]
    fn an_argument_file_has_quotes_and_comments() {
        assert_eq!(split("-d 'my classes' # where\r\n\"\" a#b"), ["-d", "my classes", "", "a#b"]);
    }
}
