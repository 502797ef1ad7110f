//! js-framework-benchmark's table, on the retained views, which draw nothing.

use std::ops::Range;

use binding::prelude::*;
use binding_views::Kind;
use binding_views::prelude::*;

#[derive(Bindable)]
pub struct Item {
    pub id: usize,
    pub label: String,
}

#[derive(Bindable, Default)]
pub struct Table {
    #[bindable(list)]
    pub items: Vec<ItemModel>,
    pub selected: Option<usize>,
}

bind! {
    pub struct TableBinding(table: TableModel);
    <Column>
        for item in table.items, key = item.id {
            <Row bold={table.selected == Some(item.id)}>
                <TextView text={item.id} />
                <Button text={item.label} on_click={|| table.selected.set(Some(item.id.get()))} />
                <Button text="Remove" on_click={|| _ = table.items.remove_item(&item)} />
            </Row>
        }
    </Column>
}

/// What a row shows.
#[derive(Debug, PartialEq)]
pub struct Shown {
    pub id: String,
    pub label: String,
    pub is_selected: bool,
}

fn label(id: usize) -> String {
    format!("row number {id}")
}

pub fn items(ids: Range<usize>) -> Vec<ItemModel> {
    ids.map(|id| Item { id, label: label(id) }.into_model()).collect()
}

/// What fresh items with these ids should show.
pub fn fresh(ids: Range<usize>) -> Vec<Shown> {
    ids.map(|id| Shown { id: id.to_string(), label: label(id), is_selected: false }).collect()
}

pub fn shown(binding: &TableBinding) -> Vec<Shown> {
    let read = |row: &binding_views::View| {
        let cells = row.children();
        let (Kind::TextView(id), Kind::Button(label)) = (cells[0].kind(), cells[1].kind()) else {
            panic!("a row has the wrong views: {row:?}");
        };
        Shown { id: id.text(), label: label.text(), is_selected: row.bold() }
    };
    binding.root().children().iter().map(read).collect()
}
