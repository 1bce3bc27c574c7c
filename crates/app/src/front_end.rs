//! The kinds of front end, which differ in what the app may tell the user to press.

use crate::diagnostic::{Diagnostic, Remedy};

/// Where the app is shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum FrontEnd {
    /// A window or a terminal, with a keyboard and a disk.
    #[default]
    Desktop,
    /// A web page, which may have neither. Hints name the machine's own keys.
    Page,
}

impl FrontEnd {
    /// The words for this front end.
    pub(crate) fn says<'a>(self, desktop: &'a str, page: &'a str) -> &'a str {
        match self {
            FrontEnd::Desktop => desktop,
            FrontEnd::Page => page,
        }
    }

    /// What to press for ON.
    pub(crate) fn on(self) -> &'static str {
        self.says("Esc", "ON")
    }

    /// What to press for MODE.
    pub(crate) fn mode(self) -> &'static str {
        self.says("F5", "MODE")
    }

    pub(crate) fn shift(self) -> &'static str {
        self.says("Tab (SHFT)", "SHFT")
    }

    pub(crate) fn undo(self) -> &'static str {
        self.says("Ctrl+Z", "Undo")
    }

    pub(crate) fn redo(self) -> &'static str {
        self.says("Ctrl+U", "Redo")
    }

    pub(crate) fn run(self) -> &'static str {
        self.says("F12", "Run")
    }

    /// What to press to choose a model.
    pub(crate) fn model(self) -> &'static str {
        self.says("Ctrl+K", "Model")
    }

    /// An error with what to try, and with the way to another model or more memory if that helps.
    pub(crate) fn advise(self, diagnostic: &Diagnostic) -> String {
        match diagnostic.remedy {
            Some(Remedy::Model(_) | Remedy::Memory(_) | Remedy::OtherModel) => {
                format!("{} (see {})", diagnostic.with_advice(), self.model())
            }
            _ => diagnostic.with_advice(),
        }
    }

    /// What to press for ENTER.
    pub(crate) fn enter(self) -> &'static str {
        self.says("Enter", "ENTER")
    }
}
