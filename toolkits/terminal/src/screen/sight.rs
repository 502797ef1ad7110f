use binding_views::layout::Area;

/// How a part of the layout reaches the screen, through all that scrolls and cuts it.
#[derive(Clone, Copy)]
pub(super) struct Sight {
    /// By how many rows it is scrolled up.
    pub raised: usize,
    /// The cells of the screen in which it may show.
    pub clip: Area,
}

impl Sight {
    /// The cells of the screen that show some of `area`.
    pub fn of(self, area: Area) -> Area {
        area.raised(self.raised).intersection(self.clip)
    }

    /// The sight of the children of a view, which has scrolled them up by `rows`.
    pub fn within(self, content: Area, rows: usize) -> Self {
        Self { raised: self.raised + rows, clip: self.of(content) }
    }
}
