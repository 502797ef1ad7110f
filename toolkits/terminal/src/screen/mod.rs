//! A tree of views on a grid of cells. It does no I/O, so a terminal and a test drive the same code.

mod bar;
mod canvas;
mod fields;
mod input;
mod keys;
mod list;
mod mouse;
mod plain;
mod popup;
mod scrolling;
mod sight;
mod style;

use std::ops::Range;

use binding_views::input::{Focus, Scrolling};
use binding_views::layout::{Area, Layout};
use binding_views::{Kind, View};
use ratatui_core::buffer::Buffer;
use ratatui_core::layout::Position;
use ratatui_core::style::Style;

use crate::widgets::{Cells, State, widget};
pub(crate) use bar::has_room_for_bar;
pub(crate) use canvas::Canvas;
use fields::Fields;
use list::RowClick;
use mouse::Grip;
pub(crate) use plain::rows_of;
use popup::Popup;
use sight::Sight;
pub(crate) use style::ink;
use style::{base_style, style_of};

pub(crate) struct Screen {
    root: View,
    focus: Focus,
    /// The view that was last drawn with the focus, and its [`State::scroll`].
    focused_scroll: Option<(View, usize)>,
    fields: Fields,
    scrolling: Scrolling,
    /// Whether the last draw changed a scroll position, which a layout may show.
    pub has_scrolled: bool,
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
            focus: Focus::new(root.clone()),
            root,
            focused_scroll: None,
            fields: Fields::default(),
            scrolling: Scrolling::default(),
            has_scrolled: false,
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

    /// What the user has cut or copied since this was last called.
    pub fn take_copied(&mut self) -> Option<&str> {
        self.fields.clipboard.take_new()
    }

    /// Brings the views up to date with their models, and the focus with the views.
    pub fn settle(&mut self) {
        let is_granted = self.focus.settle();
        self.follow_focus_update(is_granted);
    }

    fn follow_focus_update(&mut self, is_granted: bool) {
        if is_granted {
            self.scrolling.follow_focus();
        }
        self.fields.catch_up(&self.focus);
        self.popup.take_if(|popup| !popup.is_needed(self.focus.view()));
    }

    /// Paints into a blank buffer, and says where the cursor is to be shown.
    pub fn draw(&mut self, buffer: &mut Buffer) -> Option<Position> {
        let screen = Area::sized(buffer.area.width.into(), buffer.area.height.into());
        self.scrolling.keep_rows_of(self.focus.view());
        self.layout = Layout::of(&self.root, screen.width, screen.height, &Cells);
        // Laying out has given the lists their rows.
        self.focus.note_layout(&self.layout);
        let is_granted = self.focus.update();
        self.follow_focus_update(is_granted);
        let focused = self.focused_index();
        // Its list may have moved the view out of sight.
        self.popup.take_if(|_| focused.is_none());
        let part =
            focused.and_then(|index| self.fields.row_to_show(&self.layout, index, screen.height));
        self.scrolling.set_focused_part(part);
        self.has_scrolled = self.scrolling.fit(&self.layout, screen.height, focused);
        let root = Sight { raised: self.scrolling.screen().top(), clip: screen };
        self.sights = scrolling::sights(&self.layout, root, Sight { raised: 0, ..root });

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
        for layer in self.layout.layers() {
            if matches!(self.layout.views[layer.start].view.kind(), Kind::Dialog(_)) {
                buffer.set_style(buffer.area, Style::new().dim());
            }
            for index in layer.clone() {
                cursor = self.paint_view(buffer, index, plain).or(cursor);
            }
            self.highlight_selections(buffer, layer);
        }
        cursor
    }

    /// Paints the layout's view at `index`, and gives the cursor if that has the focus.
    fn paint_view(&mut self, buffer: &mut Buffer, index: usize, plain: bool) -> Option<Position> {
        let (placed, sight) = (&self.layout.views[index], self.sights[index]);
        if sight.of(placed.area).is_empty() {
            return None;
        }
        let view = &placed.view;
        let (widget, style) = (widget(view), style_of(view));
        let mut state = State { plain, ..self.state_of(view) };

        let mut whole = Canvas::new(buffer, placed.area, sight, style);
        if view.background().is_some() || matches!(view.kind(), Kind::Dialog(_)) {
            whole.clear();
        }
        if placed.border {
            widget.paint_border(&mut whole, &state);
        }
        let mut content = Canvas::new(buffer, placed.content, sight, style);
        widget.paint(&mut content, &mut state);
        self.fields.paint(placed, &mut content, &mut state);
        if let Some(thumb) = scrolling::thumb(placed) {
            bar::paint(&mut content, &thumb, &state);
        }
        if state.focused {
            self.focused_scroll = Some((view.clone(), state.scroll));
        }
        content.cursor().filter(|_| state.focused)
    }

    fn state_of(&self, view: &View) -> State {
        let focused = self.focus.view() == Some(view);
        let scrolled = self.focused_scroll.as_ref().filter(|(other, _)| focused && other == view);
        let scroll = scrolled.map_or(0, |(_, scroll)| *scroll);
        State { focused, disabled: !view.accepts_input(), scroll, ..State::default() }
    }

    /// The indices of the layout's views that no dialog covers.
    fn top_layer(&self) -> Range<usize> {
        self.layout.layers().pop().unwrap_or_default()
    }

    fn focused_index(&self) -> Option<usize> {
        self.layout.index_of(self.focus.view()?)
    }
}
