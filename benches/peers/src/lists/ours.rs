//! The list changes on binding: an `ObservableList` of models under a keyed `for`.

use binding::prelude::*;
use binding::toolkit::{Adopt, Container, Position};

use super::List;
use super::change::{Edit, Order, is_kept, shuffled};
use super::container::{Column, Operation};
use crate::view::Numbers;

#[derive(Bindable)]
struct Item {
    id: i64,
    value: i64,
}

/// An item's first value is its id, since no two items start with the same.
fn item(value: i64) -> ItemModel {
    Item { id: value, value }.into_model()
}

bind! {
    struct ListBinding(items: ObservableList<ItemModel>);
    <Column> for item in items, key = item.id { <Numbers<1> n0={item.value} /> } </Column>
}

bind! {
    struct ViewBinding(items: LiveList<ItemModel>);
    <Column> for item in items, key = item.id { <Numbers<1> n0={item.value} /> } </Column>
}

pub struct Ours {
    items: ObservableList<ItemModel>,
    layout: Layout,
}

enum Layout {
    List(ListBinding),
    View(ViewBinding),
}

impl List for Ours {
    fn new(values: &[i64], order: Order) -> Self {
        let items: ObservableList<_> = values.iter().copied().map(item).collect();
        let view = |view| Layout::View(ViewBinding::inflate(view));
        let layout = match order {
            Order::Listed => Layout::List(ListBinding::inflate(items.clone())),
            Order::Filtered => view(items.filtered(|item| is_kept(item.value.get()))),
            Order::Sorted => view(items.sorted_by_key(|item| item.value.get())),
        };
        binding::frame::run();
        Self { items, layout }
    }

    fn apply(&mut self, edit: Edit) {
        let items = &self.items;
        match edit {
            Edit::Push { value } => items.push(item(value)),
            Edit::Insert { at, value } => items.insert(at, item(value)),
            Edit::Remove { at } => _ = items.remove(at),
            Edit::Swap(a, b) => items.swap(a, b),
            Edit::Write { at, value } => items.get(at).expect("it is in the list").value.set(value),
            Edit::Reverse => items.reverse(),
            Edit::Shuffle { seed } => items.replace(shuffled(items.to_vec(), seed)),
        }
        binding::frame::run();
    }

    fn column(&self) -> &Column {
        match &self.layout {
            Layout::List(binding) => binding.root(),
            Layout::View(binding) => binding.root(),
        }
    }
}

impl Container for Column {
    type Child = Numbers<1>;

    fn insert_child(&self, position: Position<'_, Numbers<1>>, row: &Numbers<1>) {
        self.note(Operation::Insert { at: position.index, row: row.clone() });
    }

    fn remove_child(&self, at: usize, _: &Numbers<1>) {
        self.note(Operation::Remove { at });
    }

    fn move_child(&self, from: usize, to: Position<'_, Numbers<1>>, _: &Numbers<1>) {
        self.note(Operation::Move { from, to: to.index });
    }
}

impl Adopt<Numbers<1>> for Column {
    fn adopt(row: &Numbers<1>) -> Numbers<1> {
        row.clone()
    }
}
