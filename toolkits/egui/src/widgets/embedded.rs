use std::collections::HashMap;

use binding_views::embedded::Embedded;
use egui::accesskit::Role;
use egui::{FontFamily, Id, LayerId, Sense, Spacing, Style, Ui, UiBuilder, Visuals, WidgetInfo};

use super::Item;
use crate::egui_view::Guest;
use crate::stops::Stop;

pub(super) fn show(ui: &mut Ui, item: &Item<'_>, view: &Embedded) {
    let guest = view.content::<Guest>();
    // With no widget to hold the focus, a view that listens for keys holds it itself.
    let has_stops = guest.as_ref().is_some_and(|it| it.stops.borrow().has_any() != Some(false));
    let holds_focus = !has_stops && item.placed.view.takes_focus();
    let response = item.interact(ui, if holds_focus { Sense::click() } else { Sense::hover() });
    let role = if guest.is_some() { Role::Group } else { Role::Canvas };
    response.widget_info(|| WidgetInfo::labeled(role, ui.is_enabled(), &item.name));
    let Some(guest) = guest else { return };

    let builder = UiBuilder::new().scope_id(item.id.with("guest")).max_rect(item.rect);
    let mut ui = ui.new_child(builder.style(style(ui.style(), item)).accessibility_parent(item.id));
    ui.shrink_clip_rect(item.rect);
    let (before, is_enabled) = (widget_counts(&ui), ui.is_enabled());
    guest.drawing.run(|show| show(&mut ui));

    // Under a dialog no widget takes the focus, and the view must not lose its place for that.
    if is_enabled {
        let (order, floating) = focusable_since(&ui, &before, item.rect.top());
        if guest.stops.borrow_mut().replace(order, floating) {
            ui.ctx().request_repaint();
        }
    }
}

/// egui's own look, in the theme's mode. The panel's style suits only the widgets that views are made of.
fn style(panel: &Style, item: &Item<'_>) -> Style {
    let mut visuals = if panel.visuals.dark_mode { Visuals::dark() } else { Visuals::light() };
    visuals.text_cursor = panel.visuals.text_cursor.clone();
    visuals.override_text_color = item.style.foreground.map(|color| item.look.color(color));
    let mut style = Style { visuals, spacing: Spacing::default(), ..panel.clone() };
    // The views' typeface is the only one that a window is sure to have.
    if let Some(body) = style.override_font_id.take() {
        let fonts =
            style.text_styles.values_mut().filter(|it| it.family == FontFamily::Proportional);
        fonts.for_each(|font| font.family = body.family.clone());
    }
    style
}

/// How many widgets each layer has so far in this pass.
fn widget_counts(ui: &Ui) -> HashMap<LayerId, usize> {
    ui.ctx().viewport(|viewport| {
        viewport.this_pass.widgets.layers().map(|(layer, all)| (*layer, all.len())).collect()
    })
}

/// The widgets since those counts that can have the focus: in the layer of `ui`, where the view starts at `top`,
/// and in the others.
fn focusable_since(ui: &Ui, counts: &HashMap<LayerId, usize>, top: f32) -> (Vec<Stop>, Vec<Id>) {
    let (mut own, mut floating) = (Vec::new(), Vec::new());
    ui.ctx().viewport(|viewport| {
        for (layer, all) in viewport.this_pass.widgets.layers() {
            let new = all.iter().skip(counts.get(layer).copied().unwrap_or(0));
            for widget in new.filter(|it| it.enabled && it.sense.is_focusable()) {
                let row = |y: f32| (y - top).round() as usize;
                if *layer == ui.layer_id() {
                    own.push(Stop {
                        id: widget.id,
                        rows: row(widget.rect.top())..row(widget.rect.bottom()),
                    });
                } else {
                    floating.push(widget.id);
                }
            }
        }
    });
    (own, floating)
}
