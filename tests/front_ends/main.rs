//! The real window under Xvfb, and the terminal form in a pseudo-terminal.
#![cfg(unix)]

mod completions;
mod film;
mod panels;
mod pty;
#[cfg(all(target_os = "linux", feature = "sound"))]
mod sound;
mod terminal;
mod window;
mod wine;
mod xvfb;

use std::fmt::Debug;
use std::path::Path;
use std::process::{Child, Command, ExitStatus};
use std::thread;
use std::time::{Duration, Instant};

use rustix::process::{Pid, Signal, WaitOptions, kill_process, waitpid};

/// The product, with a data folder of its own, no display and no sound device.
fn pc1211(home: &Path) -> Command {
    command(env!("CARGO_BIN_EXE_pc1211"), home)
}

/// A program that is the product or will start it.
fn command(program: &str, home: &Path) -> Command {
    let mut command = Command::new(program);
    command
        .current_dir(home)
        .env("PC1211_HOME", home)
        .env("TMPDIR", home)
        .env("ALSA_CONFIG_PATH", home.join("none"))
        .env_remove("PC1211_PATH")
        .env_remove("DISPLAY");
    command
}

/// The display after these keys, on the memory that was left in `home`.
fn recall(home: &Path, script: &str) -> String {
    let keys = ["keys", "--state", "memory", script];
    let output = pc1211(home).args(keys).output().unwrap();
    let shown = String::from_utf8(output.stdout).unwrap();
    shown.trim_matches(['|', ' ', '\n']).to_owned()
}

/// Tries until it succeeds. After a minute the last error is the test's.
#[track_caller]
fn eventually<T, E: Debug>(mut attempt: impl FnMut() -> Result<T, E>) -> T {
    let start = Instant::now();
    loop {
        match attempt() {
            Ok(value) => return value,
            Err(error) => assert!(start.elapsed().as_secs() < 60, "{error:#?}"),
        }
        thread::sleep(Duration::from_millis(20));
    }
}

/// A process that does not outlive its test.
struct Process(Child);

impl Process {
    fn signal(&self, signal: Signal) {
        kill_process(Pid::from_child(&self.0), signal).unwrap();
    }

    fn waits_until_stopped(&self) {
        let flags = WaitOptions::UNTRACED | WaitOptions::NOHANG;
        let changed = || waitpid(Some(Pid::from_child(&self.0)), flags).unwrap();
        let (_, status) = eventually(|| changed().ok_or("it is still running"));
        assert!(status.stopped());
    }

    fn exit(&mut self) -> ExitStatus {
        eventually(|| self.0.try_wait().unwrap().ok_or("it is still running"))
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        if let Ok(None) = self.0.try_wait() {
            self.signal(Signal::TERM);
            self.signal(Signal::CONT);
            _ = self.0.wait();
        }
    }
}
