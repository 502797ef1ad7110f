use std::collections::HashMap;
use std::ops::Range;

use binding_views::layout::{Layout, Placed, Scroll};
use binding_views::{Key, KeyPress, Kind, View};

use super::bar;
use super::sight::Sight;
use super::viewport::{Viewport, page};

/// How far the screen is scrolled, and each scroll view on it.
#[derive(Default)]
pub(super) struct Scrolling {
    screen: Viewport,
    views: HashMap<View, Viewport>,
    /// Set while the user looks elsewhere than at the focused view.
    by_hand: bool,
    /// Whether the user has acted on the focused view since the last layout.
    has_acted: bool,
    /// Whether a dialog covers the screen, which then stays where it is.
    is_covered: bool,
}

impl Scrolling {
    pub fn top(&self) -> usize {
        self.screen.top()
    }

    pub fn screen_overflows(&self) -> bool {
        self.screen.overflows() && !self.is_covered
    }

    /// The rows of a view's scroll bar that stand for what is in sight, if anything is not.
    pub fn thumb(&self, placed: &Placed) -> Option<Range<usize>> {
        match &placed.scroll {
            Scroll::Rows { thumb, .. } => Some(bar::thumb(thumb.as_ref()?, placed.content.height)),
            _ => self.views.get(&placed.view)?.thumb(),
        }
    }

    /// Scrolls a view that itself has the focus, and says whether it moved.
    pub fn press(&mut self, view: &View, key: KeyPress) -> bool {
        let rows = match key.key() {
            Key::Down => 1,
            Key::Up => -1,
            Key::End => isize::MAX,
            Key::Home => isize::MIN,
            _ => return false,
        };
        self.views.get_mut(view).is_some_and(|viewport| viewport.scroll_by(rows))
    }

    pub fn follow_focus(&mut self) {
        (self.by_hand, self.has_acted) = (false, true);
    }

    /// A list would give the focused view to another item once it is out of sight. It scrolls there
    /// only after an action, so that the app can still scroll it elsewhere.
    pub fn keep_rows_of(&mut self, focused: Option<&View>) {
        let reveal = std::mem::take(&mut self.has_acted) && !self.by_hand;
        focused.inspect(|view| view.keep_enclosing_rows(reveal));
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
        let distance = |height: usize| rows(page(height.min(screen_height)));
        let scroll = |viewport: &mut Viewport| viewport.scroll_by(distance(viewport.height()));
        let moves = |placed: &Placed| match placed.view.kind() {
            Kind::ListView(list) => list.perform_scroll(distance(placed.content.height)),
            _ => self.views.get_mut(&placed.view).is_some_and(scroll),
        };
        if !views.any(moves) && !self.is_covered {
            scroll(&mut self.screen);
        }
        self.by_hand = true;
    }

    /// Moves the thumb of a view's scroll bar to `row`.
    pub fn seek(&mut self, placed: &Placed, row: usize) {
        if let Kind::ListView(list) = placed.view.kind() {
            list.perform_seek(row as f64 / placed.content.height.saturating_sub(1).max(1) as f64);
        } else if let Some(viewport) = self.views.get_mut(&placed.view) {
            viewport.seek(row);
        }
        self.by_hand = true;
    }

    /// Takes on new sizes, and scrolls as little as will show the view at the index `focused`.
    pub fn fit(&mut self, layout: &Layout, height: usize, focused: Option<usize>) {
        self.screen.resize(height, layout.height);
        self.is_covered = layout.views.iter().any(is_dialog);
        for placed in &layout.views {
            if let Scroll::Content(rows) = placed.scroll {
                let viewport = self.views.entry(placed.view.clone()).or_default();
                viewport.resize(placed.content.height, rows);
            }
        }

        let mut outwards = layout.outwards(focused.filter(|_| !self.by_hand));
        let Some(focused) = outwards.next() else { return };
        let mut rows = focused.content.y..focused.content.bottom();
        // Of tabs, only the row of titles has the focus.
        if matches!(focused.view.kind(), Kind::Tabs(_)) {
            rows.end = rows.end.min(rows.start + 1);
        }
        for placed in outwards {
            if let Some(viewport) = self.views.get_mut(&placed.view) {
                let y = placed.content.y;
                let shown = viewport.reveal(rows.start - y..rows.end - y);
                rows = shown.start + y..shown.end + y;
            } else if let Scroll::Rows { hidden, .. } = placed.scroll {
                let (top, bottom) = (placed.content.y, placed.content.bottom());
                let raised = |row: usize| row.saturating_sub(hidden).clamp(top, bottom);
                rows = raised(rows.start)..raised(rows.end);
            }
        }
        if !self.is_covered {
            self.screen.reveal(rows);
        }
    }

    /// The sight of each view of `layout`, given those of its root and of its dialogs.
    pub fn sights(&self, layout: &Layout, root: Sight, dialogs: Sight) -> Vec<Sight> {
        let mut sights: Vec<Sight> = Vec::with_capacity(layout.views.len());
        for placed in &layout.views {
            let outermost = if is_dialog(placed) { dialogs } else { root };
            sights.push(placed.parent.map_or(outermost, |index| {
                let parent = &layout.views[index];
                let rows = match parent.scroll {
                    Scroll::Rows { hidden, .. } => hidden,
                    _ => self.views.get(&parent.view).map_or(0, Viewport::top),
                };
                sights[index].within(parent.content, rows)
            }));
        }
        sights
    }
}

fn is_dialog(placed: &Placed) -> bool {
    matches!(placed.view.kind(), Kind::Dialog(_))
}
