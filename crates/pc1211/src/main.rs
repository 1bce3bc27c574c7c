//! The `pc1211` command. Only this crate touches files, clocks and devices.

mod cli;
mod commands;
mod disk;
mod failure;
mod frame_loop;
mod input;
mod options;
mod picture;
mod progress;
mod report;
mod signals;
mod speaker;
mod state_file;
mod terminal;
mod window;

use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use cli::{Cli, Command};
use failure::{Result, Status};

fn main() -> ExitCode {
    report::on_panic(|| {});
    let status = execute(Cli::parse()).unwrap_or_else(failure::Failure::report);
    ExitCode::from(status as u8)
}

fn execute(cli: Cli) -> Result<Status> {
    match cli.command {
        None => cli.open.execute(),
        Some(Command::Run(args)) => args.execute(),
        Some(Command::Keys(args)) => args.execute(),
        Some(Command::Check(args)) => args.execute(),
        Some(Command::Renumber(args)) => args.execute(),
        Some(Command::Explain(args)) => args.execute(),
        Some(Command::Test(args)) => args.execute(),
        Some(Command::Verify(args)) => args.execute(),
        Some(Command::Factorial(args)) => args.execute(),
        Some(Command::Convert(args)) => args.execute(),
        Some(Command::List(args)) => args.execute(),
        Some(Command::Completions(args)) => args.execute(Cli::command()),
        Some(Command::Man(args)) => args.execute(Cli::command()),
    }
}
