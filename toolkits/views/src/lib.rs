//! Retained views for `binding` layouts. They hold state and listeners and draw nothing, so a
//! layout runs on any back end, or in a test with no screen.
//!
//! ```
//! use binding_views::prelude::*;
//!
//! let name = EditText::default();
//! let greeting = TextView::default();
//! let _subscription = name.on_edit({
//!     let greeting = greeting.clone();
//!     move |name| greeting.set_text(&format!("Hello, {name}"))
//! });
//!
//! name.perform_edit("Ada");
//! assert_eq!(greeting.text(), "Hello, Ada");
//! ```
//!
//! Every view is a handle: a clone is the same view, and `==` compares identity. Listeners hear
//! what a user does, through the `perform_*` methods, and never what a setter does.

#![forbid(unsafe_code)]

mod appearance;
mod containers;
mod controls;
pub mod embedded;
pub mod input;
pub mod layout;
mod list;
mod paste;
mod picture;
mod scroll;
mod table;
mod text;
mod theme;
mod tree;
mod window;

pub use appearance::{Align, Color, Padding, Style};
pub use containers::{Column, Dialog, Frame, Grid, Row, ScrollView, Tab, Tabs};
pub use controls::{
    Button, CheckBox, Dropdown, EditText, Highlight, ListReply, ProgressBar, RadioButton, Shortcut,
    Slider, TextArea, TextView,
};
pub use input::key::{Key, KeyPress};
pub use list::ListView;
pub use paste::pasted_line;
pub use picture::{
    Canvas, Figure, Image, ImageError, ImageLoader, ImageStatus, ImageView, Point, Shape,
};
pub use table::{SortOrder, Table, TableColumn, TablePart};
pub use theme::{Palette, Sizes, TextSize, Theme, ThemeMode, ThemeModel, theme};
pub use tree::{AsView, Kind, View};
pub use window::{Window, WindowModel, quit, window};

/// The views that most layouts use as tags, and what their attributes take. Import the others by name.
pub mod prelude {
    // Unnamed, so that it takes no name from an app.
    pub use crate::appearance::padding as _;
    pub use crate::tree::ErasedChild as _;
    pub use crate::{
        Align, Button, Canvas, CheckBox, Color, Column, Dropdown, EditText, Frame, ImageView,
        ListView, Point, ProgressBar, Row, ScrollView, Shape, Slider, TextSize, TextView,
        ThemeMode, quit, theme, window,
    };
}

#[cfg(doctest)]
#[doc = include_str!("../../../docs/views.md")]
struct Manual;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/containers.md")]
struct ContainersManual;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/scrolling.md")]
struct ScrollingManual;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/input.md")]
struct Input;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/text-fields.md")]
struct TextFields;
