//! Messages on standard error, with the source line and a caret where there is one.

use std::collections::BTreeSet;
use std::io::Write;
use std::sync::Mutex;
use std::{fmt, panic};

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use pc1211_app::diagnostic::{Diagnostic, Remedy, Severity, printable};

/// Writes it in colour if standard error is a terminal and `NO_COLOR` is not set.
pub fn emit(diagnostic: &Diagnostic) {
    let level = match diagnostic.severity {
        Severity::Error => Level::ERROR,
        Severity::Warning => Level::WARNING,
        _ => Level::NOTE,
    };
    let title = level
        .with_name(diagnostic.heading.as_str())
        .secondary_title(diagnostic.message.as_str());
    let snippet = diagnostic.excerpt.iter().map(|excerpt| {
        Snippet::source(excerpt.text.as_str())
            .path(printable(&excerpt.file))
            .line_start(excerpt.row)
            .annotation(AnnotationKind::Primary.span(excerpt.span.clone()))
    });
    let help = (diagnostic.command_line_help.as_deref())
        .or(diagnostic.remedy.as_ref().and_then(advice))
        .or(diagnostic.help.as_deref())
        .map(|help| Level::HELP.message(help));
    let card = (diagnostic.code)
        .filter(|&code| is_first_error(code))
        .map(|code| Level::NOTE.message(format!("`pc1211 explain {code}` tells more")));
    let group = Group::with_title(title)
        .elements(snippet)
        .elements(help)
        .elements(card);
    // With standard error gone there is nowhere left to complain.
    _ = writeln!(
        anstream::stderr(),
        "{}",
        Renderer::styled().render(&[group])
    );
}

/// Whether no error with this code has been shown yet, so that each card is named once.
fn is_first_error(code: u8) -> bool {
    static SHOWN: Mutex<BTreeSet<u8>> = Mutex::new(BTreeSet::new());
    SHOWN.lock().is_ok_and(|mut shown| shown.insert(code))
}

/// Has `prepare` run before a panic is reported. One that the tape reader catches is not reported.
pub fn on_panic(prepare: fn()) {
    let report = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        if !pc1211_tape::is_catching_panics() {
            prepare();
            report(panic);
        }
    }));
}

pub fn note(message: impl fmt::Display) {
    emit(&Diagnostic::note(message));
}

fn advice(remedy: &Remedy) -> Option<&'static str> {
    Some(match remedy {
        Remedy::Salvage => "`pc1211 convert --salvage` writes the rest and marks the damage",
        Remedy::Choose(_) => "pick one with `--listing K`",
        Remedy::InsertTape => "a program reads it with INPUT# and `--tape FILE`",
        Remedy::SeeCatalogue => "`pc1211 list` shows the catalogue",
        Remedy::NameDataFolder => "set PC1211_HOME",
        _ => return None,
    })
}

/// Writes to standard error with no heading, for prompts and traces.
pub fn to_stderr(text: impl fmt::Display) {
    _ = write!(std::io::stderr(), "{}", printable(&text.to_string()));
}
