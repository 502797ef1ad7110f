//! `sort_key` and `sort_order`.

use std::cell::RefCell;
use std::rc::Rc;

use binding::prelude::*;

use crate::recording::{NO_CALLS, Widget, calls, frame, record};
use crate::sheet::Arrow::{self, Down, Up};
use crate::sheet::{Field, Person, PersonModel, Sheet, models, text};

bind! {
    struct Staff(
        people: ObservableList<PersonModel>,
        by_name: Option<Arrow> = None,
        by_age: Option<Arrow> = None,
        shows_age: bool = true,
        chosen: Option<PersonModel> = None,
    );
    <Sheet items={people} selected<=>{chosen}>
        <Field title="Name" sort_key={|person| person.name} sort_order<=>{by_name}>
            |person| <Widget text={person.name} />
        </Field>
        if shows_age {
            <Field title="Age" sort_key={|person| person.age} sort_order<=>{by_age}>
                |person| <Widget text<=>{person.age} />
            </Field>
        }
    </Sheet>
}

fn names(binding: &Staff) -> String {
    binding.root().lines().iter().map(|line| &line[..2]).collect::<Vec<_>>().join(" ")
}

#[test]
fn a_header_sorts_both_ways_and_leaves_the_list_and_the_selection_alone() {
    let binding = Staff::inflate(models());
    let (sheet, before) = (binding.root(), binding.people().to_vec());
    sheet.rows().select(Some(1));
    for (title, order, expected, selected) in
        [("Name", Up, "Al Bo Cy", 0), ("Name", Down, "Cy Bo Al", 2), ("Age", Down, "Al Cy Bo", 0)]
    {
        sheet.field(title).sort(order);
        assert_eq!((names(&binding).as_str(), sheet.rows().selected()), (expected, Some(selected)));
    }
    assert!(binding.people().to_vec() == before && binding.chosen().as_ref() == before.get(1));
    assert_eq!((binding.by_name(), binding.by_age()), (None, Some(Down)));
}

#[test]
fn the_order_follows_edits_and_the_list_and_equal_keys_keep_the_lists_order() {
    let binding = Staff::inflate(models());
    binding.root().field("Age").sort(Down);
    let cell = binding.root().field("Age").cell(2);
    cell.container().child(0).type_text("50");
    assert_eq!((frame(), cell.index()), (vec![], Some(0)));
    binding.people().push(Person { name: "Di".into(), age: 40 }.into_model());
    frame();
    assert_eq!(names(&binding), "Bo Al Di Cy");
    binding.root().field("Age").sort(Up);
    assert_eq!(names(&binding), "Cy Al Di Bo");
}

#[test]
fn a_column_that_the_app_sorts_by_takes_over_and_the_others_model_gives_way() {
    let binding = Staff::inflate(models());
    let state = || {
        frame();
        assert!(!binding::frame::is_pending());
        (names(&binding), binding.by_name(), binding.by_age())
    };
    binding.set_by_age(Some(Up));
    assert_eq!(state(), ("Bo Cy Al".into(), None, Some(Up)));
    binding.set_by_name(Some(Down));
    assert_eq!(state(), ("Cy Bo Al".into(), Some(Down), None));
    binding.set_by_age(Some(Down));
    assert_eq!(state(), ("Al Cy Bo".into(), None, Some(Down)));
    binding.set_by_age(None);
    assert_eq!(state(), ("Cy Al Bo".into(), None, None));
}

#[test]
fn a_column_that_goes_stops_sorting_and_sorts_again_when_it_is_back() {
    let binding = Staff::inflate(models());
    binding.root().field("Age").sort(Up);
    for (shows_age, expected) in [(false, "Cy Al Bo"), (true, "Bo Cy Al")] {
        binding.set_shows_age(shows_age);
        frame();
        assert_eq!((names(&binding).as_str(), binding.by_age()), (expected, Some(Up)));
    }
}

#[test]
fn the_columns_can_share_one_place_for_their_order() {
    type Sort = Option<(usize, Arrow)>;
    fn of(column: usize) -> Converter<Sort, Option<Arrow>> {
        Converter::new(
            move |sort: &Sort| sort.filter(|(it, _)| *it == column).map(|(_, order)| order),
            move |order: &Option<Arrow>| Ok(order.map(|order| (column, order))),
        )
    }
    bind! {
        struct Pairs(pairs: Vec<[i64; 2]>, sort: Sort = (1, Up));
        <Sheet items={pairs}>
            for at in 0..2 {
                <Field title={at} sort_key={|pair| pair[at]} sort_order<=>{sort with of(at)}>
                    |pair| <Widget text={pair[at]} />
                </Field>
            }
        </Sheet>
    }
    let binding = Pairs::inflate(vec![[2, 9], [3, 7], [1, 8]]);
    let top = || (binding.root().lines().remove(0), binding.sort());
    assert_eq!(top(), ("3 7".into(), Some((1, Up))));
    for (sort, line) in [((0, Up), "1 8"), ((1, Down), "2 9")] {
        binding.set_sort(Some(sort));
        frame();
        assert_eq!(top(), (line.into(), Some(sort)));
    }
    binding.root().field("0").sort(Down);
    assert_eq!(top(), ("3 7".into(), Some((0, Down))));
}

#[test]
fn floats_sort_with_nan_last_and_a_selected_nan_stays_selected() {
    bind! {
        struct Readings(values: Vec<f64>, chosen: Option<f64> = None);
        <Sheet items={values} selected<=>{chosen}>
            <Field title="Value" sort_key={|value| *value}> |value| <Widget text={value} /> </Field>
        </Sheet>
    }
    let binding = Readings::inflate(vec![2.5, f64::NAN, -1.0, f64::INFINITY, 0.5]);
    let sheet = binding.root();
    sheet.rows().select(Some(1));
    sheet.field("Value").sort(Up);
    assert_eq!(sheet.lines(), ["-1", "0.5", "2.5", "inf", "NaN"]);
    sheet.field("Value").sort(Down);
    assert_eq!(sheet.lines(), ["inf", "2.5", "0.5", "-1", "NaN"]);
    assert_eq!(sheet.rows().selected(), Some(4));
}

#[test]
fn keys_that_have_no_total_order_lose_no_item() {
    bind! {
        struct Points(points: Vec<(f64, f64, usize)>);
        <Sheet items={points}>
            <Field sort_key={|it| (it.0, it.1)} sort_order={Up}> |it| <Widget text={it.2} /> </Field>
        </Sheet>
    }
    let mut random = fastrand::Rng::with_seed(1);
    let mut number = || if random.bool() { f64::NAN } else { random.f64() };
    let binding = Points::inflate((0..300).map(|at| (number(), number(), at)).collect());
    let mut all: Vec<usize> = binding.root().lines().iter().map(|it| it.parse().unwrap()).collect();
    all.sort_unstable();
    assert_eq!(all, Vec::from_iter(0..300));
}

#[test]
fn a_key_follows_the_variables_that_it_reads_and_may_be_a_reference_or_a_function() {
    fn backwards(word: &impl AsRef<str>) -> String {
        word.as_ref().chars().rev().collect()
    }
    bind! {
        struct Words(words: Vec<&'static str>, skipped: usize = 0);
        <Sheet items={words.iter().map(|word| word.to_string())}>
            <Field title="Tail" sort_key={|word| &word[skipped..]}> |word| <Widget text={word} /> </Field>
            <Field title="Rhyme" sort_key={backwards}> |_| </Field>
        </Sheet>
    }
    let binding = Words::inflate(vec!["bay", "abz", "ccx"]);
    let first = || (frame(), binding.root().lines().remove(0)).1;
    binding.root().field("Tail").sort(Up);
    assert_eq!(first(), "abz ");
    binding.set_skipped(1);
    assert_eq!(first(), "bay ");
    binding.root().field("Rhyme").sort(Up);
    assert_eq!(first(), "ccx ");
}

#[test]
fn a_sort_evaluates_neither_the_items_nor_the_keys_of_other_columns() {
    fn noted<T>(what: &str, value: T) -> T {
        record(what);
        value
    }
    bind! {
        struct Counted();
        <Sheet items={noted("items", [2, 1])}>
            <Field title="A" sort_key={|it| noted("a", *it)}> |_| </Field>
            <Field title="B" sort_key={|it| noted("b", *it)}> |_| </Field>
        </Sheet>
    }
    let binding = Counted::inflate();
    assert_eq!(calls(), ["items"]);
    binding.root().field("B").cells().sort(Some(Up));
    assert_eq!(frame(), ["b", "b"]);
    assert_eq!(frame(), NO_CALLS);
}

#[test]
fn a_table_that_is_sorted_anew_stays_scrolled_to_the_same_index() {
    bind! {
        struct Numbers();
        <Sheet items={0..100}>
            <Field title="N" sort_key={|it| *it}> |it| <Widget text={it} /> </Field>
        </Sheet>
    }
    let binding = Numbers::inflate();
    let cells = [0, 40].map(|index| binding.root().field("N").cell(index));
    let scrolled = Rc::new(RefCell::new(Vec::new()));
    let log = Rc::clone(&scrolled);
    let _listener = binding.root().rows().on_changed(move |change| {
        log.borrow_mut().extend([0, 40].map(|old| change.scrolled_index(old)));
    });
    binding.root().field("N").sort(Down);
    assert_eq!(*scrolled.borrow(), [0, 40]);
    assert_eq!((cells[1].index(), text(&cells[1])), (Some(59), "40".into()));
}

#[test]
fn the_order_is_read_through_an_id_and_the_header_hears_of_it() {
    bind! {
        struct Titled();
        <Sheet items={[1]}>
            <Field id=first title={format!("{:?}", first.sort_order)} sort_key={|it| *it}> |_| </Field>
            <Field id=second sort_key={|it| *it}> |_| </Field>
        </Sheet>
    }
    let binding = Titled::inflate();
    let _listener = binding.first.cells().on_sort_order(|| record("arrow"));
    binding.first.sort(Down);
    assert_eq!((calls().len(), binding.root().titles().remove(0)), (1, "Some(Down)".into()));
    binding.second.sort(Up);
    assert_eq!((calls().len(), binding.root().titles().remove(0)), (1, "None".into()));
    binding.second.sort(Down);
    assert_eq!(calls(), NO_CALLS);
}
