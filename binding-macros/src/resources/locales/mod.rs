//! How near the app's languages are to each other, and to the locales that a user may ask for.

mod nearness;
pub mod routes;

pub use nearness::{Locale, stand_ins};
