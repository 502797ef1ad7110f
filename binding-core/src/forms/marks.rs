//! Remembering which of a model's properties have been written.

use std::rc::Rc;

use crate::graph::Hook;
use crate::observable::{Model, Properties, Property};

/// An observable flag for each property of a model, in field order. Clones share the flags.
#[derive(Clone)]
pub(super) struct Marks {
    flags: Rc<[Property<bool>]>,
    _hook: Rc<Hook>,
}

impl Marks {
    /// From now on, a write to a property raises its flag if `counts` says so at that moment.
    pub fn new(model: &impl Model, counts: fn() -> bool) -> Self {
        let properties = model.__properties();
        let flags: Rc<[_]> = properties.sources().iter().map(|_| Property::new(false)).collect();
        let raised = Rc::clone(&flags);
        let hook = Hook::new(move |field| {
            if counts() {
                raised[field as usize].set(true);
            }
        });
        (0..).zip(properties.sources()).for_each(|(field, source)| hook.attach(source, field));
        Self { flags, _hook: Rc::new(hook) }
    }

    pub fn flag(&self, field: usize) -> &Property<bool> {
        &self.flags[field]
    }

    pub fn clear(&self) {
        self.flags.iter().for_each(|flag| flag.set(false));
    }
}
