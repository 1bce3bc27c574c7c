//! The SHARP PC-1211's 24-character display, as dots and pixels.
