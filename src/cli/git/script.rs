//! The text of the hook, and how to tell it from one that someone has edited.

use std::path::Path;

use super::advice::quoted;

const TEMPLATE: &str = include_str!("../../../scripts/pre-commit");
/// The line that is completed with the path of the binary.
const FALLBACK: &str = "installed_by=";
const CHECKSUM: &str = "# slsfmt renews or removes this hook only while it has the checksum ";
/// Formats 1 to 3, without their fallback. They have no checksum line, and are kept in `tests/stored`.
const OLD_CHECKSUMS: [u64; 3] =
    [0x5e3d_981d_b465_852f, 0x484d_cee2_0cc9_806e, 0x9231_4e11_589e_3449];

/// The hook, which runs `fallback` if slsfmt is not on the PATH.
pub fn script(fallback: Option<&Path>) -> String {
    let word = fallback.map(|path| quoted(path.as_os_str())).unwrap_or_default();
    let body = with_lf(TEMPLATE).replacen(FALLBACK, &format!("{FALLBACK}{word}"), 1);
    format!("{body}{CHECKSUM}{:016x}\n", checksum(&body))
}

/// Whether `text` is just what some release of slsfmt installed.
pub fn is_unedited(text: &str) -> bool {
    let text = with_lf(text);
    if let Some((body, stated)) = text.split_once(CHECKSUM) {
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
