//! Radio buttons: a group of check buttons that choose one value.

use binding::toolkit::Changed;
use binding::{Converter, Subscription, binding_adapter, inverse_binding_adapter};
use gtk::prelude::*;

use crate::signals::subscription;

/// The converter for a radio button that stands for `value`.
///
/// ```
/// use binding::prelude::*;
/// use binding_gtk::{choice, prelude::*};
///
/// bind! {
///     struct CopiesBinding(copies: u8);
///
///     <gtk::Box>
///         <gtk::CheckButton id=one label="One" chosen<=>{copies with choice(1)} />
///         <gtk::CheckButton label="Two" group={one} chosen<=>{copies with choice(2)} />
///     </gtk::Box>
/// }
/// ```
pub fn choice<T: PartialEq + Clone + 'static>(value: T) -> Converter<T, bool> {
    let wanted = value.clone();
    Converter::new(
        move |current| *current == wanted,
        move |&is_chosen| if is_chosen { Ok(value.clone()) } else { Err("not chosen".into()) },
    )
}

/// The same as `active`.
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
