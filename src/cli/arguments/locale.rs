//! The user's language, from the environment or else from the system's settings.

use std::env;
use std::sync::OnceLock;

use crate::diagnostics::Language;

pub fn language_of_locale() -> Language {
    static LANGUAGE: OnceLock<Language> = OnceLock::new();
    *LANGUAGE.get_or_init(|| {
        let mut values =
            ["LC_ALL", "LC_MESSAGES", "LANG"].into_iter().filter_map(|name| env::var(name).ok());
        // The Terminal of macOS sets none of these for a pair such as Spanish and Argentina.
        let locale = values.find(|value| !value.is_empty()).or_else(locale_of_system);
        locale.map_or(Language::English, |locale| Language::of_locale(&locale))
    })
}

#[cfg(windows)]
fn locale_of_system() -> Option<String> {
    sys_locale::get_locale()
}

/// Asking the system's library would need Apple's SDK to link. The answer is like `("es-AR", "en")`.
#[cfg(target_os = "macos")]
fn locale_of_system() -> Option<String> {
    let mut defaults = std::process::Command::new("/usr/bin/defaults");
    let list = defaults.args(["read", "-g", "AppleLanguages"]).output().ok()?.stdout;
    let list = String::from_utf8_lossy(&list);
    list.split(|each: char| !each.is_ascii_alphabetic())
        .find(|word| !word.is_empty())
        .map(str::to_owned)
}

#[cfg(not(any(windows, target_os = "macos")))]
fn locale_of_system() -> Option<String> {
    None
}
