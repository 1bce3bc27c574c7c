//! The frames of a bare AAC file. symphonia's reader goes by the first frame's rate and channels
//! alone, and so garbles files that are joined.

use std::io;

use symphonia::core::io::{MediaSourceStream, ReadBytes};

const HEADER_BYTES: usize = 7;
const RATES: u8 = 13;

/// A frame's sound, and the settings for its decoder as an MP4 file would have them.
pub struct Frame {
    pub settings: [u8; 2],
    pub data: Box<[u8]>,
}

/// Skips what is no frame, such as a tag between two files.
pub fn next_frame(stream: &mut MediaSourceStream) -> io::Result<Frame> {
    let mut header = [0; HEADER_BYTES];
    loop {
        header.rotate_left(1);
        header[HEADER_BYTES - 1] = stream.read_byte()?;
        let [0xFF, kind, a, b, c, d, _] = header else {
            continue;
        };
        let (rate, channels) = (a >> 2 & 0xF, (a & 1) << 2 | b >> 6);
        let length = usize::from(b & 3) << 11 | usize::from(c) << 3 | usize::from(d >> 5);
        let sum_bytes = if kind & 1 == 0 { 2 } else { 0 };
        if kind & 0xF6 == 0xF0 && rate < RATES && length >= HEADER_BYTES + sum_bytes {
            const LOW_COMPLEXITY: u8 = 2;
            stream.ignore_bytes(sum_bytes as u64)?;
            return Ok(Frame {
                settings: [LOW_COMPLEXITY << 3 | rate >> 1, rate << 7 | channels << 3],
                data: stream.read_boxed_slice_exact(length - HEADER_BYTES - sum_bytes)?,
            });
        }
    }
}
