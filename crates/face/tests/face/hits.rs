use pc1211_face::{Face, Hit, Parts, Roll, Scene};
use pc1211_keypad::Key;

use crate::{FRAME, WINDOW, differences, drawn, picker, window};

/// What a line of pixels passes over, in order.
fn passed(face: &Face, line: impl Iterator<Item = (usize, usize)>) -> Vec<Hit> {
    let mut hits: Vec<Hit> = line.filter_map(|(x, y)| face.hit(x, y)).collect();
    hits.dedup();
    hits
}

fn choices_in_view(face: &Face) -> Vec<Hit> {
    let (width, height) = face.size();
    let mut hits = passed(face, (0..height).map(|y| (width / 2, y)));
    hits.retain(|&hit| hit != Hit::Card);
    hits
}

#[test]
fn every_key_is_found_all_over_its_cap() {
    for (size, parts) in [
        ((1280, 462), WINDOW),
        ((640, 900), Parts::WithPaper(Roll::Wide)),
        ((1400, 200), Parts::Machine),
    ] {
        let face = drawn(&Scene::default(), size, parts);
        for key in Key::ALL {
            let cap = face.key_area(key);
            for (x, y) in [
                cap.center(),
                (cap.left, cap.top),
                (cap.right - 1, cap.bottom - 1),
            ] {
                assert_eq!(face.hit(x, y), Some(Hit::Key(key)), "{size:?}");
            }
        }
        assert_eq!(face.hit(0, 0), None);
        assert_eq!(face.hit(usize::MAX, usize::MAX), None);
    }
}

#[test]
fn pressing_a_key_changes_that_key_alone() {
    let mut scene = Scene::default();
    let up = window(&scene);
    let mut down = window(&scene);
    for key in Key::ALL {
        scene.pressed = vec![key];
        down.draw(&scene, FRAME);
        let changed = differences(&up, &down);
        assert!(changed.len() > 500, "{key:?}");
        assert!(
            changed
                .iter()
                .all(|&(x, y)| up.hit(x, y).is_none_or(|hit| hit == Hit::Key(key)))
        );
    }
}

#[test]
fn an_overlay_blocks_the_keys_but_not_the_labels() {
    let mut scene = Scene::default();
    scene.status.labels = vec!["F1 Keys".into(), "F2 Programs".into()];
    scene.overlay = picker("pi", 3, 0);
    let face = window(&scene);
    let (width, height) = face.size();
    let (x, y) = face.key_area(Key::Q).center();
    assert_eq!(face.hit(x, y), None);
    assert_eq!(
        passed(&face, (0..width).map(|x| (x, height - 10))),
        [0, 1].map(Hit::Label)
    );
    assert_eq!(choices_in_view(&face), [0, 1, 2].map(Hit::Choice));
}

#[test]
fn the_picker_scrolls_only_to_keep_the_selection_in_view() {
    let mut scene = Scene::default();
    let mut face = window(&scene);
    let rows = face.picker_rows();
    for (selected, first) in [(rows - 1, 0), (rows, 1), (1, 1), (49, 50 - rows), (5, 5)] {
        scene.overlay = picker("pi", 50, selected);
        face.draw(&scene, FRAME);
        let expected: Vec<Hit> = (first..first + rows).map(Hit::Choice).collect();
        assert_eq!(choices_in_view(&face), expected);
    }
}
