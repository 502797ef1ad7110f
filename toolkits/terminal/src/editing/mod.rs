//! The editing of a field's text: what keys do, the selection, and undo. Nothing here draws.

mod command;
mod editor;
mod history;
mod motion;
mod page;

pub(crate) use command::Command;
pub(crate) use editor::{Clipboard, Editor};
pub(crate) use page::Page;
