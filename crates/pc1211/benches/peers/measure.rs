//! Times whole processes and reads their peak memory.

use std::ffi::OsStr;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

/// A race goes on for at least this long, and this many rounds.
const ENOUGH: Duration = Duration::from_secs(6);
const MIN_ROUNDS: usize = 3;

/// A program and its arguments.
pub struct Process(Vec<String>);

impl Process {
    pub fn new(program: impl AsRef<OsStr>, arguments: &[&str]) -> Process {
        let program = program.as_ref().to_string_lossy().into_owned();
        Process(
            [program]
                .into_iter()
                .chain(arguments.iter().map(|&argument| argument.to_owned()))
                .collect(),
        )
    }

    fn command(&self) -> Command {
        let mut command = Command::new(&self.0[0]);
        command
            .args(&self.0[1..])
            .stdin(Stdio::null())
            .stderr(Stdio::null());
        command
    }

    pub fn output(&self) -> String {
        let output = self
            .command()
            .output()
            .unwrap_or_else(|error| panic!("cannot run {}: {error}", self.0[0]));
        assert!(output.status.success(), "{:?} failed", self.0);
        String::from_utf8(output.stdout).expect("text")
    }

    fn time(&self) -> Duration {
        let start = Instant::now();
        let status = self
            .command()
            .stdout(Stdio::null())
            .status()
            .expect("it has run before");
        assert!(status.success(), "{:?} failed", self.0);
        start.elapsed()
    }

    /// The peak resident memory, as GNU time reports it.
    pub fn megabytes(&self) -> f64 {
        let mut time = Command::new("time");
        let output = time
            .args(["-f", "%M"])
            .args(&self.0)
            .stdout(Stdio::null())
            .output()
            .expect("GNU time is installed");
        let kibibytes = String::from_utf8_lossy(&output.stderr)
            .lines()
            .last()
            .and_then(|line| line.parse::<f64>().ok());
        kibibytes.expect("a size from GNU time") * 1024.0 / 1e6
    }
}

/// Each one's median time in milliseconds. They take turns, so that all meet the same noise.
pub fn race<const N: usize>(processes: [&Process; N]) -> [f64; N] {
    let (start, mut rounds) = (Instant::now(), Vec::new());
    while rounds.len() < MIN_ROUNDS || start.elapsed() < ENOUGH {
        rounds.push(processes.map(Process::time));
    }
    std::array::from_fn(|index| {
        let mut times: Vec<Duration> = rounds.iter().map(|round| round[index]).collect();
        times.sort();
        times[times.len() / 2].as_secs_f64() * 1e3
    })
}
