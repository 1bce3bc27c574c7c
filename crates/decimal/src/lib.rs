//! The SHARP PC-1211's numbers: arithmetic, functions, display forms and `USING` masks.
//!
//! A [`Decimal`] has 12 digits and an exponent from −99 to 99. Every operation cuts its result to
//! 12 digits, toward zero; storing and showing [round](Decimal::round) to 10. Its functions give
//! the true value cut in the same way, and those in [`sharp`] give the hardware's own digits. Both
//! are the same on every platform.
//!
//! ```
//! use pc1211_decimal::{Angle, Decimal, Mask};
//!
//! let root = Decimal::from(2).sqrt()?;
//! assert_eq!(root.try_mul(root)?.to_string(), "2.");
//!
//! // A stored number has lost its two guard digits.
//! let stored = root.round()?;
//! assert_eq!(stored.try_mul(stored)?.to_string(), "1.999999999");
//!
//! assert_eq!(Decimal::from(30).sin(Angle::Degree)?, ".5".parse()?);
//! assert_eq!("###.##".parse::<Mask>()?.apply(Decimal::PI)?, "  3.14");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod addition;
mod digits;
mod functions;
mod magnitude;
mod multiplication;
mod number;
mod quick;
mod rounding;
mod scientific;
pub mod sharp;
mod text;

pub use functions::Angle;
pub use number::{Decimal, MathError};
pub use text::{Mask, MaskError, ParseError};
