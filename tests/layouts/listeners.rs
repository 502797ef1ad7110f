use std::cell::RefCell;
use std::rc::Rc;

use binding::prelude::*;
use binding::toolkit::Disconnect;

use crate::recording::{NO_CALLS, Widget, calls, frame, record};

#[derive(Bindable, Default)]
struct Door {
    name: String,
    is_open: bool,
}

impl DoorModel {
    fn open(&self) {
        record(format!("open {}", self.name));
    }

    fn close(&self) {
        record(format!("close {}", self.name));
    }
}

fn door(name: &str) -> DoorModel {
    Door { name: name.into(), is_open: false }.into_model()
}

bind! {
    struct Doors(door: DoorModel);
    <Widget>
        <Widget id=note on_change={|| record("changed")} text={door.name} />
        <Widget id=reference on_click={door.open} />
        <Widget id=closure on_click={|| record(format!("{} {}", door.name, note.text()))} />
        <Widget id=toggle on_click={|| if door.is_open.get() { door.close() } else { door.open() }} />
    </Widget>
}

fn click(view: &Widget) -> Vec<String> {
    calls();
    view.click();
    calls()
}

#[test]
fn no_listener_fires_while_the_views_are_built() {
    calls();
    let _binding = Doors::inflate(door("a"));
    let others: Vec<_> =
        calls().into_iter().filter(|call| call != "new" && !call.starts_with("insert")).collect();
    assert_eq!(others, ["text a"]);
}

#[test]
fn a_listener_is_attached_once_however_often_the_layout_is_bound() {
    let binding = Doors::inflate(door("a"));
    binding.invalidate_all();
    frame();
    assert_eq!(click(&binding.reference), ["open a"]);
}

#[test]
fn a_listener_sees_variables_and_views_as_they_are_when_it_fires() {
    let binding = Doors::inflate(door("a"));
    binding.set_door(door("b"));
    binding.note.type_text("typed");
    assert_eq!(click(&binding.closure), ["b typed"]);
    assert_eq!(click(&binding.reference), ["open b"]);
}

#[test]
fn a_condition_in_a_listener_chooses_at_each_click() {
    let binding = Doors::inflate(door("a"));
    assert_eq!(click(&binding.toggle), ["open a"]);
    binding.door().is_open.set(true);
    assert_eq!(click(&binding.toggle), ["close a"]);
}

#[test]
fn a_listener_may_replace_the_variable_that_it_uses() {
    thread_local!(static SHOWN: RefCell<Option<Replacing>> = const { RefCell::new(None) });
    bind! {
        struct Replacing(count: i64 = 0);
        <Widget on_click={|| SHOWN.with_borrow(|shown| shown.as_ref().unwrap().set_count(count + 1))} />
    }
    let binding = Replacing::inflate();
    SHOWN.set(Some(binding.clone()));
    binding.root().click();
    binding.root().click();
    assert_eq!(binding.count(), 2);
}

#[test]
fn a_variable_or_a_function_can_be_the_listener() {
    fn beep() {
        record("beep");
    }
    bind! {
        struct Callbacks(on_done: Rc<dyn Fn()>);
        <Widget on_click={on_done}><Widget id=inner on_click={beep} /></Widget>
    }
    let binding = Callbacks::inflate(Rc::new(|| record("old")));
    binding.set_on_done(Rc::new(|| record("new")));
    assert_eq!(click(binding.root()), ["new"]);
    assert_eq!(click(&binding.inner), ["beep"]);
}

type Handler = Box<dyn Fn(&str, u8) -> bool>;

/// A view whose `connect_key` cannot be undone, and whose `connect_tap` gives an id.
#[derive(Clone, Default)]
struct Signals(Rc<RefCell<Vec<Handler>>>);

struct HandlerId(u32);

impl Signals {
    fn connect_key(&self, handler: impl Fn(&str, u8) -> bool + 'static) {
        self.0.borrow_mut().push(Box::new(handler));
    }

    fn connect_tap(&self, _: impl Fn() + 'static) -> HandlerId {
        HandlerId(7)
    }
}

impl Disconnect<(), Signals> for HandlerId {
    fn disconnect(self, _: &Signals) {
        record(format!("disconnect {}", self.0));
    }
}

#[test]
fn a_listener_has_the_methods_own_signature_and_ends_with_the_binding() {
    bind! {
        struct Keys(key: String = "q", wanted: u8 = 1);
        <Signals connect_key={|key, count| { record(key); count == wanted }} connect_tap={|| record(&key)} />
    }
    let binding = Keys::inflate();
    let view = binding.root().clone();
    calls();
    assert!(view.0.borrow()[0]("a", 1));
    drop(binding);
    assert_eq!(calls(), ["a", "disconnect 7"]);
    assert!(!view.0.borrow()[0]("a", 1));
    assert_eq!(calls(), NO_CALLS);
}

#[test]
fn one_implementation_disconnects_a_foreign_handle_from_any_view() {
    struct Marker;
    impl<V> Disconnect<Marker, V> for char {
        fn disconnect(self, _: &V) {
            record(format!("disconnect {self}"));
        }
    }
    #[binding_adapter]
    fn on_hover(_: &impl Clone, _listener: impl Fn() + 'static) -> char {
        'h'
    }
    bind! { struct Hovered(); <merge><Signals on_hover={|| ()} /><Widget on_hover={|| ()} /></merge> }
    let binding = Hovered::inflate();
    calls();
    drop(binding);
    assert_eq!(calls(), ["disconnect h", "disconnect h"]);
}
