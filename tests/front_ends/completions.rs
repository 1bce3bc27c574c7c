//! Completion in a real zsh, and the manual page.

use std::fs;

use tempfile::tempdir;

use crate::pty::Pty;
use crate::{command, pc1211};

#[test]
#[ignore = "needs zsh"]
fn zsh_completes_commands_programs_and_the_flags_of_both() {
    let home = tempdir().unwrap();
    let script = pc1211(home.path()).args(["completions", "zsh"]).output();
    fs::write(home.path().join("_pc1211"), script.unwrap().stdout).unwrap();
    fs::write(home.path().join("game.bas"), "").unwrap();
    let setup = "trap exit TERM; bindkey -e; PS1=ready:
        fpath=($PWD $fpath); autoload compinit; compinit -u";
    fs::write(home.path().join(".zshrc"), setup).unwrap();
    // In a session of its own, it cannot take the terminal that the tests were started from.
    let mut zsh = command("setsid", home.path());
    zsh.args(["--ctty", "zsh", "-di"])
        .env("ZDOTDIR", home.path())
        .env("TERM", "xterm");
    let mut pty = Pty::spawn(&mut zsh);
    pty.shows("ready:");
    for (typed, completed) in [
        ("run --inp", "run --input"),
        ("run game.bas --max-p", "run game.bas --max-prints"),
        ("conv", "convert"),
        ("gam", "game.bas"),
        ("game.bas --scr", "game.bas --scroll"),
    ] {
        // Ctrl+U clears the line.
        pty.send(&format!("\x15pc1211 {typed}\t"));
        pty.shows(&format!("pc1211 {completed}"));
    }
    pty.send("\x15exit\r");
    pty.process.exit();
}

#[test]
fn the_manual_page_has_the_environment() {
    let home = tempdir().unwrap();
    let page = pc1211(home.path()).arg("man").output().unwrap().stdout;
    let page = String::from_utf8(page).unwrap();
    let mut sections = page.split(".SH ");
    let section = sections.find(|it| it.starts_with("ENVIRONMENT")).unwrap();
    for name in ["PC1211_HOME", "PC1211_PATH", "NO_COLOR"] {
        assert!(section.contains(name), "{section}");
    }
}
