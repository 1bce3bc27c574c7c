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

/// How much of a screen a window takes that had to shrink. The rest is for its frame.
const SHARE_OF_SMALL_SCREEN: f64 = 0.95;

#[derive(Clone, Copy)]
pub struct Screen {
    /// The largest window that fits.
    pub room: Size,
    /// How much larger the user wants all things to be. A remembered size is without it.
    pub zoom: f64,
}

/// The size to open at. Only a `scale` that the user has asked for may pass the screen's edge.
pub fn initial(scale: Option<f64>, Screen { room, zoom }: Screen) -> Size {
    let natural = Parts::WithPanel(Roll::Narrow).natural_size();
    if let Some(scale) = scale {
        return scaled(natural, scale * zoom);
    }
    if let Some((width, height)) = remembered().map(|size| scaled(size, zoom)) {
        return (width.min(room.0), height.min(room.1));
    }
    let largest = f64::min(
        room.0 as f64 / natural.0 as f64,
        room.1 as f64 / natural.1 as f64,
    );
    match zoom <= largest {
        true => scaled(natural, zoom),
        false => scaled(natural, largest * SHARE_OF_SMALL_SCREEN),
    }
}

fn scaled((width, height): Size, factor: f64) -> Size {
    let sides = [width, height].map(|side| (side as f64 * factor).round() as usize);
    sides.into()
}

pub fn is_reasonable((width, height): Size) -> bool {
    SIDES.contains(&width) && SIDES.contains(&height)
}

/// A size is not worth a complaint if it cannot be written.
pub fn remember(size: Size, screen: Screen) {
    let (width, height) = scaled(size, screen.zoom.recip());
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
