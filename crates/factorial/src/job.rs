//! Choosing a method, running it and checking its result.

use std::fmt;
use std::num::NonZeroUsize;

#[cfg(not(target_family = "wasm"))]
use crate::fast;
#[cfg(target_family = "wasm")]
use crate::karatsuba as fast;
use crate::{Error, Factorial, classic, residue};

/// A way to work out a factorial. All give the same digits, so they check each other.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// One digit a cell, growing as needed.
    Digits,
    /// Blocks of seven digits, as on the pocket computer.
    Blocks,
    /// Lists of digits, with long multiplication, addition and subtraction.
    Longmult,
    /// Prime powers, multiplied by fast Fourier transform. In WebAssembly it is a smaller and
    /// slower method, on one thread, with a lower limit.
    #[default]
    Fast,
}

impl Method {
    /// The largest N that the method takes. The slow ones need up to a minute there.
    pub const fn limit(self) -> u64 {
        match self {
            Self::Digits => 100_000,
            Self::Blocks => 250_000,
            Self::Longmult => 30_000,
            Self::Fast => fast::MAX_N,
        }
    }
}

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Digits => "digits",
            Self::Blocks => "blocks",
            Self::Longmult => "longmult",
            Self::Fast => "fast",
        })
    }
}

/// A factorial to be worked out.
///
/// ```
/// use pc1211_factorial::{Job, Method};
///
/// let result = Job::new(100).method(Method::Blocks).run(|_| {})?;
/// assert_eq!(result.digit_count(), 158);
/// # Ok::<(), pc1211_factorial::Error>(())
/// ```
#[derive(Debug, Clone, Copy)]
#[must_use = "a job does nothing until it is run"]
pub struct Job {
    n: u64,
    method: Method,
    threads: Option<NonZeroUsize>,
}

impl Job {
    /// N! by the fast method, on all cores.
    pub fn new(n: u64) -> Self {
        Self {
            n,
            method: Method::default(),
            threads: None,
        }
    }

    /// Chooses the method.
    pub fn method(self, method: Method) -> Self {
        Self { method, ..self }
    }

    /// Sets the most threads to use. Only the fast method uses more than one, and only for large N.
    pub fn threads(self, threads: NonZeroUsize) -> Self {
        Self {
            threads: Some(threads),
            ..self
        }
    }

    /// Does the work. `progress` is told the share done, which rises from 0 and ends at 1.
    /// It may be called from another thread.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] and [`Error::OutOfMemory`] come before the work starts, and
    /// [`Error::Mismatch`] in place of a result that fails its check.
    pub fn run(self, progress: impl Fn(f64) + Sync) -> Result<Factorial, Error> {
        let Self { n, method, threads } = self;
        if n > method.limit() {
            return Err(Error::TooLarge { n, method });
        }
        progress(0.0);
        let result = match method {
            Method::Digits => classic::in_cells::<1>(n, &progress),
            Method::Blocks => classic::in_cells::<7>(n, &progress),
            Method::Fast => fast::factorial(n, threads, &progress)?,
            Method::Longmult => classic::by_long_multiplication(n, &progress),
        };
        if !residue::agrees(n, &result) {
            return Err(Error::Mismatch { n });
        }
        progress(1.0);
        Ok(result)
    }
}

/// N! by the fast method, on all cores.
///
/// # Errors
///
/// As [`Job::run`].
pub fn factorial(n: u64) -> Result<Factorial, Error> {
    Job::new(n).run(|_| {})
}
