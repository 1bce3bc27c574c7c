//! `pc1211 factorial`.

use std::io::{self, Write};
use std::num::NonZeroUsize;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use pc1211_factorial::{Job, Method};

use crate::failure::{Failure, Result, Status};
use crate::progress::progress_bar;

const METHODS: [(&str, Method); 4] = [
    ("fast", Method::Fast),
    ("digits", Method::Digits),
    ("blocks", Method::Blocks),
    ("longmult", Method::Longmult),
];
const BAR_STEPS: u64 = 1000;

/// Print every digit of N!, computed natively
#[derive(clap::Args)]
#[command(after_help = "Examples:
  pc1211 factorial 100
  pc1211 factorial 10000000 > digits.txt")]
pub struct Args {
    /// A whole number from 0 to 200000000
    #[arg(allow_negative_numbers = true)]
    n: u64,

    /// The way to compute it; the three plain ones have lower limits, and check the fast one
    #[arg(long, value_name = "M", default_value = "fast", value_parser = PossibleValuesParser::new(METHODS.map(|method| method.0)).map(method_named))]
    method: Method,

    /// The most threads to use [default: one for each core]
    #[arg(long, value_name = "T")]
    threads: Option<NonZeroUsize>,
}

fn method_named(name: String) -> Method {
    METHODS
        .iter()
        .find(|method| method.0 == name)
        .map(|method| method.1)
        .unwrap_or_default()
}

impl Args {
    pub fn execute(self) -> Result<Status> {
        let job = Job::new(self.n).method(self.method);
        let job = self.threads.map_or(job, |threads| job.threads(threads));
        // From a tenth of its limit on, a method takes long enough to be watched.
        let bar =
            (self.n >= self.method.limit() / 10).then(|| progress_bar("multiplying", BAR_STEPS));
        let result = job.run(|done| {
            bar.iter()
                .for_each(|bar| bar.set_position((done * BAR_STEPS as f64) as u64))
        });
        drop(bar);

        let mut out = io::stdout().lock();
        result.map_err(Failure::new)?.write_to(&mut out)?;
        writeln!(out)?;
        Ok(Status::Done)
    }
}
