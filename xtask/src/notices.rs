//! The notices that the licences of a program's dependencies ask to be passed on with it.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

use anyhow::{Context, Result, bail, ensure};
use serde_json::Value;

const INTRODUCTION: &str = "\
pc1211 includes the software named below, unchanged. Each part's source is in its Rust package of
that name and version, and at the address given. Where a part offers the MIT licence among others,
that one is taken.";

/// How the names of licence files start, in lower case.
const FILE_NAMES: [&str; 5] = ["license", "licence", "copying", "copyright", "notice"];

/// Plain text, for `package` as it is built for `target` with all its features.
pub fn collect(root: &Path, package: &str, target: &str) -> Result<String> {
    let our_licence = read(&root.join("LICENSE"))?;
    let (_, mit_terms) = our_licence
        .split_once("Permission")
        .context("LICENSE is not the MIT licence")?;
    let plain_mit = |holder: &str| format!("Copyright (c) {holder}\n\nPermission{mit_terms}");

    // Each text is given once, under all the parts that share it.
    let mut parts_by_text = BTreeMap::<String, BTreeSet<String>>::new();
    let standard_library = "The Rust standard library, https://github.com/rust-lang/rust";
    let rust_notice = plain_mit("The Rust Project Contributors");
    parts_by_text.insert(rust_notice, [standard_library.to_owned()].into());
    for dependency in dependencies(root, package, target)? {
        let [name, version, licence, repository] = ["name", "version", "license", "repository"]
            .map(|key| dependency[key].as_str().unwrap_or_default());
        let mut texts = licence_texts(&dependency)?;
        if texts.is_empty() {
            match licence {
                _ if offers_mit(licence) => texts.push(plain_mit(&holder(&dependency))),
                // It asks for no notice in a compiled program.
                "BSL-1.0" => continue,
                _ => bail!("{name} has no licence file, and `{licence}` may ask for a notice"),
            }
        }
        let part = format!("{name} {version} ({licence}), {repository}");
        for text in texts {
            parts_by_text.entry(text).or_default().insert(part.clone());
        }
    }

    let mut sections = Vec::from_iter(parts_by_text.iter().map(|(text, parts)| (parts, text)));
    sections.sort();
    let mut notices = format!("{our_licence}\n\n{INTRODUCTION}\n");
    for (parts, text) in sections {
        let parts: String = parts.iter().map(|part| format!("{part}\n")).collect();
        notices += &format!("\n{:-<80}\n{parts}\n{text}\n", "");
    }
    Ok(notices)
}

/// Cargo's metadata for each package from outside whose code is linked.
fn dependencies(root: &Path, package: &str, target: &str) -> Result<Vec<Value>> {
    // Only `cargo tree` knows what one package needs apart from the rest of the workspace.
    let tree = format!("tree -p {package} --target {target} -e normal,no-proc-macro --prefix none");
    let tree = cargo(root, &tree)?;
    let metadata = format!("metadata --format-version 1 --filter-platform {target}");
    let mut metadata: Value = serde_json::from_str(&cargo(root, &metadata)?)?;
    let mut packages: Vec<Value> = serde_json::from_value(metadata["packages"].take())?;
    packages.retain(|package| {
        let [name, version] = ["name", "version"].map(|key| package[key].as_str());
        let line = format!("{} v{}", name.unwrap_or("?"), version.unwrap_or("?"));
        // Our own packages have their paths after that.
        tree.lines().any(|it| it == line)
    });
    Ok(packages)
}

fn cargo(root: &Path, arguments: &str) -> Result<String> {
    let output = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()))
        .args(arguments.split(' '))
        .args(["--locked", "--all-features", "--color", "never"])
        .current_dir(root)
        .stderr(Stdio::inherit())
        .output()?;
    ensure!(output.status.success(), "`cargo {arguments}` failed");
    Ok(String::from_utf8(output.stdout)?)
}

/// Those of the package's licence files that apply, including the licences of data that it carries.
fn licence_texts(package: &Value) -> Result<Vec<String>> {
    let manifest = Path::new(package["manifest_path"].as_str().unwrap_or_default());
    let mut files = licence_files(manifest.parent().context("a package has no folder")?)?;
    let is_for = |file: &PathBuf, licence| file_name(file).contains(licence);
    let licence = package["license"].as_str().unwrap_or_default();
    if offers_mit(licence) && files.iter().any(|file| is_for(file, "mit")) {
        let is_passed_over = |file: &PathBuf| {
            let is_alternative = |other| is_for(file, other);
            ["apache", "zlib"].into_iter().any(is_alternative)
        };
        files.retain(|file| !is_passed_over(file));
    }
    files.iter().map(|file| read(file)).collect()
}

fn licence_files(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        let name = file_name(&path);
        if path.is_dir() {
            if !matches!(&*name, "tests" | "examples" | "benches") {
                files.extend(licence_files(&path)?);
            }
        } else if FILE_NAMES.iter().any(|it| name.starts_with(it)) && !name.ends_with(".rs") {
            files.push(path);
        }
    }
    Ok(files)
}

/// True if `MIT` stands alone or as one of a choice, in an SPDX expression or the older `A/B`.
fn offers_mit(licence: &str) -> bool {
    let choices = licence.replace('/', " OR ");
    let first_term = choices.split(" AND ").next().unwrap_or_default();
    let mut choices = first_term.trim_matches(['(', ')']).split(" OR ");
    choices.any(|choice| choice.trim() == "MIT")
}

fn holder(package: &Value) -> String {
    let authors = package["authors"].as_array().into_iter().flatten();
    match authors.filter_map(Value::as_str).collect::<Vec<_>>() {
        authors if authors.is_empty() => "the authors of the software named above".to_owned(),
        authors => authors.join(", "),
    }
}

fn file_name(path: &Path) -> String {
    let name = path.file_name().unwrap_or_default();
    name.to_string_lossy().to_lowercase()
}

/// Without the blanks at the ends of lines, in which copies of one licence differ.
fn read(path: &Path) -> Result<String> {
    let bytes = fs::read(path).with_context(|| format!("cannot read {}", path.display()))?;
    let text = String::from_utf8_lossy(&bytes);
    let lines: Vec<_> = text.lines().map(str::trim_end).collect();
    Ok(lines.join("\n").trim_matches('\n').to_owned())
}
