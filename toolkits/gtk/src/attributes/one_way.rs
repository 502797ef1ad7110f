//! Setters that GTK lacks, or has twice.

use binding::binding_adapter;
use gtk::glib::SignalHandlerId;
use gtk::prelude::*;

use crate::signals::connect_property;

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

/// Hears each change of a property, as in `on_notify.is-active={|| ..}`.
#[binding_adapter(toolkit, attribute = on_notify)]
pub fn on_property_change(
    object: &impl IsA<gtk::glib::Object>,
    property: &str,
    listener: impl Fn() + 'static,
) -> SignalHandlerId {
    connect_property(object, property, listener)
}
