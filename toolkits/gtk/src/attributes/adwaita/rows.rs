//! The two-way attributes of libadwaita's rows. An entry row is an `Editable`, like any other.

use std::fmt::Display;

use adw::prelude::*;
use binding::{binding_adapter, inverse_binding_adapter};

use crate::attributes::edits::first_of;
use crate::attributes::entries::set_entries;
use crate::on_notify;

/// The choices, as text. The selection keeps its position if there still is one.
#[binding_adapter(toolkit, attribute = entries)]
pub fn combo_row_entries(row: &impl IsA<adw::ComboRow>, entries: impl IntoIterator<Item: Display>) {
    set_entries(row.as_ref().upcast_ref(), entries);
}

/// The position of the chosen entry.
#[inverse_binding_adapter(toolkit, attribute = selected, watch = first_of(&["notify::selected", "notify::selected-item"], combo_row_selected))]
pub fn combo_row_selected(row: &impl IsA<adw::ComboRow>) -> u32 {
    row.selected()
}

/// Whether it is open.
#[inverse_binding_adapter(toolkit, attribute = expanded, watch = on_notify("expanded"))]
pub fn row_expanded(row: &impl IsA<adw::ExpanderRow>) -> bool {
    row.is_expanded()
}

/// Whether its switch is on.
#[inverse_binding_adapter(toolkit, attribute = enable_expansion, watch = on_notify("enable-expansion"))]
pub fn expansion_enabled(row: &impl IsA<adw::ExpanderRow>) -> bool {
    row.enables_expansion()
}

/// Whether it is on.
#[cfg(feature = "adwaita_1_4")]
#[inverse_binding_adapter(toolkit, attribute = active, watch = on_notify("active"))]
pub fn switch_row_active(row: &adw::SwitchRow) -> bool {
    row.is_active()
}

/// The number, which typed text becomes on Enter or when the focus leaves.
#[cfg(feature = "adwaita_1_4")]
#[inverse_binding_adapter(toolkit, attribute = value, watch = crate::attributes::spin::watch_spin)]
pub fn spin_row_value(row: &adw::SpinRow) -> f64 {
    row.value()
}
