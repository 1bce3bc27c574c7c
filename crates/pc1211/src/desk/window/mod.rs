//! The desk in a window.

#[cfg(all(unix, not(target_os = "macos")))]
mod dead_keys;
mod keyboard;
mod mouse;
mod picture;

use std::thread;

use arboard::Clipboard;
use minifb::{ScaleMode, Window, WindowOptions};
use pc1211_face::{Parts, Roll};

use super::controls::Errand;
use super::host_keys::HostKey;
use super::live::Live;
use crate::failure::{Failure, Result};
use keyboard::Keyboard;
use mouse::Mouse;
use picture::Picture;

/// The window, or why there can be none. Call it first of all: see `dead_keys`.
pub fn open(scale: f64) -> std::result::Result<Window, String> {
    let (width, height) = Parts::Window(Roll::Narrow).natural_size();
    let [width, height] = [width, height].map(|side| (side as f64 * scale).round() as usize);
    let options = WindowOptions {
        resize: true,
        scale_mode: ScaleMode::Center,
        ..WindowOptions::default()
    };
    #[cfg(all(unix, not(target_os = "macos")))]
    let _rules = dead_keys::revive();
    let mut window = Window::new("PC-1211 Pocket Computer", width, height, options).map_err(
        |error| match error {
            minifb::Error::WindowCreate(reason) => reason,
            other => other.to_string(),
        },
    )?;
    window.set_target_fps(0);
    window.set_background_color(0x24, 0x27, 0x2c);
    Ok(window)
}

pub fn show(mut window: Window, live: &mut Live) -> Result<()> {
    let mut keyboard = Keyboard::of(&mut window);
    let mut mouse = Mouse::default();
    let mut picture = Picture::new(&window, &live.desk);
    // On X11 copied text lasts only as long as this does.
    let mut clipboard = None;

    while window.is_open() && !live.is_ending() {
        thread::sleep(live.rest());
        window.update();
        mouse.watch(&mut window, &picture.face);
        let elapsed = live.frame(|live| {
            for key in keyboard.take(&mut window) {
                obey(key, live, &mut clipboard);
            }
            for key in mouse.deliver(&mut live.desk) {
                obey(key, live, &mut clipboard);
            }
        });
        if picture.update(&window, &mut live.desk, mouse.held_key(), elapsed) {
            let (width, height) = picture.face.size();
            let shown = window.update_with_buffer(picture.face.pixels(), width, height);
            shown.map_err(|error| Failure::new(format!("cannot draw the window: {error}")))?;
            // Showing the pixels also reads events.
            mouse.watch(&mut window, &picture.face);
        }
    }
    live.frame(|live| {
        for key in keyboard.take(&mut window) {
            obey(key, live, &mut clipboard);
        }
    });
    Ok(())
}

fn obey(key: HostKey, live: &mut Live, clipboard: &mut Option<Clipboard>) {
    let done = match live.desk.key(key) {
        None => return,
        Some(Errand::Quit) => return live.end(),
        Some(Errand::Copy(text)) => opened(clipboard).and_then(|it| it.set_text(text)),
        Some(Errand::Paste) => match opened(clipboard).and_then(Clipboard::get_text) {
            Err(arboard::Error::ContentNotAvailable) => Ok(String::new()),
            other => other,
        }
        .map(|text| live.desk.paste(text)),
    };
    if let Err(error) = done {
        live.desk
            .tell(format!("The clipboard cannot be used: {error}"));
    }
}

fn opened(slot: &mut Option<Clipboard>) -> std::result::Result<&mut Clipboard, arboard::Error> {
    let clipboard = slot.take().map_or_else(Clipboard::new, Ok)?;
    Ok(slot.insert(clipboard))
}
