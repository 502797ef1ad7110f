use binding_views::View;

use super::Area;
use crate::widgets::widget;

/// What lies between a view's edges and its content: a border, and then padding.
#[derive(Clone, Copy)]
pub(super) struct Insets {
    pub border: bool,
    left: usize,
    right: usize,
    top: usize,
    bottom: usize,
}

impl Insets {
    /// The insets of `view` at a size. They give way before the content is left with no cell.
    pub fn of(view: &View, width: usize, height: usize) -> Self {
        let border = widget(view).border_width().is_some() && width > 2 && height > 2;
        let line = usize::from(border);
        let padding = view.padding();
        let (left, right) = squeeze(padding.left, padding.right, width - 2 * line);
        let (top, bottom) = squeeze(padding.top, padding.bottom, height - 2 * line);
        let [left, right, top, bottom] = [left, right, top, bottom].map(|side| side + line);
        Self { border, left, right, top, bottom }
    }

    pub fn width(self) -> usize {
        self.left + self.right
    }

    pub fn height(self) -> usize {
        self.top + self.bottom
    }

    pub fn content_of(self, area: Area) -> Area {
        Area {
            x: area.x + self.left,
            y: area.y + self.top,
            width: area.width - self.width(),
            height: area.height - self.height(),
        }
    }
}

fn squeeze(before: u16, after: u16, size: usize) -> (usize, usize) {
    let (before, after, room) = (usize::from(before), usize::from(after), size.saturating_sub(1));
    if before + after <= room {
        return (before, after);
    }
    let before = before * room / (before + after);
    (before, room - before)
}
