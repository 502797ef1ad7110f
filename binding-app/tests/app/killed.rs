//! The test runs itself as a child that saves without end, and kills it in the middle of a write.

use std::path::Path;
use std::process::{Command, Stdio};
use std::{env, fs};

use binding_app::SavedState;

const FILE: &str = "BINDING_APP_KILLED_FILE";
const LENGTH: usize = 1 << 20;

fn save_in_turn(state: &SavedState<String>) {
    // With a bound, in case the parent dies first.
    for letter in ["a", "b"].into_iter().cycle().take(2000) {
        state.save(&letter.repeat(LENGTH)).unwrap();
    }
}

/// Whether there is any sign of a write: a second file, or a first one that is short.
fn is_half_saved(path: &Path) -> bool {
    fs::read_dir(path.parent().unwrap()).unwrap().count() > 1
        || path.metadata().map_or(true, |file| file.len() < LENGTH as u64)
}

#[test]
fn a_process_killed_while_it_saves_leaves_the_old_state_or_the_new() {
    if let Some(path) = env::var_os(FILE) {
        return save_in_turn(&SavedState::new(path));
    }
    let mut interrupted = 0;
    for _ in 0..200 {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("state.json");
        let state = SavedState::<String>::new(&path);
        state.save(&"b".repeat(LENGTH)).unwrap();

        let mut child = Command::new(env::current_exe().unwrap())
            .arg("a_process_killed_while_it_saves")
            .env(FILE, &path)
            .stdout(Stdio::null())
            .spawn()
            .unwrap();
        while !is_half_saved(&path) {
            assert_eq!(child.try_wait().unwrap(), None, "the child ended by itself");
        }
        child.kill().unwrap();
        child.wait().unwrap();
        interrupted += usize::from(is_half_saved(&path));

        let left = state.load().unwrap().unwrap();
        assert!(left == "a".repeat(LENGTH) || left == "b".repeat(LENGTH));
        state.save(&"what was left does not stop the next save".into()).unwrap();
        if interrupted == 3 {
            return;
        }
    }
    panic!("only {interrupted} kills came during a save");
}
