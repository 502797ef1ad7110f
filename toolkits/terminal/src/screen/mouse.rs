//! Routes the mouse: to an open list first, and else to what is under the pointer.

use binding_views::View;
use crossterm::event::{MouseButton, MouseEvent, MouseEventKind};

use super::popup::Reply;
use super::{Screen, has_room_for_bar};
use crate::layout::Placed;
use crate::widgets::Input;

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
            MouseEventKind::ScrollDown => self.turn_wheel(x, y, ROWS_PER_NOTCH),
            MouseEventKind::ScrollUp => self.turn_wheel(x, y, -ROWS_PER_NOTCH),
            MouseEventKind::Drag(MouseButton::Left) if self.popup.is_none() => {
                return self.drag(x, y);
            }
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
            if let Reply::Close = popup.click(x, y) {
                self.popup = None;
            }
            return;
        }
        let Some(index) = self.index_at(x, y) else { return };
        // The view may have left the tree since it was drawn.
        let takes_focus =
            |placed: &&Placed| self.focus.can_focus(&placed.view) && self.focus.knows(&placed.view);
        let target = self.layout.outwards(Some(index)).find(takes_focus);
        let target = target.map(|placed| (placed.view.clone(), column_in(placed, x)));
        let under = &self.layout.views[index];
        let on_bar = under.overflows()
            && has_room_for_bar(under.content.width)
            && x + 1 == under.content.right();
        let bar = on_bar.then(|| Grip::ScrollBar(under.view.clone()));

        if let Some((view, (x, width))) = target {
            self.focus.set(Some(view.clone()));
            self.grip = Some(Grip::View(view));
            self.offer(Input::Click { x, width });
            self.click_row(index);
        }
        if bar.is_some() {
            self.grip = bar;
            self.drag(x, y);
        }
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
                self.scrolling.seek(placed, row);
                true
            }
            Grip::View(_) => {
                let (x, width) = column_in(placed, x);
                self.focus.view() == Some(view) && self.offer(Input::Drag { x, width })
            }
        }
    }

    fn turn_wheel(&mut self, x: usize, y: usize, rows: isize) {
        let under = self.index_at(x, y);
        match &mut self.popup {
            Some(popup) => popup.move_by(rows),
            None => {
                self.scrolling.scroll(self.layout.outwards(under), |page| rows.clamp(-page, page))
            }
        }
    }

    /// The innermost view at a cell of the screen.
    fn index_at(&self, x: usize, y: usize) -> Option<usize> {
        (self.layout.views.iter().zip(&self.sights))
            .rposition(|(placed, sight)| sight.of(placed.area).contains(x, y))
    }
}

/// The column of a view's content that is nearest to `x`, and the content's width.
fn column_in(placed: &Placed, x: usize) -> (usize, usize) {
    let content = placed.content;
    (x.saturating_sub(content.x).min(content.width.saturating_sub(1)), content.width)
}
