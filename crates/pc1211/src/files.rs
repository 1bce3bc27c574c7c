//! Reading with a limit, and writing whole or not at all.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::Path;

use atomic_write_file::AtomicWriteFile;

use crate::failure::{Failure, Result};

/// Opens a file, or for `-` standard input.
pub fn open(path: &Path) -> Result<Box<dyn Read>> {
    if path == Path::new("-") {
        Ok(Box::new(io::stdin()))
    } else if path.is_dir() {
        Err(Failure::at(path, "this is a folder, not a file"))
    } else {
        Ok(Box::new(
            File::open(path).map_err(|error| Failure::at(path, error))?,
        ))
    }
}

/// The whole file, unless it is larger than `limit` bytes.
pub fn read(path: &Path, limit: usize) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    open(path)?
        .take(limit as u64 + 1)
        .read_to_end(&mut bytes)
        .map_err(|error| Failure::at(path, error))?;
    if bytes.len() > limit {
        return Err(Failure::at(
            path,
            format!("the file is larger than the limit of {} MiB", limit >> 20),
        ));
    }
    Ok(bytes)
}

pub fn write(path: &Path, bytes: &[u8]) -> Result<()> {
    // A device or a pipe cannot be replaced, only written to.
    if fs::metadata(path).is_ok_and(|found| !found.is_file()) {
        return fs::write(path, bytes).map_err(|error| cannot_write(path, error));
    }
    replace(path, |file| file.write_all(bytes))
}

/// Lets `fill` write a new file, which takes the old one's place only once it is complete.
pub fn replace<E: std::fmt::Display + From<io::Error>>(
    path: &Path,
    fill: impl FnOnce(&mut File) -> std::result::Result<(), E>,
) -> Result<()> {
    let attempt = || -> std::result::Result<(), E> {
        // Through a link it is the target that is replaced.
        let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
        if fs::metadata(&target).is_ok_and(|old| old.permissions().readonly() || !old.is_file()) {
            return Err(io::Error::other("it is read-only, or not a plain file").into());
        }
        let mut file = AtomicWriteFile::open(target)?;
        fill(file.as_file_mut())?;
        Ok(file.commit()?)
    };
    attempt().map_err(|error| cannot_write(path, error))
}

fn cannot_write(path: &Path, cause: impl std::fmt::Display) -> Failure {
    Failure::new(format!("cannot write {}: {cause}", path.display()))
}

/// The extension in lower case; empty if there is none.
pub fn extension(path: &Path) -> String {
    path.extension()
        .unwrap_or_default()
        .to_string_lossy()
        .to_lowercase()
}
