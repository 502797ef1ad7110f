//! What all views share: identity, the common attributes, and a place in a tree.

mod attributes;
mod erased;
mod handle;
mod input;
mod node;
mod view;

pub(crate) use attributes::{accessors, common_attributes};
pub use erased::ErasedChild;
pub(crate) use handle::view_handle;
pub(crate) use input::{click_methods, input_methods};
pub(crate) use node::{AnyNode, Common, Node, State, new_state_key};
pub use view::{AsView, Kind, View};
