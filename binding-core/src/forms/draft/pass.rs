//! Carrying values through all the pairs of a draft, to one side.

use std::any::Any;
use std::collections::HashMap;
use std::rc::Rc;

use super::Draftable;
use super::field::PlannedWrite;
use super::pair::{AnyPair, Pair};
use crate::forms::nesting::identity;

/// One of the two models in a pair.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Side {
    Original,
    Copy,
}

/// Whether a value that a draft has taken from its original must pass the rules.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Strictness {
    Strict,
    Lenient,
}

/// Pairs in the order in which they were found, which can be looked up by either of their models.
#[derive(Clone, Default)]
pub(super) struct Pairs {
    in_order: Vec<Rc<dyn AnyPair>>,
    by_model: HashMap<usize, Rc<dyn AnyPair>>,
}

impl Pairs {
    /// Adds `pair`, unless it is there.
    fn add(&mut self, pair: &Rc<dyn AnyPair>) {
        if self.by_model.insert(pair.identity(Side::Copy), Rc::clone(pair)).is_none() {
            self.by_model.insert(pair.identity(Side::Original), Rc::clone(pair));
            self.in_order.push(Rc::clone(pair));
        }
    }

    pub fn is_any_changed(&self) -> bool {
        self.in_order.iter().any(|pair| pair.is_changed())
    }
}

/// Swaps models for their counterparts on one side, and notes which pairs it has come to.
pub struct Mapper {
    to: Side,
    pub(super) strictness: Strictness,
    known: Pairs,
    reached: Pairs,
}

impl Mapper {
    /// The model that stands for `model` on the pass's side. It is made if there is none.
    pub(super) fn counterpart<M: Draftable>(&mut self, model: &M) -> M {
        let known = self.known.by_model.get(&identity(model)).cloned();
        let pair = known.unwrap_or_else(|| Pair::new(model, self.to, self));
        self.known.add(&pair);
        self.reached.add(&pair);
        let pair = (&*pair as &dyn Any).downcast_ref::<Pair<M>>();
        pair.expect("a model is in a pair of its own type").model(self.to).clone()
    }
}

/// The writes that bring one side up to date. Planning them changes no model that existed before.
pub(super) struct Pass {
    mapper: Mapper,
    writes: Vec<Box<dyn PlannedWrite>>,
}

impl Pass {
    /// Plans to carry `root` and all within it to the side `to`, and gives the root's counterpart there.
    pub fn plan<M: Draftable>(
        root: &M,
        to: Side,
        known: Pairs,
        strictness: Strictness,
    ) -> (M, Self) {
        let (mut mapper, mut writes) =
            (Mapper { to, strictness, known, reached: Pairs::default() }, Vec::new());
        let counterpart = mapper.counterpart(root);
        // Each pair adds those within it to the end, so neither a cycle nor a long chain recurses.
        let mut next = 0;
        while let Some(pair) = mapper.reached.in_order.get(next).cloned() {
            pair.plan(to, &mut mapper, &mut writes);
            next += 1;
        }
        (counterpart, Self { mapper, writes })
    }

    /// The pairs that are within the root.
    pub fn reached_pairs(&self) -> Pairs {
        self.mapper.reached.clone()
    }

    /// The pairs that are within the root, and those that were known before.
    pub fn all_pairs(&self) -> Pairs {
        self.mapper.known.clone()
    }

    /// Makes all the writes, and only then calls the listeners.
    pub fn run(self) {
        let announcements: Vec<_> = self.writes.iter().map(|write| write.stage()).collect();
        announcements.into_iter().for_each(|announce| announce());
        if self.mapper.to == Side::Copy {
            self.mapper.reached.in_order.iter().for_each(|pair| pair.forget_writes());
        }
    }
}
