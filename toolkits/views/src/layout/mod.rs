//! For back ends: where each view goes. All back ends share these rules, and differ only in their
//! [`Metrics`].

mod area;
mod content;
mod dialog;
mod grid;
mod insets;
mod metrics;
mod ruler;
mod share;
mod stack;
mod table;
mod tabs;
mod tracks;

use std::iter;
use std::ops::Range;

use crate::View;
use crate::containers::open_dialogs;
pub use crate::containers::{TabStrip, TabTitle};
use crate::scroll::Pane;
pub use crate::scroll::Viewport;
pub use area::Area;
use area::Axis;
use insets::Insets;
pub use metrics::{Border, Metrics, Units};
use ruler::Ruler;
use stack::Slots;

/// The places of all the visible views of a tree, before any scrolling.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Layout {
    /// The height that was asked for, or more if the views cannot be made to fit that.
    pub height: usize,
    /// In the order of painting: each view before its children, and the open dialogs after the screen.
    pub views: Vec<Placed>,
    /// The height of a cell, by which keys scroll.
    pub(crate) line: usize,
}

/// A view and its place.
#[derive(Debug)]
#[non_exhaustive]
pub struct Placed {
    /// The view.
    pub view: View,
    /// An index into the layout's views. The root has none, and nor has a dialog.
    pub parent: Option<usize>,
    /// From edge to edge.
    pub area: Area,
    /// Within the border and the padding, and below a table's header.
    pub content: Area,
    /// Whether it has a border, and room for it.
    pub border: bool,
    /// How it scrolls its children.
    pub scroll: Scroll,
    /// In content that scrolls as one, the top of each child and then the bottom, from the content's top.
    pub(crate) edges: Vec<usize>,
}

/// How a view scrolls its children.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Scroll {
    /// It does not.
    Fixed,
    /// They are all placed, over this height, and a [viewport](Placed::viewport) shows a part of that.
    Content(usize),
    /// They are the rows of a list that are in sight.
    #[non_exhaustive]
    Rows {
        /// By how much the back end is to raise them.
        hidden: usize,
        /// The part of all the items that they are, within 0 to 1, unless that is all of them.
        thumb: Option<Range<f64>>,
    },
}

impl Layout {
    /// Lays out a tree for a screen. This also scrolls its lists, and gives them their rows.
    pub fn of(root: &View, width: usize, height: usize, metrics: &dyn Metrics) -> Self {
        Self::within(root, Area::sized(width, height), &Ruler::new(metrics, false))
    }

    /// Lays out a tree for output that cannot scroll, from the top of `area`, however far down.
    ///
    /// A list gets the height of all its rows, but no children: lay out each
    /// [`row`](crate::ListView::row) in turn in the same way.
    pub fn whole(root: &View, area: Area, metrics: &dyn Metrics) -> Self {
        Self::within(root, area, &Ruler::new(metrics, true))
    }

    fn within(root: &View, area: Area, ruler: &Ruler<'_>) -> Self {
        let mut layout = Self { line: ruler.units.row, ..Self::default() };
        if root.takes_room() {
            let needs = ruler.heights(root, ruler.width_in(root, area.width, None));
            layout.height = area.height.max(needs.least);
            let area = ruler.fit(root, Area { height: layout.height, ..area }, None);
            layout.place(root.clone(), None, area, ruler);
        }
        for dialog in open_dialogs(root) {
            let mut place = dialog::over(&dialog, area, ruler);
            // Where nothing scrolls, nothing may be covered either.
            if ruler.whole {
                place.y = area.y + layout.height;
                layout.height += place.height;
            }
            layout.place(dialog, None, place, ruler);
        }
        layout
    }

    fn place(&mut self, view: View, parent: Option<usize>, area: Area, ruler: &Ruler<'_>) {
        let insets = Insets::of(&view, area.width, area.height, ruler.metrics);
        let mut content = insets.content_of(area);
        let header = table::take_header(&view, &mut content, ruler);
        let slots = content::arrange(&view, content, ruler);
        let scroll = slots.as_ref().map_or(Scroll::Fixed, |slots| slots.scroll.clone());
        let edges = match (&slots, &scroll) {
            (Some(slots), Scroll::Content(height)) => {
                let tops = slots.children.iter().map(|(_, slot)| slot.y - content.y);
                tops.chain([*height]).collect()
            }
            _ => Vec::new(),
        };
        let index = self.views.len();
        self.views.push(Placed {
            view,
            parent,
            area,
            content,
            border: insets.border,
            scroll,
            edges,
        });
        if let Some((header, area)) = header {
            self.place(header, Some(index), area, ruler);
        }

        let Some(Slots { along, children, .. }) = slots else { return };
        for (child, slot) in children {
            let area = ruler.fit(&child, slot, Some(along));
            self.place(child, Some(index), area, ruler);
        }
    }

    /// The indices of the screen's views, and then of each open dialog's. Only the last of these layers takes input.
    ///
    /// A dialog's place is on the screen, however far the layout under it has scrolled.
    pub fn layers(&self) -> Vec<Range<usize>> {
        let starts: Vec<_> =
            (0..self.views.len()).filter(|at| self.views[*at].parent.is_none()).collect();
        let ends = starts.iter().skip(1).copied().chain([self.views.len()]);
        starts.iter().zip(ends).map(|(start, end)| *start..end).collect()
    }

    /// Where `view` is among the layout's views.
    pub fn index_of(&self, view: &View) -> Option<usize> {
        self.views.iter().position(|placed| placed.view == *view)
    }

    /// The view at `index` and then its ancestors, from the inside out.
    pub fn outwards(&self, index: Option<usize>) -> impl Iterator<Item = &Placed> {
        iter::successors(index, |index| self.views[*index].parent).map(|index| &self.views[index])
    }
}

impl Placed {
    /// The part of its [content](Scroll::Content) that is in sight, as [`Scrolling`](crate::input::Scrolling) has left it.
    pub fn viewport(&self) -> Option<Viewport> {
        self.pane().map(Pane::viewport)
    }

    pub(crate) fn pane(&self) -> Option<&Pane> {
        matches!(self.scroll, Scroll::Content(_)).then(|| self.view.common().pane())
    }

    /// Whether it has content that only scrolling will show.
    pub fn overflows(&self) -> bool {
        match &self.scroll {
            Scroll::Fixed => false,
            Scroll::Content(height) => *height > self.content.height,
            Scroll::Rows { thumb, .. } => thumb.is_some(),
        }
    }
}
