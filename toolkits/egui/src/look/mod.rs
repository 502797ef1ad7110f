//! The theme in egui's terms.

pub(crate) mod fonts;
mod metrics;
mod visuals;

use std::sync::Arc;

use binding_views::{Color, Palette, Sizes, Style, TextSize, TextView, theme};
use egui::text::{LayoutJob, TextWrapping};
use egui::{Color32, Context, FontFamily, FontId, Galley, Stroke, TextFormat};

/// `style` in bold, for titles, headings and the keys of a shortcut.
pub(crate) fn bold(mut style: Style) -> Style {
    style.bold = true;
    style
}

pub(crate) struct Look {
    context: Context,
    palette: Palette,
    is_dark: bool,
    pub sizes: Sizes,
    /// Regular and bold.
    families: [FontFamily; 2],
}

impl Look {
    /// How far text may stick out of its view, since a width in cells is only a guess at its own.
    pub const OVERHANG: f32 = 2.0;

    pub fn new(context: &Context) -> Self {
        let theme = theme();
        Self {
            context: context.clone(),
            palette: theme.palette(),
            is_dark: theme.is_dark(),
            sizes: theme.sizes.get(),
            families: fonts::families(context),
        }
    }

    pub fn color(&self, color: Color) -> Color32 {
        let [red, green, blue] = self.palette.rgb(color);
        Color32::from_rgb(red, green, blue)
    }

    /// The colour of a view's text.
    pub fn ink(&self, style: &Style) -> Color32 {
        match (style.foreground, style.dim) {
            (None, false) => self.color(Color::Text),
            (None, true) => self.color(Color::Muted),
            (Some(color), false) => self.color(color),
            (Some(color), true) => self.color(color).gamma_multiply(0.7),
        }
    }

    /// A label's text, in its own size and broken into lines.
    pub fn paragraph(&self, label: &TextView, style: &Style, width: f32) -> LayoutJob {
        let size = style.text_size.unwrap_or_default();
        let mut format = self.format(style, size);
        format.line_height = Some((format.font_id.size * 1.35).round());
        let mut job = LayoutJob::single_section(label.text().replace("\r\n", "\n"), format);
        job.wrap.max_width = width + Self::OVERHANG;
        if let Some(lines) = label.max_lines() {
            (job.wrap.max_rows, job.wrap.break_anywhere) = (lines.into(), lines == 1);
        }
        job
    }

    /// A control's text, on one line that is cut short at `width`.
    pub fn line(&self, text: &str, style: &Style, width: f32) -> Arc<Galley> {
        let format = self.format(style, TextSize::Body);
        let mut job = LayoutJob::single_section(text.replace(['\n', '\r', '\t'], " "), format);
        job.wrap = TextWrapping::truncate_at_width(width + Self::OVERHANG);
        self.galley(job)
    }

    pub fn galley(&self, job: LayoutJob) -> Arc<Galley> {
        self.context.fonts_mut(|fonts| fonts.layout_job(job))
    }

    pub fn format(&self, style: &Style, size: TextSize) -> TextFormat {
        let is_bold = style.bold || matches!(size, TextSize::Heading | TextSize::Title);
        let family = self.families[usize::from(is_bold)].clone();
        let color = self.ink(style);
        let line_if = |wanted| if wanted { Stroke::new(1.0, color) } else { Stroke::NONE };
        TextFormat {
            font_id: FontId::new(points(self.sizes.of(size)), family),
            color,
            italics: style.italic,
            underline: line_if(style.underline),
            strikethrough: line_if(style.strikethrough),
            ..TextFormat::default()
        }
    }
}

/// A size of text that egui can draw, whatever the theme says.
fn points(size: f32) -> f32 {
    if size.is_nan() { Sizes::default().body } else { size.clamp(4.0, 200.0) }
}
