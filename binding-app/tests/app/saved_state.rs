use std::fs;
use std::path::{Path, PathBuf};

use binding_app::{SavedState, StateErrorKind};
use serde::{Deserialize, Serialize};
use tempfile::{TempDir, tempdir};

#[derive(Deserialize)]
struct First {
    name: String,
}

#[derive(Deserialize)]
struct Second {
    first: String,
    last: String,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Third {
    names: Vec<String>,
    zoom: f64,
}

fn state(path: impl Into<PathBuf>) -> SavedState<Third> {
    SavedState::<First>::new(path)
        .migrate(|First { name }| {
            let (first, last) = name.split_once(' ').unwrap_or((&name, ""));
            Second { first: first.into(), last: last.into() }
        })
        .migrate(|Second { first, last }| Third { names: vec![first, last], zoom: 1.0 })
}

fn ada() -> Third {
    Third { names: vec!["Ada".into(), "Lovelace".into()], zoom: 1.0 }
}

fn checked_in(version: u8) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("tests/saved/version-{version}.json"))
}

fn file_with(content: impl AsRef<[u8]>) -> (TempDir, PathBuf) {
    let folder = tempdir().unwrap();
    let path = folder.path().join("state.json");
    fs::write(&path, content).unwrap();
    (folder, path)
}

#[test]
fn the_checked_in_file_of_each_version_opens() {
    for version in 1..=3 {
        assert_eq!(state(checked_in(version)).load().unwrap(), Some(ada()));
    }
}

#[test]
fn an_old_file_is_left_alone_by_a_load_and_saved_in_the_newest_version() {
    let old = fs::read(checked_in(1)).unwrap();
    let (_folder, path) = file_with(&old);
    let loaded = state(&path).load().unwrap().unwrap();
    assert_eq!(fs::read(&path).unwrap(), old);
    state(&path).save(&loaded).unwrap();
    assert_eq!(fs::read_to_string(path).unwrap(), fs::read_to_string(checked_in(3)).unwrap());
}

#[test]
fn a_missing_file_is_no_state_and_a_save_makes_its_folders() {
    let folder = tempdir().unwrap();
    let state = state(folder.path().join("a/b/state.json"));
    assert_eq!(state.load().unwrap(), None);
    state.save(&ada()).unwrap();
    assert_eq!(state.load().unwrap(), Some(ada()));
}

#[test]
fn a_file_that_an_editor_gave_a_byte_order_mark_and_crlf_opens() {
    let text = fs::read_to_string(checked_in(3)).unwrap().replace('\n', "\r\n");
    let (_folder, path) = file_with(format!("\u{feff}{text}"));
    assert_eq!(state(path).load().unwrap(), Some(ada()));
}

#[test]
fn a_damaged_or_newer_file_is_explained_and_never_overwritten() {
    use StateErrorKind::{Damaged, Newer};
    for (content, kind, cause) in [
        ("", Damaged, "EOF while parsing a value at line 1"),
        ("{\"format\": 1,\n\"ver", Damaged, "at line 2 column 4"),
        ("7", Damaged, "expected an object with `format`, `version` and `state`"),
        (r#"{"name": "Ada"}"#, Damaged, "missing field `format`"),
        (r#"{"format": 1, "version": 0, "state": {}}"#, Damaged, "integer `0`"),
        (r#"{"format": 1, "version": 1, "state": {"name": 5}}"#, Damaged, "expected a string"),
        (r#"{"format": 1, "version": 4}"#, Newer, "version 4, and this program reads up to 3"),
        (r#"{"format": 2}"#, Newer, "format 2, and this program reads up to 1"),
    ] {
        let (_folder, path) = file_with(content);
        for error in [state(&path).load().unwrap_err(), state(&path).save(&ada()).unwrap_err()] {
            let message = error.to_string();
            assert!(message.contains("state.json") && message.contains(cause), "{message}");
            assert_eq!((error.kind(), error.path()), (kind, &*path));
        }
        assert_eq!(fs::read_to_string(path).unwrap(), content);
    }
}

#[test]
fn a_file_that_became_newer_after_it_was_loaded_is_not_overwritten() {
    let (_folder, path) = file_with(fs::read(checked_in(3)).unwrap());
    let older = state(&path);
    older.load().unwrap();
    state(&path).migrate(|third| third.zoom).save(&2.0).unwrap();
    assert_eq!(older.save(&ada()).unwrap_err().kind(), StateErrorKind::Newer);
}

#[test]
fn a_value_that_would_not_load_again_is_refused() {
    let (_folder, path) = file_with(fs::read(checked_in(3)).unwrap());
    let error = state(&path).save(&Third { zoom: f64::NAN, ..ada() }).unwrap_err();
    assert_eq!(error.kind(), StateErrorKind::Unsavable);
    assert_eq!(state(path).load().unwrap(), Some(ada()));
}

#[test]
fn a_path_that_cannot_be_a_file_is_an_io_error() {
    let (_folder, path) = file_with("");
    assert_eq!(state(path.join("below")).save(&ada()).unwrap_err().kind(), StateErrorKind::Io);
}

#[cfg(unix)]
#[test]
fn a_save_keeps_a_symbolic_link_and_the_permissions() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let (folder, path) = file_with(fs::read(checked_in(1)).unwrap());
    fs::set_permissions(&path, fs::Permissions::from_mode(0o600)).unwrap();
    let link = folder.path().join("link.json");
    symlink(&path, &link).unwrap();
    state(&link).save(&Third { zoom: 2.0, ..ada() }).unwrap();
    assert!(link.is_symlink());
    assert_eq!(state(&path).load().unwrap().unwrap().zoom, 2.0);
    assert_eq!(path.metadata().unwrap().permissions().mode() & 0o777, 0o600);
}
