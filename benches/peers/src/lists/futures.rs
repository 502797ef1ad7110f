//! The list changes on futures-signals: a `MutableVec` of `Mutable`s, and a task for each row.
//!
//! It has no keys, so a shuffle builds every row again, and an edit in a sorted view that one row.

use std::future::ready;

use futures_executor::{LocalPool, LocalSpawner};
use futures_signals::signal::{Mutable, SignalExt};
use futures_signals::signal_vec::{MutableVec, SignalVec, SignalVecExt, VecDiff};
use futures_util::FutureExt;
use futures_util::future::{AbortHandle, abortable};
use futures_util::task::LocalSpawnExt;

use super::List;
use super::change::{Edit, Order, is_kept, shuffled};
use super::container::{Column, Operation, move_within};
use crate::view::Numbers;

type Item = Mutable<i64>;

pub struct FuturesSignals {
    items: MutableVec<Item>,
    column: Column,
    pool: LocalPool,
}

impl List for FuturesSignals {
    fn new(values: &[i64], order: Order) -> Self {
        let items = MutableVec::new_with_values(values.iter().copied().map(Item::new).collect());
        let (column, mut pool) = (Column::default(), LocalPool::new());
        let rows = Rows { column: column.clone(), spawner: pool.spawner(), tasks: Vec::new() };
        let all = items.signal_vec_cloned();
        match order {
            Order::Listed => rows.follow(all),
            Order::Filtered => {
                rows.follow(all.filter_signal_cloned(|item| item.signal().map(is_kept)));
            }
            // A sort does not follow what its closure reads, so each item travels with its key.
            Order::Sorted => rows.follow(
                all.map_signal(|item| item.signal().map(move |key| (key, item.clone())))
                    .sort_by_cloned(|a, b| a.0.cmp(&b.0))
                    .map(|(_, item)| item),
            ),
        }
        pool.run_until_stalled();
        Self { items, column, pool }
    }

    fn apply(&mut self, edit: Edit) {
        let mut items = self.items.lock_mut();
        match edit {
            Edit::Push { value } => items.push_cloned(Item::new(value)),
            Edit::Insert { at, value } => items.insert_cloned(at, Item::new(value)),
            Edit::Remove { at } => _ = items.remove(at),
            Edit::Swap(a, b) => items.swap(a, b),
            Edit::Write { at, value } => items[at].set_neq(value),
            Edit::Reverse => items.reverse(),
            Edit::Shuffle { seed } => items.replace_cloned(shuffled(items.to_vec(), seed)),
        }
        drop(items);
        self.pool.run_until_stalled();
    }

    fn column(&self) -> &Column {
        &self.column
    }
}

/// Keeps a row in the column for each item, and the handle that ends the row's task.
struct Rows {
    column: Column,
    spawner: LocalSpawner,
    tasks: Vec<AbortHandle>,
}

impl Rows {
    fn follow(mut self, items: impl SignalVec<Item = Item> + 'static) {
        let spawner = self.spawner.clone();
        let task = items.for_each(move |difference| {
            self.apply(difference);
            ready(())
        });
        spawner.spawn_local(task).expect("the pool is alive");
    }

    fn apply(&mut self, difference: VecDiff<Item>) {
        match difference {
            VecDiff::Replace { values } => {
                self.clear();
                values.iter().enumerate().for_each(|(at, item)| self.insert(at, item));
            }
            VecDiff::InsertAt { index, value } => self.insert(index, &value),
            VecDiff::UpdateAt { index, value } => {
                self.remove(index);
                self.insert(index, &value);
            }
            VecDiff::RemoveAt { index } => self.remove(index),
            VecDiff::Move { old_index: from, new_index: to } => {
                move_within(&mut self.tasks, from, to);
                self.column.note(Operation::Move { from, to });
            }
            VecDiff::Push { value } => self.insert(self.tasks.len(), &value),
            VecDiff::Pop {} => self.remove(self.tasks.len() - 1),
            VecDiff::Clear {} => self.clear(),
        }
    }

    fn insert(&mut self, at: usize, item: &Item) {
        let row = Numbers::default();
        self.column.note(Operation::Insert { at, row: row.clone() });
        let (task, handle) = abortable(item.signal().for_each(move |value| {
            row.set(0, value);
            ready(())
        }));
        self.spawner.spawn_local(task.map(drop)).expect("the pool is alive");
        self.tasks.insert(at, handle);
    }

    fn remove(&mut self, at: usize) {
        self.tasks.remove(at).abort();
        self.column.note(Operation::Remove { at });
    }

    fn clear(&mut self) {
        (0..self.tasks.len()).rev().for_each(|at| self.remove(at));
    }
}
