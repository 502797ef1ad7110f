use binding_views::{CheckBox, Color};
use egui::accesskit::Role;
use egui::{Align2, Sense, Stroke, StrokeKind, Ui, Vec2, WidgetInfo, vec2};

use super::Item;

pub(super) fn show(ui: &Ui, item: &Item<'_>, check_box: &CheckBox) {
    let response = item.interact(ui, Sense::click());
    if response.clicked() {
        check_box.perform_click();
    }
    let (look, checked, focused) = (item.look, check_box.checked(), response.has_focus());
    response
        .widget_info(|| WidgetInfo::selected(Role::CheckBox, ui.is_enabled(), checked, &item.name));

    let side = 2.0 * look.column();
    let square = Align2::LEFT_CENTER.align_size_within_rect(Vec2::splat(side), item.rect);
    let (fill, outline) = item.mark_colors(checked, focused);
    let fill = item.lit(look.color(fill), &response);
    ui.painter().rect(square, look.sizes.corner.min(side / 4.0), fill, outline, StrokeKind::Inside);
    if checked {
        let tick = [vec2(0.26, 0.52), vec2(0.43, 0.69), vec2(0.74, 0.33)];
        let tick = tick.map(|point| square.min + point * side);
        ui.painter().line(tick.into(), Stroke::new(2.0, look.color(Color::OnAccent)));
    }
    let label = item.rect.with_min_x(item.rect.left() + 3.0 * look.column());
    item.paint_line(ui, &check_box.text(), &item.style, label, Align2::LEFT_CENTER);
}
