//! Routes the mouse: to an open list first, and else to what is under the pointer.

use binding_views::{Kind, ListReply, View};
use crossterm::event::{MouseButton, MouseEvent, MouseEventKind};

use super::{Screen, has_room_for_bar, scrolling};
use crate::widgets::{Input, widget};

const ROWS_PER_NOTCH: isize = 3;

/// What the button went down on. It follows the pointer anywhere until the button goes up.
pub(super) enum Grip {
    View(View),
    ScrollBar(View),
}

impl Screen {
    /// Acts on `mouse`, and says whether the screen may have changed.
    pub(super) fn point(&mut self, mouse: MouseEvent) -> bool {
        let (x, y) = (mouse.column.into(), mouse.row.into());
        match mouse.kind {
            MouseEventKind::Down(MouseButton::Left) => self.click(x, y),
            MouseEventKind::Down(MouseButton::Right) => return self.click_secondary(x, y),
            MouseEventKind::ScrollDown => self.turn_wheel(x, y, ROWS_PER_NOTCH),
            MouseEventKind::ScrollUp => self.turn_wheel(x, y, -ROWS_PER_NOTCH),
            MouseEventKind::Drag(MouseButton::Left) if self.popup.is_none() => {
                return self.drag(x, y);
            }
            MouseEventKind::Moved if self.popup.is_none() => return self.hover(x, y),
            MouseEventKind::Moved | MouseEventKind::Drag(MouseButton::Left) => {
                return self.popup.as_mut().is_some_and(|popup| popup.hover(x, y));
            }
            MouseEventKind::Up(MouseButton::Left) => {
                self.grip = None;
                return false;
            }
            _ => return false,
        }
        true
    }

    fn click(&mut self, x: usize, y: usize) {
        self.grip = None;
        if let Some(popup) = &mut self.popup {
            if popup.click(x, y) == ListReply::Close {
                self.popup = None;
            }
            return;
        }
        let Some(index) = self.index_at(x, y) else { return };
        let under = &self.layout.views[index];
        let on_bar = under.overflows()
            && has_room_for_bar(under.content.width)
            && x + 1 == under.content.right()
            && y + self.sights[index].raised >= under.content.y;
        let bar = on_bar.then(|| Grip::ScrollBar(under.view.clone()));
        let target = self.click_target(index).filter(|_| !on_bar);

        if let Some((x, y)) = self.focus_at(index, x, y) {
            self.grip = self.focus.view().cloned().map(Grip::View);
            self.offer(Input::Click { x, y });
            self.click_row(index);
        }
        target.iter().for_each(View::perform_click);
        if bar.is_some() {
            self.grip = bar;
            self.drag(x, y);
        }
    }

    /// The innermost view that wants a click on the one at `index`. A control keeps it from the views round it.
    fn click_target(&self, index: usize) -> Option<View> {
        self.under_click(index)
            .find(|view| view.takes_focus() || (view.is_clickable() && view.accepts_input()))
            .cloned()
    }

    /// The view at `index` and those round it. A click on a page is none on the strip of its tabs.
    fn under_click(&self, index: usize) -> impl Iterator<Item = &View> {
        let hit = &self.layout.views[index].view;
        let outwards = self.layout.outwards(Some(index)).map(|placed| &placed.view);
        outwards.filter(move |view| *view == hit || !matches!(view.kind(), Kind::Tabs(_)))
    }

    fn click_secondary(&mut self, x: usize, y: usize) -> bool {
        let under = self.index_at(x, y).filter(|_| self.popup.is_none());
        let Some((x, y)) = under.and_then(|index| self.focus_at(index, x, y)) else { return false };
        self.offer(Input::SecondaryClick { x, y });
        true
    }

    /// Focuses the view at `index` or else an ancestor, and gives the cell of that one's content.
    fn focus_at(&mut self, index: usize, x: usize, y: usize) -> Option<(usize, usize)> {
        // The view may have left the tree since it was drawn.
        let view = self.under_click(index).find(|view| self.focus.can_focus(view))?.clone();
        self.focus.set(&view);
        // Leaving a field commits its edit, which may disable the very button that is clicked.
        binding::frame::run();
        Some(self.cell_in(self.layout.index_of(&view)?, x, y))
    }

    fn hover(&mut self, x: usize, y: usize) -> bool {
        let under = self.index_at(x, y);
        let view = under.map(|index| self.layout.views[index].view.clone());
        let left = std::mem::replace(&mut self.hovered, view.clone());
        let left = left.filter(|left| Some(left) != view.as_ref());
        let cell = under.map(|index| self.cell_in(index, x, y));
        left.is_some_and(|left| widget(&left).hover(None))
            | view.is_some_and(|view| widget(&view).hover(cell))
    }

    /// Hears that the pointer has left the screen, and says whether that may have changed it.
    pub fn end_hover(&mut self) -> bool {
        self.hovered.take().is_some_and(|left| widget(&left).hover(None))
    }

    /// The cell of a view's content that is nearest to a cell of the screen.
    fn cell_in(&self, index: usize, x: usize, y: usize) -> (usize, usize) {
        let (content, y) = (self.layout.views[index].content, y + self.sights[index].raised);
        let within = |at: usize, start, length: usize| {
            at.saturating_sub(start).min(length.saturating_sub(1))
        };
        (within(x, content.x, content.width), within(y, content.y, content.height))
    }

    fn drag(&mut self, x: usize, y: usize) -> bool {
        let Some(grip @ (Grip::View(view) | Grip::ScrollBar(view))) = &self.grip else {
            return false;
        };
        let Some(index) = self.layout.index_of(view) else { return false };
        let placed = &self.layout.views[index];
        match grip {
            Grip::ScrollBar(_) => {
                let row = (y + self.sights[index].raised).saturating_sub(placed.content.y);
                scrolling::seek(&mut self.scrolling, placed, row);
                true
            }
            Grip::View(_) => {
                let across = x.cast_signed() - placed.content.x.cast_signed();
                let down =
                    (y + self.sights[index].raised).cast_signed() - placed.content.y.cast_signed();
                let ((x, y), state) = (self.cell_in(index, x, y), self.state_of(view));
                state.focused
                    && (self.fields.drag(view, across, down, &state)
                        || self.offer(Input::Drag { x, y }))
            }
        }
    }

    fn turn_wheel(&mut self, x: usize, y: usize, rows: isize) {
        let under = self.index_at(x, y);
        match &mut self.popup {
            Some(popup) => popup.move_by(rows),
            None if under
                .is_some_and(|at| self.fields.turn_wheel(&self.layout.views[at].view, rows)) => {}
            None => {
                self.scrolling.scroll(&self.layout, under, |page| rows.clamp(-page, page));
            }
        }
    }

    /// The innermost view at a cell of the screen, unless a dialog covers it or lies elsewhere.
    fn index_at(&self, x: usize, y: usize) -> Option<usize> {
        self.top_layer().rfind(|at| self.sights[*at].of(self.layout.views[*at].area).contains(x, y))
    }
}
