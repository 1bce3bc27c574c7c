//! Screens as text and as dots.

use pc1211_lcd::{Annunciators, Blink, CELL_PITCH, COLUMNS, Cursor, Dots, Screen};

fn slid(text: &str, left: isize) -> Dots {
    Dots::slid(text, left, Annunciators::empty())
}

fn still(text: &str) -> Dots {
    Screen::from_text(text).dots(Blink::On)
}

/// The first four cells of the picture.
fn left_end(dots: &Dots) -> String {
    let picture = dots.to_string();
    let rows: Vec<_> = picture.lines().map(|row| format!("{row:.23}")).collect();
    rows.join("\n")
}

#[test]
fn text_is_always_24_plain_columns() {
    assert_eq!(Screen::default().text(), " ".repeat(COLUMNS));
    assert_eq!(
        Screen::from_text("1.ᴇ 21").text(),
        format!("{:24}", "1.E 21")
    );
    assert_eq!(Screen::from_text(&"π".repeat(30)).text(), "π".repeat(24));
}

#[test]
fn the_picture_shows_dots_cursor_and_annunciators() {
    let screen = Screen {
        cursor: Some(Cursor::Underline(3)),
        lit: Annunciators::RUN | Annunciators::DEG,
        ..Screen::from_text("Eᴇ2")
    };
    insta::assert_snapshot!(left_end(&screen.dots(Blink::Off)), @r"
    [DEG RUN]
    ##### ##### .###. .....
    #.... ##... #...# .....
    #.... ##... ....# .....
    ####. ####. ...#. .....
    #.... ##... ..#.. .....
    #.... ##... .#... .....
    ##### ##### ##### #####
    ");
}

#[test]
fn the_block_cursor_blinks() {
    let mut screen = Screen::from_text("AB");
    screen.cursor = Some(Cursor::Block(1));
    assert_eq!(screen.dots(Blink::On), still("A█"));
    assert_eq!(screen.dots(Blink::Off), still("AB"));
    screen.cursor = Some(Cursor::Block(COLUMNS));
    assert_eq!(screen.dots(Blink::On), still("AB"));
}

#[test]
fn sliding_by_whole_cells_moves_whole_characters() {
    let text = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
    let pitch = CELL_PITCH as isize;
    assert_eq!(slid(text, 0), still(text));
    assert_eq!(slid(text, 2 * pitch), still(&format!("  {text}")));
    assert_eq!(slid(text, -20 * pitch), still(&text[20..]));
    for left in [24 * pitch, -36 * pitch, isize::MIN, isize::MAX] {
        assert_eq!(slid(text, left), Dots::default());
    }
}

#[test]
fn sliding_by_dots_passes_behind_the_gaps() {
    insta::assert_snapshot!(left_end(&slid("HTZ", -2)), @r"
    []
    ..#.# ###.# ###.. .....
    ..#.. #.... ..#.. .....
    ..#.. #.... .#... .....
    ###.. #.... #.... .....
    ..#.. #.... ..... .....
    ..#.. #...# ..... .....
    ..#.. #...# ###.. .....
    ");
}
