use binding_views::{Align, SortOrder, TableColumn};

use super::{Input, State, Widget};
use crate::screen::Canvas;
use crate::text;

/// The arrow, and the space between that and the title.
const ARROW_WIDTH: usize = 2;

impl Widget for TableColumn {
    fn natural_width(&self) -> usize {
        text::width(&self.title()) + if self.is_sortable() { ARROW_WIDTH } else { 0 }
    }

    fn paint(&self, canvas: &mut Canvas<'_>, state: &mut State) {
        let (title, width) = (self.title(), canvas.width());
        let arrow = self.sort_order().map(|it| if it == SortOrder::Ascending { '▲' } else { '▼' });
        let title = text::shorten(&title, width.saturating_sub(arrow.map_or(0, |_| ARROW_WIDTH)));
        let heading = match arrow {
            None => title.into_owned(),
            Some(arrow) if title.is_empty() => arrow.into(),
            // The title stays in line with its cells.
            Some(arrow) if self.align() == Some(Align::End) => format!("{arrow} {title}"),
            Some(arrow) => format!("{title} {arrow}"),
        };
        let spare = width.saturating_sub(text::width(&heading));
        let style = state.pressable_style().bold().underlined();
        canvas.repeat(.., 0, " ", style);
        canvas.print(
            self.align().map_or(0, |it| it.indent(spare)),
            0,
            text::glyphs(&heading),
            style,
        );
    }

    fn handle(&self, input: Input<'_>, _: &State) -> bool {
        matches!(input, Input::Click { .. }).then(|| self.perform_click()).is_some()
    }
}
