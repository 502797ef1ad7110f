//! Saving through symbolic links whose targets are not there yet.

use std::fs;
use std::os::unix::fs::symlink;
use std::path::Path;

use binding_app::{SavedState, StateErrorKind};
use tempfile::{TempDir, tempdir};

/// Makes a folder with `real/deep` in it, and these links. `ROOT` stands for the folder.
fn folder_with(links: &[(&str, &str)]) -> TempDir {
    let folder = tempdir().unwrap();
    fs::create_dir_all(folder.path().join("real/deep")).unwrap();
    for (link, target) in links {
        let target = target.replace("ROOT", folder.path().to_str().unwrap());
        symlink(target, folder.path().join(link)).unwrap();
    }
    folder
}

fn assert_all_stay(folder: &Path, links: &[(&str, &str)]) {
    assert!(links.iter().all(|(link, _)| folder.join(link).is_symlink()), "{links:?}");
}

#[test]
fn the_links_stay_and_the_target_is_made() {
    for (links, path, target) in [
        (&[("a", "ROOT/real/s")][..], "a", "real/s"),
        (&[("real/a", "../s")], "real/a", "s"),
        (&[("a", "real/b"), ("real/b", "deep/c"), ("real/deep/c", "s")], "a", "real/deep/s"),
        (&[("a", "new/newer/s")], "a", "new/newer/s"),
        (&[("d", "real/deep"), ("real/deep/a", "../s")], "d/a", "real/s"),
        (&[("d", "new/newer")], "d/more/s", "new/newer/more/s"),
        (&[("a", "d/s"), ("d", "e/"), ("e", "new")], "a", "new/s"),
        (&[("a", "new/../b"), ("b", "s")], "a", "s"),
    ] {
        let folder = folder_with(links);
        let state = SavedState::<u8>::new(folder.path().join(path));
        assert_eq!(state.load().unwrap(), None);
        for value in [1, 2] {
            state.save(&value).unwrap();
            assert_eq!(state.load().unwrap(), Some(value));
            assert_all_stay(folder.path(), links);
            assert!(folder.path().join(target).symlink_metadata().unwrap().is_file());
        }
    }
}

#[test]
fn links_that_lead_to_no_file_are_an_error_and_stay() {
    for (links, path) in [
        (&[("a", "a")][..], "a"),
        (&[("a", "b"), ("b", "a")], "a"),
        (&[("d", "d/e")], "d/s"),
        (&[("a", "new/../a")], "a"),
        (&[("a", "real")], "a"),
        (&[("a", "new/")], "a"),
    ] {
        let folder = folder_with(links);
        let error = SavedState::<u8>::new(folder.path().join(path)).save(&1).unwrap_err();
        assert_eq!(error.kind(), StateErrorKind::Io);
        assert_all_stay(folder.path(), links);
    }
}
