//! How each view is measured, painted and operated in a terminal.

mod button;
mod check_box;
mod column;
mod edit_text;
mod line_editing;
mod row;
mod text_view;

use binding_views::{Kind, View};
use crossterm::event::{KeyCode, KeyEvent};
use ratatui_core::style::Style;

use crate::screen::{Canvas, Layout};

/// A view's behaviour in a terminal. Sizes are in cells, and positions from the view's corner.
pub(crate) trait Widget {
    /// The width at which nothing wraps or is cut.
    fn natural_width(&self) -> usize;

    /// Whether it takes a share of the width that a row has left over.
    fn stretches(&self) -> bool {
        false
    }

    /// Takes up to `width` cells, and places any children.
    fn layout(&self, width: usize) -> Layout {
        Layout::leaf(self.natural_width().min(width), 1)
    }

    /// Paints the view, but not its children.
    fn paint(&self, _canvas: &mut Canvas<'_>, _state: &mut State) {}

    /// Whether it can have the focus, and so get input.
    fn is_focusable(&self) -> bool {
        false
    }

    /// Acts on `input`, and says whether it had a use for it.
    fn handle(&self, _input: Input<'_>, _state: &State) -> bool {
        false
    }
}

/// The only place that lists the kinds of view.
pub(crate) fn widget(view: &View) -> Box<dyn Widget> {
    match view.kind() {
        Kind::TextView(view) => Box::new(view),
        Kind::EditText(view) => Box::new(view),
        Kind::Button(view) => Box::new(view),
        Kind::CheckBox(view) => Box::new(view),
        Kind::Column(view) => Box::new(view),
        Kind::Row(view) => Box::new(view),
    }
}

/// What the screen knows about a view, beyond its attributes.
#[derive(Clone, Copy, Default)]
pub(crate) struct State {
    pub focused: bool,
    /// Also by way of an ancestor.
    pub disabled: bool,
    /// How many cells of content are out of sight on the left. It lasts as long as the focus.
    pub scroll: usize,
}

impl State {
    fn text_style(&self) -> Style {
        if self.disabled { Style::new().dim() } else { Style::new() }
    }

    fn pressable_style(&self) -> Style {
        if self.focused { self.text_style().reversed() } else { self.text_style() }
    }
}

/// What the user did to the focused view.
#[derive(Clone, Copy)]
pub(crate) enum Input<'a> {
    Key(KeyEvent),
    Paste(&'a str),
    Click { x: usize },
}

impl Input<'_> {
    fn is_press(self) -> bool {
        match self {
            Self::Key(key) => matches!(key.code, KeyCode::Enter | KeyCode::Char(' ')),
            Self::Paste(_) => false,
            Self::Click { .. } => true,
        }
    }
}

fn visible_children(children: Vec<View>) -> Vec<View> {
    children.into_iter().filter(View::visible).collect()
}
