//! Mistakes, and the errors that they get. Each folder holds one kind.
//!
//! After `TRYBUILD=overwrite cargo test --test errors`, read what changed as a newcomer would.

use std::fs;
use std::path::Path;

#[test]
fn each_mistake_gets_its_recorded_error() {
    trybuild::TestCases::new().compile_fail("tests/errors/*/*.rs");
}

/// The cases that hold several mistakes, and how many.
const SEVERAL: &[(&str, usize)] =
    &[("two_layouts", 2), ("three_mistakes", 3), ("repeated_id", 2), ("languages_disagree", 7)];

/// A `<merge>` states what its parent must accept, so the compiler checks the include there too.
const ECHOED: &[(&str, usize)] = &[("view_included_in_merge", 2)];

#[test]
fn one_mistake_gives_one_error_whose_headline_names_nothing_hidden() {
    let folders = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/errors")).unwrap();
    let files = folders
        .flat_map(|folder| fs::read_dir(folder.unwrap().path()))
        .flatten()
        .map(|file| file.unwrap().path());
    let recorded: Vec<_> =
        files.filter(|file| file.extension().is_some_and(|it| it == "stderr")).collect();
    assert!(recorded.len() >= 100);
    for file in recorded {
        let text = fs::read_to_string(&file).unwrap();
        let headlines: Vec<_> = text
            .lines()
            .filter(|line| line.starts_with("error") || line.starts_with("warning"))
            .collect();
        let expected = SEVERAL
            .iter()
            .chain(ECHOED)
            .find(|(name, _)| file.file_stem().unwrap() == *name)
            .map_or(1, |(_, count)| *count);
        assert_eq!(headlines.len(), expected, "{}", file.display());
        assert!(
            headlines.iter().all(|line| !line.contains("__") && !line.contains("binding_core")),
            "{}",
            file.display()
        );
    }
}
