//! What a key does to the view that has the focus. Only the editing of text, and the pointer of a canvas,
//! are left to the back ends.

use super::tabs::operate_tabs;
use crate::{AsView, Dropdown, Key, KeyPress, Kind, ListView, Slider, TableColumn, View};

/// How far an arrow key moves a slider with Shift, Ctrl or Alt.
const STEPS_PER_LEAP: isize = 10;

impl View {
    /// Acts on a key as a view of this kind does, and says whether it has a use for it.
    pub(super) fn operate(&self, key: KeyPress) -> bool {
        match self.kind() {
            Kind::EditText(field) => key.key() == Key::Enter && !key.is_command() && field.submit(),
            Kind::Slider(slider) => operate_slider(&slider, key),
            Kind::Dropdown(dropdown) => operate_dropdown(&dropdown, key),
            Kind::ListView(list) => operate_list(&list, key),
            Kind::TableColumn(column) => operate_heading(&column, key),
            Kind::ScrollView(_) | Kind::Dialog(_) if self.common().pane().press(key) => true,
            Kind::CheckBox(check_box) => {
                key.is_press().then(|| check_box.perform_click()).is_some()
            }
            // Arrows only move the focus, or passing through a form would change its choices.
            Kind::RadioButton(radio) => key.is_press().then(|| radio.perform_click()).is_some(),
            Kind::Tabs(tabs) => operate_tabs(&tabs, key),
            Kind::Button(button) => key.is_press().then(|| button.perform_click()).is_some(),
            _ => (key.is_press() && self.is_clickable()).then(|| self.perform_click()).is_some(),
        }
    }
}

fn operate_slider(slider: &Slider, key: KeyPress) -> bool {
    let steps = if key.is_command() || key.has_shift() { STEPS_PER_LEAP } else { 1 };
    match key.key() {
        Key::Left => slider.perform_steps(-steps),
        Key::Right => slider.perform_steps(steps),
        Key::Home => slider.perform_edit(slider.min()),
        Key::End => slider.perform_edit(slider.max()),
        _ => return false,
    }
    true
}

fn operate_dropdown(dropdown: &Dropdown, key: KeyPress) -> bool {
    let Some(last) = dropdown.entries().len().checked_sub(1) else { return false };
    match key.key() {
        Key::Left => dropdown.perform_steps(-1),
        Key::Right => dropdown.perform_steps(1),
        Key::Home => dropdown.perform_edit(Some(0)),
        Key::End => dropdown.perform_edit(Some(last)),
        _ => return false,
    }
    true
}

fn operate_heading(column: &TableColumn, key: KeyPress) -> bool {
    match column.as_view().parent().and_then(|header| header.parent()) {
        _ if key.is_press() => column.perform_click(),
        // An empty table passes Down on to its headings, so it would never get past them.
        Some(table) if key.key() == Key::Down && table.children().len() > 1 => {
            table.request_focus()
        }
        _ => return false,
    }
    true
}

fn operate_list(list: &ListView, key: KeyPress) -> bool {
    match (key.key(), list.selected_index()) {
        _ if list.is_empty() => return false,
        (Key::Down, _) => list.perform_steps(1),
        (Key::Up, _) => list.perform_steps(-1),
        (Key::PageDown, _) => list.perform_pages(1),
        (Key::PageUp, _) => list.perform_pages(-1),
        (Key::End, _) => list.perform_steps(isize::MAX),
        (Key::Home, _) => list.perform_steps(isize::MIN),
        (_, Some(index)) if key.is_press() => list.perform_activate(index),
        _ => return false,
    }
    true
}
