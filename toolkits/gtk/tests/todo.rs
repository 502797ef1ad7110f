//! Drives the to-do example with real keys, and reads what it stores.

use std::fs;
use std::path::Path;
use std::process::{Child, Command};
use std::time::{Duration, Instant};

use serde_json::{Value, json};

struct App<'a> {
    process: Child,
    home: &'a Path,
}

/// The deadline only turns a hang into a failure.
#[track_caller]
fn wait_for<T: PartialEq + std::fmt::Debug>(wanted: T, mut read: impl FnMut() -> T) {
    let deadline = Instant::now() + Duration::from_secs(60);
    while read() != wanted && Instant::now() < deadline {
        std::thread::sleep(Duration::from_millis(20));
    }
    assert_eq!(read(), wanted);
}

/// Says whether it succeeded.
fn xdotool(arguments: &[&str]) -> bool {
    let is_own_display = std::env::var("XAUTHORITY").is_ok_and(|path| path.contains("xvfb-run"));
    assert!(is_own_display, "run this under `xvfb-run`, or it would type on your desktop");
    Command::new("xdotool").args(arguments).output().expect("xdotool is installed").status.success()
}

fn press(keys: &str) {
    assert!(xdotool(&["key"].into_iter().chain(keys.split(' ')).collect::<Vec<_>>()));
}

fn write(text: &str) {
    assert!(xdotool(&["type", text]));
}

/// There is no window manager to do it.
fn focus(title: &str) {
    let title = format!("^{title}$");
    wait_for(true, || {
        xdotool(&["search", "--onlyvisible", "--name", &title, "windowfocus", "--sync"])
    });
}

impl<'a> App<'a> {
    fn start(home: &'a Path) -> Self {
        // Cargo builds the examples beside the tests' own folder.
        let program =
            std::env::current_exe().unwrap().parent().unwrap().with_file_name("examples/todo");
        let process = Command::new(program)
            .envs(["XDG_DATA_HOME", "XDG_CONFIG_HOME", "XDG_CACHE_HOME"].map(|name| (name, home)))
            .envs([("GSETTINGS_BACKEND", "keyfile"), ("G_DEBUG", "fatal-criticals")])
            // With a session bus, it would only raise the user's own copy.
            .env("DBUS_SESSION_BUS_ADDRESS", "disabled:")
            .spawn();
        let app = Self { process: process.expect("`cargo test` has built the example"), home };
        focus("Tasks");
        app
    }

    #[track_caller]
    fn expect(&self, lists: Value) {
        let path = self.home.join("org.example.Tasks/lists.json");
        let read = || serde_json::from_slice::<Value>(&fs::read(&path).ok()?).ok();
        wait_for(Some(lists), || Some(read()?["state"]["lists"].take()));
    }

    fn quit(mut self) {
        press("ctrl+q");
        wait_for(Some(true), || self.process.try_wait().unwrap().map(|status| status.success()));
    }
}

impl Drop for App<'_> {
    fn drop(&mut self) {
        _ = self.process.kill();
        _ = self.process.wait();
    }
}

fn answer_dialog(name: &str, key: &str) {
    press("ctrl+n");
    focus("New List");
    write(name);
    // On a busy machine the key can come before the frame that enables the button.
    wait_for(false, || {
        press(key);
        std::thread::sleep(Duration::from_millis(200));
        xdotool(&["search", "--onlyvisible", "--name", "^New List$"])
    });
    focus("Tasks");
}

#[test]
fn a_user_makes_a_list_works_through_it_and_finds_it_again() {
    let home = tempfile::tempdir().unwrap();
    let app = App::start(home.path());
    answer_dialog("Never", "Escape");
    answer_dialog("Home", "Return");
    app.expect(json!([["Home", []]]));

    press("ctrl+t");
    write("Milk & <b>");
    press("Return");
    app.expect(json!([["Home", [["Milk & <b>", false]]]]));
    write("Eggs");
    press("Return");
    let tasks = |is_done| json!([["Home", [["Milk & <b>", is_done], ["Eggs", false]]]]);
    app.expect(tasks(false));
    press("Tab space");
    app.expect(tasks(true));

    press("ctrl+2");
    let settings = home.path().join("glib-2.0/settings/keyfile");
    wait_for(true, || {
        fs::read_to_string(&settings).is_ok_and(|text| text.contains("filter='open'"))
    });
    app.quit();

    // The filter is kept, so the first row is the open task's.
    let app = App::start(home.path());
    press("ctrl+t Tab Tab space");
    app.expect(json!([["Home", [["Milk & <b>", true]]]]));
    press("alt+u");
    app.expect(tasks(true));
    press("ctrl+shift+d");
    app.expect(json!([]));
    app.quit();
}
