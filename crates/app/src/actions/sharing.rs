//! How a program leaves or reaches a web page: as a download, a link or a sound.

use std::path::{Path, PathBuf};
use std::time::Duration;

use pc1211_basic::{Model, Program};
use pc1211_tape::File;
use pc1211_view::Ink;

use crate::actions::{opening, saving};
use crate::command::{Export, HostRequest, Sound};
use crate::console::Console;
use crate::diagnostic::{Diagnostic, Result};
use crate::document::workspace::Workspace;
use crate::files::loading::{Loaded, Payload, Source};
use crate::files::{self, export, tape};
use crate::page::link;

/// What messages call a link, in place of a file's name.
const LINK_NAME: &str = "link";

/// A page holds a whole sound in memory. A full PC-1211 takes a sixth of this.
const MAX_TAPE_TIME: Duration = Duration::from_secs(30 * 60);
const MAX_TAPE_BYTES: usize = 256 << 20;

pub fn export(what: Export, workspace: &Workspace, console: &mut Console) -> Result<()> {
    let named = |extension| PathBuf::from(format!("{}.{extension}", name(workspace)));
    let (path, bytes) = match what {
        Export::Link => return copy_link(workspace, console),
        Export::Sound => return play(workspace, console),
        Export::Listing => {
            let (program, model) = program(workspace)?;
            console.write_notes(export::text_warnings(program, model).iter());
            (named("bas"), saving::text(workspace).into_bytes())
        }
        Export::Tape => {
            let path = named("wav");
            let bytes = export::wav(&tape_file(workspace)?, &path)?;
            (path, bytes)
        }
        Export::Memory => (named("memory"), workspace.machine.save()),
        Export::Paper => ("paper.txt".into(), console.transcript.paper.text().into()),
        Export::Recording => {
            let storage = &*workspace.storage;
            let path = console.tape().filter(|it| storage.info(it).is_some());
            let path = path.ok_or_else(|| {
                Diagnostic::error("the tape in the recorder is blank")
                    .help("CSAVE \"NAME\" and PRINT# record on it")
            })?;
            (path.to_owned(), files::read(storage, path, MAX_TAPE_BYTES)?)
        }
    };
    let name = files::name(&path);
    console.notice.set(format!("{name} is being downloaded"));
    console.requests.push(HostRequest::Download { name, bytes });
    Ok(())
}

pub fn open_link(fragment: &str, workspace: &mut Workspace, console: &mut Console) -> Result<()> {
    let options = workspace.options.clone();
    let source = Source::from_text(Path::new(LINK_NAME), link::decode(fragment)?, &options)?;
    let model = match &source.payload {
        Payload::Listing(listing, _) => options.model_or(listing.model),
        _ => return Err(Diagnostic::error("the link holds no program").into()),
    };
    opening::open(
        &Loaded::of(model, vec![source]),
        &options,
        workspace,
        console,
    )
}

/// The link has the program alone, without the comments of its file.
fn copy_link(workspace: &Workspace, console: &mut Console) -> Result<()> {
    let (program, model) = program(workspace)?;
    let fragment = link::encode(&pc1211_listing::write(program, model))?;
    console.write_notes(export::text_warnings(program, model).iter());
    console.requests.push(HostRequest::Link(fragment));
    Ok(())
}

fn play(workspace: &Workspace, console: &mut Console) -> Result<()> {
    let file = tape_file(workspace)?;
    let (name, seconds) = (tape::name(&file), file.duration().as_secs() + 1);
    console.report(
        Ink::Note,
        format!("Playing for {seconds} s. The real machine needs CLOAD \"{name}\""),
    );
    console.play(Sound::Tape(file));
    Ok(())
}

fn tape_file(workspace: &Workspace) -> Result<File> {
    let (name, (program, model)) = (name(workspace), program(workspace)?);
    let file = File {
        name: export::tape_name(name),
        content: export::program_content(program, model, Path::new(name))?,
    };
    if file.duration() > MAX_TAPE_TIME {
        let minutes = MAX_TAPE_TIME.as_secs() / 60;
        let error = Diagnostic::error(format!(
            "the tape would be over the limit of {minutes} minutes"
        ));
        return Err(error.into());
    }
    Ok(file)
}

fn program(workspace: &Workspace) -> Result<(&Program, &Model)> {
    let basic = workspace.machine.basic();
    match basic.program().lines() {
        [] => Err(Diagnostic::error("there is no program in memory").into()),
        _ => Ok((basic.program(), basic.model())),
    }
}

fn name(workspace: &Workspace) -> &str {
    workspace.info.name.as_deref().unwrap_or("program")
}
