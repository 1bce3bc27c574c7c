//! Pencil-and-paper arithmetic on lists of digits. Even the counter is such a list.

use crate::Factorial;

/// Lowest digit first, with no leading zeros, so zero is the empty list.
type Digits = Vec<u8>;

/// N! as N × (N − 1) × … × 1.
pub(crate) fn by_long_multiplication(n: u64, progress: &dyn Fn(f64)) -> Factorial {
    let mut counter = trimmed(
        n.to_string()
            .bytes()
            .rev()
            .map(|digit| digit - b'0')
            .collect(),
    );
    let mut product = vec![1];
    let mut done = 0;
    while !counter.is_empty() {
        product = multiply(&product, &counter);
        counter = subtract(&counter, &[1]);
        done += 1;
        super::report(done, n, progress);
    }
    Factorial {
        limbs: Box::new(product.into_iter().map(u32::from).collect::<Vec<_>>()),
        width: 1,
        zeros: 0,
    }
}

/// One row for each digit of `b`, each a place further left, added up.
fn multiply(a: &[u8], b: &[u8]) -> Digits {
    let mut sum = vec![0; a.len() + b.len()];
    for (place, &digit) in b.iter().enumerate() {
        add(&mut sum[place..], &times_digit(a, digit));
    }
    trimmed(sum)
}

fn times_digit(a: &[u8], digit: u8) -> Digits {
    let mut carry = 0;
    let column = |&above: &u8| {
        let product = above * digit + carry;
        carry = product / 10;
        product % 10
    };
    trimmed(a.iter().chain(&[0]).map(column).collect())
}

/// Adds `row` to `sum`, which has room for the result.
fn add(sum: &mut [u8], row: &[u8]) {
    let mut carry = 0;
    for (place, digit) in sum.iter_mut().enumerate() {
        let total = *digit + row.get(place).unwrap_or(&0) + carry;
        carry = u8::from(total >= 10);
        *digit = total - 10 * carry;
    }
}

/// `a − b`, where `b` is not the larger.
fn subtract(a: &[u8], b: &[u8]) -> Digits {
    let mut borrow = 0;
    let column = |(place, &digit): (usize, &u8)| {
        let taken = b.get(place).unwrap_or(&0) + borrow;
        borrow = u8::from(digit < taken);
        digit + 10 * borrow - taken
    };
    trimmed(a.iter().enumerate().map(column).collect())
}

fn trimmed(mut digits: Digits) -> Digits {
    while digits.last() == Some(&0) {
        digits.pop();
    }
    digits
}
