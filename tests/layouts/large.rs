use binding::prelude::*;

use crate::recording::{Widget, calls, frame, record};

/// Doubles the indices once for each `x`, and then makes a layout with a view for each index.
macro_rules! wide_layout {
    ([x $($rest:tt)*] $($index:expr),*) => { wide_layout!([$($rest)*] $($index * 2, $index * 2 + 1),*); };
    ([] $($index:expr),*) => {
        bind! {
            struct Wide(cells: Vec<ObservableField<i64>>);
            <Widget flag=true> $(<Widget number={cells[$index]} />)* </Widget>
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

macro_rules! padded_layout {
    ($($filler:literal)*) => {
        bind! {
            struct Padded(count: i64 = 0, title: String = "a");
            <Widget flag=true on_change={|| record("root changed")} text<=>{title}>
                <Widget id=first on_change={|| record("first changed")} />
                $(<Widget size($filler, 0)><Widget /><Widget /></Widget>)*
                <Widget id=apart text<=>{title} on_click={|| record(&title)} />
                if count > 0 { $(<Widget number={count + $filler}><Widget /><Widget /></Widget>)* }
                for index in 0..count { <Widget number={index} /> }
                <Widget id=last text={first.text} />
            </Widget>
        }
    };
}

padded_layout!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24);

#[test]
fn a_layout_that_is_compiled_in_parts_keeps_its_order_its_ids_and_its_blocks() {
    calls();
    let binding = Padded::inflate();
    let set: Vec<_> =
        calls().into_iter().filter(|call| call != "new" && !call.starts_with("insert")).collect();
    let sizes = (0..25).map(|index| format!("size {index} 0"));
    let expected = ["flag true".to_owned()]
        .into_iter()
        .chain(sizes)
        .chain(["text a", "text ", "text a"].map(String::from));
    assert_eq!(set, expected.collect::<Vec<_>>());

    binding.first.type_text("typed");
    binding.apart.type_text("b");
    binding.set_count(1);
    frame();
    assert_eq!([binding.last.text(), binding.root().text()], ["typed", "b"]);
    assert_eq!((binding.root().texts().len(), binding.root().child(51).number()), (54, 25));
    binding.apart.click();
    assert_eq!(calls(), ["b"]);
}
