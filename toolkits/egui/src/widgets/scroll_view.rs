use binding_views::layout::Scroll;
use egui::accesskit::Role;
use egui::{Key, Modifiers, Pos2, Rect, ScrollArea, Ui, WidgetInfo, vec2};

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
    let Scroll::Content(height) = item.placed.scroll else { return };
    scroll(pass, ui, item.rect, height as f32, |pass, ui, corner| {
        pass.children(ui, item.index, item.origin + (corner - item.rect.min));
    });
}

/// Shows `content` of that `height` in `rect`, and tells it where its corner has scrolled to.
pub(crate) fn scroll(
    pass: &mut Pass<'_>,
    ui: &mut Ui,
    rect: Rect,
    height: f32,
    content: impl FnOnce(&mut Pass<'_>, &mut Ui, Pos2),
) {
    if height <= rect.height() {
        return content(pass, ui, rect.min);
    }
    ScrollArea::vertical().auto_shrink(false).min_scrolled_height(0.0).show(ui, |ui| {
        let (_, whole) = ui.allocate_space(vec2(rect.width(), height));
        content(pass, ui, whole.min);

        // The views, and the scroll views within this one, have had their turn at these keys.
        if ui.is_enabled() && (pass.focused.is_some() || ui.rect_contains_pointer(rect)) {
            let count =
                |key| ui.input_mut(|input| input.count_and_consume_key(Modifiers::NONE, key));
            let pages = count(Key::PageUp) as f32 - count(Key::PageDown) as f32;
            if pages != 0.0 {
                ui.scroll_with_delta(vec2(0.0, pages * 0.9 * rect.height()));
            }
        }
    });
}
