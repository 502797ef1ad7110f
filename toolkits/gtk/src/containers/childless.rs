//! Widgets that hold no other widgets, but do take controllers, actions and menus.

use std::fmt;
use std::marker::PhantomData;

use binding::toolkit::{Adopt, Container, Position, Unclaimed};
use gtk::Widget;
use gtk::prelude::*;

use super::Children;

/// The container for a widget of type `W` that has no room for widgets. Its name shows in the
/// error for one.
pub struct Childless<W>(Children, PhantomData<W>);

/// Ranks below every other way to take children.
#[doc(hidden)]
pub trait TakesAttachments<W> {
    fn fallback_container(&self) -> Childless<W>;
}

impl<W: IsA<Widget>> TakesAttachments<W> for Unclaimed<W> {
    fn fallback_container(&self) -> Childless<W> {
        Childless(Children::in_areas(&**self, []), PhantomData)
    }
}

impl<W: 'static> Container for Childless<W> {
    type Child = Widget;

    fn insert_child(&self, position: Position<'_, Widget>, child: &Widget) {
        self.0.insert_child(position, child);
    }

    fn remove_child(&self, index: usize, child: &Widget) {
        self.0.remove_child(index, child);
    }

    fn move_child(&self, from: usize, to: Position<'_, Widget>, child: &Widget) {
        self.0.move_child(from, to, child);
    }
}

/// Calls `$each!` with the types of all that a widget takes besides widgets.
macro_rules! for_attachments {
    ($each:ident) => {
        $each!(
            crate::Action,
            crate::Menu,
            gtk::gio::SimpleAction,
            gtk::EmojiChooser,
            gtk::Popover,
            gtk::PopoverMenu,
            gtk::DragSource,
            gtk::DropControllerMotion,
            gtk::DropTarget,
            gtk::DropTargetAsync,
            gtk::EventController,
            gtk::EventControllerFocus,
            gtk::EventControllerKey,
            gtk::EventControllerLegacy,
            gtk::EventControllerMotion,
            gtk::EventControllerScroll,
            gtk::GestureClick,
            gtk::GestureDrag,
            gtk::GestureLongPress,
            gtk::GesturePan,
            gtk::GestureRotate,
            gtk::GestureStylus,
            gtk::GestureSwipe,
            gtk::GestureZoom,
            gtk::PadController,
            gtk::ShortcutController
        );
    };
}

macro_rules! adopt {
    ($($child:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<W: 'static> Adopt<$child> for Childless<W> {
            fn adopt(child: &$child) -> Widget {
                Children::adopt(child)
            }
        }
    )*};
}

for_attachments!(adopt);

impl<W> Clone for Childless<W> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }
}

impl<W> fmt::Debug for Childless<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Childless").finish_non_exhaustive()
    }
}
