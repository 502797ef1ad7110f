//! Keeps egui's editor in step with a field, which owns the text and the cursor.

use binding_views::TextSize;
use binding_views::input::TextField;
use egui::text::{CCursor, CCursorRange};
use egui::text_edit::TextEditOutput;
use egui::{Event, ImeEvent, TextEdit, Ui};

use super::{Item, paste};
use crate::memory::{Field, Memory};

/// Has `show` finish the editor and show it, and gives the field what the user did. `show` is also told whether the
/// program has changed the text or the cursor.
pub(super) fn edit(
    ui: &mut Ui,
    item: &Item<'_>,
    field: &TextField,
    memory: &mut Memory,
    show: impl FnOnce(&mut Ui, TextEdit<'_>, bool) -> TextEditOutput,
) {
    let (mut text, history_key) = (field.text(), field.history_key());
    let known = memory.fields.take(&item.id).filter(|known| {
        (&known.text, known.cursor, known.history_key) == (&text, field.cursor(), history_key)
    });
    match &known {
        Some(known) => text.insert_str(known.cursor, &known.preedit),
        None => adopt_programs_change(ui, item, field),
    }

    item.paint_face(ui, item.fill(), ui.memory(|memory| memory.has_focus(item.id)));
    let format = item.look.format(&item.style_on_fill(), TextSize::Body);
    let editor = if field.is_multiline() {
        TextEdit::multiline(&mut text)
    } else {
        TextEdit::singleline(&mut text)
    };
    let editor = editor
        .id(item.id)
        .hint_text(field.hint())
        .password(field.is_secret())
        .font(format.font_id)
        .text_color(format.color);
    let output = paste::as_taken_by(field, ui, |ui| show(ui, editor, known.is_none()));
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
    let snapped = if field.has_text(&text) {
        field.set_cursor(cursor);
        field.cursor()
    } else {
        field.perform_edit_with_cursor(&text, cursor);
        cursor
    };
    let row = output
        .state
        .cursor
        .char_range()
        .map_or(0, |it| output.galley.layout_from_cursor(it.primary).row);
    let (has_row_above, has_row_below) = (row > 0, row + 1 < output.galley.rows.len());
    let preedit = preedit.unwrap_or_default();
    let known = Field { text, cursor: snapped, preedit, history_key, has_row_above, has_row_below };
    memory.fields.put(item.id, known);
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
fn adopt_programs_change(ui: &Ui, item: &Item<'_>, field: &TextField) {
    let mut state = TextEdit::load_state(ui.ctx(), item.id).unwrap_or_default();
    let cursor = CCursor::new(field.text()[..field.cursor()].chars().count());
    state.cursor.set_char_range(Some(CCursorRange::one(cursor)));
    state.clear_undoer();
    state.store(ui.ctx(), item.id);
}
