//! Views that hold other views.

mod children;
mod dialog;
mod flow;
mod frame;
mod grid;
mod linear;
mod strip;
mod tab;
mod tabs;
mod vacancies;

pub use dialog::Dialog;
pub(crate) use dialog::open_dialogs;
pub(crate) use flow::GridCell;
pub use frame::Frame;
pub use grid::Grid;
pub use linear::{Column, Row, ScrollView};
pub use strip::{TabStrip, TabTitle};
pub use tab::Tab;
pub use tabs::Tabs;
pub(crate) use vacancies::Vacancies;
