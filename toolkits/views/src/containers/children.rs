//! Changes to the tree, which keep each child's link to its parent true.

use std::iter;
use std::rc::Rc;

use crate::View;

/// Adds a child at a layout's `index`, or with none, after all the others.
///
/// A view has one parent, so it leaves the one that it had.
pub(super) fn insert(parent: &View, index: Option<usize>, child: &View) {
    let mut ancestors = iter::successors(Some(parent.clone()), View::parent);
    assert!(ancestors.all(|ancestor| ancestor != *child), "a view cannot be put inside itself");

    if let Some(previous) = child.parent()
        && let Some(index) = take(&previous, 0, child)
    {
        previous.common().vacancies.borrow_mut().vacate(index);
    }
    let index = index.map(|index| parent.common().vacancies.borrow_mut().insert(index, false));
    let mut children = parent.common().children.borrow_mut();
    let index = index.unwrap_or(usize::MAX).min(children.len());
    children.insert(index, child.clone());
    child.common().parent.replace(Some(Rc::downgrade(&parent.0)));
}

/// Removes a layout's place, and the child if it is still there.
pub(super) fn remove(parent: &View, index: usize, child: &View) {
    let index = parent.common().vacancies.borrow_mut().remove(index);
    index.and_then(|index| take(parent, index, child));
}

/// Takes a child out, and says where it was.
fn take(parent: &View, expected: usize, child: &View) -> Option<usize> {
    let mut children = parent.common().children.borrow_mut();
    let index = locate(&children, expected, child)?;
    children.remove(index);
    child.common().parent.take();
    Some(index)
}

pub(super) fn shift(parent: &View, from: usize, to: usize, child: &View) {
    let mut vacancies = parent.common().vacancies.borrow_mut();
    let from = vacancies.remove(from);
    let to = vacancies.insert(to, from.is_none());
    let mut children = parent.common().children.borrow_mut();
    let Some(from) = from.and_then(|from| locate(&children, from, child)) else { return };
    let to = to.min(children.len() - 1);
    if from < to {
        children[from..=to].rotate_left(1);
    } else {
        children[to..=from].rotate_right(1);
    }
}

/// The expected index is wrong if children were pushed by hand before a layout added its own.
fn locate(children: &[View], expected: usize, child: &View) -> Option<usize> {
    if children.get(expected) == Some(child) {
        return Some(expected);
    }
    children.iter().position(|other| other == child)
}

/// Lets a layout put children in a view.
macro_rules! container {
    ($name:ident) => {
        impl binding::toolkit::Container for $name {
            type Child = $crate::View;

            fn insert_child(&self, at: binding::toolkit::Position<'_, View>, child: &View) {
                $crate::containers::children::insert(&self.as_view(), Some(at.index), child);
            }

            fn remove_child(&self, index: usize, child: &View) {
                $crate::containers::children::remove(&self.as_view(), index, child);
            }

            fn move_child(
                &self,
                from: usize,
                to: binding::toolkit::Position<'_, View>,
                child: &View,
            ) {
                $crate::containers::children::shift(&self.as_view(), from, to.index, child);
            }
        }

        impl<V: AsView> binding::toolkit::Adopt<V> for $name {
            fn adopt(view: &V) -> View {
                view.as_view()
            }
        }

        impl $name {
            /// Adds a child after the others, for a tree that is built without a layout. The child
            /// leaves the container that it was in.
            ///
            /// # Panics
            ///
            /// If `child` is this view or one of its ancestors.
            pub fn push(&self, child: &impl AsView) {
                $crate::containers::children::insert(&self.as_view(), None, &child.as_view());
            }

            /// The views directly within this one, in order, hidden ones too.
            pub fn children(&self) -> Vec<View> {
                self.as_view().children()
            }
        }
    };
}

pub(super) use container;
