//! The app's screens, and what they share.

use binding_app::{BackDispatcher, Navigator, Reply};

use super::{LibraryModel, SettingsModel};
use crate::Places;
use crate::book::Details;

#[derive(Clone)]
pub enum Route {
    /// With the file's name.
    Opening(String),
    Shelf(LibraryModel),
    Edit(Box<EditRequest>),
    Settings,
}

#[derive(Clone)]
pub struct EditRequest {
    /// The book as it is in the list, or `None` for a new one.
    pub original: Option<Details>,
    /// What the form starts with.
    pub typed: Details,
    pub reply: Reply<Details>,
}

#[derive(Clone)]
pub struct Context {
    pub navigator: Navigator<Route>,
    pub back: BackDispatcher,
    pub places: Places,
    pub settings: SettingsModel,
    /// Why the settings and the last session were not restored.
    pub warning: Option<String>,
}
