//! What each action does.

use pc1211_machine::{Input, Key};
use pc1211_view::Tab;

use super::App;
use crate::action::Action;
use crate::actions::{editing, paste, reloading, renumbering, running, saving, sharing};
use crate::command::HostRequest;
use crate::diagnostic::{Result, plain};
use crate::keymap::MODES;
use crate::panels::dialog::Dialog;
use crate::panels::{browser, kept, models, pickers};

impl App {
    /// Gives the dialog that is to open next, if any.
    pub(super) fn perform(&mut self, action: Action) -> Result<Option<Dialog>> {
        let (workspace, console, panel) = (&mut self.workspace, &mut self.console, &mut self.panel);
        let (machine, ticker) = (&mut workspace.machine, &mut console.transcript.ticker);
        let shows_paper = panel.tab(machine) == Tab::Paper;
        match action {
            Action::Nothing => {}
            Action::ShowHelp => return Ok(Some(Dialog::help_for(machine.fault()))),
            Action::Quit => console.requests.push(HostRequest::Quit),

            Action::Type(input) => console.type_input(input, workspace),
            Action::Run => running::run(workspace, console)?,
            Action::Demo => running::demo(workspace, console)?,
            Action::SetMode(mode) => console.go_to_mode(mode, workspace),
            Action::PreviousMode => {
                (1..MODES.len()).for_each(|_| console.type_input(Input::Key(Key::Mode), workspace));
            }
            Action::ToggleScrolling => console.toggle_scrolling(),
            Action::PauseScrolling => ticker.is_paused = !ticker.is_paused && ticker.is_moving(),
            Action::ScrollPace(factor) => {
                let pace = ticker.change_pace(factor);
                console
                    .notice
                    .set(format!("Scrolling at {pace} characters a second"));
            }
            Action::ToggleSpeed => console.toggle_speed(machine),
            Action::TogglePrinter => console.toggle_printer(machine),

            Action::Step(direction) => editing::step(direction, workspace, console)?,
            Action::PickNumbering => return renumbering::dialog(workspace.document()).map(Some),
            Action::Renumber(step) => renumbering::apply(step, workspace, console)?,
            Action::PickModel => return Ok(Some(models::dialog(workspace.document()))),
            Action::UseModel(model) => editing::use_model(model, workspace, console)?,

            Action::ShowTab(tab) => panel.show(tab),
            Action::NextTab => panel.show_next(machine),
            Action::Scroll(tab, back) => match tab.unwrap_or(panel.tab(machine)) {
                Tab::Paper => console.transcript.paper.wind(back),
                tab => panel.scroll(tab, back),
            },
            Action::ChooseLine => {
                panel.choose_line(machine);
                console.notice.clear();
            }
            Action::EditLine(index) => console.edit_line(index, machine),
            Action::ToggleBreakpoint(line) => {
                console.notice.set(panel.toggle_breakpoint(line, machine))
            }

            Action::CopyDisplay => {
                let text = plain(console.scene(machine, 0).screen.text().trim());
                console.copy(
                    text,
                    "The display is copied. Esc breaks a program, and Ctrl+Q quits",
                );
            }
            Action::CopyTab if shows_paper => {
                console.copy(console.transcript.paper.text(), "The paper is copied")
            }
            Action::CopyTab | Action::CopyProgram => {
                console.copy(workspace.document().to_file_text(), "The program is copied")
            }
            Action::Paste => {
                console.requests.push(HostRequest::Paste);
                // The text is still to come, and may be for the dialog.
                return Ok(self.dialog.take());
            }
            Action::Pasted(text) => {
                return match paste::paste(&text, workspace).map_err(paste::refusal)? {
                    (action, None) => self.perform(action).map_err(paste::refusal),
                    (_, question) => Ok(question),
                };
            }
            Action::TypeText(text) => paste::type_keys(&text, workspace, console)?,
            Action::Merge(text, part) => paste::merge(&text, part, workspace, console)?,

            Action::PickProgram => {
                return Ok(Some(pickers::programs(
                    &workspace.storage,
                    console.front_end,
                )));
            }
            Action::PickTape => {
                return Ok(Some(pickers::tapes(&*workspace.storage, console.tape())));
            }
            Action::Browse(folder) => {
                return Ok(Some(browser::dialog(workspace.storage.clone(), folder)));
            }
            Action::Open(request) => return self.opener.start(request, workspace, console),
            Action::InsertTape(path) => console.insert_tape(path),
            Action::Reload => return Ok(reloading::reload(true, workspace, console)),
            Action::SaveTab if shows_paper => {
                let path = console.transcript.paper.save(&*workspace.storage)?;
                let path = path.display();
                console.notice.set(format!(
                    "The paper is saved as {path}. Ctrl+W saves the program"
                ));
            }
            Action::SaveTab => return Ok(Some(saving::dialog(None, workspace))),
            Action::AskName(start) => return Ok(Some(saving::dialog(start, workspace))),
            Action::Save(request) => return saving::save(request, workspace, console),
            Action::Delete(path) => {
                console
                    .notice
                    .set(kept::delete(&*workspace.storage, &path)?);
                return self.perform(Action::PickProgram);
            }

            Action::Edit(text) => editing::edit(text, workspace, console)?,
            Action::OpenLink(fragment) => sharing::open_link(&fragment, workspace, console)?,
            Action::Export(what) => match sharing::warning(what, workspace) {
                None => sharing::export(what, workspace, console)?,
                warning => return Ok(warning),
            },
            Action::ExportAnyway(what) => sharing::export(what, workspace, console)?,
        }
        Ok(None)
    }
}
