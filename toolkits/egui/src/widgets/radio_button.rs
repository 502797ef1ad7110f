use binding_views::{Color, RadioButton};
use egui::accesskit::Role;
use egui::{Align2, Sense, Ui, WidgetInfo, vec2};

use super::Item;

pub(super) fn show(ui: &Ui, item: &Item<'_>, radio: &RadioButton) {
    let response = item.interact(ui, Sense::click());
    if response.clicked() {
        radio.perform_click();
    }
    let (look, chosen, focused) = (item.look, radio.chosen(), response.has_focus());
    response.widget_info(|| {
        WidgetInfo::selected(Role::RadioButton, ui.is_enabled(), chosen, &item.name)
    });

    let radius = look.column();
    let center = item.rect.left_center() + vec2(radius, 0.0);
    let (fill, outline) = item.mark_colors(chosen, focused);
    let fill = item.lit(look.color(fill), &response);
    ui.painter().circle(center, radius - outline.width, fill, outline);
    if chosen {
        ui.painter().circle_filled(center, 0.4 * radius, look.color(Color::OnAccent));
    }
    let label = item.rect.with_min_x(item.rect.left() + 3.0 * look.column());
    item.paint_line(ui, &radio.text(), &item.style, label, Align2::LEFT_CENTER);
}
