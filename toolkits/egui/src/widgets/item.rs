use binding_views::layout::Placed;
use binding_views::{Color, Style};
use egui::{Align2, Color32, Id, Pos2, Rect, Response, Sense, Stroke, StrokeKind, Ui, vec2};

use crate::look::Look;

/// A view in this pass, and the parts that controls have in common.
pub(crate) struct Item<'a> {
    pub placed: &'a Placed,
    /// Where that is in the layout.
    pub index: usize,
    pub look: &'a Look,
    pub id: Id,
    /// Where the layout's corner is on the screen, after scrolling.
    pub origin: Pos2,
    /// From edge to edge.
    pub area: Rect,
    /// Within the border and the padding.
    pub rect: Rect,
    pub style: Style,
    /// For screen readers.
    pub name: String,
}

impl Item<'_> {
    /// Makes the view take input. A press gives it the focus.
    pub fn interact(&self, ui: &Ui, sense: Sense) -> Response {
        let response = ui.interact(self.rect, self.id, sense);
        if (response.clicked() || response.is_pointer_button_down_on()) && !response.has_focus() {
            response.request_focus();
        }
        response
    }

    /// What a view that is no control senses. One that scrolls may be given the focus for that.
    pub fn resting_sense(&self) -> Sense {
        if self.placed.overflows() { Sense::FOCUSABLE } else { Sense::hover() }
    }

    /// The outline of a control, which keeps clear of the ones above and below.
    pub fn face(&self) -> Rect {
        self.rect.shrink2(vec2(0.0, 1.0))
    }

    /// A main button that is disabled looks like any other, since its faded text could not be read.
    fn background(&self) -> Option<Color> {
        let view = &self.placed.view;
        view.background().filter(|color| *color != Color::Accent || view.accepts_input())
    }

    /// The colour of a face: the view's own background, or else the theme's surface.
    pub fn fill(&self) -> Color32 {
        self.look.color(self.background().unwrap_or(Color::Surface))
    }

    /// The view's style, for text on that colour. What suits a container's background may not.
    pub fn style_on_fill(&self) -> Style {
        let mut style = self.style;
        if self.background().is_none() {
            style.foreground.take_if(|color| *color == Color::OnAccent);
        }
        style
    }

    /// `fill`, tinted while the pointer is on the view.
    pub fn lit(&self, fill: Color32, response: &Response) -> Color32 {
        let amount = match (response.is_pointer_button_down_on(), response.hovered()) {
            (true, _) => 0.16,
            (_, true) => 0.07,
            _ => 0.0,
        };
        fill.lerp_to_gamma(self.look.color(Color::Text), amount)
    }

    /// The border of a control, which is how the focus shows.
    pub fn outline(&self, focused: bool) -> Stroke {
        let on_accent = self.background() == Some(Color::Accent);
        match (focused, on_accent) {
            (true, true) => Stroke::new(2.0, self.look.color(Color::Text)),
            (true, false) => Stroke::new(2.0, self.look.color(Color::Accent)),
            (false, true) => Stroke::NONE,
            (false, false) => Stroke::new(1.0, self.look.color(Color::Border)),
        }
    }

    /// The fill and the outline of a check box's square or a radio button's circle.
    pub fn mark_colors(&self, is_on: bool, focused: bool) -> (Color, Stroke) {
        match (is_on, focused) {
            (false, _) => (Color::Surface, self.outline(focused)),
            (true, false) => (Color::Accent, Stroke::NONE),
            (true, true) => (Color::Accent, Stroke::new(2.0, self.look.color(Color::Text))),
        }
    }

    pub fn paint_face(&self, ui: &Ui, fill: Color32, focused: bool) {
        let corner = self.look.sizes.corner;
        ui.painter().rect(self.face(), corner, fill, self.outline(focused), StrokeKind::Inside);
    }

    /// Paints one line of text in `rect`.
    pub fn paint_line(&self, ui: &Ui, text: &str, style: &Style, rect: Rect, align: Align2) {
        let galley = self.look.line(text, style, rect.width().max(0.0));
        let corner = align.align_size_within_rect(galley.size(), rect).min;
        ui.painter().galley(corner, galley, Color32::PLACEHOLDER);
    }

    /// The colour of the part of a bar that is done.
    pub fn bar_color(&self) -> Color32 {
        self.look.color(self.style.foreground.unwrap_or(Color::Accent))
    }
}
