use binding_views::Button;
use egui::accesskit::Role;
use egui::{Align2, Sense, Ui, WidgetInfo};

use super::Item;

pub(super) fn show(ui: &Ui, item: &Item<'_>, button: &Button) {
    let response = item.interact(ui, Sense::click());
    response.widget_info(|| WidgetInfo::labeled(Role::Button, ui.is_enabled(), &item.name));
    item.paint_face(ui, item.lit(item.fill(), &response), response.has_focus());
    item.paint_line(ui, &button.text(), &item.style_on_fill(), item.face(), Align2::CENTER_CENTER);
    if response.clicked() {
        button.perform_click();
    }
}
