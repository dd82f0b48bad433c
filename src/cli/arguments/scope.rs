//! Which modes each flag serves. Help, completions, the manual page and the warning about a flag
//! that has no effect all come from here.

use crate::cli::settings::{SETTINGS, Topic};

/// Every mode accepts these flags, and those of [`SETTINGS`]. `mode` is the flag or subcommand that
/// chooses it. With none, one program is formatted.
pub fn serves(flag: &str, mode: Option<&str>) -> bool {
    let is = |words: &[&str]| mode.is_some_and(|word| words.contains(&word));
    let checks = is(&["--check", "--diff"]);
    let formats = mode.is_none() || checks || is(&["--write"]);
    let lints = is(&["lint"]);
    let inspects = is(&["dump", "run"]);
    let passes_settings_on = is(&["--show-config", "install-hook", "lsp"]);
    let topic = SETTINGS.iter().find(|setting| setting.is_set_by(flag)).map(|each| each.topic);
    match (flag, topic) {
        ("typecheck" | "no-typecheck" | "exclude", _) => formats || lints || passes_settings_on,
        (_, Some(Topic::Layout)) => formats || passes_settings_on,
        (_, Some(Topic::Warnings)) => {
            formats && !checks || is(&["lint", "run"]) || passes_settings_on
        }
        (_, Some(Topic::Types)) | ("config" | "no-config", _) => {
            formats || lints || inspects || passes_settings_on
        }
        ("input" | "stdin-filename", _) => formats || lints || inspects || is(&["--show-config"]),
        ("include", _) => {
            formats && mode.is_some() || lints || is(&["--show-config", "install-hook"])
        }
        ("lines", _) => formats,
        ("staged" | "jobs", _) => formats && mode.is_some() || lints,
        ("force-exclude", _) => formats || lints,
        ("output-format" | "color", _) => formats || lints || inspects,
        _ => true,
    }
}
