//! Radio buttons: a group of check buttons that choose one value.

use binding::toolkit::Changed;
use binding::{Subscription, binding_adapter, inverse_binding_adapter};
use gtk::prelude::*;

use crate::signals::subscription;

/// Whether the button is the chosen one of its group.
#[binding_adapter(toolkit)]
pub fn set_chosen(button: &impl IsA<gtk::CheckButton>, is_chosen: bool) {
    button.set_active(is_chosen);
}

/// Like `active`, but it is no edit when the button gives way to another.
#[inverse_binding_adapter(toolkit, watch = watch)]
pub fn get_chosen(button: &impl IsA<gtk::CheckButton>) -> bool {
    button.is_active()
}

fn watch(button: &impl IsA<gtk::CheckButton>, changed: Changed) -> Subscription {
    let handler = button.connect_active_notify(move |button| {
        if button.is_active() {
            changed.notify();
        }
    });
    subscription(button, handler)
}
