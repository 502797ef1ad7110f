//! A popover, which points at its parent.

use binding::Subscription;
use gtk::Widget;
use gtk::prelude::*;

use super::Attachment;

impl Attachment for gtk::Popover {
    fn attach(&self, host: &Widget) -> Subscription {
        // A menu button opens its own.
        let is_opened_by_host = host.property_type("popover") == Some(Self::static_type());
        if is_opened_by_host {
            host.set_property("popover", self);
        } else {
            self.unparent();
            self.set_parent(host);
        }
        let (host, popover) = (host.downgrade(), self.clone());
        Subscription::new(move || match host.upgrade() {
            Some(host) if is_opened_by_host => {
                if host.property::<Option<Self>>("popover") == Some(popover) {
                    host.set_property("popover", Self::NONE);
                }
            }
            // Another widget has taken it.
            Some(host) if popover.parent().as_ref() != Some(&host) => {}
            _ => {
                // GTK keeps one that is open for good.
                popover.popdown();
                popover.unparent();
            }
        })
    }
}
