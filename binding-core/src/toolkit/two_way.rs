use std::fmt;
use std::rc::Rc;

use crate::Subscription;

/// The way back from a view: how to read an attribute, and how to hear that it was edited.
///
/// `text<=>{..}` asks the view for one by calling `two_way_text()`, and shows values with
/// `set_text`.
pub struct TwoWay<T> {
    pub(crate) get: Box<dyn Fn() -> T>,
    pub(crate) watch: Box<dyn Fn(Changed) -> Subscription>,
}

impl<T> TwoWay<T> {
    /// `get` reads the attribute. `watch` arranges for [`Changed::notify`] to be called after each
    /// edit, before the listeners that are added later.
    ///
    /// It may be called for other changes too: those that a layout itself makes are ignored.
    pub fn new(
        get: impl Fn() -> T + 'static,
        watch: impl Fn(Changed) -> Subscription + 'static,
    ) -> Self {
        Self { get: Box::new(get), watch: Box::new(watch) }
    }
}

impl<T> fmt::Debug for TwoWay<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("TwoWay").finish_non_exhaustive()
    }
}

/// Tells a layout that a two-way attribute has a new value. It keeps no binding alive.
#[derive(Clone)]
pub struct Changed(pub(crate) Rc<dyn Fn()>);

impl Changed {
    /// Makes the layout read the attribute and write it to its place.
    pub fn notify(&self) {
        (self.0)();
    }
}

impl fmt::Debug for Changed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Changed").finish_non_exhaustive()
    }
}
