//! The list of models, and of sizes of memory.

use pc1211_basic::{Dialect, Model};
use pc1211_roms::models::MODELS;

use super::dialog::{Dialog, Item, item, matching};
use crate::action::Action;
use crate::document::Document;

pub fn dialog(document: &Document) -> Dialog {
    let current = *document.model();
    let largest = current.with_steps(Model::MOST_STEPS).unwrap_or(current);
    let needed = document.with_model(largest).program().steps();
    let mut items = Vec::from_iter(MODELS.iter().map(|&model| choice(model, current)));
    let roomy = current
        .with_steps(needed)
        .filter(|_| needed > current.steps);
    items.splice(..0, roomy.map(|model| choice(model, current)));

    let hint = "Choose a model, or type a size of memory in steps. Esc closes";
    Dialog::list("Model", hint, Action::PickModel, move |typed| {
        match typed
            .trim()
            .parse()
            .ok()
            .and_then(|it| current.with_steps(it))
        {
            // A model's name has digits too.
            Some(model) => [matching(&items, typed), vec![choice(model, current)]].concat(),
            None => matching(&items, typed),
        }
    })
}

fn choice(model: Model, current: Model) -> Item {
    let what = match model.dialect {
        Dialect::Teletype => "A 1976 teletype's Minimal BASIC",
        Dialect::Pocket if Model::named(model.name) == Some(model) => "The pocket computer",
        Dialect::Pocket => "The pocket computer, as it never was",
    };
    let detail = match model.dialect == current.dialect {
        _ if (model.name, model.steps) == (current.name, current.steps) => "In use",
        true => "The program stays",
        false => "The listing stays, and the variables are cleared",
    };
    let description = format!("{what}, with {} steps", model.steps);
    item(model.name, &description, detail, Action::UseModel(model))
}
