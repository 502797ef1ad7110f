//! A toolkit that writes down every call, built on the public API alone.
//!
//! Like GTK, and unlike `binding-views`, its inputs also report the changes that a setter makes.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use binding::Subscription;
use binding::toolkit::{Adopt, Container, Listeners, Position, TwoWay};

thread_local! {
    static CALLS: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
}

pub fn record(call: impl Into<String>) {
    _ = CALLS.try_with(|calls| calls.borrow_mut().push(call.into()));
}

/// The calls since this was last asked.
pub fn calls() -> Vec<String> {
    CALLS.take()
}

/// The calls that a frame makes.
pub fn frame() -> Vec<String> {
    calls();
    binding::frame::run();
    calls()
}

pub const NO_CALLS: [&str; 0] = [];

#[derive(Default)]
pub struct State {
    text: RefCell<String>,
    number: Cell<i64>,
    limit: Cell<Option<i64>>,
    children: RefCell<Vec<Widget>>,
    clicks: Listeners<dyn Fn()>,
    changes: Listeners<dyn Fn()>,
}

#[derive(Clone)]
pub struct Widget(Rc<State>);

impl Default for Widget {
    fn default() -> Self {
        record("new");
        Self(Rc::default())
    }
}

impl Widget {
    pub fn text(&self) -> String {
        self.0.text.borrow().clone()
    }

    /// Reports an empty text first, as a GTK entry does.
    pub fn set_text(&self, text: &str) {
        record(format!("text {text}"));
        self.type_text("");
        self.type_text(text);
    }

    pub fn type_text(&self, text: &str) {
        self.0.text.replace(text.to_owned());
        self.0.changes.for_each(|listener| listener());
    }

    pub fn number(&self) -> i64 {
        self.0.number.get()
    }

    pub fn set_number(&self, number: i64) {
        record(format!("number {number}"));
        self.drag_to(number);
    }

    pub fn drag_to(&self, number: i64) {
        self.0.number.set(number.min(self.0.limit.get().unwrap_or(i64::MAX)));
        self.0.changes.for_each(|listener| listener());
    }

    /// Resets the number, as new entries do a selection.
    pub fn set_limit(&self, limit: i64) {
        record(format!("limit {limit}"));
        self.0.limit.set(Some(limit));
        self.drag_to(0);
    }

    pub fn set_flag(&self, flag: bool) {
        record(format!("flag {flag}"));
    }

    pub fn set_size(&self, width: u32, height: u32) {
        record(format!("size {width} {height}"));
    }

    pub fn two_way_text(&self) -> TwoWay<String> {
        self.way_back(Self::text)
    }

    pub fn two_way_number(&self) -> TwoWay<i64> {
        self.way_back(Self::number)
    }

    fn way_back<T: 'static>(&self, get: fn(&Self) -> T) -> TwoWay<T> {
        let (read, watched) = (self.clone(), self.clone());
        TwoWay::new(move || get(&read), move |changed| watched.on_change(move || changed.notify()))
    }

    pub fn on_change(&self, listener: impl Fn() + 'static) -> Subscription {
        self.0.changes.add(Rc::new(listener))
    }

    pub fn on_click(&self, listener: impl Fn() + 'static) -> Subscription {
        self.0.clicks.add(Rc::new(listener))
    }

    pub fn click(&self) {
        self.0.clicks.for_each(|listener| listener());
    }

    pub fn has_listeners(&self) -> bool {
        !self.0.clicks.is_empty() || !self.0.changes.is_empty()
    }

    pub fn child(&self, index: usize) -> Self {
        self.0.children.borrow()[index].clone()
    }

    /// The texts of the children.
    pub fn texts(&self) -> Vec<String> {
        self.0.children.borrow().iter().map(Self::text).collect()
    }

    pub fn weak(&self) -> Weak<State> {
        Rc::downgrade(&self.0)
    }

    fn check(&self, position: &Position<'_, Self>) {
        let before = position.index.checked_sub(1).map(|index| self.child(index));
        assert_eq!(before.map(|it| Rc::as_ptr(&it.0)), position.after.map(|it| Rc::as_ptr(&it.0)));
    }

    fn take_child(&self, index: usize, child: &Self) {
        assert!(Rc::ptr_eq(&self.0.children.borrow_mut().remove(index).0, &child.0));
    }
}

impl Container for Widget {
    type Child = Self;

    fn insert_child(&self, position: Position<'_, Self>, child: &Self) {
        record(format!("insert {}", position.index));
        self.check(&position);
        self.0.children.borrow_mut().insert(position.index, child.clone());
    }

    fn remove_child(&self, index: usize, child: &Self) {
        record(format!("remove {index}"));
        self.take_child(index, child);
    }

    fn move_child(&self, from: usize, to: Position<'_, Self>, child: &Self) {
        record(format!("move {from} {}", to.index));
        self.take_child(from, child);
        self.check(&to);
        self.0.children.borrow_mut().insert(to.index, child.clone());
    }
}

impl Adopt<Self> for Widget {
    fn adopt(view: &Self) -> Self {
        view.clone()
    }
}
