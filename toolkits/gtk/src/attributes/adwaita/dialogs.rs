//! The answers of libadwaita's dialogs.

use adw::prelude::*;
use binding::binding_adapter;
use gtk::glib::SignalHandlerId;

use crate::dialogs::on_answer;
use crate::nul::replace_nul;

/// The two dialogs have the same methods, and share no trait.
macro_rules! answers {
    ($dialog:ty, $button:ident, $listener:ident) => {
        /// A button for the answer `name`, as in `response.ok="OK"`.
        #[binding_adapter(toolkit, attribute = response)]
        pub fn $button(dialog: &impl IsA<$dialog>, name: &str, label: &str) {
            if dialog.has_response(name) {
                dialog.set_response_label(name, &replace_nul(label));
            } else {
                dialog.add_response(name, &replace_nul(label));
            }
        }

        /// Hears the name of each answer. It is the `close_response` if the dialog is dismissed.
        #[binding_adapter(toolkit, attribute = on_response)]
        pub fn $listener(
            dialog: &impl IsA<$dialog>,
            listener: impl Fn(&str) + 'static,
        ) -> SignalHandlerId {
            on_answer(dialog, listener)
        }
    };
}

answers!(adw::MessageDialog, message_button, on_message_response);
#[cfg(feature = "adwaita_1_5")]
answers!(adw::AlertDialog, alert_button, on_alert_response);
