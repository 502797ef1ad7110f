//! GTK's containers, as layouts fill them.

mod areas;
mod catalog;
mod children;
mod focus;
mod lists;
mod notebook;
mod place;
mod placements;
mod places;
mod siblings;
mod stack;

pub(crate) use areas::move_to_place;
pub use catalog::all;
pub use children::{Children, ErasedChild};
pub(crate) use notebook::in_a_window;
pub use place::Place;
pub(crate) use placements::place_child;
