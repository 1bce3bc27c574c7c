//! The `NAME.test` file beside a listing.

use std::path::{Path, PathBuf};

use pc1211_app::diagnostic::{Diagnostic, Excerpt, printable};
use serde::Deserialize;

use crate::failure::{Failure, Result};
use crate::options::Flags;

const MAX_BYTES: usize = 1 << 20;

/// What to do with a listing. Settings at the top of the file hold for every `[[case]]`; with no
/// `[[case]]` they are the only one.
#[derive(Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct Plan {
    pub name: Option<String>,
    pub model: Option<String>,
    pub memory: Option<usize>,
    pub functions: Option<String>,
    /// Other programs to append, relative to the listing.
    pub with: Option<Vec<PathBuf>>,
    pub label: Option<String>,
    pub inputs: Option<Vec<Input>>,
    pub keys: Option<String>,
    pub max_prints: Option<u64>,
    pub max_steps: Option<u64>,
    case: Vec<Plan>,
}

#[derive(Clone, Deserialize)]
#[serde(untagged, expecting = "an input is a number or a string")]
pub enum Input {
    Whole(i64),
    Fraction(f64),
    Text(String),
}

impl Input {
    pub fn text(&self) -> String {
        match self {
            Input::Whole(number) => number.to_string(),
            Input::Fraction(number) => format!("{number:?}").replace('e', "[E]"),
            Input::Text(text) => text.clone(),
        }
    }
}

impl Plan {
    /// With no file, the listing is run once with no input.
    pub fn beside(listing: &Path, reading: &Flags) -> Result<Plan> {
        let path = listing.with_extension("test");
        if !path.exists() {
            return Ok(Plan::default());
        }
        let text = reading.read_text(&path, MAX_BYTES)?;
        // TOML takes neither the line ends of an old Mac nor the blanks of a web page.
        let text = text
            .replace("\r\n", "\n")
            .replace('\r', "\n")
            .replace('\u{A0}', " ");
        let plan: Plan = toml::from_str(&text).map_err(|error| {
            let excerpt = error.span().map(|span| {
                let start = text[..span.start].rfind('\n').map_or(0, |end| end + 1);
                let (before, row) = (
                    printable(&text[start..span.start]),
                    printable(text[start..].lines().next().unwrap_or_default()),
                );
                let at = before.len().min(row.len());
                Excerpt {
                    file: path.display().to_string(),
                    row: text[..start].matches('\n').count() + 1,
                    text: row,
                    span: at..at,
                }
            });
            Diagnostic::error(error.message()).at(excerpt)
        })?;
        match plan.case.iter().position(|case| !case.case.is_empty()) {
            Some(index) => {
                let cause = format!(
                    "case {} has a case inside it; start each with `[[case]]`",
                    index + 1
                );
                Err(Failure::at(&path, cause))
            }
            None => Ok(plan),
        }
    }

    pub fn cases(&self) -> Vec<Plan> {
        let inherit = |case: &Plan| {
            let (case, all) = (case.clone(), self.clone());
            Plan {
                name: case.name,
                model: case.model.or(all.model),
                memory: case.memory.or(all.memory),
                functions: case.functions.or(all.functions),
                with: case.with.or(all.with),
                label: case.label.or(all.label),
                inputs: case.inputs.or(all.inputs),
                keys: case.keys.or(all.keys),
                max_prints: case.max_prints.or(all.max_prints),
                max_steps: case.max_steps.or(all.max_steps),
                case: Vec::new(),
            }
        };
        if self.case.is_empty() {
            vec![self.clone()]
        } else {
            self.case.iter().map(inherit).collect()
        }
    }
}
