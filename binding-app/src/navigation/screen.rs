use std::fmt;
use std::hash::{Hash, Hasher};
use std::rc::Rc;

use binding::Lifecycle;

use crate::{ViewModelScope, ViewModelStore};

/// One visit to a destination. Two visits to equal destinations are two screens.
///
/// Clones are the same screen, and are equal by identity.
pub struct Screen<D>(Rc<Shared<D>>);

struct Shared<D> {
    destination: D,
    lifecycle: Lifecycle,
    store: ViewModelStore,
}

impl<D> Screen<D> {
    pub(super) fn new(destination: D, lifecycle: Lifecycle) -> Self {
        let store = ViewModelStore::until_destroyed(&lifecycle);
        Self(Rc::new(Shared { destination, lifecycle, store }))
    }

    /// Where it is, with the arguments.
    pub fn destination(&self) -> D
    where
        D: Clone,
    {
        self.0.destination.clone()
    }

    /// On top it is in the state of the navigator's owner, and under another screen it is `Created`.
    /// It is destroyed when the screen leaves the stack.
    pub fn lifecycle(&self) -> &Lifecycle {
        &self.0.lifecycle
    }

    /// Its view models, which are cleared when it leaves the stack.
    pub fn store(&self) -> &ViewModelStore {
        &self.0.store
    }

    /// Short for [`store().get_or_create(create)`](ViewModelStore::get_or_create).
    pub fn view_model<M: Clone + 'static>(&self, create: impl FnOnce(&ViewModelScope) -> M) -> M {
        self.0.store.get_or_create(create)
    }
}

impl<D> Clone for Screen<D> {
    fn clone(&self) -> Self {
        Self(Rc::clone(&self.0))
    }
}

impl<D> PartialEq for Screen<D> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<D> Eq for Screen<D> {}

impl<D> Hash for Screen<D> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        Rc::as_ptr(&self.0).hash(state);
    }
}

impl<D: fmt::Debug> fmt::Debug for Screen<D> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Screen").field(&self.0.destination).field(&self.0.lifecycle).finish()
    }
}
