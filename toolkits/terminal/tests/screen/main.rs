//! What the user sees and does, on a terminal in memory.

mod bars;
mod dialog;
mod dropdown;
mod editing;
mod focus;
mod frame;
mod grid;
mod layout;
mod list_view;
mod models;
mod mouse;
mod own_view;
mod pictures;
mod placement;
mod requests;
mod scroll_view;
mod scrolling;
mod small;
mod support;
mod table;
mod tabs;
mod text;
mod window;
