//! Sound, through an ALSA device that is a named pipe.

use std::fs::{self, File};
use std::io::Read;
use std::path::Path;

use rustix::fs::{CWD, Mode, OFlags, mkfifoat};
use tempfile::tempdir;

use crate::eventually;
use crate::pty::Pty;

/// Plugs in a device, which lasts as long as the file that is returned.
fn plug_in(home: &Path, name: &str) -> File {
    let pipe = home.join(name);
    mkfifoat(CWD, &pipe, Mode::RWXU).unwrap();
    let flags = OFlags::RDONLY | OFlags::NONBLOCK | OFlags::CLOEXEC;
    let samples = rustix::fs::open(&pipe, flags, Mode::empty()).unwrap();
    let device = format!("pcm.default {{ type file; file {pipe:?}; slave.pcm {{ type null }} }}");
    // ALSA reads its settings again when they are in another file than before.
    fs::write(home.join("settings"), device).unwrap();
    fs::rename(home.join("settings"), home.join("none")).unwrap();
    samples.into()
}

/// Runs the program until there is more than silence.
fn hears_a_beep(pty: &Pty, mut device: File) {
    let mut samples = vec![0; 1 << 16];
    eventually(|| {
        pty.send("\x1brun\r");
        let count = device.read(&mut samples).unwrap_or(0);
        let is_heard = samples[..count].iter().any(|&byte| byte != 0);
        is_heard.then_some(()).ok_or("all is silent")
    });
}

#[test]
fn sound_comes_back_when_a_device_does() {
    let home = tempdir().unwrap();
    fs::write(home.path().join("beep.bas"), "10 BEEP 1").unwrap();
    let pty = Pty::open(home.path(), &["beep.bas", "--terminal"]);
    pty.send("run\r").shows("nothing is heard");
    hears_a_beep(&pty, plug_in(home.path(), "first"));
    hears_a_beep(&pty, plug_in(home.path(), "second"));
}
