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
    pub fn execute(self, command: Command) -> Result<Status> {
        let script = match self.shell {
            Shell::Zsh => zsh_script(&command),
            shell => generate(shell, command, "pc1211"),
        };
        io::stdout().write_all(script.as_bytes())?;
        Ok(Status::Done)
    }
}

/// The generator panics if its writer fails, so it writes to memory.
fn generate(shell: Shell, mut command: Command, name: &str) -> String {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut command, name, &mut script);
    String::from_utf8_lossy(&script).into_owned()
}

/// clap's zsh script looks for the subcommand after PROGRAM, and so never finds it. This one has
/// clap's functions for each of the two forms, and chooses between them by the first word.
fn zsh_script(command: &Command) -> String {
    let functions = |form: Command, name| {
        let script = generate(Shell::Zsh, form, name);
        // The first line and the last statement would install it as a command of its own.
        let start = script.find('\n').unwrap_or(0);
        let end = script.rfind("\nif ").unwrap_or(script.len());
        // After an argument with two colons, zsh would complete no more flags.
        script[start..end].replace("\n'*::", "\n'*:")
    };
    let open = Command::new("pc1211-open").version(env!("CARGO_PKG_VERSION"));
    let open = functions(open.args(command.get_arguments()), "pc1211-open");
    let sub = Command::new("pc1211-sub").subcommands(command.get_subcommands());
    let sub = functions(sub, "pc1211-sub");
    let names: Vec<_> = command.get_subcommands().map(Command::get_name).collect();
    let names = names.join("|");
    format!(
        r#"#compdef pc1211{open}{sub}
_pc1211() {{
    if (( CURRENT > 2 )) && [[ $words[2] == ({names}|help) ]]; then
        _pc1211-sub "$@"
    else
        local ret=1
        (( CURRENT == 2 )) && _pc1211-sub_commands && ret=0
        _pc1211-open "$@" && ret=0
        return ret
    fi
}}

if [ "$funcstack[1]" = "_pc1211" ]; then
    _pc1211 "$@"
else
    compdef _pc1211 pc1211
fi
"#
    )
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
        let after_help = command.get_after_help().map(ToString::to_string);
        for paragraph in after_help.unwrap_or_default().split("\n\n") {
            let (heading, text) = paragraph.split_once(":\n").unwrap_or(("Notes", paragraph));
            writeln!(out, ".SH {}", heading.to_uppercase())?;
            preformatted(&mut out, text)?;
        }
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
