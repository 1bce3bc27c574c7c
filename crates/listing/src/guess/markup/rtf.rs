//! The text of a rich text file.

use std::collections::HashMap;

use super::{Unwrapped, is_among, leading};
use crate::text::{Encoding, SourceText};

/// The groups that hold no text of the document.
const HIDDEN: &str =
    "fonttbl colortbl stylesheet info pict object header footer footnote listtext pntext";

const ROW_ENDS: &str = "par line row page sect column";

// Values of `\fcharset`.
const SYMBOL: i32 = 2;
const MAC: i32 = 77;
const JAPANESE: i32 = 128;
const GREEK: i32 = 161;

/// What a group inherits from the one round it.
#[derive(Clone, Copy, Default)]
struct Group {
    is_hidden: bool,
    font: i32,
    /// How many characters follow each `\u`, for readers that lack Unicode, if not one.
    fallback_length: Option<i32>,
}

#[derive(Default)]
struct RtfReader {
    output: Unwrapped,
    group: Group,
    outer_groups: Vec<Group>,
    /// If not Windows-1252.
    encoding: Option<Encoding>,
    charsets: HashMap<i32, i32>,
    fallback_left: i32,
    /// Bytes not yet decoded, since a Japanese character takes two.
    bytes: Vec<u8>,
}

pub(super) fn unwrap(source: &SourceText) -> Option<Unwrapped> {
    let text = &source.text;
    if !text.trim_start().starts_with("{\\rtf") {
        return None;
    }
    let (mut reader, mut at) = (RtfReader::default(), 0);
    while at < text.len() {
        at += reader.read(&text[at..], at);
    }
    reader.decode_bytes(at);
    Some(reader.output)
}

impl RtfReader {
    /// Reads one character or control word, and gives its length.
    fn read(&mut self, rest: &str, at: usize) -> usize {
        let hex = rest.strip_prefix("\\'").and_then(|hex| hex.get(..2));
        if let Some(byte) = hex.and_then(|hex| u8::from_str_radix(hex, 16).ok()) {
            self.push_byte(byte);
            return 4;
        }
        let first = rest.chars().next().unwrap_or_default();
        if matches!(first, '\r' | '\n') {
            return 1;
        }
        if first.is_ascii_alphabetic() && (!self.bytes.is_empty() || self.charset() == SYMBOL) {
            self.push_byte(first as u8);
            return 1;
        }
        self.decode_bytes(at);
        match first {
            '{' => self.outer_groups.push(self.group),
            '}' => self.group = self.outer_groups.pop().unwrap_or(self.group),
            '\\' => return 1 + self.control(&rest[1..], at),
            _ => self.show(first, at),
        }
        first.len_utf8()
    }

    /// Obeys what follows a backslash, and gives its length.
    fn control(&mut self, rest: &str, at: usize) -> usize {
        let word = leading(rest, u8::is_ascii_alphabetic);
        if word.is_empty() {
            let Some(symbol) = rest.chars().next() else {
                return 0;
            };
            match symbol {
                '*' => self.group.is_hidden = true,
                '~' => self.show(' ', at),
                '_' => self.show('-', at),
                '\\' | '{' | '}' | '\r' | '\n' => self.show(symbol, at),
                _ => {}
            }
            return symbol.len_utf8();
        }
        let sign = usize::from(rest[word.len()..].starts_with('-'));
        let end = word.len() + sign + leading(&rest[word.len() + sign..], u8::is_ascii_digit).len();
        let number: i32 = rest[word.len()..end].parse().unwrap_or(0);
        match word {
            "f" | "deff" => self.group.font = number,
            "plain" => self.group.font = 0,
            "fcharset" => _ = self.charsets.insert(self.group.font, number),
            "mac" => self.encoding = Some(Encoding::MacRoman),
            "pc" => self.encoding = Some(Encoding::Cp437),
            "pca" => self.encoding = Some(Encoding::Cp850),
            "ansicpg" => self.encoding = Encoding::named(&number.to_string()).or(self.encoding),
            "uc" => self.group.fallback_length = Some(number),
            "u" => {
                self.fallback_left = 0;
                // The number is a signed unit of UTF-16.
                let character = char::from_u32(u32::from(number as u16));
                self.show(character.unwrap_or(char::REPLACEMENT_CHARACTER), at);
                self.fallback_left = self.group.fallback_length.unwrap_or(1);
            }
            _ if is_among(word, HIDDEN) => self.group.is_hidden = true,
            _ if is_among(word, ROW_ENDS) => self.show('\n', at),
            "tab" | "cell" => self.show('\t', at),
            "ldblquote" | "rdblquote" => self.show('"', at),
            "lquote" | "rquote" => self.show('\'', at),
            "endash" | "emdash" => self.show('-', at),
            "enspace" | "emspace" => self.show(' ', at),
            _ => {}
        }
        end + usize::from(rest[end..].starts_with(' '))
    }

    /// Counts one character, and tells whether it is part of the text.
    fn is_shown(&mut self) -> bool {
        let is_fallback = self.fallback_left > 0;
        self.fallback_left -= i32::from(is_fallback);
        !is_fallback && !self.group.is_hidden
    }

    fn push_byte(&mut self, byte: u8) {
        if self.is_shown() {
            self.bytes.push(byte);
        }
    }

    fn show(&mut self, character: char, at: usize) {
        if self.is_shown() {
            self.output.push(character, at);
        }
    }

    fn charset(&self) -> i32 {
        self.charsets.get(&self.group.font).copied().unwrap_or(0)
    }

    fn decode_bytes(&mut self, at: usize) {
        if self.bytes.is_empty() {
            return;
        }
        let charset = self.charset();
        let usual = self.encoding.unwrap_or(Encoding::Windows1252);
        // Word processors switch to these two fonts for π and √.
        let sign = |&byte: &u8| match (charset, byte) {
            (SYMBOL, b'p' | b'P') | (GREEK, 0xf0 | 0xd0) => 'π',
            (SYMBOL, 0xd6) => '√',
            (GREEK, ..0x80) => char::from(byte),
            _ => char::REPLACEMENT_CHARACTER,
        };
        let text = match charset {
            SYMBOL | GREEK => self.bytes.iter().map(sign).collect(),
            MAC => Encoding::MacRoman.decode(&self.bytes),
            JAPANESE => Encoding::ShiftJis.decode(&self.bytes),
            _ => usual.decode(&self.bytes),
        };
        self.output.push_str(&text, at);
        self.bytes.clear();
    }
}
