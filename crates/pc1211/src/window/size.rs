//! The window's size, which lasts in the file `window` in the data folder as `WIDTH HEIGHT`.

use std::ops::RangeInclusive;
use std::path::PathBuf;

use pc1211_app::{Storage, files};
use pc1211_face::{Parts, Roll};

use crate::disk::{self, Disk};

pub type Size = (usize, usize);

/// A side outside this range is no size to open at. A minimised window's is 0 on Windows.
const SIDES: RangeInclusive<usize> = 160..=8192;
const MAX_FILE_BYTES: usize = 64;

/// The size to open at. A remembered one may be from a larger screen.
pub fn initial(scale: Option<f64>, screen: Size) -> Size {
    if scale.is_none()
        && let Some((width, height)) = remembered()
    {
        return (width.min(screen.0), height.min(screen.1));
    }
    let (width, height) = Parts::WithPanel(Roll::Narrow).natural_size();
    let scaled = |side: usize| (side as f64 * scale.unwrap_or(1.0)).round() as usize;
    (scaled(width), scaled(height))
}

pub fn is_reasonable((width, height): Size) -> bool {
    SIDES.contains(&width) && SIDES.contains(&height)
}

/// A size is not worth a complaint if it cannot be written.
pub fn remember((width, height): Size) {
    if let Some(path) = path() {
        _ = path.parent().map(std::fs::create_dir_all);
        _ = disk::write(&path, format!("{width} {height}\n").as_bytes());
    }
}

fn remembered() -> Option<Size> {
    let bytes = files::read(&Disk::Quiet, &path()?, MAX_FILE_BYTES).ok()?;
    let (width, height) = str::from_utf8(&bytes).ok()?.trim().split_once(' ')?;
    Some((width.parse().ok()?, height.parse().ok()?)).filter(|&size| is_reasonable(size))
}

/// None if something other than a plain file has the name, since a pipe could block for ever.
fn path() -> Option<PathBuf> {
    let path = Disk::Quiet.folders().data?.join("window");
    (path.is_file() || !path.exists()).then_some(path)
}
