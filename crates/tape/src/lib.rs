//! The SHARP PC-1211's cassette format, to and from sound.
//!
//! The crate knows bytes and sound, not BASIC, and opens no files. [`write_wav`], [`append_wav`],
//! [`extend_wav`] and [`sound`] turn a [`File`] into sound; a [`Reader`] finds the files on a tape,
//! however worn, and says which bytes cannot be trusted. It reads WAV; with the feature
//! `compressed`, [`open`] also reads what phones record.
//!
//! ```
//! use std::io::Cursor;
//! use pc1211_tape::{Content, File, Name, Reader, write_wav};
//!
//! // `10 PRINT "HI"`, saved as "A".
//! let program = vec![0xE0, 0x10, 0xC1, 0x12, 0x58, 0x59, 0x12, 0x00];
//! let file = File { name: Name::new(&[0x51]), content: Content::Program(program) };
//! let mut wav = Cursor::new(Vec::new());
//! write_wav(&mut wav, &file)?;
//!
//! let found = Reader::new(wav.get_ref().as_slice())?.next().expect("one file")?;
//! assert!(found.damage.is_empty());
//! assert_eq!(found.file, file);
//! # Ok::<(), pc1211_tape::Error>(())
//! ```

mod cell;
#[cfg(feature = "compressed")]
mod compressed;
mod error;
mod file;
mod format;
mod input;
mod name;
mod panics;
mod pcm;
mod read;
mod signal;
mod sound;
mod sound_format;
mod wav;

pub use cell::Cell;
pub use error::Error;
pub use file::{Content, File};
pub use name::Name;
pub use panics::is_catching_panics;
pub use read::{Cause, Damage, Found, Reader, open};
pub use sound::sound;
pub use sound_format::SoundFormat;
pub use wav::{append_wav, extend_wav, write_wav};
