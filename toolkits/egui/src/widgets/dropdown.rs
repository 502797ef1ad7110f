use binding_views::layout::Metrics;
use binding_views::{Color, Dropdown, Highlight, Style};
use egui::accesskit::Role;
use egui::{
    Align2, Key, Popup, PopupCloseBehavior, Response, ScrollArea, Sense, Stroke, Ui, WidgetInfo,
    vec2,
};

use super::Item;
use super::keys::{self, Arrows};
use crate::memory::Memory;

/// How many entries an open list shows at once.
const PAGE: isize = 10;

pub(super) fn show(ui: &Ui, item: &Item<'_>, dropdown: &Dropdown, memory: &mut Memory) {
    let (response, entries) = (item.interact(ui, Sense::click()), dropdown.entries());
    let chosen = dropdown.selected().filter(|index| *index < entries.len());
    let open = memory.open_list.take_if(|(id, _)| *id == item.id);
    let was_open = open.is_some();
    if let Some(last) = entries.len().checked_sub(1).filter(|_| ui.is_enabled()) {
        let highlight = match open {
            Some((_, highlight)) => operate_open(ui, item, dropdown, &response, highlight),
            None => operate_closed(dropdown, &response, last),
        };
        if let Some(highlight) = highlight {
            memory.open_list = Some((item.id, highlight));
        }
    }

    response.widget_info(|| WidgetInfo {
        current_text_value: chosen.map(|index| entries[index].clone()),
        ..WidgetInfo::labeled(Role::ComboBox, ui.is_enabled(), &item.name)
    });
    ui.ctx().accesskit_node_builder(item.id, |node| node.set_expanded(was_open));

    let (face, column, mut style) = (item.face(), item.look.column(), item.style_on_fill());
    item.paint_face(ui, item.lit(item.fill(), &response), response.has_focus());
    style.dim |= chosen.is_none();
    let text = chosen.map_or_else(|| dropdown.hint(), |index| entries[index].clone());
    let room = face.with_min_x(face.left() + column).with_max_x(face.right() - 3.0 * column);
    item.paint_line(ui, &text, &style, room, Align2::LEFT_CENTER);
    let middle = face.right_center() - vec2(1.6 * column, 0.0);
    let arrow = [vec2(-4.0, -2.0), vec2(0.0, 2.0), vec2(4.0, -2.0)].map(|point| middle + point);
    ui.painter().line(arrow.into(), Stroke::new(1.5, item.look.color(Color::Muted)));
}

/// Gives the entry to highlight, if the list is to open.
fn operate_closed(dropdown: &Dropdown, response: &Response, last: usize) -> Option<Highlight> {
    for (key, _) in keys::pressed(response, Arrows::Horizontal) {
        match key {
            Key::ArrowLeft => dropdown.perform_steps(-1),
            Key::ArrowRight => dropdown.perform_steps(1),
            Key::Home => dropdown.perform_edit(Some(0)),
            Key::End => dropdown.perform_edit(Some(last)),
            _ => {}
        }
    }
    response.clicked().then(|| Highlight::new(dropdown))
}

/// Gives the entry that is highlighted, unless the list is to close. Only a choice is an edit.
fn operate_open(
    ui: &Ui,
    item: &Item<'_>,
    dropdown: &Dropdown,
    response: &Response,
    mut highlight: Highlight,
) -> Option<Highlight> {
    let before = highlight.index();
    for (key, _) in keys::pressed(response, Arrows::All) {
        match key {
            Key::ArrowDown => highlight.move_by(1),
            Key::ArrowUp => highlight.move_by(-1),
            Key::PageDown => highlight.move_by(PAGE),
            Key::PageUp => highlight.move_by(-PAGE),
            Key::Home => highlight.move_by(isize::MIN),
            Key::End => highlight.move_by(isize::MAX),
            Key::Enter | Key::Space => {
                highlight.choose();
                return None;
            }
            _ => {}
        }
    }
    if response.clicked()
        || ui.input(|input| input.key_pressed(Key::Escape) || input.key_pressed(Key::Tab))
    {
        return None;
    }

    let (look, highlighted) = (item.look, highlight.index());
    let height = look.units().row as f32;
    let popup = Popup::from_response(response)
        .close_behavior(PopupCloseBehavior::IgnoreClicks)
        .frame(egui::Frame::menu(ui.style()).inner_margin(3))
        .accessible_name(&item.name)
        .show(|list| {
            list.set_style(ui.style().clone());
            let follows_keys = highlighted != before || list.is_sizing_pass();
            let area = ScrollArea::vertical().max_height(height * PAGE as f32);
            area.show(list, |list| show_entries(list, item, dropdown, highlighted, follows_keys))
                .inner
        })?;
    highlight.move_to(popup.inner.filter(|_| !popup.response.clicked_elsewhere())?);
    Some(highlight)
}

fn show_entries(
    ui: &mut Ui,
    item: &Item<'_>,
    dropdown: &Dropdown,
    mut highlighted: usize,
    reveal: bool,
) -> Option<usize> {
    let (look, size) = (item.look, vec2(item.rect.width() - 8.0, item.look.units().row as f32));
    for (index, entry) in dropdown.entries().iter().enumerate() {
        let (rect, response) = ui.allocate_exact_size(size.max(egui::Vec2::ZERO), Sense::CLICK);
        response.widget_info(|| WidgetInfo::labeled(Role::ListBoxOption, true, entry));
        if response.clicked() {
            dropdown.perform_edit(Some(index));
            return None;
        }
        if index == highlighted {
            ui.painter().rect_filled(rect, look.sizes.corner, look.color(Color::Selection));
            if reveal {
                response.scroll_to_me(None);
            }
        }
        if response.hovered() && ui.input(|input| input.pointer.is_moving()) {
            highlighted = index;
        }
        if ui.is_rect_visible(rect) {
            let room = rect.with_min_x(rect.left() + look.column() - 4.0);
            item.paint_line(ui, entry, &Style::default(), room, Align2::LEFT_CENTER);
        }
    }
    Some(highlighted)
}
