//! How far views are scrolled, and what a program can do about that.

mod pane;
mod scroller;
mod viewport;

pub(crate) use pane::Pane;
pub(crate) use scroller::{Scroller, Target, scroll_attributes};
pub use viewport::Viewport;
pub(crate) use viewport::page;
