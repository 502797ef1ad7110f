/// A colour. The back end chooses the shade of a named one: in a terminal, the user's palette does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Color {
    /// Black.
    Black,
    /// Gray.
    Gray,
    /// White.
    White,
    /// Red.
    Red,
    /// Green.
    Green,
    /// Yellow.
    Yellow,
    /// Blue.
    Blue,
    /// Magenta.
    Magenta,
    /// Cyan.
    Cyan,
    /// An exact colour in sRGB: red, green and blue.
    Rgb(u8, u8, u8),
}

/// The colours and emphasis in which a back end draws a view, from
/// [`View::effective_style`](crate::View::effective_style).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Style {
    /// The colour of text and lines, or `None` for the back end's own.
    pub foreground: Option<Color>,
    /// The colour behind them, or `None` for the back end's own.
    pub background: Option<Color>,
    /// Whether text is bold.
    pub bold: bool,
    /// Whether text is italic.
    pub italic: bool,
    /// Whether text is faint.
    pub dim: bool,
    /// Whether text is underlined.
    pub underline: bool,
    /// Whether text is struck through.
    pub strikethrough: bool,
}

impl Style {
    /// The nearer colour wins, and emphasis adds up.
    pub(crate) fn within(self, outer: Self) -> Self {
        Self {
            foreground: self.foreground.or(outer.foreground),
            background: self.background.or(outer.background),
            bold: self.bold || outer.bold,
            italic: self.italic || outer.italic,
            dim: self.dim || outer.dim,
            underline: self.underline || outer.underline,
            strikethrough: self.strikethrough || outer.strikethrough,
        }
    }
}
