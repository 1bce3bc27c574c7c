//! Eight complex numbers at a time, and the butterflies on them.
//!
//! Everything is inlined, so that it is compiled with the instructions that its caller chose.

use std::ops::{Add, Mul, Sub};

use bytemuck::{Pod, Zeroable};
use fearless_simd::{f64x8, prelude::*};

use crate::fast::limbs::LANES;

/// Eight complex numbers in memory.
#[derive(Debug, Clone, Copy, Pod, Zeroable)]
#[repr(C, align(64))]
pub(in crate::fast) struct Point {
    pub(super) re: [f64; LANES],
    pub(super) im: [f64; LANES],
}

/// Eight complex numbers in registers.
#[derive(Clone, Copy)]
pub(super) struct Complex<S: Simd> {
    pub re: f64x8<S>,
    pub im: f64x8<S>,
}

impl<S: Simd> Complex<S> {
    #[inline(always)]
    pub fn splat(simd: S, (re, im): (f64, f64)) -> Self {
        Self {
            re: f64x8::splat(simd, re),
            im: f64x8::splat(simd, im),
        }
    }

    #[inline(always)]
    pub fn load(simd: S, point: &Point) -> Self {
        Self {
            re: f64x8::load_array_ref(simd, &point.re),
            im: f64x8::load_array_ref(simd, &point.im),
        }
    }

    #[inline(always)]
    pub fn store(self, point: &mut Point) {
        self.re.store_array(&mut point.re);
        self.im.store_array(&mut point.im);
    }

    #[inline(always)]
    pub fn times_i(self) -> Self {
        Self {
            re: -self.im,
            im: self.re,
        }
    }

    #[inline(always)]
    pub fn conjugate(self) -> Self {
        Self {
            re: self.re,
            im: -self.im,
        }
    }

    /// `self * other + sum`
    #[inline(always)]
    pub fn mul_add(self, other: Self, sum: Self) -> Self {
        Self {
            re: self.re.mul_sub(other.re, self.im.mul_sub(other.im, sum.re)),
            im: self.re.mul_add(other.im, self.im.mul_add(other.re, sum.im)),
        }
    }
}

impl<S: Simd> Add for Complex<S> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self {
            re: self.re + other.re,
            im: self.im + other.im,
        }
    }
}

impl<S: Simd> Sub for Complex<S> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self {
            re: self.re - other.re,
            im: self.im - other.im,
        }
    }
}

impl<S: Simd> Mul for Complex<S> {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        Self {
            re: self.re.mul_sub(other.re, self.im * other.im),
            im: self.re.mul_add(other.im, self.im * other.re),
        }
    }
}

/// From the halves of a remainder modulo x²ᵐ − r², those modulo xᵐ − r and xᵐ + r.
#[inline(always)]
pub(super) fn split2<S: Simd>([a, b]: [Complex<S>; 2], r: Complex<S>) -> [Complex<S>; 2] {
    let b = b * r;
    [a + b, a - b]
}

/// Undoes [`split2`], but for a factor of 2.
#[inline(always)]
pub(super) fn merge2<S: Simd>([a, b]: [Complex<S>; 2], r: Complex<S>) -> [Complex<S>; 2] {
    [a + b, (a - b) * r.conjugate()]
}

/// From the quarters of a remainder modulo x⁴ᵐ − r⁴, those modulo xᵐ ∓ r and xᵐ ∓ ir.
#[inline(always)]
pub(super) fn split4<S: Simd>(
    [a, b, c, d]: [Complex<S>; 4],
    [r, r2, r3]: [Complex<S>; 3],
) -> [Complex<S>; 4] {
    let (b, c, d) = (b * r, c * r2, d * r3);
    let (a, b, c, d) = (a + c, b + d, a - c, (b - d).times_i());
    [a + b, a - b, c + d, c - d]
}

/// Undoes [`split4`], but for a factor of 4.
#[inline(always)]
pub(super) fn merge4<S: Simd>(
    [a, b, c, d]: [Complex<S>; 4],
    [r, r2, r3]: [Complex<S>; 3],
) -> [Complex<S>; 4] {
    let (a, b, c, d) = (a + b, a - b, c + d, (c - d).times_i());
    [
        a + c,
        (b - d) * r.conjugate(),
        (a - c) * r2.conjugate(),
        (b + d) * r3.conjugate(),
    ]
}
