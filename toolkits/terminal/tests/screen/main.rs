//! What the user sees and does, on a terminal in memory.

mod editing;
mod focus;
mod layout;
mod models;
mod mouse;
mod scrolling;
mod support;
mod text;
