//! Actions and menus as tags.

mod action;
mod entry;
mod item;
mod menu;
mod opening;
mod registry;
mod value;

pub use action::Action;
pub use entry::MenuEntry;
pub use item::MenuItem;
pub use menu::{Menu, MenuSection};
