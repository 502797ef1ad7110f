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
    pub(crate) turn: Option<Box<dyn Fn()>>,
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
        Self { get: Box::new(get), watch: Box::new(watch), turn: None }
    }

    /// Has `listener` called when the bound place turns out to be in another model or item than before, even if the
    /// value is equal. A field forgets its undo history then.
    #[must_use]
    pub fn on_other_model(self, listener: impl Fn() + 'static) -> Self {
        Self { turn: Some(Box::new(listener)), ..self }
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
    /// There for a `<=>`.
    awaits_commit: Option<Rc<dyn Fn() -> bool>>,
}

/// What a view says of an attribute.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Report {
    /// It has a new value: the user's edit, or during a frame a setter's echo.
    Change,
    /// The model has to take its new value even during a frame, since the old value cannot be put back.
    Overruling,
    /// The view will report the end of each edit.
    WillCommit,
    /// The user has finished the edit.
    Commit,
}

impl Changed {
    /// For a `<=>`.
    pub(crate) fn of_two_way(
        report: impl Fn(Report) + 'static,
        awaits_commit: impl Fn() -> bool + 'static,
    ) -> Self {
        Self { report: Rc::new(report), awaits_commit: Some(Rc::new(awaits_commit)) }
    }

    /// For a field that only follows, such as an attribute that is read through an id.
    pub(crate) fn of_mirror(follow: impl Fn() + 'static) -> Self {
        let report = move |report| {
            if matches!(report, Report::Change | Report::Overruling) {
                follow();
            }
        };
        Self { report: Rc::new(report), awaits_commit: None }
    }

    pub(crate) fn is_two_way(&self) -> bool {
        self.awaits_commit.is_some()
    }

    /// Makes the layout read the attribute and write it to its place. If the attribute is `late`, the
    /// write waits for [`commit`](Self::commit).
    pub fn notify(&self) {
        (self.report)(Report::Change);
    }

    /// Promises that the view calls [`commit`](Self::commit). Call it in `watch`.
    ///
    /// Without it a `late` attribute writes each edit at once, and reports a diagnostic.
    ///
    /// ```
    /// use binding::prelude::*;
    /// use binding::toolkit::Changed;
    /// use binding_views::prelude::*;
    ///
    /// fn watch(view: &EditText, changed: Changed) -> Subscription {
    ///     changed.will_commit();
    ///     let finished = changed.clone();
    ///     let both = (view.on_edit(move |_| changed.notify()), view.on_submit(move || finished.commit()));
    ///     Subscription::new(move || drop(both))
    /// }
    ///
    /// #[inverse_binding_adapter(watch = watch)]
    /// fn get_hint(view: &EditText) -> String {
    ///     view.text()
    /// }
    ///
    /// bind! {
    ///     struct Prompt(hint: String = "Name");
    ///     <EditText hint<=>{late hint} />
    /// }
    ///
    /// let prompt = Prompt::inflate();
    /// prompt.root().perform_edit("Age");
    /// assert_eq!(prompt.hint(), "Name");
    /// prompt.root().perform_submit();
    /// assert_eq!(prompt.hint(), "Age");
    /// ```
    pub fn will_commit(&self) {
        (self.report)(Report::WillCommit);
    }

    /// Says that the user has finished an edit, by leaving the field or with Enter. Call it before
    /// the view's listeners for that event run.
    ///
    /// A `late` attribute then writes the edit, and a [tidying](crate::Converter::tidying) converter
    /// rewrites the text. With nothing typed it does nothing. During a frame, it takes effect later
    /// in that frame.
    pub fn commit(&self) {
        (self.report)(Report::Commit);
    }

    /// Whether an edit waits for [`commit`](Self::commit).
    ///
    /// A view asks after an edit that it got without having the focus, since no leaving will follow.
    pub fn awaits_commit(&self) -> bool {
        self.awaits_commit.as_ref().is_some_and(|awaits| awaits())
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
