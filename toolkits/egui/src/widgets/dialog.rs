use binding_views::Dialog;
use binding_views::layout::Scroll;
use egui::Ui;
use egui::accesskit::Role;

use super::{Item, frame, scroll_view};
use crate::pass::Pass;

pub(super) fn show(ui: &mut Ui, item: &Item<'_>, dialog: &Dialog, pass: &mut Pass<'_>) {
    // One that is covered is faded, and must still hide what is under it.
    let mut painter = ui.painter().clone();
    painter.set_opacity(1.0);
    painter.rect_filled(item.area, item.look.sizes.corner, item.fill());
    frame::show(ui, item, &dialog.border(), Role::Dialog);
    ui.ctx().accesskit_node_builder(item.id, |node| node.set_modal());

    if let Scroll::Content(_) = item.placed.scroll {
        scroll_view::show_content(ui, item, pass);
    } else {
        pass.children(ui, item.index, item.origin);
    }
}
