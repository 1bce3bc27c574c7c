//! Pasted text: a listing is entered whole, and anything else is typed.

use pc1211_face::Ink;
use pc1211_keypad::Stroke;
use pc1211_listing::{Listing, MAX_BYTES, read_entry};
use pc1211_machine::{Key, Mode};

use super::Desk;
use super::typing::{MOST_WAITING, Typed};
use crate::diagnostic::Diagnostic;
use crate::failure::{Failure, Result};
use crate::loading::{Content, Loaded, Source};

const SOURCE: &str = "pasted";

/// A listing with more unreadable rows than this is refused whole.
const MOST_LEFT_OUT: usize = 10;

impl Desk {
    pub fn paste(&mut self, text: String) {
        self.card = None;
        if text.len() > MAX_BYTES {
            let limit = MAX_BYTES >> 20;
            self.tell(format!("Nothing is pasted: the limit is {limit} MiB"));
        } else if text.trim().is_empty() {
            self.tell("There is no text to paste");
        } else {
            // A terminal sends a carriage return for each line's end.
            let text = text.replace("\r\n", "\n").replace('\r', "\n");
            self.take(Typed::Pasted(text));
        }
    }

    pub fn paste_now(&mut self, text: &str) {
        let is_listing = text.trim().lines().count() > 1 && text.lines().any(is_numbered);
        let pasted = match is_listing {
            true => self.enter_listing(text),
            false => self.type_lines(text),
        };
        if let Err(failure) = pasted {
            self.tell_on_paper(Ink::Fail, format!("Nothing is pasted. {failure}"));
        }
    }

    fn enter_listing(&mut self, text: &str) -> Result<()> {
        let (listing, left_out) = self.read_what_can_be(text)?;
        let notes = listing.notes.iter();
        let source = Source {
            file: SOURCE.to_owned(),
            notes: notes
                .map(|note| Diagnostic::of_note(SOURCE, note))
                .collect(),
            name: None,
            entry: None,
            content: Content::Listing(Box::new(listing.clone())),
        };
        let waiting = self.waiting.clone();
        self.load(&Loaded::of(listing.model, vec![source]))?;
        self.waiting = waiting;

        for reason in &left_out {
            self.transcript.paper.write(Ink::Fail, reason);
        }
        let entered = format!("{} lines are entered", listing.program.lines().len());
        let start = self.about.how_to_start(self.machine.mode());
        self.tell(match (left_out.as_slice(), listing.notes.len()) {
            ([], 0) => format!("{entered}. {start}"),
            ([], _) => format!("{entered}, with remarks on the paper. {start}"),
            ([reason], _) => format!("{entered}. {reason}"),
            (all, _) => format!("{entered} and {} left out: the paper says why", all.len()),
        });
        Ok(())
    }

    /// The listing without the rows that cannot be read, and the reason for each of those.
    fn read_what_can_be(&self, text: &str) -> Result<(Listing, Vec<String>)> {
        let options = self.reading.for_listing();
        let mut rows: Vec<&str> = text.lines().collect();
        let (mut left_out, mut first_error) = (Vec::new(), None);
        loop {
            let error = match pc1211_listing::read(rows.join("\n").as_bytes(), &options) {
                Ok(listing) => return Ok((listing, left_out)),
                Err(error) => error,
            };
            let first = first_error.get_or_insert_with(|| error.clone());
            let row = error.place.map(|place| place.row);
            match row.filter(|row| (1..=rows.len()).contains(row)) {
                Some(row) if left_out.len() < MOST_LEFT_OUT => {
                    rows[row - 1] = "";
                    left_out.push(format!("Row {row} is left out: {}", error.message));
                }
                _ => return Err(Diagnostic::of_listing_error(SOURCE, first.clone()).into()),
            }
        }
    }

    /// Each line's end is ENTER.
    fn type_lines(&mut self, text: &str) -> Result<()> {
        if text.len() > MOST_WAITING {
            return Err(Failure::new(format!(
                "this is no listing, and at most {MOST_WAITING} keys can be typed"
            )));
        }
        let mut keys = Vec::new();
        for line in text.split_inclusive('\n') {
            let signs = self.signs_of(line.trim_end_matches('\n'))?;
            keys.extend(signs.chars().map(Typed::Sign));
            keys.extend(line.ends_with('\n').then_some(Typed::Key(Key::Enter)));
        }
        if is_numbered(text) && text.contains(' ') && self.machine.mode() != Mode::Pro {
            let hint = "A numbered line is stored in PRO mode only; F5 is MODE";
            self.transcript.paper.write(Ink::Note, hint);
        }
        keys.into_iter()
            .rev()
            .for_each(|key| self.waiting.push_front(key));
        Ok(())
    }

    fn signs_of(&mut self, line: &str) -> Result<String> {
        let wants_text = self.machine.question().is_some_and(|it| it.wants_text);
        let mut signs = line.to_owned();
        if !wants_text && !line.trim().is_empty() {
            let (read, notes) = read_entry(line, self.machine.basic().model())
                .map_err(|error| Failure::new(error.message))?;
            for note in notes {
                self.transcript.paper.write(Ink::Note, &note.message);
            }
            signs = read;
        }
        match signs.chars().find(|&sign| Stroke::for_char(sign).is_none()) {
            Some(sign) => Err(Failure::new(format!("the machine has no key for {sign:?}"))),
            None => Ok(signs),
        }
    }
}

/// Whether it starts with a number and then a letter or a label.
fn is_numbered(line: &str) -> bool {
    let line = line.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{FEFF}');
    let rest = line.trim_start_matches(|c: char| c.is_ascii_digit());
    let statement = rest.trim_start_matches(|c: char| c.is_whitespace() || c == ':');
    rest.len() < line.len()
        && statement.starts_with(|c: char| c.is_alphabetic() || "\"“".contains(c))
}
