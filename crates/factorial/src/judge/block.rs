//! One printed number, read as a block of digits.

/// Stands for each digit of a number that cannot be a block.
pub(super) const UNREADABLE: &str = "?";

/// Far beyond the machine's 99, and small enough that the zeros can be written out.
const MAX_EXPONENT: u32 = 1000;

#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) enum Block {
    /// A whole number, which has lost its leading zeros. Zero has no digits.
    Whole(String),
    /// The decimals of a number below 1, which has lost its trailing zeros.
    Fraction(String),
    /// Digits printed as text, which has lost nothing.
    Text(String),
    /// A negative number, or one with digits on both sides of its point.
    Invalid,
}

impl Block {
    pub fn from_value((mantissa, exponent): (i64, i32)) -> Self {
        if mantissa < 0 {
            Self::Invalid
        } else {
            Self::from_digits(&mantissa.to_string(), exponent)
        }
    }

    /// The number `digits` × 10^`exponent`.
    pub fn from_digits(digits: &str, exponent: i32) -> Self {
        let digits = digits.trim_start_matches('0');
        if digits.is_empty() {
            return Self::Whole(String::new());
        }
        if exponent.unsigned_abs() > MAX_EXPONENT {
            return Self::Invalid;
        }
        let significant = digits.trim_end_matches('0');
        let before_point = digits.len() as i64 + i64::from(exponent);
        let zeros = |count: i64| "0".repeat(count as usize);
        match before_point - significant.len() as i64 {
            trailing @ 0.. => Self::Whole(significant.to_owned() + &zeros(trailing)),
            _ if before_point <= 0 => Self::Fraction(zeros(-before_point) + significant),
            _ => Self::Invalid,
        }
    }

    /// The digits that the block has whatever its width.
    pub fn digits(&self) -> &str {
        match self {
            Self::Whole(digits) | Self::Fraction(digits) | Self::Text(digits) => digits,
            Self::Invalid => "",
        }
    }

    /// The narrowest width that holds it.
    pub fn min_width(&self) -> usize {
        self.digits().len()
    }

    fn at_width(&self, width: usize, is_top: bool) -> String {
        let fits = self.min_width() <= width;
        match self {
            Self::Text(digits) => digits.clone(),
            Self::Whole(digits) if fits || is_top => format!("{digits:0>width$}"),
            Self::Fraction(digits) if fits => format!("{digits:0<width$}"),
            _ => UNREADABLE.repeat(width),
        }
    }
}

/// The number that the blocks make at `width`, without leading zeros. Empty if there are none.
pub(super) fn join(blocks: &[Block], width: usize) -> String {
    let padded = blocks
        .iter()
        .enumerate()
        .map(|(index, block)| block.at_width(width, index == 0));
    let digits: String = padded.collect();
    match digits.trim_start_matches('0') {
        "" if !digits.is_empty() => "0".to_owned(),
        number => number.to_owned(),
    }
}
