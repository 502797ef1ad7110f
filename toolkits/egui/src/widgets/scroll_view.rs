use binding_views::layout::{Placed, Scroll};
use egui::accesskit::Role;
use egui::{Pos2, Rect, ScrollArea, Ui, WidgetInfo, vec2};

use super::{Item, clickable};
use crate::pass::Pass;

pub(super) fn show(ui: &mut Ui, item: &Item<'_>, pass: &mut Pass<'_>) {
    if item.placed.view.is_clickable() {
        clickable::show(ui, item);
    } else if item.placed.overflows() {
        let response = ui.interact(item.area, item.id, item.resting_sense());
        response.widget_info(|| WidgetInfo::labeled(Role::ScrollView, ui.is_enabled(), &item.name));
    }
    show_content(ui, item, pass);
}

/// Shows the children of a view that scrolls them.
pub(super) fn show_content(ui: &mut Ui, item: &Item<'_>, pass: &mut Pass<'_>) {
    scroll(pass, ui, item.rect, Some(item.placed), |pass, ui, corner| {
        pass.children(ui, item.index, item.origin + (corner - item.rect.min));
    });
}

/// Shows the `content` of a view in `rect`, or with `None` that of the screen, and tells it where its corner
/// has scrolled to.
///
/// The position is the views' own. egui gets it in each pass, and adds what the wheel, the bar and a finger do.
pub(crate) fn scroll(
    pass: &mut Pass<'_>,
    ui: &mut Ui,
    rect: Rect,
    placed: Option<&Placed>,
    content: impl FnOnce(&mut Pass<'_>, &mut Ui, Pos2),
) {
    let (viewport, height) = match placed.map(|placed| (placed.viewport(), &placed.scroll)) {
        Some((Some(viewport), Scroll::Content(height))) => (viewport, *height),
        Some(_) => return content(pass, ui, rect.min),
        None => (pass.memory.scrolling.screen(), pass.layout.height),
    };
    if !viewport.overflows() {
        return content(pass, ui, rect.min);
    }
    // A panel's height need not be whole, and the end must be the same for egui as for the views.
    let height = height as f32 + rect.height() - viewport.height() as f32;
    let area = ScrollArea::vertical().auto_shrink(false).min_scrolled_height(0.0);
    let output = area.vertical_scroll_offset(viewport.top() as f32).show(ui, |ui| {
        let (_, whole) = ui.allocate_space(vec2(rect.width(), height));
        content(pass, ui, whole.min);
    });
    let mut moved = viewport;
    moved.scroll_to(output.state.clamped_offset().y.round() as usize);
    if moved.top() != viewport.top() {
        pass.memory.scrolling.drag(placed, |viewport| *viewport = moved);
        ui.ctx().request_repaint();
    }
}
