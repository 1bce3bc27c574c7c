//! Why there is no answer.

use crate::Method;

/// Why a factorial or a verdict could not be given.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// N is beyond the method's [limit](Method::limit).
    #[error("{n}! is too large: the {method} method takes N up to {}", method.limit())]
    #[non_exhaustive]
    TooLarge {
        /// The N asked for.
        n: u64,
        /// The method that refused it.
        method: Method,
    },
    /// The system refused the memory that the work needs.
    #[error("{n}! needs about {} MB of memory, which is not available", bytes.div_ceil(1_000_000))]
    #[non_exhaustive]
    OutOfMemory {
        /// The N asked for.
        n: u64,
        /// The memory needed in all.
        bytes: u64,
    },
    /// The result failed its own check, and was thrown away.
    #[error(
        "the result for {n}! failed its check, so it is withheld: this is a bug or a memory fault"
    )]
    #[non_exhaustive]
    Mismatch {
        /// The N asked for.
        n: u64,
    },
    /// The block width given to [`judge`](crate::judge) is beyond the limit.
    #[error("a block of {width} digits is too wide: the limit is {limit}")]
    #[non_exhaustive]
    TooWide {
        /// The width asked for.
        width: usize,
        /// The widest block allowed.
        limit: usize,
    },
}
