//! Which of libadwaita's widgets take children, and how.

#[cfg(feature = "adwaita_1_4")]
mod navigation;
mod pages;
mod tabs;

use adw::prelude::*;
use adw::*;
use gtk::Widget;

pub(crate) use self::tabs::{close_requests, tab_of};
use super::catalog::{classes, single};
use super::stack::Stacked;
use super::{Area, Children};
use crate::Place::{self, Center, Content, End, Prefix, Sidebar, Start, Suffix, Title};

/// The children of a class that adds and removes children of one type.
macro_rules! only {
    ($class:ty, $child:ty) => {
        |it| {
            let area = Area::many(
                |it: &$class, child| it.add(cast::<$child>(child)),
                |it, child| it.remove(cast::<$child>(child)),
            );
            Children::in_areas(it, [area.only::<$child>()])
        }
    };
}

classes! { of_adwaita:
    HeaderBar => |it| Children::in_areas(it, [
        Area::many(HeaderBar::pack_start, HeaderBar::remove).at(Start),
        Area::one(HeaderBar::set_title_widget).at(Center).at(Title).on_request()
            .natural_for::<WindowTitle>().natural_for::<ViewSwitcher>().natural_for::<ViewSwitcherTitle>(),
        Area::many(HeaderBar::pack_end, HeaderBar::remove).at(End).on_request().reversed(),
    ]);
    TabBar => |it| Children::in_areas(it, [
        Area::one(TabBar::set_start_action_widget).at(Start),
        Area::one(TabBar::set_end_action_widget).at(End),
    ]);

    ActionRow => |it| Children::in_areas(it, [
        Area::many(ActionRow::add_suffix, ActionRowExt::remove).at(Suffix),
        Area::many(ActionRow::add_prefix, ActionRowExt::remove).at(Prefix).on_request().reversed(),
    ]);
    EntryRow => |it| Children::in_areas(it, [
        Area::many(EntryRow::add_suffix, EntryRowExt::remove).at(Suffix),
        Area::many(EntryRow::add_prefix, EntryRowExt::remove).at(Prefix).on_request().reversed(),
    ]);
    ExpanderRow => |it| Children::in_areas(it, [
        Area::many(ExpanderRow::add_row, remove_from_expander).at(Content),
        Area::many(ExpanderRow::add_prefix, remove_from_expander).at(Prefix).on_request(),
        Area::many(ExpanderRow::add_action, remove_from_expander).at(Suffix).on_request().reversed(),
    ]);
    PreferencesGroup => |it| Children::in_areas(it, [
        Area::many(PreferencesGroupExt::add, PreferencesGroupExt::remove).at(Content),
        Area::slot(PreferencesGroup::header_suffix, PreferencesGroup::set_header_suffix).at(Suffix).on_request(),
    ]);
    PreferencesPage => only!(PreferencesPage, PreferencesGroup);
    PreferencesWindow => only!(PreferencesWindow, PreferencesPage);
    MessageDialog => |it| {
        Children::in_areas(it, [Area::slot(MessageDialog::extra_child, MessageDialog::set_extra_child)])
    };

    Carousel => |it| Children::new(it, it.downgrade());
    Leaflet => |it| Children::new(it, it.downgrade());
    TabView => |it| Children::new(it, tabs::Tabs::new(it));
    ViewStack => |it| Children::new(it, Stacked(it.downgrade()));
    Squeezer => |it| Children::appended(it, |it, child| drop(it.add(child)), Squeezer::remove);
    Flap => |it| Children::in_areas(it, [
        Area::one(Flap::set_content).at(Content),
        Area::one(Flap::set_flap).at(Sidebar),
        Area::one(Flap::set_separator).at(Place::Separator).on_request().natural_for::<gtk::Separator>(),
    ]);

    Bin => single!(Bin);
    Clamp => single!(Clamp);
    ClampScrollable => |it| Children::in_areas(it, [Area::one(ClampScrollable::set_child).only::<gtk::Scrollable>()]);
    SplitButton => single!(SplitButton);
    StatusPage => single!(StatusPage);
    ToastOverlay => single!(ToastOverlay);

    #[cfg(feature = "adwaita_1_3")]
    TabOverview => single!(TabOverview);
    #[cfg(feature = "adwaita_1_4")]
    BreakpointBin => single!(BreakpointBin);
    #[cfg(feature = "adwaita_1_4")]
    NavigationPage => single!(NavigationPage);
    #[cfg(feature = "adwaita_1_4")]
    NavigationView => |it| Children::new(it, it.downgrade());
    #[cfg(feature = "adwaita_1_4")]
    NavigationSplitView => |it| Children::in_areas(it, [
        Area::one(|it: &NavigationSplitView, page| it.set_sidebar(page.map(cast::<NavigationPage>))).at(Sidebar).only::<NavigationPage>(),
        Area::one(|it: &NavigationSplitView, page| it.set_content(page.map(cast::<NavigationPage>))).at(Content).only::<NavigationPage>(),
    ]);
    #[cfg(feature = "adwaita_1_4")]
    OverlaySplitView => |it| Children::in_areas(it, [
        Area::one(OverlaySplitView::set_content).at(Content),
        Area::one(OverlaySplitView::set_sidebar).at(Sidebar),
    ]);
    #[cfg(feature = "adwaita_1_4")]
    ToolbarView => |it| Children::in_areas(it, [
        Area::one(ToolbarView::set_content).at(Content),
        Area::many(ToolbarView::add_top_bar, ToolbarView::remove).at(Place::Top).on_request()
            .natural_for::<HeaderBar>().natural_for::<gtk::HeaderBar>().natural_for::<TabBar>(),
        Area::many(ToolbarView::add_bottom_bar, ToolbarView::remove).at(Place::Bottom).on_request()
            .natural_for::<gtk::ActionBar>().natural_for::<ViewSwitcherBar>(),
    ]);
    #[cfg(feature = "adwaita_1_5")]
    Dialog => single!(Dialog);
    #[cfg(feature = "adwaita_1_5")]
    AlertDialog => |it| {
        Children::in_areas(it, [Area::slot(AlertDialog::extra_child, AlertDialog::set_extra_child)])
    };
    #[cfg(feature = "adwaita_1_5")]
    PreferencesDialog => only!(PreferencesDialog, PreferencesPage);
    #[cfg(feature = "adwaita_1_6")]
    BottomSheet => |it| Children::in_areas(it, [
        Area::one(BottomSheet::set_content).at(Content),
        Area::one(BottomSheet::set_sheet).at(Place::Overlay),
        Area::one(BottomSheet::set_bottom_bar).at(Place::Bottom).on_request(),
    ]);
    #[cfg(feature = "adwaita_1_7")]
    WrapBox => |it| Children::new(it, super::siblings::Siblings::new(it, WrapBox::append, WrapBox::remove));
}

fn cast<Child: IsA<Widget>>(child: &Widget) -> &Child {
    child.dynamic_cast_ref().expect("an area checks the type of its children")
}

/// libadwaita 1.2 looks for every child in the list, and there only for rows.
fn remove_from_expander(expander: &ExpanderRow, child: &Widget) {
    let Some(parent) = child.parent() else { return };
    if let Some(line) = parent.downcast_ref::<gtk::Box>() {
        line.remove(child);
        line.set_visible(line.first_child().is_some());
    } else if let Some(row) = parent.downcast_ref::<gtk::ListBoxRow>() {
        ExpanderRowExt::remove(expander, row);
        ListBoxRowExt::set_child(row, Widget::NONE);
    } else {
        ExpanderRowExt::remove(expander, child);
    }
}
