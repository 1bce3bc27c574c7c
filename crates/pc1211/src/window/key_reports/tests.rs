//! The sequences are those that minifb's `wnd_proc` and AppKit's `keyDown:` deliver.

use pc1211_app::Command;

use super::*;

const PLAIN: Modifiers = held(false, false, false);
const SHIFT: Modifiers = held(true, false, false);
const CTRL: Modifiers = held(false, true, false);
const CMD: Modifiers = CTRL;
const ALT: Modifiers = held(false, false, true);
const ALT_GR: Modifiers = held(false, true, true);

const fn held(shift: bool, ctrl: bool, alt: bool) -> Modifiers {
    Modifiers { shift, ctrl, alt }
}

/// A key, the modifiers that are down, and the characters that the system makes of it.
type Press = (Key, Modifiers, &'static str);

fn windows(presses: &[Press]) -> Vec<Event> {
    let mut reports = KeyReports::default();
    for &(key, held, text) in presses {
        // minifb passes over a key that it has no name for.
        if key != Key::Unknown {
            reports.windows_key(key, held);
        }
        text.chars()
            .for_each(|sign| reports.windows_char(sign, held));
    }
    reports.take()
}

fn mac(presses: &[Press]) -> Vec<Event> {
    let mut reports = KeyReports::default();
    for &(key, held, text) in presses {
        reports.mac_key(key, held, text);
        reports.key_up();
    }
    reports.take()
}

/// Characters as themselves, and other keys in braces.
fn spell(events: Vec<Event>, in_dialog: bool) -> String {
    let spell = |event| match event {
        Event::Input(input) => match input.into_command(in_dialog) {
            Some(Command::Key(HostKey::Char(sign))) => sign.to_string(),
            Some(Command::Key(key)) => format!("{{{key:?}}}"),
            _ => String::new(),
        },
        other => format!("{{{other:?}}}"),
    };
    events.into_iter().map(spell).collect()
}

#[track_caller]
fn check(events: Vec<Event>, on_machine: &str) {
    assert_eq!(spell(events, false), on_machine);
}

#[test]
fn alt_gr_types_its_signs_and_never_quits() {
    let ctrl = (Key::LeftCtrl, CTRL, "");
    check(windows(&[ctrl, (Key::Q, ALT_GR, "@")]), "@");
    check(windows(&[ctrl, (Key::Key3, ALT_GR, "#")]), "#");
    check(windows(&[ctrl, (Key::D, ALT_GR, "")]), "");
}

#[test]
fn a_chord_follows_the_letter() {
    // AZERTY has its A where a US keyboard has Q.
    check(windows(&[(Key::Q, CTRL, "\x01")]), "{Ctrl('a')}");
    check(mac(&[(Key::Q, CTRL, "\x01")]), "{Ctrl('a')}");
    check(mac(&[(Key::Q, CMD, "a")]), "{Ctrl('a')}");
    check(mac(&[(Key::A, CMD, "q")]), "{Ctrl('q')}");
    // Dvorak has an apostrophe there.
    check(windows(&[(Key::Q, CTRL, "")]), "");
    check(mac(&[(Key::Q, CMD, "'")]), "");
}

#[test]
fn shift_turns_undo_into_redo() {
    let both = held(true, true, false);
    let undo_redo = "{Ctrl('z')}{Ctrl('u')}";
    check(
        windows(&[(Key::Z, CTRL, "\x1a"), (Key::Z, both, "\x1a")]),
        undo_redo,
    );
    check(mac(&[(Key::Z, CMD, "z"), (Key::Z, both, "z")]), undo_redo);
}

#[test]
fn a_non_latin_layout_goes_by_position_but_not_in_a_dialog() {
    let russian = [
        (Key::R, PLAIN, "к"),
        (Key::Comma, SHIFT, "Б"),
        (Key::Key2, SHIFT, "\""),
    ];
    let greek = [(Key::P, PLAIN, "π"), (Key::Q, PLAIN, ";")];
    for system in [windows, mac] {
        check(system(&russian), "r<\"");
        assert_eq!(spell(system(&russian), true), "кБ\"");
        check(system(&greek), "pq");
        check(system(&[russian[0], (Key::Semicolon, PLAIN, "ö")]), "rö");
    }
    check(mac(&[(Key::V, CMD, "м")]), "{Ctrl('v')}");
    check(mac(&[(Key::P, ALT, "π")]), "π");
}

#[test]
fn named_keys_count_once() {
    let enter = (Key::Enter, PLAIN, "\r");
    let shifted = [(Key::F5, SHIFT, ""), (Key::Insert, SHIFT, "")];
    check(windows(&[enter, (Key::Tab, CTRL, "\t")]), "{Enter}{Tab}");
    check(windows(&shifted), "{ShiftF(5)}{Ctrl('v')}");
    check(
        mac(&[enter, (Key::Left, PLAIN, "\u{F702}")]),
        "{Enter}{Left}",
    );
    check(mac(&[(Key::Unknown, PLAIN, "\u{F713}")]), "");
}

#[test]
fn alt_f4_closes() {
    let presses = [(Key::F4, PLAIN, ""), (Key::F4, ALT, "")];
    check(windows(&presses), "{F(4)}{Close}");
}

#[test]
fn the_number_pad_has_a_point_and_arrows() {
    let german = [(Key::NumPad2, PLAIN, "2"), (Key::NumPadDot, PLAIN, ",")];
    check(windows(&german), "2.");
    check(mac(&german), "2.");
    let unlocked = [(Key::NumPad4, PLAIN, ""), (Key::NumPadDot, PLAIN, "")];
    check(windows(&unlocked), "{Left}{Delete}");
    // Alt with digits of the pad spells a character's code.
    check(windows(&[(Key::NumPad6, ALT, "")]), "");
}

#[test]
fn a_dead_circumflex_types() {
    let five = (Key::Key5, PLAIN, "5");
    // Windows holds it back until the next key.
    let german = [(Key::Backquote, PLAIN, ""), (Key::Key5, PLAIN, "^5")];
    check(windows(&german), "^5");
    // German, French and US International.
    check(mac(&[(Key::Unknown, PLAIN, ""), five]), "^5");
    check(mac(&[(Key::LeftBracket, PLAIN, ""), five]), "^5");
    check(
        mac(&[(Key::Key6, SHIFT, ""), (Key::Apostrophe, SHIFT, "")]),
        "^\"",
    );
}

#[test]
fn cmd_cannot_stick() {
    // After Cmd+Tab its release goes to another program, so only this key's own flags say it is up.
    check(
        mac(&[(Key::C, CMD, "c"), (Key::Q, PLAIN, "q")]),
        "{Ctrl('c')}q",
    );
}

#[test]
fn a_key_that_minifb_does_not_know_still_types() {
    let presses = [(Key::Left, PLAIN, ""), (Key::Unknown, PLAIN, "<")];
    check(windows(&presses), "{Left}<");
}
