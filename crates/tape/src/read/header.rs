//! The kind and the name that open a file.

use super::reading::{Reading, guess};
use crate::Name;
use crate::format::{DATA_KIND, PROGRAM_KIND, add_to_sum};
use crate::name::TEXT_MARK;
use crate::signal::Frame;

/// The kind, the name's 8 bytes, and their sum.
pub const HEADER_FRAMES: usize = 20;

pub struct Header {
    pub kind: u8,
    pub name: Name,
}

impl Header {
    /// The header that `burst` is, if it is one and is intact.
    pub fn read(burst: &[Frame]) -> Option<Self> {
        // Hiss can add a frame to any burst.
        if !(HEADER_FRAMES..=HEADER_FRAMES + 1).contains(&burst.len()) {
            return None;
        }
        let (kind, name) = burst[..HEADER_FRAMES].split_at(2);
        let adds_up = |name: &[u8]| name[7] == TEXT_MARK && add_to_sum(0, &name[..8]) == name[8];
        let name = Name::from_tape(&Reading::of(name, adds_up).sure()?);
        let ours = Reading::of(kind, |kind| is_ours(kind[0])).sure();
        let kind = ours.or_else(|| Reading::of(kind, |_| true).sure())?[0];
        Some(Self { kind, name })
    }

    /// The best guess at a damaged header, if `burst` at least starts like one.
    pub fn guess(burst: &[Frame]) -> Option<Self> {
        let bytes = guess(burst);
        let (&kind, name) = bytes.split_first().filter(|(kind, _)| is_ours(**kind))?;
        Some(Self {
            kind,
            name: name.get(..7).map(Name::from_tape).unwrap_or_default(),
        })
    }
}

pub fn is_ours(kind: u8) -> bool {
    matches!(kind, PROGRAM_KIND | DATA_KIND)
}

/// The kind byte of a later machine, if `burst` starts with such a machine's header. There the body
/// follows with no gap. One of the name's mark and its sum may be damaged.
pub fn later_kind(burst: &[Frame]) -> Option<u8> {
    let bytes = guess(burst.get(..HEADER_FRAMES)?);
    let (kind, name, sum) = (bytes[0], &bytes[1..9], bytes[9]);
    let is_name = name[7] == TEXT_MARK || add_to_sum(0, name) == sum;
    (is_name && later_machine(kind).is_some()).then_some(kind)
}

/// The later machines that share the tones and start their files with `kind`. No PC-1211 token has
/// these values. A PC-1245 or PC-1251 program has `20`; the others are assumed.
pub fn later_machine(kind: u8) -> Option<&'static str> {
    match kind {
        0x20..=0x27 => Some("PC-1245, PC-1251 or a relative"),
        0x70..=0x77 => Some("PC-1261, PC-1350, PC-1401 or a relative"),
        _ => None,
    }
}
