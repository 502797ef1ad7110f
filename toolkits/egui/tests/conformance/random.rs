//! Random use of one screen that has every kind of view, within each other.

use std::time::Duration;

use binding::choice;
use binding::prelude::*;
use binding::tasks::TestClock;
use binding_terminal::{KeyCode, KeyEvent, KeyModifiers, TestTerminal};
use binding_views::prelude::*;
use binding_views::{
    AsView, Dialog, Grid, RadioButton, Shortcut, Tab, Table, TableColumn, Tabs, TextArea, View,
};
use fastrand::Rng;

use crate::{Backend, Key, Screen};

#[derive(Bindable, Clone, Debug, Default, PartialEq)]
struct Desk {
    page: usize,
    size: u8,
    count: u8,
    note: String,
    level: f64,
    fruit: usize,
    chosen: Option<u32>,
    dialogs: u8,
    has_extra: bool,
    #[bindable(list)]
    jobs: Vec<u32>,
}

bind! {
    struct Settings(desk: DeskModel);

    <Grid columns=2 column_spacing=1>
        <RadioButton text="S" chosen<=>{desk.size with choice(0)} />
        <RadioButton text="L" chosen<=>{desk.size with choice(1)} />
        <EditText text<=>{late desk.count} />
        <Dropdown entries={["apple", "banana"]} selected<=>{desk.fruit} />
        <TextArea column_span=2 height=2 text<=>{desk.note} />
        <Slider value<=>{desk.level} />
        <CheckBox text="Extra" checked<=>{desk.has_extra} />
    </Grid>
}

bind! {
    struct Jobs(desk: DeskModel);

    <Table items={desk.jobs} selected<=>{desk.chosen} on_activate={|_| desk.dialogs += 1}>
        <TableColumn title="Job" sort_key={|job| job % 3}> |job| <TextView text={job} /> </TableColumn>
        if desk.has_extra {
            <TableColumn> |job| <Button text="End" on_click={|| _ = desk.jobs.remove_item(&job)} /> </TableColumn>
        }
    </Table>
}

bind! {
    struct Office(desk: DeskModel);

    <Column>
        <Tabs weight=1 selected<=>{desk.page}>
            <Tab title="Jobs"> <include Jobs desk={desk} /> </Tab>
            <Tab title="Settings"> <ScrollView> <include Settings desk={desk} /> </ScrollView> </Tab>
            if desk.has_extra {
                <Tab title="Extra"> <Frame on_click={|| desk.has_extra = false}> <TextView text="Close" /> </Frame> </Tab>
            }
        </Tabs>
        <Shortcut keys={binding_views::Key::F(2)} text="Ask" on_press={|| desk.dialogs += 1} />
        if desk.dialogs > 0 {
            <Dialog title="One" on_dismiss={|| desk.dialogs = 0}>
                <include Settings desk={desk} />
                <Shortcut keys={binding_views::Key::F(2)} on_press={|| desk.dialogs = 2} />
            </Dialog>
        }
        if desk.dialogs > 1 {
            <Dialog title="Two" on_dismiss={|| desk.dialogs = 1}> <include Jobs desk={desk} /> </Dialog>
        }
    </Column>
}

fn office() -> Office {
    Office::inflate(Desk { jobs: (0..4).collect(), ..Desk::default() }.into_model())
}

fn seeds(steps_in_each: u64) -> impl Iterator<Item = Rng> {
    let setting = |name, default| std::env::var(name).map_or(default, |it| it.parse().unwrap());
    let seed = setting("BINDING_SEED", 1);
    (0..setting("BINDING_STEPS", 600) / steps_in_each)
        .map(move |run| Rng::with_seed(seed << 32 | run))
}

fn change_model(desk: &DeskModel, random: &mut Rng) {
    match random.u8(..4) {
        0 => desk.has_extra.set(random.bool()),
        1 => desk.page.set(random.usize(..4)),
        2 => desk.jobs.replace((0..4).filter(|_| random.bool()).collect()),
        _ => desk.dialogs.set(random.u8(..2)),
    }
}

/// Each view that has the focus within it, by its place in the tree.
fn focus_paths(view: &View, path: String) -> Vec<String> {
    let children = view.children().into_iter().enumerate();
    let within = children.flat_map(|(index, child)| focus_paths(&child, format!("{path}/{index}")));
    within.chain(view.has_focus().then(|| path.clone())).collect()
}

/// The step, the model and the focus, after each of some random steps that do not depend on sizes.
fn trace<B: Backend>(mut random: Rng) -> Vec<(String, Desk, Vec<String>)> {
    use Key::*;
    let office = office();
    let mut screen = B::show(&office);
    let keys =
        [Tab, Tab, Tab, BackTab, Enter, Space, Escape, Backspace, Left, Right, Up, Down, Down, F2];
    let step = |_| {
        let step = match random.u8(..10) {
            0 => {
                change_model(&office.desk(), &mut random);
                "a change".to_owned()
            }
            1 => {
                screen.type_text("1");
                "typing".to_owned()
            }
            // A window's test key for Space types nothing.
            _ => {
                let key = *random.choice(&keys).unwrap();
                if matches!(key, Space) {
                    screen.type_text(" ")
                } else {
                    screen.press(key)
                };
                format!("{key:?}")
            }
        };
        screen.shows("Ask");
        (step, office.desk().snapshot(), focus_paths(&office.root().as_view(), String::new()))
    };
    (0..60).map(step).collect()
}

#[test]
fn the_same_keys_leave_the_same_model_and_focus_on_both_back_ends() {
    for random in seeds(60) {
        let in_terminal = trace::<crate::terminal::Terminal>(random.clone());
        let in_window = trace::<crate::window::Window>(random);
        for (at, (terminal, window)) in in_terminal.iter().zip(&in_window).enumerate() {
            assert_eq!(terminal, window, "after {:?}", &in_terminal[at.saturating_sub(3)..at]);
        }
    }
}

#[test]
fn any_input_at_any_size_leaves_the_focus_in_the_top_dialog_and_nothing_pending() {
    use KeyCode::*;
    let codes = [
        Tab,
        BackTab,
        Enter,
        Esc,
        Left,
        Right,
        Up,
        Down,
        Home,
        End,
        PageUp,
        PageDown,
        F(2),
        Delete,
    ];
    let codes = Vec::from_iter(codes.into_iter().chain("azyxv 漢".chars().map(Char)));
    let modifiers = [
        KeyModifiers::NONE,
        KeyModifiers::NONE,
        KeyModifiers::SHIFT,
        KeyModifiers::ALT,
        KeyModifiers::CONTROL,
    ];
    for mut random in seeds(30) {
        let (office, clock) = (office(), TestClock::install());
        let mut terminal = TestTerminal::new(&office, 40, 14);
        for _ in 0..100 {
            let [from, to] = [(); 2].map(|()| (random.u16(..42), random.u16(..15)));
            match random.u8(..12) {
                0 => change_model(&office.desk(), &mut random),
                1 => _ = terminal.resize(to.0, to.1),
                2 => _ = terminal.drag(from, to),
                3 => _ = terminal.wheel(from.0, from.1, random.i32(-2..3)),
                4 => _ = terminal.paste("é\r\n\t漢\u{1b}"),
                5 | 6 => _ = terminal.click(from.0, from.1),
                _ => {
                    _ = terminal.press(KeyEvent::new(
                        *random.choice(&codes).unwrap(),
                        *random.choice(&modifiers).unwrap(),
                    ))
                }
            }
            clock.advance(Duration::from_millis(300));
            assert!(!terminal.text().contains('\u{1b}'));
            // A draw can move the focus, whose listeners then ask for one more frame.
            terminal.text();
            assert!(!binding::frame::is_pending());
            let dialogs = office.root().children().split_off(2);
            let top = dialogs.last().cloned().unwrap_or_else(|| office.root().as_view());
            let layers = dialogs.iter().cloned().chain([office.root().as_view()]);
            assert_eq!(Vec::from_iter(layers.filter(View::has_focus)), [top]);
        }
    }
}
