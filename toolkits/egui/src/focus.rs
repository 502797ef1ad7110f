//! Keeps egui's focus in step with the views' own, and shares the keyboard with the app round a panel.

use binding_views::View;
use binding_views::input::{Direction, Focus};
use binding_views::layout::Layout;
use egui::{Event, FocusDirection, Id, Key, Popup, Rect, Ui};

pub(crate) fn id_of(view: &View) -> Id {
    Id::unique(("binding view", view.state_key()))
}

/// The passes that egui takes to find the widget after a Tab, which may be its first or its last.
const TAB_PASSES: u8 = 2;

pub(crate) struct PanelFocus {
    pub views: Focus,
    /// Whether the user has acted on the focused view since the last layout, so that it should be in sight.
    pub has_acted: bool,
    /// A Tab that egui is following by its own rules, and how many passes that may yet take.
    tab: Option<(Direction, u8)>,
    /// What egui had focused at the end of the last pass, or has been given since. Any other is news.
    known: Option<Id>,
}

impl PanelFocus {
    /// The app has the keyboard at first, and gets it back after the last view.
    pub fn new(root: View) -> Self {
        let mut views = Focus::new(root);
        views.set_active(false);
        views.set_wraps(false);
        Self { views, has_acted: false, tab: None, known: None }
    }

    pub fn hears_keys(&self) -> bool {
        self.views.is_active() && self.tab.is_none()
    }

    /// Runs any pending frame, and brings the views' focus up to date.
    pub fn settle(&mut self) {
        self.has_acted |= self.views.settle();
    }

    /// Has egui find what comes after the panel. If nothing does, the focus comes in again at the other end.
    pub fn leave_by_tab(&mut self, ui: &Ui, direction: Direction) {
        self.tab = Some((direction, TAB_PASSES));
        let is_next = direction == Direction::Next;
        let direction = if is_next { FocusDirection::Next } else { FocusDirection::Previous };
        ui.memory_mut(|memory| memory.move_focus(direction));
    }

    /// Takes on a focus that the app or a screen reader has moved since the last pass.
    pub fn begin(&mut self, ui: &Ui, last_layout: &Layout) {
        if self.tab.is_none() {
            self.adopt(ui, last_layout);
        }
    }

    /// Catches up with a new layout, before its views are shown.
    pub fn prepare(&mut self, ui: &Ui, layout: &Layout) {
        self.views.note_layout(layout);
        self.has_acted |= self.views.update();
        self.impose(ui, layout);
        self.commit_before_press(ui);
    }

    /// A button is clicked before egui moves the focus, and its listener must find the model written.
    fn commit_before_press(&self, ui: &Ui) {
        let (Some(view), Some(position)) = (self.views.view(), pressed_at(ui)) else { return };
        if ui.ctx().read_response(id_of(view)).is_none_or(|it| !it.rect.contains(position)) {
            view.perform_leave();
        }
    }

    /// Notes where the pass has left the focus, and keeps it from being lost.
    pub fn end(&mut self, ui: &Ui, layout: &Layout, panel: Rect, had_popup: bool) {
        let before = self.views.view().cloned();
        let tab = ui.input(|input| input.key_pressed(Key::Tab).then_some(input.modifiers.shift));
        if let Some(has_shift) = tab.filter(|_| !self.views.is_active()) {
            self.tab =
                Some((if has_shift { Direction::Previous } else { Direction::Next }, TAB_PASSES));
        }
        let has_moved = self.adopt(ui, layout);
        if let Some((direction, passes)) = self.tab.take().filter(|_| !has_moved) {
            ui.ctx().request_repaint();
            if passes > 1 {
                self.tab = Some((direction, passes - 1));
            } else if self.views.is_active() {
                self.enter(direction);
            }
        }
        if let Some(position) =
            pressed_at(ui).filter(|_| !had_popup && !Popup::is_any_open(ui.ctx()))
        {
            let is_covered = ui.ctx().layer_id_at(position).is_some_and(|top| top != ui.layer_id());
            self.views.set_active(panel.contains(position) && !is_covered);
        }
        self.has_acted |= self.views.update();
        self.impose(ui, layout);
        if self.has_acted || self.views.view() != before.as_ref() {
            ui.ctx().request_repaint();
        }
        if ui.input(|input| input.events.contains(&Event::WindowFocused(false))) {
            self.views.view().into_iter().for_each(View::perform_leave);
        }
    }

    /// Follows egui's focus if that has gone to another widget, and says whether it has.
    fn adopt(&mut self, ui: &Ui, layout: &Layout) -> bool {
        let focused = ui.memory(|memory| memory.focused());
        let is_news = std::mem::replace(&mut self.known, focused) != focused;
        let Some(id) = focused.filter(|_| is_news) else { return false };
        match (layout.views.iter().find(|placed| id_of(&placed.view) == id), self.tab) {
            // egui's order has widgets that the views' own passes by.
            (Some(_), Some((direction, _))) => self.enter(direction),
            (Some(placed), None) => {
                self.has_acted |= self.views.view() != Some(&placed.view);
                self.views.set(&placed.view);
            }
            (None, _) => self.views.set_active(false),
        }
        true
    }

    fn enter(&mut self, direction: Direction) {
        self.views.enter(direction);
        self.has_acted = true;
    }

    /// Gives egui's focus to the widget of the focused view, or takes it from any of ours if there is none.
    fn impose(&mut self, ui: &Ui, layout: &Layout) {
        if self.tab.is_some() {
            return;
        }
        let wanted = self.views.view().filter(|view| layout.index_of(view).is_some()).map(id_of);
        let is_ours = |id: &Id| layout.views.iter().any(|placed| id_of(&placed.view) == *id);
        self.known = ui.memory_mut(|memory| {
            match wanted {
                Some(id) if !memory.has_focus(id) => memory.request_focus(id),
                Some(_) => {}
                None => memory
                    .focused()
                    .filter(is_ours)
                    .into_iter()
                    .for_each(|id| memory.surrender_focus(id)),
            }
            memory.focused()
        });
    }
}

fn pressed_at(ui: &Ui) -> Option<egui::Pos2> {
    ui.input(|input| input.pointer.interact_pos().filter(|_| input.pointer.any_pressed()))
}
