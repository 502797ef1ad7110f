use binding_views::input::TextField;
use egui::{Align2, Frame, Margin, Ui, UiBuilder};

use super::{Item, field};
use crate::memory::Memory;

pub(super) fn show(ui: &mut Ui, item: &Item<'_>, memory: &mut Memory) {
    let Some(line) = TextField::of(&item.placed.view) else { return };
    field::edit(ui, item, &line, memory, |ui, editor, _| {
        editor
            .frame(Frame::NONE.inner_margin(Margin::symmetric(item.look.column() as i8 - 1, 0)))
            .align(Align2::LEFT_CENTER)
            .desired_width(item.face().width())
            .min_size(item.face().size())
            // Enter must not take the focus away.
            .return_key(None)
            .show(&mut ui.new_child(UiBuilder::new().max_rect(item.face())))
    });
}
