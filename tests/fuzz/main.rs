//! Coverage-guided fuzzing of the target that `TARGET_NAME` names.
#![no_main]

mod targets;

use std::sync::LazyLock;
use std::{env, fs};

use targets::{TARGETS, Target};

static TARGET: LazyLock<&Target> = LazyLock::new(|| {
    let name = env::var("TARGET_NAME").unwrap_or_default();
    let target = TARGETS.iter().find(|target| target.name == name);
    target.unwrap_or_else(|| {
        panic!(
            "set TARGET_NAME to one of {:?}",
            TARGETS.map(|target| target.name)
        )
    })
});

/// Puts the seeds in the corpus folder, which is the argument that is no flag.
fn write_seeds() {
    let corpus = env::args()
        .skip(1)
        .find(|argument| fs::metadata(argument).is_ok_and(|path| path.is_dir()));
    for (corpus, (index, seed)) in corpus
        .iter()
        .cycle()
        .zip((TARGET.seeds)().iter().enumerate())
    {
        fs::write(format!("{corpus}/seed-{index}"), seed).expect("a writable corpus");
    }
}

fn start() {
    // libFuzzer's own hook would stop at the panics that the tape reader catches.
    _ = std::panic::take_hook();
    write_seeds();
}

libfuzzer_sys::fuzz_target!(init: start(), |data: &[u8]| (TARGET.check)(data));
