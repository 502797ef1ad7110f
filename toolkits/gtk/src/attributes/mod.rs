//! The attributes that GTK's own setters do not give.

#[cfg(feature = "adwaita")]
mod adwaita;
mod choice;
mod classes;
mod commits;
mod cursor;
mod dialogs;
mod drawing;
mod edits;
mod entries;
mod inputs;
mod one_way;
mod page_settings;
mod pages;
mod placement;
mod property;
mod shown_text;
mod sizing;
mod spin;
mod text_table;

/// Unnamed, so that they take no name from an app.
pub mod all {
    #[cfg(feature = "adwaita")]
    pub use super::adwaita::all::*;
    pub use super::choice::{get_chosen as _, set_chosen as _};
    pub use super::classes::{Class as _, css_classes as _};
    pub use super::cursor::{set_editable_text as _, set_text_view_text as _};
    pub use super::dialogs::{
        dialog_button as _, dialog_button_enabled as _, on_dialog_response as _,
        on_native_response as _, show_window as _, window_visible as _,
    };
    pub use super::drawing::draw_func as _;
    pub use super::entries::entries as _;
    pub use super::inputs::{
        check_button_active as _, drop_down_selected as _, editable_text as _,
        expander_expanded as _, range_value as _, spin_button_value as _, switch_active as _,
        text_view_text as _, toggle_button_active as _,
    };
    pub use super::one_way::{
        entry_alignment as _, on_click as _, on_property_change as _, window_focus as _,
    };
    pub use super::page_settings::{
        page_property as _, stack_icon as _, stack_name as _, stack_title as _, tab_title as _,
    };
    pub use super::pages::{
        get_current_page as _, get_visible_child_name as _, show_named_child as _, show_page as _,
    };
    pub use super::placement::{grid_cell as _, place as _, place_name as _};
    pub use super::property::AnyProperty as _;
    pub use super::sizing::{Margin as _, SizeGroupMember as _};
    pub use super::text_table::all::*;
}
