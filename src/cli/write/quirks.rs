//! What some systems need before they replace a file.

use std::fs::File;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::time::Duration;

use crate::cli::paths::absolute_entry;

/// ENOTTY and ENOTSUP on macOS. ERROR_INVALID_FUNCTION and ERROR_NOT_SUPPORTED on Windows.
const NOT_SUPPORTED: &[i32] = if cfg!(target_os = "macos") {
    &[25, 45]
} else if cfg!(windows) {
    &[1, 50]
} else {
    &[]
};
/// ERROR_ACCESS_DENIED, ERROR_SHARING_VIOLATION and ERROR_LOCK_VIOLATION.
const HELD_OPEN_ON_WINDOWS: [i32; 3] = [5, 32, 33];

/// Waits until the file is on its disk, unless its file system cannot do that, as a network share.
pub fn sync(file: &File) -> io::Result<()> {
    file.sync_all().or_else(|error| if is_unsupported(&error) { Ok(()) } else { Err(error) })
}

fn is_unsupported(error: &io::Error) -> bool {
    matches!(error.kind(), ErrorKind::Unsupported | ErrorKind::InvalidInput)
        || error.raw_os_error().is_some_and(|number| NOT_SUPPORTED.contains(&number))
}

/// Whether a rename may have been refused only because an antivirus has the file open.
pub fn may_pass(error: &io::Error) -> bool {
    cfg!(windows)
        && error.raw_os_error().is_some_and(|number| HELD_OPEN_ON_WINDOWS.contains(&number))
}

/// The waits between tries of a rename. They add up to two seconds.
pub fn pauses() -> impl Iterator<Item = Duration> {
    (2..=10).map(|doublings| Duration::from_millis(1 << doublings))
}

/// Windows renames a path of more than 260 characters only in its `\\?\` form.
pub fn of_any_length(path: &Path) -> PathBuf {
    if cfg!(windows) { absolute_entry(path) } else { path.to_owned() }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_sync_that_is_not_supported_is_forgiven() {
        assert!(is_unsupported(&ErrorKind::Unsupported.into()));
        assert!(!is_unsupported(&ErrorKind::StorageFull.into()));
    }
}
