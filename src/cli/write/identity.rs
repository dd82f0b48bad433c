//! Gives a new file all that the one it replaces had besides its bytes.

use std::fs::{File, Metadata};
use std::path::Path;

use crate::cli::say;
use crate::diagnostics::Message;

/// False if some attribute cannot be given to another file.
#[cfg(unix)]
pub fn carry_over(path: &Path, old: &Metadata, new: &File) -> Result<bool, Message> {
    keep_owner(old, new)?;
    // The mode goes last, since until then it keeps an inherited access list from granting anything.
    let kept = keep_attributes(path, new).is_ok();
    if kept {
        new.set_permissions(old.permissions()).map_err(|error| say::cause(&error))?;
    }
    Ok(kept)
}

#[cfg(not(unix))]
pub fn carry_over(_: &Path, old: &Metadata, new: &File) -> Result<bool, Message> {
    new.set_permissions(old.permissions()).map(|()| true).map_err(|error| say::cause(&error))
}

#[cfg(unix)]
fn keep_owner(old: &Metadata, file: &File) -> Result<(), Message> {
    use std::os::unix::fs::{MetadataExt, fchown};

    let new = file.metadata().map_err(|error| say::cause(&error))?;
    if (new.uid(), new.gid()) == (old.uid(), old.gid()) {
        return Ok(());
    }
    // Only root can give a file to a group that they are not in. The file can do without its
    // group if that has just the rights that everyone has.
    let group_is_idle = (old.mode() >> 3) & 0o7 == old.mode() & 0o7;
    match fchown(file, Some(old.uid()), Some(old.gid())) {
        Err(_) if new.uid() == old.uid() && group_is_idle => Ok(()),
        result => result.map_err(|error| say::owner_not_kept(say::cause(&error))),
    }
}

/// On Linux an access control list is one of these, and a new file may have inherited one.
#[cfg(unix)]
fn keep_attributes(old: &Path, new: &File) -> std::io::Result<()> {
    use xattr::FileExt;

    // A file system that cannot list them has none.
    let names: Vec<_> = xattr::list(old).into_iter().flatten().collect();
    for inherited in new.list_xattr().into_iter().flatten().filter(|name| !names.contains(name)) {
        new.remove_xattr(inherited)?;
    }
    for name in &names {
        if let Some(value) = xattr::get(old, name)?
            && new.get_xattr(name)?.as_ref() != Some(&value)
        {
            new.set_xattr(name, &value)?;
        }
    }
    Ok(())
}
