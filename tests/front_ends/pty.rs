//! The product in a pseudo-terminal of 80 by 24.

use std::fs::File;
use std::io::{Read, Write};
use std::path::Path;
use std::process::Command;
use std::sync::{Arc, Mutex};
use std::thread;

use rustix::fs::{Mode, OFlags};
use rustix::io::{FdFlags, fcntl_setfd};
use rustix::pty::{OpenptFlags, grantpt, openpt, ptsname, unlockpt};
use rustix::termios::{LocalModes, OptionalActions, tcgetattr, tcsetattr};

use crate::{Process, eventually, pc1211};

const COOKED: LocalModes = (LocalModes::ICANON.union(LocalModes::ECHO)).union(LocalModes::ISIG);

pub struct Pty {
    pub process: Process,
    master: File,
    slave: File,
    terminal: Arc<Mutex<vt100::Parser>>,
}

impl Pty {
    /// Opens the product, and waits for its first page.
    pub fn open(home: &Path, arguments: &[&str]) -> Pty {
        // A Mac opens a window even with no DISPLAY.
        let needs_flag = cfg!(target_os = "macos") && !arguments.contains(&"--terminal");
        let flag = needs_flag.then_some("--terminal");
        let pty = Pty::spawn(pc1211(home).args(arguments).args(flag));
        pty.shows("F1 Keys");
        pty
    }

    pub fn spawn(command: &mut Command) -> Pty {
        let master = File::from(openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY).unwrap());
        fcntl_setfd(&master, FdFlags::CLOEXEC).unwrap();
        grantpt(&master).and_then(|()| unlockpt(&master)).unwrap();
        let flags = OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC;
        let name = ptsname(&master, Vec::new()).unwrap();
        let slave = File::from(rustix::fs::open(name, flags, Mode::empty()).unwrap());
        let size = rustix::termios::Winsize {
            ws_row: 24,
            ws_col: 80,
            ws_xpixel: 0,
            ws_ypixel: 0,
        };
        rustix::termios::tcsetwinsize(&slave, size).unwrap();

        let end = || slave.try_clone().unwrap();
        command.stdin(end()).stdout(end()).stderr(end());
        let process = Process(command.spawn().unwrap());

        let terminal = Arc::new(Mutex::new(vt100::Parser::new(24, 80, 0)));
        let (mut output, parser) = (master.try_clone().unwrap(), terminal.clone());
        thread::spawn(move || {
            let mut bytes = [0; 4096];
            while let Ok(count @ 1..) = output.read(&mut bytes) {
                parser.lock().unwrap().process(&bytes[..count]);
            }
        });
        Pty {
            process,
            master,
            slave,
            terminal,
        }
    }

    pub fn send(&self, keys: &str) -> &Pty {
        (&self.master).write_all(keys.as_bytes()).unwrap();
        self
    }

    pub fn text(&self) -> String {
        self.terminal.lock().unwrap().screen().contents()
    }

    #[track_caller]
    pub fn shows(&self, wanted: &str) -> &Pty {
        eventually(|| match self.text() {
            text if text.contains(wanted) => Ok(self),
            text => Err(text.lines().map(str::to_owned).collect::<Vec<_>>()),
        })
    }

    /// Waits for the product to end well and to leave the terminal as it found it.
    pub fn ends_restored(&mut self) {
        assert!(self.process.exit().success());
        self.is_restored();
    }

    /// Does what a shell does when a job has stopped: takes whole lines again, and writes.
    pub fn act_as_shell(&self) {
        let mut settings = tcgetattr(&self.slave).unwrap();
        settings.local_modes |= COOKED;
        tcsetattr(&self.slave, OptionalActions::Now, &settings).unwrap();
        (&self.slave).write_all(b"\x1b[2JStopped").unwrap();
        self.shows("Stopped");
    }

    #[track_caller]
    pub fn is_restored(&self) {
        eventually(|| {
            let modes = tcgetattr(&self.slave).unwrap().local_modes;
            let terminal = self.terminal.lock().unwrap();
            let screen = terminal.screen();
            match [
                screen.alternate_screen(),
                screen.hide_cursor(),
                screen.bracketed_paste(),
                !modes.contains(COOKED),
            ] {
                [false, false, false, false] => Ok(()),
                left_on => Err(left_on),
            }
        });
    }
}
