//! The views' colours and emphasis, in the terminal's terms.

use binding_views::{Color, TextSize, ThemeMode, View, theme};
use ratatui_core::style::{Color as Ink, Modifier, Style};

pub(super) fn style_of(view: &View) -> Style {
    let style = view.effective_style();
    let is_large = matches!(style.text_size, Some(TextSize::Heading | TextSize::Title));
    let mut emphasis = Modifier::empty();
    emphasis.set(Modifier::BOLD, style.bold || is_large);
    emphasis.set(Modifier::ITALIC, style.italic);
    emphasis.set(Modifier::DIM, style.dim);
    emphasis.set(Modifier::UNDERLINED, style.underline);
    emphasis.set(Modifier::CROSSED_OUT, style.strikethrough);
    let colors =
        Style { fg: style.foreground.map(ink), bg: style.background.map(ink), ..Style::new() };
    base_style().patch(colors).add_modifier(emphasis)
}

/// The colours of a cell that no view has given any.
pub(super) fn base_style() -> Style {
    Style { fg: themed(Color::Text), bg: themed(Color::Background), ..Style::new() }
}

/// The theme's shade of `color`, unless the terminal is to keep its own.
pub(super) fn themed(color: Color) -> Option<Ink> {
    (theme().mode.get() != ThemeMode::System).then(|| exact(color))
}

fn exact(color: Color) -> Ink {
    let [red, green, blue] = theme().palette().rgb(color);
    Ink::Rgb(red, green, blue)
}

pub(crate) fn ink(color: Color) -> Ink {
    themed(color).unwrap_or_else(|| match color {
        Color::Background | Color::Surface | Color::Text => Ink::Reset,
        Color::Muted | Color::Border | Color::Selection => Ink::DarkGray,
        // The palette's blue is often too dark to read.
        Color::Accent => Ink::Cyan,
        Color::OnAccent => Ink::Black,
        Color::Success => Ink::Green,
        Color::Warning => Ink::Yellow,
        Color::Error => Ink::Red,
        Color::Black => Ink::Black,
        Color::Gray => Ink::DarkGray,
        Color::White => Ink::White,
        Color::Red => Ink::Red,
        Color::Green => Ink::Green,
        Color::Yellow => Ink::Yellow,
        Color::Blue => Ink::Blue,
        Color::Magenta => Ink::Magenta,
        Color::Cyan => Ink::Cyan,
        _ => exact(color),
    })
}

#[cfg(test)]
mod tests {
    use binding_views::{Frame, TextView};

    use super::*;
    use crate::TestTerminal;

    fn framed_label() -> (Frame, TextView) {
        let (frame, label) = (Frame::default(), TextView::default());
        label.set_text("a");
        frame.push(&label);
        (frame, label)
    }

    #[test]
    fn the_nearest_colour_wins_and_a_background_covers_the_padding() {
        let (frame, label) = framed_label();
        frame.set_foreground(Some(Color::Red));
        frame.set_background(Some(Color::Blue));
        label.set_background(Some(Color::Rgb(1, 2, 3)));
        label.set_padding(1, 0);
        let mut terminal = TestTerminal::with_root(&frame, 6, 4);

        let backgrounds = [(0, 0), (1, 2), (1, 1), (2, 1)].map(|(x, y)| terminal.cell(x, y).bg);
        assert_eq!(backgrounds, [Ink::Blue, Ink::Blue, Ink::Rgb(1, 2, 3), Ink::Rgb(1, 2, 3)]);
        assert_eq!([terminal.cell(0, 0).fg, terminal.cell(2, 1).fg], [Ink::Red; 2]);
    }

    #[test]
    fn named_colours_are_the_terminals_own_until_a_theme_is_chosen() {
        let (frame, label) = framed_label();
        label.set_foreground(Some(Color::Error));
        let mut terminal = TestTerminal::with_root(&frame, 6, 4);
        let mut colors = || (terminal.cell(1, 1).fg, terminal.cell(3, 2).bg);
        assert_eq!(colors(), (Ink::Red, Ink::Reset));

        theme().mode.set(ThemeMode::Dark);
        theme().dark.update(|dark| (dark.error, dark.background) = ([9, 0, 0], [1, 2, 3]));
        assert_eq!(colors(), (Ink::Rgb(9, 0, 0), Ink::Rgb(1, 2, 3)));
    }

    #[test]
    fn emphasis_adds_up_and_lines_take_only_what_suits_them() {
        let (frame, label) = framed_label();
        frame.set_bold(true);
        frame.set_underline(true);
        label.set_italic(true);
        label.set_dim(true);
        label.set_strikethrough(true);
        let mut terminal = TestTerminal::with_root(&frame, 6, 4);

        let own = Modifier::ITALIC | Modifier::DIM | Modifier::CROSSED_OUT;
        assert_eq!(terminal.cell(1, 1).modifier, own | Modifier::BOLD | Modifier::UNDERLINED);
        assert_eq!(terminal.cell(0, 0).modifier, Modifier::BOLD);
    }
}
