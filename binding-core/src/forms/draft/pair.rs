//! One model of a draft, with its original.

use std::any::Any;
use std::cell::Cell;
use std::rc::Rc;

use super::Draftable;
use super::field::{DraftField, PlannedWrite};
use super::pass::{Mapper, Side, Strictness};
use crate::forms::marks::Marks;
use crate::forms::nesting::identity;

pub(super) struct Pair<M> {
    original: M,
    copy: M,
    /// What the copy held when the draft last started. It tells the draft's changes from the original's.
    base: M,
    /// Which of the copy's fields have been written since, for the values that cannot be compared.
    written: Marks,
    /// The original was made from the copy, and still holds the copy's nested handles.
    is_original_new: Cell<bool>,
}

impl<M: Draftable> Pair<M> {
    /// Pairs `model` with a new one, which is on the side `new`.
    pub fn new(model: &M, new: Side, mapper: &mut Mapper) -> Rc<Self> {
        let (original, copy) = match new {
            Side::Original => (model.__counterpart(mapper), model.clone()),
            Side::Copy => (model.clone(), model.__counterpart(mapper)),
        };
        let (base, written) = (copy.__shallow_copy(), Marks::new(&copy, || true));
        let is_original_new = Cell::new(new == Side::Original);
        let pair = Rc::new(Self { original, copy, base, written, is_original_new });
        if new == Side::Copy && mapper.strictness == Strictness::Lenient {
            pair.excuse_unchanged_fields();
        }
        pair
    }

    fn excuse_unchanged_fields(self: &Rc<Self>) {
        for (wanted, check) in self.copy.__checks().iter().enumerate() {
            let pair = Rc::downgrade(self);
            let is_excused = move || {
                pair.upgrade().is_some_and(|pair| !pair.is_any_changed(|index| index == wanted))
            };
            check.0.is_excused.get_or_init(|| Box::new(is_excused));
        }
    }

    /// Whether one of the fields whose indices are `among` has changed.
    fn is_any_changed(&self, among: impl Fn(usize) -> bool) -> bool {
        let mut is_changed = false;
        Self::each_field(|field, index| {
            is_changed = is_changed || (among(index) && self.has_changed(field, index));
        });
        is_changed
    }

    pub fn model(&self, side: Side) -> &M {
        match side {
            Side::Original => &self.original,
            Side::Copy => &self.copy,
        }
    }

    /// Calls `f` with each field and its index.
    fn each_field(mut f: impl FnMut(&dyn DraftField<M>, usize)) {
        let mut indices = 0..;
        M::__draft_fields(&mut |field| {
            indices.next().into_iter().for_each(|index| f(field, index))
        });
    }

    fn has_changed(&self, field: &dyn DraftField<M>, index: usize) -> bool {
        let is_comparable = || field.is_equal(&self.base, &self.base);
        !field.is_equal(&self.copy, &self.base)
            && (is_comparable() || self.written.flag(index).get())
    }
}

/// A [`Pair`] of any type.
pub(super) trait AnyPair: Any {
    fn identity(&self, side: Side) -> usize;

    /// Whether a field of the copy has changed. The running reader follows the answer.
    fn is_changed(&self) -> bool;

    /// Lists the writes that bring the side `to` up to date, and has `mapper` find the nested pairs.
    fn plan(&self, to: Side, mapper: &mut Mapper, writes: &mut Vec<Box<dyn PlannedWrite>>);

    /// Notes that the copy starts again from here.
    fn forget_writes(&self);
}

impl<M: Draftable> AnyPair for Pair<M> {
    fn identity(&self, side: Side) -> usize {
        identity(self.model(side))
    }

    fn is_changed(&self) -> bool {
        self.is_any_changed(|_| true)
    }

    fn plan(&self, to: Side, mapper: &mut Mapper, writes: &mut Vec<Box<dyn PlannedWrite>>) {
        let is_original_new = self.is_original_new.take();
        Self::each_field(|field, index| {
            let (from, targets): (_, &[&M]) = match to {
                Side::Copy => (&self.original, &[&self.base, &self.copy]),
                Side::Original if is_original_new || self.has_changed(field, index) => {
                    (&self.copy, &[&self.original])
                }
                // The field stays, but the models in it may have changed.
                Side::Original => (&self.copy, &[]),
            };
            field.plan(from, targets, mapper, writes);
        });
    }

    fn forget_writes(&self) {
        self.written.clear();
    }
}
