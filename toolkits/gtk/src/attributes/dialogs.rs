//! The attributes of windows and dialogs.

use binding::{binding_adapter, inverse_binding_adapter};
use gtk::glib::SignalHandlerId;
use gtk::prelude::*;

use crate::dialogs::{is_wanted, on_answer, response_of, set_wanted};
use crate::nul::replace_nul;
use crate::on_notify;

/// Whether it shows. One that is among a widget's children waits for that widget's window.
#[binding_adapter(toolkit, attribute = visible)]
pub fn show_window(window: &impl IsA<gtk::Window>, is_visible: bool) {
    if !set_wanted(window, is_visible) {
        window.as_ref().set_visible(is_visible);
    }
}

/// Whether it shows, which ends when the user closes it.
#[inverse_binding_adapter(toolkit, attribute = visible, watch = on_notify("visible"))]
pub fn window_visible(window: &impl IsA<gtk::Window>) -> bool {
    is_wanted(window).unwrap_or_else(|| window.as_ref().is_visible())
}

/// A button for the answer `name`, as in `response.ok="OK"`.
#[binding_adapter(toolkit, attribute = response)]
pub fn dialog_button(dialog: &impl IsA<gtk::Dialog>, name: &str, label: &str) {
    match dialog.widget_for_response(response_of(name)).and_downcast::<gtk::Button>() {
        Some(button) => button.set_label(&replace_nul(label)),
        None => _ = dialog.add_button(&replace_nul(label), response_of(name)),
    }
}

/// Whether the button for the answer `name` can be pressed.
#[binding_adapter(toolkit, attribute = response_enabled)]
pub fn dialog_button_enabled(dialog: &impl IsA<gtk::Dialog>, name: &str, is_enabled: bool) {
    dialog.set_response_sensitive(response_of(name), is_enabled);
}

/// Hears the name of each answer. It is `close` if the dialog is dismissed.
#[binding_adapter(toolkit, attribute = on_response)]
pub fn on_dialog_response(
    dialog: &impl IsA<gtk::Dialog>,
    listener: impl Fn(&str) + 'static,
) -> SignalHandlerId {
    on_answer(dialog, listener)
}

/// Hears the answer: `accept`, `cancel` or `close`.
#[binding_adapter(toolkit, attribute = on_response)]
pub fn on_native_response(
    dialog: &impl IsA<gtk::NativeDialog>,
    listener: impl Fn(&str) + 'static,
) -> SignalHandlerId {
    on_answer(dialog, listener)
}
