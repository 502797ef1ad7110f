use std::rc::Rc;

use binding::Subscription;
use binding::toolkit::{Changed, Listeners};

/// Who hears of an edit. Two-way bindings are first, so that listeners find the model written.
pub(crate) struct EditListeners<T: ?Sized> {
    bindings: Listeners<Changed>,
    listeners: Listeners<dyn Fn(&T)>,
}

impl<T: ?Sized + 'static> EditListeners<T> {
    pub fn watch(&self, changed: Changed) -> Subscription {
        self.bindings.add(Rc::new(changed))
    }

    pub fn listen(&self, listener: impl Fn(&T) + 'static) -> Subscription {
        self.listeners.add(Rc::new(listener))
    }

    /// Tells the two-way bindings that the user has finished.
    pub fn commit(&self) {
        self.bindings.for_each(Changed::commit);
    }

    /// Tells the two-way bindings of a change that the user did not make in this view.
    pub fn notify_bindings(&self) {
        self.bindings.for_each(Changed::notify);
    }

    pub fn notify(&self, value: &T) {
        self.notify_bindings();
        self.listeners.for_each(|listener| listener(value));
    }
}

impl<T: ?Sized + 'static> Default for EditListeners<T> {
    fn default() -> Self {
        Self { bindings: Listeners::new(), listeners: Listeners::new() }
    }
}
