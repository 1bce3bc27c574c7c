//! On X11 a dead `^` and the key after it both vanish unless they make a character, so that
//! `2^5` would type `2`. Rules of our own make such keys type at once.

use std::io::Write;

use tempfile::NamedTempFile;

const RULES: &str = r#"<dead_circumflex> : "^" asciicircum
<dead_diaeresis> : "\"" quotedbl
"#;

/// Has the next window read the rules, if it opens while the file that is returned lives.
pub fn revive() -> Option<NamedTempFile> {
    std::env::var_os("DISPLAY").filter(|_| cfg!(all(unix, not(target_os = "macos"))))?;
    let mut file = NamedTempFile::new().ok()?;
    file.write_all(RULES.as_bytes()).ok()?;
    // SAFETY: no other thread has been started yet. Xlib takes these from the environment alone.
    #[expect(unsafe_code)]
    unsafe {
        std::env::set_var("XCOMPOSEFILE", file.path());
        std::env::set_var("XMODIFIERS", "@im=none");
    }
    Some(file)
}
