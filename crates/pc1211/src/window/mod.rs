//! The app in a window.

mod clipboard;
#[cfg(all(unix, not(target_os = "macos")))]
mod dead_keys;
mod keyboard;
mod mouse;
mod picture;

use std::thread;

use minifb::{ScaleMode, Window, WindowOptions};
use pc1211_app::Command;
use pc1211_face::{Parts, Roll};

use crate::failure::{Failure, Result};
use crate::frame_loop::FrameLoop;
use clipboard::SystemClipboard;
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
    let _rules = dead_keys::reexec_with_compose_rules();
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

pub fn show(mut window: Window, frames: &mut FrameLoop) -> Result<()> {
    let mut keyboard = Keyboard::of(&mut window);
    let mut mouse = Mouse::default();
    let mut picture = Picture::new(&window, &mut frames.app);
    let mut clipboard = SystemClipboard::default();

    while window.is_open() && !frames.is_ending() {
        thread::sleep(frames.rest());
        window.update();
        mouse.watch(&mut window, &picture.face);
        let keys = keyboard.take(&mut window).into_iter().map(Command::Key);
        let elapsed = frames.frame(keys.chain(mouse.take()), &mut clipboard);
        if picture.update(&window, &mut frames.app, mouse.held_key(), elapsed) {
            let (width, height) = picture.face.size();
            let shown = window.update_with_buffer(picture.face.pixels(), width, height);
            shown.map_err(|error| Failure::new(format!("cannot draw the window: {error}")))?;
            // Showing the pixels also reads events.
            mouse.watch(&mut window, &picture.face);
        }
    }
    frames.frame(
        keyboard.take(&mut window).into_iter().map(Command::Key),
        &mut clipboard,
    );
    Ok(())
}
