//! Layouts on real widgets. Run them with `.ci/gtk`, which gives them a display of their own.

#![forbid(unsafe_code)]

mod actions;
#[cfg(feature = "adwaita")]
mod adwaita;
mod attributes;
mod components;
mod containers;
mod controllers;
mod dialogs;
mod frames;
mod keyboard;
mod lifetime;
mod list_view;
mod placement;
mod repeats;
mod subclasses;
mod support;
mod threads;
mod two_way;
