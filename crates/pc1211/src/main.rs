//! The `pc1211` command. Only this crate touches files, clocks and devices.

mod catalogue;
mod cli;
mod commands;
mod desk;
mod diagnostic;
mod drive;
mod failure;
mod files;
mod loading;
mod memory;
mod picture;
mod progress;
mod reserve_text;
mod tape;
mod verdict;

use std::process::ExitCode;

use clap::Parser;

fn main() -> ExitCode {
    let status = cli::Cli::parse()
        .execute()
        .unwrap_or_else(failure::Failure::report);
    ExitCode::from(status as u8)
}
