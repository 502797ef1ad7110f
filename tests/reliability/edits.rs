//! Two-way attributes on a view that reports only its user's edits, and the built-in conversions.

use std::cell::Cell;
use std::rc::Rc;

use binding::prelude::*;
use binding::toolkit::TwoWay;

use crate::recording::{Widget, frame, record};

/// A new page resets the line, and says nothing of it.
#[derive(Clone, Default)]
struct Reader(Rc<[Cell<i64>; 2]>);

impl Reader {
    fn set_page(&self, page: i64) {
        record(format!("page {page}"));
        self.0[0].set(page);
        self.0[1].set(0);
    }

    fn set_line(&self, line: i64) {
        record(format!("line {line}"));
        self.0[1].set(line);
    }

    fn set_heading(&self, heading: &str) {
        record(format!("heading {heading}"));
    }

    fn two_way_page(&self) -> TwoWay<i64> {
        self.way_back(0)
    }

    fn two_way_line(&self) -> TwoWay<i64> {
        self.way_back(1)
    }

    fn way_back(&self, index: usize) -> TwoWay<i64> {
        let this = self.clone();
        TwoWay::new(move || this.0[index].get(), |_| Subscription::empty())
    }
}

#[test]
fn a_later_two_way_attribute_is_put_back_after_an_earlier_one_resets_it() {
    bind! {
        struct Place(page: i64 = 1, line: i64 = 5);
        <Reader page<=>{page} line<=>{line} />
    }
    let binding = Place::inflate();
    binding.set_page(2);
    assert_eq!(frame(), ["page 2", "line 5"]);
}

#[test]
fn what_reads_a_view_by_its_id_follows_a_two_way_value_that_the_layout_sets() {
    bind! {
        struct Headed(page: i64 = 1);
        <Reader id=reader heading={reader.page} page<=>{page} />
    }
    let binding = Headed::inflate();
    binding.set_page(2);
    assert_eq!(frame(), ["page 2", "heading 2"]);
}

#[test]
fn an_optional_value_shows_as_its_text_and_blank_text_is_none() {
    bind! {
        struct Age(age: Option<u8> = Some(7));
        <Widget text<=>{age} />
    }
    let binding = Age::inflate();
    assert_eq!(binding.root().text(), "7");
    for (text, age) in [(" 8 ", Some(8)), ("x", Some(8)), ("  ", None)] {
        binding.root().type_text(text);
        assert_eq!(binding.age(), age);
    }
}

#[test]
fn optional_text_is_none_when_it_is_empty_and_keeps_its_spaces() {
    bind! {
        struct Note(note: Option<String> = None);
        <Widget text<=>{note} />
    }
    let binding = Note::inflate();
    for (text, note) in [(" ", Some(" ")), ("", None)] {
        binding.root().type_text(text);
        assert_eq!(binding.note().as_deref(), note);
    }
}

#[test]
fn a_type_whose_parse_error_has_no_text_still_binds_to_text() {
    #[derive(Clone, Debug, PartialEq)]
    struct Even(u8);
    impl std::str::FromStr for Even {
        type Err = ();

        fn from_str(text: &str) -> Result<Self, ()> {
            text.parse().ok().filter(|number| number % 2 == 0).map(Self).ok_or(())
        }
    }
    impl std::fmt::Display for Even {
        fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            self.0.fmt(f)
        }
    }
    bind! {
        struct Evens(sure: Even = Even(2), maybe: Option<Even> = None);
        <Widget text={a.text_error ?? "none"}><Widget id=a text<=>{sure} /><Widget id=b text<=>{maybe} /></Widget>
    }
    let binding = Evens::inflate();
    binding.b.type_text(" 4");
    binding.a.type_text("3");
    assert_eq!(frame(), ["text not a valid value"]);
    assert_eq!((binding.sure(), binding.maybe()), (Even(2), Some(Even(4))));
}

#[test]
fn a_number_of_another_type_is_rounded_and_refused_outside_its_range() {
    bind! {
        struct Numbers(small: u8 = 1, real: f32 = 2.6);
        <Widget><Widget id=a number<=>{small} /><Widget id=b number<=>{real} /></Widget>
    }
    let binding = Numbers::inflate();
    assert_eq!((binding.a.number(), binding.b.number()), (1, 3));
    for (edit, kept) in [(255, 255), (256, 255), (0, 0), (-1, 0)] {
        binding.a.drag_to(edit);
        assert_eq!(binding.small(), kept);
    }
    binding.b.drag_to(-4);
    assert_eq!(binding.real(), -4.0);
}

#[test]
fn a_plain_field_of_an_item_in_an_observable_collection_is_a_place() {
    type Pair = (i64, i64);
    bind! {
        struct Cells(list: ObservableList<Pair>, map: ObservableMap<u8, Pair>);
        <Widget><Widget id=a number<=>{list[1].0} /><Widget id=b number<=>{map[1].1} /></Widget>
    }
    let binding = Cells::inflate(vec![(1, 2), (3, 4)].into(), [(1, (5, 6))].into());
    binding.a.drag_to(7);
    binding.b.drag_to(8);
    assert_eq!(binding.list().to_vec(), [(1, 2), (7, 4)]);
    assert_eq!(binding.map().get(&1), Some((5, 8)));
}

#[test]
fn invalidating_replaces_a_refused_edit_with_the_models_value() {
    bind! {
        struct Age(age: u8 = 7);
        <Widget text<=>{age} />
    }
    let binding = Age::inflate();
    binding.root().type_text("x");
    assert!(frame().is_empty());
    binding.invalidate_all();
    assert_eq!(frame(), ["text 7"]);
}

#[test]
fn a_place_may_end_inside_an_option() {
    bind! {
        struct Maybe(count: Option<i64> = Some(1));
        <Widget number<=>{count?} />
    }
    let binding = Maybe::inflate();
    binding.root().drag_to(2);
    assert_eq!(binding.count(), Some(2));
}

#[test]
fn a_place_passes_through_a_result_and_takes_no_write_while_that_is_an_error() {
    bind! {
        struct Loaded(count: Result<i64, ()> = Ok(1));
        <Widget number<=>{count?} />
    }
    let binding = Loaded::inflate();
    assert_eq!(binding.root().number(), 1);
    binding.root().drag_to(2);
    assert_eq!(binding.count(), Ok(2));
    binding.set_count(Err(()));
    assert_eq!(frame(), ["number 0"]);
    binding.root().drag_to(3);
    assert_eq!(binding.count(), Err(()));
}

#[test]
fn an_edit_of_a_missing_item_does_not_disturb_the_readers_of_its_collection() {
    bind! {
        struct Beyond(numbers: Vec<i64>);
        <Widget text={numbers.len()}><Widget id=field number<=>{numbers[1]} /></Widget>
    }
    let binding = Beyond::inflate(vec![1]);
    binding.field.drag_to(5);
    assert_eq!(frame(), ["number 0"]);
}
