//! What the SHARP PC-1211's ROM held, written anew as readable data.
//!
//! The ROM has never been dumped, so nothing here is copied from it.
//!
//! ```
//! use pc1211_roms::models::PC1210;
//!
//! assert_eq!(PC1210.steps, 400);
//! ```

pub mod cards;
pub mod font;
pub mod models;
pub mod tokens;
