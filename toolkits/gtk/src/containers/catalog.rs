//! Which of GTK's widgets take children, and how.

use gtk::prelude::*;
use gtk::*;

use super::siblings::Siblings;
use super::stack::Stacked;
use super::title_bar::set_title_bar;
use super::{Area, Children};
use crate::Place::{Center, Content, End, Overlay as Above, Start, Title};

/// Writes the function `$lookup`, which gives the children of a widget whose class is listed.
macro_rules! classes {
    ($lookup:ident: $($(#[$condition:meta])* $class:ty => $children:expr;)*) => {
        pub(in crate::containers) fn $lookup(class: gtk::glib::Type, widget: &gtk::Widget) -> Option<Children> {
            $(
                $(#[$condition])*
                if class == <$class>::static_type() {
                    let children: fn(&$class) -> Children = $children;
                    return widget.downcast_ref().map(children);
                }
            )*
            None
        }
    };
}

#[cfg(feature = "adwaita")]
pub(super) use classes;

/// The children of a class with one child, which has the usual getter and setter.
macro_rules! single {
    ($class:ty) => {
        |it| Children::in_areas(it, [Area::slot(<$class>::child, <$class>::set_child)])
    };
}

#[cfg(feature = "adwaita")]
pub(super) use single;

classes! { of_gtk:
    Box => |it| Children::new(it, Siblings::new(it, Box::append, Box::remove));
    Grid => |it| {
        Children::new(it, Siblings::new(it, |it, child| it.attach(child, 0, 0, 1, 1), Grid::remove))
    };
    Stack => |it| Children::new(it, Stacked(it.downgrade()));
    Notebook => |it| Children::new(it, it.downgrade());
    ListBox => |it| Children::new(it, it.downgrade());
    FlowBox => |it| Children::new(it, it.downgrade());

    Paned => |it| Children::in_areas(it, [
        Area::one(Paned::set_start_child).at(Start),
        Area::one(Paned::set_end_child).at(End),
    ]);
    CenterBox => |it| Children::in_areas(it, [
        Area::one(CenterBox::set_start_widget).at(Start),
        Area::one(CenterBox::set_center_widget).at(Center),
        Area::one(CenterBox::set_end_widget).at(End),
    ]);
    HeaderBar => |it| Children::in_areas(it, [
        Area::many(HeaderBar::pack_start, HeaderBar::remove).at(Start),
        Area::one(HeaderBar::set_title_widget).at(Center).at(Title).on_request(),
        Area::many(HeaderBar::pack_end, HeaderBar::remove).at(End).on_request().reversed(),
    ]);
    ActionBar => |it| Children::in_areas(it, [
        Area::many(ActionBar::pack_start, ActionBar::remove).at(Start),
        Area::one(ActionBar::set_center_widget).at(Center).on_request(),
        Area::many(ActionBar::pack_end, ActionBar::remove).at(End).on_request().reversed(),
    ]);
    Overlay => |it| Children::in_areas(it, [
        Area::one(Overlay::set_child).at(Content),
        Area::many(Overlay::add_overlay, Overlay::remove_overlay).at(Above),
    ]);
    Frame => |it| Children::in_areas(it, [
        Area::slot(Frame::child, Frame::set_child).at(Content),
        Area::slot(Frame::label_widget, Frame::set_label_widget).at(Title).on_request(),
    ]);
    Expander => |it| Children::in_areas(it, [
        Area::one(Expander::set_child).at(Content),
        Area::one(Expander::set_label_widget).at(Title).on_request(),
    ]);
    MenuButton => |it| Children::in_areas(it, [Area::one(set_menu_child).at(Content)]);
    InfoBar => |it| Children::appended(it, InfoBar::add_child, InfoBar::remove_child);

    Window => window;
    Dialog => dialog;

    AspectFrame => single!(AspectFrame);
    Button => single!(Button);
    CheckButton => single!(CheckButton);
    FlowBoxChild => single!(FlowBoxChild);
    ListBoxRow => single!(ListBoxRow);
    Popover => single!(Popover);
    Revealer => single!(Revealer);
    ScrolledWindow => single!(ScrolledWindow);
    SearchBar => single!(SearchBar);
    TreeExpander => single!(TreeExpander);
    Viewport => single!(Viewport);
    WindowHandle => single!(WindowHandle);
}

fn set_menu_child(button: &MenuButton, child: Option<&Widget>) {
    match child {
        Some(_) => button.set_child(child),
        // GTK 4.8 cannot take `None` here. This gives the button its first look back.
        None => button.set_icon_name("pan-down-symbolic"),
    }
}

fn window(window: &Window) -> Children {
    // libadwaita's windows have a `content` in place of a child and a title bar, and abort the
    // program if either is set.
    if window.property_type("content") == Some(Widget::static_type()) {
        let content = Area::slot(
            |window: &Window| window.property("content"),
            |window, child| window.set_property("content", child),
        );
        return Children::in_areas(window, [content.at(Content)]);
    }
    Children::in_areas(
        window,
        [Area::slot(Window::child, Window::set_child).at(Content), title_bar()],
    )
}

fn title_bar<W: IsA<Window>>() -> Area<W> {
    let bar = Area::slot(W::titlebar, |window: &W, bar| set_title_bar(window.as_ref(), bar));
    #[cfg(feature = "adwaita")]
    let bar = bar.natural_for::<adw::HeaderBar>();
    bar.at(Title).on_request().natural_for::<HeaderBar>()
}

/// A dialog's children go above its buttons.
fn dialog(dialog: &Dialog) -> Children {
    fn content(dialog: &Dialog) -> Box {
        let message = dialog.downcast_ref().map(MessageDialog::message_area);
        message.and_downcast().unwrap_or_else(|| dialog.content_area())
    }

    let content =
        Area::many(|it, child| content(it).append(child), |it, child| content(it).remove(child));
    Children::in_areas(dialog, [content.at(Content), title_bar()])
}
