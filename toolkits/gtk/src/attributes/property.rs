//! Any GObject property as an attribute: `property.name={value}` and `property.name<=>{place}`.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use binding::Subscription;
use binding::toolkit::{Changed, Shown, ToolkitAttributes, TwoWay};
use gtk::glib::subclass::SignalId;
use gtk::glib::{self, ParamSpec};
use gtk::prelude::*;

use super::cursor::set_editable_text;
use super::inputs::watch_editable;
use super::spin::{spin_button_of, watch_spin};
use crate::properties::{self, FromProperty, IntoProperty};
use crate::signals::{all_of, subscription};

/// The keyed attribute `property`.
pub trait AnyProperty {
    /// Sets the property `name`. A number becomes the nearest one that the property takes.
    #[track_caller]
    fn set_property<Kind>(&self, name: &str, value: impl IntoProperty<Kind>);

    /// The way back from the property `name`, for a place of type `T`.
    #[track_caller]
    fn two_way_property<T, Kind>(&self, name: &str) -> TwoWay<T>
    where
        T: FromProperty<Kind> + 'static;
}

impl<V: ObjectType> AnyProperty for ToolkitAttributes<'_, V> {
    fn set_property<Kind>(&self, name: &str, value: impl IntoProperty<Kind>) {
        let object = as_object::<V>(self);
        let property = properties::find(object, name);
        let value = value.into_property(&property);
        match (editable_with(object, &property, "text"), value.get::<&str>()) {
            (Some(editable), Ok(text)) => set_editable_text(editable, text),
            _ => object.set_property_from_value(name, &value),
        }
    }

    fn two_way_property<T, Kind>(&self, name: &str) -> TwoWay<T>
    where
        T: FromProperty<Kind> + 'static,
    {
        let object = as_object::<V>(self).clone();
        let property = properties::find_readable::<T>(&object, name, T::fits);
        assert!(
            properties::is_writable(&property),
            "{} cannot be written, so `<=>` cannot bind it; read it with `binding_gtk::property`",
            properties::describe(&object, &property)
        );
        let read: Read<T> = properties::shown;
        let watched = (object.clone(), property.clone());
        TwoWay::converting(
            move || read(&object, &property),
            move |changed| watch(&watched.0, &watched.1, read, changed),
        )
    }
}

type Read<T> = fn(&glib::Object, &ParamSpec) -> Shown<T>;

fn as_object<V: ObjectType>(view: &V) -> &glib::Object {
    view.dynamic_cast_ref().expect("a view with properties is a GObject")
}

/// The object as an editable, if it is one and `property` has this name.
fn editable_with<'a>(
    object: &'a glib::Object,
    property: &ParamSpec,
    name: &str,
) -> Option<&'a gtk::Editable> {
    object.dynamic_cast_ref().filter(|_| property.name() == name)
}

/// Texts, spin buttons and panes have watches of their own, which can tell what the user has done.
fn watch<T: PartialEq + 'static>(
    object: &glib::Object,
    property: &ParamSpec,
    read: Read<T>,
    changed: Changed,
) -> Subscription {
    if let Some(paned) = object.downcast_ref().filter(|_| property.name() == "position") {
        return watch_paned(paned, changed);
    }
    let spin = editable_with(object, property, "value").filter(|it| spin_button_of(it).is_some());
    match (editable_with(object, property, "text"), spin) {
        (Some(editable), _) => watch_editable(editable, changed),
        (_, Some(spin)) => watch_spin(spin, changed),
        _ => watch_any(object, property, read, changed),
    }
}

/// A paned moves its position into the room that it has only when it is laid out, which is after the
/// frame that set it. That is no edit.
fn watch_paned(paned: &gtk::Paned, changed: Changed) -> Subscription {
    let last = Cell::new(paned.position());
    let handler = paned.connect_notify_local(None, move |paned, _| {
        let (old, new) = (last.replace(paned.position()), paned.position());
        let old_within_room = old.min(paned.max_position()).max(paned.min_position());
        if new != old && new != old_within_room {
            changed.notify();
        }
    });
    subscription(paned, handler)
}

/// The signals by which a widget may tell a layout's listeners of an edit before it notifies for the property.
const SIGNALS: [&str; 5] = ["notify", "changed", "toggled", "value-changed", "state-set"];

/// Reports each new value, at the first signal that shows it.
///
/// An object may also notify when nothing has changed. That is no edit: it would overwrite a model's
/// value with the one that the property made of it.
fn watch_any<T: PartialEq + 'static>(
    object: &glib::Object,
    property: &ParamSpec,
    read: Read<T>,
    changed: Changed,
) -> Subscription {
    let last = Rc::new(RefCell::new(read(object, property)));
    let connect = |name: &str| {
        let signal = SignalId::lookup(name, object.type_())?;
        // Only a switch is known to take `false` for "go on".
        let is_question = signal.query().return_type().type_() != glib::Type::UNIT;
        if is_question && !object.is::<gtk::Switch>() {
            return None;
        }
        let (last, changed) = (Rc::clone(&last), changed.clone());
        let (weak, property) = (object.downgrade(), property.clone());
        let handler = object.connect_local_id(signal, None, false, move |_| {
            if let Some(object) = weak.upgrade() {
                let old = last.replace(read(&object, &property));
                if old != *last.borrow() {
                    changed.notify();
                }
            }
            is_question.then(|| false.into())
        });
        Some(subscription(object, handler))
    };
    all_of(SIGNALS.map(connect))
}
