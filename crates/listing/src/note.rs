//! What the reader has to say. All its text is safe to show on a terminal.

use std::ops::Range;

/// A spot in the source text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Place {
    /// The row, from 1.
    pub row: usize,
    /// That row without any markup, and with control and bidirectional characters made visible.
    /// A row of many hundred characters is cut down to the part round the spot.
    pub text: String,
    /// The bytes of `text` that are meant. An empty range points at one position.
    pub span: Range<usize>,
}

/// What a [`Note`] is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NoteKind {
    /// The text may mean something else than what was read.
    Warning,
    /// A slip was mended.
    Repair,
    /// The listing called for another model than the default.
    Model,
}

/// Something the user should know about how the text was read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Note {
    /// What it is about.
    pub kind: NoteKind,
    /// What was done.
    pub message: String,
    /// How to get something else, in words for the command line.
    pub help: Option<String>,
    /// The same with no flag in it.
    pub advice: Option<String>,
    /// The option that would get it.
    pub remedy: Option<Remedy>,
    /// Where.
    pub place: Option<Place>,
}

/// Why the text cannot be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
#[non_exhaustive]
pub struct Error {
    /// The cause. It has several rows where it shows an article's listings.
    pub message: String,
    /// What to try, in words for the command line.
    pub help: Option<String>,
    /// The same with no flag in it.
    pub advice: Option<String>,
    /// The option with which to read the text again.
    pub remedy: Option<Remedy>,
    /// Where.
    pub place: Option<Place>,
}

/// A change of [`Options`](crate::Options) that a front end can offer.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Remedy {
    /// Set `repair`.
    Repair,
    /// Set `listing` to one of these, from 1. Each has a title of one row.
    Listing(Vec<String>),
    /// Set `memory` to this many steps.
    Memory(usize),
    /// Set `model` to the one of this name.
    Model(&'static str),
    /// Set `encoding`.
    Encoding,
}

/// The fields that [`Note`] and [`Error`] share. One made from a string names no flag.
pub(crate) struct Help {
    help: String,
    advice: Option<String>,
    remedy: Option<Remedy>,
}

impl Help {
    /// Help that names a flag of the command, and its wording, if any, for other front ends.
    pub fn with_flag(help: impl Into<String>, advice: &str) -> Help {
        Help {
            help: help.into(),
            advice: (!advice.is_empty()).then(|| advice.to_owned()),
            remedy: None,
        }
    }

    pub fn remedy(mut self, remedy: Remedy) -> Help {
        self.remedy = Some(remedy);
        self
    }
}

impl From<&str> for Help {
    fn from(text: &str) -> Help {
        Help::with_flag(text, text)
    }
}

impl Error {
    pub(crate) fn new(message: impl Into<String>) -> Error {
        Error {
            message: message.into(),
            help: None,
            advice: None,
            remedy: None,
            place: None,
        }
    }

    pub(crate) fn help(mut self, help: impl Into<Help>) -> Error {
        let help = help.into();
        (self.help, self.advice, self.remedy) = (Some(help.help), help.advice, help.remedy);
        self
    }

    pub(crate) fn at(mut self, place: Place) -> Error {
        self.place = Some(place);
        self
    }
}

impl Note {
    pub(crate) fn new(kind: NoteKind, message: String, place: impl Into<Option<Place>>) -> Note {
        Note {
            kind,
            message,
            help: None,
            advice: None,
            remedy: None,
            place: place.into(),
        }
    }

    pub(crate) fn warning(message: String, place: impl Into<Option<Place>>) -> Note {
        Note::new(NoteKind::Warning, message, place)
    }

    pub(crate) fn help(mut self, help: impl Into<Help>) -> Note {
        let help = help.into();
        (self.help, self.advice, self.remedy) = (Some(help.help), help.advice, help.remedy);
        self
    }
}

/// The text with a visible stand-in for each character that would steer a terminal.
pub(crate) fn visible(text: &str) -> String {
    let stand_in = |character| match character {
        '\t' => ' ',
        '\0'..='\x1f' => char::from_u32(0x2400 + u32::from(character)).unwrap_or('\u{fffd}'),
        '\x7f'..='\u{9f}'
        | '\u{61c}'
        | '\u{200b}'..='\u{200f}'
        | '\u{2028}'..='\u{202e}'
        | '\u{2060}'..='\u{206f}'
        | '\u{feff}' => '\u{fffd}',
        other => other,
    };
    text.chars().map(stand_in).collect()
}

/// The start of a text, fit to be quoted in a message.
pub(crate) fn excerpt(text: &str) -> String {
    match text.char_indices().nth(60) {
        Some((cut, _)) => visible(&text[..cut]) + "…",
        None => visible(text),
    }
}
