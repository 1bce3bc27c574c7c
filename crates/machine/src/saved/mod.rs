//! Memory that lasts: the machine to bytes and back.
//!
//! A file is one header line, `pc1211 memory VERSION CRC32`, and then a JSON body.

mod v1;
mod v2;

use crate::Machine;

const MAGIC: &str = "pc1211 memory";
const VERSION: u32 = 2;

/// Why saved memory cannot be opened.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum RestoreError {
    /// It does not start as saved memory does.
    #[error("it is not saved pc1211 memory")]
    Foreign,
    /// A later release wrote it.
    #[error("it has format version {0}, and this release reads up to version {VERSION}")]
    Newer(u32),
    /// Its checksum or contents are wrong.
    #[error("it is damaged: {0}")]
    Damaged(String),
}

impl Machine {
    /// What survives power-off: model, program, variables, reserve keys, modes and mask, and any
    /// [`ProgramText`](crate::ProgramText). Equal memory gives equal bytes.
    pub fn save(&self) -> Vec<u8> {
        // Memory that version 1 can hold is written so, and then earlier releases open it too.
        let (version, body) = match self.program_text() {
            None => (1, serde_json::to_string(&v1::Saved::of(self))),
            Some(text) => (2, serde_json::to_string(&v2::Saved::of(self, text))),
        };
        let body = body.expect("plain data always serialises") + "\n";
        format!(
            "{MAGIC} {version} {:08x}\n{body}",
            crc32fast::hash(body.as_bytes())
        )
        .into_bytes()
    }

    /// Whether bytes start as saved memory does, be it whole or damaged.
    pub fn is_saved_memory(head: &[u8]) -> bool {
        head.starts_with(MAGIC.as_bytes())
    }

    /// A machine with the memory that [`Machine::save`] wrote, in this or any earlier release.
    pub fn restore(bytes: &[u8]) -> Result<Machine, RestoreError> {
        let header = bytes
            .split_inclusive(|&byte| byte == b'\n')
            .next()
            .unwrap_or_default();
        let body = &bytes[header.len()..];
        let fields = str::from_utf8(header)
            .ok()
            .and_then(|header| header.strip_prefix(MAGIC));
        let mut fields = fields.ok_or(RestoreError::Foreign)?.split_whitespace();
        let version = match fields.next().and_then(|version| version.parse().ok()) {
            Some(version @ 1..=VERSION) => version,
            Some(newer) if newer > VERSION => return Err(RestoreError::Newer(newer)),
            _ => return Err(damaged("it has no version")),
        };
        if fields
            .next()
            .and_then(|sum| u32::from_str_radix(sum, 16).ok())
            != Some(crc32fast::hash(body))
        {
            return Err(damaged("its checksum is wrong"));
        }
        match version {
            1 => (serde_json::from_slice::<v1::Saved>(body).map_err(damaged)?).into_machine(),
            _ => (serde_json::from_slice::<v2::Saved>(body).map_err(damaged)?).into_machine(),
        }
    }
}

fn damaged(reason: impl ToString) -> RestoreError {
    // A parser's message may quote the file.
    RestoreError::Damaged(reason.to_string().replace(char::is_control, " "))
}
