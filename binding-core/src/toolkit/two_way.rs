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
pub struct Changed {
    report: Rc<dyn Fn(Report)>,
    is_two_way: bool,
}

/// How a view's new value has come about.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Report {
    /// It is the user's edit, or during a frame a setter's echo.
    Change,
    /// The model has to take it even during a frame, since the old value cannot be put back.
    Overruling,
}

impl Changed {
    /// For a `<=>`.
    pub(crate) fn of_two_way(report: impl Fn(Report) + 'static) -> Self {
        Self { report: Rc::new(report), is_two_way: true }
    }

    /// For an attribute that is only read, through an id.
    pub(crate) fn of_mirror(follow: impl Fn() + 'static) -> Self {
        Self { report: Rc::new(move |_| follow()), is_two_way: false }
    }

    pub(crate) fn is_two_way(&self) -> bool {
        self.is_two_way
    }

    /// Makes the layout read the attribute and write it to its place.
    pub fn notify(&self) {
        (self.report)(Report::Change);
    }

    /// Makes the layout write the attribute to its place, even during a frame.
    pub(crate) fn overrule(&self) {
        (self.report)(Report::Overruling);
    }
}

impl fmt::Debug for Changed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Changed").finish_non_exhaustive()
    }
}
