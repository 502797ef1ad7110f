use binding::prelude::*;
use binding_gtk::prelude::*;
use gtk::{SortType, Widget, glib};

use crate::support::{Log, Screen, all, labels, run_until, settle, tree};

#[derive(Bindable)]
pub struct Person {
    pub name: String,
    pub age: u32,
}

/// Cy is 30, Al is 40 and Bo is 20.
pub fn people() -> ObservableList<PersonModel> {
    let all = [("Cy", 30), ("Al", 40), ("Bo", 20)].into_iter();
    all.map(|(name, age)| Person { name: name.into(), age }.into_model()).collect()
}

fn children(widget: &Widget) -> Vec<Widget> {
    std::iter::successors(widget.first_child(), Widget::next_sibling).collect()
}

pub fn headers(table: &gtk::ColumnView) -> Vec<Widget> {
    children(&table.first_child().unwrap())
}

/// The rows that a user can see, from the top.
pub fn rows(table: &gtk::ColumnView) -> Vec<Widget> {
    let list = table.last_child().unwrap();
    let mut rows = children(&list);
    rows.retain(|row| {
        let middle = row.compute_bounds(&list).map_or(-1.0, |bounds| bounds.center().y());
        row.is_mapped() && row.height() > 0 && (0.0..list.height() as f32).contains(&middle)
    });
    rows
}

/// The text of the labels in each row that a user can see.
pub fn lines(table: &gtk::ColumnView) -> Vec<String> {
    rows(table).iter().map(labels).collect()
}

bind! {
    struct Staff(
        people: ObservableList<PersonModel>,
        shows_age: bool = true,
        chosen: Option<PersonModel> = None,
        opened: Log<String> = Log::new(),
    );

    <gtk::ScrolledWindow>
        <gtk::ColumnView id=table items={people} selected<=>{chosen} on_activate={|person| opened.push(person.name.get())}>
            <gtk::ColumnViewColumn id=name title="Name" expand sort_key={|person| person.name}>
                |person| <gtk::Label label={person.name} />
            </gtk::ColumnViewColumn>
            if shows_age {
                <gtk::ColumnViewColumn title="Age" sort_key={|person| person.age}> |person|
                    <gtk::SpinButton range(0.0, 150.0) value<=>{person.age} />
                </gtk::ColumnViewColumn>
            }
            <gtk::ColumnViewColumn title="Next"> |person| <gtk::Label label={person.age + 1} /> </gtk::ColumnViewColumn>
        </gtk::ColumnView>
    </gtk::ScrolledWindow>
}

fn titles(table: &gtk::ColumnView) -> Vec<String> {
    headers(table).iter().map(labels).collect()
}

#[gtk::test]
fn an_empty_table_shows_its_titles_and_then_the_items_that_come() {
    let binding = Staff::inflate(ObservableList::new());
    let screen = Screen::show(binding.root());
    assert_eq!(titles(&binding.table), ["Name", "Age", "Next"]);
    assert!(headers(&binding.table).iter().all(|it| it.is_mapped() && it.width() > 0));
    binding.people().extend(people());
    screen.draw();
    assert_eq!(lines(&binding.table), ["Cy 31", "Al 41", "Bo 21"]);
}

#[gtk::test]
fn a_cell_edits_its_item_and_a_row_is_selected_and_activated() {
    let binding = Staff::inflate(people());
    let screen = Screen::show(binding.root());
    all::<gtk::SpinButton>(&binding.table)[1].set_value(7.0);
    screen.draw();
    assert_eq!(lines(&binding.table), ["Cy 31", "Al 8", "Bo 21"]);

    screen.click(&all::<gtk::Label>(&rows(&binding.table)[2])[0]);
    run_until(|| binding.chosen() == binding.people().get(2));
    screen.press("Return");
    run_until(|| binding.opened().len() > 0);
    assert_eq!(binding.opened().take(), ["Bo"]);

    screen.double_click(&all::<gtk::Label>(&rows(&binding.table)[0])[1]);
    run_until(|| binding.opened().len() > 0);
    screen.press("Down");
    run_until(|| binding.chosen() == binding.people().get(1));
    assert_eq!(binding.opened().take(), ["Cy"]);
}

#[gtk::test]
fn a_label_fills_its_cell() {
    let binding = Staff::inflate(people());
    let _screen = Screen::show(binding.root());
    let label = all::<gtk::Label>(&rows(&binding.table)[0]).remove(0);
    let cell = label.parent().and_then(|views| views.parent()).unwrap();
    assert!(cell.height() > label.preferred_size().1.height());
    assert_eq!((label.width(), label.height()), (cell.width(), cell.height()));
}

#[gtk::test]
fn a_column_that_comes_while_the_table_shows_has_its_place_and_its_cells() {
    let binding = Staff::inflate(people());
    let screen = Screen::show(binding.root());
    let spin = all::<gtk::SpinButton>(&binding.table)[0].downgrade();
    binding.set_shows_age(false);
    screen.draw();
    assert_eq!((titles(&binding.table).join(" "), spin.upgrade()), ("Name Next".into(), None));

    binding.set_shows_age(true);
    screen.draw();
    assert_eq!(titles(&binding.table), ["Name", "Age", "Next"]);
    let ages = rows(&binding.table).into_iter().map(|row| children(&row).remove(1));
    let ages: Vec<_> = ages.map(|cell| all::<gtk::SpinButton>(&cell)[0].value()).collect();
    assert_eq!(ages, [30.0, 40.0, 20.0]);
}

#[gtk::test]
fn columns_under_a_for_follow_any_changes_and_keep_the_sort() {
    bind! {
        struct Multiples(factors: Vec<u32>, order: Option<SortType> = SortType::Descending);
        <gtk::ColumnView items={[1, 2]}>
            for factor in factors, key = factor {
                <gtk::ColumnViewColumn title={factor}> |n| <gtk::Label label={n * factor} /> </gtk::ColumnViewColumn>
            }
            <gtk::ColumnViewColumn title="1" sort_key={|n| *n} sort_order<=>{order}>
                |n| <gtk::Label label={n} />
            </gtk::ColumnViewColumn>
        </gtk::ColumnView>
    }
    let (binding, mut random) = (Multiples::inflate(vec![]), fastrand::Rng::with_seed(5));
    let screen = Screen::show(binding.root());
    for _ in 0..25 {
        let mut factors: Vec<_> = (2..8).filter(|_| random.bool()).collect();
        random.shuffle(&mut factors);
        binding.set_factors(factors.clone());
        screen.draw();
        factors.push(1);
        let line = |n: u32| Vec::from_iter(factors.iter().map(|it| (it * n).to_string())).join(" ");
        assert_eq!(titles(binding.root()).join(" "), line(1));
        assert_eq!(lines(binding.root()), [line(2), line(1)]);
    }
}

#[gtk::test]
fn a_million_rows_hold_about_two_hundred_cells_a_column_wherever_they_are_scrolled() {
    bind! {
        struct Long(order: Option<SortType> = None);
        <gtk::ScrolledWindow>
            <gtk::ColumnView id=table items={0..1_000_000_u32}>
                <gtk::ColumnViewColumn title="N" sort_key={|n| *n} sort_order={order}>
                    |n| <gtk::Label label={n} />
                </gtk::ColumnViewColumn>
                <gtk::ColumnViewColumn title="Last digit"> |n| <gtk::Label label={n % 10} /> </gtk::ColumnViewColumn>
            </gtk::ColumnView>
        </gtk::ScrolledWindow>
    }
    let binding = Long::inflate();
    let (screen, adjustment) = (Screen::show(binding.root()), binding.root().vadjustment());
    let check = |line: &str| {
        screen.draw();
        let (lines, cells) = (lines(&binding.table), all::<gtk::Label>(&binding.table).len());
        assert!(lines.iter().any(|it| it == line), "{lines:?}");
        assert!(cells <= 2 * 210, "{cells} cells");
    };
    // With any model, GTK 4.8 misses a new list's first jump.
    adjustment.set_value(1.0);
    check("1 1");
    for (fraction, line) in [(0.5, "500002 2"), (1.0, "999999 9"), (0.25, "250002 2")] {
        adjustment.set_value(adjustment.upper() * fraction);
        check(line);
    }
    binding.set_order(Some(SortType::Descending));
    check("749997 7");
}

#[gtk::test]
fn a_closed_window_frees_its_tables_widgets_columns_and_models() {
    let (people, is_dropped) = (people(), std::rc::Rc::new(()));
    let binding = Staff::inflate(people.clone());
    let window = gtk::Window::builder().child(binding.root()).build();
    binding.table.sort_by_column(Some(&binding.name), SortType::Ascending);
    binding.set_chosen(people.get(0));
    window.present();
    run_until(|| lines(&binding.table).first().is_some_and(|line| line == "Al 41"));

    let mut objects: Vec<glib::Object> = tree(&window).into_iter().map(Cast::upcast).collect();
    objects.extend(binding.table.model().map(Cast::upcast));
    objects.extend(binding.table.sorter().map(Cast::upcast));
    for column in binding.table.columns().iter::<gtk::ColumnViewColumn>().flatten() {
        objects.extend(column.factory().map(Cast::upcast));
        objects.extend(column.sorter().map(Cast::upcast));
        objects.push(column.upcast());
    }
    let objects: Vec<_> = objects.into_iter().map(|object| object.downgrade()).collect();
    // A model that is freed drops its listeners.
    for person in people.iter() {
        let witness = is_dropped.clone();
        person.on_property_changed(move |_| _ = &witness.clone()).detach();
    }

    binding_gtk::tie_to_window(binding, &window);
    window.close();
    drop((window, people));
    settle();
    let survivors: Vec<_> = objects.iter().filter_map(glib::WeakRef::upgrade).collect();
    assert_eq!((survivors, std::rc::Rc::strong_count(&is_dropped)), (vec![], 1));
}
