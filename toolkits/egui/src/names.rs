//! What a screen reader calls a view.

use binding_views::{Kind, TextSize, TextView, View};

/// The name that the layout gives, or else the view's own text, the label before it, or its hint.
pub(crate) fn name_of(view: &View, before: Option<&View>) -> String {
    let (own, hint) = match view.kind() {
        Kind::TextView(label) => (label.text(), None),
        Kind::Frame(frame) => (frame.title(), None),
        Kind::Tab(page) => (page.title(), None),
        Kind::Dialog(dialog) => (dialog.title(), None),
        Kind::TableColumn(column) => (column.title(), None),
        Kind::Shortcut(shortcut) => (shortcut.text(), None),
        Kind::ImageView(_) => (String::new(), None),
        Kind::Button(button) => (button.text(), Some(String::new())),
        Kind::CheckBox(check_box) => (check_box.text(), Some(String::new())),
        Kind::RadioButton(radio) => (radio.text(), Some(String::new())),
        Kind::EditText(field) => (String::new(), Some(field.hint())),
        Kind::TextArea(area) => (String::new(), Some(area.hint())),
        Kind::Dropdown(dropdown) => (String::new(), Some(dropdown.hint())),
        _ => (String::new(), Some(String::new())),
    };
    let label = match before.map(View::kind) {
        Some(Kind::TextView(label)) if hint.is_some() && !is_heading(&label) => label.text(),
        _ => String::new(),
    };
    let names = [view.accessible_name(), own, label, hint.unwrap_or_default()];
    names.into_iter().find(|name| !name.is_empty()).unwrap_or_default()
}

/// A heading names all that follows, and not just the next view.
pub(crate) fn is_heading(label: &TextView) -> bool {
    matches!(label.text_size(), Some(TextSize::Heading | TextSize::Title))
}

/// The text of all the labels within a list's row, or a container that can be clicked.
pub(crate) fn text_within(view: &View) -> String {
    if let Kind::TextView(label) = view.kind() {
        return label.text();
    }
    if let Kind::Tabs(tabs) = view.kind() {
        let shown = tabs.titles().into_iter().find(|title| title.is_shown);
        return shown.map(|title| text_within(&title.page)).unwrap_or_default();
    }
    let visible = view.children().into_iter().filter(View::visible);
    let texts = visible.map(|child| text_within(&child)).filter(|text| !text.is_empty());
    texts.collect::<Vec<_>>().join(", ")
}
