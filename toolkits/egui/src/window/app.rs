use binding::Binding;
use binding_signals::Watch;
use binding_views::{AsView, theme, window};
use egui::{Context, RawInput, Theme, Ui, ViewportCommand, Visuals};

use super::pacing::Pacing;
use crate::Panel;

/// A window that is one panel.
pub(super) struct App<'a, B> {
    panel: Panel<B>,
    pacing: Pacing,
    signals: &'a Watch,
    /// The title for while the layout gives none, and the one that is shown.
    name: String,
    title: String,
    is_closing: bool,
}

impl<'a, B: Binding<Root: AsView>> App<'a, B> {
    pub fn new(context: &Context, binding: B, name: String, signals: &'a Watch) -> Self {
        // For a desktop that does not say.
        let fallback = Theme::from_dark_mode(theme().system_is_dark.get());
        context.options_mut(|options| options.fallback_theme = fallback);
        let (mut panel, title) = (Panel::new(context, binding), name.clone());
        panel.keep_tab();
        Self { panel, pacing: Pacing::default(), signals, name, title, is_closing: false }
    }

    fn serve_layout(&mut self, context: &Context) {
        let title = Some(window().title()).filter(|title| !title.is_empty());
        let title = title.as_ref().unwrap_or(&self.name);
        if *title != self.title {
            self.title = title.clone();
            // X11 cannot take a NUL.
            context.send_viewport_cmd(ViewportCommand::Title(title.replace(char::is_control, " ")));
        }
        if window().take_quit_request() || self.signals.wants_end() {
            self.is_closing = true;
            context.send_viewport_cmd(ViewportCommand::Close);
        }
    }
}

impl<B: Binding<Root: AsView>> eframe::App for App<'_, B> {
    /// eframe calls this also while the window is hidden, so tasks go on then.
    fn logic(&mut self, context: &Context, _: &mut eframe::Frame) {
        binding::frame::run();
        if context.input(|input| input.viewport().close_requested()) && !self.is_closing {
            window().perform_close();
            self.is_closing = window().take_quit_request();
            if !self.is_closing {
                context.send_viewport_cmd(ViewportCommand::CancelClose);
            }
        }
        self.serve_layout(context);
    }

    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        self.panel.request_focus();
        self.panel.show(ui);
        self.serve_layout(ui.ctx());
    }

    fn raw_input_hook(&mut self, context: &Context, input: &mut RawInput) {
        if self.pacing.pace(context.cumulative_pass_nr_for(input.viewport_id), &mut input.events) {
            context.request_repaint();
        }
    }

    fn clear_color(&self, _: &Visuals) -> [f32; 4] {
        let [red, green, blue] = theme().palette().background;
        egui::Color32::from_rgb(red, green, blue).to_normalized_gamma_f32()
    }
}
