//! A popover, which points at its parent.

use binding::Subscription;
use gtk::Widget;
use gtk::prelude::*;

use super::Attachment;
use crate::signals::{all_of, subscription};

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
        let focus = (!is_opened_by_host).then(|| keep_focus_moving(self));
        let (host, popover) = (host.downgrade(), self.clone());
        let parented = Subscription::new(move || match host.upgrade() {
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
        });
        all_of((focus, parented))
    }
}

/// GTK moves the focus down from the window, and a parent such as a label or a scrolled window does not pass
/// that on to its popover. So Tab and the arrow keys start from the popover.
fn keep_focus_moving(popover: &gtk::Popover) -> Subscription {
    let handler = popover.connect_move_focus(|popover, direction| {
        if popover.is_autohide() {
            popover.stop_signal_emission_by_name("move-focus");
            popover.child_focus(direction);
        }
    });
    subscription(popover, handler)
}
