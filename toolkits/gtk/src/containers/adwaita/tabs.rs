//! A tab view, whose tabs the user can close, reorder and drag to another window.

use std::cell::Cell;
use std::rc::Rc;

use adw::prelude::*;
use adw::{TabPage, TabView};
use binding::toolkit::Listeners;
use gtk::Widget;
use gtk::glib::{Propagation, WeakRef};

use crate::containers::arrange::Arrange;
use crate::side_table::{SideTable, with_value};

thread_local! {
    static CLOSE_REQUESTS: SideTable<Rc<Listeners<dyn Fn()>>> = SideTable::default();
    /// Whether a layout, and not the user, is closing a tab.
    static IS_REMOVING: Cell<bool> = const { Cell::new(false) };
}

/// Those who decide what happens when the user closes the tab of `child`.
pub(crate) fn close_requests(child: &Widget) -> Rc<Listeners<dyn Fn()>> {
    with_value(&CLOSE_REQUESTS, child, |listeners| Rc::clone(listeners))
}

/// The view that has `child` as a tab, and that tab.
pub(crate) fn tab_of(child: &Widget) -> Option<(TabView, TabPage)> {
    let view: TabView = child.parent()?.ancestor(TabView::static_type()).and_downcast()?;
    let page =
        (0..view.n_pages()).map(|at| view.nth_page(at)).find(|page| page.child() == *child)?;
    Some((view, page))
}

pub(super) struct Tabs(WeakRef<TabView>);

impl Tabs {
    pub fn new(view: &TabView) -> Self {
        view.connect_close_page(|view, page| {
            let listeners = close_requests(&page.child());
            if !IS_REMOVING.get() && listeners.is_empty() {
                return Propagation::Proceed;
            }
            view.close_page_finish(page, IS_REMOVING.get());
            if !IS_REMOVING.get() {
                listeners.for_each(|listener| listener());
            }
            Propagation::Stop
        });
        Self(view.downgrade())
    }

    /// The position just after the tab of `after`. Pinned tabs stay in front.
    fn position(view: &TabView, after: Option<&Widget>) -> i32 {
        let Some(after) = after else { return view.n_pinned_pages() };
        let before = tab_of(after).filter(|(its, _)| its == view);
        before
            .map_or(view.n_pages(), |(_, page)| view.page_position(&page) + 1)
            .max(view.n_pinned_pages())
    }
}

impl Arrange for Tabs {
    fn insert(&self, after: Option<&Widget>, child: &Widget) {
        if let Some(view) = self.0.upgrade() {
            view.insert(child, Self::position(&view, after));
        }
    }

    fn remove(&self, child: &Widget) {
        if let Some((view, page)) = tab_of(child) {
            IS_REMOVING.set(true);
            view.close_page(&page);
            IS_REMOVING.set(false);
        }
        // A tab bar keeps the page while it animates, and the child may be wanted elsewhere at once.
        if let Some(holder) = child.parent().and_downcast::<adw::Bin>() {
            holder.set_child(Widget::NONE);
        }
    }

    fn reorder(&self, after: Option<&Widget>, child: &Widget) {
        if let Some((view, page)) = tab_of(child).filter(|(_, page)| !page.is_pinned()) {
            let (from, to) = (view.page_position(&page), Self::position(&view, after));
            view.reorder_page(&page, if from < to { to - 1 } else { to });
        }
    }
}
