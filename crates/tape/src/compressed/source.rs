//! The caller's source, as symphonia wants it.

use std::io::{self, Read, Seek, SeekFrom};

use symphonia::core::io::{MediaSource, MediaSourceStream};

use crate::sound_format::{Peeked, id3_length};
use crate::{Error, SoundFormat};

/// A stream that stands at the start of the sound, past any ID3 tag.
pub fn stream<R>(source: Peeked<R>, format: SoundFormat) -> io::Result<MediaSourceStream<'static>>
where
    R: Read + Seek + Send + Sync + 'static,
{
    let (head, mut inner) = source.into_inner();
    let head = head.into_inner();
    let length = inner.seek(SeekFrom::End(0))?;
    inner.rewind()?;
    // Where it can seek, symphonia looks past an AIFF file's samples, and so refuses one that is cut
    // short. It needs to only if their format comes after them.
    let reads_forward = format == SoundFormat::Aiff && head.windows(4).any(|id| id == b"COMM");
    let source = SourceAdapter {
        inner,
        length,
        is_seekable: !reads_forward,
    };
    let mut stream = MediaSourceStream::new(Box::new(source), Default::default());
    // A picture in the tag could pass for sound.
    stream.seek(SeekFrom::Start(id3_length(&head).unwrap_or(0) as u64))?;
    Ok(stream)
}

struct SourceAdapter<R> {
    inner: R,
    length: u64,
    is_seekable: bool,
}

impl<R: Read> Read for SourceAdapter<R> {
    /// symphonia reports some faults of the file as I/O errors, so true ones carry an [`Error`].
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            match self.inner.read(buffer) {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                result => return result.map_err(|error| io::Error::other(Error::Io(error))),
            }
        }
    }
}

impl<R: Seek> Seek for SourceAdapter<R> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.inner.seek(to)
    }
}

impl<R: Read + Seek + Send + Sync> MediaSource for SourceAdapter<R> {
    fn is_seekable(&self) -> bool {
        self.is_seekable
    }

    fn byte_len(&self) -> Option<u64> {
        Some(self.length)
    }
}
