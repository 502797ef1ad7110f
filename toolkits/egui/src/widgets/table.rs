//! What a table has beyond a list: its header, its headings and its cells.

use binding_views::{Align, Color, SortOrder, TableColumn, TablePart, View};
use egui::accesskit::{Role, SortDirection};
use egui::{Align2, Sense, Shape, Stroke, StrokeKind, Ui, WidgetInfo, pos2, vec2};

use super::Item;
use crate::look::Look;
use crate::look::bold;
use crate::names::text_within;

/// Tells screen readers of a header or a cell, and draws the line under a header.
pub(super) fn show_if_part(ui: &Ui, item: &Item<'_>) {
    let view = &item.placed.view;
    let role = match view.table_part() {
        Some(TablePart::Header) => Role::Row,
        Some(TablePart::Cell) => Role::Cell,
        _ => return,
    };
    let response = ui.interact(item.area, item.id, Sense::hover());
    response.widget_info(|| WidgetInfo::labeled(role, ui.is_enabled(), text_within(view)));
    if role == Role::Row {
        ui.ctx().accesskit_node_builder(item.id, |node| node.set_row_index(0));
        let line = Stroke::new(1.0, item.look.color(Color::Border));
        ui.painter().hline(item.area.x_range(), item.area.bottom() - 2.0, line);
    } else {
        ui.ctx().accesskit_node_builder(item.id, |node| node.set_column_index(column_index(view)));
    }
}

pub(super) fn show_heading(ui: &mut Ui, item: &Item<'_>, column: &TableColumn) {
    let (look, order) = (item.look, column.sort_order());
    let sense = if column.is_sortable() { Sense::click() } else { Sense::hover() };
    let response = item.interact(ui, sense);
    response.widget_info(|| WidgetInfo::labeled(Role::ColumnHeader, ui.is_enabled(), &item.name));
    ui.ctx().accesskit_node_builder(item.id, |node| {
        node.set_column_index(column_index(&item.placed.view));
        match order {
            Some(SortOrder::Ascending) => node.set_sort_direction(SortDirection::Ascending),
            Some(SortOrder::Descending) => node.set_sort_direction(SortDirection::Descending),
            None => {}
        }
    });

    // The title is in line with its cells, so the outline has to lie outside its place.
    let face = item.face().expand2(vec2(2.0 * Look::OVERHANG, 0.0));
    let mut painter = ui.painter().clone();
    painter.set_clip_rect(ui.clip_rect().expand2(vec2(2.0 * Look::OVERHANG, 0.0)));
    if column.is_sortable() && response.hovered() {
        painter.rect_filled(face, look.sizes.corner, look.color(Color::Text).gamma_multiply(0.05));
    }
    if response.has_focus() {
        painter.rect_stroke(face, look.sizes.corner, item.outline(true), StrokeKind::Inside);
    }
    paint_title(ui, item, column);
    if response.clicked() {
        column.perform_click();
    }
}

/// Paints the title, and beside it the arrow of a column that sorts.
fn paint_title(ui: &Ui, item: &Item<'_>, column: &TableColumn) {
    let (look, order, style) = (item.look, column.sort_order(), bold(item.style));
    let arrow_room = order.map_or(0.0, |_| 2.0 * look.column());
    let title = look.line(&column.title(), &style, (item.rect.width() - arrow_room).max(0.0));
    let align = match column.align() {
        Some(Align::End) => Align2::RIGHT_CENTER,
        Some(Align::Center) => Align2::CENTER_CENTER,
        _ => Align2::LEFT_CENTER,
    };
    let both = align.align_size_within_rect(title.size() + vec2(arrow_room, 0.0), item.rect);
    let (title_x, arrow_x) = if align == Align2::RIGHT_CENTER {
        (both.left() + arrow_room, both.left() + arrow_room / 2.0)
    } else {
        (both.left(), both.right() - arrow_room / 2.0)
    };
    ui.painter().galley(pos2(title_x, both.top()), title, look.ink(&style));
    if let Some(order) = order {
        let size = look.column() * if order == SortOrder::Ascending { 0.5 } else { -0.5 };
        let corners = [vec2(0.0, -0.6), vec2(1.0, 0.6), vec2(-1.0, 0.6)];
        let corners = corners.map(|corner| pos2(arrow_x, both.center().y) + corner * size);
        ui.painter().add(Shape::convex_polygon(corners.into(), look.ink(&style), Stroke::NONE));
    }
}

/// How many columns a table shows.
pub(super) fn column_count(table: &View) -> usize {
    let columns = table.children().first().map(View::children).unwrap_or_default();
    columns.iter().filter(|column| column.visible()).count()
}

fn column_index(view: &View) -> usize {
    let siblings = view.parent().map(|parent| parent.children()).unwrap_or_default();
    siblings.iter().take_while(|other| *other != view).filter(|other| other.visible()).count()
}
