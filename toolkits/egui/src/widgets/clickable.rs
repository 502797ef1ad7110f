//! A container or an image that has a listener for clicks.

use binding_views::Color;
use egui::accesskit::Role;
use egui::{Sense, StrokeKind, Ui, WidgetInfo};

use super::{Item, list_view};
use crate::names::text_within;

/// Takes the clicks that the views within leave, so it must come before those.
pub(super) fn show(ui: &Ui, item: &Item<'_>) {
    let view = &item.placed.view;
    if !view.is_clickable() {
        return;
    }
    let response = ui.interact(
        item.area,
        item.id,
        if view.takes_focus() { Sense::click() } else { Sense::CLICK },
    );
    let name =
        || if view.accessible_name().is_empty() { text_within(view) } else { item.name.clone() };
    response.widget_info(|| WidgetInfo::labeled(Role::Button, ui.is_enabled(), name()));

    let corner = item.look.sizes.corner;
    if response.hovered() {
        ui.painter().rect_filled(
            item.area,
            corner,
            item.look.color(Color::Text).gamma_multiply(0.05),
        );
    }
    if response.has_focus() {
        ui.painter().rect_stroke(item.area, corner, item.outline(true), StrokeKind::Middle);
    }
    if response.clicked() {
        if view.takes_focus() {
            response.request_focus();
        }
        list_view::click_row(&response, view);
        view.perform_click();
    }
}
