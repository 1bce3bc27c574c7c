//! The file system, as the app's storage.

use std::fs::{self, File};
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant, UNIX_EPOCH};
use std::{env, thread};

use etcetera::base_strategy::{BaseStrategy, choose_native_strategy};
use pc1211_app::diagnostic::{Diagnostic, Result};
use pc1211_app::{Extension, FileInfo, Folders, Storage, Stream, Update};

use crate::progress::progress_bar;
use crate::signals::Deferral;

/// Below this size a file is read before a progress bar could be seen.
const LONG_FILE_BYTES: u64 = 8 << 20;
/// More links in a row than this go round in a circle.
const MAX_LINKS: usize = 40;
const MAX_WAIT_FOR_FILE: Duration = Duration::from_secs(2);

/// The file `-` is standard input.
#[derive(Clone, Copy)]
pub enum Disk {
    Quiet,
    /// Reading a long file shows a bar on standard error.
    WithProgress,
}

impl Storage for Disk {
    fn folders(&self) -> Folders {
        let native = choose_native_strategy().ok();
        let chosen = env::var_os("PC1211_HOME").filter(|home| !home.is_empty());
        let mut folders = Folders::default();
        folders.current = env::current_dir().unwrap_or_default();
        folders.home = native.as_ref().map(|it| it.home_dir().to_owned());
        folders.data =
            (chosen.map(PathBuf::from)).or(native.map(|it| it.data_dir().join("pc1211")));
        folders.search_path =
            env::split_paths(&env::var_os("PC1211_PATH").unwrap_or_default()).collect();
        folders
    }

    fn info(&self, path: &Path) -> Option<FileInfo> {
        let mut info = FileInfo::default();
        if path != Path::new("-") {
            // A link to nothing still takes up its name.
            let found = path.metadata().or_else(|_| path.symlink_metadata()).ok()?;
            (info.is_folder, info.is_file, info.size) =
                (found.is_dir(), found.is_file(), found.len());
            let modified = found.modified().unwrap_or(UNIX_EPOCH);
            info.modified = modified.duration_since(UNIX_EPOCH).unwrap_or_default();
        }
        Some(info)
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<PathBuf>> {
        Ok(fs::read_dir(folder)?
            .flatten()
            .map(|entry| entry.path())
            .collect())
    }

    fn open(&self, path: &Path) -> io::Result<Box<dyn Stream>> {
        if path == Path::new("-") {
            return Ok(Box::new(StandardInput));
        }
        let file = File::open(path)?;
        Ok(match (self, file.metadata().map_or(0, |it| it.len())) {
            (Disk::WithProgress, length @ LONG_FILE_BYTES..) => {
                Box::new(progress_bar("reading", length).wrap_read(file))
            }
            _ => Box::new(file),
        })
    }

    fn update(&self, path: &Path, write: Update) -> io::Result<()> {
        if let Some(programs) = self.folders().programs().filter(|it| path.starts_with(it)) {
            fs::create_dir_all(programs)?;
        }
        let target = follow_links(path)?;
        let _deferral = Deferral::begin();
        let _lock = UpdateLock::wait_for(&target)?;
        replace(&target, |new| {
            let old = target.exists().then(|| Disk::Quiet.open(&target));
            write(old.transpose()?, new)
        })
    }

    fn extend(&self, path: &Path, write: Extension) -> io::Result<bool> {
        if !path.metadata().is_ok_and(|found| is_writable_file(&found)) {
            return Ok(false);
        }
        let target = follow_links(path)?;
        let _deferral = Deferral::begin();
        let _lock = UpdateLock::wait_for(&target)?;
        let Ok(file) = File::options().read(true).write(true).open(&target) else {
            return Ok(false);
        };
        let length = file.metadata()?.len();
        write(&mut Synced(&file)).inspect_err(|_| _ = file.set_len(length))
    }

    fn remove(&self, path: &Path) -> io::Result<()> {
        fs::remove_file(path)
    }

    fn now(&self) -> Option<Duration> {
        UNIX_EPOCH.elapsed().ok()
    }
}

/// A file whose `flush` waits for the disk.
struct Synced<'a>(&'a File);

impl Read for Synced<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer)
    }
}

impl Write for Synced<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.sync_data()
    }
}

impl Seek for Synced<'_> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.0.seek(to)
    }
}

struct StandardInput;

impl Read for StandardInput {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        io::stdin().read(buffer)
    }
}

impl Seek for StandardInput {
    fn seek(&mut self, _: SeekFrom) -> io::Result<u64> {
        Err(io::ErrorKind::NotSeekable.into())
    }
}

/// Makes updates of one file take turns, among processes too. The file itself may be replaced, so
/// the lock is on a hidden one beside it, which its holder removes.
struct UpdateLock {
    path: PathBuf,
    _file: File,
}

impl UpdateLock {
    fn wait_for(target: &Path) -> io::Result<UpdateLock> {
        let name = target.file_name().unwrap_or_default().to_string_lossy();
        let path = target.with_file_name(format!(".{name}.lock"));
        loop {
            let file = retry_while_in_use(|| open_lock_file(&path))?;
            // On a file system that has no locks, writing is still worth doing.
            let is_locked = file.lock().is_ok();
            // The holder before may have removed the file while this one waited.
            let held = same_file::Handle::from_file(file.try_clone()?)?;
            if !is_locked || same_file::Handle::from_path(&path).is_ok_and(|named| named == held) {
                return Ok(UpdateLock { path, _file: file });
            }
        }
    }
}

impl Drop for UpdateLock {
    fn drop(&mut self) {
        _ = fs::remove_file(&self.path);
    }
}

/// Makes the file if need be. Windows locks no file that is open for appending alone.
pub fn open_lock_file(path: &Path) -> io::Result<File> {
    File::options()
        .create(true)
        .append(true)
        .read(true)
        .open(path)
}

/// Windows refuses a file for a moment while it is being removed, or while a virus scanner or
/// another reader has it open.
fn retry_while_in_use<T>(mut attempt: impl FnMut() -> io::Result<T>) -> io::Result<T> {
    const ERROR_ACCESS_DENIED: i32 = 5;
    const ERROR_SHARING_VIOLATION: i32 = 32;
    let start = Instant::now();
    loop {
        let result = attempt();
        let code = result.as_ref().err().and_then(io::Error::raw_os_error);
        let is_in_use = matches!(code, Some(ERROR_ACCESS_DENIED | ERROR_SHARING_VIOLATION));
        if !(cfg!(windows) && is_in_use) || start.elapsed() > MAX_WAIT_FOR_FILE {
            return result;
        }
        thread::sleep(Duration::from_millis(10));
    }
}

/// The file that a path leads to, which need not exist.
pub fn follow_links(path: &Path) -> io::Result<PathBuf> {
    let mut path = path.to_owned();
    for _ in 0..MAX_LINKS {
        match fs::read_link(&path) {
            Ok(target) => path = path.with_file_name("").join(target),
            Err(_) => return Ok(path),
        }
    }
    Err(io::Error::other("its links go round in a circle"))
}

/// Writes a file whole or not at all, with no lock. A device or a pipe is simply written to.
pub fn write(path: &Path, bytes: &[u8]) -> Result<()> {
    let written = match path.metadata().is_ok_and(|found| !found.is_file()) {
        true => fs::write(path, bytes),
        false => {
            follow_links(path).and_then(|target| replace(&target, |file| file.write_all(bytes)))
        }
    };
    Ok(written.map_err(|error| Diagnostic::cannot_write(path, error))?)
}

fn is_writable_file(found: &fs::Metadata) -> bool {
    found.is_file() && !found.permissions().readonly()
}

/// Lets `fill` write a new file, which takes the old one's place, owner and mode once it is complete.
fn replace(target: &Path, fill: impl FnOnce(&mut File) -> io::Result<()>) -> io::Result<()> {
    if target.metadata().is_ok_and(|old| !is_writable_file(&old)) {
        return Err(io::Error::other("it is read-only, or not a plain file"));
    }
    // To end now would leave the unfinished file behind.
    let _deferral = Deferral::begin();
    let folder = std::path::absolute(target)?.with_file_name("");
    // Made by us, since tempfile's own would be private, or keep the mark of a temporary file.
    let mut new = tempfile::Builder::new().make_in(&folder, |path| File::create_new(path))?;
    #[cfg(unix)]
    if let Ok(old) = target.metadata() {
        use std::os::unix::fs::{MetadataExt, fchown};
        // Only root can give a file away, and some file systems have no modes.
        _ = fchown(new.as_file(), Some(old.uid()), Some(old.gid()));
        _ = new.as_file().set_permissions(old.permissions());
    }
    fill(new.as_file_mut())?;
    new.as_file().sync_all()?;
    let new = new.into_temp_path();
    retry_while_in_use(|| fs::rename(&new, target))?;
    // So that the new name outlasts a power cut. Windows opens no folder as a file.
    _ = File::open(folder).and_then(|folder| folder.sync_all());
    Ok(())
}
