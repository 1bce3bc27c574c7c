//! Reading with a limit, and writing with errors that name the file.

pub mod export;
mod image;
pub(crate) mod kept;
pub mod library;
pub mod loading;
pub(crate) mod memory_storage;
pub(crate) mod storage;
pub mod tape;

use std::io::{self, Read};
use std::path::{Path, PathBuf};

use crate::diagnostic::{Diagnostic, Result};
use crate::files::storage::{Storage, Stream, Update};

pub fn open(storage: &dyn Storage, path: &Path) -> Result<Box<dyn Stream>> {
    if storage.info(path).is_some_and(|info| info.is_folder) {
        return Err(Diagnostic::in_file(path, "this is a folder, not a file").into());
    }
    Ok(storage
        .open(path)
        .map_err(|error| Diagnostic::in_file(path, error))?)
}

/// The whole file, unless it is larger than `limit` bytes.
pub fn read(storage: &dyn Storage, path: &Path, limit: usize) -> Result<Vec<u8>> {
    read_all(open(storage, path)?, path, limit)
}

pub(crate) fn read_all(stream: impl Read, path: &Path, limit: usize) -> Result<Vec<u8>> {
    let bytes = read_head(stream, path, limit + 1)?;
    if bytes.len() > limit {
        let cause = format!("the file is larger than the limit of {} MiB", limit >> 20);
        return Err(Diagnostic::in_file(path, cause).into());
    }
    Ok(bytes)
}

/// The first `count` bytes, or all if there are fewer.
pub fn read_head(stream: impl Read, path: &Path, count: usize) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let read = stream.take(count as u64).read_to_end(&mut bytes);
    read.map_err(|error| Diagnostic::in_file(path, error))?;
    Ok(bytes)
}

pub fn write(storage: &dyn Storage, path: &Path, bytes: &[u8]) -> Result<()> {
    update(storage, path, &mut |_, new| new.write_all(bytes))
}

/// Writes a file that must not exist yet.
pub fn create(storage: &dyn Storage, path: &Path, bytes: &[u8]) -> Result<()> {
    update(storage, path, &mut |old, new| match old {
        Some(_) => Err(io::Error::other("the file exists")),
        None => new.write_all(bytes),
    })
}

pub(crate) fn update(storage: &dyn Storage, path: &Path, write: Update) -> Result<()> {
    Ok(storage
        .update(path, write)
        .map_err(|error| Diagnostic::cannot_write(path, error))?)
}

/// The first of `stem-1.extension`, `stem-2.extension`… that is not in the folder.
pub(crate) fn unused_name(
    storage: &dyn Storage,
    folder: &Path,
    stem: &str,
    extension: &str,
) -> PathBuf {
    let mut paths = (1..).map(|number| folder.join(format!("{stem}-{number}.{extension}")));
    let unused = paths.find(|path| storage.info(path).is_none());
    unused.unwrap_or_default()
}

/// The extension in lower case; empty if there is none.
pub fn extension(path: &Path) -> String {
    let extension = path.extension().unwrap_or_default();
    extension.to_string_lossy().to_lowercase()
}

/// The file's name without its folder.
pub(crate) fn name(path: &Path) -> String {
    let name = path.file_name().unwrap_or_default();
    name.to_string_lossy().into_owned()
}

/// The file's name without its extension.
pub fn stem(path: &Path) -> String {
    let stem = path.file_stem().unwrap_or_default();
    stem.to_string_lossy().into_owned()
}
