//! The slow methods that one would program on a small machine.

mod cells;
mod longmult;

pub(crate) use cells::in_cells;
pub(crate) use longmult::by_long_multiplication;

/// Reports now and then that `done` of the `n` factors are in. Each costs more than the last.
fn report(done: u64, n: u64, progress: &dyn Fn(f64)) {
    if done.is_multiple_of(256) {
        progress((done * done) as f64 / (n * n) as f64);
    }
}
