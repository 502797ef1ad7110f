//! The two-way attributes of GTK's inputs.

use std::cell::RefCell;

use binding::toolkit::Changed;
use binding::{Subscription, inverse_binding_adapter};
use gtk::prelude::*;

use super::commits::{commit_if_unattended, watch_editable_commits, watch_text_view_commits};
use super::cursor::{buffer_text, innermost, note_edit};
use super::edits::first_of;
use super::spin::watch_spin;
use crate::on_notify;
use crate::signals::{all_of, subscription};

/// The text, after each change.
#[inverse_binding_adapter(toolkit, attribute = text, watch = watch_editable)]
pub fn editable_text(editable: &impl IsA<gtk::Editable>) -> String {
    editable.text().into()
}

pub(super) fn watch_editable<E: IsA<gtk::Editable>>(
    editable: &E,
    changed: Changed,
) -> Subscription {
    let inner = innermost(editable);
    let note =
        |inner: &gtk::Editable| note_edit(inner.upcast_ref(), &inner.text(), inner.position());
    let deleting = inner.connect_delete_text(move |inner, _, _| note(inner));
    let inserting = inner.connect_insert_text(move |inner, _, _| note(inner));
    let commits = watch_editable_commits(editable.as_ref(), &changed);
    let edits = first_of(&["changed", "notify::text"], editable_text)(editable, changed.clone());
    let unattended =
        editable.connect_changed(move |it| commit_if_unattended(it.as_ref(), &changed));
    let handlers = [subscription(&inner, deleting), subscription(&inner, inserting)];
    all_of((edits, commits, subscription(editable, unattended), handlers))
}

/// The whole text of the view's buffer.
#[inverse_binding_adapter(toolkit, attribute = text, watch = watch_buffer)]
pub fn text_view_text(view: &impl IsA<gtk::TextView>) -> String {
    buffer_text(&view.buffer()).into()
}

/// Follows the view to whichever buffer it has.
fn watch_buffer(view: &impl IsA<gtk::TextView>, changed: Changed) -> Subscription {
    fn watch(view: &gtk::TextView, changed: Changed) -> Subscription {
        let buffer = view.buffer();
        let note = |buffer: &gtk::TextBuffer| {
            note_edit(buffer.upcast_ref(), &buffer_text(buffer), buffer.cursor_position());
        };
        let deleting = buffer.connect_delete_range(move |buffer, _, _| note(buffer));
        let inserting = buffer.connect_insert_text(move |buffer, _, _| note(buffer));
        let view = view.downgrade();
        let edits = buffer.connect_changed(move |_| {
            changed.notify();
            view.upgrade().iter().for_each(|view| commit_if_unattended(view, &changed));
        });
        all_of([deleting, inserting, edits].map(|handler| subscription(&buffer, handler)))
    }

    let view = view.as_ref();
    let commits = watch_text_view_commits(view, &changed);
    let current = RefCell::new(watch(view, changed.clone()));
    let handler = view.connect_buffer_notify(move |view| {
        drop(current.replace(watch(view, changed.clone())));
        changed.notify();
        commit_if_unattended(view, &changed);
    });
    all_of([subscription(view, handler), commits])
}

/// Whether it is checked.
#[inverse_binding_adapter(toolkit, attribute = active, watch = first_of(&["toggled", "notify::active"], check_button_active))]
pub fn check_button_active(button: &impl IsA<gtk::CheckButton>) -> bool {
    button.is_active()
}

/// Whether it is pressed in.
#[inverse_binding_adapter(toolkit, attribute = active, watch = first_of(&["toggled", "notify::active"], toggle_button_active))]
pub fn toggle_button_active(button: &impl IsA<gtk::ToggleButton>) -> bool {
    button.is_active()
}

/// Whether it is on.
#[inverse_binding_adapter(toolkit, attribute = active, watch = first_of(&["state-set", "notify::active"], switch_active))]
pub fn switch_active(switch: &gtk::Switch) -> bool {
    switch.is_active()
}

/// The number, which typed text becomes on Enter or when the focus leaves.
#[inverse_binding_adapter(toolkit, attribute = value, watch = watch_spin)]
pub fn spin_button_value(button: &gtk::SpinButton) -> f64 {
    button.value()
}

/// The slider's position.
#[inverse_binding_adapter(toolkit, attribute = value, watch = |range, changed| range.connect_value_changed(move |_| changed.notify()))]
pub fn range_value(range: &impl IsA<gtk::Range>) -> f64 {
    range.value()
}

/// The position of the chosen entry.
#[inverse_binding_adapter(toolkit, attribute = selected, watch = first_of(&["notify::selected", "notify::selected-item"], drop_down_selected))]
pub fn drop_down_selected(drop_down: &gtk::DropDown) -> u32 {
    drop_down.selected()
}

/// Whether it is open.
#[inverse_binding_adapter(toolkit, attribute = expanded, watch = on_notify("expanded"))]
pub fn expander_expanded(expander: &gtk::Expander) -> bool {
    expander.is_expanded()
}
