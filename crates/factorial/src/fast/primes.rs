//! N! as powers of primes.

use primal_sieve::Sieve;

/// The prime factors of N!, with every pair of a 2 and a 5 taken out.
pub(super) struct PrimePowers {
    n: u32,
    sieve: Sieve,
}

impl PrimePowers {
    pub fn new(n: u64) -> Self {
        Self {
            n: n as u32,
            sieve: Sieve::new(n.max(2) as usize),
        }
    }

    /// The pairs taken out, which are the trailing zeros.
    pub fn tens(&self) -> usize {
        exponent(5, self.n) as usize
    }

    /// The length in bits of the largest exponent, which is that of 2.
    pub fn exponent_bits(&self) -> u32 {
        u32::BITS - self.exponent(2).leading_zeros()
    }

    /// The primes whose exponent has `bit` set, multiplied together into factors up to `largest`.
    pub fn factors(&self, bit: u32, largest: f64) -> Vec<f64> {
        // The exponent of p is less than N / (p − 1).
        let last = (self.n >> bit) as usize + 1;
        let primes = self.sieve.primes_from(2).take_while(|&prime| prime <= last);
        let mut factors = Vec::new();
        let mut factor = 1.0;
        for prime in primes.filter(|&prime| self.exponent(prime as u32) >> bit & 1 == 1) {
            if factor * prime as f64 > largest {
                factors.push(factor);
                factor = 1.0;
            }
            factor *= prime as f64;
        }
        factors.push(factor);
        factors
    }

    fn exponent(&self, prime: u32) -> u32 {
        let taken_out = if matches!(prime, 2 | 5) {
            self.tens() as u32
        } else {
            0
        };
        exponent(prime, self.n) - taken_out
    }
}

/// How often `prime` divides N!, by Legendre's formula.
pub(super) fn exponent(prime: u32, mut n: u32) -> u32 {
    let mut sum = 0;
    while n >= prime {
        n /= prime;
        sum += n;
    }
    sum
}
