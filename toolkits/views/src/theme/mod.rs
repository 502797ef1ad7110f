//! The named colours and sizes in which back ends draw.

mod palette;
mod sizes;

use binding::Bindable;

pub use palette::Palette;
pub use sizes::{Sizes, TextSize};

/// How this thread's views look. See [`theme`].
#[derive(Bindable, Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Theme {
    /// Which palette is used.
    pub mode: ThemeMode,
    /// Whether the desktop, or the app that shows the layout, is dark. A back end that can tell
    /// keeps it current.
    pub system_is_dark: bool,
    /// The colours for a light look.
    pub light: Palette,
    /// The colours for a dark look.
    pub dark: Palette,
    /// The named sizes.
    pub sizes: Sizes,
}

impl Default for Theme {
    fn default() -> Self {
        Self {
            mode: ThemeMode::System,
            system_is_dark: false,
            light: Palette::LIGHT,
            dark: Palette::DARK,
            sizes: Sizes::default(),
        }
    }
}

/// Which of a [`Theme`]'s palettes is used.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ThemeMode {
    /// In a window, the one that suits the desktop. A terminal keeps its own colours.
    #[default]
    System,
    /// The light one.
    Light,
    /// The dark one.
    Dark,
}

thread_local! {
    static THEME: ThemeModel = Theme::default().into_model();
}

/// This thread's theme. It is a model like any other: a layout can read it and bind to it, and all
/// views follow a change in the next frame.
pub fn theme() -> ThemeModel {
    THEME.with(ThemeModel::clone)
}

impl ThemeModel {
    /// Whether the dark palette is in use.
    pub fn is_dark(&self) -> bool {
        match self.mode.get() {
            ThemeMode::System => self.system_is_dark.get(),
            mode => mode == ThemeMode::Dark,
        }
    }

    /// The palette that is in use.
    pub fn palette(&self) -> Palette {
        if self.is_dark() { self.dark.get() } else { self.light.get() }
    }
}
