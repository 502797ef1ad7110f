use binding_views::View;

use crate::widgets::widget;

/// A rectangle of cells. Content can be taller than ratatui's 16 bits allow.
#[derive(Clone, Copy, Default)]
pub(crate) struct Area {
    pub x: usize,
    pub y: usize,
    pub width: usize,
    pub height: usize,
}

impl Area {
    pub fn bottom(self) -> usize {
        self.y + self.height
    }

    pub fn contains(self, x: usize, y: usize) -> bool {
        (self.x..self.x + self.width).contains(&x) && (self.y..self.bottom()).contains(&y)
    }
}

/// The size that a view takes, and the places of all the visible views within it.
#[derive(Default)]
pub(crate) struct Layout {
    pub width: usize,
    pub height: usize,
    /// In the order of painting: each view before its children.
    views: Vec<(View, Area)>,
}

impl Layout {
    pub fn leaf(width: usize, height: usize) -> Self {
        Self { width, height, views: Vec::new() }
    }

    /// Lays out a whole tree.
    pub fn of(root: &View, width: usize) -> Self {
        let mut layout = Self::leaf(width, 0);
        if root.visible() {
            layout.place(root.clone(), 0, 0, width);
        }
        layout
    }

    /// Lays `child` out in up to `width` cells at `x`, `y`, and grows down to hold it.
    pub fn place(&mut self, child: View, x: usize, y: usize, width: usize) {
        let inner = widget(&child).layout(width);
        self.height = self.height.max(y + inner.height);
        self.views.push((child, Area { x, y, width: inner.width, height: inner.height }));
        for (view, area) in inner.views {
            self.views.push((view, Area { x: x + area.x, y: y + area.y, ..area }));
        }
    }

    pub fn views(&self) -> &[(View, Area)] {
        &self.views
    }

    pub fn area_of(&self, view: &View) -> Option<Area> {
        self.views.iter().find(|(other, _)| other == view).map(|(_, area)| *area)
    }

    /// The innermost view at a cell.
    pub fn view_at(&self, x: usize, y: usize) -> Option<(View, Area)> {
        self.views.iter().rfind(|(_, area)| area.contains(x, y)).cloned()
    }
}
