//! What minifb does not tell on Windows.

use minifb::{Key, MouseMode, Window};
use winsafe::co::{GDC, PM, SM, VK, WM};
use winsafe::prelude::Handle;
use winsafe::{GetKeyState, GetSystemMetrics, HWND, MSG, PeekMessage, SetProcessDPIAware};

use super::event::Point;
use super::key_reports::{KeyReports, Modifiers};
use super::size::{Screen, Size};

/// What minifb makes of a notch.
pub const WHEEL_NOTCH: f32 = 12.0;

/// The dots to an inch of a screen at 100%.
const PLAIN_DPI: i32 = 96;

/// The main screen. From here on sizes are in its own pixels.
pub fn screen() -> Screen {
    // Otherwise Windows enlarges the finished picture, which blurs it.
    _ = SetProcessDPIAware();
    let device = HWND::NULL.GetDC();
    let dpi = device.map_or(PLAIN_DPI, |it| it.GetDeviceCaps(GDC::LOGPIXELSX));
    Screen {
        room: room(),
        zoom: f64::from(dpi) / f64::from(PLAIN_DPI),
    }
}

/// The inside of a window that fills the main screen.
fn room() -> Size {
    let sides = [SM::CXFULLSCREEN, SM::CYFULLSCREEN];
    sides.map(|side| GetSystemMetrics(side) as usize).into()
}

/// Centres a window that lies past the edge. Windows puts each new one further down and right.
pub fn prepare(window: &mut Window) {
    let (room, size) = (room(), window.get_size());
    let margin = |room: usize, side| (room.saturating_sub(side) / 2) as isize;
    let (centred, (left, top)) = (
        (margin(room.0, size.0), margin(room.1, size.1)),
        window.get_position(),
    );
    if left > 2 * centred.0 || top > 2 * centred.1 {
        window.set_position(centred.0, centred.1);
    }
}

pub fn pixel_size(window: &Window) -> Size {
    window.get_size()
}

/// None if it is outside the picture.
pub fn pointer(window: &Window) -> Option<Point> {
    let (x, y) = window.get_mouse_pos(MouseMode::Discard)?;
    Some((x as usize, y as usize))
}

/// Only macOS has anything to clean up.
pub fn with_cleanup<T>(f: impl FnOnce() -> T) -> T {
    f()
}

pub fn report_key(reports: &mut KeyReports, key: Key) {
    reports.windows_key(key, modifiers());
}

pub fn report_char(reports: &mut KeyReports, sign: char) {
    reports.windows_char(sign, modifiers());
}

/// As they were at the message that is being handled. minifb never reports Alt.
fn modifiers() -> Modifiers {
    let is_down = |key| GetKeyState(key).0;
    Modifiers {
        shift: is_down(VK::SHIFT),
        ctrl: is_down(VK::CONTROL),
        alt: is_down(VK::MENU),
    }
}

pub fn is_press_waiting() -> bool {
    let press = WM::LBUTTONDOWN.raw();
    PeekMessage(&mut MSG::default(), None, press, press, PM::NOREMOVE)
}
