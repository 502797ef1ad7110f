//! Views that show pixels or shapes.

mod cache;
mod canvas;
#[cfg(feature = "image")]
mod file;
mod image;
mod image_view;
mod loader;
mod shape;

pub use canvas::Canvas;
pub use image::{Image, ImageError};
pub use image_view::{ImageStatus, ImageView};
pub use loader::ImageLoader;
pub use shape::{Figure, Point, Shape};
