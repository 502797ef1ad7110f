//! The runtime of the `binding` framework. Use it through the `binding` crate.

#![forbid(unsafe_code)]

pub mod diagnostics;
mod expression;
pub mod frame;
mod graph;
mod layout;
mod listeners;
mod observable;
mod subscription;
pub mod toolkit;
mod two_way;

pub use graph::untracked;
pub use layout::{Binding, Rebind, SetVariableError, Stub, Veto};
pub use observable::{ObservableField, Property, PropertyId};
pub use subscription::Subscription;
pub use two_way::{Converter, EditError};

/// What generated code needs. None of it is stable.
#[doc(hidden)]
pub mod __private {
    pub use std::any::Any;
    pub use std::clone::Clone;
    pub use std::default::Default;
    pub use std::option::Option::{self, None, Some};
    pub use std::rc::Rc;
    pub use std::result::Result::{Err, Ok};

    pub use crate::Subscription;
    pub use crate::expression::*;
    pub use crate::graph::{Anchor, Site};
    pub use crate::layout::*;
    pub use crate::observable::{Comparable, Model, ModelState};
    pub use crate::toolkit::attributes::*;
    pub use crate::toolkit::{Adopt, Container, TwoWay};
    pub use crate::two_way::*;
    pub use crate::{Property, PropertyId};
}
