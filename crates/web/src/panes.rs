//! The paper, the variables and the program's size.

use pc1211_view::{Ink, Paper, Room, Scene, VariablesView};

use crate::dom;

/// The newest rows of paper and the first variables are shown. A download has them all.
const PAPER_ROWS: usize = 500;
const VARIABLES: usize = 500;
/// The paper is drawn this often while a program runs at full speed, which drawing slows.
const BUSY_MS: f64 = 125.0;

pub fn room() -> Room {
    let mut room = Room::default();
    (room.paper, room.variables, room.shows_all) = (PAPER_ROWS, VARIABLES, true);
    // The editor has the rows, so only the summary is wanted.
    room.program = (1, 80);
    room
}

#[derive(Default)]
pub struct Panes {
    paper: Paper,
    paper_drawn_at: f64,
    variables: VariablesView,
}

impl Panes {
    pub fn draw(&mut self, scene: &Scene, is_working: bool) {
        dom::set_text(&dom::by_id("summary"), &scene.program.summary);
        let is_due = !is_working || dom::now() - self.paper_drawn_at >= BUSY_MS;
        if is_due && self.paper != scene.paper {
            draw_paper(&self.paper, &scene.paper);
            (self.paper, self.paper_drawn_at) = (scene.paper.clone(), dom::now());
        }
        if self.variables != scene.variables {
            draw_variables(&scene.variables);
            self.variables = scene.variables.clone();
        }
    }
}

/// Rows that stay are left alone, so that they stay selected and are not spoken again.
fn draw_paper(old: &Paper, new: &Paper) {
    let paper = dom::by_id("paper");
    let below = paper.scroll_height() - paper.scroll_top() - paper.client_height();
    let staying = old.rows().get(new.above().saturating_sub(old.above())..);
    let staying = staying.filter(|rows| new.rows().starts_with(rows));
    let staying = staying.unwrap_or_default().len();
    for _ in staying..old.rows().len() {
        paper.first_element_child().inspect(|row| row.remove());
    }
    for row in &new.rows()[staying..] {
        let class = match row.ink {
            Ink::Teletype => "teletype",
            Ink::Printer => "printer",
            Ink::Note => "note",
            Ink::Pass => "pass",
            Ink::Fail => "fail",
            _ => "",
        };
        dom::append(
            &paper,
            "div",
            class,
            &pc1211_app::diagnostic::plain(&row.text),
        );
    }
    // It follows the newest row unless it has been wound back.
    if below < paper.client_height() / 2 {
        paper.set_scroll_top(paper.scroll_height());
    }
}

fn draw_variables(view: &VariablesView) {
    let list = dom::by_id("variables");
    list.set_text_content(None);
    for variable in &view.variables {
        let class = if variable.is_changed { "changed" } else { "" };
        let row = dom::append(&list, "div", class, "");
        dom::append(&row, "dt", "", &variable.name);
        dom::append(&row, "dd", "", &variable.value);
    }
    if view.below > 0 {
        let row = dom::append(&list, "div", "", "");
        dom::append(&row, "dt", "", "…");
        dom::append(&row, "dd", "", &format!("and {} more", view.below));
    }
}
