//! The kinds of dialog, which have no type in common.

#[cfg(feature = "adwaita_1_5")]
use adw::prelude::AdwDialogExt;
use gtk::glib;
use gtk::prelude::*;

#[derive(Clone)]
pub(super) enum Dialog {
    Window(gtk::Window),
    /// One that the platform draws.
    Native(gtk::NativeDialog),
    /// One that is drawn within its parent.
    #[cfg(feature = "adwaita_1_5")]
    Sheet(adw::Dialog),
}

impl Dialog {
    pub fn of(object: &glib::Object) -> Option<Self> {
        #[cfg(feature = "adwaita_1_5")]
        if let Some(sheet) = object.downcast_ref().cloned() {
            return Some(Self::Sheet(sheet));
        }
        let window = object.downcast_ref().cloned().map(Self::Window);
        window.or_else(|| object.downcast_ref().cloned().map(Self::Native))
    }

    pub fn object(&self) -> &glib::Object {
        match self {
            Self::Window(window) => window.upcast_ref(),
            Self::Native(native) => native.upcast_ref(),
            #[cfg(feature = "adwaita_1_5")]
            Self::Sheet(sheet) => sheet.upcast_ref(),
        }
    }

    pub fn is_shown(&self) -> bool {
        match self {
            Self::Window(window) => window.is_visible(),
            Self::Native(native) => native.is_visible(),
            #[cfg(feature = "adwaita_1_5")]
            Self::Sheet(sheet) => sheet.parent().is_some(),
        }
    }

    /// Calls `closed` when it goes from the screen, for any reason.
    pub fn connect_closed(&self, closed: impl Fn() + 'static) -> glib::SignalHandlerId {
        let signal = match self {
            Self::Window(_) => "hide",
            Self::Native(_) => "response",
            #[cfg(feature = "adwaita_1_5")]
            Self::Sheet(_) => "closed",
        };
        self.object().connect_local(signal, false, move |_| {
            closed();
            None
        })
    }

    pub fn show(&self, parent: Option<&gtk::Window>) {
        match self {
            Self::Window(window) => {
                window.set_transient_for(parent);
                window.present();
            }
            Self::Native(native) => {
                native.set_transient_for(parent);
                native.show();
            }
            #[cfg(feature = "adwaita_1_5")]
            Self::Sheet(sheet) => sheet.present(parent),
        }
    }

    pub fn hide(&self) {
        match self {
            Self::Window(window) => window.set_visible(false),
            Self::Native(native) => native.hide(),
            #[cfg(feature = "adwaita_1_5")]
            Self::Sheet(sheet) => sheet.force_close(),
        }
    }

    /// GTK holds every window until it is destroyed.
    pub fn destroy(&self) {
        match self {
            Self::Window(window) => window.destroy(),
            _ if self.is_shown() => self.hide(),
            _ => {}
        }
    }
}
