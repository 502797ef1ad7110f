//! GTK's containers, as layouts fill them.

mod adopt;
#[cfg(feature = "adwaita")]
mod adwaita;
mod areas;
mod arrange;
mod catalog;
mod childless;
mod children;
mod focus;
mod lists;
mod notebook;
mod place;
mod placements;
mod places;
mod siblings;
mod stack;
mod title_bar;
mod traits;

#[cfg(feature = "adwaita")]
pub(crate) use adwaita::{close_requests, tab_of};
pub use areas::Area;
pub(crate) use areas::{AreaName, move_to_area};
pub use children::Children;
pub(crate) use focus::is_rearranging;
pub(crate) use notebook::in_a_window;
pub use place::Place;
pub(crate) use placements::place_child;
pub use traits::all;
