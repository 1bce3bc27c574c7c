//! How a program leaves or reaches a web page: as a download, a link or a sound.

use std::path::{Path, PathBuf};
use std::time::Duration;

use pc1211_tape::File;
use pc1211_view::Ink;

use crate::action::Action;
use crate::actions::{opening, saving};
use crate::command::{Export, HostRequest, Sound};
use crate::console::Console;
use crate::diagnostic::{Diagnostic, Result};
use crate::document::Document;
use crate::document::history::Change;
use crate::document::workspace::Workspace;
use crate::files::loading::{Loaded, Payload, Source};
use crate::files::{self, export, tape};
use crate::page::link;
use crate::panels::dialog::Dialog;

/// What messages call a link, in place of a file's name.
const LINK_NAME: &str = "link";

/// A page holds a whole sound in memory. A full PC-1211 takes a sixth of this.
const MAX_TAPE_TIME: Duration = Duration::from_secs(30 * 60);
const MAX_TAPE_BYTES: usize = 256 << 20;

/// The question to ask first, if what is to be taken away would lack some rows.
pub fn warning(what: Export, workspace: &Workspace) -> Option<Dialog> {
    let is_tape = matches!(what, Export::Tape | Export::Sound);
    is_tape.then(|| saving::left_out_question(workspace.document(), Action::ExportAnyway(what)))?
}

pub fn export(what: Export, workspace: &Workspace, console: &mut Console) -> Result<()> {
    let named = |extension| PathBuf::from(format!("{}.{extension}", name(workspace)));
    let (path, bytes) = match what {
        Export::Link => return copy_link(workspace, console),
        Export::Sound => return play(workspace, console),
        Export::Listing => {
            let text = document(workspace, console)?.to_file_text();
            (named("bas"), text.into_bytes())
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
    let (bytes, options) = (link::decode(fragment)?, workspace.options.clone());
    if let Some(document) = link::document(&bytes) {
        return opening::open_text(Change::Open, document, &[], workspace, console);
    }
    let source = Source::from_text(Path::new(LINK_NAME), bytes, &options)?;
    let model = match &source.payload {
        Payload::Listing(listing, _) => options.model_or(listing.model),
        _ => return Err(Diagnostic::error("the link holds no program").into()),
    };
    let loaded = Loaded::of(model, vec![source]);
    opening::open(&loaded, &options, workspace, console)
}

fn copy_link(workspace: &Workspace, console: &mut Console) -> Result<()> {
    let fragment = link::encode(document(workspace, console)?, name(workspace))?;
    console.requests.push(HostRequest::Link(fragment));
    Ok(())
}

/// The document, after a warning for any line that text cannot hold.
fn document<'a>(workspace: &'a Workspace, console: &mut Console) -> Result<&'a Document> {
    let document = workspace.document();
    if document.is_blank() {
        return Err(no_program());
    }
    console.write_notes(export::text_warnings(document.program(), document.model()).iter());
    Ok(document)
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
    let (name, document) = (name(workspace), workspace.document());
    let (program, model) = (document.program(), document.model());
    if program.lines().is_empty() {
        return Err(no_program());
    }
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

fn no_program() -> Box<Diagnostic> {
    Diagnostic::error("there is no program in memory").into()
}

fn name(workspace: &Workspace) -> &str {
    workspace.info.name.as_deref().unwrap_or("program")
}
