use std::any::{Any, type_name};
use std::rc::Rc;
use std::{error, fmt};

use super::refusals::track_refusals;
use super::{AnyVariable, Block, Erase, Extent, Part, Rebind};
use crate::lifecycle::Lifecycle;
use crate::property_id::PropertyId;
use crate::subscription::Subscription;

/// An inflated layout. `bind!` implements this for each binding struct.
///
/// A binding struct is a cheap-to-clone handle. When its last clone is dropped, all its
/// subscriptions and listeners end. `Box<dyn Binding>` and `Rc<dyn Binding>` hold any layout; their
/// root is a `dyn Any`, and a layout shows one with `<include {binding} />`.
pub trait Binding {
    /// The type of the outermost view.
    type Root: ?Sized
    where
        Self: Sized;

    /// The outermost view.
    fn root(&self) -> &Self::Root
    where
        Self: Sized;

    /// Applies what is pending now, without waiting for a frame.
    ///
    /// For an included layout this runs the whole layout around it, parents first. During a frame
    /// it does nothing, since that frame will get to the work.
    fn execute_pending_bindings(&self) {
        self.__block().execute();
    }

    /// Whether any attribute in this layout waits to be applied.
    fn has_pending_bindings(&self) -> bool {
        let state = self.__block().state();
        !state.is_closed() && state.node.is_pending()
    }

    /// Whether any two-way attribute in this layout, or in one within it, shows an edit that was
    /// refused. Reading it subscribes the current expression.
    fn has_refused_edits(&self) -> bool {
        track_refusals();
        self.__block().state().has_refused_edits()
    }

    /// Has every expression evaluated again in the next frame, apart from `once` ones.
    fn invalidate_all(&self) {
        self.__block().invalidate(Extent::Expressions);
    }

    /// Ends all subscriptions and listeners for good, as a drop does. The views stay as they are.
    fn unbind(&self) {
        self.__block().close();
    }

    /// Keeps changes pending while `owner` is not started, and applies them as it starts.
    ///
    /// That holds for includes and rows too. It replaces any earlier owner, and an owner keeps no
    /// binding alive. With no owner, a binding is always live.
    fn set_lifecycle_owner(&self, owner: &Lifecycle) {
        self.__block().follow(owner);
    }

    /// Calls `callback` around each pass over this layout. It may refuse the pass.
    #[track_caller]
    fn on_rebind(&self, callback: impl Fn(Rebind<'_>) + 'static) -> Subscription
    where
        Self: Sized,
    {
        let state = self.__block().state();
        state.extras().rebind.add(&state.node, Rc::new(callback))
    }

    /// Sets the variable `id`, for code that does not know the layout's type.
    ///
    /// # Errors
    ///
    /// If the layout has no such variable, or it has another type.
    fn set_variable<T: 'static>(&self, id: PropertyId, value: T) -> Result<(), SetVariableError>
    where
        Self: Sized,
    {
        let variable = self.__variable(id).ok_or(SetVariableError::Unknown { id })?;
        let wrong_type =
            |expected| SetVariableError::WrongType { id, expected, found: type_name::<T>() };
        variable.set_any(&mut Some(value)).map_err(wrong_type)
    }

    #[doc(hidden)]
    fn __block(&self) -> &Block;

    #[doc(hidden)]
    fn __root(&self) -> ErasedRoot<'_>;

    #[doc(hidden)]
    fn __variable(&self, id: PropertyId) -> FoundVariable<'_>;
}

/// A binding's root, and the way from its outermost views to a toolkit's children.
pub type ErasedRoot<'a> = (&'a dyn Any, Erase);

/// A binding's variable, if it has the one that was asked for.
pub type FoundVariable<'a> = Option<&'a dyn AnyVariable>;

/// Erased bindings are equal if they are the same one, so a property or a list can hold them.
impl PartialEq for dyn Binding {
    fn eq(&self, other: &Self) -> bool {
        self.__block() == other.__block()
    }
}

impl Eq for dyn Binding {}

macro_rules! erased_binding {
    ($($pointer:ident),*) => {$(
        impl Binding for $pointer<dyn Binding> {
            type Root = dyn Any;

            fn root(&self) -> &dyn Any {
                (**self).__root().0
            }

            fn __block(&self) -> &Block {
                (**self).__block()
            }

            fn __root(&self) -> ErasedRoot<'_> {
                (**self).__root()
            }

            fn __variable(&self, id: PropertyId) -> FoundVariable<'_> {
                (**self).__variable(id)
            }
        }
    )*};
}

erased_binding!(Box, Rc);

/// Why [`Binding::set_variable`] set nothing.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SetVariableError {
    /// The layout has no variable of this name.
    #[non_exhaustive]
    Unknown {
        /// The variable that was asked for.
        id: PropertyId,
    },
    /// The variable has another type than the value.
    #[non_exhaustive]
    WrongType {
        /// The variable that was asked for.
        id: PropertyId,
        /// The variable's type.
        expected: &'static str,
        /// The value's type.
        found: &'static str,
    },
}

impl fmt::Display for SetVariableError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unknown { id } => write!(f, "the layout has no variable `{id}`"),
            Self::WrongType { id, expected, found } => {
                write!(f, "the variable `{id}` takes a `{expected}`, but the value is a `{found}`")
            }
        }
    }
}

impl error::Error for SetVariableError {}
