//! A GObject of an app's own, and ways to see what is left of one.

use std::cell::{Cell, RefCell};
use std::panic::{self, AssertUnwindSafe};
use std::sync::{Arc, Mutex};

use gtk::glib::{self, subclass::SignalId};
use gtk::prelude::*;
use gtk::subclass::prelude::*;

mod imp {
    use super::*;

    #[derive(Default, glib::Properties)]
    #[properties(wrapper_type = super::Task)]
    pub struct Task {
        #[property(get, set)]
        content: RefCell<String>,
        #[property(get, set, nullable)]
        note: RefCell<Option<String>>,
        #[property(get, set, minimum = 0, maximum = 5)]
        stars: Cell<i32>,
        /// The setter keeps it below 100.
        #[property(get, set = |task: &Self, percent: u32| task.percent.set(percent.min(100)))]
        percent: Cell<u32>,
        #[property(get, construct_only)]
        id: Cell<u64>,
        #[property(set)]
        secret: Cell<bool>,
    }

    #[glib::object_subclass]
    impl ObjectSubclass for Task {
        const NAME: &str = "TestTask";
        type Type = super::Task;
    }

    #[glib::derived_properties]
    impl ObjectImpl for Task {}
}

glib::wrapper! {
    pub struct Task(ObjectSubclass<imp::Task>);
}

pub fn task(content: &str) -> Task {
    glib::Object::builder().property("content", content).property("id", 7_u64).build()
}

/// Whether a handler of `signal`, with this detail, is connected.
pub fn is_watched(object: &impl ObjectType, signal: &str, detail: Option<&str>) -> bool {
    let signal = SignalId::lookup(signal, object.type_()).unwrap();
    glib::signal::signal_has_handler_pending(
        object,
        signal,
        detail.map(glib::Quark::from_str),
        true,
    )
}

/// The message with which `action` panics. The panic must be reported in the caller's file.
#[track_caller]
pub fn panic_of<T>(action: impl FnOnce() -> T) -> String {
    let (file, thread) = (Arc::new(Mutex::new(String::new())), std::thread::current().id());
    let (seen, usual) = (Arc::clone(&file), Arc::new(panic::take_hook()));
    let for_others = Arc::clone(&usual);
    panic::set_hook(Box::new(move |panic| match std::thread::current().id() == thread {
        true => *seen.lock().unwrap() = panic.location().unwrap().file().to_owned(),
        false => for_others(panic),
    }));
    let result = panic::catch_unwind(AssertUnwindSafe(action));
    drop(panic::take_hook());
    panic::set_hook(Arc::into_inner(usual).unwrap());
    let message: String = *result.err().expect("it panics").downcast().unwrap();
    assert_eq!(*file.lock().unwrap(), panic::Location::caller().file(), "{message}");
    message
}
