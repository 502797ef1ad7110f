use std::cell::RefCell;
use std::rc::Rc;

use binding::prelude::*;
use binding::toolkit::{RecycledRow, Recycler, Rows};
use binding_views::prelude::*;
use binding_views::{AsView, Kind};

#[derive(Bindable, Clone, Debug, Default, PartialEq)]
pub struct Person {
    pub name: String,
    #[bindable(range = 0..=150)]
    pub age: u8,
    pub home: Address,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Address {
    pub city: String,
    pub is_shown: bool,
}

pub fn person(name: &str) -> PersonModel {
    Person { name: name.to_owned(), ..Person::default() }.into_model()
}

pub fn address(city: &str) -> Address {
    Address { city: city.to_owned(), is_shown: true }
}

/// Shows a number with two decimals.
pub fn cents() -> Converter<f64, String> {
    Converter::new(|price: &f64| format!("{price:.2}"), |text: &String| Ok(text.parse()?))
}

/// Replaces the text as a user does, and runs the frame that follows.
pub fn type_in(field: &EditText, text: &str) {
    field.perform_edit(text);
    binding::frame::run();
}

/// Leaves the field as a user does, and runs the frame that follows.
pub fn leave(field: &EditText) {
    field.perform_leave();
    binding::frame::run();
}

/// The field at `index` among a column's children.
pub fn field(column: &Column, index: usize) -> EditText {
    let Kind::EditText(field) = column.as_view().children()[index].kind() else {
        panic!("child {index} is no field");
    };
    field
}

/// A list view whose rows a test makes and binds.
#[derive(Clone, Default)]
pub struct List(Rc<RefCell<Option<Rows<Column>>>>);

impl List {
    pub fn row(&self, index: usize) -> RecycledRow<Column> {
        let row = self.0.borrow().as_ref().unwrap().new_row(Column::default());
        row.bind(index);
        row
    }
}

impl Recycler for List {
    type Row = Column;

    fn set_rows(&self, rows: Rows<Column>) {
        self.0.replace(Some(rows));
    }
}
