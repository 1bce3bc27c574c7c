//! The samples of a WAV file, a batch at a time.

use std::io::{self, BufReader, Read};

use hound::{SampleFormat, WavSpec};

use super::header::{UNFINISHED, WavHeader};
use crate::Error;
use crate::pcm::sanitize;
use crate::sound_format::Peeked;

const BATCH_BYTES: u64 = 1 << 16;

pub struct WavInput<R> {
    source: BufReader<Peeked<R>>,
    header: WavHeader,
    /// Bytes until the samples are claimed to end.
    claimed: u64,
    ended: bool,
    /// Bytes that do not yet make a sample for every channel.
    partial: Vec<u8>,
}

impl<R: Read> WavInput<R> {
    pub fn new(source: Peeked<R>) -> Result<Self, Error> {
        let mut source = BufReader::new(source);
        let header = WavHeader::read(&mut source)?;
        Ok(Self {
            source,
            claimed: header.data_bytes,
            header,
            ended: false,
            partial: Vec::new(),
        })
    }

    pub fn spec(&self) -> WavSpec {
        self.header.spec
    }

    /// The next samples, channels interleaved, each in the top bits of a word. `None` at the end.
    pub fn words(&mut self) -> io::Result<Option<Vec<i32>>> {
        if self.ended {
            return Ok(None);
        }
        let mut bytes = std::mem::take(&mut self.partial);
        let wanted = self.claimed.min(BATCH_BYTES);
        self.ended = self.read(wanted, &mut bytes)? < wanted;
        self.claimed -= wanted;
        if self.claimed == 0 && !self.ended {
            self.look_past_the_claimed_end(&mut bytes)?;
        }
        let width = usize::from(self.spec().bits_per_sample / 8);
        let all_channels = width * usize::from(self.spec().channels);
        self.partial = bytes.split_off(bytes.len() - bytes.len() % all_channels);
        Ok(Some(match width {
            1 => widen(&bytes, |[a]| [0, 0, 0, a ^ 0x80]),
            2 => widen(&bytes, |[a, b]| [0, 0, a, b]),
            3 => widen(&bytes, |[a, b, c]| [0, a, b, c]),
            _ => widen(&bytes, |word| word),
        }))
    }

    /// The next samples, channels interleaved, with full level at 1. `None` at the end.
    pub fn samples(&mut self) -> io::Result<Option<Vec<f32>>> {
        let format = self.spec().sample_format;
        let level = |word: i32| match format {
            SampleFormat::Int => word as f32 / i32::MAX as f32,
            SampleFormat::Float => sanitize(f32::from_bits(word as u32)),
        };
        Ok(self
            .words()?
            .map(|words| words.into_iter().map(level).collect()))
    }

    /// A recorder that was interrupted claims too little, so only another chunk ends the samples.
    fn look_past_the_claimed_end(&mut self, bytes: &mut Vec<u8>) -> io::Result<()> {
        let mut next = Vec::new();
        let padding = self.header.data_bytes % 2;
        let nothing_follows = self.read(8 + padding, &mut next)? <= padding;
        self.ended = nothing_follows || next.windows(8).any(|start| self.is_trailer(start));
        if !self.ended {
            bytes.append(&mut next);
            self.claimed = u64::MAX;
        }
        Ok(())
    }

    fn is_trailer(&self, start: &[u8]) -> bool {
        let length = u32::from_le_bytes([start[4], start[5], start[6], start[7]]);
        let has_name = start[..4].iter().all(|byte| (b' '..=b'z').contains(byte));
        let is_claimed = u64::from(length) + 8 <= self.header.trailer_bytes.min(1 << 24);
        start == UNFINISHED || has_name && is_claimed
    }

    fn read(&mut self, count: u64, bytes: &mut Vec<u8>) -> io::Result<u64> {
        bytes.reserve(count as usize);
        Ok(self.source.by_ref().take(count).read_to_end(bytes)? as u64)
    }
}

fn widen<const N: usize>(bytes: &[u8], word: impl Fn([u8; N]) -> [u8; 4]) -> Vec<i32> {
    bytes
        .as_chunks()
        .0
        .iter()
        .map(|&sample| i32::from_le_bytes(word(sample)))
        .collect()
}
