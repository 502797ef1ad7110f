//! How each view is measured, painted and operated in a terminal.

mod button;
mod check_box;
mod dropdown;
mod edit_text;
mod frame;
mod line_editing;
mod linear;
mod list_view;
mod progress_bar;
mod scroll_view;
mod slider;
mod text_view;

use binding_views::{Kind, View};
use crossterm::event::{KeyCode, KeyEvent};
use ratatui_core::style::Style;

use crate::layout::{Area, Axis, Heights, Ruler, Slots, Stack};
use crate::screen::{Canvas, Popup};

/// The natural width of a view whose content has no say in it, or a row would shift with each edit.
const FIELD_WIDTH: usize = 20;

/// A view's behaviour in a terminal. Sizes are in cells, and are those of the content: what is
/// within the border and the padding. Positions are from the content's corner.
pub(crate) trait Widget {
    /// A container's children, from which its sizes follow.
    fn stack(&self) -> Option<Stack> {
        None
    }

    /// The width at which nothing wraps or is cut.
    fn natural_width(&self, ruler: &Ruler) -> usize {
        self.stack().map_or(0, |stack| stack.natural_width(ruler))
    }

    fn heights(&self, width: usize, ruler: &Ruler) -> Heights {
        self.stack().map_or(Heights::exactly(1), |stack| stack.heights(width, ruler))
    }

    /// Whether it takes a share of what a row or a column has left over.
    fn stretches(&self, axis: Axis, ruler: &Ruler) -> bool {
        self.stack().is_some_and(|stack| stack.stretches(axis, ruler))
    }

    /// Whether, with no alignment, it takes the whole width of a column or height of a row.
    fn fills(&self, axis: Axis) -> bool {
        axis == Axis::Horizontal || self.stack().is_some()
    }

    /// Divides `area` among any children.
    fn arrange(&self, area: Area, ruler: &Ruler) -> Option<Slots> {
        self.stack().map(|stack| stack.arrange(area, ruler))
    }

    /// If it has a border, the width from edge to edge that shows all of that.
    fn border_width(&self) -> Option<usize> {
        None
    }

    /// Paints the border, on a canvas that goes from edge to edge.
    fn paint_border(&self, _canvas: &mut Canvas<'_>, _state: &State) {}

    /// Paints the view, but not its children.
    fn paint(&self, _canvas: &mut Canvas<'_>, _state: &mut State) {}

    /// Whether it can have the focus, and so get input.
    fn is_focusable(&self) -> bool {
        false
    }

    /// The list that `input` opens, in place of being handled.
    fn popup(&self, _input: Input<'_>) -> Option<Popup> {
        None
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
        Kind::Slider(view) => Box::new(view),
        Kind::ProgressBar(view) => Box::new(view),
        Kind::Dropdown(view) => Box::new(view),
        Kind::Column(view) => Box::new(view),
        Kind::Row(view) => Box::new(view),
        Kind::Frame(view) => Box::new(view),
        Kind::ScrollView(view) => Box::new(view),
        Kind::ListView(view) => Box::new(view),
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

    /// For borders and bars, which the emphasis that is meant for text would spoil.
    pub fn line_style(&self) -> Style {
        self.text_style().not_italic().not_underlined().not_crossed_out()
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
    /// At column `x` of content that is `width` wide.
    Click {
        x: usize,
        width: usize,
    },
    /// The pointer has moved since a click, with the button held.
    Drag {
        x: usize,
        width: usize,
    },
}

impl Input<'_> {
    fn is_press(self) -> bool {
        match self {
            Self::Key(key) => matches!(key.code, KeyCode::Enter | KeyCode::Char(' ')),
            Self::Paste(_) | Self::Drag { .. } => false,
            Self::Click { .. } => true,
        }
    }
}
