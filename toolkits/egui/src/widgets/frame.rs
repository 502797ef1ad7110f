use binding_views::layout::Metrics;
use binding_views::{Color, Frame};
use egui::accesskit::Role;
use egui::{Align2, Stroke, StrokeKind, Ui, WidgetInfo, vec2};

use super::Item;
use crate::look::bold;

pub(super) fn show(ui: &Ui, item: &Item<'_>, frame: &Frame, role: Role) {
    if !item.placed.view.is_clickable() {
        let response = ui.interact(item.area, item.id, item.resting_sense());
        response.widget_info(|| WidgetInfo::labeled(role, ui.is_enabled(), &item.name));
    }
    if !item.placed.border {
        return;
    }
    let (look, title) = (item.look, frame.title());
    let line = Stroke::new(1.0, look.color(Color::Border));
    ui.painter().rect(item.area, look.sizes.corner, item.fill(), line, StrokeKind::Inside);
    if !title.is_empty() {
        let heading = item.area.with_max_y(item.area.top() + look.units().row as f32);
        ui.painter().hline(heading.x_range(), heading.bottom(), line);
        let style = bold(item.style_on_fill());
        let room = heading.shrink2(vec2(1.5 * look.column(), 0.0));
        item.paint_line(ui, &title, &style, room, Align2::LEFT_CENTER);
    }
}
