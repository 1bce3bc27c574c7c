//! Pseudo-division and pseudo-multiplication (Meggitt, 1962), in 13 stages from a `first` one.

const STAGES: usize = 13;

/// How many steps each stage takes.
type Counts = [u64; STAGES];

/// 10^(12+j) · log₁₀(1 + 10^−j), rounded.
const LOGARITHMS: &[u64] = &[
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

/// 10^(10+j) · arctan(10^−j) in degrees, rounded, except that Sharp's sixth is one lower.
const ARCTANGENTS: &[u64] = &[
    450_000_000_000,
    571_059_313_750,
    572_938_697_683,
    572_957_604_145,
    572_957_793_221,
    572_957_795_111,
    572_957_795_131,
];

fn entry(table: &[u64], j: usize) -> u64 {
    table[j.min(table.len() - 1)]
}

fn shifted(value: u64, places: usize) -> u64 {
    10u64
        .checked_pow(places as u32)
        .map_or(0, |power| value / power)
}

fn split(mut r: u64, first: usize, table: &[u64]) -> Counts {
    std::array::from_fn(|stage| {
        let step = entry(table, first + stage);
        let count = r / step;
        r = 10 * (r % step);
        count
    })
}

fn sum(counts: Counts, first: usize, table: &[u64]) -> u64 {
    (0..STAGES).rev().fold(0, |s, stage| {
        s / 10 + counts[stage] * entry(table, first + stage)
    })
}

/// log₁₀(1 + `r`·10^(−11−`first`)), times 10^(12+`first`).
pub fn logarithm(mut r: u64, first: usize) -> u64 {
    let (mut y, mut counts) = (10u64.pow(11), [0; STAGES]);
    for (j, count) in (first..).zip(&mut counts) {
        while r >= y {
            r -= y;
            y += shifted(y, j);
            *count += 1;
        }
        r *= 10;
    }
    sum(counts, first, LOGARITHMS)
}

/// 10 to the power `r`·10^(−12−`first`), times 10¹².
pub fn antilogarithm(r: u64, first: usize) -> u64 {
    let mut y = 10u64.pow(12);
    for (stage, count) in split(r, first, LOGARITHMS).into_iter().enumerate().rev() {
        for _ in 0..count {
            y += shifted(y, first + stage);
        }
    }
    y
}

/// The tangent of `r`·10^(−10−`first`) degrees, times 10^(12+`first`).
pub fn tangent(r: u64, first: usize) -> u64 {
    let (mut u, mut v) = (0, 10u64.pow(12));
    for (stage, count) in split(r, first, ARCTANGENTS).into_iter().enumerate().rev() {
        u /= 10;
        for _ in 0..count {
            (u, v) = (u + v, v - shifted(u, 2 * (first + stage)));
        }
    }
    (u128::from(u) * 10u128.pow(12) / u128::from(v)) as u64
}

/// The arctangent of `u`·10^(−11−`first`) in degrees, times 10^(10+`first`).
pub fn arctangent(mut u: u64, first: usize) -> u64 {
    let (mut v, mut counts) = (10u64.pow(11), [0; STAGES]);
    for (j, count) in (first..).zip(&mut counts) {
        while u >= v {
            (u, v) = (u - v, v + shifted(u, 2 * j));
            *count += 1;
        }
        u *= 10;
    }
    sum(counts, first, ARCTANGENTS)
}
