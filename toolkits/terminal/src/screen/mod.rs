//! A tree of views on a grid of cells. It does no I/O, so a terminal and a test drive the same code.

mod canvas;
mod focus;
mod input;
mod layout;
mod plain;
mod viewport;

use binding_views::View;
use ratatui_core::buffer::Buffer;
use ratatui_core::layout::Position;

use crate::widgets::widget;
pub(crate) use canvas::Canvas;
use focus::Focus;
pub(crate) use layout::Layout;
pub(crate) use plain::rows_of;
use viewport::Viewport;

pub(crate) struct Screen {
    root: View,
    focus: Focus,
    viewport: Viewport,
    /// As last drawn, so that a click lands on what the user saw.
    layout: Layout,
}

impl Screen {
    pub fn new(root: View) -> Self {
        Self {
            root,
            focus: Focus::default(),
            viewport: Viewport::default(),
            layout: Layout::default(),
        }
    }

    pub fn focused(&self) -> Option<&View> {
        self.focus.view()
    }

    /// Brings the views up to date with their models, and the focus with the views.
    pub fn settle(&mut self) {
        binding::frame::run();
        self.focus.update(&self.root);
    }

    /// Paints into a blank buffer, and says where the cursor is to be shown.
    pub fn draw(&mut self, buffer: &mut Buffer) -> Option<Position> {
        self.layout = Layout::of(&self.root, buffer.area.width.into());
        let focused = self.focus.view().and_then(|view| self.layout.area_of(view));
        self.viewport.fit(buffer.area.height.into(), self.layout.height, focused);
        self.paint(buffer, self.viewport.top())
    }

    fn paint(&mut self, buffer: &mut Buffer, top: usize) -> Option<Position> {
        let bottom = top + usize::from(buffer.area.height);
        let mut cursor = None;
        for (view, area) in self.layout.views() {
            if area.bottom() <= top || area.y >= bottom {
                continue;
            }
            let mut state = self.focus.state_of(view);
            let mut canvas = Canvas::new(buffer, *area, top);
            widget(view).paint(&mut canvas, &mut state);
            if state.focused {
                cursor = canvas.cursor();
                self.focus.scroll = state.scroll;
            }
        }
        cursor
    }
}
