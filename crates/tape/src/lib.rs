//! The SHARP PC-1211's cassette format, to and from sound.
