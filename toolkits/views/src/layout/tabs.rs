//! How tabs divide their room between the strip and the page. All the pages have a say in the size, so
//! that it does not jump from one to the next.

use super::ruler::{Heights, Ruler};
use super::stack::Slots;
use super::{Area, Axis, Scroll};
use crate::{AsView, Tabs, View};

/// A row of titles, and a gap for the line under them.
fn strip_height(ruler: &Ruler<'_>) -> usize {
    ruler.units.row + ruler.units.gap_row
}

pub(super) fn natural_width(tabs: &Tabs, ruler: &Ruler<'_>) -> usize {
    let strip = ruler.metrics.content_width(&tabs.as_view());
    tabs.visible_pages().iter().map(|page| ruler.natural_width(page)).fold(strip, usize::max)
}

/// Where height is short, only the shown page counts: a short page need not scroll for a long one.
pub(super) fn heights(tabs: &Tabs, width: usize, ruler: &Ruler<'_>) -> Heights {
    let of = |page: &View| ruler.heights(page, ruler.width_in(page, width, None));
    let shown = tabs.shown_page().map(|(_, page)| of(&page)).unwrap_or_default();
    let others = if ruler.whole { Vec::new() } else { tabs.visible_pages() };
    let tallest = others.iter().map(|page| of(page).natural).fold(shown.natural, usize::max);
    Heights { least: strip_height(ruler) + shown.least, natural: strip_height(ruler) + tallest }
}

pub(super) fn stretches(tabs: &Tabs, axis: Axis, ruler: &Ruler<'_>) -> bool {
    tabs.visible_pages().iter().any(|page| ruler.stretches(page, axis))
}

pub(super) fn arrange(tabs: &Tabs, area: Area, ruler: &Ruler<'_>) -> Slots {
    let strip = strip_height(ruler).min(area.height);
    let below = Area { y: area.y + strip, height: area.height - strip, ..area };
    let children = tabs.shown_page().map(|(_, page)| (page, below)).into_iter().collect();
    Slots { along: Axis::Vertical, children, scroll: Scroll::Fixed }
}
