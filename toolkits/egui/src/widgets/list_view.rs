use std::ops::Range;

use binding_views::layout::{Metrics, Scroll};
use binding_views::{AsView, Color, Kind, ListView, View};
use egui::accesskit::Role;
use egui::{Rect, Response, Sense, StrokeKind, Ui, WidgetInfo, vec2};

use super::{Item, table};
use crate::focus::id_of;
use crate::names::text_within;
use crate::pass::Pass;

const SHORTEST_THUMB: f32 = 24.0;

pub(super) fn show(ui: &mut Ui, item: &Item<'_>, list: &ListView, pass: &mut Pass<'_>) {
    let Scroll::Rows { hidden, thumb, .. } = &item.placed.scroll else { return };
    let response = item.interact(ui, Sense::click());
    let is_table = item.placed.view.table_part().is_some();
    let role = if is_table { Role::Table } else { Role::ListBox };
    response.widget_info(|| WidgetInfo::labeled(role, ui.is_enabled(), &item.name));
    ui.ctx().accesskit_node_builder(item.id, |node| {
        if is_table {
            // The header is a row too.
            node.set_row_count(list.len() + 1);
            node.set_column_count(table::column_count(&item.placed.view));
        } else {
            node.set_size_of_set(list.len());
        }
    });

    pass.header(ui, item.index, item.origin);
    ui.shrink_clip_rect(item.rect);
    pass.children(ui, item.index, item.origin - vec2(0.0, *hidden as f32));
    // There is no highlight to show the focus.
    if response.has_focus() && list.selected_index().is_none() {
        let (corner, line) = (item.look.sizes.corner, (1.0, item.look.color(Color::Accent)));
        ui.painter().rect_stroke(item.rect, corner, line, StrokeKind::Inside);
    }
    if let Some(thumb) = thumb {
        show_bar(ui, item, list, thumb);
    }

    if ui.is_enabled() && ui.rect_contains_pointer(item.rect) {
        let distance = -ui.input(|input| input.smooth_scroll_delta.y).round();
        if list.perform_scroll(distance as isize) {
            ui.input_mut(|input| input.smooth_scroll_delta.y = 0.0);
            ui.ctx().request_repaint();
        }
    }
}

/// Draws what is behind the views of a list's row, and takes clicks on it.
pub(super) fn show_if_row(ui: &Ui, item: &Item<'_>) {
    let row = &item.placed.view;
    let Some(Kind::ListView(list)) = row.parent().as_ref().map(View::kind) else { return };
    let Some(index) = list.index_of(row) else { return };
    let (selectable, selected) = (list.is_selectable(index), list.selected_index() == Some(index));

    let response = ui.interact(item.area, item.id, Sense::CLICK);
    let role = match (row.table_part(), selectable) {
        (Some(_), _) => Role::Row,
        (None, true) => Role::ListBoxOption,
        (None, false) => Role::Group,
    };
    response.widget_info(|| WidgetInfo::labeled(role, ui.is_enabled(), text_within(row)));
    ui.ctx().accesskit_node_builder(item.id, |node| {
        if role == Role::Row {
            node.set_row_index(index + 1);
        } else {
            node.set_position_in_set(index);
        }
        if selectable {
            node.set_selected(selected);
        }
    });

    let (look, focused) = (item.look, ui.memory(|memory| memory.has_focus(id_of(&list.as_view()))));
    if selected {
        let line = (if focused { 1.0 } else { 0.0 }, look.color(Color::Accent));
        let fill = look.color(Color::Selection);
        ui.painter().rect(item.area, look.sizes.corner, fill, line, StrokeKind::Inside);
    } else if selectable && response.hovered() {
        let fill = look.color(Color::Text).gamma_multiply(0.05);
        ui.painter().rect_filled(item.area, look.sizes.corner, fill);
    }
    if response.clicked() {
        click_row(&response, row);
    }
}

/// Selects or opens the row that `view` is in, if there is one.
pub(super) fn click_row(response: &Response, view: &View) {
    let Some((list, Some(index))) = view.enclosing_row() else { return };
    response.ctx.memory_mut(|memory| memory.request_focus(id_of(&list.as_view())));
    if response.double_clicked() && list.selected_index() == Some(index) {
        list.perform_activate(index);
    } else {
        list.perform_select(Some(index));
    }
}

fn show_bar(ui: &Ui, item: &Item<'_>, list: &ListView, part: &Range<f64>) {
    let bar = item.rect.with_min_x(item.rect.right() - item.look.units().bar as f32);
    let share = part.end - part.start;
    let length = (bar.height() * share as f32).max(SHORTEST_THUMB).min(bar.height());
    let travel = (bar.height() - length).max(1.0);
    let top = bar.top() + travel * (part.start / (1.0 - share)) as f32;
    let thumb = Rect::from_x_y_ranges(bar.right() - 6.0..=bar.right(), top..=top + length);

    let response = ui.interact(bar, item.id.with("bar"), Sense::DRAG);
    if let Some(pointer) = response.interact_pointer_pos() {
        // How far down the thumb the pointer took hold of it.
        let grip = ui.data_mut(|data| {
            let grip = data.get_temp_mut_or_default::<f32>(response.id);
            if response.drag_started() {
                *grip = if thumb.y_range().contains(pointer.y) {
                    pointer.y - top
                } else {
                    length / 2.0
                };
            }
            *grip
        });
        if !(response.drag_started() && thumb.y_range().contains(pointer.y)) {
            list.perform_seek(((pointer.y - grip - bar.top()) / travel).into());
        }
    }
    let opacity = if response.hovered() || response.dragged() { 1.0 } else { 0.5 };
    ui.painter().rect_filled(thumb, 3, item.look.color(Color::Muted).gamma_multiply(opacity));
}
