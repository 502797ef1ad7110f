//! ratatui's widgets as views.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use binding::prelude::*;
use binding_terminal::{KeyCode, RatatuiView, TestTerminal, render_to_string};
use binding_views::prelude::*;
use binding_views::{Dialog, Key};
use ratatui::widgets::{Block, List, ListState, Paragraph, StatefulWidget, Widget};

#[derive(Bindable, Default)]
struct Data {
    level: u32,
    other: u32,
}

bind! {
    struct Counted(data: DataModel, draws: Rc<Cell<u32>>, unit: &'static str = "m");

    <Column>
        <TextView text={data.other} />
        <RatatuiView id=view draw={move |area, buffer| {
            draws.set(draws.get() + 1);
            let text = format!("{}{unit} {}", data.level, view.has_focus());
            Paragraph::new(text.as_str()).render(area, buffer);
        }} />
    </Column>
}

#[test]
fn it_is_drawn_again_only_for_what_it_read_and_for_its_size() {
    let (data, draws) = (DataModel::default(), Rc::new(Cell::new(0)));
    let binding = Counted::inflate(data.clone(), draws.clone());
    let mut terminal = TestTerminal::new(&binding, 12, 3);
    assert_eq!((terminal.text().as_str(), draws.take()), ("0\n0m false", 1));
    data.other.set(7);
    assert_eq!((terminal.text().as_str(), draws.take()), ("7\n0m false", 0));
    for level in [1, 2] {
        data.level.set(level);
        assert!(binding::frame::is_pending());
        assert_eq!((terminal.text(), draws.take()), (format!("7\n{level}m false"), 1));
    }
    binding.set_unit("s");
    assert_eq!((terminal.text().as_str(), draws.take()), ("7\n2s false", 1));
    assert_eq!((terminal.resize(5, 3).text().as_str(), draws.take()), ("7\n2s fa", 1));
    assert!(!binding::frame::is_pending());

    drop(terminal);
    drop(binding);
    assert_eq!(Rc::strong_count(&draws), 1, "the closure names its own view, and has leaked");
}

#[test]
fn a_derived_value_stays_active_and_draws_only_when_it_differs() {
    let (level, view, log) =
        (ObservableField::new(11), RatatuiView::default(), ObservableList::new());
    let (tens, activity) = (level.live_data().map(|level| level / 10), Rc::new(Cell::new(0)));
    let (counted, drawn) = (activity.clone(), log.clone());
    let _hook = tens.on_active(move |_| counted.set(counted.get() + 1));
    view.set_draw(move |_, _| drawn.push(tens.get()));
    let mut terminal = TestTerminal::with_root(&view, 5, 1);
    for value in [11, 12, 25, 26, 31] {
        level.set(value);
        terminal.text();
    }
    assert_eq!((log.to_vec(), activity.get()), (vec![1, 2, 3], 1));
}

#[test]
fn a_stateful_widget_follows_keys_and_clicks() {
    bind! {
        struct Menu(state: Rc<RefCell<ListState>> = Rc::default());

        <RatatuiView
            padding=1
            draw={move |area, buffer| {
                let list = List::new(["a", "b", "c"]).highlight_symbol(">");
                StatefulWidget::render(list, area, buffer, &mut state.borrow_mut());
            }}
            on_key={|key| (key == Key::Down).then(|| state.borrow_mut().select_next()).is_some()}
            on_click={|at| state.borrow_mut().select(Some(at.y.into()))}
        />
    }
    let binding = Menu::inflate();
    let mut terminal = TestTerminal::new(&binding, 5, 5);
    assert_eq!(terminal.press(KeyCode::Down).press(KeyCode::Down).text(), "\n  a\n >b\n  c");
    assert_eq!(terminal.click_text("c").text(), "\n  a\n  b\n >c");
}

#[test]
fn it_is_scrolled_and_clipped_and_lies_under_a_dialog() {
    bind! {
        struct Tall(row: u16 = 0, asks: bool = false);

        <Column>
            <ScrollView height=3>
                <RatatuiView height=6 width=4 on_click={|at| row = at.y} draw={|area, buffer| {
                    Paragraph::new("1\n2\n3\n4").block(Block::bordered()).render(area, buffer)
                }} />
            </ScrollView>
            <TextView text="end" />
            <Dialog visible={asks}><TextView text="Sure?" /></Dialog>
        </Column>
    }
    let binding = Tall::inflate();
    let mut terminal = TestTerminal::new(&binding, 20, 8);
    let text = terminal.wheel(1, 1, 5).text();
    let rows: Vec<String> = text.lines().map(|row| row.chars().take(4).collect()).collect();
    assert_eq!(rows, ["│3 │", "│4 │", "└──┘", "end"]);
    terminal.click_text("4");
    assert_eq!(binding.row(), 4);
    binding.set_asks(true);
    terminal.click_text("Sure?").click(0, 3);
    assert_eq!(binding.row(), 4);
}

#[test]
fn control_characters_and_wide_ones_at_the_edge_do_not_get_out() {
    bind! {
        struct Raw();

        <Row>
            <RatatuiView width=5 draw={|area, buffer| {
                for (x, symbol) in [(0, "\x1b"), (1, "日"), (3, "e\u{301}"), (4, "本")] {
                    buffer.cell_mut((x, area.y)).map(|cell| cell.set_symbol(symbol));
                }
            }} />
            <TextView text="|" />
        </Row>
    }
    assert_eq!(render_to_string(&Raw::inflate(), 8, 1), "\u{fffd}日e\u{301} |");
    for size in 0..3 {
        assert!(render_to_string(&Raw::inflate(), size, size).chars().count() <= size.into());
    }
}

#[test]
fn each_row_of_a_list_draws_its_own_item() {
    bind! {
        struct Bars();

        <ListView items={0..100}> |number|
            <RatatuiView height=1 draw={move |area, buffer| format!("n{number}").render(area, buffer)} />
        </ListView>
    }
    let binding = Bars::inflate();
    let mut terminal = TestTerminal::new(&binding, 6, 2);
    assert_eq!(terminal.find("n1"), Some((0, 1)));
    terminal.press(KeyCode::End);
    assert_eq!([terminal.find("n98"), terminal.find("n99")], [Some((0, 0)), Some((0, 1))]);
}

#[test]
fn a_closure_that_is_bound_once_lasts_and_follows_what_it_reads() {
    bind! {
        struct Once(data: DataModel);

        <RatatuiView draw={once move |area, buffer| data.level.to_string().render(area, buffer)} />
    }
    let binding = Once::inflate(DataModel::default());
    let mut terminal = TestTerminal::new(&binding, 6, 1);
    assert_eq!(terminal.text(), "0");
    binding.data().level.set(4);
    assert_eq!(terminal.text(), "4");
}
