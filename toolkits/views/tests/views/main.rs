//! The views, used with no screen.

mod choices;
mod cursor;
mod dropdown;
mod images;
mod list;
mod listeners;
mod slider;
mod tree;
mod two_way;
