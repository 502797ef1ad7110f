//! How each view is measured, painted and operated in a terminal.

mod braille;
mod button;
mod canvas;
mod check_box;
mod dropdown;
pub(crate) mod edit_text;
mod frame;
mod image_view;
mod list_view;
mod metrics;
mod progress_bar;
mod radio_button;
mod ratatui_view;
mod shortcut;
mod slider;
mod table_column;
mod tabs;
pub(crate) mod text_area;
mod text_view;

use binding_views::layout::Area;
use binding_views::{KeyPress, Kind, View};
use ratatui_core::style::Style;

use crate::screen::Canvas;
pub(crate) use metrics::Cells;
pub use ratatui_view::RatatuiView;

/// A view's behaviour in a terminal. Sizes are in cells, and are those of the content: what is
/// within the border and the padding. Positions are from the content's corner.
pub(crate) trait Widget {
    /// The width at which none of its text wraps or is cut.
    fn natural_width(&self) -> usize {
        0
    }

    /// The rows of its text.
    fn height(&self, _width: usize) -> usize {
        1
    }

    /// Paints the border, on a canvas that goes from edge to edge.
    fn paint_border(&self, _canvas: &mut Canvas<'_>, _state: &State) {}

    /// Paints the view, but not its children.
    fn paint(&self, _canvas: &mut Canvas<'_>, _state: &mut State) {}

    /// Acts on `input`, and says whether it had a use for it. Most keys are left to the views' own rules.
    fn handle(&self, _input: Input<'_>, _state: &State) -> bool {
        false
    }

    /// Hears that the pointer is over a cell or has left, and says whether that matters to it.
    fn hover(&self, _cell: Option<(usize, usize)>) -> bool {
        false
    }
}

/// A container that has nothing of its own to show.
struct Blank;

impl Widget for Blank {}

/// The only place that lists the kinds of view. A field is painted and operated through its editor, which the screen keeps.
pub(crate) fn widget(view: &View) -> Box<dyn Widget> {
    match view.kind() {
        Kind::TextView(view) => Box::new(view),
        Kind::TextArea(view) => Box::new(view),
        Kind::Button(view) => Box::new(view),
        Kind::CheckBox(view) => Box::new(view),
        Kind::Slider(view) => Box::new(view),
        Kind::ProgressBar(view) => Box::new(view),
        Kind::Dropdown(view) => Box::new(view),
        Kind::ImageView(view) => Box::new(view),
        Kind::Canvas(view) => Box::new(view),
        Kind::Embedded(view) => Box::new(view),
        Kind::Frame(view) => Box::new(view),
        Kind::ListView(view) => Box::new(view),
        Kind::TableColumn(view) => Box::new(view),
        Kind::Dialog(view) => Box::new(view.border()),
        Kind::Shortcut(view) => Box::new(view),
        Kind::RadioButton(view) => Box::new(view),
        Kind::Tabs(view) => Box::new(view),
        _ => Box::new(Blank),
    }
}

/// The text of a check box or a radio button. Without a label, no space follows the mark.
fn marked_label(mark: &str, label: &str) -> String {
    if label.is_empty() { mark.to_owned() } else { format!("{mark} {label}") }
}

/// What the screen knows about a view, beyond its attributes.
#[derive(Clone, Copy, Default)]
pub(crate) struct State {
    pub focused: bool,
    /// Also by way of an ancestor.
    pub disabled: bool,
    /// How many cells of content are out of sight on the left. It lasts as long as the focus.
    pub scroll: usize,
    /// Where its content was last drawn.
    pub content: Area,
    /// Set for output that has no colours.
    pub plain: bool,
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
    Key(KeyPress),
    Paste(&'a str),
    Click {
        x: usize,
        y: usize,
    },
    SecondaryClick {
        x: usize,
        y: usize,
    },
    /// The pointer has moved since a click, with the button held.
    Drag {
        x: usize,
        y: usize,
    },
}
