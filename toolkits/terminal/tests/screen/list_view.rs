use std::cell::Cell;

use binding::prelude::*;
use binding::tasks::TestClock;
use binding_terminal::{KeyCode, TestTerminal, render_to_string};
use binding_views::AsView;
use binding_views::prelude::*;

thread_local!(static BUILT: Cell<usize> = const { Cell::new(0) });

fn counted() -> TextView {
    BUILT.set(BUILT.get() + 1);
    TextView::default()
}

bind! {
    struct Numbers(
        numbers: ObservableList<u32>,
        chosen: Option<u32> = None,
        opened: ObservableList<u32> = ObservableList::new(),
    );

    <ListView items={numbers} selected<=>{chosen} on_activate={|number| opened.push(number)}>
        |number| <TextView new={counted()} text={number} />
    </ListView>
}

fn numbers(count: u32) -> Numbers {
    Numbers::inflate((0..count).collect())
}

/// The screen without the scroll bar, on one line.
fn words(terminal: &mut TestTerminal<'_>) -> String {
    let text = terminal.text().replace(['█', '┃', '│'], "");
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
fn a_million_items_hold_one_screenful_of_rows() {
    let binding = numbers(1_000_000);
    let mut terminal = TestTerminal::new(&binding, 10, 20);
    terminal.wheel(0, 0, 30).press(KeyCode::PageDown).click(9, 10).press(KeyCode::End);
    assert!(words(&mut terminal).ends_with("999998 999999"));
    assert_eq!(BUILT.get(), 21);
}

#[test]
fn the_bar_shows_how_far_the_list_is_scrolled_and_can_be_dragged() {
    let binding = numbers(6);
    let mut terminal = TestTerminal::new(&binding, 3, 3);
    assert_eq!(terminal.text(), "0 █\n1 │\n2 │");
    assert_eq!(terminal.drag((2, 0), (2, 9)).text(), "3 │\n4 │\n5 █");
    assert_eq!(terminal.resize(3, 6).text(), "0\n1\n2\n3\n4\n5");
    assert_eq!(binding.chosen(), None);
}

#[test]
fn keys_move_the_selection_and_enter_opens_it() {
    let binding = numbers(100);
    let mut terminal = TestTerminal::new(&binding, 5, 4);
    let mut after = |key| (words(terminal.press(key)), binding.chosen());
    assert_eq!(after(KeyCode::Down), ("0 1 2 3".into(), Some(0)));
    assert_eq!(after(KeyCode::Up), ("0 1 2 3".into(), Some(0)));
    assert_eq!(after(KeyCode::PageDown), ("0 1 2 3".into(), Some(3)));
    assert_eq!(after(KeyCode::Down), ("1 2 3 4".into(), Some(4)));
    assert_eq!(after(KeyCode::End), ("96 97 98 99".into(), Some(99)));
    after(KeyCode::Enter);
    assert_eq!(after(KeyCode::Home), ("0 1 2 3".into(), Some(0)));
    assert_eq!(binding.opened().to_vec(), [99]);
}

#[test]
fn a_click_selects_and_a_double_click_opens() {
    let (binding, clock) = (numbers(100), TestClock::install());
    let mut terminal = TestTerminal::new(&binding, 5, 4);
    terminal.wheel(0, 0, 1).click(2, 0).click(2, 1);
    clock.advance(std::time::Duration::from_secs(1));
    terminal.click(2, 1);
    assert_eq!((binding.chosen(), binding.opened().len()), (Some(4), 0));
    terminal.click(2, 1);
    assert_eq!(binding.opened().to_vec(), [4]);
}

#[test]
fn a_selection_that_the_program_sets_scrolls_into_sight() {
    let binding = numbers(100);
    binding.set_chosen(Some(50));
    assert_eq!(words(&mut TestTerminal::new(&binding, 5, 3)), "48 49 50");
}

#[test]
fn the_position_and_the_selection_stay_with_their_items() {
    let binding = numbers(100);
    let mut terminal = TestTerminal::new(&binding, 5, 4);
    assert_eq!(words(terminal.click(0, 1).wheel(0, 0, 3)), "9 10 11 12");
    binding.numbers().insert(0, 500);
    assert_eq!(words(&mut terminal), "9 10 11 12");
    assert_eq!((binding.chosen(), binding.root().selected_index()), (Some(1), Some(2)));

    binding.numbers().retain(|number| *number < 6);
    assert_eq!(words(&mut terminal), "2 3 4 5");
    binding.numbers().clear();
    assert_eq!(terminal.press(KeyCode::Down).text(), "");
}

#[test]
fn a_list_that_is_not_scrolled_shows_what_comes_in_at_the_top() {
    let binding = numbers(100);
    let mut terminal = TestTerminal::new(&binding, 5, 2);
    terminal.text();
    binding.numbers().insert(0, 500);
    assert_eq!(words(&mut terminal), "500 0");
}

bind! {
    struct Sections(lines: Vec<&'static str>, chosen: Option<String> = None);

    <ListView items={lines} selected<=>{chosen}> |line|
        if line.starts_with('#') {
            <TextView text={line} selectable=false />
        } else {
            <TextView text={line} />
            <TextView text="." />
        }
    </ListView>
}

#[test]
fn headers_are_passed_over_and_come_into_sight_with_their_first_item() {
    let binding = Sections::inflate(vec!["#1", "a", "b", "#2", "c", "#3"]);
    let mut terminal = TestTerminal::new(&binding, 5, 4);
    assert_eq!((words(terminal.click(0, 0)), binding.chosen()), ("#1 a . b".into(), None));
    let mut after = |key| (words(terminal.press(key)), binding.chosen().unwrap());
    assert_eq!(after(KeyCode::Down), ("#1 a . b".into(), "a".into()));
    assert_eq!(after(KeyCode::Down), ("a . b .".into(), "b".into()));
    assert_eq!(after(KeyCode::Down), (". #2 c .".into(), "c".into()));
    assert_eq!(after(KeyCode::Down).1, "c");
    assert_eq!(after(KeyCode::Home), ("#1 a . b".into(), "a".into()));
}

#[test]
fn a_list_fits_any_size() {
    let binding = Sections::inflate(vec!["#1", "a", "b"]);
    binding.set_chosen(Some("b".into()));
    let sizes = [(0, 0), (1, 0), (1, 1), (9, 1)];
    let screens = sizes.map(|(width, height)| render_to_string(&binding, width, height));
    assert_eq!(screens, ["", "", "b", "b       █"]);
}

bind! {
    struct Fields(names: ObservableList<ObservableField<String>>);

    <Column>
        <ListView id=list items={names}> |name| <EditText text<=>{name} /> </ListView>
        <Button id=done text="Done" />
    </Column>
}

fn fields() -> Fields {
    Fields::inflate((0..20).map(|_| ObservableField::default()).collect())
}

#[test]
fn the_focus_does_not_follow_a_row_to_another_item() {
    let binding = fields();
    let mut terminal = TestTerminal::new(&binding, 10, 4);
    terminal.click(0, 0).type_text("a");
    binding.names().remove(0);
    terminal.type_text("b");
    assert!(terminal.is_focused(&binding.list));
    assert_eq!(binding.names().iter().map(|name| name.get()).collect::<String>(), "");
}

bind! {
    struct Amounts(amounts: ObservableList<ObservableField<u32>>);

    <ListView items={amounts.sorted_by_key(|amount| amount.get())}>
        |amount| <EditText text<=>{amount} />
    </ListView>
}

fn amounts() -> Amounts {
    Amounts::inflate((1..30).map(|tens| ObservableField::new(tens * 10)).collect())
}

#[test]
fn a_field_that_its_own_edit_sorts_out_of_sight_keeps_the_focus_and_is_followed() {
    let binding = amounts();
    let mut terminal = TestTerminal::new(&binding, 10, 4);
    terminal.click(5, 0).type_text("5").type_text("5");
    assert_eq!(binding.amounts().get(0).unwrap().get(), 1055);
    assert_eq!(words(&mut terminal), "270 280 290 1055");
}

#[test]
fn a_focused_row_that_is_scrolled_away_keeps_its_refused_edit_and_comes_back_with_a_key() {
    let binding = amounts();
    let mut terminal = TestTerminal::new(&binding, 10, 2);
    terminal.click(5, 0).type_text("x").wheel(0, 0, 2);
    assert_eq!(words(&mut terminal), "30 40");
    assert!(binding.has_refused_edits());
    terminal.press(KeyCode::PageDown);
    assert_eq!(words(&mut terminal), "40 50");
    terminal.type_text("y");
    assert_eq!(words(&mut terminal), "10xy 20");
}

#[test]
fn an_app_can_scroll_a_list_away_from_its_focused_row() {
    let binding = amounts();
    let mut terminal = TestTerminal::new(&binding, 10, 2);
    terminal.click(5, 0).press(KeyCode::Left);
    binding.root().scroll_to(9);
    assert_eq!([words(&mut terminal), words(&mut terminal)], ["90 100"; 2]);
}

#[test]
fn tab_visits_only_the_selected_row() {
    let binding = fields();
    let mut terminal = TestTerminal::new(&binding, 10, 4);
    terminal.press(KeyCode::Down).press(KeyCode::Down).type_text("\tx\t");
    assert!(terminal.is_focused(&binding.done.as_view()));
    assert_eq!(binding.names().get(1).unwrap().get(), "x");
}
