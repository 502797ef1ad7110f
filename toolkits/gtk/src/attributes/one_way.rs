//! Setters that GTK lacks, or has twice.

use std::fmt::Display;

use binding::binding_adapter;
use gtk::glib::SignalHandlerId;
use gtk::prelude::*;

use super::inputs::text_view_text;
use super::text::until_nul;

/// The whole text of the view's buffer.
#[binding_adapter(toolkit, attribute = text)]
pub fn set_text_view_text(view: &impl IsA<gtk::TextView>, text: &str) {
    let text = until_nul(text);
    // A buffer moves its cursor even if the text is the same.
    if text_view_text(view) != text {
        view.buffer().set_text(text);
    }
}

/// The choices, as text. The selection keeps its position if there still is one.
#[binding_adapter(toolkit)]
pub fn entries(drop_down: &gtk::DropDown, entries: impl IntoIterator<Item: Display>) {
    let entries: gtk::StringList =
        entries.into_iter().map(|entry| until_nul(&entry.to_string()).to_owned()).collect();
    let selected = drop_down.selected();
    let _together = drop_down.freeze_notify();
    drop_down.set_model(Some(&entries));
    if selected < entries.n_items() {
        drop_down.set_selected(selected);
    }
}

/// `connect_clicked` with no parameter, so that a method reference fits.
#[binding_adapter(toolkit)]
pub fn on_click(button: &impl IsA<gtk::Button>, listener: impl Fn() + 'static) -> SignalHandlerId {
    button.connect_clicked(move |_| listener())
}

/// Where the text sits, from 0 at the start to 1 at the end.
// Two of GTK's traits have this setter, so a plain call is ambiguous.
#[binding_adapter(toolkit, attribute = alignment)]
pub fn entry_alignment(entry: &impl IsA<gtk::Entry>, alignment: f32) {
    EntryExt::set_alignment(entry, alignment);
}

/// The widget that has the focus.
// Ambiguous in the same way.
#[binding_adapter(toolkit, attribute = focus)]
pub fn window_focus(window: &impl IsA<gtk::Window>, focus: Option<&impl IsA<gtk::Widget>>) {
    GtkWindowExt::set_focus(window, focus);
}
