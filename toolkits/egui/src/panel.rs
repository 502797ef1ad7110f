use std::{fmt, mem};

use binding::Binding;
use binding_views::layout::Layout;
use binding_views::{AsView, Color, View, theme, window};
use egui::{Context, Id, Popup, Sense, Ui, UiBuilder};

use crate::focus::PanelFocus;
use crate::keyboard::Keyboard;
use crate::look::{Look, fonts};
use crate::memory::Memory;
use crate::pass::Pass;
use crate::wakers::Wakers;

/// A layout inside an egui app. Keep it with the app's state, and [`show`](Self::show) it in each pass.
///
/// While one lives, this thread's pending frames, posts and tasks make egui repaint.
#[must_use = "a panel draws nothing until it is shown"]
pub struct Panel<B> {
    binding: B,
    focus: PanelFocus,
    keyboard: Keyboard,
    /// As last shown.
    layout: Layout,
    memory: Memory,
    wakers: Wakers,
}

impl<B: Binding<Root: AsView>> Panel<B> {
    /// Takes on a layout. It adds two font families to `context`, and changes nothing of its style.
    pub fn new(context: &Context, binding: B) -> Self {
        fonts::install(context);
        let (focus, memory) = (PanelFocus::new(binding.root().as_view()), Memory::new(context));
        let (keyboard, layout) = Default::default();
        Self { binding, focus, keyboard, layout, memory, wakers: Wakers::install(context) }
    }

    /// The layout.
    pub fn binding(&self) -> &B {
        &self.binding
    }

    /// Gives the layout the keyboard, as a click within it does. It keeps that until a click or Tab
    /// takes it elsewhere.
    pub fn request_focus(&mut self) {
        self.focus.views.set_active(true);
    }

    /// Has Tab go round within the panel, since there is nothing else in its window.
    #[cfg(feature = "run")]
    pub(crate) fn keep_tab(&mut self) {
        self.focus.views.set_wraps(true);
    }

    /// The view that had the focus at the end of the last pass.
    pub fn focused(&self) -> Option<View> {
        self.focus.views.view().cloned()
    }

    /// Runs any pending frame, draws the layout over all the room that is left in `ui`, and gives
    /// its views the user's input.
    pub fn show(&mut self, ui: &mut Ui) {
        let (rect, _) = ui.allocate_exact_size(ui.available_size_before_wrap(), Sense::hover());
        self.wakers.follow(ui.ctx());
        theme().system_is_dark.set(ui.visuals().dark_mode);
        window().assign(Look::cells_in(rect.size()));
        let had_popup = self.memory.open_list.is_some() || Popup::is_any_open(ui.ctx());
        self.focus.begin(ui, &self.layout);
        self.focus.settle();
        self.keyboard.route(ui, &self.layout, &mut self.focus, &mut self.memory);

        if mem::take(&mut self.focus.has_acted) {
            self.memory.scrolling.follow_focus();
        }
        self.memory.scrolling.keep_rows_of(self.focus.views.view());
        let (look, root) = (Look::new(ui.ctx()), self.binding.root().as_view());
        let layout = Layout::of(&root, rect.width() as usize, rect.height() as usize, &look);
        let id = Id::unique(("binding panel", root.state_key()));
        let builder = UiBuilder::new().scope_id(id).max_rect(rect).style(look.style(ui.style()));
        let mut ui = ui.new_child(builder);
        ui.shrink_clip_rect(rect);
        ui.painter().rect_filled(rect, 0, look.color(Color::Background));
        // Views come and go in one place, which egui would take for a fault.
        ui.ctx().allow_widget_id_changes_in(rect);

        self.focus.prepare(&ui, &layout);
        let focused = self.focus.views.view().and_then(|view| layout.index_of(view));
        self.memory.scrolling.fit(&layout, rect.height() as usize, focused);
        Pass::new(&layout, &look, &mut self.memory, self.focus.views.view()).show(&mut ui, rect);
        self.memory.sweep();
        self.focus.end(&ui, &layout, rect, had_popup);
        self.layout = layout;
    }
}

impl<B> fmt::Debug for Panel<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Panel").finish_non_exhaustive()
    }
}
