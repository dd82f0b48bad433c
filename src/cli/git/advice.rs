//! What the hook tells someone whose commit it refuses.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};

use super::staged::Staged;
use crate::cli::arguments::Common;
use crate::cli::paths::{absolute, path_name, without_verbatim_prefix};
use crate::cli::say;
use crate::diagnostics::{Language, escaped};

/// How to get these staged programs formatted.
pub fn advice(programs: &[&Staged], common: &Common, language: Language) -> String {
    // A hook runs at the top, but its advice is typed wherever `git commit` was.
    let is_typed_elsewhere =
        std::env::var_os("GIT_PREFIX").is_some_and(|prefix| !prefix.is_empty());
    let operand = |path: &Path| -> OsString {
        let path: PathBuf = match path.as_os_str().as_encoded_bytes() {
            _ if is_typed_elsewhere => std::path::absolute(path).unwrap_or_else(|_| absolute(path)),
            [b'-', ..] => Path::new(".").join(path),
            _ => path.to_owned(),
        };
        path.into()
    };
    let (present, gone): (Vec<&Staged>, Vec<_>) =
        programs.iter().partition(|each| each.path.exists());
    let (partly, wholly) = present.into_iter().partition(|each| each.has_unstaged_changes());
    let mut text = String::new();
    let groups: [(Vec<_>, _); 2] =
        [(wholly, say::staged_not_formatted()), (partly, say::partly_staged_not_formatted())];
    for (group, heading) in groups.into_iter().filter(|(group, _)| !group.is_empty()) {
        let config = common.config.iter().flat_map(|path| ["--config".into(), operand(path)]);
        let flags = common.layout_flags().chain(config);
        let words = flags.chain(group.iter().map(|each| operand(&each.path)));
        let words: Vec<_> = words.map(|word| quoted(&word)).collect();
        text +=
            &format!("\n{}\n\n    slsfmt --write {}\n\n", heading.text(language), words.join(" "));
    }
    text.extend(
        gone.iter()
            .map(|each| say::staged_file_is_gone(path_name(&each.path)).text(language) + "\n"),
    );
    text
}

/// `word` as a POSIX shell reads it back.
pub fn quoted(word: &OsStr) -> String {
    let is_plain = |each: char| each.is_alphanumeric() || "_-./:".contains(each);
    let text = word.to_str().filter(|text| escaped(text) == *text);
    match text.map(|text| without_verbatim_prefix(text).replace(std::path::MAIN_SEPARATOR, "/")) {
        Some(text) if text.chars().all(is_plain) => text,
        Some(text) => format!("'{}'", text.replace('\'', r"'\''")),
        // The terminal must not see these bytes.
        None => {
            let spelled = word.as_encoded_bytes().iter().map(|&byte| match char::from(byte) {
                each if each.is_ascii() && is_plain(each) => each.to_string(),
                _ => format!("\\{byte:03o}"),
            });
            format!("\"$(printf '{}')\"", spelled.collect::<String>())
        }
    }
}
