//! The flags and subcommands, as clap knows them.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::builder::{StringValueParser, TypedValueParser};
use clap::{Arg, ArgAction, ArgGroup, Command, ValueHint, value_parser};

use super::help;
use crate::cli::choices::{self, flag_choice, flag_value};
use crate::cli::outcome::UsageError;
use crate::cli::settings::{Form, SETTINGS, SetWord, Setting, Values};
use crate::diagnostics::{Language, Message};

pub const SUBCOMMANDS: [&str; 9] = [
    "lint",
    "dump",
    "run",
    "install-hook",
    "uninstall-hook",
    "lsp",
    "explain",
    "completions",
    "man",
];

/// The command, with its help in one language.
pub struct Definition(pub Language);

impl Definition {
    pub fn whole(&self) -> Command {
        self.without_subcommands().subcommands(self.subcommands())
    }

    /// Setting up the subcommands takes longer than formatting a small file.
    pub fn without_subcommands(&self) -> Command {
        self.command("slsfmt", help::about(), "{options}{after-help}")
            .version(env!("CARGO_PKG_VERSION"))
            .override_usage(self.text(help::usage()))
            .after_help(self.text(help::examples()))
            .args_override_self(true)
            .disable_help_subcommand(true)
            .disable_version_flag(true)
            .arg(self.operands(help::operands()))
            .arg(self.path("input", help::file(), help::input()).short('c').global(true))
            .arg(
                self.path("output", help::file(), help::output()).short('o').conflicts_with("mode"),
            )
            .arg(self.switch("check", help::check()))
            .arg(self.switch("diff", help::diff()))
            .arg(self.switch("write", help::write()))
            .group(ArgGroup::new("mode").args(["check", "diff", "write"]))
            .args(self.common().into_iter().map(|flag| flag.global(true)))
            .arg(self.switch("version", help::version()).short('V').action(ArgAction::Version))
    }

    fn common(&self) -> Vec<Arg> {
        let number = |name, help| self.value(name, help::number(), help);
        let many = |name, value, help| self.value(name, value, help).action(ArgAction::Append);
        let mut flags = vec![self.switch("staged", help::staged())];
        flags.extend(SETTINGS.iter().flat_map(|setting| self.flags_of(setting)));
        flags.extend([
            self.choice("output-format", help::form(), help::output_format(), choices::FORMATS),
            self.choice("lang", help::language_name(), help::lang(), choices::LANGUAGES),
            self.choice("color", help::when(), help::color(), choices::COLOURS),
            self.path("config", help::file(), help::config()).conflicts_with("no-config"),
            self.switch("no-config", help::no_config()),
            many("exclude", help::pattern(), help::exclude()),
            self.switch("force-exclude", help::force_exclude()),
            self.path("stdin-filename", help::path(), help::stdin_filename()),
            number("jobs", help::jobs()).short('j').value_parser(flag_value(choices::count)),
            self.switch("quiet", help::quiet()).short('q'),
            self.switch("help", help::help()).short('h').action(ArgAction::Help),
        ]);
        flags
    }

    fn subcommands(&self) -> [Command; SUBCOMMANDS.len()] {
        let operand = |flag: Arg| flag.long(None);
        let ignored = |name| Arg::new(name).long(name).hide(true);
        let [lint, dump, run, install_hook, uninstall_hook, lsp, explain, completions, man] =
            SUBCOMMANDS;
        let kind = self.choice("kind", help::kind(), help::dump_kind(), choices::STAGES);
        let shell = self.choice("shell", help::shell(), help::shell_names(), choices::SHELLS);
        let code = self.value("code", help::code(), help::explain_code());
        let max_steps = self.value("max-steps", help::number(), help::max_steps());
        [
            self.subcommand(
                lint,
                help::lint(),
                vec![
                    self.operands(help::operands()),
                    self.switch("fix", help::fix()),
                    self.switch("diff", help::fix_diff()).requires("fix"),
                ],
            ),
            self.subcommand(
                dump,
                help::dump(),
                vec![
                    operand(kind).required(true),
                    self.operands(help::one_operand()),
                    self.switch("positions", help::positions()),
                ],
            ),
            self.subcommand(
                run,
                help::run(),
                vec![
                    self.operands(help::one_operand()),
                    max_steps.value_parser(flag_value(choices::steps)),
                    self.switch("trace", help::trace()),
                    self.value("watch", help::names(), help::watch())
                        .action(ArgAction::Append)
                        .value_delimiter(','),
                    self.value("max-rows", help::number(), help::max_rows())
                        .value_parser(flag_value(choices::count)),
                    self.value("last", help::number(), help::last())
                        .value_parser(flag_value(choices::count))
                        .conflicts_with("max-rows"),
                ],
            ),
            self.subcommand(
                install_hook,
                help::install_hook(),
                vec![
                    self.switch("write", help::hook_writes()),
                    self.switch("lint", help::hook_lints()),
                ],
            ),
            self.subcommand(uninstall_hook, help::uninstall_hook(), vec![]),
            // Many editors pass these.
            self.subcommand(
                lsp,
                help::lsp(),
                vec![ignored("stdio").action(ArgAction::SetTrue), ignored("clientProcessId")],
            ),
            self.subcommand(
                explain,
                help::explain(),
                vec![operand(code).value_parser(flag_value(choices::code))],
            ),
            self.subcommand(completions, help::completions(), vec![operand(shell).required(true)]),
            self.subcommand(man, help::man(), vec![]),
        ]
    }

    fn subcommand(&self, name: &'static str, about: Message, own: Vec<Arg>) -> Command {
        let operands: String =
            own.iter().filter(|each| each.is_positional()).map(usage_of).collect();
        let body = if operands.is_empty() { "{options}" } else { "{positionals}\n\n{options}" };
        let usage = format!("slsfmt {name} {}{operands}", self.text(help::options_word()));
        self.command(name, about, body).override_usage(usage).args(own)
    }

    fn command(&self, name: &'static str, about: Message, body: &str) -> Command {
        let heading = self.text(help::usage_heading());
        Command::new(name)
            .about(self.text(about))
            .help_template(format!("{{about}}\n{heading} {{usage}}\n\n{body}"))
            .disable_help_flag(true)
    }

    fn operands(&self, help: Message) -> Arg {
        self.value("operands", help::path_or_source(), help)
            .long(None)
            .num_args(1..)
            .action(ArgAction::Append)
            .value_parser(value_parser!(OsString))
            .value_hint(ValueHint::AnyPath)
    }

    fn switch(&self, name: &'static str, help: Message) -> Arg {
        Arg::new(name).long(name).help(self.text(help)).action(ArgAction::SetTrue)
    }

    fn flags_of(&self, setting: &'static Setting) -> Vec<Arg> {
        let checked = |set: SetWord| {
            StringValueParser::new().try_map(move |word| {
                set(&mut Values::default(), &word).map(|()| word).map_err(UsageError)
            })
        };
        let flag = |placeholder: fn() -> Message| {
            self.value(setting.name, placeholder(), (setting.help)())
        };
        match setting.form {
            Form::Switch { usual, .. } => {
                let (on, off) = (setting.name.to_owned(), setting.opposite_name());
                let (shown, hidden) = if usual { (off, on) } else { (on, off) };
                let switch = |name: &String| Arg::new(name).long(name).action(ArgAction::SetTrue);
                vec![
                    switch(&shown).help(self.text((setting.help)())).overrides_with(&hidden),
                    switch(&hidden).hide(true),
                ]
            }
            Form::Word { placeholder, words, set } => vec![match words() {
                words if words.is_empty() => flag(placeholder).value_parser(checked(set)),
                words => flag(placeholder)
                    .value_parser(words)
                    .ignore_case(true)
                    .hide_possible_values(true),
            }],
            Form::List { placeholder, add } => {
                vec![
                    flag(placeholder)
                        .action(ArgAction::Append)
                        .value_delimiter(',')
                        .value_parser(checked(add)),
                ]
            }
        }
    }

    fn value(&self, name: &'static str, value: Message, help: Message) -> Arg {
        self.switch(name, help).action(ArgAction::Set).value_name(self.text(value))
    }

    fn path(&self, name: &'static str, value: Message, help: Message) -> Arg {
        self.value(name, value, help).value_parser(value_parser!(PathBuf))
    }

    fn choice<T: Copy + Send + Sync>(
        &self,
        name: &'static str,
        value: Message,
        help: Message,
        choices: choices::Choices<T>,
    ) -> Arg {
        self.value(name, value, help)
            .value_parser(flag_choice(choices))
            .ignore_case(true)
            .hide_possible_values(true)
    }

    fn text(&self, message: Message) -> String {
        message.text(self.0)
    }
}

/// An operand as a usage line shows it, after a space.
pub fn usage_of(operand: &Arg) -> String {
    let name = operand.get_value_names().and_then(<[_]>::first).map_or("", |name| name.as_str());
    if operand.is_required_set() { format!(" {name}") } else { format!(" [{name}]") }
}
