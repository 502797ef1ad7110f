//! The style of the parts that egui draws: fields, scroll bars and popups.

use binding_views::{Color, TextSize};
use egui::style::{ScrollAnimation, ScrollStyle};
use egui::{CornerRadius, Stroke, Style, Visuals};

use super::Look;

impl Look {
    pub fn style(&self, outer: &Style) -> Style {
        let mut visuals = if self.is_dark { Visuals::dark() } else { Visuals::light() };
        visuals.weak_text_color = Some(self.color(Color::Muted));
        visuals.selection.bg_fill = self.color(Color::Accent);
        visuals.selection.stroke.color = self.color(Color::OnAccent);
        visuals.text_cursor.stroke = Stroke::new(1.5, self.color(Color::Text));
        // A blinking cursor would keep the window awake.
        visuals.text_cursor.blink = false;
        visuals.window_fill = self.color(Color::Surface);
        visuals.window_stroke = Stroke::new(1.0, self.color(Color::Border));
        visuals.menu_corner_radius = CornerRadius::from(self.sizes.corner);
        visuals.extreme_bg_color = self.color(Color::Background);
        visuals.widgets.inactive.fg_stroke.color = self.color(Color::Muted);

        let mut style =
            Style { visuals, scroll_animation: ScrollAnimation::none(), ..outer.clone() };
        style.override_font_id = Some(self.format(&Default::default(), TextSize::Body).font_id);
        style.spacing.scroll = ScrollStyle {
            bar_width: 8.0,
            floating_width: 6.0,
            dormant_handle_opacity: 0.5,
            active_handle_opacity: 0.5,
            active_background_opacity: 0.0,
            ..ScrollStyle::floating()
        };
        // egui knows only the last pass's end, and would pull a log that has grown back towards that.
        style.spacing.scroll.kinetic.rubber_band = false;
        style.spacing.item_spacing = egui::Vec2::ZERO;
        style
    }
}
