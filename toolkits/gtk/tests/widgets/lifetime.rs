use binding::prelude::*;
use binding_gtk::prelude::*;
use gtk::glib::{self, Propagation};

use crate::support::{Log, run_until, settle, tree};

#[derive(Bindable, Default)]
struct Note {
    text: String,
    is_open: bool,
}

bind! {
    struct NoteWindow(note: NoteModel);

    <gtk::Window id=window title={note.text} connect_close_request={|_| Propagation::Proceed}>
        <gtk::HeaderBar><gtk::Button id=close place={Place::End} on_click={window.close} /></gtk::HeaderBar>
        <gtk::Paned>
            <gtk::Stack visible_child_name<=>{note.text}>
                <gtk::Entry id=entry stack_name="entry" text<=>{note.text} connect_activate={|_| close.emit_clicked()} />
            </gtk::Stack>
            <gtk::Notebook>
                <gtk::ListBox tab_title="Rows">
                    <gtk::Switch active<=>{note.is_open} />
                    if !note.is_open { <gtk::Frame><gtk::Label label={note.text} /></gtk::Frame> }
                </gtk::ListBox>
                <gtk::TextView tab_title="Text" text<=>{note.text} />
            </gtk::Notebook>
        </gtk::Paned>
    </gtk::Window>
}

fn weak_tree(window: &gtk::Window) -> Vec<glib::WeakRef<gtk::Widget>> {
    tree(window).iter().map(ObjectExt::downgrade).collect()
}

fn survivors(widgets: &[glib::WeakRef<gtk::Widget>]) -> Vec<gtk::Widget> {
    settle();
    widgets.iter().filter_map(glib::WeakRef::upgrade).collect()
}

#[gtk::test]
fn a_closed_windows_widgets_are_freed_with_its_binding_while_the_model_lives() {
    let note = NoteModel::default();
    let binding = NoteWindow::inflate(note.clone());
    let widgets = weak_tree(binding.root());
    binding.root().present();
    run_until(|| binding.root().width() > 0);
    binding.root().close();
    drop(binding);
    assert_eq!(survivors(&widgets), [] as [gtk::Widget; 0]);
    note.text.set("nobody listens".into());
    assert!(!binding::frame::is_pending());
}

#[gtk::test]
fn a_presented_binding_lives_until_its_own_listener_closes_the_window() {
    let note = NoteModel::default();
    let binding = NoteWindow::inflate(note.clone());
    let (widgets, entry) = (weak_tree(binding.root()), binding.entry.downgrade());
    binding_gtk::present(binding);
    gtk::Window::new().destroy();
    note.text.set("alive".into());
    run_until(|| entry.upgrade().is_some_and(|entry| entry.is_mapped()));
    settle();
    assert_eq!(entry.upgrade().unwrap().text(), "alive");

    entry.upgrade().unwrap().emit_activate();
    assert_eq!(survivors(&widgets), [] as [gtk::Widget; 0]);
}

bind! { struct Title(note: NoteModel); <gtk::Label label={note.text} /> }

fn is_bound(binding: &Title) -> bool {
    binding.note().text.update(|text| text.push('!'));
    settle();
    binding.root().text() == binding.note().text.get()
}

#[gtk::test]
fn a_tied_binding_outlasts_hiding_but_not_destruction() {
    let binding = Title::inflate(NoteModel::default());
    let window = gtk::Window::builder().hide_on_close(true).child(binding.root()).build();
    binding_gtk::tie_to_window(binding.clone(), &window);
    window.present();
    window.close();
    assert!(!window.is_visible() && is_bound(&binding));
    window.destroy();
    assert!(!is_bound(&binding));
}

#[gtk::test]
fn a_binding_tied_to_a_destroyed_window_ends_at_once() {
    let (binding, window) = (Title::inflate(NoteModel::default()), gtk::Window::new());
    window.destroy();
    binding_gtk::tie_to_window(binding.clone(), &window);
    assert!(!is_bound(&binding));
}

#[gtk::test]
fn a_widget_that_outlives_its_binding_calls_no_listener() {
    bind! {
        struct Guarded(note: NoteModel, log: Log<&'static str>);
        <gtk::Switch
            active<=>{note.is_open}
            connect_active_notify={|_| log.push("notify")}
            connect_state_set={|_, _| { log.push("state"); Propagation::Stop }}
        />
    }
    for end in [drop, |binding: Guarded| binding.unbind()] {
        let (note, log) = (NoteModel::default(), Log::new());
        let binding = Guarded::inflate(note.clone(), log.clone());
        let switch = binding.root().clone();
        switch.set_active(true);
        assert_eq!((log.take(), note.is_open.get()), (vec!["state", "notify"], true));

        end(binding);
        switch.set_active(false);
        switch.set_active(true);
        assert!(switch.state(), "nothing stops the signal any more");
        switch.set_active(false);
        assert_eq!((log.len(), note.is_open.get()), (0, true));
    }
}

#[gtk::test]
fn a_branch_that_is_left_frees_its_widgets() {
    let binding = NoteWindow::inflate(NoteModel::default());
    let frame = crate::support::all::<gtk::Frame>(binding.root()).remove(0).downgrade();
    binding.note().is_open.set(true);
    settle();
    assert_eq!(frame.upgrade(), None);
    binding.root().destroy();
}
