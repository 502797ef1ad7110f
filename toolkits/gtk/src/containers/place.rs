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
    /// The title bar of a `Window`, the title of a `HeaderBar`, or the label of a `Frame` or `Expander`.
    Title,
    /// The main child of a `Window`, `Frame`, `Expander`, `MenuButton`, `Overlay`, `Flap` or split view.
    Content,
    /// On top of the main child of an `Overlay`, or the sheet of a `BottomSheet`.
    Overlay,
    /// Before the title of a libadwaita row.
    Prefix,
    /// After the title of a libadwaita row or preferences group.
    Suffix,
    /// The flap of a `Flap`, or the sidebar of a split view.
    Sidebar,
    /// Between the flap and the content of a `Flap`.
    Separator,
    /// Among the top bars of a `ToolbarView`.
    Top,
    /// Among the bottom bars of a `ToolbarView`, or the bar of a `BottomSheet`.
    Bottom,
}
