//! The core's modules keep to the layers that ARCHITECTURE.md lists.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

/// Each module's row in the table, from the lowest layer.
fn layers() -> BTreeMap<String, usize> {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../ARCHITECTURE.md");
    let text = fs::read_to_string(path).unwrap();
    let section = text.split("\n## ").find(|section| section.starts_with("Layers of the core"));
    let rows = section.unwrap().lines().filter(|line| line.starts_with("| `"));
    let mut layers = BTreeMap::new();
    for (layer, row) in rows.enumerate() {
        let names = row.split('|').nth(1).unwrap().split('`').skip(1).step_by(2);
        layers.extend(names.map(|name| (name.to_owned(), layer)));
    }
    layers
}

fn files_in(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| files_in(&entry.unwrap().path())).collect(),
        Err(_) => vec![path.to_owned()],
    }
}

/// The first name of each path in `code` that starts at the crate's root. It is empty for a group in braces.
///
/// `depth` is how many `super`s lead from the file to that root.
fn names_at_the_root(code: &str, depth: usize) -> Vec<String> {
    let mut names = Vec::new();
    for line in code.lines().map(|line| line.split("//").next().unwrap()) {
        // An indented `super` may be in a module within the file, such as its tests.
        let by_super = line.strip_prefix(&format!("use {}", "super::".repeat(depth)));
        for path in line.split("crate::").skip(1).chain(by_super) {
            names.push(path.chars().take_while(|c| c.is_alphanumeric() || *c == '_').collect());
        }
    }
    names
}

#[test]
fn each_module_uses_only_the_layers_below_it() {
    let (layers, root) = (layers(), Path::new(env!("CARGO_MANIFEST_DIR")).join("src"));
    let mut faults = Vec::new();
    for file in files_in(&root).into_iter().filter(|file| !file.ends_with("lib.rs")) {
        let path = file.strip_prefix(&root).unwrap().with_extension("");
        let module = path.iter().next().unwrap().to_str().unwrap();
        let layer = layers.get(module).unwrap_or_else(|| panic!("`{module}` is in no layer"));
        let depth = path.iter().filter(|part| *part != "mod").count();
        for name in names_at_the_root(&fs::read_to_string(&file).unwrap(), depth) {
            if name != module && layers.get(&name).is_none_or(|used| used >= layer) {
                faults.push(format!("{} uses `crate::{name}`", path.display()));
            }
        }
    }
    assert!(faults.is_empty(), "these name no module of a lower layer: {faults:#?}");
}

#[test]
fn each_way_to_name_the_root_is_seen() {
    let code = "use crate::{A, B};\nuse super::super::graph::Node;\nuse super::Own;\n\
                let id = crate::PropertyId::ALL; // crate::layout";
    assert_eq!(names_at_the_root(code, 2), ["", "graph", "PropertyId"]);
}
