//! Where each view is, before any scrolling.

mod area;
mod insets;
mod ruler;
mod share;
mod stack;

use std::iter;
use std::ops::Range;

use binding_views::View;

use crate::widgets::widget;
pub(crate) use area::{Area, Axis};
use insets::Insets;
pub(crate) use ruler::{Heights, Ruler, indent};
pub(crate) use stack::{Slots, Stack};

/// The places of all the visible views of a tree.
#[derive(Default)]
pub(crate) struct Layout {
    pub height: usize,
    /// In the order of painting: each view before its children.
    pub views: Vec<Placed>,
}

/// A view and its place.
pub(crate) struct Placed {
    pub view: View,
    /// An index into the layout's views.
    pub parent: Option<usize>,
    /// From edge to edge.
    pub area: Area,
    /// Within the border and the padding.
    pub content: Area,
    /// Whether it has a border, and room for it.
    pub border: bool,
    pub scroll: Scroll,
}

/// How a view scrolls its children.
#[derive(Clone)]
pub(crate) enum Scroll {
    Fixed,
    /// They are all placed, over this height, and the screen scrolls through it.
    Content(usize),
    /// Only those in sight are placed, and they are to be raised by `hidden`.
    Rows {
        hidden: usize,
        thumb: Option<Range<f64>>,
    },
}

impl Layout {
    /// Lays out a tree for a screen, which it overflows only if it cannot be made to fit. With no
    /// `height`, it takes all the rows that it has a use for.
    pub fn of(root: &View, width: usize, height: Option<usize>) -> Self {
        let mut layout = Self::default();
        if root.visible() {
            let ruler = Ruler::new(height.is_none());
            let needs = ruler.heights(root, ruler.width_in(root, width, None));
            layout.height = height.unwrap_or(0).max(needs.least);
            let area = ruler.fit(root, Area::sized(width, layout.height), None);
            layout.place(root.clone(), None, area, &ruler);
        }
        layout
    }

    /// Lays out the whole of a list's row, from the top of `area`.
    pub fn of_row(row: View, area: Area) -> Self {
        let ruler = Ruler::new(true);
        let height = ruler.heights(&row, area.width).natural.max(1);
        let mut layout = Self { height, views: Vec::new() };
        layout.place(row, None, Area { height, ..area }, &ruler);
        layout
    }

    fn place(&mut self, view: View, parent: Option<usize>, area: Area, ruler: &Ruler) {
        let insets = Insets::of(&view, area.width, area.height);
        let content = insets.content_of(area);
        let slots = widget(&view).arrange(content, ruler);
        let scroll = slots.as_ref().map_or(Scroll::Fixed, |slots| slots.scroll.clone());
        let index = self.views.len();
        self.views.push(Placed { view, parent, area, content, border: insets.border, scroll });

        let Some(Slots { along, children, .. }) = slots else { return };
        for (child, slot) in children {
            let area = ruler.fit(&child, slot, Some(along));
            self.place(child, Some(index), area, ruler);
        }
    }

    pub fn index_of(&self, view: &View) -> Option<usize> {
        self.views.iter().position(|placed| placed.view == *view)
    }

    /// The view at `index` and then its ancestors, from the inside out.
    pub fn outwards(&self, index: Option<usize>) -> impl Iterator<Item = &Placed> {
        iter::successors(index, |index| self.views[*index].parent).map(|index| &self.views[index])
    }
}

impl Placed {
    /// Whether it has content that only scrolling will show.
    pub fn overflows(&self) -> bool {
        match &self.scroll {
            Scroll::Fixed => false,
            Scroll::Content(rows) => *rows > self.content.height,
            Scroll::Rows { thumb, .. } => thumb.is_some(),
        }
    }
}
