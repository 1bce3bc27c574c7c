//! Key scripts, good and bad.

use pc1211_keypad::{Key, MAX_SCRIPT_BYTES, Step, parse_script};

#[track_caller]
fn check(script: &str, keys: &[Key]) {
    let presses = keys.iter().copied().map(Step::Press).collect();
    assert_eq!(parse_script(script), Ok(presses));
}

fn refusal(script: &str) -> String {
    parse_script(script).unwrap_err().to_string()
}

#[test]
fn characters_and_names_press_keys() {
    check("", &[]);
    check("a$ ", &[Key::A, Key::Shift, Key::R, Key::Space]);
    check("{mode}{Del}", &[Key::Mode, Key::Shift, Key::Left]);
    assert_eq!(parse_script("{PI}{SQR}{EXP}{SPC}"), parse_script("π√ᴇ "));
    assert_eq!(parse_script("{show}"), Ok(vec![Step::Show]));
}

#[test]
fn each_kind_of_line_end_is_one_enter() {
    check("\n\r\n\r", &[Key::Enter; 3]);
}

#[test]
fn errors_give_the_place_and_the_cause() {
    assert_eq!(
        refusal("1\nπ@"),
        "line 2, column 2 of the key script: no key types '@'"
    );
    let unknown = refusal("12{ENTR}");
    assert!(unknown.starts_with("line 1, column 3 of the key script: no key is named {ENTR}; "));
    assert!(unknown.contains("{ENTER} {SHFT}") && unknown.ends_with("{SHOW}"));
    assert!(refusal("{ENTER").contains("never closed"));
}

#[test]
fn errors_are_short_and_free_of_control_characters() {
    let long_name = format!("{{{}}}", "π".repeat(10_000));
    for script in ["\x1b", "{\x1b[2J\n\u{9b}}", &long_name] {
        let message = refusal(script);
        assert!(!message.contains(char::is_control) && message.len() < 300);
    }
}

#[test]
fn the_length_limit_is_exact() {
    let longest = "(".repeat(MAX_SCRIPT_BYTES);
    assert_eq!(parse_script(&longest).unwrap().len(), MAX_SCRIPT_BYTES);
    assert!(refusal(&(longest + "1")).ends_with("at most 1048576 bytes"));
}
