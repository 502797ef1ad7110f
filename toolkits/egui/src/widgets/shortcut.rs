use binding_views::Shortcut;
use egui::accesskit::Role;
use egui::{Align2, Sense, Ui, WidgetInfo};

use super::Item;
use crate::look::bold;

pub(super) fn show(ui: &Ui, item: &Item<'_>, shortcut: &Shortcut) {
    let (response, keys) = (ui.interact(item.rect, item.id, Sense::CLICK), shortcut.keys_text());
    response.widget_info(|| WidgetInfo::labeled(Role::Button, ui.is_enabled(), &item.name));
    ui.ctx().accesskit_node_builder(item.id, |node| node.set_keyboard_shortcut(&*keys));

    let keys_style = bold(item.style);
    item.paint_line(ui, &keys, &keys_style, item.rect, Align2::LEFT_CENTER);
    let start = item.rect.left() + item.look.line_width(&keys, &keys_style) + item.look.column();
    item.paint_line(
        ui,
        &shortcut.text(),
        &item.style,
        item.rect.with_min_x(start),
        Align2::LEFT_CENTER,
    );
    if response.clicked() {
        shortcut.perform_press();
    }
}
