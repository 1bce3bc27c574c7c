//! pc1211 beside its peers, as whole processes: `cargo bench -p pc1211`. Add `-- interpreter` or
//! `-- factorials` for one table.
//!
//! It needs yabasic, Lua 5.4, GNU time, a C compiler and GMP's headers.

mod measure;

use std::path::Path;
use std::process::Command;

use measure::{Process, race};

const PC1211: &str = env!("CARGO_BIN_EXE_pc1211");
const HERE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/peers");

/// Each workload, the repeats that keep yabasic busy for some tenths of a second, and pc1211's flags.
const WORKLOADS: [(&str, u32, &[&str]); 5] = [
    ("blocks", 60, &[]),
    ("queens", 40, &[]),
    ("series", 2000, &[]),
    ("functions", 1000, &[]),
    ("functions", 1000, &["--functions", "exact"]),
];

fn main() {
    let is_named = |table| std::env::args().any(|argument| argument == table);
    if !is_named("factorials") {
        interpreter();
    }
    if !is_named("interpreter") {
        factorials();
    }
}

fn interpreter() {
    println!(
        "| Workload | Repeats | yabasic, ms | Lua, ms | pc1211, ms | Times as fast as yabasic | as Lua | yabasic, MB | Lua, MB | pc1211, MB |"
    );
    println!("|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|");
    for (name, repeats, flags) in WORKLOADS {
        workload(name, repeats, flags);
        workload(name, 10 * repeats, flags);
    }
    workload("series", 1, &[]);
}

fn workload(name: &str, repeats: u32, flags: &[&str]) {
    let repeats = repeats.to_string();
    let [basic, yab, lua] =
        ["bas", "yab", "lua"].map(|language| format!("{HERE}/workloads/{name}.{language}"));
    let yabasic = Process::new("yabasic", &[&yab, &repeats]);
    let lua = Process::new("lua5.4", &[&lua, &repeats]);
    let ours = Process::new(
        PC1211,
        &[&["run", &basic, "--input", &repeats], flags].concat(),
    );
    let output = ours.output();
    assert_agree(&yabasic.output(), &output);
    assert_agree(&lua.output(), &output);

    let all = [&yabasic, &lua, &ours];
    let [yabasic_time, lua_time, time] = race(all);
    let sizes = all.map(|process| format!("{:.1}", process.megabytes()));
    println!(
        "| {} | {repeats} | {yabasic_time:.1} | {lua_time:.1} | {time:.1} | {:.2} | {:.2} | {} |",
        [&[name], flags].concat().join(" "),
        yabasic_time / time,
        lua_time / time,
        sizes.join(" | ")
    );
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
