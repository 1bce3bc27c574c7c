//! Input on Windows and macOS: minifb's callbacks and mouse state, and the system for the rest.

use std::cell::RefCell;
use std::rc::Rc;

use minifb::{InputCallback, Key, MouseButton, Window};

use super::event::{Event, MouseEvent};
use super::key_reports::KeyReports;
#[cfg(target_os = "macos")]
use super::macos as system;
use super::size::Screen;
#[cfg(windows)]
use super::windows as system;
pub use system::pixel_size;

#[derive(Default)]
pub struct Events {
    keys: Rc<RefCell<KeyReports>>,
    is_button_down: bool,
    events: Vec<Event>,
}

/// Opens the window with `create`.
pub fn open(
    create: impl FnOnce(Screen) -> Result<Window, String>,
) -> Result<(Window, Events, Screen), String> {
    let screen = system::screen();
    let (mut window, events) = (create(screen)?, Events::default());
    window.set_input_callback(Box::new(Callback(events.keys.clone())));
    system::prepare(&mut window);
    Ok((window, events, screen))
}

impl Events {
    /// Wraps each call in which minifb reads the system's events.
    pub fn collect_during<T>(
        &mut self,
        window: &mut Window,
        f: impl FnOnce(&mut Window) -> T,
    ) -> T {
        // minifb gives the button as a level, in which a click shorter than a frame never shows.
        let was_press_waiting = system::is_press_waiting();
        let result = system::with_cleanup(|| f(window));
        self.events.extend(self.keys.borrow_mut().take());

        let is_down = window.get_mouse_down(MouseButton::Left);
        let was_down = std::mem::replace(&mut self.is_button_down, is_down);
        let is_pressed = was_press_waiting || is_down && !was_down;
        let is_released = !is_down && (was_down || is_pressed);
        let point = system::pointer(window);
        let wheel = point.zip(window.get_scroll_wheel());
        let mouse = [
            point.filter(|_| is_pressed).map(MouseEvent::Press),
            is_released.then_some(MouseEvent::Release),
            wheel.map(|(point, (_, up))| MouseEvent::Wheel(point, up / system::WHEEL_NOTCH)),
        ];
        self.events
            .extend(mouse.into_iter().flatten().map(Event::Mouse));
        result
    }

    /// What has happened since the last call.
    pub fn take(&mut self) -> Vec<Event> {
        std::mem::take(&mut self.events)
    }
}

/// Keys come by callback, since polling loses those that are down for less than a frame.
struct Callback(Rc<RefCell<KeyReports>>);

impl InputCallback for Callback {
    fn set_key_state(&mut self, key: Key, is_down: bool) {
        match is_down {
            true => system::report_key(&mut self.0.borrow_mut(), key),
            false => self.0.borrow_mut().key_up(),
        }
    }

    fn add_char(&mut self, code: u32) {
        if let Some(sign) = char::from_u32(code) {
            system::report_char(&mut self.0.borrow_mut(), sign);
        }
    }
}
