//! The kinds of front end, which differ in what the app may tell the user to press.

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

    /// What to press for ENTER.
    pub(crate) fn enter(self) -> &'static str {
        self.says("Enter", "ENTER")
    }
}
