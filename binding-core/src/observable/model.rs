use std::rc::Rc;

use once_cell::unsync::OnceCell;

use super::{ObservableField, Property};
use crate::authorship::Author;
use crate::frame::address::Address;
use crate::graph::trace::Label;
use crate::graph::{Hook, Job, Source};
use crate::listeners::Listeners;
use crate::property_id::PropertyId;
use crate::subscription::Subscription;
use crate::tracking::untracked;

/// The handle of a model.
pub trait Model {
    /// What the model keeps beside its properties.
    fn __state(&self) -> &ModelState;

    /// Its properties.
    fn __properties(&self) -> impl Properties;
}

/// The properties of one model, in field order.
pub trait Properties {
    /// Their ids.
    fn ids(&self) -> &'static [PropertyId];

    /// What their readers hang from.
    fn sources(&self) -> &[&Source];
}

impl<const N: usize> Properties for (&'static [PropertyId], [&Source; N]) {
    fn ids(&self) -> &'static [PropertyId] {
        self.0
    }

    fn sources(&self) -> &[&Source] {
        &self.1
    }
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

impl<T> Notifies for ObservableField<T> {
    fn source(&self) -> &Source {
        Property::source(self)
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
    /// The effects that watch the model, which last no longer than it does.
    watchers: Listeners<dyn Job>,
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

impl ModelState {
    /// Subscribes the current slot to notifications that name no field.
    #[inline]
    pub fn track(&self) {
        self.unobserved.track();
    }

    /// The source of the notifications that name no field.
    pub(crate) fn unobserved(&self) -> &Source {
        &self.unobserved
    }

    /// Names the properties of a new model for tracing.
    #[inline]
    pub fn labelled<M: Model>(model: M, name: &'static str) -> M {
        if cfg!(feature = "tracing") {
            model.__state().unobserved.label.set(Label::Property(name, PropertyId::ALL));
            let properties = model.__properties();
            for (id, source) in properties.ids().iter().zip(properties.sources()) {
                source.label.set(Label::Property(name, *id));
            }
        }
        model
    }

    /// Adds a property listener.
    pub fn listen(model: &impl Model, listener: impl Fn(PropertyId) + 'static) -> Subscription {
        model.__state().audience(&model.__properties()).listeners.add(Rc::new(listener))
    }

    fn audience(&self, properties: &dyn Properties) -> &Audience {
        self.extras.get_or_init(Box::default).audience.get_or_init(|| {
            let (listeners, ids) = (Rc::new(Listeners::new()), properties.ids());
            let hook = Hook::new({
                let listeners = Rc::clone(&listeners);
                move |field| announce(&listeners, ids[field as usize])
            });
            (0..).zip(properties.sources()).for_each(|(field, source)| hook.attach(source, field));
            Audience { listeners, _hook: hook }
        })
    }

    /// Acts as if the property `id` had been written.
    pub fn notify(model: &impl Model, id: PropertyId) {
        model.__state().notify_among(&model.__properties(), id);
    }

    fn notify_among(&self, properties: &dyn Properties, id: PropertyId) {
        let sources = properties.sources();
        match properties.ids().iter().position(|known| *known == id) {
            Some(field) => sources[field].mark_readers(),
            None => self.unobserved.mark_readers(),
        }
        if id == PropertyId::ALL {
            sources.iter().for_each(|source| source.mark_readers());
        }
        if let Some(audience) = self.extras.get().and_then(|extras| extras.audience.get()) {
            untracked(|| announce(&audience.listeners, id));
        }
    }

    /// Keeps `watcher` until the model or the result is dropped.
    pub(crate) fn keep(&self, watcher: Rc<dyn Job>) -> Subscription {
        self.extras.get_or_init(Box::default).watchers.add(watcher)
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

/// What a listener writes is the program's doing, even if the user's edit has called it.
fn announce(listeners: &Listeners<dyn Fn(PropertyId)>, id: PropertyId) {
    Author::Program.writes(|| listeners.for_each(|listener| listener(id)));
}
