use binding_views::{Align, AsView, TextView};
use egui::accesskit::Role;
use egui::{Color32, Sense, Ui, WidgetInfo, pos2};

use super::{Item, list_view};
use crate::names::is_heading;

pub(super) fn show(ui: &Ui, item: &Item<'_>, label: &TextView) {
    let sense = if label.is_clickable() { Sense::CLICK } else { Sense::hover() };
    let response = ui.interact(item.area, item.id, sense);
    let role = if is_heading(label) { Role::Heading } else { Role::Label };
    response.widget_info(|| WidgetInfo::labeled(role, ui.is_enabled(), &item.name));

    if ui.is_rect_visible(item.rect) {
        let mut job = item.look.paragraph(label, &item.style, item.rect.width());
        let x;
        (job.halign, x) = match label.align() {
            Some(Align::Center) => (egui::Align::Center, item.rect.center().x),
            Some(Align::End) => (egui::Align::Max, item.rect.right()),
            _ => (egui::Align::Min, item.rect.left()),
        };
        ui.painter().galley(pos2(x, item.rect.top()), item.look.galley(job), Color32::PLACEHOLDER);
    }
    if response.clicked() {
        list_view::click_row(&response, &label.as_view());
        label.perform_click();
    }
}
