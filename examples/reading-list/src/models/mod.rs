//! All state and behaviour. Nothing here knows a view.

mod editor;
mod library;
mod lines;
mod route;
mod settings;
mod shelf;

pub use editor::EditorModel;
pub use library::{LibraryModel, title_of};
pub use lines::{Line, lines_of, or_unknown};
pub use route::{Context, EditRequest, Route};
pub use settings::{Language, NameOrder, Settings, SettingsModel, Theme};
pub use shelf::ShelfModel;
