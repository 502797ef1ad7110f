use std::cell::{Cell, OnceCell, RefCell};
use std::rc::{Rc, Weak};
use std::sync::atomic::{AtomicU64, Ordering};

use binding::Property;
use binding::toolkit::Listeners;

use super::{Kind, View};
use crate::KeyPress;
use crate::appearance::{Padding, Placement, Style};
use crate::containers::Vacancies;
use crate::scroll::Pane;
use crate::text::Text;

/// The one allocation behind a view's handles.
#[derive(Default)]
pub(crate) struct Node<S> {
    pub common: Common,
    pub state: S,
}

/// The part of a view that is the same for every type.
pub(crate) struct Common {
    pub visible: Cell<bool>,
    pub enabled: Cell<bool>,
    pub selectable: Cell<bool>,
    pub autofocus: Cell<bool>,
    pub wants_focus: Cell<bool>,
    pub gives_up_focus: Cell<bool>,
    pub has_focus: Property<bool>,
    pub focus_changes: Listeners<dyn Fn(bool)>,
    pub keys: Listeners<dyn Fn(KeyPress) -> bool>,
    pub clicks: Listeners<dyn Fn()>,
    pub state_key: Cell<u64>,
    pub accessible_name: Text,
    pub style: Cell<Style>,
    pub placement: Cell<Placement>,
    pub padding: Cell<Padding>,
    pub parent: RefCell<Option<Weak<dyn AnyNode>>>,
    pub children: RefCell<Vec<View>>,
    pub vacancies: RefCell<Vacancies>,
    /// Whether it only holds the view that a layout's outermost `if` has chosen.
    pub stands_in: Cell<bool>,
    /// Only a view that scrolls its children gets one.
    pub pane: OnceCell<Box<Pane>>,
}

impl Default for Common {
    fn default() -> Self {
        Self {
            visible: Cell::new(true),
            enabled: Cell::new(true),
            selectable: Cell::new(true),
            autofocus: Cell::new(false),
            wants_focus: Cell::new(false),
            gives_up_focus: Cell::new(false),
            has_focus: Property::new(false),
            focus_changes: Listeners::new(),
            keys: Listeners::new(),
            clicks: Listeners::new(),
            state_key: Cell::new(new_state_key()),
            accessible_name: Text::default(),
            style: Cell::default(),
            placement: Cell::default(),
            padding: Cell::default(),
            parent: RefCell::default(),
            children: RefCell::default(),
            vacancies: RefCell::default(),
            stands_in: Cell::new(false),
            pane: OnceCell::new(),
        }
    }
}

/// A number that is larger than any before.
pub(crate) fn new_state_key() -> u64 {
    static NEXT: AtomicU64 = AtomicU64::new(0);
    NEXT.fetch_add(1, Ordering::Relaxed)
}

impl Common {
    pub fn parent(&self) -> Option<View> {
        self.parent.borrow().as_ref()?.upgrade().map(View)
    }

    pub fn pane(&self) -> &Pane {
        self.pane.get_or_init(Box::default)
    }

    pub fn accepts_input(&self) -> bool {
        self.visible.get()
            && self.enabled.get()
            && !self.is_concealed()
            && self.parent().is_none_or(|parent| parent.accepts_input())
    }

    /// Whether it is a page of tabs that show another.
    pub fn is_concealed(&self) -> bool {
        self.parent().is_some_and(|it| matches!(it.kind(), Kind::Tabs(tabs) if tabs.conceals(self)))
    }

    /// Notes whether the focus is in the view, and calls the listeners if that is news.
    pub fn tell_focus(&self, has_focus: bool) {
        if binding::untracked(|| self.has_focus.get()) != has_focus {
            self.has_focus.set(has_focus);
            self.focus_changes.for_each(|listener| listener(has_focus));
        }
    }

    /// Asks the listeners until one takes `key`, and says whether one has.
    pub fn offer_key(&self, key: KeyPress) -> bool {
        let mut is_taken = false;
        self.keys.for_each(|listener| is_taken = is_taken || listener(key));
        is_taken
    }
}

/// The part of a view that belongs to its type.
pub(crate) trait State: Sized + 'static {
    fn kind(node: Rc<Node<Self>>) -> Kind;
}

/// A node with its type erased.
pub(crate) trait AnyNode {
    fn common(&self) -> &Common;
    fn kind(self: Rc<Self>) -> Kind;
}

impl<S: State> AnyNode for Node<S> {
    fn common(&self) -> &Common {
        &self.common
    }

    fn kind(self: Rc<Self>) -> Kind {
        S::kind(self)
    }
}
