use binding_terminal::{KeyCode, KeyEvent, KeyModifiers, TestTerminal};
use binding_views::AsView;
use binding_views::prelude::*;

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
