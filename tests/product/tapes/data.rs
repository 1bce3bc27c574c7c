//! Data files in `list`, `convert` and `INPUT#`.

use pc1211_app::MemoryStorage;
use pc1211_app::loading::{Loaded, Options};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::support::{Sandbox, shared};

const DATA: &str = "' Data file\nA=7\nB$=\"HI\"\nA(27)=1.5\n";
/// 7, and the bytes of `10 PRINT A` and `20 END`.
const LEFTOVER: &[u8] = b"\0\0\0\0\0\x07\0\0\xE0\x10\xC1\x51\0\xE0\x20\xD4";

#[test]
fn data_goes_through_every_form_and_each_can_be_read_by_a_program() {
    let sandbox = Sandbox::with("10 INPUT# \"D\":PRINT A;B$;A(27)");
    sandbox.write("d.txt", DATA);
    for step in ["d.txt d.wav", "d.wav d.bin", "d.bin back.txt"] {
        sandbox.sh(&format!("convert {step}")).exits(0);
    }
    assert_eq!(
        (sandbox.text("back.txt"), sandbox.read("d.bin").len()),
        (DATA.into(), 27 * 8)
    );
    sandbox
        .sh("list d.wav")
        .exits(0)
        .prints("data, 27 cells")
        .prints(DATA);
    assert_eq!(sandbox.sh("list d.wav --listing 1").ok(), DATA);
    for form in ["d.txt", "d.wav", "d.bin"] {
        assert_eq!(
            sandbox.run(&["run", "p.bas", "--tape", form]).ok(),
            "7.HI1.5\n"
        );
        sandbox
            .run(&["run", form])
            .exits(2)
            .says("holds data")
            .says("--tape");
    }
}

#[test]
fn leftover_bytes_are_zero_with_a_warning_and_stay_on_a_tape() {
    let sandbox = Sandbox::with("10 B=1:INPUT# \"D\":PRINT A;B");
    sandbox.write("d", LEFTOVER);
    sandbox
        .sh("list d")
        .exits(0)
        .prints("A=7\nB=0 '")
        .says("B holds leftover bytes");
    sandbox.sh("convert d d.wav").exits(0);
    let ran = sandbox.sh("run p.bas --tape d.wav").exits(0);
    ran.prints("7.0.")
        .says("warning in line 10: B holds leftover bytes");
    sandbox.sh("convert d.wav back.img").exits(0);
    assert_eq!(sandbox.read("back.img"), LEFTOVER);
}

#[test]
fn a_bad_row_has_its_place_and_a_missing_heading_a_warning() {
    let sandbox = Sandbox::new();
    sandbox.write("d.txt", "' Data file\nA=7\nB=1,5\n");
    sandbox
        .sh("convert d.txt d.wav")
        .exits(2)
        .says("d.txt:3")
        .says("^^^");
    assert!(!sandbox.path("d.wav").exists());
    sandbox.write("d.txt", "A=7\n");
    sandbox
        .sh("list d.txt")
        .exits(0)
        .says("read as a data file");
}

#[test]
fn damaged_cells_are_named_and_the_rest_salvaged() {
    let sandbox = Sandbox::new();
    sandbox.write("d.txt", "' Data file\nA=1\nB=2\nC=3\n");
    sandbox.sh("convert d.txt d.wav").exits(0);
    let mut sound = sandbox.read("d.wav");
    let in_second_cell = sound.len() - 2 * 52_000;
    sound[in_second_cell..][..8000].fill(0);
    sandbox.write("d.wav", sound);
    sandbox
        .sh("convert d.wav -")
        .exits(2)
        .says("touching B")
        .says("--salvage");
    assert_eq!(
        sandbox.sh("convert d.wav - --salvage").ok(),
        "' Data file\nA=1\nC=3\n"
    );
}

#[test]
#[ignore = "needs ../shared"]
fn data_that_others_recorded_is_listed() {
    let list = |name: &str| Sandbox::new().run(&["list", &shared(name)]).exits(0);
    list("tapes/data.wav").prints("A=1.23456789\nB=-0.025\nC=9.876543211E21\n");
    list("tapes/leftover.wav").prints("A=7\nB=0 '");
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 100, rng_seed: RngSeed::Fixed(1211), failure_persistence: None, ..Default::default() })]

    /// Six cells are left out, since they can be reserve memory too.
    #[test]
    fn text_to_bare_bytes_to_text_is_the_identity(
        values in prop::collection::vec("=-?[1-9][0-9]{0,9}|\\$=\"[A-Z0-9 ?<]{1,7}\"", 1..6),
        name in "d|d\\.bin|d\\.txt",
    ) {
        let rows = ('A'..).zip(values).map(|(letter, value)| format!("{letter}{value}\n"));
        let text = format!("' Data file\n{}", String::from_iter(rows));
        let (storage, mut options) = (MemoryStorage::default(), Options::default());
        options.takes_data = true;
        let read = |bytes: &[u8]| {
            storage.insert(&name, bytes);
            Loaded::read(&storage, &[name.clone().into()], &options).unwrap()
        };
        let cells = read(text.as_bytes()).data().unwrap().to_vec();
        let bytes = pc1211_tape::Content::Data(cells).body();
        prop_assert_eq!(read(&bytes).to_text(), text);
    }
}
