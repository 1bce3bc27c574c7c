//! The pocket computer's case, keys and paper strip, drawn to pixels.
//!
//! There is no window, clock or file here. The caller describes a [`Scene`], a [`Face`] draws it,
//! and [`Face::hit`] says what a click landed on.
//!
//! ```
//! use std::time::Duration;
//!
//! use pc1211_face::{Face, Hit, Ink, Paper, Parts, Roll, Scene};
//! use pc1211_keypad::Key;
//! use pc1211_lcd::{Blink, Screen};
//!
//! let parts = Parts::Window(Roll::Narrow);
//! let (width, height) = parts.natural_size();
//! let mut face = Face::new(width, height, parts);
//!
//! let mut scene = Scene::default();
//! scene.dots = Screen::from_text("HELLO").dots(Blink::On);
//! scene.paper = Paper::new(Ink::Display.rows("HELLO"), 0, 0);
//! scene.pressed.push(Key::Enter);
//! if face.draw(&scene, Duration::from_millis(16)).changed {
//!     assert_eq!(face.pixels().len(), width * height); // Show them.
//! }
//!
//! let (x, y) = face.key_area(Key::Mode).center();
//! assert_eq!(face.hit(x, y), Some(Hit::Key(Key::Mode)));
//! ```

mod face;
mod layout;
mod locate;
mod machine;
mod overlay;
mod paint;
mod panel;
mod paper;
mod scroll_bar;
mod status;
mod theme;

pub use face::{Drawn, Face, MAX_SIDE};
pub use layout::Parts;
pub use paint::Area;
pub use pc1211_view::{
    Choice, Content, Hit, Ink, Overlay, Paper, Picker, Roll, Room, Row, Scene, Status, Tab,
};
