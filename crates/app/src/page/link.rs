//! A listing in the fragment of a URL: `#p=`, then its zlib stream in URL-safe base64.

use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};
use pc1211_basic::Model;

use crate::diagnostic::{Diagnostic, Result};
use crate::document::Document;
use crate::files::kept::file_name;

/// What the fragment of a link starts with.
pub const LINK_PREFIX: &str = "#p=";

/// A full PC-1211 takes about 2,000.
const MAX_CHARACTERS: usize = 64_000;
const MAX_LISTING_BYTES: usize = 1 << 20;

/// In version 2, starts a first row that goes on with the model, its steps and the program's name.
/// To version 1 it is a comment.
const HEADER: &str = "' pc1211 link 2: ";

pub fn encode(document: &Document, name: &str) -> Result<String> {
    let Model {
        name: model, steps, ..
    } = document.model();
    let listing = format!(
        "{HEADER}{model} {steps} {}\n{}",
        file_name(name),
        document.text()
    );
    let mut packed = compress_to_vec_zlib(listing.as_bytes(), 9);
    // Forums take a last `-` or `_` for punctuation. With a spare zero the link ends in `A`.
    packed.push(0);
    let code = BASE64_URL_SAFE_NO_PAD.encode(packed);
    if code.len() > MAX_CHARACTERS || listing.len() > MAX_LISTING_BYTES {
        let error = Diagnostic::error(format!("the program is too large for a link: {}", limits()));
        return Err(error.help("download its listing").into());
    }
    Ok(format!("{LINK_PREFIX}{code}"))
}

/// The listing's bytes. Punctuation that was copied with the link is passed over.
pub fn decode(fragment: &str) -> Result<Vec<u8>> {
    let too_large = || Diagnostic::error(format!("the link is too large: {}", limits()));
    let damaged = || {
        Diagnostic::error("the link is cut short or damaged, so nothing is opened")
            .help("copy the whole of it, or ask for it again")
    };
    let rest = fragment.strip_prefix(LINK_PREFIX).ok_or_else(damaged)?;
    let is_foreign = |it: char| !it.is_ascii_alphanumeric() && !"-_".contains(it);
    let code = rest.split(is_foreign).next().unwrap_or_default();
    if code.len() > MAX_CHARACTERS {
        return Err(too_large().into());
    }
    let packed = BASE64_URL_SAFE_NO_PAD.decode(code).map_err(|_| damaged())?;
    decompress_to_vec_zlib_with_limit(&packed, MAX_LISTING_BYTES).map_err(|error| {
        Box::new(match error.status {
            TINFLStatus::HasMoreOutput => too_large(),
            _ => damaged(),
        })
    })
}

/// The document in a link's bytes, just as its sender had it. None for a plain listing.
pub fn document(bytes: &[u8]) -> Option<Document> {
    let (header, text) = str::from_utf8(bytes).ok()?.split_once('\n')?;
    let mut fields = header.strip_prefix(HEADER)?.splitn(3, ' ');
    let model = Model::named(fields.next()?)?.with_steps(fields.next()?.parse().ok()?)?;
    let mut document = Document::empty(model).with_text(text.to_owned());
    document.name = fields.next().map(file_name);
    Some(document)
}

fn limits() -> String {
    let size = MAX_LISTING_BYTES >> 20;
    format!("the limits are {MAX_CHARACTERS} characters, and {size} MiB of listing")
}
