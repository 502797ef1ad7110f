//! One walk over a layout, which draws each view and gives it its input.

use binding_views::layout::{Area, Layout};
use binding_views::{Kind, TablePart, View};
use egui::{Color32, Pos2, Rect, Ui, UiBuilder, vec2};

use crate::focus::id_of;
use crate::look::Look;
use crate::memory::Memory;
use crate::names::name_of;
use crate::widgets::{self, Item};

/// Darkens what a dialog covers.
const BACKDROP: Color32 = Color32::from_black_alpha(70);

pub(crate) struct Pass<'a> {
    pub layout: &'a Layout,
    pub look: &'a Look,
    pub memory: &'a mut Memory,
    /// The indices of each view's children.
    children: Vec<Vec<usize>>,
}

impl<'a> Pass<'a> {
    pub fn new(
        layout: &'a Layout,
        look: &'a Look,
        memory: &'a mut Memory,
        focused: Option<&View>,
    ) -> Self {
        let mut children = vec![Vec::new(); layout.views.len()];
        for (index, placed) in layout.views.iter().enumerate() {
            placed.parent.into_iter().for_each(|parent| children[parent].push(index));
        }
        // An open list ends with its dropdown's focus.
        let is_shown = |view: &&View| layout.index_of(view).is_some();
        let shown = focused.filter(is_shown).map(id_of);
        memory.open_list.take_if(|list| Some(list.dropdown) != shown);
        Self { layout, look, memory, children }
    }

    /// Shows the whole layout, which scrolls if it cannot be made to fit, and the dialogs over it.
    pub fn show(&mut self, panel: &mut Ui, rect: Rect) {
        let layers = self.layout.layers();
        for layer in &layers {
            let mut builder = UiBuilder::new()
                .scope_id(id_of(&self.layout.views[layer.start].view).with("layer"));
            builder.disabled = layers.last() != Some(layer) && panel.is_enabled();
            let mut ui = panel.new_child(builder.max_rect(rect));
            if let Kind::Dialog(_) = self.layout.views[layer.start].view.kind() {
                panel.painter().rect_filled(rect, 0, BACKDROP);
                self.view(&mut ui, layer.start, None, rect.min);
            } else {
                widgets::scroll(self, &mut ui, rect, None, |pass, ui, corner| {
                    pass.view(ui, layer.start, None, corner)
                });
            }
        }
    }

    /// Shows the children of the view at `index`, with the layout's corner at `origin`.
    pub fn children(&mut self, ui: &mut Ui, index: usize, origin: Pos2) {
        let mut before = None;
        for child in std::mem::take(&mut self.children[index]) {
            self.view(ui, child, before, origin);
            before = Some(&self.layout.views[child].view);
        }
    }

    /// Shows the header of the table at `index`, which is then not among the children that are left to show.
    pub fn header(&mut self, ui: &mut Ui, index: usize, origin: Pos2) {
        let is_header =
            |at: &usize| self.layout.views[*at].view.table_part() == Some(TablePart::Header);
        if self.children[index].first().is_some_and(is_header) {
            let header = self.children[index].remove(0);
            self.view(ui, header, None, origin);
        }
    }

    fn view(&mut self, parent: &mut Ui, index: usize, before: Option<&View>, origin: Pos2) {
        let placed = &self.layout.views[index];
        let view = &placed.view;
        let on_screen = |area: Area| {
            let corner = origin + vec2(area.x as f32, area.y as f32);
            Rect::from_min_size(corner, vec2(area.width as f32, area.height as f32))
        };
        let item = Item {
            index,
            origin,
            placed,
            look: self.look,
            id: id_of(view),
            area: on_screen(placed.area),
            rect: on_screen(placed.content),
            style: view.effective_style(),
            name: name_of(view, before),
        };

        let mut builder = UiBuilder::new().scope_id(item.id.with("scope")).max_rect(item.rect);
        builder.disabled = !view.enabled() && parent.is_enabled();
        if let Some(around) = placed.parent.map(|index| &self.layout.views[index].view)
            && (matches!(
                around.kind(),
                Kind::ListView(_) | Kind::Frame(_) | Kind::Tab(_) | Kind::Dialog(_)
            ) || around.table_part().is_some())
        {
            builder = builder.accessibility_parent(id_of(around));
        }
        let mut ui = parent.new_child(builder);
        ui.shrink_clip_rect(item.area.expand(Look::OVERHANG));
        widgets::show(self, &mut ui, &item);
    }
}
