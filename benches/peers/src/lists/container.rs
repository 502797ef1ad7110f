//! A container whose operations cost next to nothing, and which can still be checked.

use std::cell::RefCell;
use std::rc::Rc;

use crate::view::Numbers;

/// Only notes each operation. They are carried out when it is asked what it shows.
#[derive(Clone, Default)]
pub struct Column(Rc<RefCell<State>>);

#[derive(Default)]
struct State {
    noted: Vec<Operation>,
    rows: Vec<Numbers<1>>,
}

pub enum Operation {
    Insert { at: usize, row: Numbers<1> },
    Remove { at: usize },
    Move { from: usize, to: usize },
}

impl Column {
    #[inline(never)]
    pub fn note(&self, operation: Operation) {
        self.0.borrow_mut().noted.push(operation);
    }

    pub fn shown(&self) -> Vec<i64> {
        let State { noted, rows } = &mut *self.0.borrow_mut();
        for operation in noted.drain(..) {
            match operation {
                Operation::Insert { at, row } => rows.insert(at, row),
                Operation::Remove { at } => _ = rows.remove(at),
                Operation::Move { from, to } => move_within(rows, from, to),
            }
        }
        rows.iter().flat_map(Numbers::all).collect()
    }
}

/// Moves the item at `from`, so that it ends up at `to`.
pub fn move_within<T>(items: &mut [T], from: usize, to: usize) {
    if from < to {
        items[from..=to].rotate_left(1);
    } else {
        items[to..=from].rotate_right(1);
    }
}
