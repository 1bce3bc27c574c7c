//! Starting the program at one key, and showing an empty machine at work.

use pc1211_machine::{Input, Key};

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
    } else if workspace.document().is_blank() {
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
    if !console.scrolls() {
        console.toggle_scrolling();
    }
    let mut keys = start::keys(&workspace.machine, &workspace.info);
    keys.extend(start::entry(DEMO_N));
    console.play_keys(keys, workspace);
    Ok(())
}
