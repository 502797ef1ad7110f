//! What the user sees and does, on a terminal in memory.

mod bars;
mod dialog;
mod dropdown;
mod editing;
mod focus;
mod frame;
mod layout;
mod list_view;
mod models;
mod mouse;
mod own_view;
mod pictures;
mod placement;
mod random_edits;
mod requests;
mod scroll_view;
mod scrolling;
mod selection;
mod small;
mod support;
mod table;
mod text;
mod text_area;
mod undo;
mod window;
