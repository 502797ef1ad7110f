//! Layouts on real widgets. Run them with `.ci/gtk`, which gives them a display of their own.

#![forbid(unsafe_code)]

mod attributes;
mod column_view;
mod components;
mod containers;
mod frames;
mod keyboard;
mod lifetime;
mod list_view;
mod placement;
mod repeats;
mod selected_items;
mod support;
mod table_sorting;
mod threads;
mod two_way;
