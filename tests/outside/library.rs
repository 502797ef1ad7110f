//! Adapters for the program beside this file, which imports them from another crate.

#![deny(warnings, missing_docs, clippy::pedantic)]

use binding_views::prelude::*;
use ui::prelude::*;

/// Shows a count.
#[binding_adapter]
pub fn badge(view: &TextView, count: usize, unit: Option<&str>) {
    view.set_text(&format!("{count}{}", unit.unwrap_or_default()));
}

/// Reads the length of a field.
#[inverse_binding_adapter(watch = |view, changed| view.on_edit(move |_| changed.notify()))]
#[must_use]
pub fn get_length(view: &EditText) -> usize {
    view.text().len()
}

/// Shows a time in seconds.
#[binding_conversion]
#[must_use]
pub fn seconds(time: std::time::Duration) -> String {
    time.as_secs().to_string()
}
