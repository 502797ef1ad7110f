use binding_views::layout::Metrics;
use binding_views::{Color, Dropdown, Highlight, Style};
use egui::accesskit::Role;
use egui::{
    Align2, Popup, PopupCloseBehavior, Response, ScrollArea, Sense, Stroke, Ui, WidgetInfo, vec2,
};

use super::Item;
use crate::memory::{Memory, OpenList};

/// How many entries an open list shows at once.
pub(crate) const LIST_PAGE: isize = 10;

pub(super) fn show(ui: &Ui, item: &Item<'_>, dropdown: &Dropdown, memory: &mut Memory) {
    let (response, entries) = (item.interact(ui, Sense::click()), dropdown.entries());
    let chosen = dropdown.selected().filter(|index| *index < entries.len());
    let open = memory.open_list.take_if(|list| list.dropdown == item.id);
    let was_open = open.is_some();
    if !entries.is_empty() && ui.is_enabled() {
        let list = match (open, response.clicked()) {
            (Some(list), false) => show_list(ui, item, dropdown, &response, list),
            (None, true) => Some(OpenList::new(item.id, Highlight::new(dropdown))),
            (Some(_), true) | (None, false) => None,
        };
        memory.open_list = list.or(memory.open_list.take());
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

/// Gives the list back, unless it is to close. Only a choice is an edit.
fn show_list(
    ui: &Ui,
    item: &Item<'_>,
    dropdown: &Dropdown,
    response: &Response,
    mut open: OpenList,
) -> Option<OpenList> {
    let (look, highlighted) = (item.look, open.highlight.index());
    let height = look.units().row as f32;
    let popup = Popup::from_response(response)
        .close_behavior(PopupCloseBehavior::IgnoreClicks)
        .frame(egui::Frame::menu(ui.style()).inner_margin(3))
        .accessible_name(&item.name)
        .show(|list| {
            list.set_style(ui.style().clone());
            let follows_keys = open.follows_keys || list.is_sizing_pass();
            let area = ScrollArea::vertical().max_height(height * LIST_PAGE as f32);
            area.show(list, |list| show_entries(list, item, dropdown, highlighted, follows_keys))
                .inner
        })?;
    open.highlight.move_to(popup.inner.filter(|_| !popup.response.clicked_elsewhere())?);
    Some(OpenList { follows_keys: false, ..open })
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
