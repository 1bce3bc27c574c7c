//! The routines with no shortcut: every step of every stage, in plain integers.

use pc1211_decimal::{Angle, Decimal};

use crate::common::number;

const ONE: Decimal = Decimal::ONE;
const E11: u128 = 10u128.pow(11);
const E12: u128 = 10u128.pow(12);

pub const L: &[u128] = &[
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
];

pub const A: &[u128] = &[
    450_000_000_000,
    571_059_313_750,
    572_938_697_683,
    572_957_604_145,
    572_957_793_221,
    572_957_795_111,
    572_957_795_131,
];

/// Each stage's j and count, with j rising.
type Counts = [(i32, u128); 13];

pub fn entry(table: &[u128], j: i32) -> u128 {
    table[(j as usize).min(table.len() - 1)]
}

fn shift(value: u128, places: i32) -> u128 {
    10u128
        .checked_pow(places as u32)
        .map_or(0, |power| value / power)
}

fn stages(f: i32, mut count: impl FnMut(i32) -> u128) -> Counts {
    std::array::from_fn(|stage| (f + stage as i32, count(f + stage as i32)))
}

fn split(mut r: u128, f: i32, table: &[u128]) -> Counts {
    stages(f, |j| {
        let q = r / entry(table, j);
        r = 10 * (r % entry(table, j));
        q
    })
}

fn sum(counts: Counts, table: &[u128]) -> u128 {
    counts
        .iter()
        .rfold(0, |s, &(j, q)| s / 10 + q * entry(table, j))
}

pub fn cut(digits: u128, last_place: i32) -> Option<Decimal> {
    Decimal::new(digits.try_into().unwrap(), last_place).ok()
}

/// The mantissa of 12 digits, and the exponent.
fn parts(x: Decimal) -> (u128, i32) {
    let (digits, last_place) = x.abs().parts();
    digits.checked_ilog10().map_or((0, 0), |log| {
        (
            digits as u128 * 10u128.pow(11 - log),
            last_place + log as i32,
        )
    })
}

fn signed(size: Decimal, negative: bool) -> Decimal {
    if negative { -size } else { size }
}

fn degrees_in(unit: Angle) -> Decimal {
    match unit {
        Angle::Degree => ONE,
        Angle::Radian => number("57.2957795131"),
        Angle::Grad => number("0.9"),
    }
}

pub fn log(x: Decimal) -> Option<Decimal> {
    if !x.is_positive() {
        return None;
    }
    if x < ONE {
        return Some(-log(ONE.try_div(x).ok()?)?);
    }
    let (m, e) = parts(x);
    let (mut r, exponent) = parts(cut(m - E11, -11)?);
    let (f, mut y) = (-exponent, E11);
    let counts = stages(f, |j| {
        let mut q = 0;
        while r >= y {
            (r, y, q) = (r - y, y + shift(y, j), q + 1);
        }
        r *= 10;
        q
    });
    Decimal::from(e).try_add(cut(sum(counts, L), -12 - f)?).ok()
}

pub fn ten(x: Decimal) -> Option<Decimal> {
    let (m, e) = parts(x);
    let (n, r, f) = match e {
        ..0 => (0, m, -e - 1),
        0 => (m / E11, m % E11 * 10, 0),
        1 => (m * 10 / E11, m * 10 % E11 * 10, 0),
        _ => return (x < Decimal::ZERO).then_some(Decimal::ZERO),
    };
    let mut y = E12;
    for (j, q) in split(r, f, L).into_iter().rev() {
        for _ in 0..q {
            y += shift(y, j);
        }
    }
    let p = cut(y, n as i32 - 12)?;
    if x < Decimal::ZERO {
        ONE.try_div(p).ok()
    } else {
        Some(p)
    }
}

/// The sine, the cosine and the tangent.
pub fn circular(x: Decimal, unit: Angle) -> Option<[Option<Decimal>; 3]> {
    let mut a = x.abs();
    if unit != Angle::Degree {
        let (m, e) = parts(a.try_mul(degrees_in(unit)).ok()?);
        a = cut((m + 6) / 10 * 10, e - 11)?;
    }
    let (mut b, mut k, mut g) = (a, 0, 0);
    if a >= number("1e10") {
        return None;
    } else if a >= number("45") {
        // Counted in units of 10⁻¹¹, which is exact.
        let (m, e) = parts(a);
        let turn = m * 10u128.pow(e as u32) % (360 * E11);
        let mut rest = turn % (90 * E11);
        k = turn / (90 * E11);
        if rest >= 45 * E11 {
            (rest, g) = (90 * E11 - rest, 1);
        }
        b = cut(rest, -11)?;
    }
    let (m, e) = parts(b);
    let (f, mut u, mut v) = (1 - e, 0, E12);
    for (j, q) in split(m, f, A).into_iter().rev() {
        u /= 10;
        for _ in 0..q {
            (u, v) = (u + v, v - shift(u, 2 * j));
        }
    }
    let t = cut(u * E12 / v, -12 - f)?;
    let h = t.try_mul(t).ok()?.try_add(ONE).ok()?.sqrt().ok()?;
    let sizes = match (k + g) % 2 {
        0 => [t.try_div(h), ONE.try_div(h), Ok(t)],
        _ => [ONE.try_div(h), t.try_div(h), ONE.try_div(t)],
    };
    let below = x < Decimal::ZERO;
    let negative = [below != (k >= 2), k == 1 || k == 2, below != (k % 2 == 1)];
    Some([0, 1, 2].map(|n| sizes[n].ok().map(|size| signed(size, negative[n]))))
}

fn arc(t: Decimal) -> Option<Decimal> {
    let (mut u, e) = parts(if t < ONE { t } else { ONE.try_div(t).ok()? });
    let (f, mut v) = (-e, E11);
    let counts = stages(f, |j| {
        let mut q = 0;
        while u >= v {
            (u, v, q) = (u - v, v + shift(u, 2 * j), q + 1);
        }
        u *= 10;
        q
    });
    let angle = cut(sum(counts, A), -10 - f)?;
    if t < ONE {
        Some(angle)
    } else {
        number("90").try_sub(angle).ok()
    }
}

pub fn atn(x: Decimal, unit: Angle) -> Option<Decimal> {
    signed(arc(x.abs())?, x < Decimal::ZERO)
        .try_div(degrees_in(unit))
        .ok()
}

/// The arcsine and the arccosine.
pub fn asn_and_acs(x: Decimal, unit: Angle) -> Option<[Decimal; 2]> {
    let c = ONE.try_sub(x.try_mul(x).ok()?).ok()?.sqrt().ok()?;
    let angle = |p: Decimal, q| p.try_div(q).map_or(Some(number("90")), arc);
    let (mut asn, mut acs) = (angle(x.abs(), c)?, angle(c, x.abs())?);
    if x < Decimal::ZERO {
        (asn, acs) = (-asn, number("180").try_sub(acs).ok()?);
    }
    Some([asn, acs].map(|degrees| degrees.try_div(degrees_in(unit)).unwrap()))
}
