//! Saved memory.

use pc1211_machine::{Machine, Mode, RestoreError};
use pc1211_roms::models::DARTMOUTH;

use crate::{keys, loaded, pocket};

const POCKET_V1: &[u8] = include_bytes!("fixtures/pocket-v1.memory");
const POCKET_V2: &[u8] = include_bytes!("fixtures/pocket-v2.memory");
const TELETYPE_V1: &[u8] = include_bytes!("fixtures/teletype-v1.memory");

fn used_pocket() -> Machine {
    let mut machine =
        pocket("10 USING \"##.##\":B$=\"HI\":A(100)=-2.5[E]-30:GRAD:END\n5 \"A\" PRINT [PI]");
    keys(&mut machine, "RUN\n{MODE}{MODE}{SHFT}SSIN\n{MODE}");
    machine
}

fn used_teletype() -> Machine {
    let mut machine = loaded(
        DARTMOUTH,
        "1000 DIM M(1,2):M(1,2)=.5:Z9=7:A$=\"MORE THAN SEVEN\"",
    );
    keys(&mut machine, "RUN\n");
    machine
}

#[test]
fn version_1_opens_whole() {
    let mut machine = Machine::restore(POCKET_V1).unwrap();
    assert_eq!(machine.mode(), Mode::Def);
    assert_eq!(machine.save(), used_pocket().save());
    assert_eq!(
        keys(
            &mut machine,
            "{SHFT}A{SHOW}{MODE}B$\n{SHOW}A(100)\n{SHOW}{SHFT}S100\n"
        ),
        "3.14|HI|-2.5E-30|1."
    );

    let mut machine = Machine::restore(TELETYPE_V1).unwrap();
    assert_eq!(machine.save(), used_teletype().save());
    assert_eq!(
        keys(&mut machine, "M(1,2)+Z9\n{SHOW}A$\n"),
        "7.5|MORE THAN SEVEN"
    );
}

#[test]
fn version_2_opens_whole_and_is_written_only_with_a_text() {
    let mut machine = Machine::restore(POCKET_V2).unwrap();
    let text = machine.program_text().unwrap();
    assert_eq!(
        (&*text.text, text.name.as_deref()),
        ("' Größe\n10 end\n", Some("game"))
    );
    assert_eq!(machine.save(), POCKET_V2);
    machine.set_program_text(None);
    assert_eq!(machine.save(), POCKET_V1);
}

#[test]
fn no_cut_or_flipped_file_opens_as_something_else() {
    for index in 0..POCKET_V1.len() {
        assert!(Machine::restore(&POCKET_V1[..index]).is_err());
        let mut flipped = POCKET_V1.to_vec();
        flipped[index] ^= 1;
        if let Ok(machine) = Machine::restore(&flipped) {
            assert_eq!(machine.save(), used_pocket().save());
        }
    }
}

#[test]
fn a_later_version_is_named() {
    assert_eq!(
        Machine::restore(b"pc1211 memory 3 anything").err(),
        Some(RestoreError::Newer(3))
    );
}
