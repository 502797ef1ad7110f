//! For back ends: what keys do, and where the focus goes. All back ends share these rules, and only
//! translate their own events into [`KeyPress`](crate::KeyPress)es.

mod controls;
mod focus;
mod grid;
pub(crate) mod key;
mod layer;
mod routing;
mod scrolling;
mod tabs;

pub use crate::controls::TextField;
pub use focus::Focus;
pub use layer::Direction;
pub use routing::KeyUse;
pub use scrolling::Scrolling;
