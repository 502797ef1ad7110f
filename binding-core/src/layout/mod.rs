//! What an inflated layout is made of at run time.

mod binding;
mod block;
mod branch;
mod callback;
mod children;
mod chosen_root;
mod erased;
mod fill;
mod guest;
mod in_branch;
mod include;
mod listener;
mod origin;
mod page;
mod part;
mod portal;
mod rebind;
mod region;
mod repeat;
mod row;
mod section;
mod slot;
mod stub;
mod tag;
pub(crate) mod template;
mod variable;

pub use binding::{Binding, ErasedRoot, FoundVariable, SetVariableError};
pub use block::{Block, Builder};
pub use branch::Branch;
pub use callback::{Callback, PlainCallback};
pub use children::{Children, Parent};
pub use chosen_root::ChosenRoot;
pub use erased::{Erase, Eraser, inflate_loose};
pub use fill::{Filling, Fills, HasChildren};
pub use guest::{Choose, Host, TypedGuest};
pub use in_branch::{InBranch, enter_branch};
pub use include::{Include, Included, Layout, VariableList, VariablesOf, require_variables};
pub use listener::{
    Answer, Attempt, Enter, Environment, Finish, PlainHandle, SafeAttempt, current, handle,
};
pub use origin::depend_on;
pub(crate) use page::Extent;
pub(crate) use part::Part;
pub use rebind::{Rebind, Veto};
pub use region::{NoParent, Region};
pub use repeat::{BeforeIter, Items as RepeatItems, Iterate, Repeat};
pub(crate) use row::Located;
pub use row::RowOf;
pub use section::{Sections, evaluator, later};
pub use slot::Slot;
pub use stub::{Stub, define_stub, new_stub};
pub use tag::{DefaultView, IdField, Tag, WrongTag};
pub use template::{ColumnOf, List as TemplateItems, Listed, TableTemplate, Template};
pub use variable::{AnyVariable, Variable};
