//! One variable in a data file.

use crate::Name;

// Where the parts of a number lie among its 16 nibbles, each part from its lowest digit.
const GUARD_DIGITS: usize = 2;
const SIGN: usize = 12;
const EXPONENT: usize = 13;
const MINUS: u8 = 8;

/// The 8 bytes of one variable: a number or up to 7 characters. The default is the number 0.
///
/// ```
/// use pc1211_tape::Cell;
///
/// let cell = Cell::from_number(-25, -3).unwrap(); // -0.025
/// assert_eq!(cell.to_bytes(), [0, 0, 0, 0, 0, 0x52, 0x88, 0x99]);
/// assert_eq!(cell.number(), Some((-25, -3)));
/// assert_eq!(cell.text(), None);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Cell([u8; 8]);

impl Cell {
    /// The cell that these bytes are on tape.
    pub fn from_bytes(bytes: [u8; 8]) -> Self {
        Self(bytes)
    }

    /// The bytes as they are on tape.
    pub fn to_bytes(self) -> [u8; 8] {
        self.0
    }

    /// `mantissa` × 10^`power`, or `None` if that takes more than 10 significant digits or an
    /// exponent beyond ±99.
    pub fn from_number(mantissa: i64, power: i32) -> Option<Self> {
        let Some(top_place) = mantissa.unsigned_abs().checked_ilog10() else {
            return Some(Self::default());
        };
        let exponent = i64::from(power) + i64::from(top_place);
        let significant = without_trailing_zeros(mantissa, 0).0.unsigned_abs();
        let digits = significant * 10u64.pow(9u32.checked_sub(significant.ilog10())?);
        if exponent.abs() > 99 {
            return None;
        }
        let mut nibbles = [0; 16];
        spread(digits, &mut nibbles[GUARD_DIGITS..SIGN]);
        nibbles[SIGN] = if mantissa < 0 { MINUS } else { 0 };
        spread(exponent.rem_euclid(1000) as u64, &mut nibbles[EXPONENT..]);
        Some(Self(std::array::from_fn(|i| {
            nibbles[2 * i] << 4 | nibbles[2 * i + 1]
        })))
    }

    /// The number as (mantissa, power of ten), the mantissa with no trailing zeros and at most 10
    /// digits; 0 is `(0, 0)`. `None` for text, and for bytes that the machine never stores as a number.
    pub fn number(self) -> Option<(i64, i32)> {
        let nibbles = self.0.map(|byte| [byte >> 4, byte & 0xF]);
        let nibbles = nibbles.as_flattened();
        let digits = gather(&nibbles[GUARD_DIGITS..SIGN])?;
        // Bytes left over from a program can pass for digits, but seldom have this shape.
        let is_normalised = digits == 0 || nibbles[SIGN - 1] != 0;
        if !is_normalised || nibbles[..GUARD_DIGITS] != [0, 0] {
            return None;
        }
        let mantissa = match nibbles[SIGN] {
            0 => digits,
            MINUS => -digits,
            _ => return None,
        };
        let exponent = match gather(&nibbles[EXPONENT..])? as i32 {
            positive @ 0..=99 => positive,
            complement @ 901.. => complement - 1000,
            _ => return None,
        };
        Some(without_trailing_zeros(mantissa, exponent - 9))
    }

    /// Text of token bytes, of which the first 7 are kept.
    pub fn from_text(tokens: &[u8]) -> Self {
        Self(Name::new(tokens).to_tape())
    }

    /// The token bytes, if the cell holds text.
    pub fn text(self) -> Option<Vec<u8>> {
        let text = Name::from_tape(&self.0);
        (text.to_tape() == self.0).then(|| text.tokens().to_vec())
    }
}

fn without_trailing_zeros(mantissa: i64, power: i32) -> (i64, i32) {
    match mantissa {
        0 => (0, 0),
        _ if mantissa % 10 == 0 => without_trailing_zeros(mantissa / 10, power + 1),
        _ => (mantissa, power),
    }
}

fn spread(mut value: u64, digits: &mut [u8]) {
    for digit in digits {
        *digit = (value % 10) as u8;
        value /= 10;
    }
}

fn gather(digits: &[u8]) -> Option<i64> {
    let append = |value: i64, &digit: &u8| (digit < 10).then(|| value * 10 + i64::from(digit));
    digits.iter().rev().try_fold(0, append)
}
