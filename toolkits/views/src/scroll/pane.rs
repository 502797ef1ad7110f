//! The position of a view that places all its children and shows a part: a scroll view or a dialog.

use std::cell::Cell;
use std::ops::Range;

use super::{Scroller, Target, Viewport};
use crate::{Key, KeyPress};

#[derive(Default)]
pub(crate) struct Pane {
    pub scroller: Scroller,
    viewport: Cell<Viewport>,
    /// How far an arrow key scrolls.
    line: Cell<usize>,
}

impl Pane {
    pub fn viewport(&self) -> Viewport {
        self.viewport.get()
    }

    pub fn reset(&self) {
        self.viewport.take();
        self.scroller.reset();
    }

    /// Lets the user move the viewport, and says whether it has moved.
    pub fn scroll(&self, change: impl FnOnce(&mut Viewport)) -> bool {
        let mut viewport = self.viewport();
        change(&mut viewport);
        let has_moved = self.viewport.replace(viewport).top() != viewport.top();
        if has_moved {
            self.scroller.release();
            if viewport.is_at_end() {
                self.scroller.rest_at_end();
            }
        }
        has_moved
    }

    /// Acts on a key while the view itself has the focus, and says whether it has moved.
    pub fn press(&self, key: KeyPress) -> bool {
        let distance = match key.key() {
            Key::Down => self.line.get().cast_signed(),
            Key::Up => -self.line.get().cast_signed(),
            Key::End => isize::MAX,
            Key::Home => isize::MIN,
            _ => return false,
        };
        self.scroll(|viewport| _ = viewport.scroll_by(distance))
    }

    /// Takes on new sizes, and goes where the program wants. `edges` has the top of each child, and
    /// then the bottom of the content.
    pub fn fit(&self, height: usize, edges: &[usize], line: usize) {
        let mut viewport = self.viewport();
        viewport.resize(height, edges.last().copied().unwrap_or(0));
        match self.scroller.target() {
            Some(Target::End) => viewport.scroll_to(usize::MAX),
            Some(Target::Position(position)) => viewport.scroll_to(top_at(position, edges)),
            None => {}
        }
        self.viewport.set(viewport);
        self.line.set(line);
    }

    /// Scrolls to the focused view's `rows`, unless that would undo the program's scrolling. Gives where
    /// in the viewport they then are.
    pub fn reveal(&self, rows: Range<usize>, has_acted: bool) -> Range<usize> {
        if !self.scroller.is_fresh() && (has_acted || !self.scroller.is_held()) {
            self.scroll(|viewport| _ = viewport.reveal(rows.clone()));
        }
        let viewport = self.viewport();
        let raised = |row: usize| row.saturating_sub(viewport.top()).min(viewport.height());
        raised(rows.start)..raised(rows.end)
    }

    /// Tells the program where the view is, and says whether that is news.
    pub fn report(&self, edges: &[usize]) -> bool {
        let viewport = self.viewport();
        let length = if edges.len() > 1 { edges[edges.len() - 1] } else { 0 };
        self.scroller.report(position_at(viewport.top(), edges), viewport.is_at_end(), length)
    }
}

fn top_at(position: f64, edges: &[usize]) -> usize {
    match edges.get(position as usize..) {
        Some([top, bottom, ..]) => {
            top + (position.fract() * (bottom - top) as f64).round() as usize
        }
        _ => usize::MAX,
    }
}

fn position_at(top: usize, edges: &[usize]) -> f64 {
    let index = edges.partition_point(|edge| *edge <= top).saturating_sub(1);
    match edges[index..] {
        [start, end, ..] if top > 0 => index as f64 + (top - start) as f64 / (end - start) as f64,
        _ => 0.0,
    }
}
