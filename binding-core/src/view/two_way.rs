use std::fmt;
use std::rc::Rc;

use crate::subscription::Subscription;

/// The way back from a view: how to read an attribute, and how to hear that it was edited.
///
/// `text<=>{..}` asks the view for one by calling `two_way_text()`, and shows values with
/// `set_text`.
pub struct TwoWay<T> {
    pub(crate) get: Box<dyn Fn() -> Shown<T>>,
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
        Self::converting(move || Shown::Exactly(get()), watch)
    }

    /// Like [`new`](Self::new), for a view whose own value is not a `T`, so that `get` has to convert it.
    ///
    /// ```
    /// use binding::Subscription;
    /// use binding::toolkit::{Shown, TwoWay, parse_edit};
    ///
    /// fn count_in(text: impl Fn() -> String + 'static) -> TwoWay<u8> {
    ///     let get = move || match parse_edit::<u8>(&text()) {
    ///         Ok(count) if count.to_string() == text() => Shown::Exactly(count),
    ///         Ok(count) => Shown::Roughly(count),
    ///         Err(reason) => Shown::Unreadable(reason),
    ///     };
    ///     TwoWay::converting(get, |_changed| Subscription::empty())
    /// }
    /// ```
    pub fn converting(
        get: impl Fn() -> Shown<T> + 'static,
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

/// What a view shows, as a `T`. See [`TwoWay::converting`].
#[derive(Clone, Debug, PartialEq)]
pub enum Shown<T> {
    /// It shows what it would if it were set to this.
    Exactly(T),
    /// It shows something else that means this, as `007` and `7.2` mean 7. That stays if it is the user's edit.
    Roughly(T),
    /// No `T` stands for it, so an edit is refused for this reason. A read through the view's id
    /// keeps the value before, and panics if there is none.
    Unreadable(String),
}

impl<T> Shown<T> {
    /// The value that it means, or why there is none.
    pub(crate) fn meaning(&self) -> Result<&T, &str> {
        match self {
            Self::Exactly(value) | Self::Roughly(value) => Ok(value),
            Self::Unreadable(reason) => Err(reason),
        }
    }

    /// Takes out the value that it means, or the reason why there is none.
    pub(crate) fn into_meaning(self) -> Result<T, String> {
        match self {
            Self::Exactly(value) | Self::Roughly(value) => Ok(value),
            Self::Unreadable(reason) => Err(reason),
        }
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

    /// For a field that only follows, such as an attribute that is read through an id.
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
