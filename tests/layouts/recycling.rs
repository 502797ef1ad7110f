use std::cell::RefCell;
use std::rc::Rc;

use binding::prelude::*;
use binding::toolkit::{RecycledRow, Recycler, Rows};

use crate::collections::mutate;
use crate::recording::{NO_CALLS, Widget, calls, frame, record};

/// Leaves the scrolling to the test.
#[derive(Clone, Default)]
pub struct List(Rc<RefCell<Option<Rows<Widget>>>>);

impl Recycler for List {
    type Row = Widget;

    fn set_rows(&self, rows: Rows<Widget>) {
        self.0.replace(Some(rows));
    }
}

impl List {
    pub fn rows(&self) -> Rows<Widget> {
        self.0.borrow().clone().unwrap()
    }

    pub fn row(&self, index: usize) -> RecycledRow<Widget> {
        let row = self.rows().new_row(Widget::default());
        row.bind(index);
        row
    }
}

#[derive(Bindable)]
struct Book {
    title: String,
    year: i64,
}

fn book(year: i64) -> BookModel {
    Book { title: format!("t{year}"), year }.into_model()
}

bind! {
    struct Books(books: ObservableList<BookModel>, chosen: Option<BookModel> = None);
    <List selected<=>{chosen} items={books} on_activate={|book| record(book.title.get())}>
        |book|
        <Widget text<=>{book.title} on_click={|| record(book.year.to_string())} />
        <Widget text<=>{book.year} />
        <Widget text={once book.year} />
    </List>
}

fn books() -> (ObservableList<BookModel>, Books) {
    let books = ObservableList::from_iter((0..5).map(book));
    (books.clone(), Books::inflate(books))
}

#[test]
fn a_recycled_row_shows_nothing_of_the_old_item_and_writes_to_neither() {
    let (books, binding) = books();
    let row = binding.root().row(1);
    row.container().child(1).type_text("not a year");
    let _listeners: Vec<_> =
        books.iter().map(|book| book.on_property_changed(|_| record("written"))).collect();
    calls();
    row.bind(2);
    assert_eq!(calls(), ["text t2", "text 2", "text 2"]);
    row.container().child(0).click();
    assert_eq!(calls(), ["2"]);

    books.get(1).unwrap().title.set("old".into());
    assert_eq!(frame(), NO_CALLS);
}

#[test]
fn a_row_and_the_selection_stay_with_their_items() {
    let (books, binding) = books();
    let (rows, row) = (binding.root().rows(), binding.root().row(2));
    rows.select(Some(3));
    assert_eq!(binding.chosen(), books.get(3));
    books.insert(0, book(9));
    assert_eq!(frame(), NO_CALLS);
    assert_eq!((row.index(), rows.selected(), binding.chosen()), (Some(3), Some(4), books.get(4)));
}

#[test]
fn a_selected_item_that_leaves_the_list_stays_chosen_and_is_shown_when_it_returns() {
    let (books, binding) = books();
    binding.set_chosen(books.get(1));
    frame();
    let gone = books.remove(1);
    frame();
    assert_eq!((binding.root().rows().selected(), binding.chosen()), (None, Some(gone.clone())));
    books.push(gone);
    frame();
    assert_eq!(binding.root().rows().selected(), Some(4));
}

#[test]
fn a_row_whose_item_has_gone_or_that_is_unbound_is_not_evaluated() {
    let (books, binding) = books();
    let (gone, unbound) = (binding.root().row(0), binding.root().row(1));
    unbound.unbind();
    books.iter().for_each(|book| book.title.set("new".into()));
    books.remove(0);
    assert_eq!((frame(), gone.index()), (vec![], None));
    unbound.bind(0);
    assert_eq!(unbound.container().texts()[0], "new");
}

#[test]
fn input_between_a_change_and_its_frame_means_the_item_on_screen() {
    let (books, binding) = books();
    books.remove(0);
    calls();
    binding.root().rows().activate(1);
    assert_eq!(calls(), ["t1"]);
}

#[test]
fn rows_end_with_their_binding() {
    let (books, binding) = books();
    let (list, row) = (binding.root().clone(), binding.root().row(0));
    drop(binding);
    books.get(0).unwrap().title.set("late".into());
    row.bind(1);
    assert_eq!((list.rows().len(), row.container().child(0).has_listeners()), (0, false));
    assert_eq!(frame(), NO_CALLS);
}

#[test]
fn rows_may_be_of_several_kinds_over_a_plain_vec() {
    #[derive(Clone, PartialEq)]
    enum Line {
        Header(char),
        Book(BookModel),
    }
    bind! {
        struct Sections(lines: Vec<Line>);
        <List items={lines}> |line|
            match line {
                Line::Header(letter) => <Widget text={letter} flag=true />,
                Line::Book(book) => <Widget text={book.title} />,
            }
        </List>
    }
    let binding =
        Sections::inflate(vec![Line::Header('T'), Line::Book(book(1)), Line::Book(book(2))]);
    let row = binding.root().row(0);
    row.bind(1);
    assert_eq!(row.container().texts(), ["t1"]);
    calls();
    row.bind(2);
    assert_eq!(calls(), ["text t2"]);
    binding.set_lines(binding.lines()[1..].to_vec());
    assert_eq!((frame(), row.index()), (vec![], Some(1)));
}

#[test]
fn after_any_operations_the_splices_and_the_rows_match_the_list() {
    bind! {
        struct Numbers(numbers: ObservableList<i64>);
        <List items={numbers}> |number| <Widget text={number} /> </List>
    }
    let (list, mut random) = (ObservableList::new(), fastrand::Rng::with_seed(3));
    let binding = Numbers::inflate(list.clone());
    let rows: Vec<_> = (0..4).map(|index| binding.root().row(index)).collect();
    let shown = Rc::new(RefCell::new(Vec::new()));
    let _listener = binding.root().rows().on_changed({
        let shown = shown.clone();
        move |change| {
            let mut olds: Vec<_> = (0..shown.borrow().len()).map(Some).collect();
            for splice in change.splices() {
                olds.splice(
                    splice.index..splice.index + splice.removed,
                    vec![None; splice.inserted],
                );
            }
            for (new, old) in olds.iter().enumerate().filter_map(|(new, old)| Some((new, (*old)?)))
            {
                assert_eq!((change.new_index(old), change.scrolled_index(old)), (Some(new), new));
            }
            shown.replace(olds);
        }
    });
    for _ in 0..5000 {
        (0..random.u8(1..3)).for_each(|_| mutate(&list, &mut random));
        frame();
        rows[random.usize(..4)].bind(random.usize(..10));
        assert_eq!(shown.borrow().len(), list.len());
        for (row, index) in rows.iter().filter_map(|row| Some((row, row.index()?))) {
            assert_eq!(row.container().texts(), [list.get(index).unwrap().to_string()]);
        }
    }
}

#[test]
fn an_unbound_layout_has_no_items_for_a_row_to_claim() {
    let (_, binding) = books();
    let (rows, row) = (binding.root().rows(), binding.root().row(1));
    rows.select(Some(1));
    binding.unbind();
    row.bind(2);
    assert_eq!((rows.len(), rows.selected(), row.index()), (0, None, None));
}

#[test]
fn a_one_way_selection_waits_for_its_item_until_the_user_picks_another() {
    bind! {
        struct Numbers(numbers: ObservableList<i64>, chosen: Option<i64>);
        <List items={numbers} selected={chosen}> |number| <Widget number={number} /> </List>
    }
    let numbers = ObservableList::new();
    let binding = Numbers::inflate(numbers.clone(), Some(1));
    let selected_after = |items: &[i64]| {
        numbers.replace(items.to_vec());
        frame();
        binding.root().rows().selected()
    };
    assert_eq!(
        [&[5][..], &[5, 1], &[5], &[1, 5]].map(selected_after),
        [None, Some(1), None, Some(0)]
    );
    binding.root().rows().select(Some(1));
    assert_eq!([&[7, 1, 5][..], &[7, 1]].map(selected_after), [Some(2), None]);
}
