use std::fmt;
use std::hash::{Hash, Hasher};
use std::rc::Rc;

use super::node::new_state_key;
use super::{AnyNode, Common, common_attributes};
use crate::controls::TextField;
use crate::embedded::Embedded;
use crate::{
    Button, Canvas, CheckBox, Column, Dialog, Dropdown, EditText, Frame, Grid, ImageView, ListView,
    ProgressBar, RadioButton, Row, ScrollView, Shortcut, Slider, Style, Tab, TableColumn,
    TablePart, Tabs, TextArea, TextView,
};

/// A handle to a view of any type, which is how containers and back ends see it.
///
/// It is equal to another, and hashes, by identity.
#[derive(Clone)]
pub struct View(pub(crate) Rc<dyn AnyNode>);

/// A [`View`] with its type recovered.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// A [`TextView`].
    TextView(TextView),
    /// An [`EditText`].
    EditText(EditText),
    /// A [`TextArea`].
    TextArea(TextArea),
    /// A [`Button`].
    Button(Button),
    /// A [`CheckBox`].
    CheckBox(CheckBox),
    /// A [`Slider`].
    Slider(Slider),
    /// A [`ProgressBar`].
    ProgressBar(ProgressBar),
    /// A [`Dropdown`].
    Dropdown(Dropdown),
    /// An [`ImageView`].
    ImageView(ImageView),
    /// A [`Canvas`].
    Canvas(Canvas),
    /// An [`Embedded`].
    Embedded(Embedded),
    /// A [`Column`].
    Column(Column),
    /// A [`Row`].
    Row(Row),
    /// A [`Frame`].
    Frame(Frame),
    /// A [`ScrollView`].
    ScrollView(ScrollView),
    /// A [`ListView`], or a [`Table`](crate::Table).
    ListView(ListView),
    /// A [`TableColumn`].
    TableColumn(TableColumn),
    /// A [`Dialog`].
    Dialog(Dialog),
    /// A [`Shortcut`].
    Shortcut(Shortcut),
    /// A [`RadioButton`].
    RadioButton(RadioButton),
    /// A [`Grid`].
    Grid(Grid),
    /// Some [`Tabs`].
    Tabs(Tabs),
    /// A [`Tab`].
    Tab(Tab),
}

/// Something that can be a container's child, or the root that a back end shows.
///
/// A type of your own that is made of views implements it by giving its outermost one. If it also
/// dereferences to that [`View`], it has the attributes that all views have.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a view of `binding_views`",
    note = "a type that is made of views can implement `binding_views::AsView`"
)]
pub trait AsView {
    /// Gives the type-erased handle: the same view on every call.
    fn as_view(&self) -> View;
}

impl View {
    /// Gives the handle of the view's own type.
    pub fn kind(&self) -> Kind {
        self.0.clone().kind()
    }

    /// The container that holds this view. A child does not keep its parent alive.
    pub fn parent(&self) -> Option<View> {
        self.common().parent()
    }

    /// The views directly within this one, in order, hidden ones too.
    pub fn children(&self) -> Vec<View> {
        self.common().children.borrow().clone()
    }

    common_attributes!();

    /// The colours and emphasis to draw this view in: its own, and what its ancestors hand down.
    ///
    /// A dialog lies apart from its ancestors, and takes nothing from them.
    pub fn effective_style(&self) -> Style {
        let own = self.common().style.get();
        own.within(
            self.parent_in_layer().map_or_else(Style::default, |parent| parent.effective_style()),
        )
    }

    /// Whether this view and all its ancestors are visible and enabled, and on no page that tabs have put away.
    pub fn accepts_input(&self) -> bool {
        self.common().accepts_input()
    }

    /// For back ends: whether it is a kind of view that keys act on, and [accepts
    /// input](Self::accepts_input).
    pub fn takes_focus(&self) -> bool {
        let wants_keys = match self.kind() {
            Kind::Canvas(canvas) => canvas.is_interactive(),
            Kind::Embedded(embedded) => embedded.is_interactive(),
            Kind::TableColumn(column) => column.is_sortable(),
            Kind::EditText(_) | Kind::Button(_) | Kind::CheckBox(_) | Kind::Slider(_) => true,
            Kind::Dropdown(_) | Kind::ListView(_) => true,
            Kind::RadioButton(_) => true,
            Kind::Tabs(tabs) => !tabs.choices().is_empty(),
            Kind::TextArea(_) => true,
            Kind::TextView(_) | Kind::Shortcut(_) => false,
            // In a row, the keys are the list's, which activates the row instead.
            _ => self.is_clickable() && self.enclosing_row().is_none(),
        };
        wants_keys && self.accepts_input()
    }

    /// For back ends: whether it is a button, a label, an image, a container or a shortcut with a listener for clicks.
    pub fn is_clickable(&self) -> bool {
        !self.common().clicks.is_empty()
    }

    /// For back ends: calls the listeners of a [clickable](Self::is_clickable) view, if that accepts input.
    pub fn perform_click(&self) {
        if self.accepts_input() {
            self.common().clicks.for_each(|listener| listener());
        }
    }

    /// For back ends: commits what was typed in a field. [`Focus`](crate::input::Focus) does that as it leaves one.
    pub fn perform_leave(&self) {
        if let Some(field) = TextField::of(self) {
            field.commit();
        }
    }

    /// Whether it is visible, and has a place among its siblings.
    pub(crate) fn takes_room(&self) -> bool {
        self.visible()
            && match self.kind() {
                Kind::Dialog(_) => false,
                Kind::Shortcut(shortcut) => !shortcut.text().is_empty(),
                _ => true,
            }
    }

    /// This view, or if it stands in for a layout's root, the view that the layout has chosen, if any.
    pub(crate) fn chosen_root(&self) -> Option<View> {
        match &self.common().children.borrow()[..] {
            [] if self.common().stands_in.get() => None,
            [root] if self.common().stands_in.get() => root.chosen_root(),
            _ => Some(self.clone()),
        }
    }

    /// This view and its ancestors, as far as the dialog that it is in.
    pub(crate) fn outwards_in_layer(&self) -> impl Iterator<Item = View> + use<> {
        std::iter::successors(Some(self.clone()), Self::parent_in_layer)
    }

    fn parent_in_layer(&self) -> Option<View> {
        self.parent().filter(|_| !matches!(self.kind(), Kind::Dialog(_)))
    }

    /// For back ends: the nearest list that this is within, and the index of the item in its row.
    pub fn enclosing_row(&self) -> Option<(ListView, Option<usize>)> {
        let parent = self.parent()?;
        let Kind::ListView(list) = parent.kind() else { return parent.enclosing_row() };
        if self.table_part() == Some(TablePart::Header) {
            return parent.enclosing_row();
        }
        let index = list.index_of(self);
        Some((list, index))
    }

    /// For back ends: has each list round this view keep its row through the next layout, even out
    /// of sight, where the row stays one of the list's children. Call it for the focused view.
    ///
    /// With `reveal`, those lists also scroll to the row, unless they have somewhere else to go.
    pub fn keep_enclosing_rows(&self, reveal: bool) {
        if let Some((list, Some(index))) = self.enclosing_row() {
            list.keep_row(index, reveal);
            list.as_view().keep_enclosing_rows(reveal);
        }
    }

    /// For back ends: whether the view has asked for the focus since this was last called. Call it
    /// once the view can be given the focus, so that a hidden one's request waits.
    pub fn take_focus_request(&self) -> bool {
        self.common().wants_focus.take()
    }

    /// For back ends: the key to what they remember of this view, such as that it has the focus.
    ///
    /// No two views share one, and the views of a list's row get new ones with each new item.
    pub fn state_key(&self) -> u64 {
        self.common().state_key.get()
    }

    /// Forgets what belongs to the item that a row has shown, which includes how far it is scrolled.
    pub(crate) fn renew_state_keys(&self) {
        self.common().state_key.set(new_state_key());
        self.common().pane.get().inspect(|pane| pane.reset());
        self.common().children.borrow().iter().for_each(Self::renew_state_keys);
    }

    pub(crate) fn common(&self) -> &Common {
        self.0.common()
    }
}

impl AsView for View {
    fn as_view(&self) -> View {
        self.clone()
    }
}

impl PartialEq for View {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for View {}

impl Hash for View {
    fn hash<H: Hasher>(&self, state: &mut H) {
        Rc::as_ptr(&self.0).cast::<()>().hash(state);
    }
}

impl fmt::Debug for View {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.kind() {
            Kind::TextView(view) => view.fmt(f),
            Kind::EditText(view) => view.fmt(f),
            Kind::TextArea(view) => view.fmt(f),
            Kind::Button(view) => view.fmt(f),
            Kind::CheckBox(view) => view.fmt(f),
            Kind::Slider(view) => view.fmt(f),
            Kind::ProgressBar(view) => view.fmt(f),
            Kind::Dropdown(view) => view.fmt(f),
            Kind::ImageView(view) => view.fmt(f),
            Kind::Canvas(view) => view.fmt(f),
            Kind::Embedded(view) => view.fmt(f),
            Kind::Column(view) => view.fmt(f),
            Kind::Row(view) => view.fmt(f),
            Kind::Frame(view) => view.fmt(f),
            Kind::ScrollView(view) => view.fmt(f),
            Kind::ListView(view) => view.fmt(f),
            Kind::TableColumn(view) => view.fmt(f),
            Kind::Dialog(view) => view.fmt(f),
            Kind::Shortcut(view) => view.fmt(f),
            Kind::RadioButton(view) => view.fmt(f),
            Kind::Grid(view) => view.fmt(f),
            Kind::Tabs(view) => view.fmt(f),
            Kind::Tab(view) => view.fmt(f),
        }
    }
}
