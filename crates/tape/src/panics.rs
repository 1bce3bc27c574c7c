//! symphonia panics on a few damaged files, and the reader makes errors of those panics.

use std::cell::Cell;

thread_local! {
    static IS_CATCHING: Cell<bool> = const { Cell::new(false) };
}

/// Whether a panic on this thread would now become an [`Error`](crate::Error). A panic hook can
/// ask, and stay quiet.
pub fn is_catching_panics() -> bool {
    IS_CATCHING.get()
}

/// None if `work` panics.
#[cfg(feature = "compressed")]
pub(crate) fn catch<T>(work: impl FnOnce() -> T) -> Option<T> {
    let was_catching = IS_CATCHING.replace(true);
    let result = std::panic::catch_unwind(std::panic::AssertUnwindSafe(work));
    IS_CATCHING.set(was_catching);
    result.ok()
}
