//! A row of cells, multiplied by each factor in turn.

use crate::Factorial;

/// N! with `WIDTH` digits in each cell.
pub(crate) fn in_cells<const WIDTH: usize>(n: u64, progress: &dyn Fn(f64)) -> Factorial {
    let base = const { 10_u64.pow(WIDTH as u32) };
    let mut cells = vec![1_u32];
    for factor in 2..=n {
        let mut carry = 0;
        for cell in &mut cells {
            let product = u64::from(*cell) * factor + carry;
            *cell = (product % base) as u32;
            carry = product / base;
        }
        while carry > 0 {
            cells.push((carry % base) as u32);
            carry /= base;
        }
        super::report(factor, n, progress);
    }
    Factorial {
        limbs: Box::new(cells),
        width: WIDTH,
        zeros: 0,
    }
}
