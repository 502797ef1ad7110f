use binding_views::{EditText, TextSize};
use egui::text::{CCursor, CCursorRange};
use egui::{Align2, Frame, Key, Margin, TextEdit, Ui, UiBuilder};

use super::Item;
use crate::memory::Memory;

pub(super) fn show(ui: &mut Ui, item: &Item<'_>, field: &EditText, memory: &mut Memory) {
    let mut text = field.text();
    let known = memory.fields.take(&item.id);
    if known.as_ref().is_none_or(|known| (&known.0, known.1) != (&text, field.cursor())) {
        adopt_programs_change(ui, item, field);
    }

    item.paint_face(ui, item.fill(), ui.memory(|memory| memory.has_focus(item.id)));
    let format = item.look.format(&item.style_on_fill(), TextSize::Body);
    let output = TextEdit::singleline(&mut text)
        .id(item.id)
        .hint_text(field.hint())
        .password(field.secret())
        .font(format.font_id)
        .text_color(format.color)
        .frame(Frame::NONE.inner_margin(Margin::symmetric(item.look.column() as i8 - 1, 0)))
        .align(Align2::LEFT_CENTER)
        .desired_width(item.face().width())
        .min_size(item.face().size())
        // Enter must not take the focus away.
        .return_key(None)
        .show(&mut ui.new_child(UiBuilder::new().max_rect(item.face())));
    ui.ctx().accesskit_node_builder(item.id, |node| node.set_label(&*item.name));

    let cursor = output.state.cursor.char_range().map_or(field.cursor(), |range| {
        text.char_indices().nth(range.primary.index.0).map_or(text.len(), |(offset, _)| offset)
    });
    // What egui now has, so that a change by a listener counts as the program's.
    let snapped = if text == field.text() {
        field.set_cursor(cursor);
        field.cursor()
    } else {
        field.perform_edit_with_cursor(&text, cursor);
        cursor
    };
    memory.fields.put(item.id, (text, snapped));

    if output.response.response.has_focus() && ui.input(|input| input.key_pressed(Key::Enter)) {
        field.perform_submit();
    }
}

/// Moves egui's cursor to the view's, and keeps undo from bringing back what the program replaced.
fn adopt_programs_change(ui: &Ui, item: &Item<'_>, field: &EditText) {
    let mut state = TextEdit::load_state(ui.ctx(), item.id).unwrap_or_default();
    let cursor = CCursor::new(field.text()[..field.cursor()].chars().count());
    state.cursor.set_char_range(Some(CCursorRange::one(cursor)));
    state.clear_undoer();
    state.store(ui.ctx(), item.id);
}
