//! The flags and subcommands, as clap knows them.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::builder::{StringValueParser, TypedValueParser};
use clap::{Arg, ArgAction, ArgGroup, Command, ValueHint, value_parser};

use super::help;
use super::scope;
use crate::cli::choices::{self, flag_choice, flag_value};
use crate::cli::outcome::UsageError;
use crate::cli::settings::{Form, SETTINGS, SetWord, Setting, Values, code, number};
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

/// The flags that `-h` leaves to `--help`, so that it fits a screen.
const RARE_FLAGS: [&str; 15] = [
    "stdin-filename",
    "lines",
    "force-exclude",
    "jobs",
    "keep-blank-lines",
    "keep-rows",
    "flat-else-if",
    "remove-parens",
    "line-ending",
    "allow",
    "config",
    "no-config",
    "output-format",
    "color",
    "show-config",
];

/// The command, with its help in one language.
pub struct Definition(pub Language);

impl Definition {
    /// For completions and the manual page: each subcommand has only the flags that serve it.
    pub fn as_shown(&self) -> Command {
        let subcommands = SUBCOMMANDS.map(|name| {
            self.subcommand(name).args(self.common().into_iter().filter(|flag| serves(flag, name)))
        });
        self.top(self.common()).subcommands(subcommands)
    }

    /// For parsing: any mode takes any common flag, before or after its name, but its help hides
    /// those that do not serve it. Only the subcommands among `words` are set up, since that takes
    /// longer than formatting a small file.
    pub fn for_parsing(&self, words: &[OsString]) -> Command {
        let common = || self.common().into_iter().map(|flag| flag.global(true));
        let named = SUBCOMMANDS.into_iter().filter(|name| words.iter().any(|word| word == name));
        let is_brief = !words.iter().any(|word| word == "--help");
        let sized = |command| if is_brief { self.brief(command) } else { command };
        sized(self.top(common())).subcommands(named.map(|name| {
            let shown_if_served =
                |flag: Arg| if serves(&flag, name) { flag } else { flag.hide(true) };
            sized(self.subcommand(name).args(common().map(shown_if_served)).hide(true))
        }))
    }

    fn brief(&self, command: Command) -> Command {
        let examples = command.get_after_help().map(ToString::to_string).unwrap_or_default();
        let subcommand = SUBCOMMANDS.into_iter().find(|&name| name == command.get_name());
        let words = subcommand.map_or("slsfmt".to_owned(), |name| format!("slsfmt {name}"));
        let is_rare = |flag: &Arg| RARE_FLAGS.contains(&flag.get_id().as_str());
        command
            .after_help(format!("{examples}\n{}", self.text(help::more_in_help(words))))
            .mut_args(|flag| if is_rare(&flag) { flag.hide(true) } else { flag })
    }

    fn top(&self, common: impl IntoIterator<Item = Arg>) -> Command {
        let own = [
            self.operands(help::operands()),
            self.path("output", help::file(), help::output()).short('o').conflicts_with("mode"),
            self.switch("check", help::check()),
            self.switch("diff", help::diff()),
            self.switch("write", help::write()),
            self.switch("show-config", help::show_config()),
        ];
        let version = self.switch("version", help::version()).short('V').action(ArgAction::Version);
        self.command("slsfmt", help::about(), help::examples())
            .version(env!("CARGO_PKG_VERSION"))
            .override_usage(self.text(help::usage()))
            .args_override_self(true)
            .disable_help_subcommand(true)
            .disable_version_flag(true)
            .args(self.group(help::task_heading(), own))
            .group(ArgGroup::new("mode").args(["check", "diff", "write", "show-config"]))
            .args(common)
            .args(self.group(help::messages_heading(), [version]))
    }

    fn common(&self) -> Vec<Arg> {
        let many = |name, value, help| self.value(name, value, help).action(ArgAction::Append);
        let input = [
            self.path("input", help::file(), help::input()).short('c'),
            self.path("stdin-filename", help::path(), help::stdin_filename()),
            many("lines", help::range(), help::lines()).value_parser(flag_value(choices::lines)),
            self.switch("staged", help::staged()),
            many("include", help::pattern(), help::include()),
            many("exclude", help::pattern(), help::exclude()),
            self.switch("force-exclude", help::force_exclude()),
            self.value("jobs", number(), help::jobs())
                .short('j')
                .value_parser(flag_value(choices::count)),
        ];
        let settings = SETTINGS.iter().flat_map(|setting| self.flags_of(setting)).chain([
            self.path("config", help::file(), help::config()).conflicts_with("no-config"),
            self.switch("no-config", help::no_config()),
        ]);
        let messages = [
            self.choice("output-format", help::form(), help::output_format(), choices::FORMATS),
            self.choice("lang", help::language_name(), help::lang(), choices::LANGUAGES),
            self.choice("color", help::when(), help::color(), choices::COLOURS),
            self.switch("quiet", help::quiet()).short('q'),
            self.switch("help", help::help()).short('h').action(ArgAction::Help),
        ];
        self.group(help::input_heading(), input)
            .chain(self.group(help::settings_heading(), settings))
            .chain(self.group(help::messages_heading(), messages))
            .collect()
    }

    /// With only the flags that are its own.
    fn subcommand(&self, name: &'static str) -> Command {
        let operand = |flag: Arg| flag.long(None);
        let ignored = |name| Arg::new(name).long(name).hide(true);
        let count =
            |name, help| self.value(name, number(), help).value_parser(flag_value(choices::count));
        let (about, example, own) = match name {
            "lint" => {
                let own = vec![
                    self.operands(help::operands()),
                    self.switch("fix", help::fix()),
                    self.switch("diff", help::fix_diff()).requires("fix"),
                    self.switch("interactive", help::interactive())
                        .short('i')
                        .requires("fix")
                        .conflicts_with("diff"),
                ];
                (help::lint(), "--fix src/", own)
            }
            "dump" => {
                let kind = self.choice("kind", help::kind(), help::dump_kind(), choices::STAGES);
                let own = vec![
                    operand(kind).required(true),
                    self.operands(help::one_operand()),
                    self.switch("positions", help::positions()),
                    self.switch("kinds", help::kinds()),
                    self.switch("binary", help::binary()),
                ];
                (help::dump(), "ast \"a = 1 + 2;\"", own)
            }
            "run" => {
                let own = vec![
                    self.operands(help::one_operand()),
                    self.value("max-steps", number(), help::max_steps())
                        .value_parser(flag_value(choices::steps)),
                    self.switch("trace", help::trace()),
                    self.value("watch", help::names(), help::watch())
                        .action(ArgAction::Append)
                        .value_delimiter(','),
                    count("max-rows", help::max_rows()),
                    count("last", help::last()).conflicts_with("max-rows"),
                ];
                (help::run(), "--trace a.sls", own)
            }
            "install-hook" => {
                let own = vec![
                    self.switch("write", help::hook_writes()),
                    self.switch("lint", help::hook_lints()),
                ];
                (help::install_hook(), "--write", own)
            }
            "uninstall-hook" => (help::uninstall_hook(), "", vec![]),
            "lsp" => {
                // Many editors pass these.
                let own =
                    vec![ignored("stdio").action(ArgAction::SetTrue), ignored("clientProcessId")];
                (help::lsp(), "--style modern", own)
            }
            "explain" => {
                let code = operand(self.value("code", code(), help::explain_code()));
                let own = vec![code.value_parser(flag_value(choices::code))];
                (help::explain(), "E0203", own)
            }
            "completions" => {
                let shell =
                    self.choice("shell", help::shell(), help::shell_names(), choices::SHELLS);
                (help::completions(), "bash", vec![operand(shell).required(true)])
            }
            _ => (help::man(), "| man -l -", vec![]),
        };
        let operands: String =
            own.iter().filter(|each| each.is_positional()).map(usage_of).collect();
        let usage = format!("slsfmt {name} {}{operands}", self.text(help::options_word()));
        let example = help::example(format!("slsfmt {name} {example}").trim_end());
        let command = self.command(name, about, example).override_usage(usage);
        command.args(self.group(help::task_heading(), own))
    }

    fn command(&self, name: &'static str, about: Message, examples: Message) -> Command {
        let heading = self.text(help::usage_heading());
        Command::new(name)
            .about(self.text(about))
            .help_template(format!("{{about}}\n{heading} {{usage}}\n\n{{all-args}}{{after-help}}"))
            .after_help(self.text(examples))
            .disable_help_flag(true)
    }

    fn group(
        &self,
        heading: Message,
        flags: impl IntoIterator<Item = Arg>,
    ) -> impl Iterator<Item = Arg> {
        let heading = self.text(heading);
        flags.into_iter().map(move |flag| flag.help_heading(&heading))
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

fn serves(flag: &Arg, subcommand: &str) -> bool {
    scope::serves(flag.get_id().as_str(), Some(subcommand))
}

/// An operand as a usage line shows it, after a space.
pub fn usage_of(operand: &Arg) -> String {
    let name = operand.get_value_names().and_then(<[_]>::first).map_or("", |name| name.as_str());
    if operand.is_required_set() { format!(" {name}") } else { format!(" [{name}]") }
}
