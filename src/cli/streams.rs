//! Paths that name a pipe, or a descriptor that this process has open.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

use super::paths::directory_of;

/// More links in a row than any system follows.
const MOST_LINKS: usize = 64;

/// `path`, and then each path that its chain of symbolic links leads to.
pub fn links_from(path: &Path) -> impl Iterator<Item = PathBuf> {
    let next = |path: &PathBuf| Some(directory_of(path).join(fs::read_link(path).ok()?));
    std::iter::successors(Some(path.to_owned()), next).take(MOST_LINKS)
}

pub fn is_pipe(path: &Path) -> bool {
    #[cfg(unix)]
    let is_pipe = |file: fs::Metadata| std::os::unix::fs::FileTypeExt::is_fifo(&file.file_type());
    #[cfg(not(unix))]
    let is_pipe = |_| false;
    path.metadata().is_ok_and(is_pipe)
}

pub fn is_descriptor(path: &Path) -> bool {
    cfg!(unix) && number_of(path).is_some()
}

/// A copy of the descriptor that `path` names, as `/dev/stdout` does. A copy shares its position,
/// while opening the path on Linux would start anew.
#[cfg(unix)]
pub fn descriptor(path: &Path) -> Option<io::Result<File>> {
    let copy = filedescriptor::FileDescriptor::dup(&number_of(path)?);
    Some(copy.and_then(|copy| copy.as_file()).map_err(|_| io::ErrorKind::NotFound.into()))
}

fn number_of(path: &Path) -> Option<i32> {
    links_from(path).find_map(|path| {
        let number = path.file_name()?.to_str()?.parse().ok()?;
        let directory = directory_of(&path).canonicalize().ok()?;
        let is_in_process =
            || fs::canonicalize("/proc/self").is_ok_and(|own| directory.starts_with(own));
        let is_ours =
            directory == Path::new("/dev/fd") || directory.ends_with("fd") && is_in_process();
        is_ours.then_some(number)
    })
}

#[cfg(not(unix))]
pub fn descriptor(_: &Path) -> Option<io::Result<File>> {
    None
}
