//! Input on Linux and macOS, where it comes as bytes.

use std::io;
use std::time::Duration;

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::io::{read, retry_on_intr};

use super::decoder::Decoder;
use super::event::Event;

#[derive(Default)]
pub struct Reader(Decoder);

impl Reader {
    /// Waits for input. Fails once the terminal is gone.
    pub fn read(&mut self) -> io::Result<Vec<Event>> {
        if !has_input_within(self.0.patience())? {
            return Ok(self.0.flush());
        }
        let mut bytes = [0; 4096];
        match retry_on_intr(|| read(io::stdin(), &mut bytes))? {
            0 => Err(io::ErrorKind::UnexpectedEof.into()),
            count => Ok(self.0.feed(&bytes[..count])),
        }
    }
}

/// Unlike a read, this does not stop a job that has been put in the background.
fn has_input_within(limit: Option<Duration>) -> io::Result<bool> {
    let limit = limit.and_then(|limit| Timespec::try_from(limit).ok());
    let stdin = io::stdin();
    let mut watched = [PollFd::new(&stdin, PollFlags::IN)];
    Ok(retry_on_intr(|| poll(&mut watched, limit.as_ref()))? > 0)
}
