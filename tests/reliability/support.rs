use std::cell::{Cell, RefCell};
use std::panic::{self, AssertUnwindSafe};
use std::rc::Rc;
use std::sync::Once;

use binding::diagnostics;
use binding::prelude::*;
use binding::toolkit::{Adopt, RecycledRow, Recycler, Rows};

use crate::recording::Widget;

/// A list view that leaves the scrolling to the test.
#[derive(Clone, Default)]
pub struct List(Rc<RefCell<Option<Rows<Widget>>>>);

impl Recycler for List {
    type Row = Widget;

    fn set_rows(&self, rows: Rows<Widget>) {
        self.0.replace(Some(rows));
    }
}

impl Adopt<List> for Widget {
    fn adopt(_: &List) -> Self {
        Self::default()
    }
}

impl List {
    pub fn rows(&self) -> Rows<Widget> {
        self.0.borrow().clone().unwrap()
    }

    pub fn row(&self, index: usize) -> RecycledRow<Widget> {
        let row = self.rows().new_row(Widget::default());
        row.bind(index);
        row
    }
}

/// A view and all the views in it.
pub fn descendants(view: &Widget) -> Vec<Widget> {
    let children = (0..view.texts().len()).flat_map(|index| descendants(&view.child(index)));
    [view.clone()].into_iter().chain(children).collect()
}

/// All that a tree of views shows.
pub fn outline(view: &Widget) -> String {
    let children: Vec<_> = (0..view.texts().len()).map(|at| outline(&view.child(at))).collect();
    format!("{}#{}[{}]", view.text(), view.number(), children.join(" "))
}

pub fn started() -> Lifecycle {
    let owner = Lifecycle::new();
    owner.set_state(LifecycleState::Started).unwrap();
    owner
}

/// A number from the environment, for a longer or another run.
pub fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |text| text.parse().expect("a whole number"))
}

/// The diagnostics that `f` causes.
pub fn reports(f: impl FnOnce()) -> Vec<String> {
    let reports = Rc::new(RefCell::new(Vec::new()));
    let log = reports.clone();
    let _handler = diagnostics::set_handler(move |it| log.borrow_mut().push(it.to_string()));
    f();
    reports.take()
}

/// How often the waker has been called from now on.
pub fn count_wakes() -> Rc<Cell<u32>> {
    let wakes = Rc::new(Cell::new(0));
    let counter = wakes.clone();
    binding::frame::set_waker(move || counter.update(|wakes| wakes + 1));
    wakes
}

#[derive(Debug)]
pub struct Panic {
    pub message: String,
    pub file: String,
}

/// Runs `f`, and gives its first panic in place of printing it.
pub fn caught(f: impl FnOnce()) -> Option<Panic> {
    thread_local!(static CAUGHT: RefCell<Option<Vec<Panic>>> = const { RefCell::new(None) });
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let print = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            CAUGHT.with_borrow_mut(|caught| match caught {
                None => print(info),
                Some(caught) => caught.push(Panic {
                    message: info.payload_as_str().unwrap_or_default().to_owned(),
                    file: info.location().unwrap().file().to_owned(),
                }),
            });
        }));
    });
    CAUGHT.set(Some(Vec::new()));
    let outcome = panic::catch_unwind(AssertUnwindSafe(f));
    let first = CAUGHT.take().into_iter().flatten().next();
    assert_eq!(outcome.is_err(), first.is_some(), "a panic was swallowed: {first:?}");
    first
}

type Trap = (&'static str, Box<dyn FnOnce()>);

thread_local! {
    static TRAP: RefCell<Option<Trap>> = const { RefCell::new(None) };
}

/// Has the next [`spring`] of `place` run `action`.
pub fn arm(place: &'static str, action: impl FnOnce() + 'static) {
    TRAP.set(Some((place, Box::new(action))));
}

pub fn is_armed() -> bool {
    TRAP.with_borrow(Option::is_some)
}

pub fn spring(place: &str) {
    if let Some((_, action)) = TRAP.with_borrow_mut(|trap| trap.take_if(|trap| trap.0 == place)) {
        action();
    }
}

/// Springs the trap on a value's way through.
pub fn through<T>(place: &str, value: T) -> T {
    spring(place);
    value
}

/// A number that springs the trap as it is dropped.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Fuse(pub &'static str, pub i64);

impl Drop for Fuse {
    fn drop(&mut self) {
        spring(self.0);
    }
}
