//! Input under X11, through a connection of our own.
//!
//! minifb gives the mouse button only as a level, which misses a short click, and gives a key with
//! neither its position nor its layout group.

mod keyboard;
mod keymap;

use std::error::Error;
use std::os::unix::process::CommandExt;
use std::process::Command;
use std::sync::mpsc::{self, Receiver, Sender};
use std::{env, thread};

use minifb::Window;
use x11rb::connection::Connection;
use x11rb::protocol::Event as XEvent;
use x11rb::protocol::xkb::ConnectionExt as _;
use x11rb::protocol::xproto::{
    ChangeWindowAttributesAux, ConnectionExt as _, CreateWindowAux, EventMask, WindowClass,
};
use x11rb::rust_connection::RustConnection;

use super::event::{Event, MouseEvent};
use super::size::{Screen, Size};
use keyboard::Keyboard;
use keymap::Keymap;

const LEFT_BUTTON: u8 = 1;
const WHEEL_UP: u8 = 4;
const WHEEL_DOWN: u8 = 5;

pub struct Events(Receiver<Event>);

impl Events {
    /// Events come on another thread, whatever minifb is doing.
    pub fn collect_during<T>(
        &mut self,
        window: &mut Window,
        f: impl FnOnce(&mut Window) -> T,
    ) -> T {
        f(window)
    }

    /// What has happened since the last call, in order.
    pub fn take(&mut self) -> Vec<Event> {
        self.0.try_iter().collect()
    }
}

pub fn pixel_size(window: &Window) -> Size {
    window.get_size()
}

/// Opens the window with `create`.
pub fn open(
    create: impl FnOnce(Screen) -> Result<Window, String>,
) -> Result<(Window, Events, Screen), String> {
    let display = env::var_os("DISPLAY").filter(|name| !name.is_empty());
    let display = display.ok_or("DISPLAY is not set")?;
    reexec_without_input_method();
    let refused = |error: &dyn Error| format!("display {}: {error}", display.display());
    let (connection, screen) = x11rb::connect(None).map_err(|error| refused(&error))?;
    let root = &connection.setup().roots[screen];
    let room = (root.width_in_pixels.into(), root.height_in_pixels.into());
    let screen = Screen { room, zoom: 1.0 };
    let window = create(screen).map_err(name_missing_library)?;
    listen(&connection, window.get_window_handle() as u32).map_err(|error| refused(&*error))?;
    let (sender, receiver) = mpsc::channel();
    thread::spawn(move || forward(&connection, &sender));
    Ok((window, Events(receiver), screen))
}

/// minifb opens no window if the input method that `XMODIFIERS` names is not running, and we need
/// none. A process cannot safely change its own environment, so the command starts itself again.
fn reexec_without_input_method() {
    const NONE: &str = "@im=none";
    if env::var_os("XMODIFIERS").is_some_and(|it| it != NONE)
        && let Ok(program) = env::current_exe()
    {
        // This returns only if it fails, and the window may then open all the same.
        _ = Command::new(program)
            .args(env::args_os().skip(1))
            .env("XMODIFIERS", NONE)
            .exec();
    }
}

fn name_missing_library(reason: String) -> String {
    match reason.split(':').next() {
        Some("failed to load Xlib") => "the library libX11 is not installed".to_owned(),
        Some("failed to load XCursor") => "the library libXcursor is not installed".to_owned(),
        _ => reason,
    }
}

fn listen(connection: &RustConnection, window: u32) -> Result<(), Box<dyn Error>> {
    connection.xkb_use_extension(1, 0)?.reply()?;
    let keys = ChangeWindowAttributesAux::new().event_mask(EventMask::KEY_PRESS);
    connection
        .change_window_attributes(window, &keys)?
        .check()?;

    // Only one connection can have a window's buttons, so an invisible child covers minifb's.
    let (cover, side) = (connection.generate_id()?, i16::MAX as u16);
    let buttons = EventMask::BUTTON_PRESS | EventMask::BUTTON_RELEASE;
    let buttons = CreateWindowAux::new().event_mask(buttons);
    let class = WindowClass::INPUT_ONLY;
    connection.create_window(0, cover, window, 0, 0, side, side, 0, class, 0, &buttons)?;
    Ok(connection.map_window(cover)?.check()?)
}

/// Runs until the display or the window's loop is gone.
fn forward(connection: &RustConnection, events: &Sender<Event>) -> Option<()> {
    let mut keyboard = Keyboard::default();
    loop {
        let event = match connection.wait_for_event().ok()? {
            // The map is asked for at each key, so it is never out of date.
            XEvent::KeyPress(key) => Keymap::fetch(connection)
                .and_then(|map| keyboard.press(&map, key.detail, key.state))
                .map(Event::Input),
            XEvent::ButtonPress(button) => {
                let point = [button.event_x, button.event_y].map(|it| it.max(0) as usize);
                let event = match button.detail {
                    LEFT_BUTTON => Some(MouseEvent::Press(point.into())),
                    WHEEL_UP => Some(MouseEvent::Wheel(point.into(), 1.0)),
                    WHEEL_DOWN => Some(MouseEvent::Wheel(point.into(), -1.0)),
                    _ => None,
                };
                event.map(Event::Mouse)
            }
            XEvent::ButtonRelease(button) if button.detail == LEFT_BUTTON => {
                Some(Event::Mouse(MouseEvent::Release))
            }
            _ => None,
        };
        if let Some(event) = event {
            events.send(event).ok()?;
        }
    }
}
