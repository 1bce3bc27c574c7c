//! The SHARP PC-1211's 24-character display: what it shows, and the dots that show it.
//!
//! ```
//! use pc1211_lcd::{Annunciators, Blink, Cursor, Screen};
//!
//! let mut screen = Screen::from_text("N=");
//! screen.cursor = Some(Cursor::Underline(2));
//! screen.lit = Annunciators::DEG | Annunciators::RUN;
//! assert_eq!(screen.text().trim_end(), "N=");
//!
//! let dots = screen.dots(Blink::On);
//! assert!(dots.is_dark(2, 0, 6));
//! println!("{dots}");
//! ```

mod dots;
mod screen;

pub use dots::{CELL_PITCH, Dots};
pub use screen::{Annunciators, Blink, Cursor, Screen};

/// Characters across the display.
pub const COLUMNS: usize = 24;
