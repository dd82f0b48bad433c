//! Paths: the real one behind a name, and the name to show.

use std::path::{Component, Path, PathBuf};

pub fn has_sls_extension(path: &Path) -> bool {
    let name = path.as_os_str().as_encoded_bytes();
    let ends_with = |ending: &[u8]| {
        name[name.len().saturating_sub(ending.len())..].eq_ignore_ascii_case(ending)
    };
    ends_with(b".sls") || ends_with(b".i")
}

pub fn is_markdown(path: &Path) -> bool {
    let ending = path.extension().unwrap_or_default();
    ["md", "markdown"].iter().any(|each| ending.eq_ignore_ascii_case(each))
}

/// False for a link, and for a file that is reached through one, since that may lie anywhere.
pub fn is_plain_file(path: &Path) -> bool {
    path.is_file() && has_no_links(path)
}

pub fn has_no_links(path: &Path) -> bool {
    !path.ancestors().any(Path::is_symlink)
}

/// A path as text, with `\xNN` for bytes that are not UTF-8.
pub fn path_name(path: &Path) -> String {
    without_verbatim_prefix(&with_stray_bytes_escaped(path.as_os_str().as_encoded_bytes()))
}

/// On Windows a real path starts with `\\?\`, which no user types.
pub fn without_verbatim_prefix(text: &str) -> String {
    if cfg!(windows) {
        text.replace(r"\\?\UNC\", r"\\").replace(r"\\?\", "")
    } else {
        text.to_owned()
    }
}

pub fn with_stray_bytes_escaped(bytes: &[u8]) -> String {
    let chunks = bytes.utf8_chunks();
    chunks.map(|chunk| format!("{}{}", chunk.valid(), chunk.invalid().escape_ascii())).collect()
}

/// As [`path_name`], with `/` between its parts on any system.
pub fn portable_name(path: &Path) -> String {
    path_name(path).replace(std::path::MAIN_SEPARATOR, "/")
}

pub fn path_of_bytes(bytes: &[u8]) -> PathBuf {
    #[cfg(unix)]
    return <std::ffi::OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(bytes).into();
    #[cfg(not(unix))]
    return String::from_utf8_lossy(bytes).into_owned().into();
}

pub fn directory_of(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

pub fn without_dot(path: &Path) -> &Path {
    path.strip_prefix(".").unwrap_or(path)
}

/// The real path, with no links in it, or the most that can be told of one that does not exist.
pub fn absolute(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| match path.components().next_back() {
        Some(Component::Normal(name)) => absolute(directory_of(path)).join(name),
        Some(Component::ParentDir) => directory_of(&absolute(directory_of(path))).to_owned(),
        _ => path.to_owned(),
    })
}

/// As [`absolute`], but a file that is a link keeps its own name.
pub fn absolute_entry(path: &Path) -> PathBuf {
    match path.file_name() {
        Some(name) if !path.is_dir() => absolute(directory_of(path)).join(name),
        _ => absolute(path),
    }
}

/// The real path of `path` from `base`, if it lies below that.
pub fn below(base: &Path, path: &Path) -> Option<PathBuf> {
    absolute(path).strip_prefix(absolute(base)).ok().map(Path::to_owned)
}

/// `path` as it is reached from `directory`. Both are absolute.
pub fn seen_from(directory: &Path, path: &Path) -> PathBuf {
    let mut above = directory.ancestors().enumerate();
    let shared =
        above.find_map(|(steps, ancestor)| Some((steps, path.strip_prefix(ancestor).ok()?)));
    shared.map_or(path.to_owned(), |(steps, rest)| {
        std::iter::repeat_n(Component::ParentDir, steps).chain(rest.components()).collect()
    })
}
