//! Asking "is this the selected one?" in many rows, of which a change reaches two.

use std::cell::RefCell;
use std::collections::HashMap;
use std::fmt;
use std::hash::Hash;
use std::rc::{Rc, Weak};

use super::field::WeakField;
use super::{LiveData, ObservableField};
use crate::graph::{Hook, Job, effect};
use crate::tracking::untracked;

/// Tells whether a value is the one that some live data holds, such as the id of the selected row.
///
/// Where every row has `selected == item.id`, every row is evaluated when the selection changes.
/// With [`is`](Self::is), only the row that loses the selection and the one that gains it are.
/// Clones are the same selector, and are equal by identity.
///
/// ```
/// use binding::Selector;
/// use binding::prelude::*;
/// use binding_views::prelude::*;
///
/// bind! {
///     struct Pages(current: ObservableField<Option<u32>>);
///
///     <Column>
///         let selector = Selector::new(current.live_data());
///         for page in 1..=100 {
///             <TextView text={if selector.is(page) { "here" } else { "" }} />
///         }
///     </Column>
/// }
///
/// let current = ObservableField::new(None);
/// let _pages = Pages::inflate(current.clone());
/// let selector = Selector::new(current.clone());
/// current.set(Some(7));
/// assert!(selector.is(7) && !selector.is(8));
/// ```
pub struct Selector<T: Hash + Eq + 'static>(Rc<Shared<T>>);

struct Shared<T: Hash + Eq + 'static> {
    selected: LiveData<T>,
    /// The value that the readers' answers hold for.
    told: RefCell<Option<T>>,
    /// For each value that somebody is asking about, what those readers follow.
    questions: RefCell<HashMap<T, WeakField<Question<T>>>>,
    /// Passes a write on at once, if the live data is a field.
    hook: Hook,
    /// Passes any other change on in the next frame. Nothing says sooner that a derived value differs.
    observer: Rc<dyn Job>,
}

/// The graph keeps live data for as long as it has readers. So this lasts, and keeps the selector,
/// just until the last row that asks about `value` has gone.
struct Question<T: Hash + Eq + 'static> {
    value: T,
    selector: Rc<Shared<T>>,
}

impl<T: Hash + Eq + Clone> Selector<T> {
    /// Follows `selected`, which is an [`ObservableField`] or any [`LiveData`]. A model's property
    /// gives one with `live_data()`.
    ///
    /// The selector counts as an observer of it, with no lifecycle.
    pub fn new(selected: impl Into<LiveData<T>>) -> Self {
        let shared = Rc::new_cyclic(|this: &Weak<Shared<T>>| {
            let this = this.clone();
            let catch_up = move || this.upgrade().iter().for_each(|it| it.catch_up());
            Shared {
                selected: selected.into(),
                told: RefCell::new(None),
                questions: RefCell::default(),
                observer: effect(catch_up.clone()),
                hook: Hook::new(move |_| catch_up()),
            }
        });
        if let Some(field) = shared.selected.as_field() {
            shared.hook.attach(field.source(), 1);
        }
        shared.observer.run_now();
        Self(shared)
    }

    /// Whether `value` is the selected one. The current expression follows this answer alone.
    ///
    /// A selector of an `Option` takes the plain value too.
    pub fn is(&self, value: impl Into<T>) -> bool {
        let (shared, value) = (&self.0, value.into());
        untracked(|| shared.catch_up());
        let is_selected = shared.told.borrow().as_ref() == Some(&value);

        let known = shared.questions.borrow().get(&value).and_then(WeakField::upgrade);
        let question = known.unwrap_or_else(|| {
            let question = Question { value: value.clone(), selector: Rc::clone(shared) };
            let question = ObservableField::always(question);
            shared.questions.borrow_mut().insert(value, question.downgrade());
            question
        });
        LiveData::from(question).with(|_| is_selected)
    }
}

impl<T: Hash + Eq + Clone> Shared<T> {
    /// If the selection has changed, tells those who have asked about the old value or the new.
    fn catch_up(&self) {
        let differs = |now: &T| self.told.borrow().as_ref() != Some(now);
        let Some(new) = self.selected.with(|now| differs(now).then(|| now.clone())) else { return };
        let old = self.told.replace(Some(new.clone()));
        for value in old.into_iter().chain([new]) {
            let question = self.questions.borrow().get(&value).and_then(WeakField::upgrade);
            question.iter().for_each(|question| question.source().notify());
        }
    }
}

impl<T: Hash + Eq> Drop for Question<T> {
    fn drop(&mut self) {
        let _dropped_after_the_borrow =
            self.selector.questions.borrow_mut().remove_entry(&self.value);
    }
}

impl<T: Hash + Eq> Clone for Selector<T> {
    fn clone(&self) -> Self {
        Self(Rc::clone(&self.0))
    }
}

impl<T: Hash + Eq> PartialEq for Selector<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<T: Hash + Eq> Eq for Selector<T> {}

impl<T: Hash + Eq + fmt::Debug> fmt::Debug for Selector<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Selector").field(&self.0.selected).finish()
    }
}
