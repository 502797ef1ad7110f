//! The cells. Nothing here keeps track of which depend on which: reading one is enough.

use std::rc::{Rc, Weak};

use binding::prelude::*;

use super::formula::{Address, COLUMNS, ROWS, Value, evaluate};

struct Cell {
    text: ObservableField<String>,
    value: LiveData<Value>,
}

#[derive(Clone)]
pub struct Sheet(Rc<Vec<Cell>>);

impl Sheet {
    /// An empty sheet, which tells `trace` of each cell that it evaluates.
    pub fn new(trace: impl Fn(Address) + Clone + 'static) -> Self {
        Self(Rc::new_cyclic(|cells| {
            let address = |index| Address { column: index % COLUMNS, row: index / COLUMNS };
            (0..ROWS * COLUMNS)
                .map(|index| cell(cells.clone(), address(index), trace.clone()))
                .collect()
        }))
    }

    pub fn text(&self, address: Address) -> ObservableField<String> {
        self.cell(address).text.clone()
    }

    pub fn value(&self, address: Address) -> Value {
        self.cell(address).value.try_get().unwrap_or(Value::Error("CYCLE"))
    }

    fn cell(&self, address: Address) -> &Cell {
        &self.0[address.row * COLUMNS + address.column]
    }
}

fn cell(cells: Weak<Vec<Cell>>, address: Address, trace: impl Fn(Address) + 'static) -> Cell {
    let text = ObservableField::new(String::new());
    let source = text.clone();
    let value = LiveData::computed(move || {
        trace(address);
        let sheet = Sheet(cells.upgrade().expect("a cell is read only through its sheet"));
        evaluate(&source.get(), &|other| sheet.value(other))
    });
    Cell { text, value }
}
