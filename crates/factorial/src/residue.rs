//! The check of every result: N! modulo a large prime, by code that the methods do not share.

use crate::Factorial;

/// A wrong result passes by chance about once in this many times.
const PRIME: u64 = (1 << 61) - 1;

/// Whether `result` is well formed and equals N! modulo the prime.
pub(crate) fn agrees(n: u64, result: &Factorial) -> bool {
    let base = 10_u32.pow(result.width as u32);
    let largest = result
        .limbs
        .iter()
        .fold(0, |largest, &limb| limb.max(largest));
    let scale = power(10, result.zeros);
    largest < base
        && result.limbs.last().is_some_and(|&top| top != 0)
        && multiply(of_limbs(&result.limbs, base), scale) == of_factorial(n)
}

fn of_factorial(n: u64) -> u64 {
    // Four products run side by side, and each takes two factors at a time.
    let mut products = [1; 4];
    for first in (0..n / 8).map(|eighth| 8 * eighth + 1) {
        for (product, factor) in products.iter_mut().zip((first..).step_by(2)) {
            *product = multiply(*product, factor * (factor + 1));
        }
    }
    products
        .into_iter()
        .chain(n / 8 * 8 + 1..=n)
        .fold(1, multiply)
}

fn of_limbs(limbs: &[u32], base: u32) -> u64 {
    const RUN: usize = 64;
    let weights: [u64; RUN + 1] = std::array::from_fn(|place| power(base.into(), place));
    limbs.chunks(RUN).rev().fold(0, |above, run| {
        let terms = run
            .iter()
            .zip(&weights)
            .map(|(&limb, &weight)| wide(limb.into(), weight));
        reduce(terms.sum::<u128>() + wide(above, weights[RUN]))
    })
}

fn power(base: u64, exponent: usize) -> u64 {
    if exponent == 0 {
        return 1;
    }
    let root = power(base, exponent / 2);
    multiply(
        multiply(root, root),
        if exponent % 2 == 1 { base } else { 1 },
    )
}

fn multiply(a: u64, b: u64) -> u64 {
    reduce(wide(a, b))
}

fn wide(a: u64, b: u64) -> u128 {
    u128::from(a) * u128::from(b)
}

/// The remainder of a value below 2¹²⁴. Since 2⁶¹ leaves 1, the high bits are added to the low.
fn reduce(value: u128) -> u64 {
    let sum = (value as u64 & PRIME) + (value >> 61) as u64;
    let sum = (sum & PRIME) + (sum >> 61);
    sum.min(sum.wrapping_sub(PRIME))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn twenty(limbs: &[u32], zeros: usize) -> bool {
        agrees(
            20,
            &Factorial {
                limbs: Box::new(limbs.to_vec()),
                width: 5,
                zeros,
            },
        )
    }

    #[test]
    fn only_the_right_digits_agree() {
        assert!(twenty(&[17664, 2008, 24329], 4));
        assert!(!twenty(&[17665, 2008, 24329], 4));
        assert!(!twenty(&[17664, 2008, 24329], 3));
    }

    #[test]
    fn the_right_value_in_a_form_that_would_print_wrongly_does_not() {
        assert!(!twenty(&[117664, 2007, 24329], 4));
        assert!(!twenty(&[17664, 2008, 24329, 0], 4));
    }
}
