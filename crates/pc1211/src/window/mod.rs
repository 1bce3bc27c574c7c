//! The app in a window. minifb opens it and shows its pixels; input comes by way of `Events`.

#[cfg(any(windows, target_os = "macos"))]
mod callbacks;
mod clipboard;
mod event;
#[cfg(any(windows, target_os = "macos", test))]
mod key_reports;
#[cfg(target_os = "macos")]
mod macos;
mod mouse;
mod picture;
mod size;
#[cfg(windows)]
mod windows;
#[cfg(all(unix, not(target_os = "macos")))]
mod x11;

use std::thread;

use minifb::{ScaleMode, WindowOptions};

use crate::failure::{Failure, Result};
use crate::frame_loop::FrameLoop;
use crate::input::Input;
#[cfg(any(windows, target_os = "macos"))]
use callbacks::{Events, open, pixel_size};
pub use clipboard::SystemClipboard;
use event::Event;
use mouse::Mouse;
use picture::Picture;
use size::Screen;
#[cfg(all(unix, not(target_os = "macos")))]
use x11::{Events, open, pixel_size};

const TITLE: &str = "PC-1211 Pocket Computer";

/// On macOS minifb measures in points, so a picture with a Retina screen's pixels must be fitted.
const SCALE_MODE: ScaleMode = match cfg!(target_os = "macos") {
    true => ScaleMode::Stretch,
    false => ScaleMode::Center,
};

pub struct Window {
    window: minifb::Window,
    events: Events,
    screen: Screen,
}

impl Window {
    /// The window, or why there can be none. Call it first of all: on X11 it may start the command
    /// again.
    pub fn open(scale: Option<f64>) -> std::result::Result<Window, String> {
        let options = WindowOptions {
            resize: true,
            scale_mode: SCALE_MODE,
            ..WindowOptions::default()
        };
        let (mut window, events, screen) = open(|screen| {
            let (width, height) = size::initial(scale, screen);
            let opened = minifb::Window::new(TITLE, width, height, options);
            opened.map_err(|error| match error {
                minifb::Error::WindowCreate(reason) => reason,
                other => other.to_string(),
            })
        })?;
        window.set_target_fps(0);
        window.set_background_color(0x24, 0x27, 0x2c);
        Ok(Window {
            window,
            events,
            screen,
        })
    }

    pub fn show(self, frames: &mut FrameLoop) -> Result<()> {
        let (mut window, mut events) = (self.window, self.events);
        let mut picture = Picture::new(pixel_size(&window), &mut frames.app);
        let (mut mouse, mut clipboard) = (Mouse::default(), SystemClipboard::default());
        let first_size = window.get_size();
        let mut last_size = first_size;

        let mut is_open = true;
        while is_open {
            thread::sleep(frames.rest());
            // The last frame still takes what was typed before the end came.
            is_open = !frames.is_ending();
            events.collect_during(&mut window, minifb::Window::update);
            is_open &= window.is_open();
            let inputs = events.take().into_iter().filter_map(|event| match event {
                Event::Input(input) => Some(input),
                Event::Mouse(event) => mouse.command(event, &picture.face).map(Input::Command),
                Event::Close => {
                    is_open = false;
                    None
                }
            });
            let elapsed = frames.frame(inputs, &mut clipboard);

            let size = window.get_size();
            if size::is_reasonable(size) {
                last_size = size;
            }
            let pixels = pixel_size(&window);
            let is_visible = is_open && pixels.0 > 0 && pixels.1 > 0;
            if is_visible && picture.update(pixels, &mut frames.app, mouse.held_key(), elapsed) {
                let ((width, height), pixels) = (picture.face.size(), picture.face.pixels());
                events
                    .collect_during(&mut window, |it| {
                        it.update_with_buffer(pixels, width, height)
                    })
                    .map_err(|error| Failure::new(format!("cannot draw the window: {error}")))?;
            }
        }
        if last_size != first_size {
            size::remember(last_size, self.screen);
        }
        Ok(())
    }
}
