//! `binding_gtk::setting`, on settings that are kept in memory.

use std::path::Path;
use std::process::Command;

use binding::prelude::*;
use binding_gtk::prelude::*;
use binding_gtk::setting;
use gtk::gio;

use crate::support::{Log, settle};
use crate::task::{is_watched, panic_of};

const SCHEMA: &str = r#"<schemalist>
  <enum id="org.example.Theme"><value nick="light" value="0"/><value nick="dark" value="1"/></enum>
  <schema id="org.example.Test" path="/org/example/test/">
    <key name="name" type="s"><default>'Ada'</default></key>
    <key name="size" type="i"><range min="6" max="72"/><default>12</default></key>
    <key name="sort" type="s"><choices><choice value="name"/><choice value="date"/></choices><default>'name'</default></key>
    <key name="theme" enum="org.example.Theme"><default>'light'</default></key>
    <key name="recent" type="as"><default>[]</default></key>
    <key name="window" type="(ii)"><default>(640, 480)</default></key>
  </schema>
</schemalist>"#;

thread_local! {
    static COMPILED: gio::SettingsSchema = {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("schemas");
        std::fs::create_dir_all(&folder).unwrap();
        std::fs::write(folder.join("test.gschema.xml"), SCHEMA).unwrap();
        let compiler = Command::new("glib-compile-schemas").arg("--strict").arg(&folder).status();
        assert!(compiler.expect("glib-compile-schemas is installed").success());
        let source = gio::SettingsSchemaSource::from_directory(&folder, None, true).unwrap();
        source.lookup("org.example.Test", false).unwrap()
    };
}

fn open(backend: &gio::SettingsBackend) -> gio::Settings {
    COMPILED.with(|schema| gio::Settings::new_full(schema, Some(backend), None))
}

fn fresh() -> gio::Settings {
    open(&gio::memory_settings_backend_new())
}

#[gtk::test]
fn a_field_mirrors_its_key_both_ways_and_lets_go_of_it() {
    let (settings, writes) = (fresh(), Log::new());
    let (name, log) = (setting::<String>(&settings, "name"), writes.clone());
    let handler = settings.connect_changed(None, move |_, key| log.push(key.to_owned()));
    assert_eq!((name.get().as_str(), settings.user_value("name")), ("Ada", None));

    name.set("Grace\0!".into());
    assert_eq!([settings.string("name").as_str(), &name.get()], ["Grace\u{FFFD}!"; 2]);
    settings.reset("name");
    assert_eq!((name.get().as_str(), settings.user_value("name")), ("Ada", None));
    setting::<Vec<String>>(&settings, "recent").update(|recent| recent.push("a".into()));
    assert_eq!(settings.get::<Vec<String>>("recent"), ["a"]);
    assert_eq!(writes.take(), ["name", "name", "recent"]);

    settings.disconnect(handler);
    drop(name);
    assert!(!is_watched(&settings, "changed", Some("name")));
}

#[gtk::test]
fn a_value_that_the_key_does_not_take_is_not_written() {
    let settings = fresh();
    let size = setting::<i32>(&settings, "size");
    size.set(72);
    size.set(73);
    assert_eq!((size.get(), settings.int("size")), (72, 72));
    for (key, allowed) in [("sort", "date"), ("theme", "dark")] {
        let field = setting::<String>(&settings, key);
        field.set(allowed.into());
        field.set("other".into());
        assert_eq!([field.get().as_str(), &settings.string(key)], [allowed; 2]);
    }

    let locked = setting::<i32>(&open(&gio::null_settings_backend_new()), "size");
    locked.set(20);
    assert_eq!(locked.get(), 12);
}

#[gtk::test]
fn a_wrong_key_or_type_is_named_at_the_callers_line() {
    let settings = fresh();
    assert_eq!(
        panic_of(|| setting::<i32>(&settings, "sise")),
        "the schema `org.example.Test` has no key `sise`"
    );
    assert_eq!(
        panic_of(|| setting::<u32>(&settings, "size")),
        "the key `size` of `org.example.Test` has the type `i`, not `u` (`u32`)"
    );
}

#[gtk::test]
fn settings_that_a_layout_opens_in_place_are_followed_written_and_freed() {
    bind! {
        struct Preferences(backend: gio::SettingsBackend);
        <gtk::Box>
            <gtk::Label id=label label={setting::<i32>(&open(&backend), "size").get()} />
            <gtk::Scale id=scale range(0.0, 99.0) value<=>{setting::<i32>(&open(&backend), "size")} />
            <gtk::Entry id=width text<=>{setting::<(i32, i32)>(&open(&backend), "window").0} />
        </gtk::Box>
    }
    let backend = gio::memory_settings_backend_new();
    let (binding, settings) = (Preferences::inflate(backend.clone()), open(&backend));
    for size in [20, 30] {
        settings.set_int("size", size).unwrap();
        settle();
        assert_eq!(
            (binding.label.label().into(), binding.scale.value()),
            (size.to_string(), size.into())
        );
    }
    for (dragged, stored) in [(40.0, 40), (90.0, 40)] {
        binding.scale.set_value(dragged);
        assert_eq!(settings.int("size"), stored);
        settle();
        assert_eq!(binding.scale.value(), f64::from(stored));
    }

    for (typed, width) in [("800", 800), ("-", 800)] {
        binding.width.set_text(typed);
        settle();
        assert_eq!((binding.width.text().as_str(), settings.get("window")), (typed, (width, 480)));
    }

    let weak = backend.downgrade();
    drop((backend, settings, binding));
    settle();
    assert_eq!(weak.upgrade(), None);
}
