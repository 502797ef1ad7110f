use std::ffi::OsStr;
use std::fs;
use std::process::Command;
use std::time::Duration;

use binding::tasks::{block_on, sleep};
use reading_list::App;

use crate::support::{BOOKS, Home};

/// The exit status, the output and the errors.
fn run(home: &Home, locale: &str, argument: impl AsRef<OsStr>) -> (i32, String, String) {
    let output = Command::new(env!("CARGO_BIN_EXE_reading-list"))
        .arg(argument)
        // With a window to open, it does not ask where its output goes.
        .args(cfg!(feature = "window").then_some("--print"))
        .envs(["XDG_DATA_HOME", "APPDATA"].map(|name| (name, home.path("data"))))
        .envs(["LANGUAGE", "LC_ALL"].map(|name| (name, locale)))
        .output()
        .unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

#[test]
fn piped_it_prints_the_list_and_writes_nothing() {
    let home = Home::with(BOOKS);
    let expected = "\
Shelf
4 books

B
  Beowulf — Unknown (Unknown)

E
  Émile — Jean-Jacques Rousseau (1762)
  Emma — Jane Austen (1815)

P
  Persuasion — Jane Austen (1817)
";
    assert_eq!(run(&home, "en_US", home.list()), (0, expected.into(), String::new()));
    assert!(!home.path("data").exists());
}

#[cfg(target_os = "linux")]
#[test]
fn it_speaks_the_systems_language() {
    for locales in ["de_AT.UTF-8", "fr:de:en"] {
        let (_, output, _) = run(&Home::empty(), locales, "--");
        assert!(output.starts_with("Leseliste\n12 Bücher\n"), "{output}");
    }
}

#[test]
fn printed_text_cannot_command_the_terminal() {
    let home = Home::with(r#"{"books": [{"title": "a\u001b[2J\nb"}]}"#);
    assert!(run(&home, "en", home.list()).1.contains("  a\u{fffd}[2J b — "));
}

#[test]
fn help_is_given_and_a_wrong_option_points_to_it() {
    let home = Home::empty();
    let (status, output, _) = run(&home, "en", "--help");
    assert!(status == 0 && output.contains("Usage: reading-list [OPTIONS] [FILE]"));
    let (status, _, errors) = run(&home, "en", "--frob");
    assert!(status == 2 && errors.contains("--frob") && errors.contains("--help"));
}

#[test]
fn a_file_that_cannot_be_read_gets_its_name_the_place_and_the_cause_and_is_untouched() {
    let damaged_utf8 = ["{\"title\": \"äö".as_bytes(), b"\xff\"}"].concat();
    for (content, message) in [
        ("{\n \"é\": 1 2}".as_bytes(), "line 2, column 9: not valid JSON: expected `,` or `}`"),
        (b"{\"books\": [", "line 1, column 11: not valid JSON: the file ends too early"),
        (b" [1]", "line 1, column 2: expected an object"),
        (b"{\n\"books\": 3}", "line 2, column 10: expected \"books\" to be an array"),
        (b"{\"books\": [{},\n 7]}", "line 2, column 2: expected book 2 to be an object"),
        (&damaged_utf8, "line 1, column 14: the byte 0xFF is not UTF-8"),
        (b"{\0}", "line 1, column 2: the file ends in the middle of a UTF-16 character"),
        (b"{\0\0\0}\0\0\0", "line 1, column 1: this is UTF-32"),
    ] {
        let home = Home::with(content);
        let (status, output, errors) = run(&home, "en", home.list());
        assert!(errors.contains(&format!("list.json: {message}")), "{errors}");
        assert_eq!((status, output.as_str()), (1, ""));
        assert_eq!(fs::read(home.list()).unwrap(), content);
    }
}

#[test]
fn a_missing_file_is_an_error_and_is_not_made() {
    let home = Home::empty();
    let (status, _, errors) = run(&home, "en", home.list());
    assert!(status == 1 && errors.contains("list.json: there is no such file"), "{errors}");
    assert!(!home.list().exists());
}

#[test]
fn on_screen_a_file_that_cannot_be_read_ends_the_app_with_the_same_message() {
    let home = Home::with("[]");
    let app = App::start(home.places(), "en".into());
    while !binding_views::window().take_quit_request() {
        block_on(sleep(Duration::from_millis(2)));
    }
    let error = app.finish(|warning| panic!("{warning}")).unwrap_err();
    assert!(error.to_string().contains("list.json: line 1, column 1: expected an object"));
}
