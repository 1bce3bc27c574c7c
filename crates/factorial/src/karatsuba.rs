//! The fast method for WebAssembly, where the size of the code counts and there are no threads or
//! memory maps: a product tree, multiplied by Karatsuba's method.

use std::num::NonZeroUsize;

use crate::{Error, Factorial};

pub(crate) const MAX_N: u64 = 1_000_000;
// N! has fewer than N limbs, so no column of a product passes 64 bits.
const _: () = assert!(MAX_N <= BASE && MAX_N.checked_mul(BASE * BASE).is_some());

const WIDTH: usize = 6;
const BASE: u64 = 10_u64.pow(WIDTH as u32);
/// Up to this many limbs, long multiplication is quicker.
const MAX_DIRECT: usize = 24;

/// Stands in for the native `fast::factorial`.
pub(crate) fn factorial(
    n: u64,
    _threads: Option<NonZeroUsize>,
    _progress: &(dyn Fn(f64) + Sync),
) -> Result<Factorial, Error> {
    let limbs = product(1, 1, n.max(1)).into_iter().map(|limb| limb as u32);
    Ok(Factorial {
        limbs: Box::new(limbs.collect::<Vec<_>>()),
        width: WIDTH,
        zeros: 0,
    })
}

/// The limbs, lowest first, of the product of every `step`th number from `first` up to `n`.
/// Taking alternate factors gives halves of about the same length.
fn product(first: u64, step: u64, n: u64) -> Vec<u64> {
    if first + step > n {
        return carried(vec![first, 0]);
    }
    let [mut a, mut b] = [first, first + step].map(|first| product(first, 2 * step, n));
    let length = a.len().max(b.len());
    a.resize(length, 0);
    b.resize(length, 0);
    carried(columns(&a, &b))
}

/// The column sums of `a` × `b`, which have one length. Steps on the way may wrap round.
fn columns(a: &[u64], b: &[u64]) -> Vec<u64> {
    let mut sums = vec![0_u64; 2 * a.len()];
    if a.len() <= MAX_DIRECT {
        for (place, &x) in a.iter().enumerate() {
            combine(&mut sums[place..], b, |sum, y| {
                sum.wrapping_add(x.wrapping_mul(y))
            });
        }
        return sums;
    }
    let half = a.len().div_ceil(2);
    let (low, high) = (
        columns(&a[..half], &b[..half]),
        columns(&a[half..], &b[half..]),
    );
    let [a_halves, b_halves] = [a, b].map(|limbs| {
        let mut sum = limbs[..half].to_vec();
        combine(&mut sum, &limbs[half..], u64::wrapping_add);
        sum
    });
    combine(
        &mut sums[half..],
        &columns(&a_halves, &b_halves),
        u64::wrapping_add,
    );
    for (place, part) in [(0, low), (2 * half, high)] {
        combine(&mut sums[place..], &part, u64::wrapping_add);
        combine(&mut sums[half..], &part, u64::wrapping_sub);
    }
    sums
}

fn combine(sums: &mut [u64], terms: &[u64], operation: impl Fn(u64, u64) -> u64) {
    for (sum, &term) in sums.iter_mut().zip(terms) {
        *sum = operation(*sum, term);
    }
}

/// Makes limbs of `columns`, which have room for the last carry, and drops leading zeros.
fn carried(mut columns: Vec<u64>) -> Vec<u64> {
    let mut carry = 0;
    for column in &mut columns {
        let total = *column + carry;
        (carry, *column) = (total / BASE, total % BASE);
    }
    while columns.pop_if(|top| *top == 0).is_some() {}
    columns
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_gives_the_digits_of_the_native_method() {
        for n in (0..300).chain([1_000, 4_097, 20_000]) {
            let native = crate::factorial(n).unwrap().to_string();
            assert_eq!(
                factorial(n, None, &|_| {}).unwrap().to_string(),
                native,
                "{n}!"
            );
        }
    }
}
