//! The app's folders import each other one way only.

use std::fs;
use std::path::Path;

/// As in the architecture page, with the files that lie between the folders.
const LAYERS: &str = "diagnostic front_end files host command document page action keymap \
    cassette console headless panels actions app";

fn source(path: &Path) -> String {
    match fs::read_dir(path) {
        Ok(folder) => folder.map(|it| source(&it.unwrap().path())).collect(),
        Err(_) => fs::read_to_string(path.with_extension("rs")).unwrap(),
    }
}

#[test]
fn each_imports_only_from_those_before_it() {
    let layers = Vec::from_iter(LAYERS.split_whitespace());
    for (index, layer) in layers.iter().enumerate() {
        let source = source(
            &Path::new(env!("CARGO_MANIFEST_DIR"))
                .join("src")
                .join(layer),
        );
        for path in source.split("use crate::").skip(1) {
            let imported = path.split([':', ';']).next().unwrap();
            assert!(
                layers[..=index].contains(&imported),
                "{layer} imports {imported}"
            );
        }
    }
}
