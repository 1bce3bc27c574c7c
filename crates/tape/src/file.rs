//! What is saved on a tape.

use crate::format::{END, MAX_BODY_BYTES, RESERVE_BYTES};
use crate::{Cell, Error, Name};

/// One named recording.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct File {
    /// The name that `CLOAD` searches for.
    pub name: Name,
    /// What was saved.
    pub content: Content,
}

/// What a file holds.
///
/// The tape marks programs and reserve memory alike, so the reader goes by their shape. One key
/// that fills 47 of the 48 reserve steps can be a well-formed line too, and is then read as a
/// program; [`Content::body`] gives the bytes either way.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Content {
    /// Program memory, without the closing `F0`.
    Program(Vec<u8>),
    /// Reserve memory. It is filled to 48 bytes with `00` when written, and read as 48.
    Reserve(Vec<u8>),
    /// Variables, from `PRINT#`.
    Data(Vec<Cell>),
}

impl Content {
    /// The bytes on tape, without the sums and the closing `F0`.
    pub fn body(&self) -> Vec<u8> {
        match self {
            Self::Program(bytes) => bytes.clone(),
            Self::Reserve(bytes) => {
                let mut body = bytes.clone();
                body.resize(bytes.len().max(RESERVE_BYTES), 0);
                body
            }
            Self::Data(cells) => cells.iter().flat_map(|cell| cell.to_bytes()).collect(),
        }
    }

    /// Refuses what could be written but not loaded again.
    pub(crate) fn check(&self) -> Result<(), Error> {
        let body = self.body();
        let limit = match self {
            Self::Reserve(_) => RESERVE_BYTES,
            _ => MAX_BODY_BYTES,
        };
        if body.len() > limit {
            return Err(Error::TooLarge {
                bytes: body.len(),
                limit,
            });
        }
        match body.iter().position(|&byte| byte == END) {
            Some(offset) if !matches!(self, Self::Data(_)) => Err(Error::EndByteInBody { offset }),
            _ => Ok(()),
        }
    }
}
