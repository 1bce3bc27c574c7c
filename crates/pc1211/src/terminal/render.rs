//! The app as rows of styled text.

use std::ops::Range;

use crossterm::style::{Color, StyledContent, Stylize};
use pc1211_app::App;
use pc1211_app::diagnostic::plain;
use pc1211_lcd::{Annunciators, COLUMNS, Cursor, Screen};
use pc1211_view::{
    CardRow, Content, Ink, Overlay, Paper, Picker, ProgramRow, ProgramView, Room, RowKind, Tab,
    Variable, VariablesView,
};

const GLASS: Color = Color::AnsiValue(143);
const CRYSTAL: Color = Color::AnsiValue(16);
const BRONZE: Color = Color::AnsiValue(137);

/// Blank glass on each side of the characters.
const MARGIN: usize = 3;
const MESSAGE_ROWS: usize = 2;
/// What the list of keys or a card may need. In a low terminal the display makes way for them.
const READING_ROWS: usize = 21;
/// The marks and the line numbers of a listing.
const GUTTER: usize = 8;
const VARIABLE_WIDTH: usize = 26;

type Span = StyledContent<String>;
type Row = Vec<Span>;

#[derive(Default, PartialEq)]
pub struct Page {
    pub rows: Vec<Row>,
    /// Column and row.
    pub cursor: Option<(u16, u16)>,
}

impl Page {
    pub fn of(app: &mut App, (width, height): (usize, usize)) -> Page {
        let scene = app.view(Default::default());
        let mut rows = display(&scene.screen);
        let words = scene
            .status
            .message
            .split(' ')
            .map(|word| vec![text(format!("{word} "))]);
        rows.extend(filled(flow(words, width), MESSAGE_ROWS));

        let labels = scene.status.labels.iter().map(|label| {
            let (key, meaning) = label.split_once(' ').unwrap_or_default();
            vec![text(key).with(BRONZE).bold(), text(format!(" {meaning}  "))]
        });
        let labels = flow(labels, width);
        let is_reading = scene
            .overlay
            .as_ref()
            .is_some_and(|it| it.picker().is_none());
        if is_reading && rows.len() + READING_ROWS + labels.len() > height {
            rows.clear();
        }
        let room = height.saturating_sub(rows.len() + labels.len());
        let middle = match &scene.overlay {
            Some(overlay) => dialog(overlay, width, room),
            None => panel(app, width, room),
        };
        rows.extend(filled(middle, room));
        rows.extend(labels);
        rows.truncate(height);
        rows.iter_mut().for_each(|row| cut(row, width));

        let column = scene.screen.cursor.filter(|_| scene.overlay.is_none());
        let column = column.map(|(Cursor::Underline(at) | Cursor::Block(at))| at);
        let cursor = column.map(|column| ((2 + MARGIN + column) as u16, 2));
        Page { rows, cursor }
    }
}

fn text(text: impl Into<String>) -> Span {
    text.into().stylize()
}

fn filled(mut rows: Vec<Row>, height: usize) -> Vec<Row> {
    rows.resize(height, Row::new());
    rows
}

/// Ends a row that is too long with an ellipsis.
fn cut(row: &mut Row, width: usize) {
    let mut room = width;
    for span in row {
        let length = span.content().chars().count();
        if length > room {
            let kept = span.content().chars().take(room.saturating_sub(1));
            *span = Span::new(*span.style(), kept.chain(['…']).take(room).collect());
        }
        room = room.saturating_sub(length);
    }
}

fn length(row: &Row) -> usize {
    row.iter().map(|it| it.content().chars().count()).sum()
}

/// Sets pieces one after another, and starts a new row where one does not fit.
fn flow(pieces: impl Iterator<Item = Row>, width: usize) -> Vec<Row> {
    let mut rows: Vec<Row> = Vec::new();
    for piece in pieces {
        match rows.last_mut() {
            Some(row) if length(row) + length(&piece) <= width => row.extend(piece),
            _ => rows.push([vec![text(" ")], piece].concat()),
        }
    }
    rows
}

fn display(screen: &Screen) -> Vec<Row> {
    let width = COLUMNS + 2 * MARGIN;
    let lit = |words: Annunciators| {
        let mut names = (screen.lit & words).iter_names();
        names.next().map_or("", |(name, _)| name)
    };
    let angles = Annunciators::DEG | Annunciators::RAD | Annunciators::GRAD;
    let (shift, angle) = (lit(Annunciators::SHFT), lit(angles));
    let mode = lit(!(angles | Annunciators::SHFT));
    let glass = |line: String| {
        let line = text(format!("{line:^width$}")).with(CRYSTAL).on(GLASS);
        vec![text(" │").with(BRONZE), line, text("│").with(BRONZE)]
    };
    let mut characters = glass(screen.text());
    characters[1] = characters[1].clone().bold();
    vec![
        vec![text(format!(" ╭{:─<width$}╮", "─ PC-1211 ")).with(BRONZE)],
        glass(format!("{shift:<7}{angle:<10}{mode:>7}")),
        characters,
        vec![text(format!(" ╰{:─<width$}╯", "")).with(BRONZE)],
    ]
}

fn rule(title: &str, width: usize) -> Row {
    let width = width.saturating_sub(2);
    vec![text(format!(" {:─<width$}", format!("─ {title} "))).dim()]
}

/// The tabs' titles, and under them the chosen one.
fn panel(app: &mut App, width: usize, height: usize) -> Vec<Row> {
    let (mut room, rows) = (Room::default(), height.saturating_sub(1));
    let columns = (width / VARIABLE_WIDTH).max(1);
    (room.paper, room.variables) = (rows, rows * columns);
    room.program = (rows.saturating_sub(1), width.saturating_sub(GUTTER + 1));
    let scene = app.view(room);
    let (body, below) = match scene.tab {
        Tab::Program => (program(&scene.program, rows), scene.program.below),
        Tab::Variables => (variables(&scene.variables, rows), scene.variables.below),
        _ => (paper(&scene.paper), scene.paper.below()),
    };
    let mut titles = vec![text(" ─").dim()];
    titles.extend(Tab::ALL.iter().map(|&tab| match tab == scene.tab {
        true => text(format!("[{}]", tab.title())).with(BRONZE).bold(),
        false => text(format!(" {} ", tab.title())).dim(),
    }));
    let hint = match below {
        0 => "─ Ctrl+T ".to_owned(),
        _ => format!("─ Ctrl+T ─ {below} more below (PgDn) "),
    };
    let rest = width.saturating_sub(length(&titles) + 1);
    titles.push(text(format!("{hint:─<rest$}")).dim());
    [titles].into_iter().chain(body).collect()
}

fn program(view: &ProgramView, height: usize) -> Vec<Row> {
    let row = |row: &ProgramRow| {
        let mark = |is_on, sign| {
            if is_on && row.number.is_some() {
                sign
            } else {
                " "
            }
        };
        let number = row.number.map(|it| it.to_string()).unwrap_or_default();
        let number = text(format!("{number:>4}"));
        let characters: Vec<char> = row.text.chars().chain([' ']).collect();
        let part = |range: Range<usize>| {
            text(String::from_iter(characters.get(range).unwrap_or_default()))
        };
        let mut spans = vec![
            text(format!(" {}", mark(row.has_breakpoint, "●"))).red(),
            text(mark(row.is_current, "▶")).with(BRONZE),
            if row.is_selected && row.number.is_some() {
                number.reverse()
            } else {
                number.with(BRONZE)
            },
            text(" "),
        ];
        match row.kind {
            RowKind::Code => spans.extend([
                part(0..row.fault.start),
                part(row.fault.clone()).red().underlined(),
                part(row.fault.end..characters.len()),
            ]),
            RowKind::Fault => spans.push(text(&row.text).red()),
            _ => spans.push(text(&row.text).dark_yellow()),
        }
        spans
    };
    let mut rows = filled(
        view.rows.iter().map(row).collect(),
        height.saturating_sub(1),
    );
    let labels = if view.labels.is_empty() {
        ""
    } else {
        "Labels: "
    };
    rows.push(vec![
        text(format!(
            " {}. Ctrl+G picks a line. {labels}{}",
            view.summary, view.labels
        ))
        .dim(),
    ]);
    rows
}

/// Down the first column, then the next.
fn variables(view: &VariablesView, height: usize) -> Vec<Row> {
    let cell = |variable: &Variable| {
        let mark = if variable.is_changed { '*' } else { ' ' };
        let cell = format!(" {mark}{:<6} {}", variable.name, variable.value);
        let cell = text(format!("{cell:<VARIABLE_WIDTH$}"));
        if variable.is_changed {
            cell.with(BRONZE).bold()
        } else {
            cell
        }
    };
    let row = |index| {
        view.variables
            .iter()
            .skip(index)
            .step_by(height)
            .map(cell)
            .collect()
    };
    match view.variables.is_empty() {
        true => vec![vec![text("  Every variable is zero").dim()]],
        false => (0..height).map(row).collect(),
    }
}

fn paper(paper: &Paper) -> Vec<Row> {
    let rows = paper.rows().iter().map(|row| {
        let line = text(format!("     {}", plain(&row.text)));
        vec![match row.ink {
            Ink::Printer => line.magenta(),
            Ink::Note => line.dark_cyan(),
            Ink::Pass => line.dark_green(),
            Ink::Fail => line.red(),
            _ => line,
        }]
    });
    rows.collect()
}

fn dialog(overlay: &Overlay, width: usize, height: usize) -> Vec<Row> {
    let Overlay { title, hint, .. } = overlay;
    let body = match &overlay.content {
        Content::Picker(list) | Content::Question(list) => {
            let heading = rule(&format!("{title} ─ {hint}"), width);
            return [vec![heading], picker(list, height.saturating_sub(1))].concat();
        }
        Content::Help(keys) => help(keys),
        Content::Card(rows) => rows.iter().map(card_row).collect(),
        _ => Vec::new(),
    };
    let heading = vec![text(format!(" {title}")).bold()];
    let body = filled(body, height.saturating_sub(2));
    [vec![heading], body, vec![rule(hint, width)]].concat()
}

fn card_row(row: &CardRow) -> Row {
    vec![
        text(format!(" {:<11}", row.label)).with(BRONZE),
        text(&row.text),
    ]
}

fn help(keys: &[(String, String)]) -> Vec<Row> {
    let half = keys.len().div_ceil(2);
    let entry = |(key, meaning): &(String, String)| {
        [
            text(format!(" {key:<13}")).with(BRONZE),
            text(format!("{meaning:<25}")),
        ]
    };
    let row = |index| {
        keys.iter()
            .skip(index)
            .step_by(half)
            .flat_map(entry)
            .collect()
    };
    (0..half).map(row).collect()
}

/// Each choice has two rows, and the list turns by pages.
fn picker(list: &Picker, height: usize) -> Vec<Row> {
    let per_page = (height / 2).max(1);
    let choices = list.choices.iter().enumerate();
    let page = choices
        .skip(list.selected / per_page * per_page)
        .take(per_page);
    page.flat_map(|(index, choice)| {
        let name = match index == list.selected {
            true => text(format!(" ▶ {:<14}", choice.name)).with(BRONZE).bold(),
            false => text(format!("   {:<14}", choice.name)),
        };
        [
            vec![name, text(format!(" {}", choice.description))],
            vec![text(format!("     {}", choice.start)).dim()],
        ]
    })
    .collect()
}
