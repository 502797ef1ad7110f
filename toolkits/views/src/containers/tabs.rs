use std::cell::Cell;
use std::fmt::DebugStruct;
use std::ptr;

use binding::Subscription;
use binding::toolkit::TwoWay;

use super::children::container;
use super::strip::{TabStrip, TabTitle};
use crate::controls::EditListeners;
use crate::tree::{Common, view_handle};
use crate::{AsView, Kind, View};

view_handle! {
    /// Shows one of its [`Tab`](crate::Tab) pages, under a strip of their titles. The others keep their
    /// state, and take no input.
    ///
    /// ```
    /// use binding::prelude::*;
    /// use binding_views::{CheckBox, Tab, Tabs};
    ///
    /// bind! {
    ///     struct Settings(page: usize = 0);
    ///
    ///     <Tabs selected<=>{page}>
    ///         <Tab title="Sound"> <CheckBox text="Mute" /> </Tab>
    ///         <Tab title="Mail"> <CheckBox text="Notify" /> </Tab>
    ///     </Tabs>
    /// }
    ///
    /// let settings = Settings::inflate();
    /// settings.root().perform_steps(1);
    /// assert_eq!(settings.page(), 1);
    /// ```
    Tabs(State)
}
container!(Tabs);

struct State {
    selected: Cell<Option<usize>>,
    edits: EditListeners<Option<usize>>,
    /// How many titles the strip has scrolled past.
    scrolled: Cell<usize>,
}

impl Default for State {
    fn default() -> Self {
        Self {
            selected: Cell::new(Some(0)),
            edits: EditListeners::default(),
            scrolled: Cell::new(0),
        }
    }
}

/// A child that is a page.
struct Page {
    child: View,
    /// The child again, or the view that it stands in for.
    root: View,
}

impl Page {
    fn of(child: &View) -> Option<Self> {
        let root = child.chosen_root()?;
        let is_page = !matches!(root.kind(), Kind::Dialog(_) | Kind::Shortcut(_));
        is_page.then(|| Self { child: child.clone(), root })
    }

    fn is_visible(&self) -> bool {
        self.child.visible() && self.root.visible()
    }

    fn can_be_chosen(&self) -> bool {
        self.is_visible() && self.child.enabled() && self.root.enabled()
    }

    fn title(&self, index: usize) -> String {
        let own = if let Kind::Tab(tab) = self.root.kind() { tab.title() } else { String::new() };
        let mut names = [own, self.root.accessible_name()].into_iter();
        names.find(|name| !name.is_empty()).unwrap_or_else(|| (index + 1).to_string())
    }
}

impl Tabs {
    /// The index of the selected page, as it was set: there may be no such page. Hidden pages count.
    pub fn selected(&self) -> Option<usize> {
        self.0.state.selected.get()
    }

    /// Selects a page, which at first is the first. No listener hears of it. A value with no visible
    /// page is kept, and the nearest page is [shown](Self::shown) until it has one.
    pub fn set_selected(&self, selected: Option<usize>) {
        self.0.state.selected.set(selected);
    }

    /// The way back for `selected<=>{..}`.
    pub fn two_way_selected(&self) -> TwoWay<Option<usize>> {
        let (read, watched) = (self.clone(), self.clone());
        TwoWay::new(move || read.selected(), move |changed| watched.0.state.edits.watch(changed))
    }

    /// Calls `listener` with the new selection each time the user changes it, after any two-way
    /// binding has written its model.
    pub fn on_edit(&self, listener: impl Fn(Option<usize>) + 'static) -> Subscription {
        self.0.state.edits.listen(move |selected| listener(*selected))
    }

    /// The index of the page that is shown, unless none is visible.
    pub fn shown(&self) -> Option<usize> {
        self.shown_page().map(|(index, _)| index)
    }

    /// Selects a page as a user. It ignores `None` and a page that is missing, hidden or disabled, and
    /// tabs that are disabled or hidden ignore any.
    pub fn perform_edit(&self, selected: Option<usize>) {
        let exists =
            selected.and_then(|index| self.page(index)).is_some_and(|it| it.can_be_chosen());
        if exists && self.0.common.accepts_input() && selected != self.selected() {
            self.set_selected(selected);
            self.0.state.edits.notify(&selected);
        }
    }

    /// Moves the selection as a user's arrow keys do: by `count` of the pages that can be chosen, back if
    /// it is negative. It stops at the ends.
    pub fn perform_steps(&self, count: isize) {
        let Some(shown) = self.shown() else { return };
        let (choices, steps) = (self.choices().into_iter(), count.unsigned_abs());
        self.perform_edit(if count > 0 {
            choices.filter(|index| *index > shown).take(steps).last()
        } else {
            choices.rev().filter(|index| *index < shown).take(steps).last()
        });
    }

    /// For back ends: the titles of the visible pages.
    pub fn titles(&self) -> Vec<TabTitle> {
        let shown = self.shown();
        let visible = self.pages().into_iter().enumerate().filter(|(_, page)| page.is_visible());
        let title = |(index, page): (usize, Page)| TabTitle {
            index,
            text: page.title(index),
            is_shown: shown == Some(index),
            is_enabled: page.can_be_chosen(),
            page: page.root,
        };
        visible.map(title).collect()
    }

    /// For back ends: scrolls a strip of that `width` to the shown page's title, and says where each is.
    /// `arrow` is the width of the sign for more titles, and `measure` gives a title's with its margins.
    pub fn strip(&self, width: usize, arrow: usize, measure: impl Fn(&str) -> usize) -> TabStrip {
        TabStrip::new(self.titles(), &self.0.state.scrolled, width, arrow, measure)
    }

    /// The indices of the pages that a user can select.
    pub(crate) fn choices(&self) -> Vec<usize> {
        let pages = self.pages().into_iter().enumerate();
        pages.filter(|(_, page)| page.can_be_chosen()).map(|(index, _)| index).collect()
    }

    /// The children that are pages with a title in the strip.
    pub(crate) fn visible_pages(&self) -> Vec<View> {
        self.pages().into_iter().filter(Page::is_visible).map(|page| page.child).collect()
    }

    /// The child that is shown, and its index among the pages.
    pub(crate) fn shown_page(&self) -> Option<(usize, View)> {
        let wanted = self.selected().unwrap_or(0);
        if let Some(page) = self.selected().and_then(|index| self.page(index))
            && page.is_visible()
        {
            return Some((wanted, page.child));
        }
        let visible = self.pages().into_iter().enumerate().filter(|(_, page)| page.is_visible());
        let nearest = visible.min_by_key(|(index, page)| {
            (!page.can_be_chosen(), *index < wanted, index.abs_diff(wanted))
        });
        nearest.map(|(index, page)| (index, page.child))
    }

    /// Whether `child` is put away. A dialog or a shortcut that stands between the pages never is.
    pub(crate) fn conceals(&self, child: &Common) -> bool {
        let is_child = |view: &View| ptr::eq(view.common(), child);
        !self.shown_page().is_some_and(|(_, page)| is_child(&page))
            && self
                .0
                .common
                .children
                .borrow()
                .iter()
                .find(|it| is_child(it))
                .and_then(Page::of)
                .is_some()
    }

    fn page(&self, index: usize) -> Option<Page> {
        self.0.common.children.borrow().iter().filter_map(Page::of).nth(index)
    }

    fn pages(&self) -> Vec<Page> {
        self.0.common.children.borrow().iter().filter_map(Page::of).collect()
    }

    fn debug_fields(&self, fields: &mut DebugStruct<'_, '_>) {
        fields.field("selected", &self.selected()).field("children", &self.children());
    }
}
