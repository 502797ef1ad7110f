//! Remembering which of a model's properties have been written.

use std::cell::Cell;
use std::rc::Rc;

use crate::graph::Hook;
use crate::observable::{Model, Properties, Property};

/// An observable flag for each property of a model, in field order. Clones share the flags.
#[derive(Clone)]
pub(super) struct Marks {
    flags: Rc<Flags>,
    _hook: Rc<Hook>,
}

struct Flags {
    each: Box<[Property<bool>]>,
    times_set: Cell<u64>,
}

impl Flags {
    fn set(&self, field: usize, is_raised: bool) {
        self.times_set.update(|count| count + 1);
        self.each[field].set(is_raised);
    }
}

impl Marks {
    /// From now on, a write to a property raises its flag if `counts` says so at that moment.
    pub fn new(model: &impl Model, counts: fn() -> bool) -> Self {
        let properties = model.__properties();
        let each = properties.sources().iter().map(|_| Property::new(false)).collect();
        let flags = Rc::new(Flags { each, times_set: Cell::new(0) });
        let raised = Rc::clone(&flags);
        let hook = Hook::new(move |field| {
            if counts() {
                raised.set(field as usize, true);
            }
        });
        (0..).zip(properties.sources()).for_each(|(field, source)| hook.attach(source, field));
        Self { flags, _hook: Rc::new(hook) }
    }

    pub fn flag(&self, field: usize) -> &Property<bool> {
        &self.flags.each[field]
    }

    pub fn set(&self, field: usize, is_raised: bool) {
        self.flags.set(field, is_raised);
    }

    /// How often any flag has been set, even to what it was.
    pub fn times_set(&self) -> u64 {
        self.flags.times_set.get()
    }

    pub fn clear(&self) {
        (0..self.flags.each.len()).for_each(|field| self.set(field, false));
    }
}
