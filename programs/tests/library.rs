//! What the transcripts beside the programs cannot show.

use std::fs;
use std::time::Duration;

use pc1211_listing::{Listing, Options, read};
use pc1211_machine::{Activity, Event, Key, Machine, Pace};
use pc1211_programs::{CATALOGUE, find};

fn listing(name: &str) -> Listing {
    let text = find(name).unwrap().listing.unwrap();
    read(text.as_bytes(), &Options::default()).unwrap()
}

#[test]
fn every_program_in_the_folder_is_in_the_catalogue_and_has_a_transcript() {
    let folder = fs::read_dir(env!("CARGO_MANIFEST_DIR")).unwrap();
    let mut names = Vec::new();
    for path in folder.map(|entry| entry.unwrap().path()) {
        if path.extension().is_some_and(|extension| extension == "bas") {
            assert!(path.with_extension("out").exists(), "{path:?}");
            names.push(path.file_stem().unwrap().to_str().unwrap().to_owned());
        }
    }
    let bundled = CATALOGUE.iter().filter(|entry| entry.listing.is_some());
    let mut catalogued: Vec<_> = bundled.map(|entry| entry.name).collect();
    names.sort();
    catalogued.sort();
    assert_eq!(names, catalogued);
}

/// The machine's own time passes here, not the host's.
#[test]
fn the_clock_keeps_time_at_real_speed() {
    let clock = listing("clock");
    let mut machine = Machine::new(clock.model);
    machine.load(clock.program).unwrap();
    for entry in ["RUN", "23", "30", "0"] {
        while machine.hurry() {}
        machine.type_text(entry);
        machine.press(Key::Enter);
    }
    machine.set_pace(Pace::REAL);

    let mut now = Duration::ZERO;
    let mut time_of = |shown: &str| loop {
        match machine.activity() {
            Activity::Holding(left) => now += left,
            activity => assert_eq!(activity, Activity::Working),
        }
        machine.hurry();
        while let Some(event) = machine.next_event() {
            if matches!(event, Event::Pause(output) if output.to_string().trim() == shown) {
                return now.as_secs_f64();
            }
        }
        assert!(now.as_secs() < 7200, "{shown} was never shown");
    };
    let start = time_of("23:31:00");
    let hour = time_of("0:31:00") - start;
    assert!((hour - 3600.0).abs() < 1.0, "an hour took {hour} s");
}
