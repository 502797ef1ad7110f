//! Which view scrolls for the wheel and the page keys, and how the focused view is kept in sight.

use std::mem;
use std::ops::Range;

use super::Focus;
use crate::layout::{Layout, Placed, Scroll};
use crate::scroll::{Viewport, page};
use crate::{AsView, Kind, TablePart, View};

/// The scrolling of one screen. Each view has its own position, and this has that of the screen as a whole.
///
/// A back end calls [`keep_rows_of`](Self::keep_rows_of) before each layout, and [`fit`](Self::fit) after it.
///
/// ```
/// use binding_views::input::Scrolling;
/// use binding_views::layout::Layout;
///
/// let mut layout = Layout::default();
/// layout.height = 30;
/// let mut scrolling = Scrolling::default();
/// scrolling.fit(&layout, 10, None);
/// scrolling.scroll(&layout, None, |page| page);
/// assert_eq!(scrolling.screen().top(), 9);
/// ```
#[derive(Debug, Default)]
pub struct Scrolling {
    screen: Viewport,
    /// Set while the user looks elsewhere than at the focused view.
    by_hand: bool,
    /// Why the lists are to show the focused view's row in the next layout.
    row_cause: Option<Cause>,
    /// Whether the user has acted on the focused view since the last fit.
    has_acted: bool,
    /// Whether a dialog covers the screen, which then stays where it is.
    is_covered: bool,
    focused_part: Option<Range<usize>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Cause {
    Action,
    Resize,
}

impl Scrolling {
    /// How far the screen is scrolled, where its layout cannot be made to fit.
    pub fn screen(&self) -> Viewport {
        self.screen
    }

    /// Notes that the user has acted on the focused view, which brings it back into sight.
    pub fn follow_focus(&mut self) {
        (self.by_hand, self.has_acted, self.row_cause) = (false, true, Some(Cause::Action));
    }

    /// Brings the focused view back into sight on a screen of another size, unless the program has scrolled it away.
    pub fn follow_resize(&mut self) {
        self.by_hand = false;
        self.row_cause.get_or_insert(Cause::Resize);
    }

    /// Keeps lists from giving the focused view to another item once it is out of sight. They scroll there
    /// only after an action, so that the app can still scroll them elsewhere.
    pub fn keep_rows_of(&mut self, focused: Option<&View>) {
        let cause = self.row_cause.take().filter(|_| !self.by_hand);
        let Some(view) = focused else { return };
        let is_held = || view.enclosing_row().is_some_and(|(list, _)| list.scroller().is_held());
        view.keep_enclosing_rows(cause.is_some_and(|cause| cause == Cause::Action || !is_held()));
    }

    /// Scrolls the layout's view at the index `from`, or else the nearest round it that can move, or else the
    /// screen. `distance` is given the size of a page there. Says whether anything has moved.
    pub fn scroll(
        &mut self,
        layout: &Layout,
        from: Option<usize>,
        distance: impl Fn(isize) -> isize,
    ) -> bool {
        self.by_hand = true;
        let screen_height = self.screen.height();
        let within = |height: usize| distance(page(height.min(screen_height), layout.line));
        let moves = |placed: &Placed| {
            let distance = within(placed.content.height);
            match placed.view.kind() {
                Kind::ListView(list) => list.perform_scroll(distance),
                _ => placed.pane().is_some_and(|pane| pane.scroll(|it| _ = it.scroll_by(distance))),
            }
        };
        layout.outwards(from).any(moves)
            || (!self.is_covered && self.screen.scroll_by(within(screen_height)))
    }

    /// Pages what is round the focus, down or else up. Where none of that scrolls, as in a search field above
    /// its results, it pages the first view that does. Says whether anything has moved.
    pub fn turn_page(&mut self, layout: &Layout, focus: &Focus, pages: isize) -> bool {
        let list = || layout.index_of(&focus.view()?.enclosing_row()?.0.as_view());
        let focused = focus.view().and_then(|view| layout.index_of(view)).or_else(list);
        let round_focus = (self.screen.overflows() && !self.is_covered)
            || layout.outwards(focused).any(Placed::overflows);
        let first = || layout.layers().pop()?.find(|index| layout.views[*index].overflows());
        let start = if round_focus { focused.or_else(first) } else { first() };
        self.scroll(layout, start, |page| pages.saturating_mul(page))
    }

    /// Lets the user move a view's [viewport](Placed::viewport), as with its bar, or with `None` the screen's.
    pub fn drag(&mut self, placed: Option<&Placed>, change: impl FnOnce(&mut Viewport)) {
        self.by_hand = true;
        match placed {
            Some(placed) => _ = placed.pane().map(|pane| pane.scroll(change)),
            None => change(&mut self.screen),
        }
    }

    /// Has [`fit`](Self::fit) show these rows of the layout in place of the whole focused view, as for the cursor
    /// in a tall text area.
    pub fn set_focused_part(&mut self, rows: Option<Range<usize>>) {
        self.focused_part = rows;
    }

    /// Takes on a new layout for a screen of that `height`. It scrolls where the program has asked, and else as
    /// little as will show the view at the index `focused`.
    ///
    /// It says whether a position has changed. Layouts that read one then need a frame.
    pub fn fit(&mut self, layout: &Layout, height: usize, focused: Option<usize>) -> bool {
        self.screen.resize(height, layout.height);
        self.is_covered = layout.views.iter().any(|it| matches!(it.view.kind(), Kind::Dialog(_)));
        let panes = || layout.views.iter().filter_map(|placed| Some((placed, placed.pane()?)));
        panes().for_each(|(it, pane)| pane.fit(it.content.height, &it.edges, layout.line));
        self.reveal(layout, focused);

        let mut has_news = false;
        panes().for_each(|(placed, pane)| has_news |= pane.report(&placed.edges));
        for placed in &layout.views {
            if let Kind::ListView(list) = placed.view.kind() {
                has_news |= list.report_position();
            }
        }
        has_news
    }

    fn reveal(&mut self, layout: &Layout, focused: Option<usize>) {
        let has_acted = mem::take(&mut self.has_acted);
        let mut outwards = layout.outwards(focused.filter(|_| !self.by_hand));
        let Some(focused) = outwards.next() else { return };
        // A table's header is above its content.
        let is_table = focused.view.table_part() == Some(TablePart::Table);
        let area = if is_table { focused.area } else { focused.content };
        let (mut rows, mut child) =
            (self.focused_part.clone().unwrap_or(area.y..area.bottom()), focused);
        // Of tabs, only the row of titles has the focus.
        if matches!(focused.view.kind(), Kind::Tabs(_)) {
            rows.end = rows.end.min(rows.start + layout.line);
        }
        for placed in outwards {
            let (top, bottom) = (placed.content.y, placed.content.bottom());
            if let Some(pane) = placed.pane() {
                let shown = pane.reveal(rows.start - top..rows.end - top, has_acted);
                rows = shown.start + top..shown.end + top;
            } else if let Scroll::Rows { hidden, .. } = placed.scroll
                && child.view.table_part() != Some(TablePart::Header)
            {
                let raised = |row: usize| row.saturating_sub(hidden).clamp(top, bottom);
                rows = raised(rows.start)..raised(rows.end);
            }
            child = placed;
        }
        if !self.is_covered {
            self.screen.reveal(rows);
        }
    }
}
