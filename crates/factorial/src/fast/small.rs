//! Small factorials, which are done before a transform could be set up.

use crate::Factorial;

/// Beyond this the transform is quicker, even in a process that has just started.
pub(super) const MAX_N: u64 = 1_400;

const WIDTH: usize = 8;
const BASE: u64 = 10_u64.pow(WIDTH as u32);

/// The factors that one sweep over the limbs takes. Their carries do not wait for each other.
const PER_SWEEP: usize = 4;

pub(super) fn factorial(n: u64) -> Factorial {
    let mut limbs = vec![1];
    let mut rest = (2..n + 1).peekable();
    while rest.peek().is_some() {
        // Each stage has a carry, and as many factors as can multiply a limb.
        let mut stages = [(1, 0); PER_SWEEP];
        for (factor, _) in &mut stages {
            while let Some(next) = rest.next_if(|next| *factor * next < u64::MAX / BASE) {
                *factor *= next;
            }
        }
        for limb in &mut limbs {
            *limb = step(*limb, &mut stages);
        }
        while stages.iter().any(|&(_, carry)| carry > 0) {
            limbs.push(step(0, &mut stages));
        }
    }
    Factorial {
        limbs: Box::new(limbs),
        width: WIDTH,
        zeros: 0,
    }
}

fn step(limb: u32, stages: &mut [(u64, u64); PER_SWEEP]) -> u32 {
    stages.iter_mut().fold(limb, |limb, (factor, carry)| {
        let product = u64::from(limb) * *factor + *carry;
        *carry = product / BASE;
        (product % BASE) as u32
    })
}
