//! What views need beyond egui's own focus: requests, and a successor for a view that loses it.

use binding_views::layout::Layout;
use binding_views::{AsView, EditText, Kind, View};
use egui::{Event, Id, Key, Popup, Rect, Ui};

pub(crate) fn id_of(view: &View) -> Id {
    Id::unique(("binding view", view.state_key()))
}

/// Tab passes over the rows of a list that are not selected.
pub(crate) fn is_tab_stop(view: &View) -> bool {
    view.takes_focus()
        && view.enclosing_row().is_none_or(|(list, row)| row == list.selected_index())
}

#[derive(Default)]
pub(crate) struct Focus {
    /// Whether the keyboard is the panel's, even if no view has the focus just now.
    pub is_ours: bool,
    /// Each visible view in reading order, and its id, which a recycled view does not keep.
    order: Vec<(Id, View)>,
    /// The view that has the focus, or had it last.
    holder: Option<(Id, View)>,
    /// Where to look for its successor in `order`.
    place: usize,
    /// The field that had the focus when that was last looked at. Its edit commits when it loses it.
    field: Option<EditText>,
}

impl Focus {
    pub fn focused(&self) -> Option<View> {
        self.holder
            .as_ref()
            .map(|(_, view)| view.clone())
            .filter(|view| self.is_ours && view.takes_focus())
    }

    /// Catches up with a new layout, before its views are shown.
    pub fn begin(&mut self, ui: &Ui, layout: &Layout) {
        let order: Vec<_> =
            layout.views.iter().map(|placed| (id_of(&placed.view), placed.view.clone())).collect();
        // Just after the nearest view before the holder that is still there.
        let position = |id: &Id| order.iter().position(|(other, _)| other == id);
        let mut before = self.order.iter().take(self.place).rev();
        self.place = before.find_map(|(id, _)| position(id)).map_or(0, |index| index + 1);
        self.order = order;

        let asking = |view: &&View| view.accepts_input() && view.take_focus_request();
        let asked: Vec<_> = self.order.iter().map(|(_, view)| view).filter(asking).collect();
        if let Some(view) = asked.into_iter().rev().find_map(first_within) {
            self.give(ui, view);
        }
        self.follow_field();
        self.commit_before_press(ui);
    }

    /// Commits the edit in a field that has lost the focus.
    fn follow_field(&mut self) {
        let field = self.focused().and_then(|view| match view.kind() {
            Kind::EditText(field) => Some(field),
            _ => None,
        });
        if field != self.field {
            std::mem::replace(&mut self.field, field).iter().for_each(EditText::perform_leave);
        }
    }

    /// A button is clicked before egui moves the focus, and its listener must find the model written.
    fn commit_before_press(&self, ui: &Ui) {
        let Some(field) = &self.field else { return };
        let pressed_at =
            ui.input(|input| input.pointer.interact_pos().filter(|_| input.pointer.any_pressed()));
        let Some(position) = pressed_at else { return };
        let response = ui.ctx().read_response(id_of(&field.as_view()));
        if response.is_none_or(|response| !response.rect.contains(position)) {
            field.perform_leave();
        }
    }

    /// Notes where the pass has left the focus, and keeps it from being lost.
    pub fn end(&mut self, ui: &Ui, panel: Rect, had_popup: bool) {
        let (pressed_at, tabbed) = ui.input(|input| {
            let pressed_at = input.pointer.interact_pos().filter(|_| input.pointer.any_pressed());
            (pressed_at, input.key_pressed(Key::Tab))
        });
        if let Some(position) = pressed_at.filter(|_| !had_popup && !Popup::is_any_open(ui.ctx())) {
            let is_covered = ui.ctx().layer_id_at(position).is_some_and(|top| top != ui.layer_id());
            self.is_ours = panel.contains(position) && !is_covered;
        }

        let focused = ui.memory(|memory| memory.focused());
        let is_focused = |(id, view): &(Id, View)| Some(*id) == focused && view.takes_focus();
        let was_ours = self.holder.as_ref().map(|(id, _)| *id) == focused;
        if let Some(index) = self.order.iter().position(is_focused) {
            (self.is_ours, self.place) = (true, index);
            self.holder = Some(self.order[index].clone());
        } else if focused.is_some() && !was_ours {
            self.is_ours = false;
        // After a Tab from the last view, egui takes a pass to get round to the first.
        } else if let Some(heir) = self.heir().filter(|_| self.is_ours && !tabbed) {
            self.give(ui, heir);
        }
        self.follow_field();
        if ui.input(|input| input.events.contains(&Event::WindowFocused(false))) {
            self.field.iter().for_each(EditText::perform_leave);
        }
    }

    fn heir(&self) -> Option<View> {
        let is_here = |entry: &(Id, View)| self.order.contains(entry) && entry.1.takes_focus();
        if let Some(holder) = &self.holder {
            let list = holder.1.enclosing_row().map(|(list, _)| list.as_view());
            let list = list.map(|list| (id_of(&list), list));
            if let Some((_, view)) = [holder].into_iter().chain(&list).find(|entry| is_here(entry))
            {
                return Some(view.clone());
            }
        }
        let (before, after) = self.order.split_at(self.place);
        let mut nearest = after.iter().chain(before.iter().rev()).map(|(_, view)| view);
        nearest.find(|view| is_tab_stop(view)).cloned()
    }

    fn give(&mut self, ui: &Ui, view: View) {
        ui.memory_mut(|memory| memory.request_focus(id_of(&view)));
        ui.ctx().request_repaint();
        (self.is_ours, self.holder) = (true, Some((id_of(&view), view)));
    }
}

fn first_within(view: &View) -> Option<View> {
    if view.takes_focus() {
        Some(view.clone())
    } else {
        view.children().iter().find_map(first_within)
    }
}
