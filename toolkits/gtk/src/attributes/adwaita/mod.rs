//! The attributes that libadwaita's own setters do not give.

mod dialogs;
mod pages;
mod rows;
mod text_table;
mod toasts;

/// Unnamed, so that they take no name from an app.
pub mod all {
    #[cfg(feature = "adwaita_1_5")]
    pub use super::dialogs::{alert_button as _, on_alert_response as _};
    pub use super::dialogs::{message_button as _, on_message_response as _};
    pub use super::pages::{
        carousel_page as _, flap_revealed as _, leaflet_child_name as _, on_tab_close as _,
        show_carousel_page as _, show_leaflet_child as _, show_tab as _, show_view as _,
        tab_position as _, view_name as _,
    };
    #[cfg(feature = "adwaita_1_4")]
    pub use super::pages::{content_shown as _, sidebar_shown as _};
    pub use super::rows::{
        combo_row_entries as _, combo_row_selected as _, expansion_enabled as _, row_expanded as _,
    };
    #[cfg(feature = "adwaita_1_4")]
    pub use super::rows::{spin_row_value as _, switch_row_active as _};
    pub use super::text_table::all::*;
    pub use super::toasts::{overlay_toasts as _, preferences_toasts as _};
}
