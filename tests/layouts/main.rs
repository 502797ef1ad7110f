//! The derive, `bind!` and the runtime, as a user meets them.

mod adapters;
mod allocations;
mod branches;
mod choices;
mod collections;
mod conversions;
mod differences;
mod erased;
mod expressions;
mod frames;
mod includes;
mod large;
mod lifecycle;
mod listeners;
mod live_data;
mod models;
mod number_text;
mod recording;
mod recycling;
mod rows;
mod tasks;
mod teardown;
mod threads;
mod two_way;
