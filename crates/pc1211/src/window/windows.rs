//! What minifb does not tell on Windows.

use minifb::Key;
use winsafe::co::{PM, SM, VK, WM};
use winsafe::{GetKeyState, GetSystemMetrics, MSG, PeekMessage};

use super::key_reports::{KeyReports, Modifiers};
use super::size::Size;

/// What minifb makes of a notch.
pub const WHEEL_NOTCH: f32 = 12.0;

/// The inside of a window that fills the main screen.
pub fn screen_size() -> Size {
    let sides = [SM::CXFULLSCREEN, SM::CYFULLSCREEN];
    sides.map(|side| GetSystemMetrics(side) as usize).into()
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
