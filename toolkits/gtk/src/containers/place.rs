/// A part of a container, for a child's `place` attribute.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Place {
    /// The start of a `HeaderBar`, `ActionBar`, `CenterBox` or `Paned`.
    Start,
    /// The middle of an `ActionBar` or `CenterBox`, or the title of a `HeaderBar`.
    Center,
    /// The end of a `HeaderBar`, `ActionBar`, `CenterBox` or `Paned`.
    End,
    /// The title bar of a `Window`, or the label of a `Frame` or `Expander`.
    Title,
    /// The main child of a `Window`, `Frame`, `Expander`, `MenuButton` or `Overlay`.
    Content,
    /// On top of the main child of an `Overlay`.
    Overlay,
}
