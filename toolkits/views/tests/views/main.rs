//! The views, used with no screen.

mod cursor;
mod listeners;
mod tree;
mod two_way;
