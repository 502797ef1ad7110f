//! Telling a value from an equal one in another model, also through an include.
//!
//! An included layout edits its own variable, which stays where it is when the includer turns to
//! another model. The includer therefore counts those turns here, for the attributes inside to see.
//! Few variables are bound in this way, so the counts are kept apart from them.

use std::cell::RefCell;
use std::collections::BTreeMap;

use crate::layout::Variable;

/// Where a place's value lives.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Origin {
    /// Zero for a value that is missing.
    pub address: usize,
    /// How often the variable at the root of the place has been turned to another model.
    pub turns: u32,
}

thread_local! {
    /// The count of each variable that has been turned, by its address.
    static TURNS: RefCell<BTreeMap<usize, u32>> = const { RefCell::new(BTreeMap::new()) };
    /// The values that have an [`Alias`], by their addresses.
    static ALIASES: RefCell<BTreeMap<usize, Aliased>> = const { RefCell::new(BTreeMap::new()) };
}

pub(super) fn address<T: ?Sized>(value: &T) -> usize {
    std::ptr::from_ref(value).addr()
}

/// Counts the addresses within one value as if the value were somewhere else, until it is dropped.
///
/// A place such as `mirror(..)` makes a new field each time that it is evaluated. All those fields
/// stand for the same state, so they must have one origin.
pub(crate) struct Alias(usize);

impl Alias {
    /// `value` must stay where it is for as long as the result lives.
    pub fn new<T>(value: &T, stands_at: usize) -> Self {
        let alias = Aliased { size: size_of::<T>(), stands_at };
        _ = ALIASES.try_with(|aliases| aliases.borrow_mut().insert(address(value), alias));
        Self(address(value))
    }

    /// Where `address` counts as being.
    pub(super) fn resolve(address: usize) -> usize {
        let resolved = ALIASES.try_with(|aliases| {
            let aliases = aliases.borrow();
            let (start, alias) = aliases.range(..=address).next_back()?;
            let offset = address - start;
            (offset < alias.size).then(|| alias.stands_at.wrapping_add(offset))
        });
        resolved.ok().flatten().unwrap_or(address)
    }
}

impl Drop for Alias {
    fn drop(&mut self) {
        _ = ALIASES.try_with(|aliases| aliases.borrow_mut().remove(&self.0));
    }
}

struct Aliased {
    size: usize,
    stands_at: usize,
}

/// How often `variable` has been turned to another model.
pub(super) fn turns<T>(variable: &Variable<T>) -> u32 {
    let count = TURNS.try_with(|turns| turns.borrow().get(&address(variable)).copied());
    count.ok().flatten().unwrap_or(0)
}

/// Counts the turns of one variable. It must be dropped no later than the variable is.
pub(super) struct TurnCounter(usize);

impl TurnCounter {
    pub fn of<T>(variable: &Variable<T>) -> Self {
        Self(address(variable))
    }

    pub fn count(&self) {
        _ = TURNS.try_with(|turns| {
            let mut turns = turns.borrow_mut();
            let count = turns.entry(self.0).or_default();
            *count = count.wrapping_add(1);
        });
    }
}

impl Drop for TurnCounter {
    fn drop(&mut self) {
        _ = TURNS.try_with(|turns| turns.borrow_mut().remove(&self.0));
    }
}
