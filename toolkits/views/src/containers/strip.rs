//! Where the titles of tabs go, and which give way when they do not all fit.

use std::cell::Cell;
use std::ops::Range;

use crate::View;

/// What the strip of [`Tabs`](crate::Tabs) shows of one page. [`TabStrip`] has an example.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TabTitle {
    /// The value of `selected` that shows the page.
    pub index: usize,
    /// The page itself.
    pub page: View,
    /// Its title, or else its accessible name, or else its number.
    pub text: String,
    /// Whether it is the page that is shown.
    pub is_shown: bool,
    /// Whether the page is set to be enabled.
    pub is_enabled: bool,
}

/// The titles of [`Tabs`](crate::Tabs), placed from the strip's left edge. What is out of sight has an
/// empty range.
///
/// ```
/// use binding_views::{Tab, Tabs};
///
/// let tabs = Tabs::default();
/// (0..9).for_each(|_| tabs.push(&Tab::default()));
/// tabs.set_selected(Some(8));
/// let strip = tabs.strip(12, 1, |_title| 5);
/// let (title, place) = &strip.titles[8];
/// assert!(title.is_shown && *place == (6..11) && strip.earlier == (0..1));
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TabStrip {
    /// One for each visible page.
    pub titles: Vec<(TabTitle, Range<usize>)>,
    /// The arrow that stands for the titles which are out of sight on the left.
    pub earlier: Range<usize>,
    /// The arrow that stands for those on the right.
    pub later: Range<usize>,
}

impl TabStrip {
    pub(super) fn new(
        titles: Vec<TabTitle>,
        scrolled: &Cell<usize>,
        width: usize,
        arrow: usize,
        measure: impl Fn(&str) -> usize,
    ) -> Self {
        let widths: Vec<_> = titles.iter().map(|title| measure(&title.text)).collect();
        // In a very narrow strip, the title matters more than the arrows.
        let has_arrows = widths.iter().sum::<usize>() > width && width >= 6 * arrow;
        let arrow = if has_arrows { arrow } else { 0 };
        let room = width - 2 * arrow;

        // It scrolls no further than it must, so that a title stays under the pointer that has clicked it.
        let shown = titles.iter().position(|title| title.is_shown).unwrap_or(0);
        let first_to_show = |last: usize| {
            let before = widths.iter().take(last + 1).rev();
            (last + 1 - count_within(before, room)).min(last)
        };
        let furthest = first_to_show(widths.len().saturating_sub(1)).min(shown);
        let first = scrolled.get().min(furthest).max(first_to_show(shown));
        scrolled.set(first);
        let end = first + count_within(widths.iter().skip(first), room).max(1);

        let earlier = 0..if first > 0 { arrow } else { 0 };
        let later = if end < titles.len() { width - arrow..width } else { 0..0 };
        let mut next = arrow;
        let places = widths.iter().enumerate().map(|(at, width)| {
            let start = next;
            next += if (first..end).contains(&at) { room.min(*width) } else { 0 };
            start..next
        });
        Self { titles: titles.into_iter().zip(places).collect(), earlier, later }
    }

    /// The page that a click at `x` asks for. An arrow asks for the nearest one that it stands for.
    pub fn page_at(&self, x: usize) -> Option<usize> {
        let beyond = |(title, place): &(TabTitle, Range<usize>)| {
            (place.is_empty() && title.is_enabled).then_some(title.index)
        };
        let shown = self.titles.iter().position(|(title, _)| title.is_shown)?;
        if self.earlier.contains(&x) {
            self.titles[..shown].iter().rev().find_map(beyond)
        } else if self.later.contains(&x) {
            self.titles[shown..].iter().find_map(beyond)
        } else {
            self.titles.iter().find(|(_, place)| place.contains(&x)).map(|(title, _)| title.index)
        }
    }
}

/// How many of the `widths` fit in `room`, from the first.
fn count_within<'a>(widths: impl Iterator<Item = &'a usize>, room: usize) -> usize {
    let fitting =
        widths.scan(room, |left, width| left.checked_sub(*width).map(|rest| *left = rest));
    fitting.count()
}
