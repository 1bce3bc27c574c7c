//! Sharing work among threads, where it is large enough to pay.

use std::num::NonZeroUsize;
use std::thread::available_parallelism;

use rayon_core::{ThreadPool, ThreadPoolBuilder};

/// A thread pays for itself only if there are this many factors for it.
const FACTORS_PER_THREAD: u64 = 40_000;
const MAX_THREADS: u64 = 64;

pub(super) enum Workers {
    Single,
    Pool(ThreadPool),
}

impl Workers {
    /// At most `threads` for the work on N!. If the system has none to give, the caller does it all.
    pub fn new(n: u64, threads: Option<NonZeroUsize>) -> Self {
        let useful = (n / FACTORS_PER_THREAD).min(MAX_THREADS) as usize;
        let allowed = || {
            threads
                .or_else(|| available_parallelism().ok())
                .map_or(1, NonZeroUsize::get)
        };
        let count = if useful > 1 { useful.min(allowed()) } else { 1 };
        if count == 1 {
            return Self::Single;
        }
        ThreadPoolBuilder::new()
            .num_threads(count)
            .build()
            .map_or(Self::Single, Self::Pool)
    }

    /// Runs `work` among the threads, where each [`Self::join`] costs next to nothing.
    pub fn enter<R: Send>(&self, work: impl FnOnce() -> R + Send) -> R {
        match self {
            Self::Single => work(),
            Self::Pool(pool) => pool.install(work),
        }
    }

    /// Runs both, side by side if a thread is free.
    pub fn join<A: Send, B: Send>(
        &self,
        a: impl FnOnce() -> A + Send,
        b: impl FnOnce() -> B + Send,
    ) -> (A, B) {
        match self {
            Self::Single => (a(), b()),
            Self::Pool(pool) => pool.join(a, b),
        }
    }

    /// Runs `work` on each of the `items`.
    pub fn each<T: Send>(&self, items: &mut [T], work: &(impl Fn(&mut T) + Sync)) {
        if items.len() > 1 && matches!(self, Self::Pool(_)) {
            let (low, high) = items.split_at_mut(items.len() / 2);
            self.join(|| self.each(low, work), || self.each(high, work));
        } else {
            items.iter_mut().for_each(work);
        }
    }
}
