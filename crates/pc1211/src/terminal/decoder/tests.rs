use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;

/// Characters as themselves, other keys in braces, and a paste in angle brackets.
fn spell(events: Vec<Event>) -> String {
    let shifted = |shift| if shift { "Shift+" } else { "" };
    let spell = |event| match event {
        Event::Char(sign) => sign.to_string(),
        Event::Ctrl { letter, shift } => format!("{{Ctrl+{}{letter}}}", shifted(shift)),
        Event::Named { key, shift } => format!("{{{}{key:?}}}", shifted(shift)),
        Event::Paste(text) => format!("<{text}>"),
    };
    events.into_iter().map(spell).collect()
}

/// What the reads give, with a silence after the last.
fn decode<'a>(reads: impl IntoIterator<Item = &'a [u8]>) -> String {
    let mut decoder = Decoder::default();
    let mut events: Vec<_> = reads.into_iter().flat_map(|it| decoder.feed(it)).collect();
    events.extend(decoder.flush());
    assert_eq!(decoder.patience(), None);
    spell(events)
}

/// However the bytes are cut into reads.
#[track_caller]
fn check(bytes: impl AsRef<[u8]>, expected: &str) {
    let bytes = bytes.as_ref();
    for size in 1..=bytes.len() {
        assert_eq!(decode(bytes.chunks(size)), expected, "in reads of {size}");
    }
}

#[test]
fn keys_are_those_of_xterm_and_its_kin() {
    check("aπ√😀\r\n\t\x7f", "aπ√😀{Enter}{Enter}{Tab}{Backspace}");
    check("\x1a\x19\x07\x18", "{Ctrl+z}{Ctrl+y}{Ctrl+g}{Ctrl+x}");
    check("\x1b[A\x1bOB\x1b[1;5C\x1b[D", "{Up}{Down}{Right}{Left}");
    check("\x1b[H\x1b[4~\x1b[2;2~", "{Home}{End}{Shift+Insert}");
    check("\x1b[3~\x1b[5~\x1b[6~", "{Delete}{PageUp}{PageDown}");
    check("\x1bOP\x1b[12~\x1b[1;2R", "{F(1)}{F(2)}{Shift+F(3)}");
    check("\x1b[[E\x1b[15;2~\x1b[17~", "{F(5)}{Shift+F(5)}{F(6)}");
    check("\x1b[21~\x1b[23~\x1b[24~", "{F(10)}{F(11)}{F(12)}");
    check("\x1b[122;6u\x1b[27;6;90~", "{Ctrl+Shift+z}{Ctrl+Shift+Z}");
}

#[test]
fn esc_is_a_key_unless_it_starts_a_sequence() {
    check("\x1b", "{Escape}");
    check("\x1b\x1brun", "{Escape}{Escape}run");
    check("\x1b\x1b[A", "{Escape}{Up}");
    check("\x1b[", "{Escape}[");
    check("\x1b[1\x11", "{Escape}[1{Ctrl+q}");
}

#[test]
fn what_is_no_key_is_passed_over() {
    check(b"a\x1b[I\x1b[?62;4c\x1b[201~\0\xff\xe2\x88b\xcf", "ab");
}

#[test]
fn a_paste_is_text_whatever_is_in_it() {
    check("1\x1b[200~\x1b[A\r\x03π\x1b[201~2", "1<\x1b[A\r\x03π>2");
    let quit_inside = b"\x1b[200~a\x11b\x1b[201~";
    assert_eq!(decode([&quit_inside[..]]), "<a\x11b>");
}

#[test]
fn a_paste_with_no_end_mark_ends_all_the_same() {
    check("\x1b[200~10 END\r", "<10 END\r>");
    check("\x1b[200~10 END\x1b[20", "<10 END>");
    check("\x1b[200~10 END\x1b[2\x11", "<10 END>{Ctrl+q}");
    check("\x1b[200~one\x1b[200~two\x1b[201~", "<one><two>");
}

#[test]
fn ctrl_q_waits_for_no_silence() {
    let mut decoder = Decoder::default();
    assert_eq!(decoder.feed(b"\x1b[200~10 END"), []);
    assert_eq!(spell(decoder.feed(&[CTRL_Q])), "<10 END>{Ctrl+q}");
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1211), failure_persistence: None, ..Default::default() })]

    #[test]
    fn after_any_bytes_and_a_silence_keys_work(
        bytes in prop::string::bytes_regex(r"(?s-u)(\x1b\[20[01]~|\x1b[\[O]?|[0-9;~u\[]|.){0,20}").unwrap()
    ) {
        let mut decoder = Decoder::default();
        decoder.feed(&bytes);
        if decoder.patience().is_some() {
            decoder.flush();
        }
        prop_assert_eq!(spell(decoder.feed(b"a\x11")), "a{Ctrl+q}");
    }
}
