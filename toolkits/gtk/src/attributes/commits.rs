//! Hearing that the user has finished an edit: on Enter, and when the focus leaves the field.

use std::rc::Rc;

use binding::Subscription;
use binding::toolkit::Changed;
use gtk::gdk::Key;
use gtk::glib::subclass::SignalId;
use gtk::glib::{self, Propagation, WeakRef};
use gtk::prelude::*;

use super::cursor::innermost;
use super::spin::read_typed_number;
use crate::containers::is_rearranging;
use crate::frames::after_this_event;
use crate::side_table::{SideTable, with_value};
use crate::signals::{all_of, subscription};

/// The signals by which an editable tells a layout's listeners of Enter, or of its apply button.
const ENTER_SIGNALS: [&str; 3] = ["activate", "entry-activated", "apply"];

thread_local! {
    static FOCUS_CONTROLLERS: SideTable<WeakRef<gtk::EventControllerFocus>> = SideTable::default();
    static KEY_CONTROLLERS: SideTable<WeakRef<gtk::EventControllerKey>> = SideTable::default();
}

/// Reports the commits of an editable.
pub(super) fn watch_editable_commits(editable: &gtk::Editable, changed: &Changed) -> Subscription {
    // The focus is in the innermost, and leaves that for a button within the widget too.
    let inner = innermost(editable);
    let label = editable.downcast_ref::<gtk::EditableLabel>();
    // Escape moves a label's focus before it takes the edit back.
    let field = Field::new(if label.is_some() { editable } else { &inner }.upcast_ref(), changed);
    let mut all = vec![field.watch_focus()];

    // Each layer passes Enter on before a later handler hears of it, and a layout may listen to any.
    for layer in std::iter::successors(Some(editable.clone()), gtk::Editable::delegate) {
        let signals = ENTER_SIGNALS.iter().filter_map(|name| SignalId::lookup(name, layer.type_()));
        for signal in signals.filter(|it| it.query().return_type().type_() == glib::Type::UNIT) {
            let field = Rc::clone(&field);
            let handler = layer.connect_local_id(signal, None, false, move |_| {
                field.commit();
                None
            });
            all.push(subscription(&layer, handler));
        }
    }
    // libadwaita's entry row activates the default widget before it emits any signal.
    if SignalId::lookup("entry-activated", editable.type_()).is_some() {
        all.push(field.watch_enter_key(inner.upcast_ref()));
    }
    if let Some(label) = label {
        let field = Rc::clone(&field);
        let handler = label.connect_editing_notify(move |label| {
            if !label.is_editing() {
                field.commit();
            }
        });
        all.push(subscription(label, handler));
    }
    all_of(all)
}

/// Reports the commits of a text view, in which Enter only starts a line.
pub(super) fn watch_text_view_commits(view: &gtk::TextView, changed: &Changed) -> Subscription {
    Field::new(view.upcast_ref(), changed).watch_focus()
}

/// To be called after each edit of `widget` has been reported.
///
/// A drop, a screen reader or the program may edit a field that is on screen without the focus. No
/// leaving follows that, so it commits once the event is over.
pub(super) fn commit_if_unattended(widget: &impl IsA<gtk::Widget>, changed: &Changed) {
    if changed.awaits_commit() && widget.is_mapped() && !holds_focus(widget.as_ref()) {
        Field::new(widget.as_ref(), changed).commit_later_if_left();
    }
}

/// The widget that holds the focus while the user edits an attribute.
struct Field {
    widget: WeakRef<gtk::Widget>,
    changed: Changed,
}

impl Field {
    fn new(widget: &gtk::Widget, changed: &Changed) -> Rc<Self> {
        Rc::new(Self { widget: widget.downgrade(), changed: changed.clone() })
    }

    fn commit(&self) {
        self.widget.upgrade().iter().for_each(read_typed_number);
        self.changed.commit();
    }

    fn commit_later_if_left(self: Rc<Self>) {
        after_this_event(move || {
            let is_in_use =
                |it: gtk::Widget| holds_focus(&it) && it.is_mapped() && it.is_sensitive();
            if !self.widget.upgrade().is_some_and(is_in_use) {
                self.commit();
            }
        });
    }

    fn watch_focus(self: &Rc<Self>) -> Subscription {
        let Some(widget) = self.widget.upgrade() else { return Subscription::empty() };
        self.changed.will_commit();
        let controller = shared(&FOCUS_CONTROLLERS, &widget, gtk::EventControllerFocus::new);
        let field = Rc::clone(self);
        let handler = controller.connect_leave(move |_| {
            if is_rearranging() {
                Rc::clone(&field).commit_later_if_left();
            } else if !field.widget.upgrade().is_some_and(|widget| shows_popover(&widget)) {
                field.commit();
            }
        });
        // GTK tells a disabled widget nothing of the focus, and a hidden one only after it next draws.
        let (disabled, hidden) = (Rc::clone(self), Rc::clone(self));
        let disabling = widget.connect_state_flags_changed(move |widget, _| {
            if !widget.is_sensitive() && disabled.changed.awaits_commit() {
                Rc::clone(&disabled).commit_later_if_left();
            }
        });
        let hiding = widget.connect_unmap(move |_| {
            if hidden.changed.awaits_commit() {
                Rc::clone(&hidden).commit_later_if_left();
            }
        });
        all_of((
            subscription(&controller, handler),
            [disabling, hiding].map(|it| subscription(&widget, it)),
        ))
    }

    fn watch_enter_key(self: &Rc<Self>, widget: &gtk::Widget) -> Subscription {
        let controller = shared(&KEY_CONTROLLERS, widget, || {
            gtk::EventControllerKey::builder()
                .propagation_phase(gtk::PropagationPhase::Capture)
                .build()
        });
        let field = Rc::clone(self);
        let handler = controller.connect_key_pressed(move |_, key, _, _| {
            if matches!(key, Key::Return | Key::KP_Enter | Key::ISO_Enter) {
                field.commit();
            }
            Propagation::Proceed
        });
        subscription(&controller, handler)
    }
}

/// The controller of this kind that all of a widget's attributes use.
///
/// It stays with the widget. A commit may end its layout, and GTK does not expect a controller to
/// be removed while it moves the focus.
fn shared<C: IsA<gtk::EventController>>(
    table: &'static std::thread::LocalKey<SideTable<WeakRef<C>>>,
    widget: &gtk::Widget,
    new: impl FnOnce() -> C,
) -> C {
    with_value(table, widget, |known| known.upgrade()).unwrap_or_else(|| {
        let controller = new();
        widget.add_controller(controller.clone());
        with_value(table, widget, |known| known.set(Some(&controller)));
        controller
    })
}

/// Whether the focus of its window is in `widget`, even if that window is not the active one.
fn holds_focus(widget: &gtk::Widget) -> bool {
    let focus = widget.root().and_then(|root| root.focus());
    focus.is_some_and(|focus| focus == *widget || focus.is_ancestor(widget))
}

/// Whether its context menu or emoji chooser is open, which may take the keyboard from the window.
fn shows_popover(widget: &gtk::Widget) -> bool {
    std::iter::successors(widget.first_child(), gtk::Widget::next_sibling).any(|child| {
        let is_menu = child.downcast_ref().is_some_and(gtk::Popover::is_autohide);
        (is_menu && child.is_visible()) || shows_popover(&child)
    })
}
