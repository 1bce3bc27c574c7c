use std::time::Duration;

use pc1211_face::{Content, Face, Hit, Overlay, Parts, Picker, Roll, Scene, Tab};
use pc1211_lcd::Annunciators;
use pc1211_view::{ProgramRow, Variable};

use crate::{differences, drawn, picker, window};

const PANEL: Parts = Parts::WithPanel(Roll::Narrow);
/// As it opens, maximised, and upright.
const SIZES: [(usize, usize); 3] = [(1280, 488), (1600, 900), (600, 800)];

fn with_listing(tab: Tab) -> Scene {
    let (mut scene, mut row, mut variable) =
        (Scene::default(), ProgramRow::default(), Variable::default());
    (row.line, row.number, row.text, row.fault) = (7, Some(10), "PRNT A".into(), 0..4);
    (variable.name, variable.value) = ("A".into(), "6.".into());
    (scene.tab, scene.program.rows, scene.variables.variables) = (tab, vec![row], vec![variable]);
    scene
}

fn hits(face: &Face) -> Vec<Hit> {
    let (width, height) = face.size();
    let points = (0..height)
        .step_by(5)
        .flat_map(|y| (0..width).step_by(5).map(move |x| (x, y)));
    let mut hits: Vec<Hit> = points.filter_map(|(x, y)| face.hit(x, y)).collect();
    hits.dedup();
    hits
}

#[test]
fn tabs_lines_and_modes_can_be_clicked_at_every_size() {
    for size in SIZES {
        let found = hits(&drawn(&with_listing(Tab::Program), size, PANEL));
        let modes = [Annunciators::DEF, Annunciators::RESERVE].map(Hit::Mode);
        let tabs = Tab::ALL.iter().map(|&tab| Hit::Tab(tab));
        for hit in tabs.chain(modes).chain([Hit::Line(7), Hit::LineNumber(7)]) {
            assert!(found.contains(&hit), "{hit:?} at {size:?}");
        }
        assert!(!found.contains(&Hit::Mode(Annunciators::DEG)));
    }
}

#[test]
fn a_larger_window_gives_the_panel_the_room() {
    let [small, large, _] = SIZES.map(|(width, height)| Face::new(width, height, PANEL).room());
    assert!(!small.shows_all && large.shows_all);
    assert!(large.program.0 > 2 * small.program.0 && large.program.1 > 2 * small.program.1);
}

#[test]
fn changing_tabs_and_dialogs_leaves_nothing_behind() {
    let mut scenes = Vec::from_iter(Tab::ALL.iter().rev().map(|&tab| with_listing(tab)));
    let question = Overlay::new("?", "", Content::Question(Picker::default()));
    for overlay in [picker("pi", 3, 0), Some(question), None] {
        scenes.push(Scene::default());
        scenes.last_mut().unwrap().overlay = overlay;
    }
    for size in SIZES.into_iter().chain([(0, 0), (40, 300), (300, 40)]) {
        let mut face = drawn(&Scene::default(), size, PANEL);
        for scene in &scenes {
            face.draw(scene, Duration::MAX);
            assert_eq!(differences(&face, &drawn(scene, size, PANEL)).first(), None);
        }
    }
}

#[test]
#[cfg(feature = "fallback-font")]
fn latin_greek_and_cyrillic_letters_each_have_their_own_shape() {
    let picture = |letter: char| {
        let mut scene = Scene::default();
        scene.status.message = letter.to_string();
        window(&scene).pixels().to_vec()
    };
    let pictures = Vec::from_iter("語eéłệλώЖї".chars().map(picture));
    for (index, picture) in pictures.iter().enumerate() {
        assert!(!pictures[..index].contains(picture), "letter {index}");
    }
}
