//! Adding a file to a tape without copying the tape.

use std::io::{self, BufWriter, Read, Seek, SeekFrom, Write};

use super::header::{UNFINISHED, WavHeader};
use super::output::{MAX_DATA_BYTES, words};
use crate::{Error, File};

/// Adds a second of silence and then `file` to the end of `tape`, in a time that does not depend
/// on the tape's length. It reads only the header.
///
/// If the writing stops at any point, the tape reads as before or has the whole of `file` too. For
/// that to hold through a power cut, `flush` must wait for the disk.
///
/// It gives `false`, with nothing changed, unless `tape` is a WAV file that ends with its last
/// sample, where its header says. [`append_wav`](crate::append_wav) serves for any other.
///
/// # Errors
/// As for [`write_wav`](crate::write_wav), and if the tape would pass 4 GiB.
pub fn extend_wav(mut tape: impl Read + Write + Seek, file: &File) -> Result<bool, Error> {
    file.content.check()?;
    tape.rewind()?;
    let Ok(WavHeader {
        spec, data_bytes, ..
    }) = WavHeader::read(&mut tape)
    else {
        return Ok(false);
    };
    let (start, end) = (tape.stream_position()?, tape.seek(SeekFrom::End(0))?);
    let (width, channels) = (
        usize::from(spec.bits_per_sample / 8),
        usize::from(spec.channels),
    );
    let frame_bytes = (width * channels) as u64;
    if start + data_bytes != end || !data_bytes.is_multiple_of(frame_bytes) {
        return Ok(false);
    }
    let sound_frames =
        (file.duration().as_micros() as u64 * u64::from(spec.sample_rate)).div_ceil(1_000_000);
    let frames = u64::from(spec.sample_rate) + sound_frames;
    let added = frames * frame_bytes;
    if end + added > MAX_DATA_BYTES {
        return Err(Error::TapeFull);
    }

    let silence = [if width == 1 { 0x80 } else { 0 }; UNFINISHED.len()];
    let mut out = BufWriter::with_capacity(1 << 16, &mut tape);
    out.write_all(&UNFINISHED)?;
    let gap_bytes = u64::from(spec.sample_rate) * frame_bytes - UNFINISHED.len() as u64;
    io::copy(&mut io::repeat(silence[0]).take(gap_bytes), &mut out)?;
    for word in words(file, spec) {
        // Of all widths, only 8 bits have no sign.
        let bytes = (word ^ i32::from(silence[0]) << 24).to_le_bytes();
        out.write_all(&bytes[4 - width..])?;
    }
    out.flush()?;
    drop(out);

    // The samples' length is the one write that makes the new file count.
    let mut put = |offset: u64, bytes: &[u8]| {
        tape.seek(SeekFrom::Start(offset))?;
        tape.write_all(bytes)
    };
    put(4, &((end + added - 8) as u32).to_le_bytes())?;
    put(start - 4, &((data_bytes + added) as u32).to_le_bytes())?;
    tape.flush()?;
    tape.seek(SeekFrom::Start(end))?;
    tape.write_all(&silence)?;
    Ok(true)
}
