//! `binding_gtk::property`.

use binding::prelude::*;
use binding_gtk::prelude::*;
use binding_gtk::property;
use gtk::{gio, glib};

use crate::support::{Log, run_until, settle, warnings};
use crate::task::{Task, is_watched, panic_of, task};

#[gtk::test]
fn a_field_mirrors_its_property_both_ways_at_once_with_no_echo() {
    let (task, writes) = (task("one"), Log::new());
    let (content, twin) =
        (property::<String>(&task, "content"), property::<String>(&task, "content"));
    let log = writes.clone();
    task.connect_content_notify(move |task| log.push(task.content()));

    task.set_content("two");
    assert_eq!(content.get(), "two");
    content.set("three".into());
    content.set("three".into());
    content.update(|content| content.push('!'));
    assert_eq!([task.content(), twin.get()], ["three!"; 2]);
    settle();
    assert_eq!(writes.take(), ["two", "three", "three!"]);
}

#[gtk::test]
fn a_field_ends_on_what_the_object_makes_of_a_write() {
    let task = task("");
    let (percent, stars) = (property::<u32>(&task, "percent"), property::<i32>(&task, "stars"));
    for _ in 0..2 {
        percent.set(150);
        assert_eq!((percent.get(), task.percent()), (100, 100));
    }
    stars.set(3);
    stars.set(6);
    assert_eq!((stars.get(), task.stars()), (3, 3));

    let align = property::<f32>(&gtk::Label::new(None), "xalign");
    for (written, stored) in [(0.1, 0.1), (f32::NAN, 0.1), (1.5, 0.1), (1.0, 1.0)] {
        align.set(written);
        assert_eq!(align.get(), stored);
    }

    task.connect_content_notify(|task| {
        if task.content() != task.content().to_uppercase() {
            task.set_content(task.content().to_uppercase());
        }
    });
    let content = property::<String>(&task, "content");
    content.set("loud\0er".into());
    assert_eq!(content.get(), "LOUD\u{FFFD}ER");
}

#[gtk::test]
fn a_property_that_cannot_be_written_is_followed_and_warns_of_a_write() {
    let entry = gtk::Entry::new();
    let (length, id) =
        (property::<u32>(&entry.buffer(), "length"), property::<u64>(&task(""), "id"));
    entry.set_text("abc");
    let logged = warnings(|| {
        length.set(9);
        id.set(9);
    });
    assert_eq!((length.get(), id.get(), logged.len()), (3, 7, 2));
    assert!(logged[1].starts_with(file!()), "{logged:?}");
    assert!(logged[1].ends_with("the property `id` of `TestTask` cannot be written"));
}

#[gtk::test]
fn a_null_string_is_none_or_empty() {
    let task = task("");
    let (optional, plain) =
        (property::<Option<String>>(&task, "note"), property::<String>(&task, "note"));
    assert_eq!((optional.get(), plain.get()), (None, String::new()));
    plain.set("soon".into());
    assert_eq!(optional.get().unwrap(), "soon");
    optional.set(None);
    assert_eq!((task.note(), plain.get()), (None, String::new()));

    let text = property::<Option<String>>(&gtk::Entry::builder().text("old").build(), "text");
    text.set(None);
    assert_eq!(text.get().unwrap(), "");
}

#[gtk::test]
fn objects_enums_and_lists_are_read_as_their_rust_types() {
    let (frame, label) = (gtk::Frame::new(None), gtk::Label::new(None));
    let child = property::<Option<gtk::Label>>(&frame, "child");
    assert_eq!(child.get(), None);
    child.set(Some(label.clone()));
    assert_eq!(frame.child(), Some(label.clone().upcast()));
    let logged = warnings(|| frame.set_child(Some(&gtk::Spinner::new())));
    assert!(logged[0].contains("holds a `GtkSpinner`"), "{logged:?}");
    child.set(None);
    assert_eq!(frame.child(), None);

    let any = property::<Option<glib::Object>>(&frame, "child");
    let logged = warnings(|| any.set(Some(task("").upcast())));
    assert!(logged[0].ends_with("takes a `GtkWidget`, not a `TestTask`") && any.get().is_none());

    let store = gio::ListStore::new::<Task>();
    let selection = gtk::SingleSelection::default();
    property::<Option<gio::ListStore>>(&selection, "model").set(Some(store.clone()));
    let selected = property::<Option<Task>>(&selection, "selected_item");
    store.append(&task("first"));
    assert_eq!(selected.get().unwrap().content(), "first");

    property::<gtk::Align>(&label, "halign").set(gtk::Align::End);
    property::<Vec<String>>(&label, "css-classes").update(|classes| classes.push("dim".into()));
    assert!(label.halign() == gtk::Align::End && label.has_css_class("dim"));
}

#[gtk::test]
fn a_wrong_name_or_type_is_named_at_the_callers_line() {
    let task = task("");
    assert_eq!(
        panic_of(|| property::<String>(&task, "contnet")),
        "`TestTask` has no property `contnet`"
    );
    assert_eq!(
        panic_of(|| property::<u32>(&task, "stars")),
        "the property `stars` of `TestTask` has the type `gint` (`i32`), not `u32`"
    );
    assert!(panic_of(|| property::<bool>(&task, "secret")).ends_with("can only be written"));
    let frame = gtk::Frame::new(None);
    assert!(
        panic_of(|| property::<gtk::Widget>(&frame, "child")).contains("read it as an `Option<")
    );
    assert!(
        panic_of(|| property::<Option<Task>>(&frame, "child")).contains("has the type `GtkWidget`")
    );
}

bind! {
    struct InPlace(task: Task);
    <gtk::Box>
        <gtk::Label id=label label={property::<String>(&task, "content").get()} />
        <gtk::Entry id=entry text<=>{property::<String>(&task, "content")} />
        <gtk::Entry id=stars text<=>{property::<i32>(&task, "stars")} />
    </gtk::Box>
}

#[gtk::test]
fn a_field_that_a_layout_makes_in_place_is_followed_and_written() {
    let (first, second) = (task("one"), task("other"));
    let binding = InPlace::inflate(first.clone());
    for content in ["two", "three"] {
        first.set_content(content);
        settle();
        assert_eq!([binding.label.label(), binding.entry.text()], [content; 2]);
    }
    binding.entry.insert_text("!", &mut 5);
    assert_eq!(first.content(), "three!");

    binding.set_task(second.clone());
    settle();
    assert_eq!(binding.label.label(), "other");
    assert!(!is_watched(&first, "notify", Some("content")));
    assert!(is_watched(&second, "notify", Some("content")));
    let weak = second.downgrade();
    drop((second, binding));
    assert_eq!(weak.upgrade(), None);
}

#[gtk::test]
fn a_refused_edit_of_a_field_made_in_place_stays_until_the_object_is_another() {
    let binding = InPlace::inflate(task(""));
    binding.stars.set_text("many");
    settle();
    assert!(binding.stars.text() == "many" && binding.has_refused_edits());
    binding.set_task(task(""));
    settle();
    assert!(binding.stars.text() == "0" && !binding.has_refused_edits());
}

#[gtk::test]
fn a_temporary_object_lives_as_long_as_the_layout_reads_it() {
    fn made(log: &Log<glib::WeakRef<Task>>) -> Task {
        let task = task("new");
        log.push(task.downgrade());
        task
    }
    bind! {
        struct Temporary(log: Log<glib::WeakRef<Task>>);
        <gtk::Label label={property::<String>(&made(&log), "content").get()} />
    }
    let binding = Temporary::inflate(Log::new());
    let first = binding.log().take().remove(0);
    first.upgrade().unwrap().set_content("changed");
    settle();
    let second = binding.log().take().remove(0);
    assert!(first.upgrade().is_none() && second.upgrade().is_some());
    drop(binding);
    assert_eq!(second.upgrade(), None);
}

#[gtk::test]
fn a_field_in_a_model_holds_its_object_and_no_longer() {
    #[derive(Bindable)]
    struct Editor {
        content: ObservableField<String>,
    }
    bind! { struct Kept(editor: EditorModel); <gtk::Entry text<=>{editor.content} /> }
    let task = task("one");
    let (weak, content) = (task.downgrade(), property(&task, "content"));
    let binding = Kept::inflate(Editor { content }.into_model());
    drop(task);
    weak.upgrade().unwrap().set_content("two");
    settle();
    assert_eq!(binding.root().text(), "two");
    binding.root().set_text("three");
    assert_eq!(weak.upgrade().unwrap().content(), "three");
    drop(binding);
    assert_eq!(weak.upgrade(), None);
}

#[gtk::test]
fn a_widgets_property_is_read_through_its_id_and_the_widget_is_freed() {
    bind! {
        struct Counted();
        <gtk::Box>
            <gtk::Revealer id=revealer />
            <gtk::Label id=label label={property::<bool>(&revealer, "reveal-child").get()} />
        </gtk::Box>
    }
    let binding = Counted::inflate();
    binding.revealer.set_reveal_child(true);
    settle();
    assert_eq!(binding.label.label(), "true");
    let weak = binding.revealer.downgrade();
    drop(binding);
    assert_eq!(weak.upgrade(), None);
}

#[gtk::test]
fn a_change_on_another_thread_arrives_through_the_main_loop() {
    let download: Download = glib::Object::new();
    let (done, shared) = (property::<u32>(&download, "done"), download.clone());
    std::thread::spawn(move || shared.set_done(40)).join().unwrap();
    run_until(|| done.get() == 40);
}

mod download {
    use std::sync::Mutex;

    use gtk::glib;
    use gtk::prelude::*;
    use gtk::subclass::prelude::*;

    #[derive(Default, glib::Properties)]
    #[properties(wrapper_type = super::Download)]
    pub struct Download {
        #[property(get, set)]
        done: Mutex<u32>,
    }

    #[glib::object_subclass]
    impl ObjectSubclass for Download {
        const NAME: &str = "TestDownload";
        type Type = super::Download;
    }

    #[glib::derived_properties]
    impl ObjectImpl for Download {}
}

glib::wrapper! {
    pub struct Download(ObjectSubclass<download::Download>);
}
