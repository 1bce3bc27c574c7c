//! Exact factorials in decimal, and a check of a program's output against them.
//!
//! [`factorial`] gives every digit of N!, and a [`Job`] chooses the [`Method`] and the threads.
//! No result is handed out before it has been tested modulo a large prime.
//! [`judge`] works out which number a factorial program printed, and compares.
//!
//! ```
//! use pc1211_factorial::{Outcome, Printed, factorial, judge};
//!
//! assert_eq!(factorial(13)?.to_string(), "6227020800");
//!
//! let output = [24329, 200817, 6640000].map(|block| Printed {
//!     text: format!("{block}."),
//!     values: vec![(block, 0)],
//! });
//! let verdict = judge(20, &output, None)?;
//! assert_eq!(verdict.outcome(), Outcome::Exact);
//! assert_eq!(verdict.summary(), "20! is right: 19 digits in blocks of 7");
//! # Ok::<(), pc1211_factorial::Error>(())
//! ```

mod classic;
mod error;
#[cfg(not(target_family = "wasm"))]
mod fast;
mod job;
mod judge;
#[cfg(any(target_family = "wasm", test))]
mod karatsuba;
mod number;
mod residue;

pub use error::Error;
pub use job::{Job, Method, factorial};
pub use judge::{Outcome, Printed, Verdict, judge};
pub use number::Factorial;
