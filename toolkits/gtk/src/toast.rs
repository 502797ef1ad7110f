//! Toasts, as a view model sends them.

use std::fmt;

use gtk::glib;

use crate::nul::replace_nul;

/// A short message for an `adw::ToastOverlay`, whose attribute `toasts` takes `Events` of these.
///
/// It holds no widget, so a view model can send it and a test can read it. Text and an `adw::Toast`
/// convert into one.
///
/// ```
/// use binding::prelude::*;
/// use binding_gtk::{Toast, prelude::*};
///
/// bind! {
///     struct Trash(toasts: Events<Toast>, files: ObservableList<String>);
///
///     <adw::ToastOverlay toasts={toasts}>
///         <gtk::Button label="Delete the last" on_click={|| {
///             let Some(file) = files.pop() else { return };
///             toasts.send(Toast::new(format!("Deleted {file}")).button("Undo", move || files.push(file.clone())));
///         }} />
///     </adw::ToastOverlay>
/// }
/// ```
pub struct Toast {
    source: Source,
    button: Option<(String, Box<dyn Fn()>)>,
}

enum Source {
    Text(String),
    Built(adw::Toast),
}

impl Toast {
    /// Makes a toast that shows `text` as it is, and not as markup.
    pub fn new(text: impl Into<String>) -> Self {
        Self { source: Source::Text(text.into()), button: None }
    }

    /// Gives it a button, which calls `on_click` and dismisses it.
    #[must_use]
    pub fn button(self, label: impl Into<String>, on_click: impl Fn() + 'static) -> Self {
        Self { button: Some((label.into(), Box::new(on_click))), ..self }
    }

    /// What it says.
    pub fn text(&self) -> String {
        match &self.source {
            Source::Text(text) => text.clone(),
            Source::Built(toast) => toast.title().unwrap_or_default().into(),
        }
    }

    /// Calls its button's handler, as a test does.
    pub fn press_button(&self) {
        self.button.iter().for_each(|(_, on_click)| on_click());
    }

    pub(crate) fn build(self) -> adw::Toast {
        let toast = match self.source {
            Source::Text(text) => adw::Toast::new(&glib::markup_escape_text(&replace_nul(&text))),
            Source::Built(toast) => toast,
        };
        if let Some((label, on_click)) = self.button {
            toast.set_button_label(Some(&replace_nul(&label)));
            toast.connect_button_clicked(move |_| on_click());
        }
        toast
    }
}

impl From<String> for Toast {
    fn from(text: String) -> Self {
        Self::new(text)
    }
}

impl From<&str> for Toast {
    fn from(text: &str) -> Self {
        Self::new(text)
    }
}

impl From<adw::Toast> for Toast {
    fn from(toast: adw::Toast) -> Self {
        Self { source: Source::Built(toast), button: None }
    }
}

impl fmt::Debug for Toast {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Toast").field("text", &self.text()).finish_non_exhaustive()
    }
}
