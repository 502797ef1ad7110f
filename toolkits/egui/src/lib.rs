//! Runs a layout of `binding_views` in a window, or shows it inside an egui app.
//!
//! ```no_run
//! use binding::prelude::*;
//! use binding_views::prelude::*;
//!
//! bind! {
//!     struct HelloBinding(name: String);
//!
//!     <Column spacing=1 padding=2>
//!         <TextView text={format!("Hello, {}", name)} text_size={TextSize::Title} />
//!         <Button text="Quit" on_click={|| quit()} />
//!     </Column>
//! }
//!
//! fn main() -> std::io::Result<()> {
//!     binding_egui::run(HelloBinding::inflate("world".to_owned()))
//! }
//! ```
//!
//! An app that has a window already puts a [`Panel`] in it, and a layout puts egui widgets in an [`EguiView`].

#![forbid(unsafe_code)]

mod egui_view;
mod focus;
mod keyboard;
mod keys;
mod look;
mod memory;
mod names;
mod panel;
mod pass;
mod stops;
mod wakers;
mod widgets;
#[cfg(feature = "run")]
mod window;

#[cfg(feature = "run")]
pub use eframe;
pub use egui;
pub use egui_view::EguiView;
pub use panel::Panel;
#[cfg(feature = "run")]
pub use window::{run, run_with};

#[cfg(doctest)]
#[doc = include_str!("../../../docs/egui.md")]
struct Manual;
