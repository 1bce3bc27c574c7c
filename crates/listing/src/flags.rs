//! Help that names a flag of the command, each with its wording for a front end that has none.

use pc1211_basic::Model;
use pc1211_roms::models::DARTMOUTH;

use crate::note::Help;
use crate::{Encoding, Remedy};

fn both(with_flag: impl Into<String>, without: impl Into<String>) -> Help {
    Help {
        help: with_flag.into(),
        advice: Some(without.into()),
        remedy: None,
    }
}

pub(crate) fn pick_listing(titles: Vec<String>) -> Help {
    both("pick one by its number, as in `--listing 1`; `--order typed` enters them all, from the top", "pick one").remedy(Remedy::Listing(titles))
}

pub(crate) fn repair_number(number: u32) -> Help {
    both(
        format!("`--repair` reads it as {number}, and mends other slips of a scanner"),
        format!("it may be a scanner's slip for {number}"),
    )
    .remedy(Remedy::Repair)
}

/// `changes` reads like "`T0` to `TO`".
pub(crate) fn repair_line(changes: &str) -> Help {
    both(
        format!("`--repair` changes {changes}"),
        format!("change {changes}"),
    )
    .remedy(Remedy::Repair)
}

pub(crate) fn or_repair(advice: &str) -> Help {
    both(
        format!("{advice}; `--repair` mends a scanner's slips"),
        advice,
    )
}

pub(crate) fn or_marks(advice: &str, marks: &str) -> Help {
    both(format!("{advice}, or use `--marks {marks}`"), advice)
}

pub(crate) fn or_order(advice: &str, order: &str) -> Help {
    both(format!("{advice}; or use `--order {order}`"), advice)
}

pub(crate) fn choose_model() -> Help {
    Help {
        help: "`--model` chooses a model".into(),
        advice: None,
        remedy: None,
    }
}

pub(crate) fn use_dartmouth() -> Help {
    both(
        "take it out, or use `--model dartmouth`, which has it",
        "take it out, or use the dartmouth model, which has it",
    )
    .remedy(Remedy::Model(DARTMOUTH.name))
}

pub(crate) fn add_memory(steps: usize) -> Help {
    let limit = Model::MOST_STEPS;
    if steps > limit {
        return both(
            format!("`--memory` gives up to {limit} steps"),
            "split it into smaller programs",
        );
    }
    both(
        format!("`--memory {steps}` makes room for it"),
        format!("shorten it, or give the machine {steps} steps of memory"),
    )
    .remedy(Remedy::Memory(steps))
}

pub(crate) fn give_encoding() -> Help {
    let names = Encoding::NAMES.join(", ");
    both(
        format!("save it as UTF-8, or give `--encoding` one of {names}"),
        "save it as UTF-8",
    )
    .remedy(Remedy::Encoding)
}
