//! Makes files of a recording: the bursts from one sound header, or one long gap, to the next.

use std::time::Duration;

use super::body::Body;
use super::header::{HEADER_FRAMES, Header, is_ours, sister_machine};
use super::layout::{GROUP_SLOTS, Layout};
use super::reading::guess;
use super::slots::Slots;
use super::{Cause, Damage, Found, shape};
use crate::format::CYCLES_PER_BIT;
use crate::signal::{Burst, Frame};
use crate::{Error, File, Name};

/// A header is over within this many cycles of its start, and the body has not begun.
const HEADER_CYCLES: u64 = ((HEADER_FRAMES + 4) * 10 * CYCLES_PER_BIT) as u64;
/// From a frame's start to the end of its stop bits.
const FRAME_TIME: Duration = Duration::from_millis(20);
/// Fewer frames than this are taken for noise.
const LEAST_SIGNAL: usize = 8;

/// Takes the first file's bursts, at least one, from `bursts`. `None` if they were only noise.
pub fn take_file(bursts: &mut &[Burst]) -> Option<Result<Found, Error>> {
    let first = &bursts[0];
    let at = first[0].at;
    match Header::read(first) {
        Some(Header { kind, name }) if is_ours(kind) => {
            *bursts = &bursts[1..];
            Some(Ok(take_body(
                bursts,
                name,
                Layout::of(kind),
                at,
                first.last().copied(),
            )
            .0))
        }
        Some(Header { kind, .. }) => {
            *bursts = &[];
            Some(Err(other_machine(at, kind)))
        }
        None if first.len() < 4 && Header::guess(first).is_none() => {
            *bursts = &bursts[1..];
            None
        }
        None => salvage(bursts),
    }
}

/// Takes a file whose header is damaged or missing.
fn salvage(bursts: &mut &[Burst]) -> Option<Result<Found, Error>> {
    let all = *bursts;
    let start = all[0][0];
    let in_header = |burst: &&Burst| burst[burst.len() - 1].clock < start.clock + HEADER_CYCLES;
    let (header, rest) = all.split_at(all.iter().take_while(in_header).count());
    *bursts = rest;

    let guessed = header.first().and_then(|burst| Header::guess(burst));
    let is_cell = |burst: &&Burst| (GROUP_SLOTS..=GROUP_SLOTS + 1).contains(&burst.len());
    let layout = match &guessed {
        Some(header) => Layout::of(header.kind),
        None if 2 * rest.iter().filter(is_cell).count() >= rest.len().max(1) => Layout::Data,
        None => Layout::Program,
    };
    let opens_well = guessed.is_some();
    let name = guessed.map(|header| header.name).unwrap_or_default();
    let last = header.last().and_then(|burst| burst.last()).copied();
    let (mut found, body) = take_body(bursts, name, layout, start.at, last);

    let frames: usize = all[..all.len() - bursts.len()].iter().map(Vec::len).sum();
    // A byte and its share of a sum take 2¼ frames, so this asks for a third of what was heard.
    let makes_sense = body.sound_bytes() * 7 > frames.saturating_sub(HEADER_FRAMES);
    if frames < LEAST_SIGNAL {
        None
    } else if makes_sense || opens_well && frames < 3 * HEADER_FRAMES {
        found.damage.insert(
            0,
            Damage {
                at: start.at,
                bytes: 0..0,
                cause: Cause::Name,
            },
        );
        Some(Ok(found))
    } else {
        let kind = guess(&all[0])[0];
        Some(Err(match sister_machine(kind) {
            Some(_) => other_machine(start.at, kind),
            None => Error::Unreadable { at: start.at },
        }))
    }
}

/// Takes the body that comes after the frame `last`.
fn take_body(
    bursts: &mut &[Burst],
    name: Name,
    layout: Layout,
    start: Duration,
    last: Option<Frame>,
) -> (Found, Body) {
    let slots = Slots::take(bursts, layout, last);
    let time_after = |frame: Option<Frame>| frame.map_or(start, |frame| frame.at + FRAME_TIME);
    let body = Body::read(&slots, time_after(last));
    let file = File {
        name,
        content: shape::content(&body, layout),
    };
    (
        Found {
            file,
            start,
            end: time_after(slots.last),
            damage: body.damage.clone(),
        },
        body,
    )
}

fn other_machine(at: Duration, kind: u8) -> Error {
    let model = sister_machine(kind).unwrap_or("pocket computer of another model");
    Error::OtherMachine {
        at,
        machine: format!("{model} (kind byte {kind:02X})"),
    }
}
