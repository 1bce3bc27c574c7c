//! The SHARP PC-1211's keys, their shifted signs, and key scripts.
//!
//! SHFT is a key like any other, so a shifted character is two presses.
//!
//! ```
//! use pc1211_keypad::{Key, Step, Stroke, parse_script};
//!
//! let dollar = Stroke::for_char('$').unwrap();
//! assert!(dollar.keys().eq([Key::Shift, Key::R]));
//!
//! let steps = parse_script("a{Enter}{SHOW}")?;
//! assert_eq!(steps, [Step::Press(Key::A), Step::Press(Key::Enter), Step::Show]);
//! # Ok::<(), pc1211_keypad::ScriptError>(())
//! ```

mod key;
mod place;
mod script;
mod stroke;

pub use key::Key;
#[doc(hidden)]
pub use place::{Block, Place};
pub use script::{MAX_SCRIPT_BYTES, ScriptError, Step, parse_script};
pub use stroke::Stroke;
