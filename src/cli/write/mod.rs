//! Replaces a file whole or not at all.

mod identity;
mod quirks;

use std::fs::{self, File, Metadata, OpenOptions};
use std::io::{self, ErrorKind, Read, Seek, Write};
use std::path::Path;

use super::paths::directory_of;
use super::signals::{self, uninterrupted};
use super::{say, streams};
use crate::diagnostics::{Code, Message, Report};

/// Why nothing was written.
pub struct Refusal(pub Message);

impl From<io::Error> for Refusal {
    fn from(error: io::Error) -> Self {
        Self(say::cause(&error))
    }
}

/// Makes the file at `path` hold `bytes`. A file that already does is not touched.
///
/// If they were made from the file's own `original` bytes, it must still hold those.
pub fn write_file(path: &Path, bytes: &[u8], original: Option<&[u8]>) -> Result<(), Report> {
    write(path, bytes, original).map_err(|Refusal(reason)| {
        Report::about_file(Code::FileFailure, say::cannot_write(reason), None)
    })
}

pub fn has_other_hard_links(path: &Path) -> bool {
    #[cfg(unix)]
    let links = fs::metadata(path).map(|file| std::os::unix::fs::MetadataExt::nlink(&file));
    #[cfg(windows)]
    let links = File::open(path)
        .and_then(winapi_util::file::information)
        .map(|file| file.number_of_links());
    links.is_ok_and(|count| count > 1)
}

/// As [`write_file`], for a file that is not a program.
pub fn write(path: &Path, bytes: &[u8], original: Option<&[u8]>) -> Result<(), Refusal> {
    if let Some(descriptor) = streams::descriptor(path) {
        return write_to_stream(descriptor?, bytes);
    }
    let existing = match fs::metadata(path) {
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        other => Some(other?),
    };
    if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
        return write_to_stream(OpenOptions::new().append(true).open(path)?, bytes);
    }
    // A link stays a link, even if nothing is at its end yet.
    let target = streams::links_from(path).last().unwrap_or_default();
    let Some(metadata) = existing else {
        look_again(&target, original)?;
        return uninterrupted(|| replace(&target, bytes, None, None));
    };
    if metadata.len() == bytes.len() as u64 && fs::read(&target).is_ok_and(|old| old == bytes) {
        return Ok(());
    }
    // Neither root nor a rename would be stopped by the file's permissions, so both are checked.
    // The file is closed at once, since Windows does not replace one that is open.
    if metadata.permissions().readonly() {
        return Err(Refusal(say::read_only()));
    }
    drop(OpenOptions::new().write(true).open(&target)?);
    uninterrupted(|| match has_other_hard_links(&target) {
        true => overwrite(&target, bytes, original),
        false => replace(&target, bytes, Some(&metadata), original),
    })
}

/// A closed pipe only means that the reader has seen enough.
fn write_to_stream(mut stream: File, bytes: &[u8]) -> Result<(), Refusal> {
    signals::survive_file_size_limit();
    match stream.write_all(bytes) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}

/// Someone may have saved or removed the file since it was read.
fn look_again(target: &Path, original: Option<&[u8]>) -> Result<(), Refusal> {
    let Some(original) = original else { return Ok(()) };
    match fs::read(target) {
        Ok(now) if now == original => Ok(()),
        Err(error) if error.kind() != ErrorKind::NotFound => Err(error.into()),
        _ => Err(Refusal(say::changed_meanwhile())),
    }
}

/// Writes a hidden file beside `target` and renames it. It is removed on any failure.
fn replace(
    target: &Path,
    bytes: &[u8],
    old: Option<&Metadata>,
    original: Option<&[u8]>,
) -> Result<(), Refusal> {
    let target = &quirks::of_any_length(target);
    let mut builder = tempfile::Builder::new();
    builder.prefix(".slsfmt-").suffix(".tmp");
    #[cfg(unix)]
    if old.is_none() {
        // The umask applies, as for any new file.
        builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    }
    let mut temporary =
        builder.tempfile_in(directory_of(target)).map_err(|error| match error.kind() {
            ErrorKind::PermissionDenied => Refusal(say::directory_read_only()),
            _ => error.into(),
        })?;
    temporary.as_file_mut().write_all(bytes)?;
    if let Some(old) = old {
        if !identity::carry_over(target, old, temporary.as_file()).map_err(Refusal)? {
            drop(temporary);
            return overwrite(target, bytes, original);
        }
        quirks::sync(temporary.as_file())?;
    }
    let mut temporary = temporary.into_temp_path();
    let mut pauses = quirks::pauses();
    loop {
        look_again(target, original)?;
        let Err(failure) = temporary.persist(target) else { return Ok(()) };
        match pauses.next().filter(|_| quirks::may_pass(&failure.error)) {
            Some(pause) => std::thread::sleep(pause),
            None => return Err(failure.error.into()),
        }
        temporary = failure.path;
    }
}

/// Writes in place, so that the file stays the very same one, and puts the old bytes back on a
/// failure.
fn overwrite(target: &Path, bytes: &[u8], original: Option<&[u8]>) -> Result<(), Refusal> {
    let mut file = File::options().read(true).write(true).open(target)?;
    let mut old = Vec::new();
    file.read_to_end(&mut old)?;
    if original.is_some_and(|original| original != old) {
        return Err(Refusal(say::changed_meanwhile()));
    }
    let (over_old, past_old) = bytes.split_at(old.len().min(bytes.len()));
    // The part that needs new space goes first, so that a full disk finds the old text unharmed.
    let result = (file.write_all(past_old))
        .and_then(|()| file.rewind())
        .and_then(|()| file.write_all(over_old))
        .and_then(|()| file.set_len(bytes.len() as u64))
        .and_then(|()| quirks::sync(&file));
    if result.is_err() {
        // If restoring fails too, it fails at the same offset, and the bytes past that were never
        // changed.
        let _ = file.set_len(old.len() as u64);
        let _ = file.rewind().and_then(|()| file.write_all(&old));
    }
    Ok(result?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_save_or_a_removal_since_the_read_is_not_undone() {
        let directory = tempfile::tempdir().unwrap();
        let [saved, linked, removed] =
            ["saved", "linked", "removed"].map(|name| directory.path().join(name));
        [&saved, &linked].iter().for_each(|path| fs::write(path, "a=2;").unwrap());
        fs::hard_link(&linked, directory.path().join("twin")).unwrap();
        for path in [&saved, &linked, &removed] {
            let report = write_file(path, b"a = 1;\n", Some(b"a=1;")).unwrap_err();
            assert!(report.to_string().contains("E0003]: cannot write the file: it was changed"));
        }
        assert_eq!([fs::read(saved).unwrap(), fs::read(linked).unwrap()], [b"a=2;"; 2]);
        assert_eq!(fs::read_dir(directory.path()).unwrap().count(), 3);
    }
}
