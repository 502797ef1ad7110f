//! The traits by which a layout finds that a class of widget takes children.
//!
//! Each class has its own, so that its subclasses take children too. How a widget takes them is
//! decided when the layout is built, from its real class.

use binding::toolkit::Unclaimed;
use gtk::prelude::*;

use super::Children;

macro_rules! traits {
    (
        own { $($name:ident: $class:ty,)* }
        fallback { $($(#[$condition:meta])* $other:ident: $other_class:ty,)* }
    ) => {
        $(
            #[doc(hidden)]
            pub trait $name: IsA<$class> {
                fn child_container(&self) -> Children {
                    Children::of(AsRef::<$class>::as_ref(self))
                }
            }

            impl<W: IsA<$class>> $name for W {}
        )*

        $(
            $(#[$condition])*
            #[doc(hidden)]
            pub trait $other {
                fn fallback_container(self) -> Children;
            }

            $(#[$condition])*
            impl<W: IsA<$other_class>> $other for Unclaimed<W> {
                fn fallback_container(self) -> Children {
                    Children::of(AsRef::<$other_class>::as_ref(&*self))
                }
            }
        )*

        /// Unnamed, so that they take no name from an app.
        pub mod all {
            pub use super::{$($name as _),*};
            $($(#[$condition])* pub use super::$other as _;)*
            pub use crate::containers::adopt::ErasedChild as _;
            pub use crate::containers::childless::TakesAttachments as _;
        }
    };
}

traits! {
    own {
        InActionBar: gtk::ActionBar,
        InAspectFrame: gtk::AspectFrame,
        InBox: gtk::Box,
        InButton: gtk::Button,
        InCenterBox: gtk::CenterBox,
        InCheckButton: gtk::CheckButton,
        InExpander: gtk::Expander,
        InFlowBox: gtk::FlowBox,
        InFlowBoxChild: gtk::FlowBoxChild,
        InFrame: gtk::Frame,
        InGrid: gtk::Grid,
        InHeaderBar: gtk::HeaderBar,
        InListBox: gtk::ListBox,
        InListBoxRow: gtk::ListBoxRow,
        InMenuButton: gtk::MenuButton,
        InNotebook: gtk::Notebook,
        InOverlay: gtk::Overlay,
        InPaned: gtk::Paned,
        InPopover: gtk::Popover,
        InRevealer: gtk::Revealer,
        InScrolledWindow: gtk::ScrolledWindow,
        InSearchBar: gtk::SearchBar,
        InStack: gtk::Stack,
        InTreeExpander: gtk::TreeExpander,
        InViewport: gtk::Viewport,
        InWindow: gtk::Window,
        InWindowHandle: gtk::WindowHandle,
    }
    // An app may have a `child_container` of its own for these, which wins. A new class goes here.
    fallback {
        InInfoBar: gtk::InfoBar,
        #[cfg(feature = "adwaita")] InBin: adw::Bin,
        #[cfg(feature = "adwaita")] InCarousel: adw::Carousel,
        #[cfg(feature = "adwaita")] InClamp: adw::Clamp,
        #[cfg(feature = "adwaita")] InClampScrollable: adw::ClampScrollable,
        #[cfg(feature = "adwaita")] InFlap: adw::Flap,
        #[cfg(feature = "adwaita")] InAdwHeaderBar: adw::HeaderBar,
        #[cfg(feature = "adwaita")] InLeaflet: adw::Leaflet,
        #[cfg(feature = "adwaita")] InPreferencesGroup: adw::PreferencesGroup,
        #[cfg(feature = "adwaita")] InPreferencesPage: adw::PreferencesPage,
        #[cfg(feature = "adwaita")] InSplitButton: adw::SplitButton,
        #[cfg(feature = "adwaita")] InSqueezer: adw::Squeezer,
        #[cfg(feature = "adwaita")] InStatusPage: adw::StatusPage,
        #[cfg(feature = "adwaita")] InTabBar: adw::TabBar,
        #[cfg(feature = "adwaita")] InTabView: adw::TabView,
        #[cfg(feature = "adwaita")] InToastOverlay: adw::ToastOverlay,
        #[cfg(feature = "adwaita")] InViewStack: adw::ViewStack,
        #[cfg(feature = "adwaita_1_3")] InTabOverview: adw::TabOverview,
        #[cfg(feature = "adwaita_1_4")] InBreakpointBin: adw::BreakpointBin,
        #[cfg(feature = "adwaita_1_4")] InNavigationPage: adw::NavigationPage,
        #[cfg(feature = "adwaita_1_4")] InNavigationSplitView: adw::NavigationSplitView,
        #[cfg(feature = "adwaita_1_4")] InNavigationView: adw::NavigationView,
        #[cfg(feature = "adwaita_1_4")] InOverlaySplitView: adw::OverlaySplitView,
        #[cfg(feature = "adwaita_1_4")] InToolbarView: adw::ToolbarView,
        #[cfg(feature = "adwaita_1_5")] InAdwDialog: adw::Dialog,
        #[cfg(feature = "adwaita_1_6")] InBottomSheet: adw::BottomSheet,
        #[cfg(feature = "adwaita_1_7")] InWrapBox: adw::WrapBox,
    }
}
