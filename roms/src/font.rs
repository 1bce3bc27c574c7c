//! Dot fonts.
