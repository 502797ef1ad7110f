use binding::prelude::*;

use crate::recording::{Widget, calls, frame};

/// Doubles the indices once for each `x`, and then makes a layout with a view for each index.
macro_rules! wide_layout {
    ([x $($rest:tt)*] $($index:expr),*) => { wide_layout!([$($rest)*] $($index * 2, $index * 2 + 1),*); };
    ([] $($index:expr),*) => {
        bind! {
            struct Wide(cells: Vec<ObservableField<i64>>);
            <Widget> $(<Widget number={cells[$index]} />)* </Widget>
        }
    };
}

wide_layout!([x x x x x x x x] 0);

#[test]
fn of_256_attributes_only_those_that_changed_are_set_in_source_order() {
    let cells: Vec<_> = (0..256).map(ObservableField::new).collect();
    calls();
    let binding = Wide::inflate(cells.clone());
    let first: Vec<_> = calls().into_iter().filter(|call| call.starts_with("number")).collect();
    assert_eq!(first, (0..256).map(|number| format!("number {number}")).collect::<Vec<_>>());

    for (index, cell) in cells.iter().enumerate() {
        cell.set(-1);
        assert_eq!(frame(), ["number -1"]);
        assert_eq!(binding.root().child(index).number(), -1);
    }
    [255, 64, 3].into_iter().for_each(|index| cells[index].set(index as i64));
    assert_eq!(frame(), ["number 3", "number 64", "number 255"]);
}
