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
        let found = properties::find(view, property);
        // A signal's detail has to be spelled as the property spells itself.
        subscription(
            view,
            view.connect_notify_local(Some(found.name()), move |_, _| changed.notify()),
        )
    }
}
