//! The `dartmouth` model against ECMA-55, by the National Bureau of Standards' test programs.

use std::path::Path;
use std::{env, fs};

use pc1211_basic::{Interpreter, Line, Model, Start, Stop, check};

/// The programs that must end in an error.
const FATAL: &[u32] = &[
    32, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72, 86, 89, 90, 97, 98, 99, 118, 125, 126, 168, 170,
    171, 172, 173, 176, 179, 180, 181, 182,
];

/// The programs that must draw a warning. Where underflow is tested, one is allowed.
const WARNED: &[u32] = &[
    8, 28, 29, 30, 31, 35, 101, 108, 112, 122, 167, 168, 174, 175, 177, 180, 183,
];

#[derive(Default)]
struct Transcript {
    lines: Vec<String>,
    warnings: usize,
    failed: bool,
    check_finds_fault: bool,
    /// Whether the last reply was refused.
    is_asked_again: bool,
}

impl Transcript {
    fn of(listing: &str) -> Transcript {
        let model = Model::named("dartmouth").unwrap();
        let lines = listing
            .lines()
            .map(|line| Line::parse(line, &model).expect(line));
        let mut basic = Interpreter::new(model);
        basic.load(lines.collect()).unwrap();
        basic.set_statement_limit(Some(50_000_000));
        basic.start(Start::Run(None)).unwrap();
        let mut seen = Transcript {
            check_finds_fault: !check(basic.program(), &model).is_empty(),
            ..Transcript::default()
        };
        loop {
            match basic.run(u64::MAX) {
                Stop::Typed(line) => seen.lines.push(line.to_string()),
                Stop::Warning(_) => seen.warnings += 1,
                Stop::Input(_) => {
                    assert!(seen.warnings < 100, "{:?}", seen.lines.last());
                    let reply = seen.reply();
                    seen.is_asked_again = basic.answer(&reply).is_err() || reply.is_empty();
                    seen.warnings += usize::from(seen.is_asked_again);
                }
                Stop::End | Stop::Break(_) => return seen,
                Stop::Error(_) => {
                    return Transcript {
                        failed: true,
                        ..seen
                    };
                }
                other => panic!("unexpected {other:?}"),
            }
        }
    }

    /// What follows `lead` in the last of the latest lines that has it.
    fn after(&self, lead: &str) -> Option<&str> {
        let mut latest = self.lines.iter().rev().take(3);
        latest.find_map(|line| Some(line.split_once(lead)?.1))
    }

    /// What the program has just asked for.
    fn reply(&self) -> String {
        let last = self.lines.iter().rfind(|line| !line.is_empty()).unwrap();
        if let Some(reply) =
            self.after(["LINE NO. 1:", "LINE NO. 2:"][usize::from(self.is_asked_again)])
        {
            return reply.to_owned();
        }
        if self.is_asked_again {
            let count = self
                .after("; SHOULD BE ")
                .expect(last)
                .split_whitespace()
                .next();
            return vec!["0"; count.unwrap().parse().unwrap()].join(",");
        }
        let is_quoted = self
            .lines
            .iter()
            .any(|line| line.starts_with("SECTION 109.2"));
        match last.trim() {
            asked if asked.contains("RE-TRY") => panic!(
                "a reply was misread: {:?}",
                self.lines.iter().rev().take(8).collect::<Vec<_>>()
            ),
            asked if is_quoted => format!("\"{asked}\""),
            asked if asked.contains("ZONE-WIDTH") => "15".to_owned(),
            asked if asked.contains("MARGIN") => "72".to_owned(),
            asked if asked.contains("PRINT ZONES") => "5".to_owned(),
            asked if asked.starts_with("NULL REPLY") => String::new(),
            asked if asked.ends_with("TRY=LONGER=REPLY") => "X".repeat(73),
            asked => {
                let reply = asked.split_once("ENTER").map_or(asked, |(_, reply)| reply);
                reply
                    .trim_start_matches(':')
                    .replace('=', " ")
                    .replace('#', "\"")
            }
        }
    }

    /// The line in which the program says that it failed. Its instructions have the same words,
    /// but after a condition.
    fn verdict_of_failure(&self) -> Option<&String> {
        let is_conditional = |line: &String| {
            line.split([' ', ',', '.'])
                .any(|word| matches!(word, "IF" | "OTHERWISE" | "ELSE"))
        };
        let mut verdicts = self.lines.iter().enumerate().filter(|(index, line)| {
            line.contains("FAIL")
                && line.contains("**")
                && !self.lines[index.saturating_sub(2)..=*index]
                    .iter()
                    .any(is_conditional)
        });
        verdicts.next().map(|(_, line)| line)
    }
}

fn judge(number: u32, listing: &str) -> Result<(), String> {
    let seen = Transcript::of(listing);
    let may_warn = seen.lines[0].contains("UNDERFLOW");
    if let Some(line) = seen.verdict_of_failure() {
        Err(line.clone())
    } else if seen.failed != FATAL.contains(&number) {
        Err(format!("ended in an error: {}", seen.failed))
    } else if seen.check_finds_fault && !seen.failed {
        Err("`check` finds a fault that the run does not".to_owned())
    } else if (seen.warnings > 0) != WARNED.contains(&number) && !(may_warn && seen.warnings > 0) {
        Err(format!("{} warnings", seen.warnings))
    } else {
        Ok(())
    }
}

/// Every program but those headed ERROR, which are not standard, and may be refused or accepted.
#[test]
#[ignore = "needs PC1211_NBS"]
fn the_nbs_programs_pass() {
    let folder =
        env::var("PC1211_NBS").expect("PC1211_NBS names the folder of P001.BAS to P208.BAS");
    let (mut judged, mut failures) = (0, Vec::new());
    for number in 1..=208 {
        let listing =
            fs::read_to_string(Path::new(&folder).join(format!("P{number:03}.BAS"))).unwrap();
        let title = listing.lines().find(|line| line.contains("PROGRAM FILE"));
        if !title.unwrap().contains(": ERROR") {
            judged += 1;
            failures.extend(judge(number, &listing).err().map(|why| (number, why)));
        }
    }
    assert_eq!((judged, failures), (134, Vec::new()));
}
