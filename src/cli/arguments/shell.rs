//! Completion scripts and the manual page, made from the definition of the command.

use clap::{Arg, Command};
use clap_complete::Shell;

use super::definition::{Definition, SUBCOMMANDS, usage_of};
use super::help;
use crate::diagnostics::{Language, Message};

pub fn completions(shell: Shell, language: Language) -> String {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Definition(language).as_shown(), "slsfmt", &mut script);
    let script = String::from_utf8_lossy(&script).into_owned();
    if shell == Shell::Zsh { with_first_word_open(&script) } else { script }
}

/// clap's script for zsh expects an operand and then a subcommand, but the first word may be either.
/// It also stops offering flags after an operand.
fn with_first_word_open(script: &str) -> String {
    let (top, rest) = script.split_once("case $state in").unwrap_or((script, ""));
    let first_word = r#"":: :{_alternative commands:command:_slsfmt_commands files:file:_files}""#;
    let choice = format!(
        "local later='*:file:_files'\n    (( ${{words[(I)({})]}} )) && later='*::: :->slsfmt'\n    _arguments \"",
        SUBCOMMANDS.join("|")
    );
    let top: Vec<_> = top.lines().filter(|line| !line.contains("::operands")).collect();
    let top = (top.join("\n").replace(r#"":: :_slsfmt_commands""#, first_word))
        .replace("*::: :->slsfmt", "$later")
        .replacen("_arguments \"", &choice, 1);
    let rest = rest.replace("$line[2]", "$line[1]").replace("*::operands", "*:operands");
    format!("{top}case $state in{rest}")
}

pub fn manual_page(language: Language) -> String {
    let command = Definition(language).as_shown();
    let text = |message: Message| roff(&message.text(language));
    let section = |name, body: String| format!(".SH \"{}\"\n{body}", text(name));
    let lines = |message: Message, skipped| {
        let message = text(message);
        let lines: String =
            message.lines().skip(skipped).map(|line| line.trim().to_owned() + "\n").collect();
        format!(".nf\n{lines}.fi\n")
    };
    let statuses = [help::status_fine(), help::status_faulted(), help::status_failed()];
    let statuses = statuses
        .into_iter()
        .zip(0..)
        .map(|(meaning, status): (_, u8)| entry(&status.to_string(), &meaning.text(language)));
    [
        format!(".TH SLSFMT 1 \"\" \"slsfmt {}\"\n", env!("CARGO_PKG_VERSION")),
        section(help::name_section(), format!("slsfmt \\- {}\n", text(help::about()))),
        section(help::synopsis_section(), lines(help::usage(), 0)),
        section(help::options_section(), arguments(&command)),
        section(help::commands_section(), command.get_subcommands().map(subcommand).collect()),
        section(help::status_section(), statuses.collect()),
        section(
            help::files_section(),
            entry("slsfmt.toml", &help::configuration_file().text(language)),
        ),
        section(help::examples_section(), lines(help::examples(), 1)),
    ]
    .concat()
}

fn subcommand(command: &Command) -> String {
    let operands: String = command.get_positionals().map(usage_of).collect();
    let about = command.get_about().map(ToString::to_string).unwrap_or_default();
    let heading = entry(&format!("{}{operands}", command.get_name()), &about);
    let example = roff(&command.get_after_help().map(ToString::to_string).unwrap_or_default());
    format!("{heading}.RS\n{}.PP\n.nf\n{example}\n.fi\n.RE\n", arguments(command))
}

fn arguments(command: &Command) -> String {
    let describe = |argument: &Arg| {
        let short = argument.get_short().map(|short| format!("-{short}, ")).unwrap_or_default();
        let long = argument.get_long().map(|long| format!("--{long} ")).unwrap_or_default();
        let value =
            argument.get_value_names().and_then(<[_]>::first).map_or("", |name| name.as_str());
        let help = argument.get_help().map(ToString::to_string).unwrap_or_default();
        entry(format!("{short}{long}{value}").trim_end(), &help)
    };
    let group = |group: &[&Arg]| {
        let entries: String = group.iter().copied().map(describe).collect();
        format!(".PP\n\\fI{}\\fR\n{entries}", roff(group[0].get_help_heading().unwrap_or_default()))
    };
    let shown: Vec<_> =
        command.get_arguments().filter(|argument| !argument.is_hide_set()).collect();
    shown
        .chunk_by(|one, next| one.get_help_heading() == next.get_help_heading())
        .map(group)
        .collect()
}

fn entry(term: &str, meaning: &str) -> String {
    format!(".TP\n\\fB{}\\fR\n{}\n", roff(term), roff(meaning))
}

fn roff(text: &str) -> String {
    let escape = |character: char| match character {
        '-' => "\\-".to_owned(),
        _ if character.is_ascii() => character.to_string(),
        _ => format!("\\[u{:04X}]", u32::from(character)),
    };
    text.chars().map(escape).collect()
}
