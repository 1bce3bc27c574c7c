//! WAV files, in and out.

mod header;
mod input;
mod output;

pub use input::WavInput;
pub use output::{append_wav, write_wav};
