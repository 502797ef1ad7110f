//! Rules, nested models, drafts, serde and read-only properties.

mod costs;
mod deep_changes;
mod drafts;
mod late_fields;
mod random_drafts;
mod read_only;
mod refused_edits;
mod rules;
mod serde_forms;
mod showing;
mod slow_rules;
mod trip;

binding::resources!(mod strings = "tests/forms/locales", fallback = "en");
