//! What the hook tells someone whose commit it refuses.

use std::ffi::{OsStr, OsString};
use std::path::Path;

use crate::cli::arguments::Common;
use crate::cli::git::staged::{Staged, unstaged};
use crate::cli::paths::{absolute, is_plain_file, path_name, without_verbatim_prefix};
use crate::cli::say;
use crate::cli::settings::Topic;
use crate::diagnostics::{Language, escaped};
use crate::support::sort::Sort;

/// A staged program that is not formatted.
pub struct Refused<'a> {
    pub program: &'a Staged,
    /// Its `slsfmt.toml`, if the work tree lacks that.
    pub configuration: Option<&'a Staged>,
}

/// How to get these programs formatted.
pub fn advice(refused: &[Refused], common: &Common, language: Language) -> String {
    let unstaged = unstaged().unwrap_or_default();
    let is_changed = |file: &Staged| unstaged.contains(&file.name);
    let mut wholly = Vec::new();
    let mut partly = Vec::new();
    let mut gone = String::new();
    for each in refused {
        match (is_changed(each.program), is_plain_file(&each.program.path)) {
            (false, _) => wholly.push(each),
            (true, true) => partly.push(each),
            (true, false) => {
                gone += &say::staged_file_is_gone(path_name(&each.program.path)).text(language);
                gone += "\n";
            }
        }
    }
    // A file that is absent, though git sees no removal, lies outside a sparse checkout.
    let is_sparse = absent_files(&wholly).into_iter().any(|file| !is_changed(file));
    let adding = if is_sparse { "git add --sparse" } else { "git add" };
    let mut text = String::new();
    for (group, heading) in
        [(wholly, say::staged_not_formatted(adding)), (partly, say::partly_staged_not_formatted())]
    {
        if !group.is_empty() {
            text += &format!("\n{}\n\n{}\n", heading.text(language), commands(&group, common));
        }
    }
    text + &gone
}

/// How to drop staged changes that formatting undoes, which the hook could not do itself.
pub fn for_spacing_only(files: &[Refused], common: &Common, language: Language) -> String {
    if files.is_empty() {
        return String::new();
    }
    // The paths choose the files, whatever their names.
    let any_name = common.has("include").then(|| "--include=*".into());
    let words = any_name.into_iter().chain(formatting(&files.iter().collect::<Vec<_>>(), common));
    let command = line("slsfmt --write --staged", words.collect());
    format!("\n{}\n\n{command}\n", say::only_spacing_is_staged().text(language))
}

/// The indented lines that format `group` as it was judged.
fn commands(group: &[&Refused], common: &Common) -> String {
    let absent: Vec<_> = absent_files(group).iter().map(|file| operand(&file.path)).collect();
    // Unlike `git restore`, these take no name for a pattern and overwrite nothing.
    let checkout = (!absent.is_empty()).then(|| {
        line("git update-index --no-skip-worktree", absent.clone())
            + &line("git checkout-index", absent)
    });
    checkout.unwrap_or_default() + &line("slsfmt --write", formatting(group, common))
}

/// The flags by which `group` was judged, and its paths.
fn formatting(group: &[&Refused], common: &Common) -> Vec<OsString> {
    let settings = common.setting_flags(|setting| setting.topic != Topic::Warnings);
    let config = common.config.iter().flat_map(|path| ["--config".into(), operand(path)]);
    let programs = group.iter().map(|each| operand(&each.program.path));
    settings.into_iter().chain(config).chain(programs).collect()
}

fn line(command: &str, words: Vec<OsString>) -> String {
    let words: Vec<_> = words.iter().map(|word| quoted(word)).collect();
    format!("    {command} {}\n", words.join(" "))
}

fn absent_files<'a>(group: &[&Refused<'a>]) -> Vec<&'a Staged> {
    let needed = group.iter().flat_map(|each| each.configuration.into_iter().chain([each.program]));
    let mut absent: Vec<_> = needed.filter(|file| !file.path.exists()).collect();
    absent.order_with(|one, other| one.name.cmp(&other.name));
    absent.dedup_by_key(|file| &file.name);
    absent
}

/// A hook runs at the top, but its advice is typed wherever `git commit` was.
fn operand(path: &Path) -> OsString {
    if std::env::var_os("GIT_PREFIX").is_some_and(|prefix| !prefix.is_empty()) {
        std::path::absolute(path).unwrap_or_else(|_| absolute(path)).into()
    } else if path.as_os_str().as_encoded_bytes().starts_with(b"-") {
        Path::new(".").join(path).into()
    } else {
        path.into()
    }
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
