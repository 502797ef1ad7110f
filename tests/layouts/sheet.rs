//! A table for the recording toolkit. It leaves the scrolling to the test.

use std::cell::RefCell;
use std::rc::Rc;

use binding::prelude::*;
use binding::toolkit::{Adopt, Cells, Container, Position, RecycledRow, Rows, Table};

use crate::recording::Widget;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Arrow {
    Up,
    Down,
}

#[derive(Clone, Default)]
pub struct Sheet {
    rows: Rc<RefCell<Option<Rows<Widget>>>>,
    fields: Rc<RefCell<Vec<Field>>>,
}

/// A column.
#[derive(Clone, Default)]
pub struct Field {
    title: Rc<RefCell<String>>,
    cells: Rc<RefCell<Option<Cells<Sheet>>>>,
}

impl Table for Sheet {
    type Column = Field;
    type Cell = Widget;
    type Order = Arrow;

    const CAN_SELECT_MANY: bool = true;

    fn is_descending(order: Arrow) -> bool {
        order == Arrow::Down
    }

    fn set_rows(&self, rows: Rows<Widget>) {
        assert!(self.rows.replace(Some(rows)).is_none(), "a table gets its rows once");
    }

    fn set_cells(&self, field: &Field, cells: Cells<Self>) {
        assert!(self.rows.borrow().is_some(), "the rows come first");
        assert!(field.cells.replace(Some(cells)).is_none(), "a column gets its cells once");
    }
}

impl Container for Sheet {
    type Child = Field;

    fn insert_child(&self, position: Position<'_, Field>, field: &Field) {
        self.fields.borrow_mut().insert(position.index, field.clone());
    }

    fn remove_child(&self, index: usize, _: &Field) {
        self.fields.borrow_mut().remove(index);
    }
}

impl Adopt<Field> for Sheet {
    fn adopt(field: &Field) -> Field {
        field.clone()
    }
}

impl Sheet {
    pub fn rows(&self) -> Rows<Widget> {
        self.rows.borrow().clone().unwrap()
    }

    pub fn fields(&self) -> Vec<Field> {
        self.fields.borrow().clone()
    }

    pub fn field(&self, title: &str) -> Field {
        self.fields().into_iter().find(|field| *field.title.borrow() == title).unwrap()
    }

    pub fn titles(&self) -> Vec<String> {
        self.fields().iter().map(|field| field.title.borrow().clone()).collect()
    }

    /// The texts of each row's cells, with a space between them.
    pub fn lines(&self) -> Vec<String> {
        let line = |index| {
            let texts = self.fields().into_iter().map(|field| text(&field.cell(index)));
            texts.collect::<Vec<_>>().join(" ")
        };
        (0..self.rows().len()).map(line).collect()
    }
}

impl Field {
    pub fn set_title(&self, title: &str) {
        self.title.replace(title.to_owned());
    }

    pub fn cells(&self) -> Cells<Sheet> {
        self.cells.borrow().clone().unwrap()
    }

    pub fn cell(&self, index: usize) -> RecycledRow<Widget> {
        let cell = self.cells().new_cell(Widget::default());
        cell.bind(index);
        cell
    }

    /// Sorts as a click on the header does, and runs the frame.
    pub fn sort(&self, order: Arrow) {
        self.cells().sort(Some(order));
        binding::frame::run();
    }
}

pub fn text(cell: &RecycledRow<Widget>) -> String {
    cell.container().texts().concat()
}

#[derive(Bindable, Clone, Debug, PartialEq)]
pub struct Person {
    pub name: String,
    pub age: i64,
}

/// Cy is 30, Al is 40 and Bo is 20.
pub fn people() -> Vec<Person> {
    [("Cy", 30), ("Al", 40), ("Bo", 20)].map(|(name, age)| Person { name: name.into(), age }).into()
}

pub fn models() -> ObservableList<PersonModel> {
    people().into_iter().map(Person::into_model).collect()
}
