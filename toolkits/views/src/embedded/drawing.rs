use std::cell::{Cell, RefCell};
use std::fmt;
use std::rc::{Rc, Weak};

use binding::toolkit::{ReadTracker, keep_with_expression};

/// A user's closure that draws, and whether what it drew last is out of date.
///
/// ```
/// use std::fmt::Write;
/// use binding::{ObservableField, frame};
/// use binding_views::embedded::Drawing;
///
/// let (level, mut picture) = (ObservableField::new(1), String::new());
/// let (drawing, read) = (Drawing::<dyn FnMut(&mut String)>::default(), level.clone());
/// drawing.set(Box::new(move |out| write!(out, "{}", read.get()).unwrap()));
/// drawing.run(|draw| draw(&mut picture));
/// assert_eq!((picture.as_str(), drawing.is_stale()), ("1", false));
///
/// level.set(2);
/// frame::run();
/// assert!(drawing.is_stale());
/// ```
pub struct Drawing<F: ?Sized> {
    closure: RefCell<Weak<RefCell<Box<F>>>>,
    /// Keeps a closure that no layout has set.
    owned: Cell<Option<Rc<RefCell<Box<F>>>>>,
    reads: ReadTracker,
    is_invalid: Cell<bool>,
}

impl<F: ?Sized> Default for Drawing<F> {
    fn default() -> Self {
        let (closure, owned, reads, is_invalid) = Default::default();
        Self { closure, owned, reads, is_invalid }
    }
}

impl<F: ?Sized + 'static> Drawing<F> {
    /// Replaces the closure. One that an attribute sets ends with its layout, so it may hold the view.
    pub fn set(&self, closure: Box<F>) {
        let closure = Rc::new(RefCell::new(closure));
        self.closure.replace(Rc::downgrade(&closure));
        keep_with_expression(closure.clone());
        let is_kept = Rc::strong_count(&closure) > 1;
        self.owned.set((!is_kept).then_some(closure));
        self.invalidate();
    }

    /// Has `call` call the closure, if there is one, and follows what that reads.
    pub fn run(&self, call: impl FnOnce(&mut F)) {
        let closure = self.closure.borrow().upgrade();
        self.is_invalid.set(false);
        self.reads.track(|| closure.map(|closure| call(&mut closure.borrow_mut())));
    }

    /// Makes it stale, as after a change to something that is not observable.
    pub fn invalidate(&self) {
        self.is_invalid.set(true);
    }

    /// Whether the closure has to run again, as of the last frame.
    pub fn is_stale(&self) -> bool {
        self.is_invalid.get() || self.reads.is_stale()
    }
}

impl<F: ?Sized> fmt::Debug for Drawing<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Drawing").finish_non_exhaustive()
    }
}
