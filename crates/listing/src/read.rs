//! From bytes to a program, step by step.

use std::ops::Range;

use pc1211_basic::{Dialect, LineNumber, Model, Program};
use pc1211_roms::models::{DARTMOUTH, PC1211};

use crate::code::Code;
use crate::guess::choose;
use crate::guess::doubt;
use crate::guess::find;
use crate::guess::layout;
use crate::guess::markup::unwrap;
use crate::guess::repair;
use crate::note::visible;
use crate::plain::assemble::{self, Origin};
use crate::plain::line::{Draft, Found};
use crate::plain::marks;
use crate::plain::marks::Known;
use crate::plain::model;
use crate::plain::order;
use crate::plain::remark;
use crate::plain::size_limit::SizeLimit;
use crate::text::decode;
use crate::text::source::SourceText;
use crate::text::typography;
use crate::write;
use crate::{Encoding, Error, Marks, Note, NoteKind, Options, Order, Place, flags};

const MAX_WARNINGS: usize = 100;

/// A program, and how it was read.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Listing {
    /// Its lines. They fit the model, unless a note says otherwise; their syntax may be faulty.
    pub program: Program,
    /// The model that was asked for or that the listing needs, with the memory that was asked for.
    pub model: Model,
    /// The name in a row `PROGRAM "NAME"` above it.
    pub name: Option<String>,
    /// What the user should be told: the choice of model, then the rest from the top.
    pub notes: Vec<Note>,
    /// The lines to delete, which only [`read_corrections`](crate::read_corrections) gives.
    pub deleted: Vec<LineNumber>,
    pub(crate) source: SourceText,
    pub(crate) origins: Vec<Origin>,
}

impl Listing {
    /// Where some tokens of a line stand in the text; of a wrapped line, the first row that has any.
    ///
    /// An empty range points at one position, which may be the line's end. A line that the
    /// listing lacks gives the start of the text.
    pub fn place(&self, line_index: usize, tokens: Range<usize>) -> Place {
        let Some(origin) = self.origins.get(line_index) else {
            return self.source.place(0..0);
        };
        let line_end = origin.tokens.last().unwrap_or(&origin.number).end;
        let start = origin
            .tokens
            .get(tokens.start)
            .map_or(line_end, |first| first.start);
        let meant = origin.tokens.iter().take(tokens.end).skip(tokens.start);
        self.source
            .place(start..meant.last().map_or(start, |last| last.end))
    }
}

/// Reads the listing in a file's bytes.
pub fn read(bytes: &[u8], options: &Options) -> Result<Listing, Error> {
    let (text, guess) = decode::text_and_guess(bytes, options.encoding)?;
    let mut source = SourceText::new(text);
    source.guessed_encoding = guess;
    if let Some(only) = write::find(&source, SizeLimit::new(options))? {
        return build(
            choose::choose(vec![only], options, &source)?,
            source,
            options,
        );
    }
    let (source, size_limit) = (unwrap(source), SizeLimit::new(options));
    let segments = layout::segments(&source, &size_limit)?;
    let all = find::listings(&source, segments, size_limit)?;
    build(choose::choose(all, options, &source)?, source, options)
}

/// Orders a listing's lines, settles what is in doubt in them, and makes them a program.
pub(crate) fn build(found: Found, source: SourceText, options: &Options) -> Result<Listing, Error> {
    let is_exact = found.written_for.is_some();
    let mut notes = repair::mend_numbers(&found.lines, options.repair, &source)?;
    let order = match options.order {
        Order::Auto if is_exact => Order::Parts,
        given => given,
    };
    let (mut drafts, order_notes) = order::arrange(found.lines, order, &source);
    notes.extend(order_notes);

    let given = options.model.or(found.written_for);

    let reason = given
        .is_none()
        .then(|| model::needs_teletype(&drafts, options.repair, &source))
        .flatten();
    let model = given.unwrap_or(if reason.is_some() { DARTMOUTH } else { PC1211 });
    let model = with_memory(model, options.memory)?;
    notes.extend(reason);

    if model.dialect == Dialect::Pocket && (!is_exact || options.marks == Marks::Keys) {
        let known = Known {
            marked: found.marked,
            is_whole: !found.is_fragment,
        };
        notes.extend(settle_marks(&mut drafts, options, known, &source));
    }
    if options.repair || !is_exact {
        notes.extend(repair::mend_statements(
            &mut drafts,
            options.repair,
            &model,
            &source,
        ));
    }
    for draft in &drafts {
        notes.extend(doubt::report_joins(draft, &source)?);
    }
    for (ambiguity, span) in found.ambiguities {
        notes.push(ambiguity.report(span, &source)?);
    }
    if model.dialect == Dialect::Teletype {
        for draft in &mut drafts {
            draft.code = typography::with_brackets_in_text(&draft.code, &source.text);
        }
    }
    notes.extend(remark::report(&drafts, &model, &source));
    notes.extend(report_encoding(&drafts, &source));

    let (program, origins) = assemble::assemble(&drafts, &model, &source)?;
    assemble::check_room(&program, &origins, &model, &source)?;
    notes.extend(assemble::report_long_lines(
        &program, &origins, &model, &source,
    ));
    Ok(Listing {
        program,
        model,
        name: found.name,
        notes: in_order(notes),
        deleted: Vec::new(),
        source,
        origins,
    })
}

fn with_memory(model: Model, memory: Option<usize>) -> Result<Model, Error> {
    let steps = memory.unwrap_or(model.steps);
    let limit = Model::MOST_STEPS;
    let error = || {
        Error::new(format!(
            "a memory of {steps} steps is over the limit of {limit} steps"
        ))
    };
    model.with_steps(steps).ok_or_else(error)
}

fn settle_marks(
    drafts: &mut [Draft],
    options: &Options,
    known: Known,
    source: &SourceText,
) -> Vec<Note> {
    let mut lines: Vec<Code> = drafts
        .iter_mut()
        .map(|draft| std::mem::take(&mut draft.code))
        .collect();
    let guesses = marks::settle(&mut lines, options.marks, known);
    for (draft, code) in drafts.iter_mut().zip(lines) {
        draft.code = code;
    }
    let numbers: Vec<u32> = drafts.iter().map(|draft| draft.head.number).collect();
    marks::warnings(&guesses, &numbers, source)
}

/// Warns of the first sign in a statement that rests on the guess of a rare code page.
fn report_encoding(drafts: &[Draft], source: &SourceText) -> Option<Note> {
    let is_rare = |guess: &Encoding| {
        matches!(
            guess,
            Encoding::Cp437 | Encoding::Cp850 | Encoding::MacRoman
        )
    };
    let name = source.guessed_encoding.filter(is_rare)?.name();
    let mut glyphs = drafts
        .iter()
        .flat_map(|draft| &draft.code.0[..draft.code.remark_start()]);
    let span = glyphs
        .find(|glyph| !source.text[glyph.source.clone()].is_ascii())?
        .source
        .clone();
    let message = format!(
        "the file's encoding is taken to be {name}, in which this is `{}`",
        visible(&source.text[span.clone()])
    );
    Some(Note::warning(message, source.place(span)).help(flags::give_encoding()))
}

fn in_order(mut notes: Vec<Note>) -> Vec<Note> {
    notes.sort_by_key(|note| {
        let place = note
            .place
            .as_ref()
            .map(|place| (place.row, place.span.start));
        (note.kind != NoteKind::Model, place)
    });
    let mut warnings = 0;
    notes.retain(|note| {
        warnings += usize::from(note.kind == NoteKind::Warning);
        note.kind != NoteKind::Warning || warnings <= MAX_WARNINGS
    });
    if warnings > MAX_WARNINGS {
        let message = format!("{} more warnings are not shown", warnings - MAX_WARNINGS);
        notes.push(Note::warning(message, None));
    }
    notes
}
