use std::collections::HashMap;

use binding_views::View;

use super::sight::Sight;
use super::viewport::{Viewport, page};
use crate::layout::{Layout, Placed};

/// How far the screen is scrolled, and each scroll view on it.
#[derive(Default)]
pub(super) struct Scrolling {
    screen: Viewport,
    views: HashMap<View, Viewport>,
    /// Set while the user looks elsewhere than at the focused view.
    by_hand: bool,
}

impl Scrolling {
    pub fn top(&self) -> usize {
        self.screen.top()
    }

    pub fn screen_overflows(&self) -> bool {
        self.screen.overflows()
    }

    pub fn viewport(&self, view: &View) -> Option<Viewport> {
        self.views.get(view).copied()
    }

    pub fn viewport_mut(&mut self, view: &View) -> Option<&mut Viewport> {
        self.views.get_mut(view)
    }

    pub fn follow_focus(&mut self) {
        self.by_hand = false;
    }

    /// Lets go of the views that are no longer `in_tree`. A hidden one keeps its place.
    pub fn retain(&mut self, in_tree: impl Fn(&View) -> bool) {
        self.views.retain(|view, _| in_tree(view));
    }

    /// Scrolls the first of `views` that can move, or else the screen. `rows` is given the size of
    /// a page there.
    pub fn scroll<'a>(
        &mut self,
        mut views: impl Iterator<Item = &'a Placed>,
        rows: impl Fn(isize) -> isize,
    ) {
        let screen_height = self.screen.height();
        let scroll = |viewport: &mut Viewport| {
            viewport.scroll_by(rows(page(viewport.height().min(screen_height))))
        };
        if !views.any(|placed| self.views.get_mut(&placed.view).is_some_and(scroll)) {
            scroll(&mut self.screen);
        }
        self.by_hand = true;
    }

    /// Moves the thumb of a view's scroll bar to `row`.
    pub fn seek(&mut self, view: &View, row: usize) {
        if let Some(viewport) = self.views.get_mut(view) {
            viewport.seek(row);
            self.by_hand = true;
        }
    }

    /// Takes on new sizes, and scrolls as little as will show the view at the index `focused`.
    pub fn fit(&mut self, layout: &Layout, height: usize, focused: Option<usize>) {
        self.screen.resize(height, layout.height);
        for placed in &layout.views {
            if let Some(rows) = placed.scroll_height {
                let viewport = self.views.entry(placed.view.clone()).or_default();
                viewport.resize(placed.content.height, rows);
            }
        }

        let mut outwards = layout.outwards(focused.filter(|_| !self.by_hand));
        let Some(focused) = outwards.next() else { return };
        let mut rows = focused.content.y..focused.content.bottom();
        for placed in outwards {
            if let Some(viewport) = self.views.get_mut(&placed.view) {
                let y = placed.content.y;
                let shown = viewport.reveal(rows.start - y..rows.end - y);
                rows = shown.start + y..shown.end + y;
            }
        }
        self.screen.reveal(rows);
    }

    /// The sight of each view of `layout`, given that of its root.
    pub fn sights(&self, layout: &Layout, root: Sight) -> Vec<Sight> {
        let mut sights: Vec<Sight> = Vec::with_capacity(layout.views.len());
        for placed in &layout.views {
            sights.push(placed.parent.map_or(root, |index| {
                let parent = &layout.views[index];
                let rows = self.viewport(&parent.view).map_or(0, |viewport| viewport.top());
                sights[index].within(parent.content, rows)
            }));
        }
        sights
    }
}
