//! A GIF with one palette, in which each frame holds only the pixels that changed.

use std::cmp::{Reverse, min_by_key};
use std::collections::{BTreeMap, HashMap};
use std::time::Duration;

use gif::{DisposalMethod, Encoder, EncodingError, Frame, Repeat};

/// The index that leaves a pixel as it was.
const UNCHANGED: u8 = 255;

pub struct Animation {
    width: usize,
    palette: Palette,
    /// The picture that the frames so far leave.
    shown: Vec<u32>,
    frames: Vec<Frame<'static>>,
}

impl Animation {
    pub fn new((width, height): (usize, usize)) -> Animation {
        Animation {
            width,
            palette: Palette::default(),
            // No pixel has this value, so the first frame is whole.
            shown: vec![u32::MAX; width * height],
            frames: Vec::new(),
        }
    }

    pub fn frames(&self) -> usize {
        self.frames.len()
    }

    /// Gives the colours of a picture their place in the palette, the commonest first.
    pub fn expect_colors(&mut self, pixels: &[u32]) {
        let mut counts = BTreeMap::<u32, usize>::new();
        for run in pixels.chunk_by(u32::eq) {
            *counts.entry(run[0]).or_default() += run.len();
        }
        let mut counts = Vec::from_iter(counts);
        counts.sort_by_key(|&(_, count)| Reverse(count));
        for (color, _) in counts {
            self.palette.index(color);
        }
    }

    pub fn show(&mut self, pixels: &[u32], time: Duration) {
        if pixels != self.shown {
            let frame = self.difference(pixels);
            self.frames.push(frame);
            self.shown.copy_from_slice(pixels);
        }
        if let Some(frame) = self.frames.last_mut() {
            frame.delay = frame.delay.saturating_add((time.as_millis() / 10) as u16);
        }
    }

    fn difference(&mut self, pixels: &[u32]) -> Frame<'static> {
        let width = self.width;
        let (mut left, mut top, mut right, mut bottom) = (width, usize::MAX, 0, 0);
        let rows = || pixels.chunks(width).zip(self.shown.chunks(width));
        for (y, (new, old)) in rows().enumerate().filter(|(_, (new, old))| new != old) {
            let differs = |&x: &usize| new[x] != old[x];
            left = (0..left).find(differs).unwrap_or(left);
            right = (right..width).rfind(differs).unwrap_or(right);
            (top, bottom) = (top.min(y), y);
        }
        let (mut sparse, mut whole) = (Vec::new(), Vec::new());
        for (new, old) in rows().take(bottom + 1).skip(top) {
            for (&new, &old) in new[left..=right].iter().zip(&old[left..]) {
                let index = self.palette.index(new);
                sparse.push(if new == old { UNCHANGED } else { index });
                whole.push(index);
            }
        }
        // Leaving out what has not changed does not always pack better.
        let [sparse, whole] = [sparse, whole].map(|indexes| {
            let mut frame = Frame {
                left: left as u16,
                top: top as u16,
                width: (right + 1 - left) as u16,
                height: (bottom + 1 - top) as u16,
                dispose: DisposalMethod::Keep,
                transparent: Some(UNCHANGED),
                buffer: indexes.into(),
                ..Frame::default()
            };
            frame.make_lzw_pre_encoded();
            frame
        });
        min_by_key(sparse, whole, |frame| frame.buffer.len())
    }

    pub fn encode(&self) -> Result<Vec<u8>, EncodingError> {
        let mut colors = self.palette.colors.concat();
        colors.resize(3 * 256, 0);
        let (width, height) = (self.width as u16, (self.shown.len() / self.width) as u16);
        let mut encoder = Encoder::new(Vec::new(), width, height, &colors)?;
        encoder.set_repeat(Repeat::Infinite)?;
        for frame in &self.frames {
            encoder.write_lzw_pre_encoded_frame(frame)?;
        }
        encoder.into_inner()
    }
}

/// Grows as colours turn up. The fuller it is, the more unlike the others a new one must be.
#[derive(Default)]
struct Palette {
    colors: Vec<[u8; 3]>,
    known: HashMap<u32, u8>,
    /// Most pixels are like the one before.
    last: Option<(u32, u8)>,
}

impl Palette {
    fn index(&mut self, pixel: u32) -> u8 {
        let index = match self.last {
            Some((last, index)) if last == pixel => index,
            _ => self.look_up(pixel),
        };
        self.last = Some((pixel, index));
        index
    }

    fn look_up(&mut self, pixel: u32) -> u8 {
        *self.known.entry(pixel).or_insert_with(|| {
            let [_, color @ ..] = pixel.to_be_bytes();
            let distance = |other: &[u8; 3]| -> usize {
                (0..3)
                    .map(|it| usize::from(color[it].abs_diff(other[it])).pow(2))
                    .sum()
            };
            let count = self.colors.len();
            let tolerance = (3 + count / 20).pow(2);
            match self.colors.iter().map(distance).zip(0..UNCHANGED).min() {
                Some((apart, index)) if apart <= tolerance || count == usize::from(UNCHANGED) => {
                    index
                }
                _ => {
                    self.colors.push(color);
                    count as u8
                }
            }
        })
    }
}
