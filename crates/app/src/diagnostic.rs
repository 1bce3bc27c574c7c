//! Errors, warnings and notes, with the source line where there is one.

use std::fmt;
use std::ops::Range;
use std::path::Path;

use pc1211_basic::Fault;
use pc1211_listing::{Note, NoteKind, Place};

pub type Result<T> = std::result::Result<T, Box<Diagnostic>>;

#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Severity {
    Error,
    Warning,
    Note,
}

/// What would get past an error. Each front end offers it in its own way.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Remedy {
    /// Mend a scanner's slips.
    Repair,
    /// Take the intact lines of a damaged tape.
    Salvage,
    /// Choose one of these listings or files.
    Choose(Vec<String>),
    /// Put the tape in the recorder, for a program to read.
    InsertTape,
    /// Look at the catalogue.
    SeeCatalogue,
    /// Say where data is kept.
    NameDataFolder,
    /// Give the machine this many steps.
    Memory(usize),
    /// Use the model of this name.
    Model(&'static str),
    /// Choose another model, or more memory.
    OtherModel,
}

/// A row of a file, and the part of it at fault.
#[derive(Clone, Debug)]
pub struct Excerpt {
    pub file: String,
    pub row: usize,
    pub text: String,
    pub span: Range<usize>,
}

impl Excerpt {
    pub fn of(file: &str, place: Place) -> Excerpt {
        Excerpt {
            file: file.to_owned(),
            row: place.row,
            text: place.text,
            span: place.span,
        }
    }
}

/// An error, a warning or a note. All its text is safe to show on a terminal.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Diagnostic {
    /// How grave it is.
    pub severity: Severity,
    /// What stands before the colon, such as `error 4 in line 30`.
    pub heading: String,
    /// The cause.
    pub message: String,
    /// The place.
    pub excerpt: Option<Excerpt>,
    /// What to try, in any front end.
    pub help: Option<String>,
    /// The same as a library words it for the command line.
    pub command_line_help: Option<String>,
    /// What a front end can offer to do about it.
    pub remedy: Option<Remedy>,
    /// The machine's error code, which has a card.
    pub code: Option<u8>,
}

#[doc(hidden)]
impl Diagnostic {
    fn new(severity: Severity, heading: &str, message: impl fmt::Display) -> Diagnostic {
        Diagnostic {
            severity,
            heading: heading.to_owned(),
            message: printable(&message.to_string()),
            excerpt: None,
            help: None,
            command_line_help: None,
            remedy: None,
            code: None,
        }
    }

    /// An error that names its file.
    pub fn in_file(path: &Path, cause: impl fmt::Display) -> Diagnostic {
        Diagnostic::error(format!("{}: {cause}", path.display()))
    }

    pub fn cannot_write(path: &Path, cause: impl fmt::Display) -> Diagnostic {
        Diagnostic::error(format!("cannot write {}: {cause}", path.display()))
    }

    pub fn error(message: impl fmt::Display) -> Diagnostic {
        Diagnostic::new(Severity::Error, "error", message)
    }

    pub fn warning(message: impl fmt::Display) -> Diagnostic {
        Diagnostic::new(Severity::Warning, "warning", message)
    }

    pub fn note(message: impl fmt::Display) -> Diagnostic {
        Diagnostic::new(Severity::Note, "note", message)
    }

    /// One of the machine's errors.
    pub fn of_fault(fault: &Fault) -> Diagnostic {
        Diagnostic {
            code: Some(fault.code()),
            ..Diagnostic::of_basic(Severity::Error, format!("error {}", fault.code()), fault)
        }
    }

    /// Something in a program that does not stop it.
    pub fn of_warning(warning: &Fault) -> Diagnostic {
        Diagnostic::of_basic(Severity::Warning, "warning".to_owned(), warning)
    }

    fn of_basic(severity: Severity, heading: String, fault: &Fault) -> Diagnostic {
        let line = fault.line_number().map(|line| format!(" in line {line}"));
        Diagnostic {
            help: fault.advice(),
            command_line_help: fault.help().map(str::to_owned),
            remedy: fault.needs_other_model().then_some(Remedy::OtherModel),
            ..Diagnostic::new(severity, &(heading + &line.unwrap_or_default()), fault)
        }
    }

    pub fn of_note(file: &str, note: &Note) -> Diagnostic {
        let diagnostic = match note.kind {
            // Scripts expect the choice of a model to take a single line.
            NoteKind::Model => return Diagnostic::note(&note.message).placed(file, None),
            NoteKind::Repair => Diagnostic::new(Severity::Note, "repaired", &note.message),
            _ => Diagnostic::warning(&note.message),
        };
        Diagnostic {
            help: note.advice.clone(),
            command_line_help: note.help.clone(),
            ..diagnostic.placed(file, note.place.clone())
        }
    }

    pub fn of_listing_error(file: &str, error: pc1211_listing::Error) -> Diagnostic {
        let place = error.place.clone();
        Diagnostic::of_unplaced_error(error).placed(file, place)
    }

    pub(crate) fn of_unplaced_error(error: pc1211_listing::Error) -> Diagnostic {
        let remedy = match error.remedy {
            Some(pc1211_listing::Remedy::Repair) => Some(Remedy::Repair),
            Some(pc1211_listing::Remedy::Listing(titles)) => Some(Remedy::Choose(titles)),
            Some(pc1211_listing::Remedy::Memory(steps)) => Some(Remedy::Memory(steps)),
            Some(pc1211_listing::Remedy::Model(name)) => Some(Remedy::Model(name)),
            _ => None,
        };
        Diagnostic {
            help: error.advice,
            command_line_help: error.help,
            remedy,
            ..Diagnostic::error(error.message)
        }
    }

    fn placed(self, file: &str, place: Option<Place>) -> Diagnostic {
        match place {
            Some(place) => self.at(Some(Excerpt::of(file, place))),
            None => Diagnostic {
                message: format!("{}: {}", printable(file), self.message),
                ..self
            },
        }
    }

    pub fn remedy(self, remedy: Remedy) -> Diagnostic {
        Diagnostic {
            remedy: Some(remedy),
            ..self
        }
    }

    pub fn at(self, excerpt: Option<Excerpt>) -> Diagnostic {
        Diagnostic { excerpt, ..self }
    }

    pub fn help(self, help: impl Into<String>) -> Diagnostic {
        Diagnostic {
            help: Some(printable(&help.into())),
            ..self
        }
    }

    /// The place and the message, on one line.
    pub fn cause(&self) -> String {
        let place = self
            .excerpt
            .as_ref()
            .map(|at| format!("{}:{}: ", printable(&at.file), at.row));
        place.unwrap_or_default() + &self.message.replace('\n', " ")
    }

    /// The same as [`Display`](fmt::Display), with what to try.
    pub fn with_advice(&self) -> String {
        let help = self.help.as_ref().map(|help| format!("; {help}"));
        format!("{self}{}", help.unwrap_or_default())
    }
}

/// The heading and message, on one line.
impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}: {}", self.heading, self.cause())
    }
}

impl std::error::Error for Diagnostic {}

/// Text from a file or a file's name, with nothing left in it that a terminal would obey.
pub fn printable(text: &str) -> String {
    let reorders =
        |character| matches!(character, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
    text.replace(
        |character: char| character != '\n' && character.is_control() || reorders(character),
        "\u{FFFD}",
    )
}

/// Display characters as text, in which the exponent mark is an E.
pub fn plain(glyphs: &str) -> String {
    glyphs.replace(pc1211_roms::tokens::EXPONENT_MARK, "E")
}
