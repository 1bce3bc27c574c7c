//! What an MP4 or MOV file says of its tracks, and symphonia does not pass on.

use std::io::{self, Read, Seek, SeekFrom};
use std::ops::Range;

/// The most boxes that are looked at in one box. A damaged file can have millions of empty ones.
const MAX_BOXES: usize = 1000;
/// The size of ALAC's settings, which its decoder cannot do without.
const ALAC_COOKIE_BYTES: usize = 24;

pub struct Mp4Track {
    pub id: u32,
    /// Of a film's sound tracks, the default is the one that is enabled.
    pub is_enabled: bool,
    /// symphonia does not find these where a MOV file has them.
    pub alac_cookie: Option<Box<[u8]>>,
}

/// The tracks, as far as they can be made out.
pub fn tracks(source: &mut (impl Read + Seek)) -> Vec<Mp4Track> {
    let movie = find(source, 0..u64::MAX, &[b"moov"]).unwrap_or_default();
    let boxes = boxes(source, movie, b"trak");
    boxes
        .into_iter()
        .filter_map(|it| track(source, it))
        .collect()
}

fn track(source: &mut (impl Read + Seek), track: Range<u64>) -> Option<Mp4Track> {
    let header = find(source, track.clone(), &[b"tkhd"])?;
    let [version, _, _, flags] = read_at(source, header.start).ok()?;
    let times = if version == 0 { 8 } else { 16 };
    Some(Mp4Track {
        id: u32::from_be_bytes(read_at(source, header.start + 4 + times).ok()?),
        is_enabled: flags & 1 == 1,
        alac_cookie: alac_cookie(source, track),
    })
}

fn alac_cookie(source: &mut (impl Read + Seek), track: Range<u64>) -> Option<Box<[u8]>> {
    let entries = find(source, track, &[b"mdia", b"minf", b"stbl", b"stsd"])?;
    let entry = find(source, entries.start + 8..entries.end, &[b"alac"])?;
    // Each version of a sound's description has more fields before its boxes.
    let version = u16::from_be_bytes(read_at(source, entry.start + 8).ok()?);
    let fields = [28, 44, 64].get(usize::from(version))?;
    let cookie = find(source, entry.start + fields..entry.end, &[b"wave", b"alac"])?;
    let cookie: [u8; ALAC_COOKIE_BYTES] = read_at(source, cookie.start + 4).ok()?;
    Some(cookie.into())
}

/// The body of the box that this path of names leads to.
fn find(
    source: &mut (impl Read + Seek),
    within: Range<u64>,
    path: &[&[u8; 4]],
) -> Option<Range<u64>> {
    path.iter().try_fold(within, |within, name| {
        boxes(source, within, name).into_iter().next()
    })
}

/// The bodies of the boxes of one name.
fn boxes(
    source: &mut (impl Read + Seek),
    mut within: Range<u64>,
    name: &[u8; 4],
) -> Vec<Range<u64>> {
    let next = || {
        let (name, body) = box_at(source, within.clone())?;
        within.start = body.end;
        Some((name, body))
    };
    let all = std::iter::from_fn(next).take(MAX_BOXES);
    all.filter(|it| it.0 == *name).map(|it| it.1).collect()
}

/// The name and the body of the first box.
fn box_at(source: &mut (impl Read + Seek), within: Range<u64>) -> Option<([u8; 4], Range<u64>)> {
    let [a, b, c, d, name @ ..]: [u8; 8] = read_at(source, within.start).ok()?;
    let (header, size) = match u32::from_be_bytes([a, b, c, d]) {
        0 => (8, within.end.checked_sub(within.start)?),
        1 => (
            16,
            u64::from_be_bytes(read_at(source, within.start + 8).ok()?),
        ),
        size => (8, size.into()),
    };
    let end = within.start.checked_add(size)?;
    (size >= header && end <= within.end).then(|| (name, within.start + header..end))
}

fn read_at<const N: usize>(source: &mut (impl Read + Seek), offset: u64) -> io::Result<[u8; N]> {
    let mut bytes = [0; N];
    source.seek(SeekFrom::Start(offset))?;
    source.read_exact(&mut bytes)?;
    Ok(bytes)
}
