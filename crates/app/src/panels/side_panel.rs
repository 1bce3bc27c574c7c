//! The side panel: which tab is chosen, and the keys that work its listing.

use std::time::Duration;

use pc1211_machine::{Activity, Machine, Mode};
use pc1211_view::{ProgramView, Room, Scene, Tab};

use crate::action::Action;
use crate::command::HostKey;
use crate::document::workspace::Workspace;
use crate::panels::program::ProgramPanel;
use crate::panels::variables::VariablesPanel;

/// While a program runs at full speed the panel is brought up to date this often, since drawing
/// it every frame would slow the program.
const BUSY_REFRESH: Duration = Duration::from_millis(125);
/// The lines that Page Up and Page Down move the cursor by.
const PAGE: isize = 10;

pub const CURSOR_HINT: &str =
    "↑ ↓ choose a line. Enter edits it, Space sets or clears its breakpoint, Esc leaves";

#[derive(Default)]
pub struct Panel {
    /// None until the user chooses one.
    chosen: Option<Tab>,
    program: ProgramPanel,
    variables: VariablesPanel,
    /// The listing as last shown, and the room that it was made for.
    shown: (ProgramView, Room),
    /// Whether the machine has worked since then, and how long ago that was.
    is_stale: bool,
    since_refresh: Duration,
}

impl Panel {
    /// Until one is chosen, PRO mode shows the program and the others the paper.
    pub fn tab(&self, machine: &Machine) -> Tab {
        let writes = machine.mode() == Mode::Pro && !machine.is_printing();
        self.chosen
            .unwrap_or(if writes { Tab::Program } else { Tab::Paper })
    }

    pub fn show(&mut self, tab: Tab) {
        self.chosen = Some(tab);
    }

    pub fn show_next(&mut self, machine: &Machine) {
        let mut later = Tab::ALL
            .iter()
            .cycle()
            .skip_while(|&&it| it != self.tab(machine));
        self.chosen = later.nth(1).copied();
    }

    /// The paper scrolls by itself.
    pub fn scroll(&mut self, tab: Tab, back: isize) {
        match tab {
            Tab::Program => self.program.scroll(back),
            _ => self.variables.scroll(back),
        }
    }

    pub fn has_cursor(&self) -> bool {
        self.program.cursor.is_some()
    }

    pub fn choose_line(&mut self, machine: &Machine) {
        self.show(Tab::Program);
        self.program.cursor = machine
            .basic()
            .current_line()
            .or(self.program.selected(machine));
    }

    pub fn drop_cursor(&mut self) {
        self.program.cursor = None;
    }

    /// What a key does while the listing has the cursor. Any other key takes the cursor away.
    pub fn key(&mut self, key: HostKey, machine: &Machine) -> Option<Action> {
        self.program.cursor.take().and_then(|cursor| {
            let by = match key {
                HostKey::Enter => return Some(Action::EditLine(cursor)),
                HostKey::Escape | HostKey::Ctrl('g') => return Some(Action::Nothing),
                HostKey::Char(' ') | HostKey::Ctrl('b') => 0,
                HostKey::Up => -1,
                HostKey::Down => 1,
                HostKey::PageUp => -PAGE,
                HostKey::PageDown => PAGE,
                HostKey::Home => isize::MIN,
                HostKey::End => isize::MAX,
                _ => return None,
            };
            self.program.cursor = Some(cursor.saturating_add_signed(by));
            self.program.cursor = self.program.selected(machine);
            Some(if by == 0 {
                Action::ToggleBreakpoint(None)
            } else {
                Action::Nothing
            })
        })
    }

    /// On the line with this index, or the selected one. Gives what to tell the user.
    pub fn toggle_breakpoint(&mut self, line: Option<usize>, machine: &mut Machine) -> String {
        let lines = machine.basic().program().lines();
        let Some(line) = line
            .or(self.program.selected(machine))
            .and_then(|it| lines.get(it))
        else {
            return "There is no line to put a breakpoint on".to_owned();
        };
        let (number, mut breakpoints) = (line.number(), machine.basic().breakpoints().clone());
        let message = match breakpoints.remove(&number) {
            true => format!("Line {number} has no breakpoint now"),
            false => {
                breakpoints.insert(number);
                format!("The program will stop before line {number}")
            }
        };
        machine.set_breakpoints(breakpoints);
        self.show(Tab::Program);
        message
    }

    /// The machine or the panel may have changed. A command `is_urgent`, and shows at once.
    pub fn mark_stale(&mut self, is_urgent: bool) {
        self.is_stale = true;
        if is_urgent {
            self.since_refresh = BUSY_REFRESH;
        }
    }

    pub fn advance(&mut self, elapsed: Duration) {
        self.since_refresh += elapsed;
    }

    /// Adds the tab, the listing and the variables to a scene.
    pub fn fill(&mut self, scene: &mut Scene, workspace: &Workspace, mut room: Room) {
        let machine = &workspace.machine;
        scene.tab = self.tab(machine);
        // A front end that first asks for the display alone must not undo what was made for it.
        if room == Room::default() {
            return;
        }
        let shows = |tab| room.shows_all || scene.tab == tab;
        room.program.0 *= usize::from(shows(Tab::Program));
        room.variables *= usize::from(shows(Tab::Variables));

        let is_working = machine.activity() == Activity::Working;
        let is_due = self.is_stale && (!is_working || self.since_refresh >= BUSY_REFRESH);
        if is_due || room != self.shown.1 {
            let program = (room.program.0 > 0).then(|| self.program.view(workspace, room.program));
            self.shown = (program.unwrap_or_default(), room);
            if room.variables > 0 || !is_working {
                self.variables.refresh(machine);
            }
            (self.is_stale, self.since_refresh) = (false, Duration::ZERO);
        }
        scene.program = self.shown.0.clone();
        if room.variables > 0 {
            scene.variables = self.variables.view(room.variables);
        }
    }
}
