//! Bytes to text.

use super::detect;
use super::encoding::Encoding;
use super::source::SourceText;
use crate::note::Error;

/// The size of the largest text that is read.
pub const MAX_BYTES: usize = 4 << 20;

/// What old systems fill a file's last block with.
pub(crate) const PADDING: [char; 2] = ['\0', '\x1a'];

pub(crate) fn check_size(bytes: usize) -> Result<(), Error> {
    if bytes <= MAX_BYTES {
        return Ok(());
    }
    let limit = MAX_BYTES >> 20;
    let error = Error::new(format!("the text is larger than the limit of {limit} MiB"));
    Err(error.help("put the listing in a file of its own"))
}

/// The text of a file, in whichever encoding it was saved. An empty or binary file is refused.
pub fn decode(bytes: &[u8]) -> Result<String, Error> {
    decode_as(bytes, None)
}

/// [`decode`], in the given encoding if there is one. A byte-order mark overrules it.
pub fn decode_as(bytes: &[u8], encoding: Option<Encoding>) -> Result<String, Error> {
    source(bytes, encoding).map(|source| source.text)
}

pub(crate) fn source(bytes: &[u8], given: Option<Encoding>) -> Result<SourceText, Error> {
    check_size(bytes.len())?;
    let (known, bytes) = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => {
            return Err(Error::new("the file is in UTF-32").help("save it as UTF-8"));
        }
        [0xef, 0xbb, 0xbf, rest @ ..] => (Some(Encoding::Utf8), rest),
        [0xff, 0xfe, rest @ ..] => (Some(Encoding::Utf16Le), rest),
        [0xfe, 0xff, rest @ ..] => (Some(Encoding::Utf16Be), rest),
        _ => (given.or_else(|| detect::unicode(bytes)), bytes),
    };
    let encoding = known.unwrap_or_else(|| detect::likeliest(bytes));
    let mut text = encoding.decode(bytes);
    text.truncate(text.trim_end_matches(PADDING).len());
    if is_binary(&text) {
        Err(Error::new("the file is binary, not the text of a listing")
            .help("save the listing as plain text"))
    } else if text.trim().is_empty() {
        Err(Error::new("the file is empty"))
    } else if encoding == Encoding::ShiftJis && !cfg!(feature = "shift-jis") {
        let message = "the file's encoding is Shift-JIS, which this build does not read";
        Err(Error::new(message).help("save it as UTF-8"))
    } else {
        let mut source = SourceText::new(text);
        source.guessed_encoding = known.is_none().then_some(encoding);
        Ok(source)
    }
}

fn is_binary(text: &str) -> bool {
    let odd = |character: &char| character.is_control() && !character.is_whitespace();
    let odd = text.chars().filter(odd).count();
    text.contains('\0') || odd > 8 + text.len() / 32
}
