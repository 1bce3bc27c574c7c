//! WAV files, in and out.

mod header;
mod in_place;
mod input;
mod output;

pub use in_place::extend_wav;
pub use input::WavInput;
pub use output::{append_wav, write_wav};
