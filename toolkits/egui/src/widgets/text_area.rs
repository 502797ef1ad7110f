//! egui's editor for several lines, with what it lacks: scrolling, the page keys, and `\r\n` as one line break.

use binding_views::TextSize;
use binding_views::input::TextField;
use egui::text::{CCursor, CCursorRange};
use egui::text_edit::TextEditOutput;
use egui::{Align2, Event, Frame, Key, Margin, ScrollArea, TextEdit, Ui, UiBuilder, Vec2};

use super::{Item, field};
use crate::memory::Memory;

/// Keeps the text and the bar clear of the outline.
const INSET: f32 = 3.0;

pub(super) fn show(ui: &mut Ui, item: &Item<'_>, memory: &mut Memory) {
    let Some(area) = TextField::of(&item.placed.view) else { return };
    let inside =
        item.face().shrink2(Vec2::splat(INSET).min(item.face().size().max(Vec2::ZERO) / 2.0));
    let has_focus = ui.memory(|memory| memory.has_focus(item.id));
    let had_focus = memory.focused_area.take_if(|id| *id == item.id).is_some();
    memory.focused_area = has_focus.then_some(item.id).or(memory.focused_area);
    let is_entered = has_focus && !had_focus && !ui.input(|it| it.pointer.any_down());
    field::edit(ui, item, &area, memory, |ui, editor, is_set_by_program| {
        if has_focus {
            turn_pages(ui, item, inside.height());
            select_crlf_to_delete(ui, item, &area);
        }
        let mut face = ui.new_child(UiBuilder::new().max_rect(inside));
        face.shrink_clip_rect(inside);
        let pane =
            ScrollArea::vertical().auto_shrink(false).min_scrolled_height(0.0).animated(false);
        let shown = pane.show(&mut face, |ui| {
            let margin = Margin::symmetric((item.look.column() - 1.0 - INSET).max(0.0) as i8, 3);
            let size = Vec2::new(ui.available_width(), inside.height()).max(Vec2::ZERO);
            let editor = editor.frame(Frame::NONE.inner_margin(margin)).align(Align2::LEFT_TOP);
            let mut output = editor.desired_rows(1).desired_width(size.x).min_size(size).show(ui);
            step_out_of_crlf(ui, item, &mut output);
            let cursor = output.cursor_range.map(|range| {
                output.galley.pos_from_cursor(range.primary).translate(output.galley_pos.to_vec2())
            });
            if let Some(cursor) = cursor.filter(|_| is_set_by_program || is_entered) {
                ui.scroll_to_rect(cursor, None);
            }
            (output, cursor)
        });
        let (output, cursor) = shown.inner;
        // The area may be taller than a scroll view round it.
        let has_key = ui.input(|input| {
            input.events.iter().any(|it| matches!(it, Event::Key { pressed: true, .. }))
        });
        if let Some(cursor) = cursor.filter(|_| has_key || output.response.changed()) {
            ui.scroll_to_rect(
                cursor.translate(inside.clamp(cursor.center()) - cursor.center()),
                None,
            );
        }
        output
    });
}

/// Turns Page Up and Page Down into the arrow keys of a page, so that egui keeps the column.
fn turn_pages(ui: &Ui, item: &Item<'_>, height: f32) {
    let font = item.look.format(&item.style, TextSize::Body).font_id;
    let row = ui.fonts_mut(|fonts| fonts.row_height(&font)) + ui.spacing().extra_text_line_spacing;
    let page = ((height / row) as usize).saturating_sub(1).max(1);
    ui.input_mut(|input| {
        for mut event in std::mem::take(&mut input.events) {
            let mut count = 1;
            if let Event::Key { key: key @ (Key::PageUp | Key::PageDown), pressed: true, .. } =
                &mut event
            {
                (*key, count) =
                    (if *key == Key::PageUp { Key::ArrowUp } else { Key::ArrowDown }, page);
            }
            input.events.extend(std::iter::repeat_n(event, count));
        }
    });
}

fn is_pressed(ui: &Ui, wanted: Key) -> bool {
    let presses =
        |event: &Event| matches!(event, Event::Key { key, pressed: true, .. } if *key == wanted);
    ui.input(|input| input.events.iter().any(presses))
}

/// egui would delete half of a `\r\n`, so this selects both halves first.
fn select_crlf_to_delete(ui: &Ui, item: &Item<'_>, area: &TextField) {
    let (backwards, forwards) = (is_pressed(ui, Key::Backspace), is_pressed(ui, Key::Delete));
    let state = TextEdit::load_state(ui.ctx(), item.id).filter(|_| backwards || forwards);
    let Some(mut state) = state else { return };
    let Some(cursor) = state.cursor.char_range().and_then(|range| range.single()) else { return };
    let Some(start) = cursor.index.0.checked_sub(if backwards { 2 } else { 0 }) else { return };
    if is_crlf_at(&area.text(), start) {
        state
            .cursor
            .set_char_range(Some(CCursorRange::two(CCursor::new(start), CCursor::new(start + 2))));
        state.store(ui.ctx(), item.id);
    }
}

/// egui takes the `\r` of a `\r\n` for the line's last character, and would put what is typed after it.
fn step_out_of_crlf(ui: &Ui, item: &Item<'_>, output: &mut TextEditOutput) {
    let text = output.galley.text();
    let Some(mut range) = output.state.cursor.char_range().filter(|_| text.contains('\r')) else {
        return;
    };
    for end in [&mut range.primary, &mut range.secondary] {
        if let Some(start) = end.index.0.checked_sub(1).filter(|start| is_crlf_at(text, *start)) {
            *end = CCursor::new(if is_pressed(ui, Key::ArrowRight) { start + 2 } else { start });
            ui.ctx().request_repaint();
        }
    }
    output.state.cursor.set_char_range(Some(range));
    output.state.clone().store(ui.ctx(), item.id);
}

fn is_crlf_at(text: &str, characters: usize) -> bool {
    text.chars().skip(characters).take(2).eq(['\r', '\n'])
}
