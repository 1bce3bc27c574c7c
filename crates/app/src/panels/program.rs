//! The listing beside the machine, with its faults, its breakpoints and the line that is running.

use std::ops::Range;

use pc1211_basic::{Dialect, Fault, Line, Program, spell};
use pc1211_machine::{Activity, Machine, Mode};
use pc1211_view::{Grid, ProgramRow, ProgramView, RowKind};

use crate::diagnostic::printable;
use crate::document::program_info::ProgramInfo;
use crate::document::workspace::Workspace;

#[derive(Default)]
pub struct ProgramPanel {
    /// The index of the line that the arrow keys move, while they belong to the panel.
    pub cursor: Option<usize>,
    /// All the rows, and what they were made from.
    rows: Vec<ProgramRow>,
    made_from: (Program, usize),
    /// The first row in view.
    top: usize,
    /// The line that was last brought into view.
    followed: Option<usize>,
}

impl ProgramPanel {
    pub fn scroll(&mut self, back: isize) {
        self.top = self.top.saturating_add_signed(-back);
    }

    /// The line that a key for a breakpoint acts on.
    pub fn selected(&self, machine: &Machine) -> Option<usize> {
        let last = machine.basic().program().lines().len().checked_sub(1)?;
        Some(self.cursor.unwrap_or(machine.listed_line()).min(last))
    }

    pub fn view(&mut self, workspace: &Workspace, (height, columns): Grid) -> ProgramView {
        let (machine, info) = (&workspace.machine, &workspace.info);
        let basic = machine.basic();
        if self.made_from.0 != info.program || self.made_from.1 != columns {
            self.rows = rows(info, basic.model().dialect, columns.max(1));
            (self.made_from, self.followed) = ((info.program.clone(), columns), None);
        }
        let current = basic.current_line();
        let is_choosing = self.cursor.is_some() || machine.mode() == Mode::Pro;
        let selected = self.selected(machine).filter(|_| is_choosing);
        // At full speed the running line changes too fast to be followed.
        let slow = current.filter(|_| machine.activity() != Activity::Working);
        let failed = machine.fault().and_then(Fault::line_index);
        self.follow(selected.or(slow).or(failed), height);

        let mut view = ProgramView::default();
        view.rows = self
            .rows
            .iter()
            .skip(self.top)
            .take(height)
            .cloned()
            .collect();
        for row in &mut view.rows {
            row.is_current = current.or(failed) == Some(row.line);
            row.is_selected = selected == Some(row.line);
            row.has_breakpoint = row
                .number
                .is_some_and(|it| basic.breakpoints().contains(&it));
        }
        (view.above, view.below) = (self.top, self.rows.len() - self.top - view.rows.len());
        let name = info
            .name
            .as_ref()
            .map(|name| format!("{}: ", printable(name).replace('\n', " ")));
        let steps = info.program.steps();
        let free = basic.model().steps.saturating_sub(steps);
        view.summary = format!("{}{steps} steps, {free} free", name.unwrap_or_default());
        let label = |line: &Line| Some(format!("{:?} {}", line.label()?, line.number()));
        view.labels = Vec::from_iter(info.program.lines().iter().filter_map(label)).join(", ");
        view
    }

    /// Scrolls as little as shows a line, once, so that the user can scroll away from it.
    fn follow(&mut self, line: Option<usize>, height: usize) {
        if let Some(line) = line.filter(|&line| self.followed.replace(line) != Some(line)) {
            let first = self.rows.partition_point(|row| row.line < line);
            let end = self.rows.partition_point(|row| row.line <= line);
            self.top = self.top.max(end.saturating_sub(height)).min(first);
        }
        self.top = self.top.min(self.rows.len().saturating_sub(height));
    }
}

fn rows(info: &ProgramInfo, dialect: Dialect, columns: usize) -> Vec<ProgramRow> {
    let faults = info.faults.iter().map(|fault| (RowKind::Fault, fault));
    let mut remarks: Vec<_> = faults
        .chain(info.warnings.iter().map(|it| (RowKind::Warning, it)))
        .collect();
    remarks.sort_by_key(|(_, fault)| fault.line_index());
    let mut rows = Vec::new();
    for (index, line) in info.program.lines().iter().enumerate() {
        let start = remarks.partition_point(|(_, fault)| fault.line_index() < Some(index));
        let end = remarks.partition_point(|(_, fault)| fault.line_index() <= Some(index));
        let own = &remarks[start..end];
        let first_fault = own.first().filter(|(kind, _)| *kind == RowKind::Fault);
        let (text, fault) = line_text(line, dialect, first_fault.map(|(_, fault)| fault.span()));

        let first_row = rows.len();
        rows.extend(wrap(RowKind::Code, index, &text, fault, columns));
        rows[first_row].number = Some(line.number());
        for (kind, fault) in own {
            let advice = fault.advice().map(|advice| format!("; {advice}"));
            let text = format!("{fault}{}", advice.unwrap_or_default());
            rows.extend(wrap(*kind, index, &text, 0..0, columns));
        }
    }
    rows
}

/// The line as a listing spells it, and the characters that some tokens take up. Where something
/// is missing, that is one character.
fn line_text(
    line: &Line,
    dialect: Dialect,
    tokens: Option<Range<usize>>,
) -> (String, Range<usize>) {
    let (text, spans) = spell(line.tokens(), dialect);
    let with_signs = |text: &str| text.replace("[PI]", "π").replace("[SQR]", "√");
    let column = |byte: usize| with_signs(&text[..byte]).chars().count();
    let fault = tokens.map(|tokens| {
        let start = column(
            spans
                .get(tokens.start)
                .map_or(text.len(), |span| span.start),
        );
        let last = spans.get(tokens).and_then(<[_]>::last);
        start..last.map_or(start + 1, |span| column(span.end))
    });
    (with_signs(&text), fault.unwrap_or_default())
}

/// Breaks text into at least one row: statements after a colon, and otherwise at a blank.
fn wrap(
    kind: RowKind,
    line: usize,
    text: &str,
    fault: Range<usize>,
    columns: usize,
) -> Vec<ProgramRow> {
    let characters: Vec<char> = text.chars().collect();
    let (mut rows, mut start) = (Vec::new(), 0);
    while rows.is_empty() || start < characters.len() {
        let rest = &characters[start..];
        let after = |sign| Some(rest.get(..columns)?.iter().rposition(|&it| it == sign)? + 1);
        let length = match kind {
            _ if rest.len() <= columns => rest.len(),
            RowKind::Code => after(':').or(after(' ')).unwrap_or(columns),
            _ => after(' ').unwrap_or(columns),
        };
        let room = if length == rest.len() {
            length + 1
        } else {
            length
        };
        let within = |column: usize| column.saturating_sub(start).min(room);
        let mut row = ProgramRow::default();
        (row.kind, row.line, row.text) = (kind, line, rest[..length].iter().collect());
        row.fault = within(fault.start)..within(fault.end);
        rows.push(row);
        start += length;
    }
    rows
}
