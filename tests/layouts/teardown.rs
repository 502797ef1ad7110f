use std::cell::RefCell;
use std::rc::Rc;
use std::sync::{Arc, mpsc};

use binding::prelude::*;

use crate::recording::{NO_CALLS, Widget, frame};

#[derive(Bindable, Default)]
struct Note {
    text: String,
}

bind! {
    struct Editor(note: Option<NoteModel>);
    <Widget id=outer>
        <Widget id=field text<=>{note?.text} on_click={|| outer.set_text(&field.text())} />
    </Widget>
}

#[test]
fn a_dropped_binding_frees_its_views_while_the_model_lives_on() {
    let note = NoteModel::default();
    let binding = Editor::inflate(Some(note.clone()));
    let views = [binding.outer.weak(), binding.field.weak()];
    note.text.set("pending".into());
    drop(binding);
    assert!(views.iter().all(|view| view.upgrade().is_none()));
    assert!(!binding::frame::is_pending());

    note.text.set("later".into());
    assert_eq!(frame(), NO_CALLS);
}

#[test]
fn a_replaced_model_no_longer_dirties_the_binding() {
    let old = NoteModel::default();
    let binding = Editor::inflate(Some(old.clone()));
    binding.set_note(None);
    frame();
    old.text.set("unheard".into());
    assert!(!binding.has_pending_bindings());
}

#[test]
fn unbinding_ends_both_directions_and_the_listeners() {
    let note = NoteModel::default();
    let binding = Editor::inflate(Some(note.clone()));
    binding.unbind();
    assert!(!binding.field.has_listeners());
    binding.field.type_text("typed");
    assert_eq!(note.text.get(), "");
    note.text.set("written".into());
    binding.set_note(None);
    assert_eq!(frame(), NO_CALLS);
}

#[test]
fn a_listener_may_drop_its_own_binding() {
    bind! {
        struct Closing(holder: Rc<RefCell<Option<Box<dyn Binding>>>>);
        <Widget on_click={|| drop(holder.take())} />
    }
    let holder = Rc::new(RefCell::new(None));
    let binding = Closing::inflate(Rc::clone(&holder));
    let view = binding.root().clone();
    holder.replace(Some(Box::new(binding) as Box<dyn Binding>));
    view.click();
    assert!(!view.has_listeners());
}

struct Farewell(NoteModel);

impl Drop for Farewell {
    fn drop(&mut self) {
        self.0.text.set(format!("{} bye", self.0.text));
    }
}

bind! {
    struct Leaving(farewell: Farewell);
    <Widget text={farewell.0.text} />
}

#[test]
fn a_drop_may_read_and_write_during_teardown() {
    let note = NoteModel::default();
    let watcher = Editor::inflate(Some(note.clone()));
    let binding = Leaving::inflate(Farewell(note.clone()));
    binding.set_farewell(Farewell(note.clone()));
    drop(binding);
    frame();
    assert_eq!(watcher.field.text(), " bye bye");
}

#[test]
fn a_drop_may_read_and_write_at_thread_exit_in_either_order() {
    thread_local!(static KEPT: RefCell<Option<Leaving>> = const { RefCell::new(None) });
    for registers_first in [true, false] {
        let thread = std::thread::spawn(move || {
            if registers_first {
                KEPT.set(None);
            }
            let binding = Leaving::inflate(Farewell(NoteModel::default()));
            KEPT.set(Some(binding));
        });
        assert!(thread.join().is_ok());
    }
}

#[test]
fn a_derived_value_stays_current_after_the_threads_graph_has_gone() {
    struct Late(ObservableField<i64>, LiveData<i64>, mpsc::Sender<i64>);
    impl Drop for Late {
        fn drop(&mut self) {
            for value in [2, 3] {
                self.0.set(value);
                self.2.send(self.1.get()).unwrap();
            }
        }
    }
    thread_local!(static LATE: RefCell<Option<Late>> = const { RefCell::new(None) });

    let (sender, values) = mpsc::channel();
    let thread = std::thread::spawn(move || {
        // Registered first, and so dropped last.
        LATE.set(None);
        let source = ObservableField::new(1);
        let double = source.live_data().map(|value| value * 2);
        sender.send(double.get()).unwrap();
        LATE.set(Some(Late(source, double, sender)));
    });
    thread.join().unwrap();
    assert_eq!(Vec::from_iter(values), [2, 4, 6]);
}

#[test]
fn a_thread_that_ends_frees_the_hooks_that_were_left_attached() {
    let held = Arc::new(());
    let inner = Arc::clone(&held);
    let thread = std::thread::spawn(move || {
        let live = ObservableField::new(0).live_data();
        live.on_active(move |_| _ = Arc::clone(&inner)).detach();
    });
    thread.join().unwrap();
    assert_eq!(Arc::strong_count(&held), 1);
}
