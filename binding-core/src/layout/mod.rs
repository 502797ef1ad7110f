//! What an inflated layout is made of at run time.

mod binding;
mod block;
mod branch;
mod children;
mod include;
mod listener;
mod page;
mod part;
mod rebind;
mod region;
mod repeat;
mod section;
mod slot;
mod stub;
mod tag;
pub(crate) mod template;
mod variable;

pub use binding::{Binding, SetVariableError};
pub use block::{Block, Builder};
pub use branch::Branch;
pub use children::{Children, Parent};
pub use include::{Include, Included, Layout, NoVariables, require_variables};
pub use listener::{Enter, Environment, PlainHandle, current, handle};
pub(crate) use page::Extent;
pub(crate) use part::Part;
pub use rebind::{Rebind, Veto};
pub use region::{NoParent, Region};
pub use repeat::{Iterate, Repeat};
pub use section::{Sections, evaluator, later};
pub use slot::Slot;
pub use stub::{Stub, define_stub, new_stub};
pub use tag::{DefaultView, IdField, Tag, WrongTag};
pub use template::{Listed, Template};
pub use variable::{AnyVariable, Variable};
