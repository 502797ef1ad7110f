use binding_views::{Color, ProgressBar};
use egui::accesskit::Role;
use egui::{Rect, Sense, Ui, WidgetInfo, vec2};

use super::Item;

pub(super) fn show(ui: &Ui, item: &Item<'_>, bar: &ProgressBar) {
    let response = ui.interact(item.rect, item.id, Sense::hover());
    response
        .widget_info(|| WidgetInfo::labeled(Role::ProgressIndicator, ui.is_enabled(), &item.name));
    describe_range(ui, item, bar.value(), bar.min(), bar.max());
    let track =
        Rect::from_center_size(item.rect.center(), vec2(item.rect.width(), item.look.column()));
    paint_track(ui, item, track, bar.fraction());
}

pub(super) fn describe_range(ui: &Ui, item: &Item<'_>, value: f64, min: f64, max: f64) {
    ui.ctx().accesskit_node_builder(item.id, |node| {
        node.set_numeric_value(value);
        node.set_min_numeric_value(min);
        node.set_max_numeric_value(max);
    });
}

pub(super) fn paint_track(ui: &Ui, item: &Item<'_>, track: Rect, fraction: f64) {
    let corner = track.height() / 2.0;
    ui.painter().rect_filled(track, corner, item.look.color(Color::Border));
    if fraction > 0.0 {
        let done = track.split_left_right_at_fraction(fraction as f32).0;
        ui.painter().rect_filled(done, corner, item.bar_color());
    }
}
