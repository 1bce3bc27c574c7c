//! What happens in the window, in the same terms on every system.

use crate::input::Input;

/// A pixel of the window.
pub type Point = (usize, usize);

#[derive(Clone, Debug, PartialEq)]
pub enum Event {
    Input(Input),
    Mouse(MouseEvent),
    /// Alt+F4, which minifb keeps Windows from acting on.
    #[cfg_attr(not(windows), allow(dead_code))]
    Close,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum MouseEvent {
    /// Of the left button.
    Press(Point),
    Release,
    /// The wheel has turned up by so many notches. A trackpad gives fractions.
    Wheel(Point, f32),
}
