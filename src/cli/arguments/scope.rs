//! Which modes each flag serves. Help, completions, the manual page and the warning about a flag
//! that has no effect all come from here.

use std::path::Path;

use super::{Action, Arguments, Mode};
use crate::cli::config::Configuration;
use crate::cli::input::Input;
use crate::cli::say;
use crate::cli::settings::{SETTINGS, Topic};
use crate::diagnostics::Message;
use crate::dump::Stage;
use crate::format::Layout;

/// The modes, as far as they differ in their flags.
#[derive(Clone, Copy, PartialEq)]
pub enum Use {
    /// One program, to standard output or to `-o`.
    Format,
    /// `--check` and `--diff`.
    Check,
    Write,
    ShowConfig,
    Lint,
    Dump,
    Run,
    InstallHook,
    Lsp,
    /// Those that read no program and no configuration.
    Other,
}
use Use::*;

const CONFIGURED: &[Use] = &[Format, Check, Write, ShowConfig, Lint, Dump, Run, InstallHook, Lsp];
const DIAGNOSING: &[Use] = &[Format, Check, Write, Lint, Dump, Run];
const NAMING_A_PROGRAM: &[Use] = &[Format, Check, Write, ShowConfig, Lint, Dump, Run];

/// Every mode accepts these flags, and those of [`SETTINGS`]. `None` if the flag serves them all.
fn modes_of(flag: &str) -> Option<&'static [Use]> {
    let topic = SETTINGS.iter().find(|setting| setting.is_set_by(flag)).map(|each| each.topic);
    Some(match (flag, topic) {
        ("typecheck" | "no-typecheck", _) => {
            &[Format, Check, Write, ShowConfig, Lint, InstallHook, Lsp]
        }
        (_, Some(Topic::Layout)) => &[Format, Check, Write, ShowConfig, InstallHook, Lsp],
        (_, Some(Topic::Warnings)) => &[Format, Write, ShowConfig, Lint, Run, InstallHook, Lsp],
        (_, Some(Topic::Types)) | ("config" | "no-config", _) => CONFIGURED,
        ("input" | "stdin-filename", _) => NAMING_A_PROGRAM,
        ("lines", _) => &[Format, Check, Write],
        ("staged" | "jobs", _) => &[Check, Write, Lint],
        ("exclude", _) => &[Format, Check, Write, ShowConfig, Lint, InstallHook, Lsp],
        ("force-exclude", _) => &[Format, Check, Write, Lint],
        ("output-format" | "color", _) => DIAGNOSING,
        _ => return None,
    })
}

pub fn serves(flag: &str, mode: Use) -> bool {
    modes_of(flag).is_none_or(|modes| modes.contains(&mode))
}

/// A warning for each flag that was given and changes nothing.
pub fn idle_flags(arguments: &Arguments) -> Vec<Message> {
    let (mode, name) = use_of(&arguments.action);
    let warning = |flag: &String| {
        let reason = match name {
            _ if serves(flag, mode) => unmet_need(flag, mode, arguments)?,
            Some(name) => say::with_word(name),
            None => say::when_formatting_one(),
        };
        let typed = if flag == "input" { "-c".to_owned() } else { format!("--{flag}") };
        Some(say::no_effect(typed, reason))
    };
    arguments.common.given.iter().filter_map(warning).collect()
}

/// Why a flag of this very mode has nothing to work on.
fn unmet_need(flag: &str, mode: Use, arguments: &Arguments) -> Option<Message> {
    let Arguments { action, common, .. } = arguments;
    let has = |other: &str| common.given.iter().any(|given| given == other);
    let inputs = || Input::all_named(arguments);
    let none_is = |is_wanted: fn(&Input) -> bool| {
        let inputs = inputs();
        !inputs.is_empty() && !inputs.iter().any(is_wanted)
    };
    let formats = matches!(mode, Format | Check | Write);
    match (flag, action) {
        ("stdin-filename", _) if none_is(Input::is_stream) => Some(say::without_stdin()),
        ("exclude" | "force-exclude", Action::Format { .. } | Action::Filter)
            if !has("stdin-filename") && inputs().iter().all(|input| input.path().is_none()) =>
        {
            Some(say::without_a_path())
        }
        ("exclude", _) if (formats || mode == Lint) && !common.force_exclude && !common.staged => {
            let is_named = mode == Format || none_is(Input::is_directory);
            is_named.then(|| say::without_word("--force-exclude"))
        }
        ("rules", _) if formats && has("no-typecheck") => Some(say::with_word("--no-typecheck")),
        ("rules", Action::Dump(stage, _)) if !Stage::has_types(*stage) => {
            Some(say::without_types())
        }
        ("keep-rows", _) if formats && !may_wrap(arguments) => {
            Some(say::without_word("--line-width"))
        }
        ("jobs", Action::Many(Mode::Fix { asks: true })) => Some(say::with_word("--interactive")),
        ("remove-parens", _) if formats && has("lines") => Some(say::with_word("--lines")),
        ("allow", Action::InstallHook(duties)) if !duties.lints && !duties.writes => {
            Some(say::without_word("--lint"))
        }
        ("allow", Action::Format { output: None } | Action::Filter) => Some(say::on_stdout()),
        _ => None,
    }
}

/// False only for one program whose settings have no line width.
fn may_wrap(arguments: &Arguments) -> bool {
    let common = &arguments.common;
    let wraps = |path: Option<&Path>| {
        let settings = Configuration::new(common).and_then(|mut all| all.for_file(path));
        settings.map_or(true, |settings| Layout::from(&settings.values.options).line_width > 0)
    };
    match &Input::all_named(arguments)[..] {
        [] if !matches!(arguments.action, Action::Many(_)) => {
            wraps(common.stdin_filename.as_deref())
        }
        [input] if !input.is_directory() => wraps(input.path()),
        _ => true,
    }
}

/// With the word that chose it, if one did.
fn use_of(action: &Action) -> (Use, Option<&'static str>) {
    let (mode, word) = match action {
        Action::Format { .. } | Action::Filter => return (Format, None),
        Action::Many(Mode::Check) => (Check, "--check"),
        Action::Many(Mode::Diff) => (Check, "--diff"),
        Action::Many(Mode::Write) => (Write, "--write"),
        Action::Many(Mode::Lint | Mode::Fix { .. } | Mode::FixDiff) => (Lint, "lint"),
        Action::ShowConfig => (ShowConfig, "--show-config"),
        Action::Dump(..) => (Dump, "dump"),
        Action::Run { .. } | Action::Trace(_) => (Run, "run"),
        Action::InstallHook(_) => (InstallHook, "install-hook"),
        Action::UninstallHook => (Other, "uninstall-hook"),
        Action::Lsp => (Lsp, "lsp"),
        Action::Explain(_) => (Other, "explain"),
        Action::Completions(_) => (Other, "completions"),
        Action::Man => (Other, "man"),
    };
    (mode, Some(word))
}
