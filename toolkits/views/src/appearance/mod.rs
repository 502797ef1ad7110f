//! The values of the attributes that say how a view looks and where it sits.

mod adapters;
mod placement;
mod style;

pub use adapters::padding;
pub(crate) use placement::Placement;
pub use placement::{Align, Padding};
pub use style::{Color, Style};
