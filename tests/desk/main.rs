//! The window and the terminal, driven as a person would.
