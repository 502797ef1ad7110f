//! Which of GTK's widgets take children, and how.

use gtk::prelude::*;
use gtk::*;

use super::Children;
use super::areas::Area;
use super::siblings::Siblings;
use crate::Place::{Center, Content, End, Overlay as Above, Start, Title};

/// Each container has a trait of its own, so that its subclasses take children too.
macro_rules! containers {
    ($($name:ident: $widget:ty => $children:expr;)*) => {
        $(
            #[doc(hidden)]
            pub trait $name: IsA<$widget> {
                fn child_container(&self) -> Children {
                    let children: fn(&$widget) -> Children = $children;
                    children(self.as_ref())
                }
            }

            impl<W: IsA<$widget>> $name for W {}
        )*

        /// Unnamed, so that they take no name from an app.
        pub mod all {
            pub use super::{$($name as _),*};
        }
    };
}

containers! {
    InBox: Box => |it| Children::new(Siblings::new(it, Box::append, Box::remove));
    InGrid: Grid => |it| {
        Children::new(Siblings::new(it, |it, child| it.attach(child, 0, 0, 1, 1), Grid::remove))
    };
    InStack: Stack => |it| Children::new(it.clone());
    InNotebook: Notebook => |it| Children::new(it.clone());
    InListBox: ListBox => |it| Children::new(it.clone());
    InFlowBox: FlowBox => |it| Children::new(it.clone());

    InPaned: Paned => |it| Children::in_areas(it, [
        Area::one(Paned::set_start_child).at(Start),
        Area::one(Paned::set_end_child).at(End),
    ]);
    InCenterBox: CenterBox => |it| Children::in_areas(it, [
        Area::one(CenterBox::set_start_widget).at(Start),
        Area::one(CenterBox::set_center_widget).at(Center),
        Area::one(CenterBox::set_end_widget).at(End),
    ]);
    InHeaderBar: HeaderBar => |it| Children::in_areas(it, [
        Area::many(HeaderBar::pack_start, HeaderBar::remove).at(Start),
        Area::one(HeaderBar::set_title_widget).at(Center).on_request(),
        Area::many(HeaderBar::pack_end, HeaderBar::remove).at(End).on_request().reversed(),
    ]);
    InActionBar: ActionBar => |it| Children::in_areas(it, [
        Area::many(ActionBar::pack_start, ActionBar::remove).at(Start),
        Area::one(ActionBar::set_center_widget).at(Center).on_request(),
        Area::many(ActionBar::pack_end, ActionBar::remove).at(End).on_request().reversed(),
    ]);
    InOverlay: Overlay => |it| Children::in_areas(it, [
        Area::one(Overlay::set_child).at(Content),
        Area::many(Overlay::add_overlay, Overlay::remove_overlay).at(Above),
    ]);
    InFrame: Frame => |it| Children::in_areas(it, [
        Area::one(Frame::set_child).at(Content),
        Area::one(Frame::set_label_widget).at(Title).on_request(),
    ]);
    InExpander: Expander => |it| Children::in_areas(it, [
        Area::one(Expander::set_child).at(Content),
        Area::one(Expander::set_label_widget).at(Title).on_request(),
    ]);
    InMenuButton: MenuButton => |it| Children::in_areas(it, [
        Area::one(set_menu_child).at(Content),
        Area::one(set_popover).on_request().natural_for::<Popover>(),
    ]);
    InWindow: Window => window;

    InAspectFrame: AspectFrame => |it| Children::single(it, AspectFrame::set_child);
    InButton: Button => |it| Children::single(it, Button::set_child);
    InCheckButton: CheckButton => |it| Children::single(it, CheckButton::set_child);
    InFlowBoxChild: FlowBoxChild => |it| Children::single(it, FlowBoxChild::set_child);
    InListBoxRow: ListBoxRow => |it| Children::single(it, ListBoxRow::set_child);
    InPopover: Popover => |it| Children::single(it, Popover::set_child);
    InRevealer: Revealer => |it| Children::single(it, Revealer::set_child);
    InScrolledWindow: ScrolledWindow => |it| Children::single(it, ScrolledWindow::set_child);
    InSearchBar: SearchBar => |it| Children::single(it, SearchBar::set_child);
    InTreeExpander: TreeExpander => |it| Children::single(it, TreeExpander::set_child);
    InViewport: Viewport => |it| Children::single(it, Viewport::set_child);
    InWindowHandle: WindowHandle => |it| Children::single(it, WindowHandle::set_child);
}

fn set_menu_child(button: &MenuButton, child: Option<&Widget>) {
    match child {
        Some(_) => button.set_child(child),
        // GTK 4.8 cannot take `None` here. This gives the button its first look back.
        None => button.set_icon_name("pan-down-symbolic"),
    }
}

fn set_popover(button: &MenuButton, popover: Option<&Widget>) {
    button.set_popover(popover.and_then(|popover| popover.downcast_ref::<Popover>()));
}

fn window(window: &Window) -> Children {
    // libadwaita's windows have a `content` in place of a child and a title bar, and abort the
    // program if either is set.
    if window.property_type("content") == Some(Widget::static_type()) {
        return Children::single(window, |window, child| window.set_property("content", child));
    }
    let content = Area::one(Window::set_child).at(Content);
    let title = Area::one(Window::set_titlebar).at(Title).on_request().natural_for::<HeaderBar>();
    Children::in_areas(window, [content, title])
}
