//! The derive, `bind!` and the runtime, as a user meets them.

mod adapters;
mod allocations;
mod branches;
mod erased;
mod expressions;
mod frames;
mod includes;
mod large;
mod listeners;
mod models;
mod recording;
mod teardown;
mod two_way;
