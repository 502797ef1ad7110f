//! Views that show a value or take input.

mod button;
mod check_box;
mod cursor;
mod edit_listeners;
mod edit_text;
mod text;
mod text_view;

pub use button::Button;
pub use check_box::CheckBox;
pub use edit_text::EditText;
pub use text_view::TextView;
