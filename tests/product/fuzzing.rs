//! The fuzz targets in short, seeded form, and every input with which the fuzzer found a fault.

#[path = "../fuzz/targets/mod.rs"]
mod targets;

use std::fs;

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{RngSeed, TestRunner};
use targets::TARGETS;

use crate::support::repository;

#[test]
fn mutated_seeds_break_nothing() {
    for target in TARGETS {
        let config = ProptestConfig {
            cases: 200,
            rng_seed: RngSeed::Fixed(1211),
            failure_persistence: None,
            ..Default::default()
        };
        let edits = prop::collection::vec(
            (
                any::<Index>(),
                0..3_usize,
                prop::collection::vec(any::<Index>(), 0..3),
                any::<u8>(),
            ),
            0..6,
        );
        let outcome =
            TestRunner::new(config).run(&(select((target.seeds)()), edits), |(seed, edits)| {
                let mut data = seed.clone();
                // Bytes from elsewhere in the seed are likely to mean something; now and then, any byte.
                for (place, removed, copied, stray) in edits {
                    let start = place.index(data.len() + 1);
                    let inserted = copied
                        .iter()
                        .map(|from| *from.get(&seed))
                        .chain((stray % 4 == 1).then_some(stray));
                    data.splice(start..data.len().min(start + removed), inserted);
                }
                (target.check)(&data);
                Ok(())
            });
        outcome.unwrap_or_else(|failure| panic!("{}: {failure}", target.name));
    }
}

#[test]
fn faults_once_found_stay_mended() {
    for file in fs::read_dir(repository().join("tests/fuzz/regressions")).unwrap() {
        let path = file.unwrap().path();
        let name = path.file_name().unwrap().to_string_lossy();
        let target = TARGETS
            .iter()
            .find(|target| name.starts_with(target.name))
            .expect("a file named for its target");
        (target.check)(&fs::read(&path).unwrap());
    }
}
