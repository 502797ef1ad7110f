use binding_views::{EditText, TextSize};
use egui::text::{CCursor, CCursorRange};
use egui::{Align2, Event, Frame, ImeEvent, Margin, TextEdit, Ui, UiBuilder};

use super::{Item, paste};
use crate::memory::{Field, Memory};

pub(super) fn show(ui: &mut Ui, item: &Item<'_>, field: &EditText, memory: &mut Memory) {
    let (mut text, known) = (field.text(), memory.fields.take(&item.id));
    let known = known.filter(|known| (&known.text, known.cursor) == (&text, field.cursor()));
    match &known {
        Some(known) => text.insert_str(known.cursor, &known.preedit),
        None => adopt_programs_change(ui, item, field),
    }

    item.paint_face(ui, item.fill(), ui.memory(|memory| memory.has_focus(item.id)));
    let format = item.look.format(&item.style_on_fill(), TextSize::Body);
    let editor = TextEdit::singleline(&mut text)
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
        .return_key(None);
    let mut face = ui.new_child(UiBuilder::new().max_rect(item.face()));
    let output = paste::on_one_line(&mut face, |ui| editor.show(ui));
    ui.ctx().accesskit_node_builder(item.id, |node| node.set_label(&*item.name));

    let offset = |at: CCursor| text.char_indices().nth(at.index.0).map_or(text.len(), |it| it.0);
    let ends = output.state.cursor.char_range().map(|it| [it.primary, it.secondary].map(offset));
    let [mut cursor, anchor] = ends.unwrap_or([field.cursor(); 2]);

    // egui keeps what is being composed in the text, as the selection.
    let selection = cursor.min(anchor)..cursor.max(anchor);
    let preedit = new_preedit(ui).or(known.map(|known| known.preedit)).filter(|preedit| {
        ui.memory(|memory| memory.has_focus(item.id)) && text[selection.clone()] == *preedit
    });
    if preedit.is_some() {
        cursor = selection.start;
        text.replace_range(selection, "");
    }
    // What egui now has, so that a change by a listener counts as the program's.
    let snapped = if text == field.text() {
        field.set_cursor(cursor);
        field.cursor()
    } else {
        field.perform_edit_with_cursor(&text, cursor);
        cursor
    };
    memory
        .fields
        .put(item.id, Field { text, cursor: snapped, preedit: preedit.unwrap_or_default() });
}

/// What an input method is composing, if this pass has changed that.
fn new_preedit(ui: &Ui) -> Option<String> {
    ui.input(|input| {
        input.events.iter().rev().find_map(|event| match event {
            Event::Ime(ImeEvent::Preedit { text, .. }) => Some(text.clone()),
            Event::Ime(ImeEvent::Commit(_)) => Some(String::new()),
            _ => None,
        })
    })
}

/// Moves egui's cursor to the view's, and keeps undo from bringing back what the program replaced.
fn adopt_programs_change(ui: &Ui, item: &Item<'_>, field: &EditText) {
    let mut state = TextEdit::load_state(ui.ctx(), item.id).unwrap_or_default();
    let cursor = CCursor::new(field.text()[..field.cursor()].chars().count());
    state.cursor.set_char_range(Some(CCursorRange::one(cursor)));
    state.clear_undoer();
    state.store(ui.ctx(), item.id);
}
