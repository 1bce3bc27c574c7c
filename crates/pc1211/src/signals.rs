//! Signals that ask the process to end are put off while that would lose something.

use std::ffi::c_int;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use signal_hook::{consts, flag, low_level};

#[derive(Default)]
struct Signals {
    /// How many [`Deferral`]s are alive.
    deferrals: Mutex<usize>,
    ends_at_once: Arc<AtomicBool>,
    /// The signal that has come, or 0.
    arrived: Arc<AtomicUsize>,
}

static SIGNALS: LazyLock<Signals> = LazyLock::new(|| {
    let signals = Signals::default();
    #[cfg(unix)]
    let ending = consts::TERM_SIGNALS.iter().chain(&[consts::SIGHUP]);
    #[cfg(not(unix))]
    let ending = consts::TERM_SIGNALS.iter();
    for &signal in ending.filter(|&&signal| !is_ignored(signal)) {
        // If this fails the signal ends the process at once, as it always would.
        _ = flag::register_conditional_default(signal, signals.ends_at_once.clone());
        _ = flag::register_usize(signal, signals.arrived.clone(), signal as usize);
    }
    signals
});

/// Whether the process was started with the signal ignored, as `nohup` starts it.
fn is_ignored(signal: c_int) -> bool {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"));
    let mask = mask.and_then(|mask| u64::from_str_radix(mask.trim(), 16).ok());
    mask.is_some_and(|mask| mask >> (signal - 1) & 1 == 1)
}

/// While one is alive, a signal only takes note. It acts when the last is dropped.
pub struct Deferral(());

impl Deferral {
    pub fn begin() -> Deferral {
        let mut count = SIGNALS
            .deferrals
            .lock()
            .unwrap_or_else(PoisonError::into_inner);
        *count += 1;
        SIGNALS.ends_at_once.store(false, Ordering::SeqCst);
        Deferral(())
    }
}

impl Drop for Deferral {
    fn drop(&mut self) {
        let mut count = SIGNALS
            .deferrals
            .lock()
            .unwrap_or_else(PoisonError::into_inner);
        *count -= 1;
        SIGNALS.ends_at_once.store(*count == 0, Ordering::SeqCst);
        if *count == 0 && has_arrived() {
            _ = low_level::emulate_default_handler(SIGNALS.arrived.load(Ordering::SeqCst) as c_int);
        }
    }
}

/// From now on no signal ends the process: the caller watches [`has_arrived`], and ends it well.
pub fn take_over() {
    std::mem::forget(Deferral::begin());
}

pub fn has_arrived() -> bool {
    SIGNALS.arrived.load(Ordering::SeqCst) != 0
}
