//! pc1211 beside its peers, as whole processes: `cargo bench -p pc1211`.
//!
//! It needs yabasic, GNU time, a C compiler and GMP's headers.

mod measure;

use std::path::Path;
use std::process::Command;

use measure::{Process, race};

const PC1211: &str = env!("CARGO_BIN_EXE_pc1211");
const HERE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/peers");

/// Each workload, and the repeats that keep yabasic busy for some tenths of a second.
const WORKLOADS: [(&str, u32); 4] = [
    ("blocks", 60),
    ("queens", 40),
    ("series", 2000),
    ("functions", 1000),
];

fn main() {
    interpreter();
    factorials();
}

fn interpreter() {
    println!(
        "| Workload | Repeats | yabasic, ms | pc1211, ms | Times as fast | yabasic, MB | pc1211, MB |"
    );
    println!("|---|--:|--:|--:|--:|--:|--:|");
    let larger = WORKLOADS
        .into_iter()
        .flat_map(|(name, repeats)| [(name, repeats), (name, 10 * repeats)]);
    for (name, repeats) in larger.chain([("series", 1)]) {
        let repeats = repeats.to_string();
        let peer = Process::new(
            "yabasic",
            &[&format!("{HERE}/workloads/{name}.yab"), &repeats],
        );
        let ours = Process::new(
            PC1211,
            &[
                "run",
                &format!("{HERE}/workloads/{name}.bas"),
                "--input",
                &repeats,
            ],
        );
        assert_agree(&peer.output(), &ours.output());
        let [peer_time, our_time] = race([&peer, &ours]);
        let (ratio, peer_size, our_size) =
            (peer_time / our_time, peer.megabytes(), ours.megabytes());
        println!(
            "| {name} | {repeats} | {peer_time:.1} | {our_time:.1} | {ratio:.1} | {peer_size:.1} | {our_size:.1} |"
        );
    }
}

/// yabasic prints six digits.
fn assert_agree(peer: &str, ours: &str) {
    let numbers = |text: &str| {
        text.split_whitespace()
            .map(|word| word.parse().expect("a number"))
            .collect::<Vec<f64>>()
    };
    let (expected, got) = (numbers(peer), numbers(ours));
    let close = expected
        .iter()
        .zip(&got)
        .all(|(expected, got)| (got / expected - 1.0).abs() < 1e-5);
    assert!(
        close && expected.len() == got.len(),
        "{got:?} is not {expected:?}"
    );
}

fn factorials() {
    let gmp = Path::new(env!("CARGO_TARGET_TMPDIR")).join("gmp-factorial");
    let built = Command::new("cc")
        .args(["-O2", &format!("{HERE}/gmp.c"), "-lgmp", "-o"])
        .arg(&gmp)
        .status();
    assert!(
        built.is_ok_and(|status| status.success()),
        "cannot build the GMP peer"
    );

    println!(
        "\n| N | GMP, ms | 1 thread, ms | 2 threads, ms | Times as fast, 1 / 2 threads | GMP, MB | pc1211, MB |"
    );
    println!("|--:|--:|--:|--:|--:|--:|--:|");
    for power in 3..=8 {
        let n = 10_u64.pow(power).to_string();
        let [one, two] = ["1", "2"]
            .map(|threads| Process::new(PC1211, &["factorial", &n, "--threads", threads]));
        let our_size = two.megabytes();
        // GMP would take minutes.
        if power == 8 {
            let [one, two] = race([&one, &two]);
            println!("| 10^{power} | | {one:.0} | {two:.0} | | | {our_size:.0} |");
            continue;
        }
        let peer = Process::new(&gmp, &[&n]);
        assert!(peer.output() == two.output(), "the digits of {n}! differ");
        let ([time, one, two], size) = (race([&peer, &one, &two]), peer.megabytes());
        println!(
            "| 10^{power} | {time:.2} | {one:.2} | {two:.2} | {:.1} / {:.1} | {size:.0} | {our_size:.0} |",
            time / one,
            time / two
        );
    }
}
