//! What one step of stage j is worth.

/// 10^(12+j) · log₁₀(1 + 10^−j), rounded.
pub const LOGARITHMS: Table = Table(&[
    301_029_995_664,
    413_926_851_582,
    432_137_378_264,
    434_077_479_319,
    434_272_768_627,
    434_292_310_445,
    434_294_264_756,
    434_294_460_189,
    434_294_479_732,
    434_294_481_686,
    434_294_481_882,
    434_294_481_901,
    434_294_481_903,
]);

/// 10^(10+j) · arctan(10^−j) in degrees, rounded, except that Sharp's sixth is one lower.
pub const ARCTANGENTS: Table = Table(&[
    450_000_000_000,
    571_059_313_750,
    572_938_697_683,
    572_957_604_145,
    572_957_793_221,
    572_957_795_111,
    572_957_795_131,
]);

#[derive(Clone, Copy)]
pub struct Table(&'static [u64]);

impl Table {
    /// Past the end of the table, its last entry holds.
    #[inline(always)]
    pub fn entry(self, j: u32) -> u64 {
        self.0[(j as usize).min(self.0.len() - 1)]
    }

    /// What the entries rise to.
    #[inline(always)]
    pub fn limit(self) -> u64 {
        self.entry(u32::MAX)
    }

    /// One stage of a split: gives how many entries `r` holds, and leaves ten times the remainder.
    #[inline(always)]
    pub fn split(self, r: &mut u64, j: u32) -> u64 {
        let count = *r / self.entry(j);
        *r = 10 * (*r % self.entry(j));
        count
    }
}
