//! Makes files of a recording: the bursts from one intact header, or one long gap, to the next.

use std::time::Duration;

use super::body::Body;
use super::header::{HEADER_FRAMES, Header, is_ours, later_kind, later_machine};
use super::layout::{GROUP_SLOTS, Layout};
use super::reading::{Reading, guess};
use super::slots::Slots;
use super::{Cause, Damage, Found, classify};
use crate::format::{CYCLES_PER_BIT, DATA_KIND, PROGRAM_KIND};
use crate::signal::{Burst, Frame};
use crate::{Error, File, Name};

/// A header is over within this many cycles of its start, and the body has not begun.
const HEADER_CYCLES: u64 = ((HEADER_FRAMES + 4) * 10 * CYCLES_PER_BIT) as u64;
/// Fewer frames than this are taken for noise.
const MIN_FRAMES: usize = 8;
/// The idle cycles of the shortest lead: 0.4 s.
const MIN_LEAD: u64 = 1600;

/// This many bursts are enough to tell data from a program.
const SAMPLED_BURSTS: usize = 10;

/// Takes the first file's bursts, at least one, from `bursts`. `None` if they were only noise.
pub fn take_file(bursts: &mut &[Burst]) -> Option<Result<Found, Error>> {
    let first = &bursts[0];
    if let Some(kind) = later_kind(first).or_else(|| later_kind_after_lead(first)) {
        *bursts = &[];
        return Some(Err(other_machine(first[0].at, kind)));
    }
    match Header::read(first) {
        Some(header) if is_ours(header.kind) => {
            *bursts = &bursts[1..];
            Some(take_body(bursts, header, first[0], first.last().copied()))
        }
        Some(header) => {
            *bursts = &[];
            Some(Err(other_machine(first[0].at, header.kind)))
        }
        None if first.len() < 4 && Header::guess(first).is_none() => {
            *bursts = &bursts[1..];
            None
        }
        None => salvage(bursts),
    }
}

/// A burst that follows a lead starts with a whole byte, so that byte tells a later machine even
/// where the name is lost.
fn later_kind_after_lead(burst: &[Frame]) -> Option<u8> {
    let kind = Reading::of(&burst[..2], |_| true).sure()?[0];
    (burst[0].idle_before >= MIN_LEAD && later_machine(kind).is_some()).then_some(kind)
}

/// Takes a file whose header is damaged or missing.
fn salvage(bursts: &mut &[Burst]) -> Option<Result<Found, Error>> {
    let all = *bursts;
    let first = all[0][0];
    let in_header = |burst: &&Burst| burst[burst.len() - 1].clock < first.clock + HEADER_CYCLES;
    let (remains, rest) = all.split_at(all.iter().take_while(in_header).count());
    *bursts = rest;

    let guessed = remains.first().and_then(|burst| Header::guess(burst));
    let has_our_kind = guessed.is_some();
    let header = guessed.unwrap_or_else(|| Header {
        kind: kind_by_pauses(rest),
        name: Name::default(),
    });
    let header_end = remains.iter().flatten().next_back().copied();
    let mut found = match take_body(bursts, header, first, header_end) {
        Ok(found) => found,
        Err(error) => return Some(Err(error)),
    };

    let lengths = all[..all.len() - bursts.len()].iter().map(Vec::len);
    let frames: usize = lengths.clone().sum();
    // The PC-1211 pauses after each block. Later machines have the same sums, but do not.
    let has_pauses = lengths.max() <= Some(Layout::Program.block_slots() + 2 * HEADER_FRAMES);
    let damaged: usize = found.damage.iter().map(|damage| damage.bytes.len()).sum();
    // A byte and its share of a sum take 2¼ frames, so this asks that a third of the bytes be intact.
    let is_plausible =
        (found.file.content.body().len() - damaged) * 7 > frames.saturating_sub(HEADER_FRAMES);
    if frames < MIN_FRAMES {
        None
    } else if is_plausible && has_pauses || has_our_kind && frames < 3 * HEADER_FRAMES {
        found.damage.insert(
            0,
            Damage {
                at: first.at,
                bytes: 0..0,
                cause: Cause::Name,
            },
        );
        Some(Ok(found))
    } else {
        let kind = guess(&all[0])[0];
        Some(Err(match later_machine(kind) {
            Some(_) => other_machine(first.at, kind),
            None => Error::Unreadable { at: first.at },
        }))
    }
}

/// A data file has a pause after every cell.
fn kind_by_pauses(bursts: &[Burst]) -> u8 {
    let is_cell = |burst: &&Burst| (GROUP_SLOTS..=GROUP_SLOTS + 1).contains(&burst.len());
    let bursts = &bursts[..bursts.len().min(SAMPLED_BURSTS)];
    let cells = bursts.iter().filter(is_cell).count();
    if 2 * cells >= bursts.len().max(1) {
        DATA_KIND
    } else {
        PROGRAM_KIND
    }
}

/// Takes the body of the file that starts with `first`.
fn take_body(
    bursts: &mut &[Burst],
    header: Header,
    first: Frame,
    header_end: Option<Frame>,
) -> Result<Found, Error> {
    let layout = Layout::of(header.kind);
    let slots = Slots::take(bursts, layout, header_end).ok_or(Error::Endless { at: first.at })?;
    let body = Body::read(&slots, header_end.unwrap_or(first));
    Ok(Found {
        file: File {
            name: header.name,
            content: classify::content(&body, layout),
        },
        start: first.at,
        end: slots.last.unwrap_or(first).end(),
        damage: body.damage,
    })
}

fn other_machine(at: Duration, kind: u8) -> Error {
    let model = later_machine(kind).unwrap_or("pocket computer of another model");
    Error::OtherMachine {
        at,
        machine: format!("{model} (kind byte {kind:02X})"),
    }
}
