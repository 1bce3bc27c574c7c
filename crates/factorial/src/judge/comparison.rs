//! The printed digits beside the true ones.

use super::STORED_DIGITS;

/// Two numbers in ASCII, without leading zeros.
#[derive(Debug, Clone)]
pub(super) struct Comparison {
    pub expected: String,
    pub printed: String,
}

/// How many digits two numbers share at the top, and how many at the bottom.
pub(super) fn shared_ends(a: &str, b: &str) -> (usize, usize) {
    let same = |(a, b): &(u8, u8)| a == b;
    let top = a.bytes().zip(b.bytes()).take_while(same).count();
    let bottom = a
        .bytes()
        .rev()
        .zip(b.bytes().rev())
        .take_while(same)
        .count();
    (top, bottom)
}

impl Comparison {
    pub fn new(expected: String, printed: String) -> Self {
        Self { expected, printed }
    }

    /// Both numbers, filled out with blanks to one length so that the ends that agree line up.
    pub fn aligned(&self) -> [String; 2] {
        let length = self.expected.len().max(self.printed.len());
        // Trailing zeros agree too easily to count.
        let zeros = self.expected.len() - self.expected.trim_end_matches('0').len();
        let (top, bottom) = shared_ends(&self.expected, &self.printed);
        [&self.expected, &self.printed].map(|digits| {
            let blanks = " ".repeat(length - digits.len());
            if bottom > top + zeros {
                blanks + digits
            } else {
                digits.clone() + &blanks
            }
        })
    }

    /// The index of the first column of [`Self::aligned`] that differs.
    pub fn first_difference(&self) -> Option<usize> {
        let [expected, printed] = self.aligned();
        expected
            .bytes()
            .zip(printed.bytes())
            .position(|(a, b)| a != b)
    }

    /// Whether rounding each of `products` to the machine's digits can explain the difference.
    pub fn is_within_drift(&self, products: u64) -> bool {
        /// Enough digits to measure the drift, and few enough for a `u128`.
        const MEASURED: usize = 18;
        let dropped = self.expected.len().saturating_sub(MEASURED);
        let top = |digits: &str| {
            digits[..digits.len().checked_sub(dropped)?]
                .parse::<u128>()
                .ok()
        };
        let (Some(expected), Some(printed)) = (top(&self.expected), top(&self.printed)) else {
            return false;
        };
        // One rounding is off by at most half a unit in the last place of 1.000000000.
        let drift = expected * u128::from(products) / (2 * 10_u128.pow(STORED_DIGITS as u32 - 1));
        self.expected.len() > STORED_DIGITS && expected.abs_diff(printed) <= drift
    }
}
