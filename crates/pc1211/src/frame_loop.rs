//! What the window and the terminal share: the clock, the speaker and signals.

use std::time::{Duration, Instant};

use pc1211_app::{App, Command, HostRequest};

use crate::input::Input;
use crate::signals;
use crate::speaker::Speaker;

const FRAME: Duration = Duration::from_micros(16_667);

/// The part of a frame that a program at full speed may take.
const WORK: Duration = Duration::from_millis(12);

/// A front end's clipboard. An error is a sentence for the status line.
pub trait Clipboard {
    fn copy(&mut self, text: String) -> Result<(), String>;
    fn paste(&mut self) -> Result<String, String>;
}

pub struct FrameLoop {
    pub app: App,
    speaker: Speaker,
    last_frame: Instant,
    has_quit: bool,
}

impl FrameLoop {
    pub fn new(app: App, mute: bool) -> FrameLoop {
        signals::take_over();
        FrameLoop {
            app,
            speaker: Speaker::new(mute),
            last_frame: Instant::now(),
            has_quit: false,
        }
    }

    pub fn is_ending(&self) -> bool {
        self.has_quit || signals::has_arrived()
    }

    /// Lets the time since the last frame pass, and gives it.
    ///
    /// That time passed before the input came, so it is not taken off a pause that the input starts.
    pub fn frame(
        &mut self,
        inputs: impl IntoIterator<Item = Input>,
        clipboard: &mut impl Clipboard,
    ) -> Duration {
        let now = Instant::now();
        let elapsed = now - std::mem::replace(&mut self.last_frame, now);
        self.app.advance(elapsed, || false);
        for input in inputs {
            if let Some(command) = input.into_command(self.app.takes_any_text()) {
                self.app.command(command);
                self.serve_requests(clipboard);
            }
        }
        self.app.advance(Duration::ZERO, || now.elapsed() < WORK);
        self.serve_requests(clipboard);
        if self.speaker.has_just_failed() {
            let message = "There is no sound device, so nothing is heard";
            self.app.command(Command::Notify(message.to_owned()));
        }
        elapsed
    }

    fn serve_requests(&mut self, clipboard: &mut impl Clipboard) {
        for request in self.app.take_requests() {
            match request {
                HostRequest::Play(sound) => self.speaker.play(sound),
                HostRequest::Quit => self.has_quit = true,
                HostRequest::Copy(text) => {
                    if let Err(error) = clipboard.copy(text) {
                        self.app.command(Command::Notify(error));
                    }
                }
                HostRequest::Paste => {
                    let pasted = clipboard.paste();
                    self.app
                        .command(pasted.map_or_else(Command::Notify, Command::Paste));
                }
                _ => {}
            }
        }
    }

    /// How long to wait for the next frame.
    pub fn rest(&self) -> Duration {
        match self.app.is_working() {
            true => Duration::ZERO,
            false => FRAME.saturating_sub(self.last_frame.elapsed()),
        }
    }
}
