//! Layouts on real widgets. Run them with `.ci/gtk`, which gives them a display of their own.

#![forbid(unsafe_code)]

mod actions;
#[cfg(feature = "adwaita")]
mod adwaita;
mod any_property;
mod attributes;
mod column_view;
mod components;
mod containers;
mod controllers;
mod dialogs;
mod drawing;
mod existing;
mod frames;
mod items;
mod keyboard;
mod late_edits;
mod lifetime;
mod list_view;
mod placement;
mod properties;
mod repeats;
mod selected_items;
mod settings;
mod shown_text;
mod spin;
mod style;
mod subclasses;
mod support;
mod table_sorting;
mod task;
mod threads;
mod two_way;
