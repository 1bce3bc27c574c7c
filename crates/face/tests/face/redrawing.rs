use std::time::Duration;

use pc1211_face::{Content, Face, Ink, MAX_SIDE, Overlay, Paper, Parts, Roll, Scene};
use pc1211_keypad::Key;

use crate::{FRAME, WINDOW, differences, drawn, picker, showing, window};

/// Scenes that each differ from the one before in one part, with this text everywhere.
fn story(text: &str) -> Vec<Scene> {
    let inks = [
        Ink::Display,
        Ink::Teletype,
        Ink::Printer,
        Ink::Note,
        Ink::Fail,
    ];
    let rows = || inks.into_iter().flat_map(|ink| ink.rows(text));
    let help = |count| Content::Help(vec![("F1".into(), text.into()); count]);
    let changes: [&dyn Fn(&mut Scene); 12] = [
        &|scene| scene.dots = showing(text).dots,
        &|scene| scene.pressed = vec![Key::Enter, Key::Digit7],
        &|scene| scene.paper = Paper::new(rows(), usize::MAX, 3),
        &|scene| scene.status.message = text.into(),
        &|scene| scene.status.labels = vec![text.into(), String::new()],
        &|scene| scene.overlay = Some(Overlay::new(text, "", help(0))),
        &|scene| scene.overlay = Some(Overlay::new(text, "", help(60))),
        &|scene| scene.dots = showing("BEHIND THE CARD").dots,
        &|scene| scene.pressed.clear(),
        &|scene| scene.overlay = picker(text, 20, usize::MAX),
        &|scene| scene.overlay = picker(text, 0, 0),
        &|scene| scene.overlay = None,
    ];
    let mut scene = Scene::default();
    let after = |change: &dyn Fn(&mut Scene)| {
        change(&mut scene);
        scene.clone()
    };
    changes.map(after).into()
}

#[test]
fn painting_only_the_changes_gives_the_same_picture() {
    for size in [(1280, 462), (333, 217)] {
        let mut face = drawn(&Scene::default(), size, WINDOW);
        for (step, scene) in story("Jumpy (√2) 1.5").iter().enumerate() {
            assert!(face.draw(scene, Duration::MAX).changed);
            let wrong = differences(&face, &drawn(scene, size, WINDOW));
            assert_eq!(wrong.first(), None, "step {step} at {size:?}");
        }
    }
}

#[test]
fn the_same_scene_again_paints_nothing() {
    let scene = showing("READY");
    let again = window(&scene).draw(&scene, FRAME);
    assert!(!again.changed && !again.fading);
}

#[test]
fn any_size_takes_any_text() {
    let story = story(&"語\x1b[2J\n\0é W".repeat(30));
    let odd = [(0, 0), (1, 1), (2, 900), (usize::MAX, 3)];
    let small = (3..200).step_by(13).map(|side| (side * 2, side));
    for (width, height) in odd.into_iter().chain(small) {
        for parts in [Parts::Machine, Parts::WithPaper(Roll::Wide), WINDOW] {
            let mut face = Face::new(width, height, parts);
            for scene in &story {
                face.draw(scene, FRAME);
                face.hit(width / 2, height / 2);
            }
            let pixels = width.clamp(1, MAX_SIDE) * height.max(1);
            assert_eq!(face.pixels().len(), pixels);
        }
    }
}

#[test]
fn a_4k_picture_is_filled_with_0rgb() {
    let face = drawn(&story("4K")[6], (3840, 2160), WINDOW);
    assert!(face.pixels().iter().all(|pixel| pixel >> 24 == 0));
    assert_ne!(face.pixels()[3840 * 2160 - 1], 0);
}
