use binding_terminal::{KeyCode, KeyEvent, KeyModifiers, TestTerminal};
use binding_views::prelude::*;
use binding_views::{AsView, TextArea};

pub fn label(text: &str) -> TextView {
    let view = TextView::default();
    view.set_text(text);
    view
}

pub fn field(text: &str) -> EditText {
    let view = EditText::default();
    view.set_text(text);
    view
}

pub fn button(text: &str) -> Button {
    let view = Button::default();
    view.set_text(text);
    view
}

pub fn check_box(text: &str) -> CheckBox {
    let view = CheckBox::default();
    view.set_text(text);
    view
}

/// A slider from 0 to 10.
pub fn slider(value: f64) -> Slider {
    let view = Slider::default();
    view.set_max(10.0);
    view.set_value(value);
    view
}

/// A dropdown of the `words`, with the first one chosen.
pub fn dropdown(words: &str) -> Dropdown {
    let view = Dropdown::default();
    view.set_entries(&words.split_whitespace().map(String::from).collect::<Vec<_>>());
    view.set_selected(Some(0));
    view
}

pub fn frame_of(title: &str, children: &[&dyn AsView]) -> Frame {
    let frame = Frame::default();
    frame.set_title(title);
    children.iter().for_each(|child| frame.push(&child.as_view()));
    frame
}

pub fn scroll_view_of(children: &[&dyn AsView]) -> ScrollView {
    let scroll_view = ScrollView::default();
    children.iter().for_each(|child| scroll_view.push(&child.as_view()));
    scroll_view
}

/// Sets attributes of a view in passing.
pub fn with<V>(view: V, set: impl FnOnce(&V)) -> V {
    set(&view);
    view
}

pub fn column_of(children: &[&dyn AsView]) -> Column {
    let column = Column::default();
    children.iter().for_each(|child| column.push(&child.as_view()));
    column
}

/// A row with one cell between its children.
pub fn row_of(children: &[&dyn AsView]) -> Row {
    let row = Row::default();
    row.set_spacing(1);
    children.iter().for_each(|child| row.push(&child.as_view()));
    row
}

pub fn render(root: &impl AsView, width: u16, height: u16) -> String {
    TestTerminal::with_root(root, width, height).text()
}

pub fn ctrl(code: KeyCode) -> KeyEvent {
    KeyEvent::new(code, KeyModifiers::CONTROL)
}

pub fn alt(letter: char) -> KeyEvent {
    KeyEvent::new(KeyCode::Char(letter), KeyModifiers::ALT)
}

pub fn shift(code: KeyCode) -> KeyEvent {
    KeyEvent::new(code, KeyModifiers::SHIFT)
}

/// A text area with the cursor at its start.
pub fn text_area(text: &str) -> TextArea {
    let view = TextArea::default();
    view.set_text(text);
    view.set_cursor(0);
    view
}
