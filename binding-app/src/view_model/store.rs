use std::any::{Any, TypeId};
use std::cell::{Cell, RefCell};
use std::fmt;
use std::rc::Rc;

use binding::{Lifecycle, Subscription, untracked};

use super::ViewModelScope;
use crate::owned::keep_until_destroyed;

/// Keeps view models, so that a layout that is built again finds the model that it had before.
///
/// A view model is any cheap-to-clone handle. Clones are the same store, and are equal by identity.
/// Dropping the last clears it.
#[derive(Clone, Default)]
pub struct ViewModelStore(Rc<Shared>);

#[derive(Default)]
struct Shared {
    /// Oldest first.
    entries: RefCell<Vec<Entry>>,
    has_ended: Cell<bool>,
}

struct Entry {
    key: Key,
    model: Box<dyn Any>,
    scope: ViewModelScope,
}

#[derive(PartialEq)]
enum Key {
    Type(TypeId),
    Name(String),
}

impl ViewModelStore {
    /// Makes an empty store.
    pub fn new() -> Self {
        Self::default()
    }

    /// Makes a store that is cleared when `owner` is destroyed.
    ///
    /// A model that is asked for after that is not kept, and its scope is cleared from the start.
    pub fn until_destroyed(owner: &Lifecycle) -> Self {
        let store = Self::new();
        let shared = Rc::clone(&store.0);
        let ending = Subscription::new(move || {
            shared.has_ended.set(true);
            shared.clear();
        });
        keep_until_destroyed(owner, ending);
        store
    }

    /// The model of type `M`, if [`get_or_create`](Self::get_or_create) has made one.
    pub fn get<M: Clone + 'static>(&self) -> Option<M> {
        self.find(&Key::Type(TypeId::of::<M>()))
    }

    /// The model of type `M`, which `create` makes the first time.
    ///
    /// In a layout's expression, what `create` reads does not subscribe that expression.
    pub fn get_or_create<M: Clone + 'static>(
        &self,
        create: impl FnOnce(&ViewModelScope) -> M,
    ) -> M {
        self.provide(Key::Type(TypeId::of::<M>()), create)
    }

    /// The same under a name, for several models of one type. A model of another type that has this
    /// name is cleared.
    pub fn get_or_create_named<M: Clone + 'static>(
        &self,
        name: &str,
        create: impl FnOnce(&ViewModelScope) -> M,
    ) -> M {
        self.provide(Key::Name(name.to_owned()), create)
    }

    /// Clears the scope of each model and lets go of it, newest first.
    pub fn clear(&self) {
        self.0.clear();
    }

    fn find<M: Clone + 'static>(&self, key: &Key) -> Option<M> {
        let entries = self.0.entries.borrow();
        entries.iter().find(|entry| entry.key == *key)?.model.downcast_ref().cloned()
    }

    fn provide<M: Clone + 'static>(
        &self,
        key: Key,
        create: impl FnOnce(&ViewModelScope) -> M,
    ) -> M {
        self.find(&key).unwrap_or_else(|| untracked(|| self.insert(key, create)))
    }

    fn insert<M: Clone + 'static>(&self, key: Key, create: impl FnOnce(&ViewModelScope) -> M) -> M {
        let scope = ViewModelScope::new();
        if self.0.has_ended.get() {
            scope.lifecycle().destroy();
        }
        // Nothing is borrowed while `create` or a model's `Drop` runs, so both may use the store.
        let model = create(&scope);
        let entry = Entry { key, model: Box::new(model.clone()), scope };
        if !self.0.has_ended.get() {
            let mut entries = self.0.entries.borrow_mut();
            let replaced = entries.extract_if(.., |old| old.key == entry.key).next();
            entries.push(entry);
            drop(entries);
            drop(replaced);
        }
        model
    }
}

impl Shared {
    fn clear(&self) {
        self.entries.take().into_iter().rev().for_each(drop);
    }
}

impl Drop for Shared {
    fn drop(&mut self) {
        self.clear();
    }
}

impl Drop for Entry {
    fn drop(&mut self) {
        self.scope.lifecycle().destroy();
    }
}

impl PartialEq for ViewModelStore {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for ViewModelStore {}

impl fmt::Debug for ViewModelStore {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ViewModelStore").field("models", &self.0.entries.borrow().len()).finish()
    }
}
