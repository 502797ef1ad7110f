//! A navigation view, whose stack is its children, with the last on top.

use adw::prelude::*;
use adw::{NavigationPage, NavigationView};
use gtk::{Widget, glib};

use crate::LOG_DOMAIN;
use crate::containers::arrange::Arrange;

fn stack(view: &NavigationView) -> Vec<NavigationPage> {
    view.navigation_stack().iter().flatten().collect()
}

impl Arrange for NavigationView {
    fn insert(&self, after: Option<&Widget>, child: &Widget) {
        let Some(page) = child.downcast_ref::<NavigationPage>() else {
            let child = child.type_();
            return glib::g_warning!(
                LOG_DOMAIN,
                "a AdwNavigationView has no room for a {child}; put it in a AdwNavigationPage"
            );
        };
        let mut pages = stack(self);
        let before = after.map(|after| pages.iter().position(|page| page == after));
        match before.map_or(Some(0), |before| Some(before? + 1)).filter(|at| *at < pages.len()) {
            Some(at) => {
                pages.insert(at, page.clone());
                self.replace(&pages);
            }
            None => self.push(page),
        }
    }

    /// The user may have gone back from the page already.
    fn remove(&self, child: &Widget) {
        let mut pages = stack(self);
        match pages.iter().position(|page| page == child) {
            Some(at) if at > 0 && at + 1 == pages.len() => _ = self.pop(),
            Some(at) => {
                pages.remove(at);
                self.replace(&pages);
            }
            None => {}
        }
    }

    fn reorder(&self, after: Option<&Widget>, child: &Widget) {
        let mut pages = stack(self);
        let Some(from) = pages.iter().position(|page| page == child) else { return };
        let page = pages.remove(from);
        let before = pages.iter().position(|page| Some(page.upcast_ref()) == after);
        pages.insert(before.map_or(0, |before| before + 1), page);
        self.replace(&pages);
    }
}
