//! What all views share: identity, the common attributes, and a place in a tree.

mod handle;
mod node;
mod view;

pub(crate) use handle::view_handle;
pub(crate) use node::{AnyNode, Common, Node, State};
pub use view::{AsView, Kind, View};
