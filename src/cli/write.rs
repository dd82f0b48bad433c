//! Replaces a file whole or not at all.

use std::fs::{self, File, Metadata, OpenOptions};
use std::io::{self, ErrorKind, Read, Seek, Write};
use std::path::{Path, PathBuf};

use super::signals::uninterrupted;
use crate::diagnostics::{Code, Language, Report, say};

/// More links in a row than any system follows.
const MOST_LINKS: usize = 64;

/// Makes the file at `path` hold `bytes`. A file that already does is not touched.
pub fn write_file(path: &Path, bytes: &[u8], language: Language) -> Result<(), Report> {
    write(path, bytes).map_err(|error| {
        let reason = match error.kind() {
            ErrorKind::PermissionDenied if error.raw_os_error().is_none() => {
                say::read_only().text(language)
            }
            _ => error.to_string(),
        };
        Report::about_file(Code::FileFailure, say::cannot_write(reason), None)
    })
}

pub fn has_other_hard_links(metadata: &Metadata) -> bool {
    #[cfg(unix)]
    return std::os::unix::fs::MetadataExt::nlink(metadata) > 1;
    #[cfg(not(unix))]
    return false;
}

fn write(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let existing = match fs::metadata(path) {
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        other => Some(other?),
    };
    let target = final_target(path)?.filter(|_| existing.as_ref().is_none_or(Metadata::is_file));
    let Some(target) = target else {
        return OpenOptions::new().append(true).open(path)?.write_all(bytes);
    };
    let Some(metadata) = existing else { return uninterrupted(|| replace(&target, bytes, None)) };
    if metadata.len() == bytes.len() as u64 && fs::read(&target).is_ok_and(|old| old == bytes) {
        return Ok(());
    }
    // Neither root nor a rename would be stopped by the file's permissions, so both are checked.
    if metadata.permissions().readonly() {
        return Err(ErrorKind::PermissionDenied.into());
    }
    let is_linked = has_other_hard_links(&metadata);
    let file = OpenOptions::new().read(is_linked).write(true).open(&target)?;
    uninterrupted(|| {
        if is_linked { overwrite(file, bytes) } else { replace(&target, bytes, Some(&metadata)) }
    })
}

/// Where a chain of symbolic links ends, even if nothing is there yet. `None` if it leads to an
/// open descriptor, such as `/dev/stdout`, which must not be replaced.
fn final_target(path: &Path) -> io::Result<Option<PathBuf>> {
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        if path.starts_with("/dev/fd") || path.starts_with("/proc/self/fd") {
            return Ok(None);
        }
        if !path.is_symlink() {
            return Ok(Some(path));
        }
        path = directory_of(&path).join(fs::read_link(&path)?);
    }
    Err(io::Error::other("too many levels of symbolic links"))
}

pub fn directory_of(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Writes a hidden file beside `target` and renames it. It is removed on any failure.
fn replace(target: &Path, bytes: &[u8], old: Option<&Metadata>) -> io::Result<()> {
    let mut builder = tempfile::Builder::new();
    builder.prefix(".slsfmt-").suffix(".tmp");
    #[cfg(unix)]
    if old.is_none() {
        // The umask applies, as for any new file.
        builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    }
    let mut temporary = builder.tempfile_in(directory_of(target))?;
    temporary.as_file_mut().write_all(bytes)?;
    if let Some(old) = old {
        #[cfg(unix)]
        keep_owner(temporary.as_file(), old)?;
        temporary.as_file().set_permissions(old.permissions())?;
        temporary.as_file().sync_all()?;
    }
    temporary.persist(target)?;
    Ok(())
}

#[cfg(unix)]
fn keep_owner(file: &File, old: &Metadata) -> io::Result<()> {
    use std::os::unix::fs::{MetadataExt, fchown};

    let new = file.metadata()?;
    if (new.uid(), new.gid()) == (old.uid(), old.gid()) {
        return Ok(());
    }
    // Only root can give a file to a group that they are not in. It may go if it grants nothing.
    let group_is_idle = (old.mode() >> 3) & 0o7 == old.mode() & 0o7;
    match fchown(file, Some(old.uid()), Some(old.gid())) {
        Err(_) if new.uid() == old.uid() && group_is_idle => Ok(()),
        result => {
            result.map_err(|error| io::Error::other(format!("its owner cannot be kept: {error}")))
        }
    }
}

/// Writes in place, so that hard links stay joined, and puts the old bytes back on a failure.
fn overwrite(mut file: File, bytes: &[u8]) -> io::Result<()> {
    let mut old = Vec::new();
    file.read_to_end(&mut old)?;
    let (over_old, past_old) = bytes.split_at(old.len().min(bytes.len()));
    // The part that needs new space goes first, so that a full disk finds the old text unharmed.
    let result = (file.write_all(past_old))
        .and_then(|()| file.rewind())
        .and_then(|()| file.write_all(over_old))
        .and_then(|()| file.set_len(bytes.len() as u64))
        .and_then(|()| file.sync_all());
    if result.is_err() {
        // If this stops part-way, it stops where the failed write did.
        let _ = file.set_len(old.len() as u64);
        let _ = file.rewind().and_then(|()| file.write_all(&old));
    }
    result
}
