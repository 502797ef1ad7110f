//! Any ratatui widget as a view.

use std::cell::RefCell;
use std::fmt;
use std::ops::Deref;
use std::rc::Rc;

use binding::Subscription;
use binding::toolkit::Listeners;
use binding_views::embedded::{Content, Drawing, Embedded};
use binding_views::{AsView, KeyPress, View};
use ratatui_core::buffer::{Buffer, Cell};
use ratatui_core::layout::{Position, Rect};
use ratatui_core::style::{Color, Style};

use super::{Input, State, Widget};
use crate::screen::Canvas;
use crate::text;

/// A view that ratatui widgets draw. It takes spare room, and is blank in a window.
///
/// ```
/// use binding::prelude::*;
/// use binding_terminal::{RatatuiView, render_to_string};
/// use ratatui_core::{text::Line, widgets::Widget};
///
/// bind! {
///     struct MeterBinding(level: usize);
///
///     <RatatuiView draw={move |area, buffer| Line::from("#".repeat(level)).render(area, buffer)} />
/// }
///
/// assert_eq!(render_to_string(&MeterBinding::inflate(3), 10, 1), "###");
/// ```
#[derive(Clone)]
pub struct RatatuiView {
    view: View,
    picture: Rc<Picture>,
}

type Draw = dyn FnMut(Rect, &mut Buffer);

#[derive(Default)]
struct Picture {
    drawing: Drawing<Draw>,
    /// As last drawn. The screen shows a part of it, so scrolling draws nothing anew.
    cells: RefCell<Buffer>,
    clicks: Listeners<dyn Fn(Position)>,
}

impl Content for Picture {
    fn takes_focus(&self) -> bool {
        !self.clicks.is_empty()
    }
}

impl Default for RatatuiView {
    fn default() -> Self {
        let picture = Rc::<Picture>::default();
        Self { view: Embedded::new(picture.clone()).as_view(), picture }
    }
}

impl RatatuiView {
    /// Sets what draws the view, on a blank buffer of the view's size whose corner is 0, 0.
    ///
    /// It is called again when an observable that it read has changed, when the size has, and after one of
    /// this view's listeners has taken a key or a click.
    pub fn set_draw(&self, draw: impl FnMut(Rect, &mut Buffer) + 'static) {
        self.picture.drawing.set(Box::new(draw));
    }

    /// Makes the view take the focus, and offers `listener` each key while it has that. It says `true` to take the key.
    pub fn on_key(&self, listener: impl Fn(KeyPress) -> bool + 'static) -> Subscription {
        let picture = self.picture.clone();
        // A widget's state, which the listener may have changed, is not observable.
        self.view.on_key(move |key| listener(key).then(|| picture.drawing.invalidate()).is_some())
    }

    /// Makes the view take the focus, and calls `listener` with each cell that is clicked, in the terms of `draw`.
    pub fn on_click(&self, listener: impl Fn(Position) + 'static) -> Subscription {
        self.picture.clicks.add(Rc::new(listener))
    }

    /// Clicks a cell as a user. A disabled or hidden view ignores that.
    pub fn perform_click(&self, position: Position) {
        if self.view.accepts_input() {
            self.picture.click(position);
        }
    }
}

impl Picture {
    fn click(&self, position: Position) {
        self.clicks.for_each(|listener| {
            listener(position);
            self.drawing.invalidate();
        });
    }

    fn refresh(&self, area: Rect) {
        if self.drawing.is_stale() || self.cells.borrow().area != area {
            let mut cells = Buffer::empty(area);
            self.drawing.run(|draw| draw(area, &mut cells));
            self.cells.replace(cells);
        }
    }
}

impl Widget for Embedded {
    fn paint(&self, canvas: &mut Canvas<'_>, state: &mut State) {
        let Some(picture) = self.content::<Picture>() else { return };
        let area = Rect::new(0, 0, to_cells(canvas.width()), to_cells(canvas.height()));
        if area.is_empty() {
            return;
        }
        picture.refresh(area);
        let cells = picture.cells.borrow();
        for y in canvas.rows_in_sight() {
            let mut x = 0;
            while let Some(cell) = cells.cell((to_cells(x), to_cells(y))) {
                // As glyphs, since a widget may have put a user's control characters in a cell.
                let symbol = cell.symbol();
                canvas.print(x, y, text::glyphs(symbol), state.text_style().patch(style_of(cell)));
                x += text::width(symbol).max(1);
            }
        }
    }

    fn handle(&self, input: Input<'_>, _state: &State) -> bool {
        let (Input::Click { x, y }, Some(picture)) = (input, self.content::<Picture>()) else {
            return false;
        };
        picture.click(Position::new(to_cells(x), to_cells(y)));
        true
    }
}

/// Where a widget has chosen no colour, the view's own shows.
fn style_of(cell: &Cell) -> Style {
    let chosen = |color: &Color| *color != Color::Reset;
    let style = cell.style();
    Style { fg: style.fg.filter(chosen), bg: style.bg.filter(chosen), ..style }
}

fn to_cells(count: usize) -> u16 {
    count.try_into().unwrap_or(u16::MAX)
}

impl AsView for RatatuiView {
    fn as_view(&self) -> View {
        self.view.clone()
    }
}

impl Deref for RatatuiView {
    type Target = View;

    fn deref(&self) -> &View {
        &self.view
    }
}

impl PartialEq for RatatuiView {
    fn eq(&self, other: &Self) -> bool {
        self.view == other.view
    }
}

impl Eq for RatatuiView {}

impl fmt::Debug for RatatuiView {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("RatatuiView").field(&self.view).finish()
    }
}
