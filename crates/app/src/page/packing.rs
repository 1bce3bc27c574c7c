//! Files as text. A tape that the machine has made is so regular that it shrinks about a
//! hundredfold.

use std::io::{self, Cursor, Read, Seek, SeekFrom, Write};

use base64::prelude::{BASE64_STANDARD, Engine};
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::decompress_to_vec_with_limit;

use crate::files::storage::Extension;

/// Starts the text of a file that is not text. Its size and a colon follow, and then its bytes, in
/// pieces that are deflated apart and have commas between them.
const PACKED: &str = "deflate:";
/// How much of its start a file can change as it grows.
const HEAD_BYTES: usize = 4096;

pub fn pack(bytes: &[u8]) -> String {
    match str::from_utf8(bytes) {
        Ok(text) if !text.starts_with(PACKED) && !text.contains('\0') => text.to_owned(),
        _ => format!("{PACKED}{}:{}", bytes.len(), deflate(bytes)),
    }
}

pub fn unpack(text: &str) -> io::Result<Vec<u8>> {
    let Some((size, pieces)) = packed(text) else {
        return Ok(text.into());
    };
    let mut bytes = Vec::new();
    for piece in pieces.split(',') {
        bytes.append(&mut inflate(piece, size - bytes.len())?);
    }
    Ok(bytes)
}

/// The size of the file, in bytes.
pub fn size(text: &str) -> usize {
    packed(text).map_or(text.len(), |(size, _)| size)
}

/// The text once `write` has added to the file, if it has. Only the head is packed again.
pub fn extend(text: &str, write: Extension) -> io::Result<Option<String>> {
    let Some((size, pieces)) = packed(text) else {
        return Ok(None);
    };
    let (first, later) = pieces.split_once(',').unwrap_or((pieces, ""));
    let mut head = inflate(first, size)?;
    let rest_of_first = head.split_off(head.len().min(HEAD_BYTES));
    let head_length = head.len();
    let mut ends = Ends {
        gap_start: head_length as u64,
        gap_length: (size - head_length) as u64,
        bytes: Cursor::new(head),
    };
    if !write(&mut ends)? {
        return Ok(None);
    }
    let (head, tail) = ends.bytes.get_ref().split_at(head_length);
    let mut pieces = vec![deflate(head)];
    pieces.extend((!rest_of_first.is_empty()).then(|| deflate(&rest_of_first)));
    pieces.extend((!later.is_empty()).then(|| later.to_owned()));
    pieces.push(deflate(tail));
    Ok(Some(format!(
        "{PACKED}{}:{}",
        size + tail.len(),
        pieces.join(",")
    )))
}

fn packed(text: &str) -> Option<(usize, &str)> {
    let (size, pieces) = text.strip_prefix(PACKED)?.split_once(':')?;
    Some((size.parse().ok()?, pieces))
}

fn deflate(bytes: &[u8]) -> String {
    BASE64_STANDARD.encode(compress_to_vec(bytes, 6))
}

fn inflate(piece: &str, limit: usize) -> io::Result<Vec<u8>> {
    let deflated = BASE64_STANDARD.decode(piece).ok();
    let bytes = deflated.and_then(|it| decompress_to_vec_with_limit(&it, limit).ok());
    bytes.ok_or_else(|| io::Error::other("the browser's copy is damaged"))
}

/// A file's head and what is added at its end, without the bytes between.
struct Ends {
    bytes: Cursor<Vec<u8>>,
    gap_start: u64,
    gap_length: u64,
}

impl Read for Ends {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.bytes.read(buffer)
    }
}

impl Write for Ends {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.bytes.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Seek for Ends {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        let gap = self.gap_start..self.gap_start + self.gap_length;
        let place = self.bytes.seek(match to {
            SeekFrom::Start(at) if gap.contains(&at) => {
                return Err(io::ErrorKind::Unsupported.into());
            }
            SeekFrom::Start(at) if at >= gap.end => SeekFrom::Start(at - self.gap_length),
            other => other,
        })?;
        Ok(place
            + if place < gap.start {
                0
            } else {
                self.gap_length
            })
    }
}
