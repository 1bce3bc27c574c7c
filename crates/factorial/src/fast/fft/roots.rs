//! The roots of unity at which remainders are split.
//!
//! Number the moduli so that k splits into 2k and 2k + 1. Then k is x²ᵐ − r² where r is e^(iπf),
//! and f is the binary fraction with the bits of k in reverse. The whole polynomial, modulo
//! xⁿ − i, is number 2, so the lanes are 16 to 23. Since bits that do not overlap add up, the root
//! of a node is that of its lane and depth times that of its place, and both tables are small.

use std::array;
use std::f64::consts::PI;

use fearless_simd::Simd;

use super::complex::{Complex, Point};
use crate::fast::limbs::LANES;

/// The number of the modulus xⁿ − i.
const WHOLE: usize = 2;

/// A remainder in each lane, `depth` splits below the lane's own.
#[derive(Debug, Clone, Copy)]
pub(super) struct Node {
    depth: usize,
    place: usize,
}

impl Node {
    pub const TOP: Self = Self { depth: 0, place: 0 };

    /// One of the two or four that it splits into.
    #[inline(always)]
    pub fn child(self, ways: usize, index: usize) -> Self {
        Self {
            depth: self.depth + ways.ilog2() as usize,
            place: self.place * ways + index,
        }
    }
}

pub(super) struct Roots {
    by_depth: Vec<Point>,
    by_place: Vec<(f64, f64)>,
}

impl Roots {
    /// Enough for this many splits.
    pub fn new(splits: u32) -> Self {
        let at_depth = |depth| {
            let roots: [_; LANES] = array::from_fn(|lane| root((WHOLE * LANES + lane) << depth));
            Point {
                re: roots.map(|root| root.0),
                im: roots.map(|root| root.1),
            }
        };
        Self {
            by_depth: (0..splits).map(at_depth).collect(),
            by_place: (0..(1 << (splits - 1)).max(WHOLE * LANES))
                .map(root)
                .collect(),
        }
    }

    /// The root that splits `node` in two.
    #[inline(always)]
    pub fn of<S: Simd>(&self, simd: S, node: Node) -> Complex<S> {
        Complex::load(simd, &self.by_depth[node.depth])
            * Complex::splat(simd, self.by_place[node.place])
    }

    /// The root that splits `node` in four, its square and its cube.
    #[inline(always)]
    pub fn powers<S: Simd>(&self, simd: S, node: Node) -> [Complex<S>; 3] {
        let (r, r2) = (self.of(simd, node.child(2, 0)), self.of(simd, node));
        [r, r2, r * r2]
    }

    /// The root that splits the whole polynomial in two, and the powers that split each half in four.
    #[inline(always)]
    pub fn above_lanes<S: Simd>(&self, simd: S) -> (Complex<S>, [[Complex<S>; 3]; 2]) {
        let root = Complex::splat(simd, self.by_place[WHOLE]);
        let mut powers = [[root; 3]; 2];
        for (half, powers) in (2 * WHOLE..).zip(&mut powers) {
            let r = Complex::splat(simd, self.by_place[2 * half]);
            let r2 = Complex::splat(simd, self.by_place[half]);
            *powers = [r, r2, r * r2];
        }
        (root, powers)
    }
}

fn root(number: usize) -> (f64, f64) {
    // A quarter turn is exact, and smaller angles are rounded less.
    let fraction = f64::from((number as u32 & !1).reverse_bits()) / (1_u64 << 32) as f64;
    let (sin, cos) = libm::sincos(PI * fraction);
    if number % 2 == 1 {
        (-sin, cos)
    } else {
        (cos, sin)
    }
}
