//! What rewritten expressions call.
//!
//! The macro does not know types, so the choices that depend on them are left to method lookup: see
//! [`ranks`](crate::ranks). A deref is a call for the compiler to check, so the choices that nearly every expression
//! makes do without. They go by the order of lookup within one type: a receiver by value, by `&` and
//! by `&mut`, and for each an inherent method before a trait's.

mod argument;
mod arms;
mod capability;
mod carrier;
mod flag;
mod lookup;
mod optional;
mod parameter;
mod read;

pub use argument::{Argument, Conversion, Convert, owned_argument, place_argument};
pub use arms::{Arm, OtherArm, no_arm};
pub use capability::{Capability, Own, PlainReceiver, Receiver};
pub(crate) use capability::{Equality, Hashing, take};
pub use carrier::{Deliver, Detach, Value as Carried};
pub use flag::OtherFlag;
pub use lookup::Indexed;
pub(crate) use lookup::{Lookup, SharedStore, Store, index};
pub use optional::{Either, Optional, Present, or_default, present};
pub use parameter::{Parameter, conjure};
pub(crate) use read::ByValue;
pub use read::{Cloning, Guard, Holder, Read, ReadFor, ReadVariable, Reading, Release, Unreleased};

use crate::ranks::ranks;
