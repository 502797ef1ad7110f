//! Columns that share their table's items.

use binding::prelude::*;

use crate::recording::{NO_CALLS, Widget, calls, frame, record};
use crate::sheet::{Arrow, Field, Person, PersonModel, Sheet, models, people, text};

bind! {
    struct Staff(people: ObservableList<PersonModel>, shows_age: bool = true, chosen: Option<PersonModel> = None);
    <Sheet items={people} selected<=>{chosen} on_activate={|person| record(person.name.get())}>
        <Field title="Name" sort_key={|person| person.name}> |person| <Widget text={person.name} /> </Field>
        if shows_age {
            <Field title="Age"> |person| <Widget text<=>{person.age} /> </Field>
        }
    </Sheet>
}

#[test]
fn each_column_shows_the_tables_items_and_a_change_sets_one_cell() {
    let binding = Staff::inflate(models());
    let sheet = binding.root();
    assert_eq!(sheet.lines(), ["Cy 30", "Al 40", "Bo 20"]);
    assert_eq!(
        sheet.fields().iter().map(|it| it.cells().is_sortable()).collect::<Vec<_>>(),
        [true, false]
    );

    let cells = [sheet.field("Name").cell(1), sheet.field("Age").cell(1)];
    binding.people().get(1).unwrap().age.set(41);
    assert_eq!(frame(), ["text 41"]);
    binding.people().remove(0);
    assert_eq!((frame(), cells.each_ref().map(|it| it.index())), (vec![], [Some(0); 2]));
    sheet.rows().activate(1);
    assert_eq!(calls(), ["Bo"]);
}

#[test]
fn an_empty_table_has_its_columns() {
    let binding = Staff::inflate(ObservableList::new());
    assert_eq!(binding.root().titles(), ["Name", "Age"]);
    binding.people().extend(models());
    frame();
    assert_eq!(binding.root().lines().len(), 3);
}

#[test]
fn the_cells_of_a_column_end_with_it() {
    let binding = Staff::inflate(models());
    let field = binding.root().field("Age");
    let cell = field.cell(0);
    binding.people().get(0).unwrap().age.set(31);
    binding.set_shows_age(false);
    assert_eq!(frame(), NO_CALLS);
    assert!(!cell.container().child(0).has_listeners());
    cell.bind(1);
    assert_eq!((cell.index(), field.cell(0).index()), (None, None));

    binding.set_shows_age(true);
    frame();
    assert_eq!(binding.root().lines()[0], "Cy 31");
}

#[test]
fn a_table_ends_with_its_binding() {
    let (people, binding) = (models(), Staff::inflate(ObservableList::new()));
    binding.set_people(people.clone());
    binding.root().field("Name").sort(Arrow::Up);
    let (sheet, cell) = (binding.root().clone(), binding.root().field("Name").cell(0));
    drop(binding);
    people.get(1).unwrap().name.set("late".into());
    sheet.field("Name").cells().sort(Some(Arrow::Down));
    assert!(!binding::frame::is_pending());
    assert_eq!((sheet.rows().len(), cell.index()), (0, None));
}

#[test]
fn the_binding_reaches_its_cells() {
    let binding = Staff::inflate(models());
    let cell = binding.root().field("Age").cell(0);
    cell.container().child(0).type_text("old");
    assert!(binding.has_refused_edits());
    binding.invalidate_all();
    assert_eq!((frame(), binding.has_refused_edits()), (vec!["text 30".to_owned()], false));
}

#[test]
fn columns_stand_under_for_and_match_and_use_their_names() {
    bind! {
        struct Grid(rows: Vec<[i64; 3]>, shown: Vec<usize>, total: Option<&'static str> = None);
        <Sheet items={rows}>
            let count = rows.len();
            for at in shown, key = at {
                <Field title={at} sort_key={|row| row[at]}> |row| <Widget text={row[at]} /> </Field>
            }
            match total {
                Some(title) => <Field title={title}> |[a, b, c]| <Widget text={format!("{}/{count}", a + b + c)} /> </Field>,
                None => {}
            }
        </Sheet>
    }
    let binding = Grid::inflate(vec![[1, 9, 3], [4, 5, 6]], vec![0, 1]);
    let sheet = binding.root();
    sheet.field("1").sort(Arrow::Up);
    assert_eq!(sheet.lines(), ["4 5", "1 9"]);
    binding.set_shown(vec![1, 2]);
    binding.set_total(Some("Sum"));
    frame();
    assert_eq!(sheet.titles(), ["1", "2", "Sum"]);
    assert_eq!(sheet.lines(), ["5 6 15/2", "9 3 13/2"]);
}

/// A table whose cells write through the names of their patterns.
macro_rules! editor {
    ($name:ident, $list:ty) => {
        bind! {
            struct $name(people: $list, chosen: Option<Person> = None);
            <Sheet items={people} selected<=>{chosen}>
                <Field title="Name" sort_key={|person| person.name}>
                    |Person { name, .. }| <Widget text<=>{name} />
                </Field>
                // This name hides the list, which a cell must write to all the same.
                for people in ["Age"] {
                    <Field title={people} sort_key={|person| person.age}>
                        |person| <Widget text<=>{person.age} on_click={|| person.age += 100} />
                    </Field>
                }
            </Sheet>
        }
    };
}

editor!(PlainEditor, Vec<Person>);
editor!(ListEditor, ObservableList<Person>);

fn edit_while_sorted(
    sheet: &Sheet,
    list: impl Fn() -> Vec<Person>,
    chosen: impl Fn() -> Option<Person>,
) {
    let person = |name: &str, age| Person { name: name.into(), age };
    sheet.field("Age").sort(Arrow::Up);
    sheet.rows().select(Some(0));
    let [name, age] = ["Name", "Age"].map(|title| sheet.field(title).cell(0));
    age.container().child(0).type_text("35");
    name.container().child(0).type_text("Bob");
    frame();
    assert_eq!(sheet.lines(), ["Cy 30", "Bob 35", "Al 40"]);
    assert_eq!((age.index(), text(&name)), (Some(1), "Bob".to_owned()));

    age.container().child(0).click();
    frame();
    assert_eq!(list(), [person("Cy", 30), person("Al", 40), person("Bob", 135)]);
    assert_eq!((sheet.rows().selected(), chosen()), (Some(2), Some(person("Bob", 135))));
}

#[test]
fn a_cell_edits_its_item_in_a_sorted_vec_and_the_selection_stays() {
    let binding = PlainEditor::inflate(people());
    edit_while_sorted(binding.root(), || binding.people(), || binding.chosen());
}

#[test]
fn a_cell_edits_its_item_in_a_sorted_observable_list_and_the_selection_stays() {
    let binding = ListEditor::inflate(people().into());
    edit_while_sorted(binding.root(), || binding.people().to_vec(), || binding.chosen());
}

#[test]
fn of_items_with_equal_values_a_sorted_cell_edits_its_own() {
    let twins = ["Cy", "Al", "Bo"].map(|name| Person { name: name.into(), age: 7 });
    let binding = PlainEditor::inflate(twins.into());
    binding.root().field("Name").sort(Arrow::Up);
    let cell = binding.root().field("Age").cell(0);
    cell.container().child(0).type_text("8");
    assert_eq!(binding.people().iter().map(|it| it.age).collect::<Vec<_>>(), [7, 8, 7]);
}

#[test]
fn a_selection_that_the_app_sets_along_with_an_edit_holds() {
    let binding = PlainEditor::inflate(people());
    binding.root().rows().select(Some(0));
    let cell = binding.root().field("Age").cell(0);
    cell.container().child(0).click();
    binding.set_chosen(None);
    frame();
    assert_eq!((binding.root().rows().selected(), binding.chosen()), (None, None));
}

#[test]
fn a_table_is_generic_and_stands_in_another_tables_cell() {
    #[derive(Clone, Default)]
    struct Nest(Widget);
    impl Nest {
        fn child_container(&self) -> Holder {
            Holder(self.0.clone())
        }
    }
    #[derive(Clone)]
    struct Holder(Widget);
    impl binding::toolkit::Container for Holder {
        type Child = Sheet;

        fn insert_child(&self, _: binding::toolkit::Position<'_, Sheet>, sheet: &Sheet) {
            let sheet = sheet.clone();
            self.0.on_click(move || record(sheet.lines().join(","))).detach();
        }

        fn remove_child(&self, _: usize, _: &Sheet) {}
    }
    impl binding::toolkit::Adopt<Sheet> for Holder {
        fn adopt(sheet: &Sheet) -> Sheet {
            sheet.clone()
        }
    }
    impl binding::toolkit::Adopt<Nest> for Widget {
        fn adopt(nest: &Nest) -> Self {
            nest.0.clone()
        }
    }
    bind! {
        struct Groups<T: Clone + PartialOrd + std::fmt::Display>(groups: Vec<Vec<T>>);
        <Sheet items={groups}>
            <Field title="Members"> |group|
                <Nest>
                    <Sheet items={group}>
                        <Field sort_key={|it| it} sort_order={Arrow::Down}> |it| <Widget text={it} /> </Field>
                    </Sheet>
                </Nest>
            </Field>
        </Sheet>
    }
    let binding = Groups::inflate(vec![vec![1, 3, 2], vec![8, 9]]);
    let cell = binding.root().field("Members").cell(0);
    let members = || {
        cell.container().child(0).click();
        calls().pop().unwrap()
    };
    assert_eq!(members(), "3,2,1");
    cell.bind(1);
    assert_eq!(members(), "9,8");
}

/// Lets a table stand among the views of a large layout.
impl binding::toolkit::Adopt<Sheet> for Widget {
    fn adopt(_: &Sheet) -> Self {
        Self::default()
    }
}

macro_rules! large_layout {
    ($($filler:literal)*) => {
        bind! {
            struct Large(people: Vec<Person>, chosen: Vec<Person> = Vec::new(), order: Option<Arrow> = Arrow::Up);
            <Widget>
                $(<Widget size($filler, 0) />)*
                // This one goes into a function of its own, whole.
                <Sheet id=small items={people} selected_items<=>{chosen}>
                    <Field sort_key={|a| a.age} sort_order<=>{order}> |a| <Widget text<=>{a.name} /> </Field>
                </Sheet>
                // This one is too large for that, and its columns must stay with it.
                <Sheet id=wide items={people}>
                    $(<Field title=$filler> |_| <Widget text=$filler /> </Field>)*
                    if true { <Field title="Last" sort_key={|b| b.name}> |b| <Widget text={b.name} /> $(<Widget size($filler, 1) />)* </Field> }
                </Sheet>
            </Widget>
        }
    };
}

large_layout!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33);

#[test]
fn tables_work_in_a_layout_that_is_compiled_in_parts() {
    let binding = Large::inflate(people());
    assert_eq!(binding.small.lines(), ["Bo", "Cy", "Al"]);
    binding.small.rows().select_many([0, 2]);
    assert_eq!(binding.chosen(), [people()[2].clone(), people()[1].clone()]);

    let cell = binding.small.fields()[0].cell(0);
    cell.container().child(0).type_text("Zed");
    binding.wide.field("Last").sort(Arrow::Down);
    assert_eq!(binding.wide.titles().len(), 35);
    assert!(binding.wide.lines()[0].ends_with("32 33 Zed"));
}
