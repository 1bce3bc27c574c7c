//! The exact library functions, which give the true value cut to 12 digits.
//!
//! Each function first answers at its common exact points. Elsewhere it makes an [`estimate`] in
//! binary floating point with a bound on the error. In the one case in a thousand or so where that
//! leaves the 12th digit in doubt, [`precise`] works it out in big integers.

mod angle;
mod circular;
mod estimate;
mod exponential;
mod fixed;
mod inverse_circular;
mod precise;
mod sexagesimal;

pub use angle::Angle;
