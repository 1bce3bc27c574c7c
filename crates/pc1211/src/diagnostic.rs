//! Messages for standard error, with the source line and a caret where there is one.

use std::fmt;
use std::io::Write;
use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use pc1211_basic::Fault;
use pc1211_listing::{Note, NoteKind};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Severity {
    Error,
    Warning,
    Note,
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
    pub fn of(file: &str, place: pc1211_listing::Place) -> Excerpt {
        Excerpt {
            file: file.to_owned(),
            row: place.row,
            text: place.text,
            span: place.span,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Diagnostic {
    severity: Severity,
    /// What stands before the colon, such as `error 4 in line 30`.
    heading: String,
    message: String,
    excerpt: Option<Excerpt>,
    help: Option<String>,
}

impl Diagnostic {
    fn new(severity: Severity, heading: &str, message: impl fmt::Display) -> Diagnostic {
        Diagnostic {
            severity,
            heading: heading.to_owned(),
            message: printable(&message.to_string()),
            excerpt: None,
            help: None,
        }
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
        let line = fault
            .line_number()
            .map(|line| format!(" in line {line}"))
            .unwrap_or_default();
        let diagnostic = Diagnostic::new(
            Severity::Error,
            &format!("error {}{line}", fault.code()),
            fault,
        );
        Diagnostic {
            help: fault.help().map(str::to_owned),
            ..diagnostic
        }
    }

    pub fn of_note(file: &str, note: &Note) -> Diagnostic {
        let new = |message| match note.kind {
            NoteKind::Model => Diagnostic::note(message),
            NoteKind::Repair => Diagnostic::new(Severity::Note, "repaired", message),
            _ => Diagnostic::warning(message),
        };
        // Scripts expect the choice of a model to take a single line.
        let place = note.place.clone().filter(|_| note.kind != NoteKind::Model);
        let help = note.help.clone().filter(|_| note.kind != NoteKind::Model);
        Diagnostic::placed(new, file, &note.message, place, help)
    }

    pub fn of_listing_error(file: &str, error: pc1211_listing::Error) -> Diagnostic {
        Diagnostic::placed(
            Diagnostic::error,
            file,
            &error.message,
            error.place,
            error.help,
        )
    }

    fn placed(
        new: impl Fn(String) -> Diagnostic,
        file: &str,
        message: &str,
        place: Option<pc1211_listing::Place>,
        help: Option<String>,
    ) -> Diagnostic {
        let message = if place.is_some() {
            message.to_owned()
        } else {
            format!("{file}: {message}")
        };
        Diagnostic {
            help,
            ..new(message).at(place.map(|place| Excerpt::of(file, place)))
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

    /// Writes it to standard error, in colour if that is a terminal and `NO_COLOR` is not set.
    pub fn emit(&self) {
        let level = match self.severity {
            Severity::Error => Level::ERROR,
            Severity::Warning => Level::WARNING,
            Severity::Note => Level::NOTE,
        };
        let title = level
            .with_name(self.heading.as_str())
            .secondary_title(self.message.as_str());
        let snippet = self.excerpt.iter().map(|excerpt| {
            Snippet::source(excerpt.text.as_str())
                .path(printable(&excerpt.file))
                .line_start(excerpt.row)
                .annotation(AnnotationKind::Primary.span(excerpt.span.clone()))
        });
        let help = self
            .help
            .iter()
            .map(|help| Level::HELP.message(help.as_str()));
        let group = Group::with_title(title).elements(snippet).elements(help);
        // With standard error gone there is nowhere left to complain.
        _ = writeln!(
            anstream::stderr(),
            "{}",
            Renderer::styled().render(&[group])
        );
    }
}

/// The heading and message, on one line.
impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}: {}", self.heading, self.cause())
    }
}

/// Text from a file or a file's name, with nothing left in it that a terminal would obey.
pub fn printable(text: &str) -> String {
    let reorders =
        |character| matches!(character, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
    text.replace(
        |character: char| character != '\n' && character.is_control() || reorders(character),
        "\u{FFFD}",
    )
}

/// Writes to standard error as it is, for prompts and traces.
pub fn aside(text: impl fmt::Display) {
    _ = write!(std::io::stderr(), "{}", printable(&text.to_string()));
}
