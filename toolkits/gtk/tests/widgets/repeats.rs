use binding::prelude::*;
use binding_gtk::prelude::*;

use crate::containers::{notebook_pages, stack_pages};
use crate::support::{Screen, all, labels, settle};

/// Tests that `for` gives the list's order, and moves an item's widgets with their focus.
macro_rules! follows_a_list {
    ($($name:ident: $container:ty, $read:expr;)*) => {$(
        #[gtk::test]
        fn $name() {
            bind! {
                struct Letters(letters: ObservableList<char>);
                <$container>
                    for letter in letters, key = letter { <gtk::Button label={letter} /> }
                    <gtk::Label label="end" />
                </$container>
            }
            let letters = ObservableList::from(vec!['a', 'b', 'c']);
            let (binding, read): (_, fn(&$container) -> String) = (Letters::inflate(letters.clone()), $read);
            let screen = Screen::show(binding.root());
            let buttons = all::<gtk::Button>(binding.root());
            let a = buttons.iter().find(|button| button.label().as_deref() == Some("a")).unwrap();
            assert!(a.grab_focus());
            for order in ["b c a", "a b c", "c x a y b", "b y a x c", "a"] {
                letters.replace(order.chars().filter(|letter| *letter != ' ').collect());
                screen.draw();
                assert_eq!(read(binding.root()), format!("{order} end"));
                assert!(screen.has_focus_in(a), "{order}");
            }
            letters.clear();
            settle();
            assert_eq!(read(binding.root()), "end");
        }
    )*};
}

follows_a_list! {
    a_box_follows_a_list: gtk::Box, labels;
    a_grid_follows_a_list: gtk::Grid, labels;
    a_stack_follows_a_list: gtk::Stack, stack_pages;
    a_notebook_follows_a_list: gtk::Notebook, notebook_pages;
    a_list_box_follows_a_list: gtk::ListBox, labels;
    a_flow_box_follows_a_list: gtk::FlowBox, labels;
    a_header_bar_follows_a_list: gtk::HeaderBar, |bar| labels(&all::<gtk::CenterBox>(bar)[0].start_widget().unwrap());
}

#[gtk::test]
fn a_selected_row_stays_selected_when_it_moves() {
    bind! {
        struct Boxes(letters: ObservableList<char>);
        <gtk::Box>
            <gtk::ListBox id=list>for letter in letters, key = letter { <gtk::Label label={letter} /> }</gtk::ListBox>
            <gtk::FlowBox id=flow>for letter in letters, key = letter { <gtk::Label label={letter} /> }</gtk::FlowBox>
        </gtk::Box>
    }
    let binding = Boxes::inflate(ObservableList::from(vec!['a', 'b', 'c']));
    let Boxes { list, flow, .. } = &binding;
    list.select_row(list.row_at_index(0).as_ref());
    flow.select_child(&flow.child_at_index(0).unwrap());
    binding.letters().move_item(0, 2);
    settle();
    assert_eq!([list.selected_row().unwrap().index(), flow.selected_children()[0].index()], [2, 2]);
}

#[gtk::test]
fn a_table_is_a_for_in_a_grid() {
    bind! {
        struct Table(names: Vec<String>);
        <gtk::Grid>
            for (row, name) in (0..).zip(names.clone()) {
                <gtk::Label label={row} grid_cell(0, {row}) />
                <gtk::Label label={name} grid_cell(1, {row}) />
            }
        </gtk::Grid>
    }
    let binding = Table::inflate(vec!["b".into()]);
    binding.set_names(vec!["a".into(), "b".into()]);
    settle();
    let cells = [(0, 0), (1, 0), (0, 1), (1, 1)]
        .map(|(x, y)| labels(&binding.root().child_at(x, y).unwrap()));
    assert_eq!(cells, ["0", "a", "1", "b"]);
}
