//! On X11 a dead `^` and the key after it both vanish unless they make a character, so that
//! `2^5` would type `2`. Rules of our own make such keys type at once.

use std::io::Write;
use std::os::unix::process::CommandExt;
use std::process::Command;
use std::{env, fs};

use tempfile::{NamedTempFile, TempPath};

const RULES: &str = r#"<dead_circumflex> : "^" asciicircum
<dead_diaeresis> : "\"" quotedbl
"#;

/// Has the next window read the rules, if it opens while the path that is returned lives.
///
/// Xlib takes them from the environment alone, which a running process cannot safely change. So
/// the command starts itself again, in the same process; call this before it has done anything.
pub fn reexec_with_compose_rules() -> Option<TempPath> {
    env::var_os("DISPLAY")?;
    if let Some(path) = env::var_os("XCOMPOSEFILE")
        && env::var_os("PC1211_COMPOSE").as_ref() == Some(&path)
    {
        fs::read(&path)
            .ok()
            .filter(|rules| rules == RULES.as_bytes())?;
        return TempPath::try_from_path(path).ok();
    }
    let mut file = NamedTempFile::new().ok()?;
    file.write_all(RULES.as_bytes()).ok()?;
    // This returns only if it fails, and the window then opens without the rules.
    _ = Command::new(env::current_exe().ok()?)
        .args(env::args_os().skip(1))
        .envs([
            ("XCOMPOSEFILE", file.path()),
            ("PC1211_COMPOSE", file.path()),
        ])
        .env("XMODIFIERS", "@im=none")
        .exec();
    None
}
