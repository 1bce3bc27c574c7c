//! Signals that ask the process to end are put off while that would lose something.

use std::ffi::c_int;
#[cfg(unix)]
use std::process::Command;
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
    for signal in ending_signals() {
        // If this fails the signal ends the process at once, as it always would.
        _ = flag::register_conditional_default(signal, signals.ends_at_once.clone());
        _ = flag::register_usize(signal, signals.arrived.clone(), signal as usize);
    }
    signals
});

#[cfg(not(unix))]
fn ending_signals() -> Vec<c_int> {
    consts::TERM_SIGNALS.to_vec()
}

/// A signal stays ignored if the process was started so, as `nohup` starts it.
#[cfg(unix)]
fn ending_signals() -> Vec<c_int> {
    let all = [consts::TERM_SIGNALS, &[consts::SIGHUP]].concat();
    (not_ignored_by_proc(&all))
        .or_else(|| not_ignored_by_shell(Command::new("/bin/sh"), &all))
        .unwrap_or(all)
}

#[cfg(unix)]
fn not_ignored_by_proc(signals: &[c_int]) -> Option<Vec<c_int>> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let mask = status
        .lines()
        .find_map(|line| line.strip_prefix("SigIgn:"))?;
    let mask = u64::from_str_radix(mask.trim(), 16).ok()?;
    let is_heeded = |signal: &c_int| mask >> (signal - 1) & 1 == 0;
    Some(signals.iter().copied().filter(is_heeded).collect())
}

/// For a system with no /proc. A shell inherits our ignored signals, and cannot trap them.
#[cfg(unix)]
fn not_ignored_by_shell(mut shell: Command, signals: &[c_int]) -> Option<Vec<c_int>> {
    let script = r#"for n; do trap "echo $n" "$n"; kill "-$n" $$; done"#;
    shell.args(["-c", script, "sh"]);
    let output = shell.args(signals.iter().map(c_int::to_string)).output();
    let trapped = output.ok().filter(|it| it.status.success())?.stdout;
    let trapped = str::from_utf8(&trapped).ok()?.lines();
    trapped.map(|line| line.parse().ok()).collect()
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

#[cfg(all(test, unix))]
mod tests {
    use consts::{SIGHUP, SIGTERM};

    use super::*;

    #[test]
    fn a_shell_tells_what_nohup_ignores() {
        // macOS's /bin/sh is bash.
        for shell in ["/bin/sh", "bash"] {
            let mut nohup = Command::new("nohup");
            nohup.arg(shell);
            let heeded = not_ignored_by_shell(nohup, &[SIGHUP, SIGTERM]);
            assert_eq!(heeded, Some(vec![SIGTERM]));
        }
    }
}
