//! F1 and the cards.

use pc1211_app::Command;
use pc1211_app::HostKey::{Down, Enter, Escape, F};
use pc1211_view::{Content, Hit};

use crate::Bench;

fn title(bench: &mut Bench) -> String {
    bench.scene().overlay.map(|it| it.title).unwrap_or_default()
}

#[test]
fn a_word_typed_at_the_list_of_keys_finds_its_card() {
    let mut bench = Bench::new("");
    assert_eq!(title(bench.press(&[F(1)]).keys("gos")), "BASIC: gos");
    assert_eq!(title(bench.keys("\n")), "GOSUB: calls a subroutine");
    let Content::Card(rows) = bench.scene().overlay.unwrap().content else {
        panic!("no card is shown");
    };
    assert_eq!((&*rows[1].label, &*rows[1].text), ("Short", "GOS."));
    assert!(title(bench.press(&[Down])).starts_with("RETURN: "));
    assert_eq!(title(bench.press(&[Enter])), "BASIC: gos");
    assert_eq!(title(bench.keys("zz\n")), "BASIC: goszz");
    assert_eq!(title(bench.press(&[Escape])), "");
    assert_eq!(bench.display(), ">");
}

#[test]
fn a_click_in_the_index_opens_a_card() {
    let mut bench = Bench::new("");
    bench.press(&[F(1), Down]);
    bench.command(Command::Click(Some(Hit::Choice(1))));
    assert!(title(&mut bench).starts_with("IF: "));
}

#[test]
fn at_an_error_help_opens_at_its_card() {
    let mut bench = Bench::new("10 GOTO 45");
    bench.keys("run\n").wait(0.1);
    assert!(bench.message().contains("F1"));
    assert!(title(bench.press(&[F(1)])).starts_with("error 2: "));
}
