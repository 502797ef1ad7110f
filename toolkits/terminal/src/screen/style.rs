//! The views' colours and emphasis, in the terminal's terms.

use binding_views::{Color, View};
use ratatui_core::style::{Color as Ink, Modifier, Style};

pub(super) fn style_of(view: &View) -> Style {
    let style = view.effective_style();
    let mut emphasis = Modifier::empty();
    emphasis.set(Modifier::BOLD, style.bold);
    emphasis.set(Modifier::ITALIC, style.italic);
    emphasis.set(Modifier::DIM, style.dim);
    emphasis.set(Modifier::UNDERLINED, style.underline);
    emphasis.set(Modifier::CROSSED_OUT, style.strikethrough);
    Style { fg: style.foreground.map(ink), bg: style.background.map(ink), ..Style::new() }
        .add_modifier(emphasis)
}

fn ink(color: Color) -> Ink {
    match color {
        Color::Black => Ink::Black,
        Color::Gray => Ink::DarkGray,
        Color::White => Ink::White,
        Color::Red => Ink::Red,
        Color::Green => Ink::Green,
        Color::Yellow => Ink::Yellow,
        Color::Blue => Ink::Blue,
        Color::Magenta => Ink::Magenta,
        Color::Cyan => Ink::Cyan,
        Color::Rgb(red, green, blue) => Ink::Rgb(red, green, blue),
    }
}
