//! Key scripts: text that stands for a run of key presses.

use crate::{Key, Stroke};

/// The longest script that is read: 1 MiB, some hundreds of times a full program memory.
pub const MAX_SCRIPT_BYTES: usize = 1 << 20;

/// How much of an unknown name an error repeats.
const MAX_QUOTED_CHARACTERS: usize = 16;

const SHIFT: Step = Step::Press(Key::Shift);

const NAMES: [(&str, &[Step]); 17] = [
    ("ENTER", &[Step::Press(Key::Enter)]),
    ("SHFT", &[SHIFT]),
    ("MODE", &[Step::Press(Key::Mode)]),
    ("CL", &[Step::Press(Key::Clear)]),
    ("ON", &[Step::Press(Key::On)]),
    ("OFF", &[Step::Press(Key::Off)]),
    ("UP", &[Step::Press(Key::Up)]),
    ("DOWN", &[Step::Press(Key::Down)]),
    ("LEFT", &[Step::Press(Key::Left)]),
    ("RIGHT", &[Step::Press(Key::Right)]),
    ("EXP", &[Step::Press(Key::Exp)]),
    ("PI", &[SHIFT, Step::Press(Key::Up)]),
    ("SQR", &[Step::Press(Key::Root)]),
    ("SPC", &[Step::Press(Key::Space)]),
    ("DEL", &[SHIFT, Step::Press(Key::Left)]),
    ("INS", &[SHIFT, Step::Press(Key::Right)]),
    ("SHOW", &[Step::Show]),
];

/// One thing a script asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Step {
    /// Press this key.
    Press(Key),
    /// Report the display as it is now.
    Show,
}

/// Why a script was refused. The message gives the cause and the place.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}, column {column} of the key script: {cause}")]
pub struct ScriptError {
    line: usize,
    column: usize,
    cause: ScriptFault,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
enum ScriptFault {
    #[error("a script may have at most {MAX_SCRIPT_BYTES} bytes")]
    TooLong,
    #[error("no key types {0:?}")]
    NoSuchSign(char),
    #[error("no key is named {{{}}}; the names are {names}", .0.escape_debug(), names = names())]
    NoSuchName(String),
    #[error("this {{ is never closed; the names are {}", names())]
    Unclosed,
}

/// Reads a key script of at most [`MAX_SCRIPT_BYTES`].
///
/// A character presses its key, after SHFT if it needs it, and a line end presses ENTER.
/// Other keys are named in braces, in any case: `{ENTER}` `{SHFT}` `{MODE}` `{CL}` `{ON}` `{OFF}`
/// `{UP}` `{DOWN}` `{LEFT}` `{RIGHT}` `{EXP}` `{PI}` `{SQR}` `{SPC}` `{DEL}` `{INS}`.
/// `{SHOW}` gives [`Step::Show`].
pub fn parse_script(script: &str) -> Result<Vec<Step>, ScriptError> {
    if script.len() > MAX_SCRIPT_BYTES {
        return Err(locate(script, MAX_SCRIPT_BYTES, ScriptFault::TooLong));
    }
    let mut steps = Vec::new();
    let mut rest = script;
    while !rest.is_empty() {
        let offset = script.len() - rest.len();
        rest = read_one(rest, &mut steps).map_err(|cause| locate(script, offset, cause))?;
    }
    Ok(steps)
}

/// Adds the steps of the first character or name, and returns the text after it.
fn read_one<'a>(text: &'a str, steps: &mut Vec<Step>) -> Result<&'a str, ScriptFault> {
    let mut characters = text.chars();
    match characters.next() {
        Some('{') => {
            let (name, rest) = characters
                .as_str()
                .split_once('}')
                .ok_or(ScriptFault::Unclosed)?;
            steps.extend(named(name)?);
            return Ok(rest);
        }
        Some('\r') if characters.as_str().starts_with('\n') => {}
        Some('\r' | '\n') => steps.push(Step::Press(Key::Enter)),
        Some(sign) => {
            let stroke = Stroke::for_char(sign).ok_or(ScriptFault::NoSuchSign(sign))?;
            steps.extend(stroke.keys().map(Step::Press));
        }
        None => {}
    }
    Ok(characters.as_str())
}

fn named(name: &str) -> Result<&'static [Step], ScriptFault> {
    let found = NAMES
        .iter()
        .find(|(known, _)| known.eq_ignore_ascii_case(name));
    found.map(|&(_, steps)| steps).ok_or_else(|| {
        let mut quoted: String = name.chars().take(MAX_QUOTED_CHARACTERS).collect();
        if quoted.len() < name.len() {
            quoted.push_str("...");
        }
        ScriptFault::NoSuchName(quoted)
    })
}

fn names() -> String {
    NAMES.map(|(name, _)| format!("{{{name}}}")).join(" ")
}

fn locate(script: &str, offset: usize, cause: ScriptFault) -> ScriptError {
    let before = script.char_indices().take_while(|&(at, _)| at < offset);
    let (line, column) = before.fold((1, 1), |(line, column), (_, character)| match character {
        '\n' => (line + 1, 1),
        _ => (line, column + 1),
    });
    ScriptError {
        line,
        column,
        cause,
    }
}
