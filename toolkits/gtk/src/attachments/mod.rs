//! Children that belong to a widget but take no room in it, such as controllers, actions and dialogs.

mod carrier;
mod popover;

use std::cell::RefCell;

use binding::Subscription;
use gtk::Widget;
use gtk::prelude::*;

pub(crate) use self::carrier::{attachment_in, carrier};
use crate::signals::weak_subscription;

/// A child that takes no room.
pub(crate) trait Attachment {
    /// Joins `host` until the result is dropped. That must not hold `host`, which holds it.
    fn attach(&self, host: &Widget) -> Subscription;
}

impl Attachment for gtk::EventController {
    fn attach(&self, host: &Widget) -> Subscription {
        self.widget().iter().for_each(|earlier| earlier.remove_controller(self));
        host.add_controller(self.clone());
        let (host, controller) = (host.downgrade(), self.clone());
        Subscription::new(move || {
            let host = host.upgrade().filter(|host| controller.widget().as_ref() == Some(host));
            host.iter().for_each(|host| host.remove_controller(&controller));
        })
    }
}

/// Calls `join` now, and whenever `host` enters or leaves a window. Each result replaces the last.
pub(crate) fn follow_window(
    host: &Widget,
    join: impl Fn(&Widget, Option<gtk::Window>) -> Subscription + 'static,
) -> Subscription {
    let current = RefCell::new(None);
    let update = move |host: &Widget| {
        drop(current.take());
        current.replace(Some(join(host, host.root().and_downcast())));
    };
    update(host);
    weak_subscription(host, host.connect_root_notify(update))
}
