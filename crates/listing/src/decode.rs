//! Bytes to text.

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::{Error, MAX_BYTES};

pub(crate) fn check_size(bytes: usize) -> Result<(), Error> {
    if bytes <= MAX_BYTES {
        return Ok(());
    }
    let limit = MAX_BYTES >> 20;
    Err(
        Error::new(format!("the text is larger than the limit of {limit} MiB"))
            .help("put the listing in a file of its own"),
    )
}

/// The text of a file, in whichever encoding it was saved. An empty or binary file is refused.
pub fn decode(bytes: &[u8]) -> Result<String, Error> {
    check_size(bytes.len())?;
    if bytes.starts_with(b"\xff\xfe\0\0") || bytes.starts_with(b"\0\0\xfe\xff") {
        return Err(Error::new("the file is in UTF-32").help("save it as UTF-8"));
    }
    // A byte-order mark overrules the guess.
    let (text, ..) = guess_encoding(bytes).decode(bytes);
    // Old systems pad a file's last block.
    let text = text.trim_end_matches(['\0', '\x1a']);
    if is_binary(text) {
        Err(Error::new("the file is binary, not the text of a listing")
            .help("save the listing as plain text"))
    } else if text.trim().is_empty() {
        Err(Error::new("the file is empty"))
    } else {
        Ok(text.to_owned())
    }
}

/// Listings are mostly ASCII, so in UTF-16 every other byte is zero.
fn guess_encoding(bytes: &[u8]) -> &'static Encoding {
    let mostly = |ascii: usize| {
        let units = bytes.chunks_exact(2);
        4 * units
            .filter(|unit| unit[ascii] != 0 && unit[1 - ascii] == 0)
            .count()
            > bytes.len()
    };
    if mostly(0) {
        UTF_16LE
    } else if mostly(1) {
        UTF_16BE
    } else if str::from_utf8(bytes).is_ok() {
        encoding_rs::UTF_8
    } else {
        WINDOWS_1252
    }
}

fn is_binary(text: &str) -> bool {
    let odd = |character: &char| character.is_control() && !character.is_whitespace();
    let odd = text.chars().filter(odd).count();
    text.contains('\0') || odd > 8 + text.len() / 32
}
