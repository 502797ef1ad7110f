//! Any egui widget as a view.

use std::cell::RefCell;
use std::fmt;
use std::ops::Deref;
use std::rc::Rc;

use binding_views::embedded::{Content, Drawing, Embedded};
use binding_views::{AsView, Kind, View};
use egui::Ui;

use crate::stops::Stops;
use crate::wakers::has_panel;

/// A view that holds egui widgets. It takes spare room, and is blank in a terminal.
///
/// ```
/// use binding::prelude::*;
/// use binding_egui::{EguiView, Panel};
/// use egui_kittest::{Harness, kittest::Queryable};
///
/// bind! {
///     struct LevelBinding(level: u32);
///
///     <EguiView show={move |ui| { ui.label(format!("Level {level}")); }} />
/// }
///
/// let mut panel = None;
/// let harness = Harness::new_ui(|ui| {
///     panel.get_or_insert_with(|| Panel::new(ui.ctx(), LevelBinding::inflate(3))).show(ui)
/// });
/// assert!(harness.query_by_label("Level 3").is_some());
/// ```
#[derive(Clone)]
pub struct EguiView {
    view: View,
    guest: Rc<Guest>,
}

/// The widgets in an [`EguiView`].
#[derive(Default)]
pub(crate) struct Guest {
    pub drawing: Drawing<dyn FnMut(&mut Ui)>,
    pub stops: RefCell<Stops>,
}

impl Guest {
    pub fn of(view: &View) -> Option<Rc<Self>> {
        let Kind::Embedded(view) = view.kind() else { return None };
        view.content()
    }
}

impl Content for Guest {
    /// Before its first pass it is taken to, so that a dialog's first focus or an `autofocus` can land on it.
    fn takes_focus(&self) -> bool {
        self.stops.borrow().has_any().unwrap_or_else(has_panel)
    }
}

impl Default for EguiView {
    fn default() -> Self {
        let guest = Rc::<Guest>::default();
        Self { view: Embedded::new(guest.clone()).as_view(), guest }
    }
}

impl EguiView {
    /// Sets what adds the widgets. It is called in each pass, and a change to an observable that it read asks for one.
    ///
    /// It may write to models. What it returns, such as a widget's `Response`, is dropped.
    pub fn set_show<R>(&self, mut show: impl FnMut(&mut Ui) -> R + 'static) {
        self.guest.drawing.set(Box::new(move |ui| drop(show(ui))));
    }
}

impl AsView for EguiView {
    fn as_view(&self) -> View {
        self.view.clone()
    }
}

impl Deref for EguiView {
    type Target = View;

    fn deref(&self) -> &View {
        &self.view
    }
}

impl PartialEq for EguiView {
    fn eq(&self, other: &Self) -> bool {
        self.view == other.view
    }
}

impl Eq for EguiView {}

impl fmt::Debug for EguiView {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("EguiView").field(&self.view).finish()
    }
}
