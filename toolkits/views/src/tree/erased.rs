//! Layouts whose root has no type of a view: one that is erased, and one that an `if` chooses.

use binding::ChosenRoot;
use binding::toolkit::ToolkitAttributes;

use super::{AsView, View};
use crate::Column;

/// Lets a container hold the root of a binding whose layout is erased.
#[doc(hidden)]
pub trait ErasedChild {
    fn erased_child(&self) -> View;
}

impl<V: AsView> ErasedChild for ToolkitAttributes<'_, V> {
    fn erased_child(&self) -> View {
        V::as_view(self)
    }
}

/// A column stands in for the root, and gives all its room to the chosen view.
impl AsView for ChosenRoot {
    fn as_view(&self) -> View {
        let view = self.container(Column::default).as_view();
        view.common().stands_in.set(true);
        view
    }
}
