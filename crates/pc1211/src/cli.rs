//! The command line. Scripts rely on it: add freely, change nothing.

use clap::{Parser, Subcommand};

use crate::commands::{
    check, convert, explain, factorial, keys, list, manual, open, renumber, run, test, verify,
};

const AFTER_HELP: &str = "\
Examples:
  pc1211                            open the pocket computer
  pc1211 bigfact --scroll           open it with a program, and watch the blocks go by
  pc1211 run bigfact --input 20     run with no window
  pc1211 keys '12*(3+4){ENTER}'     press keys and print the display
  pc1211 check game.bas             find faults without running
  pc1211 explain using              explain a keyword, a mode or an error code
  pc1211 convert game.bas game.wav  make a tape for a real machine

PROGRAM is a listing, an image, a recording or saved memory, - for standard input, or a name from
`pc1211 list`.

Environment:
  PC1211_HOME  the data folder, which holds saved memory and your programs
  PC1211_PATH  more folders of programs, separated as in PATH
  NO_COLOR     if set, messages have no colour
  DISPLAY      on Linux, the X11 display that the window opens on

Exit status:
  0  done
  1  a BASIC error, faults found by check, or a refusal by renumber
  2  bad usage, or a file that cannot be read or written
  3  verify or test found a difference
  4  stopped early by a limit or the end of input";

/// A SHARP PC-1211 pocket computer
#[derive(Parser)]
#[command(name = "pc1211", version, args_conflicts_with_subcommands = true, after_help = AFTER_HELP)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Option<Command>,

    #[command(flatten)]
    pub open: open::Args,
}

#[derive(Subcommand)]
pub enum Command {
    Run(run::Args),
    Keys(keys::Args),
    Check(check::Args),
    Renumber(renumber::Args),
    Explain(explain::Args),
    Test(test::Args),
    Verify(verify::Args),
    Factorial(factorial::Args),
    Convert(convert::Args),
    List(list::Args),
    Completions(manual::Completions),
    Man(manual::Man),
}
