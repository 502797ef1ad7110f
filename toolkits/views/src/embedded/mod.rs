//! A place in a layout for the widgets of a back end's own toolkit.
//!
//! Layouts use a back end's tag, such as `RatatuiView` or `EguiView`. This module is for writing such a tag.

mod drawing;

use std::any::Any;
use std::cell::RefCell;
use std::fmt::DebugStruct;
use std::rc::Rc;

use crate::tree::view_handle;
pub use drawing::Drawing;

view_handle! {
    /// A view that a back end fills with widgets of its own toolkit. It takes room as a [`Canvas`](crate::Canvas)
    /// does, and is blank on a back end that does not know its content.
    ///
    /// ```
    /// use std::rc::Rc;
    /// use binding_views::embedded::{Content, Embedded};
    ///
    /// struct Plot;
    /// impl Content for Plot {
    ///     fn takes_focus(&self) -> bool { false }
    /// }
    ///
    /// let view = Embedded::new(Rc::new(Plot));
    /// assert!(view.content::<Plot>().is_some());
    /// ```
    Embedded(State)
}

/// What a back end keeps in an [`Embedded`] view.
pub trait Content: Any {
    /// Whether it has a use for the keyboard. A view with a listener for keys takes the focus in any case.
    fn takes_focus(&self) -> bool;
}

#[derive(Default)]
struct State {
    content: RefCell<Option<Rc<dyn Content>>>,
}

impl Embedded {
    /// A view of `content`.
    pub fn new(content: Rc<dyn Content>) -> Self {
        let view = Self::default();
        view.0.state.content.replace(Some(content));
        view
    }

    /// The content, if it is of the type that the back end knows.
    pub fn content<C: Content>(&self) -> Option<Rc<C>> {
        let content: Rc<dyn Any> = self.0.state.content.borrow().clone()?;
        content.downcast().ok()
    }

    pub(crate) fn is_interactive(&self) -> bool {
        let content = self.0.state.content.borrow();
        !self.0.common.keys.is_empty() || content.as_ref().is_some_and(|it| it.takes_focus())
    }

    fn debug_fields(&self, fields: &mut DebugStruct<'_, '_>) {
        fields.field("is_interactive", &self.is_interactive());
    }
}
