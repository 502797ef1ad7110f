//! Signal handlers that end with their layout.

use binding::Subscription;
use binding::toolkit::{Changed, Disconnect};
use gtk::glib::SignalHandlerId;
use gtk::prelude::*;

use crate::properties;

/// Makes the implementation below this crate's own.
pub struct Marker;

impl<V: ObjectType> Disconnect<Marker, V> for SignalHandlerId {
    fn disconnect(self, view: &V) {
        ObjectExt::disconnect(view, self);
    }
}

pub(crate) fn subscription(object: &impl ObjectType, handler: SignalHandlerId) -> Subscription {
    let object = object.clone();
    Subscription::new(move || ObjectExt::disconnect(&object, handler))
}

/// Like [`subscription`], for one that `object` itself comes to hold.
pub(crate) fn weak_subscription(
    object: &impl ObjectType,
    handler: SignalHandlerId,
) -> Subscription {
    let object = object.downgrade();
    Subscription::new(move || {
        if let Some(object) = object.upgrade() {
            ObjectExt::disconnect(&object, handler);
        }
    })
}

/// One subscription that holds several, and ends them in order.
pub(crate) fn all_of(subscriptions: impl Sized + 'static) -> Subscription {
    Subscription::new(move || drop(subscriptions))
}

/// The `watch` of an inverse adapter for the GObject property of this name.
///
/// ```
/// use binding::prelude::*;
/// use binding_gtk::prelude::*;
///
/// #[inverse_binding_adapter(watch = binding_gtk::on_notify("search-mode-enabled"))]
/// fn get_search_mode(bar: &gtk::SearchBar) -> bool {
///     bar.is_search_mode()
/// }
/// ```
///
/// # Panics
///
/// When a layout is built, if the view has no such property.
pub fn on_notify<V: ObjectType>(property: &str) -> impl Fn(&V, Changed) -> Subscription {
    move |view, changed| {
        subscription(view, connect_property(view, property, move || changed.notify()))
    }
}

/// Calls `listener` at each change of a property, and panics if there is none of that name.
pub(crate) fn connect_property(
    object: &impl ObjectType,
    property: &str,
    listener: impl Fn() + 'static,
) -> SignalHandlerId {
    let found = properties::find(object, property);
    // A signal's detail has to be spelled as the property spells itself.
    object.connect_notify_local(Some(found.name()), move |_, _| listener())
}
