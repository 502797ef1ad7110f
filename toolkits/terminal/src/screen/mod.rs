//! A tree of views on a grid of cells. It does no I/O, so a terminal and a test drive the same code.

mod bar;
mod canvas;
mod focus;
mod input;
mod list;
mod mouse;
mod plain;
mod popup;
mod scrolling;
mod sight;
mod style;
mod viewport;

use binding_views::View;
use binding_views::layout::{Area, Layout};
use ratatui_core::buffer::Buffer;
use ratatui_core::layout::Position;

use crate::widgets::{Cells, State, widget};
pub(crate) use bar::has_room_for_bar;
pub(crate) use canvas::Canvas;
use focus::Focus;
use list::RowClick;
use mouse::Grip;
pub(crate) use plain::rows_of;
pub(crate) use popup::Popup;
use scrolling::Scrolling;
use sight::Sight;
pub(crate) use style::ink;
use style::{base_style, style_of};

pub(crate) struct Screen {
    root: View,
    focus: Focus,
    scrolling: Scrolling,
    popup: Option<Popup>,
    grip: Option<Grip>,
    last_click: Option<RowClick>,
    /// The innermost view under the pointer.
    hovered: Option<View>,
    /// As last drawn, so that a click lands on what the user saw.
    layout: Layout,
    /// One for each view of the layout.
    sights: Vec<Sight>,
}

impl Screen {
    pub fn new(root: View) -> Self {
        Self {
            root,
            focus: Focus::default(),
            scrolling: Scrolling::default(),
            popup: None,
            grip: None,
            last_click: None,
            hovered: None,
            layout: Layout::default(),
            sights: Vec::new(),
        }
    }

    pub fn focused(&self) -> Option<&View> {
        self.focus.view()
    }

    /// Brings the views up to date with their models, and the focus with the views.
    pub fn settle(&mut self) {
        binding::frame::run();
        self.update_focus();
    }

    fn update_focus(&mut self) {
        self.focus.update(&self.root);
        if self.focus.grant_request() {
            self.scrolling.follow_focus();
        }
        self.scrolling.retain(|view| self.focus.knows(view));
        self.popup.take_if(|popup| !popup.is_needed(self.focus.view()));
    }

    /// Paints into a blank buffer, and says where the cursor is to be shown.
    pub fn draw(&mut self, buffer: &mut Buffer) -> Option<Position> {
        let screen = Area::sized(buffer.area.width.into(), buffer.area.height.into());
        self.scrolling.keep_rows_of(self.focus.view());
        self.layout = Layout::of(&self.root, screen.width, screen.height, &Cells);
        // Laying out has given the lists their rows.
        self.focus.note_overflowing(&self.layout);
        self.update_focus();
        let focused = self.focused_index();
        // Its list may have moved the view out of sight.
        self.popup.take_if(|_| focused.is_none());
        self.scrolling.fit(&self.layout, screen.height, focused);
        let root = Sight { raised: self.scrolling.top(), clip: screen };
        self.sights = self.scrolling.sights(&self.layout, root);

        buffer.set_style(buffer.area, base_style());
        let cursor = self.paint(buffer, false);
        if let (Some(popup), Some(index)) = (&mut self.popup, focused) {
            let anchor = self.layout.views[index].content.raised(self.sights[index].raised);
            popup.draw(buffer, screen, anchor);
        }
        cursor
    }

    fn paint(&mut self, buffer: &mut Buffer, plain: bool) -> Option<Position> {
        let mut cursor = None;
        for (placed, sight) in self.layout.views.iter().zip(&self.sights) {
            if sight.of(placed.area).is_empty() {
                continue;
            }
            let view = &placed.view;
            let (widget, style) = (widget(view), style_of(view));
            let mut state = State { plain, ..self.focus.state_of(view) };

            let mut whole = Canvas::new(buffer, placed.area, *sight, style);
            if view.background().is_some() {
                whole.clear();
            }
            if placed.border {
                widget.paint_border(&mut whole, &state);
            }
            let mut content = Canvas::new(buffer, placed.content, *sight, style);
            widget.paint(&mut content, &mut state);
            if let Some(thumb) = self.scrolling.thumb(placed) {
                bar::paint(&mut content, &thumb, &state);
            }
            if state.focused {
                cursor = content.cursor();
                self.focus.scroll = state.scroll;
            }
        }
        self.highlight_selections(buffer);
        cursor
    }

    fn focused_index(&self) -> Option<usize> {
        self.layout.index_of(self.focus.view()?)
    }
}
