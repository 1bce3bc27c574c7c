use std::time::Duration;

use pc1211_face::{Hit, Parts};
use pc1211_lcd::{Annunciators, COLUMNS, Dots};

use crate::{FRAME, WINDOW, brightness, differences, drawn, showing, window};

#[test]
fn every_dot_is_dark_or_clear_as_it_should_be() {
    let scene = showing("█10:PRINT √2*π;1.5ᴇ3,A$█");
    for (size, parts) in [
        ((1280, 462), WINDOW),
        ((701, 555), WINDOW),
        ((1500, 700), Parts::Machine),
    ] {
        let face = drawn(&scene, size, parts);
        for index in 0..COLUMNS * 35 {
            let (cell, column, row) = (index / 35, index % 5, index / 5 % 7);
            let dot = face.dot_area(cell, column, row);
            let expected = if scene.dots.is_dark(cell, column, row) {
                0..70
            } else {
                120..255
            };
            // Opposite corners, since a dot that missed the pixel grid would be grey there.
            for (x, y) in [(dot.left, dot.top), (dot.right - 1, dot.bottom - 1)] {
                assert!(
                    expected.contains(&brightness(&face, (x, y))),
                    "{size:?} {dot:?}"
                );
                assert_eq!(face.hit(x, y), Some(Hit::Display));
            }
        }
    }
}

#[test]
fn annunciators_stand_apart_and_in_order_above_the_dots() {
    let mut scene = showing("");
    let blank = window(&scene);
    let mut last_column = 0;
    for word in Annunciators::all() {
        scene.dots = Dots::slid("", 0, word);
        let ink = differences(&blank, &window(&scene));
        let top_of_dots = blank.dot_area(0, 0, 0).top;
        assert!(ink.iter().all(|&(x, y)| x > last_column && y < top_of_dots));
        last_column = ink.iter().map(|&(x, _)| x).max().expect("it shows");
    }
}

#[test]
fn a_dot_shows_in_one_frame_and_fades_over_several() {
    let (blank, block) = (showing(""), showing("█"));
    let mut face = window(&blank);
    let dot = face.dot_area(0, 2, 3).center();
    let clear = brightness(&face, dot);

    face.draw(&block, FRAME);
    assert!(brightness(&face, dot) < clear - 50);
    assert!(!face.draw(&block, Duration::MAX).fading);

    let mut levels = vec![brightness(&face, dot)];
    while face.draw(&blank, FRAME).fading && levels.len() < 100 {
        levels.push(brightness(&face, dot));
    }
    assert!(
        (3..10).contains(&levels.len()) && levels.is_sorted(),
        "{levels:?}"
    );
    assert_eq!(brightness(&face, dot), clear);
}

#[test]
fn the_battery_dot_shows_right_of_the_annunciators_while_the_machine_is_on() {
    let lit = |words| {
        let mut scene = showing("");
        scene.dots = Dots::slid("", 0, words);
        window(&scene)
    };
    let on = lit(Annunciators::DEG | Annunciators::RUN);
    let right = on.dot_area(COLUMNS - 1, 4, 0).right;
    let ink = differences(&on, &lit(Annunciators::RUN));
    assert!(ink.iter().filter(|&&(x, _)| x > right).count() > 12);
}

#[test]
fn scrolling_text_leaves_no_trail() {
    let (mut face, mut moved) = (window(&showing(" 8")), showing("8"));
    moved.is_scrolling = true;
    face.draw(&moved, Duration::from_millis(1));
    assert!(differences(&face, &window(&moved)).is_empty());
}
