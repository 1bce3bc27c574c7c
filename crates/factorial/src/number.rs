//! A finished result, and its digits.

use std::ops::Deref;
use std::{fmt, io};

/// How many limbs are turned into digits for one write.
const CHUNK: usize = 1 << 15;

/// Every digit of a factorial.
pub struct Factorial {
    /// Groups of `width` digits, lowest first. The last is not zero.
    pub(crate) limbs: Box<dyn Deref<Target = [u32]> + Send + Sync>,
    pub(crate) width: usize,
    /// Zeros that follow the lowest limb.
    pub(crate) zeros: usize,
}

impl Factorial {
    /// The number of decimal digits.
    pub fn digit_count(&self) -> usize {
        let (top, rest) = self.split_top();
        top.to_string().len() + rest.len() * self.width + self.zeros
    }

    /// Writes all the digits and no newline, in chunks large enough to need no buffer.
    ///
    /// # Errors
    ///
    /// Any error from `out`.
    pub fn write_to(&self, mut out: impl io::Write) -> io::Result<()> {
        self.for_each_chunk(|digits| out.write_all(digits))
    }

    fn split_top(&self) -> (u32, &[u32]) {
        self.limbs
            .split_last()
            .map_or((0, &[]), |(&top, rest)| (top, rest))
    }

    /// Hands the digits to `sink` in ASCII, from the top.
    fn for_each_chunk<E>(&self, mut sink: impl FnMut(&[u8]) -> Result<(), E>) -> Result<(), E> {
        let (top, rest) = self.split_top();
        let mut text = top.to_string().into_bytes();
        for limbs in rest.rchunks(CHUNK) {
            append_limbs(&mut text, limbs, self.width);
            if limbs.len() == CHUNK {
                sink(&text)?;
                text.clear();
            }
        }
        let mut zeros = self.zeros;
        loop {
            let run = zeros.min(CHUNK * self.width);
            text.resize(text.len() + run, b'0');
            sink(&text)?;
            text.clear();
            zeros -= run;
            if zeros == 0 {
                return Ok(());
            }
        }
    }
}

/// Appends `width` digits, at most eight, for each limb from the last to the first.
fn append_limbs(text: &mut Vec<u8>, limbs: &[u32], width: usize) {
    let start = text.len();
    let end = start + limbs.len() * width;
    // Eight bytes are stored at a time, and the next limb overwrites the spare ones.
    text.resize(end + 8, 0);
    for (index, &limb) in limbs.iter().rev().enumerate() {
        let digits = eight_digits(limb) >> (8 * (8 - width));
        text[start + index * width..][..8].copy_from_slice(&digits.to_le_bytes());
    }
    text.truncate(end);
}

/// Eight ASCII digits, the first in the lowest byte.
fn eight_digits(limb: u32) -> u64 {
    static TABLE: [u32; 10_000] = {
        let mut table = [0; 10_000];
        let mut n = 0;
        while n < table.len() {
            table[n] = four_digits(n as u32);
            n += 1;
        }
        table
    };
    // The table's 40 kB are too many for a web page.
    let half = |n: u32| match cfg!(target_family = "wasm") {
        true => u64::from(four_digits(n)),
        false => u64::from(TABLE[n as usize]),
    };
    half(limb / 10_000) | half(limb % 10_000) << 32
}

const fn four_digits(n: u32) -> u32 {
    let digits = [
        (n / 1000) as u8,
        (n / 100 % 10) as u8,
        (n / 10 % 10) as u8,
        (n % 10) as u8,
    ];
    u32::from_le_bytes(digits) | u32::from_le_bytes(*b"0000")
}

impl fmt::Display for Factorial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.for_each_chunk(|digits| f.write_str(str::from_utf8(digits).map_err(|_| fmt::Error)?))
    }
}

impl fmt::Debug for Factorial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Factorial")
            .field("digit_count", &self.digit_count())
            .finish_non_exhaustive()
    }
}
