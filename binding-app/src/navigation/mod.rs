//! A stack of screens.

mod navigator;
mod reply;
mod screen;
mod stack;

pub use navigator::Navigator;
pub use reply::Reply;
pub use screen::Screen;
