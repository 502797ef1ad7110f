//! A dialog's answers, by name. libadwaita names them itself, and GTK numbers them.

use std::cell::RefCell;

use gtk::ResponseType;
use gtk::glib::SignalHandlerId;
use gtk::glib::translate::IntoGlib;
use gtk::prelude::*;

/// The answer of a dialog that is dismissed.
pub(super) const CLOSE: &str = "close";

const STOCK: [(&str, ResponseType); 9] = [
    ("accept", ResponseType::Accept),
    ("apply", ResponseType::Apply),
    ("cancel", ResponseType::Cancel),
    (CLOSE, ResponseType::Close),
    ("help", ResponseType::Help),
    ("no", ResponseType::No),
    ("ok", ResponseType::Ok),
    ("reject", ResponseType::Reject),
    ("yes", ResponseType::Yes),
];

/// The number of the first name that is not in [`STOCK`]. An app's own numbers stay below it.
const FIRST_OTHER: u16 = 0x8000;

thread_local! {
    static OTHER_NAMES: RefCell<Vec<String>> = RefCell::default();
}

/// GTK's number for the answer of this name.
pub(crate) fn response_of(name: &str) -> ResponseType {
    if let Some((_, response)) = STOCK.iter().find(|(stock, _)| *stock == name) {
        return *response;
    }
    OTHER_NAMES.with_borrow_mut(|names| {
        let index = names.iter().position(|known| known == name).unwrap_or_else(|| {
            names.push(name.to_owned());
            names.len() - 1
        });
        ResponseType::Other(FIRST_OTHER + index as u16)
    })
}

fn name_of(number: i32) -> String {
    let stock = STOCK.iter().find(|(_, response)| response.into_glib() == number);
    let other = usize::try_from(number - i32::from(FIRST_OTHER)).ok();
    let other = other.and_then(|index| OTHER_NAMES.with_borrow(|names| names.get(index).cloned()));
    match (stock, other) {
        (Some((name, _)), _) => (*name).to_owned(),
        (_, Some(name)) => name,
        _ if number < 0 => CLOSE.to_owned(),
        _ => number.to_string(),
    }
}

/// Calls `listener` with the name of each answer of a dialog that has the signal `response`.
pub(crate) fn on_answer(
    dialog: &impl ObjectType,
    listener: impl Fn(&str) + 'static,
) -> SignalHandlerId {
    dialog.connect_local("response", false, move |arguments| {
        match arguments[1].get() {
            Ok(number) => listener(&name_of(number)),
            Err(_) => listener(arguments[1].get().unwrap_or(CLOSE)),
        }
        None
    })
}
