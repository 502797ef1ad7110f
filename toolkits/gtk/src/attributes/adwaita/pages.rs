//! Which page or pane libadwaita's containers show.
//!
//! They also report pages that come and go, so that the model's choice is shown as soon as it exists.

use adw::prelude::*;
use binding::toolkit::Changed;
use binding::{Subscription, binding_adapter, inverse_binding_adapter};
use std::rc::Rc;

use crate::attributes::edits::any_of;
use crate::attributes::pages::watch_named_pages;
use crate::containers::close_requests;
use crate::nul::until_nul;
use crate::on_notify;
use crate::side_table::{SideTable, value_of, with_value};
use crate::signals::{all_of, subscription};

macro_rules! named_pages {
    ($container:ty, $show:ident, $get:ident) => {
        /// Shows the child with this `stack_name`, if there is one.
        #[binding_adapter(toolkit, attribute = visible_child_name)]
        pub fn $show(container: &$container, name: &str) {
            if let Some(child) = container.child_by_name(until_nul(name)) {
                container.set_visible_child(&child);
            }
        }

        /// The `stack_name` of the child on show, or nothing.
        #[inverse_binding_adapter(toolkit, attribute = visible_child_name, watch = |it, changed| watch_named_pages(it, &it.pages(), $get, changed))]
        pub fn $get(container: &$container) -> String {
            container.visible_child_name().map(String::from).unwrap_or_default()
        }
    };
}

named_pages!(adw::ViewStack, show_view, view_name);
named_pages!(adw::Leaflet, show_leaflet_child, leaflet_child_name);

/// Whether the flap shows.
#[inverse_binding_adapter(toolkit, attribute = reveal_flap, watch = on_notify("reveal-flap"))]
pub fn flap_revealed(flap: &adw::Flap) -> bool {
    flap.reveals_flap()
}

/// Whether the content shows in place of the sidebar, while it is collapsed.
#[cfg(feature = "adwaita_1_4")]
#[inverse_binding_adapter(toolkit, attribute = show_content, watch = on_notify("show-content"))]
pub fn content_shown(view: &adw::NavigationSplitView) -> bool {
    view.shows_content()
}

/// Whether the sidebar shows.
#[cfg(feature = "adwaita_1_4")]
#[inverse_binding_adapter(toolkit, attribute = show_sidebar, watch = on_notify("show-sidebar"))]
pub fn sidebar_shown(view: &adw::OverlaySplitView) -> bool {
    view.shows_sidebar()
}

/// Selects the tab at this position, if there is one.
#[binding_adapter(toolkit, attribute = current_page)]
pub fn show_tab(view: &adw::TabView, position: u32) {
    if let Some(position) = i32::try_from(position).ok().filter(|at| *at < view.n_pages()) {
        view.set_selected_page(&view.nth_page(position));
    }
}

/// The position of the selected tab.
#[inverse_binding_adapter(toolkit, attribute = current_page, watch = any_of(&["notify::selected-page", "page-attached", "page-detached", "page-reordered"]))]
pub fn tab_position(view: &adw::TabView) -> u32 {
    let selected = view.selected_page();
    (0..view.n_pages()).position(|at| Some(view.nth_page(at)) == selected).unwrap_or(0) as u32
}

/// Hears the user ask to close the child's tab. The tab then stays until the layout removes it.
#[binding_adapter(toolkit)]
pub fn on_tab_close(child: &impl IsA<gtk::Widget>, listener: impl Fn() + 'static) -> Subscription {
    close_requests(child.as_ref()).add(Rc::new(listener))
}

thread_local! {
    /// The page that each carousel is at, or on its way to. Its own position passes all between.
    static DESTINATIONS: SideTable<gtk::glib::WeakRef<gtk::Widget>> = SideTable::default();
}

/// Scrolls to the page at this position, if there is one.
#[binding_adapter(toolkit, attribute = current_page)]
pub fn show_carousel_page(carousel: &adw::Carousel, position: u32) {
    if let Some(page) = note_destination(carousel, position) {
        carousel.scroll_to(&page, carousel.is_mapped());
    }
}

/// The position of the page on show.
#[inverse_binding_adapter(toolkit, attribute = current_page, watch = watch_carousel)]
pub fn carousel_page(carousel: &adw::Carousel) -> u32 {
    let page = value_of(&DESTINATIONS, carousel).and_then(|page| page.upgrade());
    (0..carousel.n_pages()).find(|at| Some(carousel.nth_page(*at)) == page).unwrap_or(0)
}

fn note_destination(carousel: &adw::Carousel, position: u32) -> Option<gtk::Widget> {
    let page = (position < carousel.n_pages()).then(|| carousel.nth_page(position))?;
    with_value(&DESTINATIONS, carousel, |destination| destination.set(Some(&page)));
    Some(page)
}

fn watch_carousel(carousel: &adw::Carousel, changed: Changed) -> Subscription {
    let pages = on_notify("n-pages")(carousel, changed.clone());
    let handler = carousel.connect_page_changed(move |carousel, position| {
        if note_destination(carousel, position).is_some() {
            changed.notify();
        }
    });
    all_of([pages, subscription(carousel, handler)])
}
