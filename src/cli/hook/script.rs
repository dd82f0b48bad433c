//! The text of the hook, and how to tell it from one that someone has edited.

use std::ffi::OsString;
use std::path::Path;

use super::advice::quoted;
use crate::cli::arguments::{Common, Duties};
use crate::cli::config::patterns::moved;
use crate::cli::paths::{absolute, absolute_entry, seen_from};
use crate::cli::settings::Topic;

const TEMPLATE: &str = include_str!("../../../scripts/pre-commit");
/// The line that is completed with the path of the binary.
const FALLBACK: &str = "installed_by=";
/// The line that the hook's own commands replace.
const COMMAND: &str = "slsfmt --check --staged --quiet || exit\n";
const CHECKSUM: &str = "# slsfmt renews or removes this hook only while it has the checksum ";
/// Formats 1 to 3, without their fallback. They have no checksum line, and are kept in `tests/stored`.
const OLD_CHECKSUMS: [u64; 3] =
    [0x5e3d_981d_b465_852f, 0x484d_cee2_0cc9_806e, 0x9231_4e11_589e_3449];

/// What `install-hook` was asked to have a hook do.
pub struct Task<'a> {
    pub duties: Duties,
    pub flags: &'a Common,
    /// The top of the work tree, where the hook runs.
    pub top: &'a Path,
}

impl Task<'_> {
    /// The hook, which runs `fallback` if slsfmt is not on the PATH.
    pub fn script(&self, fallback: Option<&Path>) -> String {
        let word = fallback.map(|path| quoted(path.as_os_str())).unwrap_or_default();
        let lines: String = self.lines().map(|line| line + "\n").collect();
        let body = with_lf(TEMPLATE).replacen(COMMAND, &lines, 1);
        let body = body.replacen(FALLBACK, &format!("{FALLBACK}{word}"), 1);
        format!("{body}{CHECKSUM}{:016x}\n", checksum(&body))
    }

    /// The lines that make any shell script do the task.
    pub fn lines(&self) -> impl Iterator<Item = String> {
        self.staged_commands().map(|command| command + " || exit")
    }

    /// Whether someone's own `calls` of slsfmt have all the words of each command.
    pub fn is_done_by(&self, calls: &[String]) -> bool {
        let words = |line: &str| line.split(' ').map(str::to_owned).collect::<Vec<_>>();
        self.commands("--staged").all(|(_, command)| {
            let has_all =
                |call: Vec<_>| words(&command)[1..].iter().all(|word| call.contains(word));
            calls.iter().map(|call| words(call)).any(has_all)
        })
    }

    pub fn staged_commands(&self) -> impl Iterator<Item = String> {
        self.commands("--staged --quiet").map(|(_, command)| command)
    }

    /// A name and a command for each step. Lint goes first, since some of its warnings are about
    /// the layout that the author typed.
    pub fn commands(&self, files: &str) -> impl Iterator<Item = (&'static str, String)> {
        let command = |mode, idle: Option<Topic>| {
            let flags = self.flags.setting_flags(|setting| Some(setting.topic) != idle);
            let words = flags.into_iter().chain(self.path_flags());
            let words: String = words.map(|word| format!(" {}", quoted(&word))).collect();
            format!("slsfmt {mode} {files}{words}")
        };
        let lint = self.duties.lints.then(|| ("slsfmt-lint", command("lint", Some(Topic::Layout))));
        let layout = match self.duties.writes {
            true => command("--write", None),
            false => command("--check", Some(Topic::Warnings)),
        };
        lint.into_iter().chain([("slsfmt", layout)])
    }

    /// `--config`, `--include` and `--exclude`, as they must be typed at the top.
    fn path_flags(&self) -> Vec<OsString> {
        let from_top = |path: &Path| seen_from(&absolute(self.top), &absolute_entry(path));
        let config = self.flags.config.iter().map(|path| Path::new(".").join(from_top(path)));
        let config = config.flat_map(|path| ["--config".into(), path.into()]);
        let [working, top] = [Path::new("."), self.top].map(absolute);
        let patterns = self.flags.patterns.iter().flat_map(|(list, lines)| {
            lines
                .iter()
                .map(|line| format!("--{}={}", list.name(), moved(line, &working, &top)).into())
        });
        config.chain(patterns).collect()
    }
}

/// Whether `text` is just what some release of slsfmt installed.
pub fn is_unedited(text: &str) -> bool {
    let text = with_lf(text);
    if let Some((body, stated)) = text.rsplit_once(CHECKSUM) {
        return stated == format!("{:016x}\n", checksum(body));
    }
    let word = text.lines().find_map(|line| line.strip_prefix(FALLBACK)).unwrap_or_default();
    let bare = text.replacen(&format!("{FALLBACK}{word}"), FALLBACK, 1);
    OLD_CHECKSUMS.contains(&checksum(&bare)) && (word.is_empty() || is_quoted_absolute_path(word))
}

fn is_quoted_absolute_path(word: &str) -> bool {
    let inside = word.strip_prefix('\'').and_then(|rest| rest.strip_suffix('\''));
    let path = inside.unwrap_or(word).replace(r"'\''", "'");
    Path::new(&path).is_absolute() && quoted(path.as_ref()) == word
}

/// A checkout on Windows may have CRLF line ends, which a shell does not accept.
fn with_lf(text: &str) -> String {
    text.lines().flat_map(|line| [line, "\n"]).collect()
}

/// The FNV-1a hash, which unlike the standard library's is the same in every release.
fn checksum(text: &str) -> u64 {
    const OFFSET_BASIS: u64 = 0xcbf2_9ce4_8422_2325;
    const PRIME: u64 = 0x100_0000_01b3;
    text.bytes().fold(OFFSET_BASIS, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(PRIME))
}
