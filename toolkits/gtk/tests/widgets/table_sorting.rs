use binding::prelude::*;
use binding_gtk::prelude::*;
use gtk::SortType::{self, Ascending, Descending};

use crate::column_view::{PersonModel, headers, lines, people, rows};
use crate::support::{Screen, all, labels, run_until, tree};

bind! {
    struct Staff(
        people: ObservableList<PersonModel>,
        by_name: Option<SortType>,
        by_age: Option<SortType> = None,
        shows_age: bool = true,
        chosen: Option<PersonModel> = None,
    );

    <gtk::ColumnView items={people} selected<=>{chosen}>
        <gtk::ColumnViewColumn title="Name" expand sort_key={|person| person.name} sort_order<=>{by_name}>
            |person| <gtk::Label label={person.name} />
        </gtk::ColumnViewColumn>
        if shows_age {
            <gtk::ColumnViewColumn title="Age" expand sort_key={|person| person.age} sort_order<=>{by_age}>
                |person| <gtk::Label label={person.age} />
            </gtk::ColumnViewColumn>
        }
    </gtk::ColumnView>
}

/// The lines, and then the arrow of each header.
fn looks(binding: &Staff, screen: &Screen) -> String {
    screen.draw();
    let arrow = |header: &gtk::Widget| {
        let has = |class: &&str| tree(header).iter().any(|it| it.has_css_class(class));
        ["ascending", "descending"].into_iter().find(has).unwrap_or("-").to_owned()
    };
    let arrows = headers(binding.root()).iter().map(arrow).collect();
    [lines(binding.root()), arrows].concat().join(", ")
}

#[gtk::test]
fn real_clicks_on_the_headers_sort_and_the_selection_stays_with_its_item() {
    let binding = Staff::inflate(people(), None);
    let (screen, before) = (Screen::show(binding.root()), binding.people().to_vec());
    binding.set_chosen(before.first().cloned());
    for (header, orders, expected) in [
        (0, (Some(Ascending), None), "Al 40, Bo 20, Cy 30, ascending, -"),
        (1, (None, Some(Ascending)), "Bo 20, Cy 30, Al 40, -, ascending"),
        (1, (None, Some(Descending)), "Al 40, Cy 30, Bo 20, -, descending"),
        (0, (Some(Ascending), None), "Al 40, Bo 20, Cy 30, ascending, -"),
        (0, (Some(Descending), None), "Cy 30, Bo 20, Al 40, descending, -"),
    ] {
        screen.click(&headers(binding.root())[header]);
        run_until(|| (binding.by_name(), binding.by_age()) == orders);
        assert_eq!(looks(&binding, &screen), expected);
        let mut selected = rows(binding.root());
        selected.retain(|row| row.state_flags().contains(gtk::StateFlags::SELECTED));
        assert_eq!(selected.iter().map(labels).collect::<Vec<_>>(), ["Cy 30"]);
    }
    assert!(binding.people().to_vec() == before);
}

#[gtk::test]
fn the_app_restores_chooses_and_clears_the_order() {
    let binding = Staff::inflate(people(), Some(Descending));
    let screen = Screen::show(binding.root());
    assert_eq!(looks(&binding, &screen), "Cy 30, Bo 20, Al 40, descending, -");
    binding.set_by_age(Some(Ascending));
    assert_eq!(looks(&binding, &screen), "Bo 20, Cy 30, Al 40, -, ascending");
    assert_eq!(binding.by_name(), None);
    binding.people().get(2).unwrap().age.set(99);
    assert_eq!(looks(&binding, &screen), "Cy 30, Al 40, Bo 99, -, ascending");
    binding.root().sort_by_column(None, Ascending);
    assert_eq!(
        (binding.by_age(), looks(&binding, &screen)),
        (None, "Cy 30, Al 40, Bo 99, -, -".into())
    );
}

#[gtk::test]
fn a_column_that_goes_takes_its_sort_along_and_brings_it_back() {
    let binding = Staff::inflate(people(), Some(Ascending));
    let screen = Screen::show(binding.root());
    screen.click(&headers(binding.root())[1]);
    run_until(|| binding.by_age().is_some());
    binding.set_shows_age(false);
    assert_eq!(looks(&binding, &screen), "Cy, Al, Bo, -");
    binding.set_shows_age(true);
    assert_eq!(looks(&binding, &screen), "Bo 20, Cy 30, Al 40, -, ascending");
}

bind! {
    struct Words(words: Vec<String>, order: Option<SortType> = Ascending);

    <gtk::ScrolledWindow>
        <gtk::ColumnView id=table items={words}>
            <gtk::ColumnViewColumn title="Word" sort_key={|word| word} sort_order<=>{order}>
                |word| <gtk::Entry text<=>{word} />
            </gtk::ColumnViewColumn>
            <gtk::ColumnViewColumn title="Copy"> |word| <gtk::Label label={word} /> </gtk::ColumnViewColumn>
        </gtk::ColumnView>
    </gtk::ScrolledWindow>
}

fn words() -> Words {
    Words::inflate((0..1000).rev().map(|number| format!("m{number:03}")).collect())
}

#[gtk::test]
fn a_table_that_is_sorted_the_other_way_keeps_its_rows_and_stays_at_its_top() {
    let binding = words();
    let screen = Screen::show(binding.root());
    assert_eq!(lines(&binding.table)[0], "m000");
    let before = rows(&binding.table);
    screen.click(&headers(&binding.table)[0]);
    run_until(|| binding.order() == Some(Descending));
    screen.draw();
    assert_eq!(lines(&binding.table)[..2], ["m999", "m998"]);
    assert_eq!(rows(&binding.table), before);
}

#[gtk::test]
fn a_cell_that_is_typed_in_keeps_the_focus_and_stays_in_sight_as_its_row_moves() {
    let binding = words();
    let screen = Screen::show(binding.root());
    let entry = all::<gtk::Entry>(&rows(&binding.table)[2]).remove(0);
    screen.click(&entry);
    run_until(|| screen.has_focus_in(&entry));
    for (keys, word) in [
        ("Home z", "zm002"),
        ("BackSpace a", "am002"),
        ("BackSpace m 5", "m5m002"),
        ("0", "m50m002"),
    ] {
        screen.press(keys);
        run_until(|| binding.words()[997] == word);
        screen.draw();
        let (lines, mut sorted) = (lines(&binding.table), binding.words());
        sorted.sort();
        assert!(
            screen.has_focus_in(&entry) && lines.iter().any(|it| it == word),
            "{word}: {lines:?}"
        );
        assert!(sorted.windows(lines.len()).any(|run| run == lines), "{lines:?}");
    }
}
