//! GLib's own state as observables: properties, settings and list models.

mod changes;
mod items;
mod property;
mod setting;

pub use items::items;
pub use property::property;
pub use setting::setting;
