//! What an inflated layout is made of at run time.

mod binding;
mod block;
mod branch;
mod children;
mod include;
mod listener;
mod page;
mod region;
mod stub;
mod variable;

pub use binding::{Binding, Rebind, SetVariableError, Veto};
pub use block::{Block, Builder};
pub use branch::Branch;
pub use children::{Children, DefaultView, Parent};
pub use include::{Include, Included, Layout, require_variables};
pub use listener::{Environment, Handle};
pub(crate) use page::Part;
pub use page::Slot;
pub use region::{NoParent, Region};
pub use stub::{Stub, define_stub, new_stub};
pub use variable::{AnyVariable, Variable};
