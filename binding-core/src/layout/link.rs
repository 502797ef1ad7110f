use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use super::Builder;
use crate::graph::{Evaluation, current_evaluation};
use crate::observable::{ObservableField, Property};
use crate::tracking::untracked;
use crate::view::{Changed, Shown, TwoWay};

/// Something that must look at a view again after one of its setters has run.
pub(crate) trait Follower {
    fn follow(&self);
}

/// Joins the attributes of a view that is bound two-way, or is read by its id.
#[derive(Clone, Default)]
pub struct Link(Rc<Shared>);

#[derive(Default)]
struct Shared {
    /// The mirrors, and then the two-way attributes in source order.
    followers: RefCell<Vec<Weak<dyn Follower>>>,
    mirrors: Cell<usize>,
    /// The slot whose setter last made the view report a change.
    echo: Cell<Option<Evaluation>>,
}

impl Link {
    /// To be called after each one-way setter, which may have disturbed the two-way values.
    pub fn touch(&self) {
        self.wake(|_| true);
    }

    /// After a two-way setter only the later two-way attributes follow, or two could take turns forever.
    pub(crate) fn touch_after(&self, position: usize) {
        self.wake(|other| other < self.0.mirrors.get() || other > position);
    }

    fn wake(&self, wanted: impl Fn(usize) -> bool) {
        let followers = self.0.followers.borrow();
        let wanted = followers.iter().enumerate().filter(|(position, _)| wanted(*position));
        untracked(|| {
            wanted
                .filter_map(|(_, follower)| follower.upgrade())
                .for_each(|follower| follower.follow())
        });
    }

    pub(crate) fn join(&self, follower: Weak<dyn Follower>) -> usize {
        let mut followers = self.0.followers.borrow_mut();
        followers.push(follower);
        followers.len() - 1
    }

    /// Says whether a change that the view reports now comes from a layout. No user edits during a pass.
    pub(crate) fn note_echo(&self) -> bool {
        self.0.echo.set(current_evaluation());
        self.0.echo.get().is_some()
    }

    /// Whether the view is reporting a value that the layout has just set.
    pub(crate) fn is_echoing(&self) -> bool {
        self.0.echo.get().is_some_and(|echo| Some(echo) == current_evaluation())
    }

    /// Makes an attribute readable like a property. Mirrors are made before two-way attributes.
    pub fn mirror<T: PartialEq + 'static>(
        &self,
        block: &mut Builder,
        attribute: TwoWay<T>,
    ) -> ObservableField<T> {
        let TwoWay { get, watch, .. } = attribute;
        let first = get().into_meaning().unwrap_or_else(|reason| {
            panic!("an attribute that is read through an id has no value to start with: {reason}")
        });
        let field = ObservableField::new(first);
        let mirror = Rc::new(Mirror { field: field.clone(), get });
        let weak = Rc::downgrade(&mirror);
        self.join(weak.clone());
        self.0.mirrors.update(|mirrors| mirrors + 1);
        block.keep(mirror);
        block.keep(watch(Changed::of_mirror(move || {
            weak.upgrade().iter().for_each(|mirror| mirror.follow())
        })));
        field
    }
}

struct Mirror<T> {
    field: ObservableField<T>,
    get: Box<dyn Fn() -> Shown<T>>,
}

impl<T> Follower for Mirror<T> {
    fn follow(&self) {
        if let Ok(value) = untracked(&self.get).into_meaning() {
            Property::set(&self.field, value);
        }
    }
}
