use std::cell::{Cell, RefCell};
use std::fmt;
use std::rc::Rc;

use super::{Block, Builder, Included, Part};
use crate::graph::{Anchor, Source};
use crate::listeners::Listeners;
use crate::subscription::Subscription;
use crate::tracking::untracked;
use crate::unwinding::HeldPanic;

type Build<L> = dyn Fn(Anchor) -> Included<L>;

/// A `<stub>`: a layout of type `L` that is built on first need, and then stays.
pub struct Stub<L>(Rc<State<L>>);

struct State<L> {
    anchor: Anchor,
    /// Gone once it has built the layout, or the layout around has ended.
    build: RefCell<Option<Box<Build<L>>>>,
    built: RefCell<Option<Rc<Included<L>>>>,
    source: Source,
    listeners: Listeners<dyn Fn(&L)>,
    closed: Cell<bool>,
}

impl<L: Clone + 'static> Stub<L> {
    /// The layout's binding, if it has been built.
    pub fn get(&self) -> Option<L> {
        self.0.source.track();
        self.0.built.borrow().as_ref().map(|built| built.binding.clone())
    }

    /// Whether the layout has been built. Reading it subscribes the current expression.
    pub fn is_inflated(&self) -> bool {
        self.get().is_some()
    }

    /// Calls `listener` with the layout's binding once that has been built: at once, if it is.
    pub fn on_inflate(&self, listener: impl Fn(&L) + 'static) -> Subscription {
        match untracked(|| self.get()) {
            Some(binding) => {
                listener(&binding);
                Subscription::empty()
            }
            None => self.0.listeners.add(Rc::new(listener)),
        }
    }

    /// Builds the layout, whatever `when` says, unless it is built already.
    ///
    /// # Panics
    ///
    /// If it is not built, and the layout around it has been unbound or dropped.
    #[track_caller]
    pub fn inflate(&self) -> L {
        let state = &*self.0;
        if let Some(build) = state.build.take() {
            let _parent = state.anchor.hold();
            let mut panic = HeldPanic::default();
            match panic.attempt(|| build(state.anchor)) {
                Some(built) => _ = state.built.replace(Some(Rc::new(built))),
                None => _ = state.build.replace(Some(build)),
            }
            if state.closed.get() {
                state.close();
            }
            panic.resume();
            state.source.notify();
            untracked(|| {
                self.get().iter().for_each(|it| state.listeners.for_each(|hear| hear(it)))
            });
            state.listeners.clear();
        }
        let built = state.built.borrow().as_ref().map(|built| built.binding.clone());
        built.expect("a stub cannot be inflated after the layout around it has ended, or while it is being built")
    }
}

/// Makes a stub that ends with `block`.
pub fn new_stub<L: 'static>(block: &mut Builder) -> Stub<L> {
    let state = Rc::new(State {
        anchor: block.anchor(),
        build: RefCell::new(None),
        built: RefCell::new(None),
        source: Source::new(),
        listeners: Listeners::new(),
        closed: Cell::new(false),
    });
    block.add(state.clone());
    Stub(state)
}

/// Tells a stub how to build its layout.
pub fn define_stub<L>(stub: &Stub<L>, build: impl Fn(Anchor) -> Included<L> + 'static) {
    stub.0.build.replace(Some(Box::new(build)));
}

impl<L: 'static> Part for State<L> {
    fn blocks(&self) -> Vec<Block> {
        self.built.borrow().iter().map(|built| built.attributes.clone()).collect()
    }

    fn close(&self) {
        self.closed.set(true);
        self.build.take();
        self.listeners.clear();
        let built = self.built.borrow().clone();
        built.iter().for_each(|built| built.attributes.close());
    }
}

impl<L> Clone for Stub<L> {
    fn clone(&self) -> Self {
        Self(Rc::clone(&self.0))
    }
}

impl<L> fmt::Debug for Stub<L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Stub").field("built", &self.0.built.borrow().is_some()).finish()
    }
}
