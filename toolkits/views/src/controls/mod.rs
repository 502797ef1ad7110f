//! Views that show a value or take input.

mod button;
mod check_box;
mod cursor;
mod dropdown;
mod edit_listeners;
mod edit_text;
mod editable;
mod highlight;
mod label;
mod progress_bar;
mod radio_button;
mod range;
mod shortcut;
mod slider;
mod stops;
mod text_area;
mod text_field;
mod text_view;

pub use button::Button;
pub use check_box::CheckBox;
pub use dropdown::Dropdown;
pub(crate) use edit_listeners::EditListeners;
pub use edit_text::EditText;
pub use highlight::{Highlight, ListReply};
pub use progress_bar::ProgressBar;
pub use radio_button::RadioButton;
pub use shortcut::Shortcut;
pub use slider::Slider;
pub use text_area::TextArea;
pub use text_field::TextField;
pub use text_view::TextView;
