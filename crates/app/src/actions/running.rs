//! Starting the program at one key, and showing an empty machine at work.

use pc1211_basic::Line;
use pc1211_machine::{Input, Key, Mode};

use crate::actions::opening;
use crate::console::{Console, start};
use crate::diagnostic::Result;
use crate::document::workspace::Workspace;
use crate::files::loading::{Loaded, Options};

const DEMO_PROGRAM: &str = "bigfact";
/// Its five blocks take about six seconds to pass.
const DEMO_N: &str = "30";

pub fn run(workspace: &mut Workspace, console: &mut Console) -> Result<()> {
    if console.is_running(&workspace.machine) {
        console.type_input(Input::Key(Key::On), workspace);
        return Ok(());
    }
    // A line that only lacks its ENTER is meant to be run too.
    let machine = &workspace.machine;
    let line = (machine.entry()).and_then(|it| Line::parse(&it, machine.basic().model()).ok());
    if machine.mode() == Mode::Pro && line.is_some_and(|it| !it.tokens().is_empty()) {
        console.type_input(Input::Key(Key::Enter), workspace);
        if workspace.machine.fault().is_some() {
            return Ok(());
        }
    }
    if workspace.document().is_blank() {
        demo(workspace, console)?;
    } else if workspace.info.first_line().is_none() {
        console.notice.set("There is no numbered line to run");
    } else {
        console.play_keys(start::keys(&workspace.machine, &workspace.info), workspace);
    }
    Ok(())
}

pub fn demo(workspace: &mut Workspace, console: &mut Console) -> Result<()> {
    let options = Options::default();
    let loaded = Loaded::read(&*workspace.storage, &[DEMO_PROGRAM.into()], &options)?;
    opening::open(&loaded, &options, workspace, console)?;
    console.scroll_this_run();
    let mut keys = start::keys(&workspace.machine, &workspace.info);
    keys.extend(start::entry(DEMO_N));
    console.play_keys(keys, workspace);
    Ok(())
}
