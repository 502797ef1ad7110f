use std::cell::RefCell;
use std::fmt;
use std::rc::{Rc, Weak};

use super::{Builder, Part};
use crate::graph::Source;

/// A view, or an included layout, whose id is under an `if` or a `match`. It is there only while
/// its arm is chosen.
///
/// Several arms may give the id to a tag of the same type.
///
/// ```
/// use binding::prelude::*;
/// use binding_views::prelude::*;
///
/// bind! {
///     struct Search(is_open: bool = false);
///     <Column> if is_open { <EditText id=query /> } </Column>
/// }
///
/// let search = Search::inflate();
/// assert!(search.query.get().is_none());
/// search.set_is_open(true);
/// binding::frame::run();
/// search.query.get().unwrap().request_focus();
/// ```
pub struct InBranch<V>(Rc<State<V>>);

struct State<V> {
    /// The views that have the id now, oldest first. Two separate `if`s may both be true.
    shown: RefCell<Vec<Rc<V>>>,
    source: Source,
}

impl<V: Clone> InBranch<V> {
    /// The view, as of the last frame, if its arm is chosen. Reading it subscribes the current
    /// expression.
    pub fn get(&self) -> Option<V> {
        self.0.source.track();
        self.0.shown.borrow().last().map(|view| V::clone(view))
    }
}

/// Gives `id` its `view`, until the arm that `block` builds gives way to another.
pub fn enter_branch<V: 'static>(id: &InBranch<V>, block: &mut Builder, view: V) {
    let view = Rc::new(view);
    block.add(Rc::new(Lease { id: Rc::downgrade(&id.0), view: Rc::downgrade(&view) }));
    id.0.shown.borrow_mut().push(view);
    id.0.source.notify();
}

struct Lease<V> {
    id: Weak<State<V>>,
    view: Weak<V>,
}

impl<V> Part for Lease<V> {
    fn vacate(&self) {
        if let Some((id, view)) = self.id.upgrade().zip(self.view.upgrade()) {
            id.shown.borrow_mut().retain(|other| !Rc::ptr_eq(other, &view));
            id.source.notify();
        }
    }
}

impl<V> Default for InBranch<V> {
    fn default() -> Self {
        Self(Rc::new(State { shown: RefCell::default(), source: Source::new() }))
    }
}

impl<V> Clone for InBranch<V> {
    fn clone(&self) -> Self {
        Self(Rc::clone(&self.0))
    }
}

impl<V> fmt::Debug for InBranch<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("InBranch").field("is_shown", &!self.0.shown.borrow().is_empty()).finish()
    }
}
