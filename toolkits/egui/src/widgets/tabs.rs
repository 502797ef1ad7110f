//! A row of titles over a line, and the page that is shown.

use std::ops::Range;

use binding_views::layout::{Metrics, TabStrip, TabTitle};
use binding_views::{Color, Tabs};
use egui::accesskit::Role;
use egui::{Align2, Rect, Sense, Stroke, StrokeKind, Ui, UiBuilder, WidgetInfo, vec2};

use super::Item;
use crate::pass::Pass;

pub(super) fn show(ui: &mut Ui, item: &Item<'_>, tabs: &Tabs, pass: &mut Pass<'_>) {
    let (look, row) = (item.look, strip_rect(item));
    let response = ui.interact(row, item.id, Sense::click());
    response.widget_info(|| WidgetInfo::labeled(Role::TabList, ui.is_enabled(), &item.name));
    ui.painter().hline(row.x_range(), row.bottom(), Stroke::new(1.0, look.color(Color::Border)));

    let arrow = 2 * look.units().column;
    let strip =
        tabs.strip(item.placed.content.width, arrow, |text| look.tab_width(text, &item.style));
    let mut clicked = None;
    for (position, (title, place)) in strip.titles.iter().enumerate() {
        let mut builder = UiBuilder::new().scope_id(item.id.with(("scope", title.index)));
        builder.disabled = !title.is_enabled && ui.is_enabled();
        let ui = ui.new_child(builder.max_rect(row).accessibility_parent(item.id));
        if show_title(&ui, item, title, position, part_of(row, place), response.has_focus()) {
            clicked = Some(title.index);
        }
    }
    ui.ctx().accesskit_node_builder(item.id, |node| node.set_size_of_set(strip.titles.len()));
    paint_arrows(ui, item, &strip, row);

    if response.clicked() || clicked.is_some() {
        response.request_focus();
        let x = response.interact_pointer_pos().map(|pointer| (pointer.x - row.left()) as usize);
        tabs.perform_edit(clicked.or_else(|| strip.page_at(x?)));
        // The new page is not in this pass's layout.
        ui.ctx().request_repaint();
    }
    pass.children(ui, item.index, item.origin);
}

/// Tells screen readers of a page.
pub(super) fn show_page(ui: &Ui, item: &Item<'_>) {
    let response = ui.interact(item.area, item.id, Sense::hover());
    response.widget_info(|| WidgetInfo::labeled(Role::TabPanel, ui.is_enabled(), &item.name));
}

/// The row of titles, which is the part of tabs that has the focus.
fn strip_rect(item: &Item<'_>) -> Rect {
    item.rect.with_max_y(item.rect.bottom().min(item.rect.top() + item.look.units().row as f32))
}

/// Says whether the title has been clicked. One that is out of sight is still there for screen readers.
fn show_title(
    ui: &Ui,
    item: &Item<'_>,
    title: &TabTitle,
    position: usize,
    rect: Rect,
    is_focused: bool,
) -> bool {
    let (look, id) = (item.look, item.id.with(title.index));
    let response = ui.interact(rect, id, Sense::CLICK);
    let name = Some(title.page.accessible_name()).filter(|name| !name.is_empty());
    let name = name.as_ref().unwrap_or(&title.text);
    response.widget_info(|| WidgetInfo::labeled(Role::Tab, ui.is_enabled(), name));
    ui.ctx().accesskit_node_builder(id, |node| {
        node.set_selected(title.is_shown);
        node.set_position_in_set(position);
    });
    if rect.width() > 0.0 {
        let (face, corner) = (rect.shrink2(vec2(0.0, 2.0)), look.sizes.corner);
        if response.hovered() {
            ui.painter().rect_filled(face, corner, look.color(Color::Text).gamma_multiply(0.05));
        }
        if title.is_shown {
            ui.painter().hline(
                rect.x_range(),
                rect.bottom(),
                Stroke::new(3.0, look.color(Color::Accent)),
            );
            ui.ctx().accesskit_node_builder(item.id, |node| {
                node.set_active_descendant(id.accesskit_id())
            });
        }
        if title.is_shown && is_focused {
            ui.painter().rect_stroke(face, corner, item.outline(true), StrokeKind::Inside);
        }
        item.paint_line(ui, &title.text, &item.style, rect, Align2::CENTER_CENTER);
    }
    response.clicked()
}

fn paint_arrows(ui: &Ui, item: &Item<'_>, strip: &TabStrip, row: Rect) {
    let size = 0.5 * item.look.column();
    for (place, way) in [(&strip.earlier, -1.0), (&strip.later, 1.0)] {
        if !place.is_empty() {
            let points = [vec2(-0.5 * way, -1.0), vec2(0.5 * way, 0.0), vec2(-0.5 * way, 1.0)];
            let points = points.map(|point| part_of(row, place).center() + point * size);
            ui.painter().line(points.into(), Stroke::new(1.5, item.look.ink(&item.style)));
        }
    }
}

fn part_of(row: Rect, place: &Range<usize>) -> Rect {
    row.with_min_x(row.left() + place.start as f32).with_max_x(row.left() + place.end as f32)
}
