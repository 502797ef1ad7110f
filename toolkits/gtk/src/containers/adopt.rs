//! What a tag becomes among a widget's children: itself, or the carrier of an attachment.

use binding::Subscription;
use binding::toolkit::{Adopt, ToolkitAttributes};
use gtk::prelude::*;
use gtk::{Widget, gio, glib};

use super::Children;
use crate::attachments::{Attachment, carrier};
use crate::dialogs::Owned;
use crate::{Action, LOG_DOMAIN, Menu};

/// Rust cannot have one implementation for widgets and another for controllers, so this sorts them.
impl<V: ObjectType> Adopt<V> for Children {
    fn adopt(view: &V) -> Widget {
        let object =
            view.dynamic_cast_ref::<glib::Object>().expect("each `ObjectType` is an object");
        Owned::new(object)
            .map(carrier)
            .or_else(|| carried::<gtk::Popover>(object))
            .or_else(|| object.downcast_ref().cloned())
            .or_else(|| carried::<gtk::EventController>(object))
            .or_else(|| carried::<gio::SimpleAction>(object))
            .unwrap_or_else(|| carrier(Refused(object.type_())))
    }
}

fn carried<A: Attachment + IsA<glib::Object>>(object: &glib::Object) -> Option<Widget> {
    object.dynamic_cast_ref::<A>().cloned().map(carrier)
}

struct Refused(glib::Type);

impl Attachment for Refused {
    fn attach(&self, host: &Widget) -> Subscription {
        glib::g_warning!(
            LOG_DOMAIN,
            "a {} cannot be a child of a {}; make it with `let`, and pass it to an attribute",
            self.0,
            host.type_()
        );
        Subscription::empty()
    }
}

impl Adopt<Action> for Children {
    fn adopt(action: &Action) -> Widget {
        carrier(action.clone())
    }
}

impl Adopt<Menu> for Children {
    fn adopt(menu: &Menu) -> Widget {
        carrier(menu.clone())
    }
}

/// Lets a container hold the root of a binding whose layout is erased.
#[doc(hidden)]
pub trait ErasedChild {
    fn erased_child(&self) -> Widget;
}

impl<V: ObjectType> ErasedChild for ToolkitAttributes<'_, V> {
    fn erased_child(&self) -> Widget {
        Children::adopt(&**self)
    }
}
