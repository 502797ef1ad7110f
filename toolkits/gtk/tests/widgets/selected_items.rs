use binding::prelude::*;
use binding_gtk::prelude::*;
use gtk::Widget;

use crate::support::{Screen, all, run_until, settle};

bind! {
    struct InList(numbers: ObservableList<u32>, chosen: Vec<u32> = Vec::new(), step: u32 = 1);
    <gtk::ScrolledWindow>
        <gtk::ListView id=list items={numbers.filtered(|n| n % step == 0)} selected_items<=>{chosen}>
            |n| <gtk::Label label={n} height_request=30 />
        </gtk::ListView>
    </gtk::ScrolledWindow>
}

bind! {
    struct InGrid(chosen: Vec<u32> = Vec::new());
    <gtk::GridView max_columns=1 items={0..6_u32} selected_items<=>{chosen}>
        |n| <gtk::Label label={n} height_request=30 />
    </gtk::GridView>
}

bind! {
    struct InTable(chosen: Vec<u32> = Vec::new());
    <gtk::ColumnView items={0..6_u32} selected_items<=>{chosen}>
        <gtk::ColumnViewColumn title="N" expand> |n| <gtk::Label label={n} /> </gtk::ColumnViewColumn>
    </gtk::ColumnView>
}

/// The numbers in the rows that look selected.
fn highlighted(view: &impl IsA<Widget>) -> Vec<u32> {
    let is_selected = |label: &gtk::Label| {
        let mut around = std::iter::successors(label.parent(), Widget::parent);
        around.any(|it| it.state_flags().contains(gtk::StateFlags::SELECTED))
    };
    let labels = all::<gtk::Label>(view).into_iter().filter(is_selected);
    labels.map(|label| label.text().parse().unwrap()).collect()
}

/// `view` shows the numbers from 0 to 5.
fn select_as_a_user(view: &impl IsA<Widget>, chosen: impl Fn() -> Vec<u32>) {
    let screen = Screen::show(view);
    let row =
        |n: u32| all::<gtk::Label>(view).into_iter().find(|it| it.text() == n.to_string()).unwrap();
    let expect = |numbers: &[u32]| {
        run_until(|| chosen() == numbers);
        screen.draw();
        assert_eq!(highlighted(view), numbers);
    };
    screen.click(&row(1));
    expect(&[1]);
    screen.click_with("shift", &row(3));
    expect(&[1, 2, 3]);
    screen.click_with("ctrl", &row(5));
    expect(&[1, 2, 3, 5]);
    screen.click_with("ctrl", &row(2));
    expect(&[1, 3, 5]);
    screen.press("ctrl+a");
    expect(&[0, 1, 2, 3, 4, 5]);
    screen.click(&row(0));
    expect(&[0]);
    screen.drag(&row(4), &row(2));
    expect(&[2, 3, 4]);
}

#[gtk::test]
fn a_list_view_selects_with_ctrl_shift_and_a_rubber_band() {
    let binding = InList::inflate((0..6).collect());
    select_as_a_user(binding.root(), || binding.chosen());
}

#[gtk::test]
fn a_grid_view_selects_with_ctrl_shift_and_a_rubber_band() {
    let binding = InGrid::inflate();
    select_as_a_user(binding.root(), || binding.chosen());
}

#[gtk::test]
fn a_column_view_selects_with_ctrl_shift_and_a_rubber_band() {
    let binding = InTable::inflate();
    select_as_a_user(binding.root(), || binding.chosen());
}

#[gtk::test]
fn the_selection_stays_with_its_items_through_a_filter() {
    let binding = InList::inflate((0..6).collect());
    let _screen = Screen::show(binding.root());
    binding.set_chosen(vec![4, 1, 9]);
    for (step, expected) in [(1, &[1, 4][..]), (2, &[4]), (5, &[]), (1, &[1, 4])] {
        binding.set_step(step);
        settle();
        assert_eq!(
            (highlighted(binding.root()), binding.chosen()),
            (expected.into(), vec![4, 1, 9])
        );
    }
}

#[gtk::test]
fn all_of_a_million_are_selected_and_one_is_taken_out() {
    let binding = InList::inflate((0..1_000_000).collect());
    let (screen, model) = (Screen::show(binding.root()), binding.list.model().unwrap());
    binding.list.activate_action("list.select-all", None).unwrap();
    model.unselect_item(1);
    screen.draw();
    assert_eq!((binding.chosen().len(), model.selection().size()), (999_999, 999_999));
    assert_eq!(highlighted(binding.root())[..2], [0, 2]);
}

#[gtk::test]
fn a_list_with_selected_stays_at_one_item_and_a_rubber_band_can_be_turned_off() {
    bind! {
        struct Both(one: Option<u32> = Some(1), many: Vec<u32> = Vec::new());
        <gtk::Box>
            <gtk::ListView id=single items={0..3_u32} selected<=>{one}> |_| </gtk::ListView>
            <gtk::ListView id=plain items={0..3_u32} selected_items<=>{many} enable_rubberband=false> |_| </gtk::ListView>
        </gtk::Box>
    }
    let binding = Both::inflate();
    let model = binding.single.model().unwrap();
    assert!(!model.select_all() && model.select_item(2, false));
    assert_eq!((binding.one(), model.selection().size()), (Some(2), 1));
    assert!(!binding.single.enables_rubberband() && !binding.plain.enables_rubberband());
}
