use crate::TextSize;

/// A colour, named for its purpose or its hue, or exact. The [`theme`](crate::theme) gives the
/// named ones their shades, unless a terminal keeps its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Color {
    /// Behind everything.
    Background,
    /// Behind fields, buttons and frames.
    Surface,
    /// Most text.
    Text,
    /// Text of less weight, such as hints.
    Muted,
    /// Borders and separators.
    Border,
    /// What stands out: the focus, and a main button.
    Accent,
    /// Text on the accent.
    OnAccent,
    /// Behind what is selected.
    Selection,
    /// What has gone well.
    Success,
    /// What needs care.
    Warning,
    /// What has gone wrong.
    Error,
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
    /// The size of text, or `None` for [`TextSize::Body`].
    pub text_size: Option<TextSize>,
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
    /// The nearer colour wins, and emphasis adds up. Text on the accent takes the colour for that.
    pub(crate) fn within(self, outer: Self) -> Self {
        let on_accent = (self.background == Some(Color::Accent)).then_some(Color::OnAccent);
        Self {
            foreground: self.foreground.or(on_accent).or(outer.foreground),
            background: self.background.or(outer.background),
            text_size: self.text_size.or(outer.text_size),
            bold: self.bold || outer.bold,
            italic: self.italic || outer.italic,
            dim: self.dim || outer.dim,
            underline: self.underline || outer.underline,
            strikethrough: self.strikethrough || outer.strikethrough,
        }
    }
}
