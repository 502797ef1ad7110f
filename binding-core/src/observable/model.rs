use std::rc::Rc;

use once_cell::unsync::OnceCell;

use super::Property;
use crate::frame::address::Address;
use crate::graph::trace::Label;
use crate::graph::{Hook, Source};
use crate::listeners::Listeners;
use crate::property_id::PropertyId;
use crate::subscription::Subscription;
use crate::tracking::untracked;

/// The handle of a model.
pub trait Model {
    /// What the model keeps beside its properties.
    fn __state(&self) -> &ModelState;
}

/// Gives a field with no `PartialEq` an error that says what to do.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no `PartialEq`, so a write cannot be compared with the old value",
    label = "this type cannot be compared",
    note = "derive `PartialEq` for it, or mark the field `#[bindable(always)]` or `#[bindable(skip)]`",
    note = "to nest another `Bindable` struct, hold its handle, such as `UserModel`"
)]
pub trait Comparable: Sized {
    /// Makes the field's property.
    fn into_property(self) -> Property<Self>;
}

#[diagnostic::do_not_recommend]
impl<T: PartialEq> Comparable for T {
    #[inline]
    fn into_property(self) -> Property<T> {
        Property::new(self)
    }
}

/// A field of a model that has an id.
pub trait Notifies {
    /// What its readers hang from.
    fn source(&self) -> &Source;
}

impl<T> Notifies for Property<T> {
    fn source(&self) -> &Source {
        self.source()
    }
}

/// The part of a model that does not depend on its fields.
pub struct ModelState {
    /// Stands for whatever the model's methods read that is not a property.
    unobserved: Source,
    extras: OnceCell<Box<Extras>>,
}

/// What most models do without.
#[derive(Default)]
struct Extras {
    audience: OnceCell<Audience>,
    address: Address,
}

struct Audience {
    listeners: Rc<Listeners<dyn Fn(PropertyId)>>,
    _hook: Hook,
}

impl Default for ModelState {
    #[inline]
    fn default() -> Self {
        Self { unobserved: Source::new(), extras: OnceCell::new() }
    }
}

/// In these methods, `ids` and `sources` are the model's properties in field order.
impl ModelState {
    /// Subscribes the current slot to notifications that name no field.
    #[inline]
    pub fn track(&self) {
        self.unobserved.track();
    }

    /// Names the properties for tracing.
    #[inline]
    pub fn label(&self, ids: &[PropertyId], sources: &[&Source], model: &'static str) {
        self.unobserved.label.set(Label::Property(model, PropertyId::ALL));
        ids.iter()
            .zip(sources)
            .for_each(|(id, source)| source.label.set(Label::Property(model, *id)));
    }

    /// Adds a property listener.
    pub fn listen(
        &self,
        ids: &'static [PropertyId],
        sources: &[&Source],
        listener: Rc<dyn Fn(PropertyId)>,
    ) -> Subscription {
        let audience = self.extras.get_or_init(Box::default).audience.get_or_init(|| {
            let listeners = Rc::new(Listeners::<dyn Fn(PropertyId)>::new());
            let hook = Hook::new({
                let listeners = Rc::clone(&listeners);
                move |field| listeners.for_each(|listener| listener(ids[field as usize]))
            });
            (0..).zip(sources).for_each(|(field, source)| hook.attach(source, field));
            Audience { listeners, _hook: hook }
        });
        audience.listeners.add(listener)
    }

    /// Acts as if the property `id` had been written.
    pub fn notify(&self, ids: &[PropertyId], sources: &[&Source], id: PropertyId) {
        match ids.iter().position(|known| *known == id) {
            Some(field) => sources[field].mark_readers(),
            None => self.unobserved.mark_readers(),
        }
        if id == PropertyId::ALL {
            sources.iter().for_each(|source| source.mark_readers());
        }
        if let Some(audience) = self.extras.get().and_then(|extras| extras.audience.get()) {
            untracked(|| audience.listeners.for_each(|listener| listener(id)));
        }
    }

    /// The source of a field.
    pub fn source(field: &impl Notifies) -> &Source {
        field.source()
    }

    /// Where posts to the model go.
    pub fn address(&self) -> &Address {
        &self.extras.get_or_init(Box::default).address
    }

    /// Writes one field of an `assign`, and gives the call that notifies for it.
    ///
    /// Those calls come after all the writes, so that no listener sees half a value.
    #[track_caller]
    pub fn stage<T>(property: &Property<T>, value: T) -> impl FnOnce() {
        let old = property.store(value);
        if old.is_some() {
            // Should a listener of an earlier field panic, this one's views still follow.
            property.source().mark_readers();
        }
        move || {
            if let Some(_old) = old {
                property.source().notify();
            }
        }
    }
}
