//! The runtime of the `binding` framework. Use it through the `binding` crate, whose API alone is
//! stable.

#![forbid(unsafe_code)]

mod authorship;
mod collections;
mod const_text;
pub mod diagnostics;
mod expression;
mod forms;
pub mod frame;
mod graph;
mod layout;
mod lifecycle;
mod listeners;
#[cfg(any(feature = "numbers", feature = "resources"))]
mod locale;
mod max_rounds;
#[cfg(feature = "numbers")]
mod numbers;
mod observable;
mod property_id;
mod raised;
mod ranks;
#[cfg(feature = "resources")]
mod resources;
mod subscription;
pub mod tasks;
pub mod toolkit;
mod tracking;
mod two_way;
mod unwinding;
mod view;

pub use collections::{ListChange, LiveList, LiveSlice, MapChange, ObservableList, ObservableMap};
pub use forms::{Check, Draft, Draftable, Form, on_deep_change};
pub use layout::{Binding, ChosenRoot, InBranch, Rebind, SetVariableError, Stub, Veto};
pub use lifecycle::{Events, Lifecycle, LifecycleError, LifecycleEvent, LifecycleState, Observer};
#[cfg(feature = "numbers")]
pub use numbers::{NumberError, NumberFormat, Numeric, number};
pub use observable::{CycleError, LiveData, ObservableField, Property, Selector};
pub use property_id::PropertyId;
pub use subscription::Subscription;
pub use tasks::interpolate::{Easing, Interpolate};
#[doc(no_inline)]
pub use tasks::{Command, Remote, TaskScope};
pub use tracking::untracked;
pub use two_way::{Converter, EditError, among, choice, commit_edits};

/// What generated code needs. None of it is stable.
#[doc(hidden)]
pub mod __private {
    #[cfg(feature = "serde")]
    pub use serde;
    pub use std::any::Any;
    pub use std::boxed::Box;
    pub use std::clone::Clone;
    pub use std::default::Default;
    pub use std::fmt::{Formatter, Result as Formatted};
    pub use std::option::Option::{self, None, Some};
    pub use std::rc::Rc;
    pub use std::result::Result::{Err, Ok};

    pub use crate::Subscription;
    pub use crate::collections::{Assign, CopyOut};
    pub use crate::expression::*;
    pub use crate::forms::generated::*;
    pub use crate::frame::address::Address;
    pub use crate::graph::{Anchor, Site, check_invariants};
    pub use crate::layout::attributes::*;
    pub use crate::layout::unclaimed::*;
    pub use crate::layout::*;
    pub use crate::observable::{
        Comparable, Model, ModelState, NoRanges, Properties, Range, Shown, check_literal,
        debug_model, in_range, ruled, shared,
    };
    #[cfg(feature = "resources")]
    pub use crate::resources::{Catalog, Count, Text, tables as message_tables};
    pub use crate::tasks::RemoteTarget;
    pub use crate::toolkit::{Adopt, Attributes, Container, TwoWay};
    pub use crate::tracking::DropUntracked;
    pub use crate::two_way::*;
    pub use crate::{
        Check, Draftable, LiveData, LiveList, ObservableField, ObservableList, ObservableMap,
        Property, PropertyId,
    };

    /// What a layout's code imports: the traits that are ranks, and the names that it uses most. A
    /// path is four tokens, and the macro's time goes by the token.
    pub mod imports {
        pub use super::Parameter::Unknown as __Unknown;
        pub use super::{
            Answer as _, BeforeIter as _, Clone as __Clone, Convert as _, Detach as _, Enter as _,
            Err as __Err, Finish as _, FoundContainer as _, GivenOwner as _, Guard as _,
            IdField as _, LastResort as _, NoAttributesContainer as _, NoContainer as _,
            NoErasedChild as _, NoViewContainer as _, None as __None, Ok as __Ok, OtherArm as _,
            OtherFlag as _, PlainCallback as _, PlainContainer as _, PlainHandle as _,
            PlainReceiver as _, Read as __Read, ReadVariable as __ReadVariable, Reading as _,
            Receiver as __Receiver, SafeAttempt as _, Some as __Some, Tag as __Tag,
            TypedGuest as _, Unreleased as _, WrongTag as _, attributes as __attributes,
            conjure as __conjure, owned_argument as __owned_argument,
            place_argument as __place_argument,
        };
    }
}
