//! The product in a pseudo-terminal of 80 by 24.

use std::fs::File;
use std::io::{Read, Write};
use std::path::Path;
use std::sync::{Arc, Mutex};
use std::thread;

use rustix::fs::{Mode, OFlags};
use rustix::io::{FdFlags, fcntl_setfd};
use rustix::pty::{OpenptFlags, grantpt, openpt, ptsname, unlockpt};
use rustix::termios::{LocalModes, tcgetattr};

use crate::{Process, eventually, pc1211};

pub struct Pty {
    pub process: Process,
    master: File,
    slave: File,
    terminal: Arc<Mutex<vt100::Parser>>,
}

impl Pty {
    pub fn open(home: &Path, arguments: &[&str]) -> Pty {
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
        let mut command = pc1211(home);
        command
            .args(arguments)
            .stdin(end())
            .stdout(end())
            .stderr(end());
        let process = Process(command.spawn().unwrap());

        let terminal = Arc::new(Mutex::new(vt100::Parser::new(24, 80, 0)));
        let (mut output, parser) = (master.try_clone().unwrap(), terminal.clone());
        thread::spawn(move || {
            let mut bytes = [0; 4096];
            while let Ok(count @ 1..) = output.read(&mut bytes) {
                parser.lock().unwrap().process(&bytes[..count]);
            }
        });
        let pty = Pty {
            process,
            master,
            slave,
            terminal,
        };
        pty.shows("F1 Keys");
        pty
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
        let modes = tcgetattr(&self.slave).unwrap().local_modes;
        assert!(modes.contains(LocalModes::ICANON | LocalModes::ECHO | LocalModes::ISIG));
        eventually(|| {
            let terminal = self.terminal.lock().unwrap();
            let screen = terminal.screen();
            match [
                screen.alternate_screen(),
                screen.hide_cursor(),
                screen.bracketed_paste(),
            ] {
                [false, false, false] => Ok(()),
                left_on => Err(left_on),
            }
        });
    }
}
