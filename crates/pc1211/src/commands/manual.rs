//! `pc1211 completions` and `pc1211 man`.

use std::io::{self, Write};

use clap::Command;
use clap_complete::Shell;

use crate::failure::{Result, Status};

/// Print a completion script for a shell
#[derive(clap::Args)]
#[command(after_help = "Example:
  pc1211 completions bash > ~/.local/share/bash-completion/completions/pc1211")]
pub struct Completions {
    shell: Shell,
}

impl Completions {
    pub fn execute(self, mut command: Command) -> Result<Status> {
        // The generator panics if its writer fails, so it writes to memory.
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut command, "pc1211", &mut script);
        io::stdout().write_all(&script)?;
        Ok(Status::Done)
    }
}

/// Print the manual page
#[derive(clap::Args)]
#[command(after_help = "Example:
  pc1211 man > ~/.local/share/man/man1/pc1211.1")]
pub struct Man {}

impl Man {
    /// One page, with each command's options after the general part.
    pub fn execute(self, mut command: Command) -> Result<Status> {
        let mut out = io::stdout().lock();
        command = command.disable_help_subcommand(true);
        command.build();
        let page = clap_mangen::Man::new(command.clone());
        page.render_title(&mut out)?;
        page.render_name_section(&mut out)?;
        page.render_synopsis_section(&mut out)?;
        page.render_options_section(&mut out)?;
        writeln!(out, ".SH COMMANDS")?;
        for subcommand in command.get_subcommands_mut() {
            writeln!(out, ".SS pc1211 {}", subcommand.get_name())?;
            preformatted(
                &mut out,
                &subcommand
                    .clone()
                    .term_width(72)
                    .render_long_help()
                    .to_string(),
            )?;
        }
        writeln!(out, ".SH NOTES")?;
        preformatted(
            &mut out,
            &command
                .get_after_help()
                .map(ToString::to_string)
                .unwrap_or_default(),
        )?;
        Ok(Status::Done)
    }
}

fn preformatted(out: &mut impl Write, text: &str) -> io::Result<()> {
    let lines: String = text
        .lines()
        .map(|line| format!("\\&{}\n", line.replace('\\', "\\e").replace('-', "\\-")))
        .collect();
    writeln!(out, ".nf\n{lines}.fi")
}
