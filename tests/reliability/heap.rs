//! Screens come and go while their model and their owner live on.
//!
//! `BINDING_SCREENS` says how many.

use std::rc::Rc;

use allocation_counter::measure;
use binding::prelude::*;

use crate::recording::{Widget, frame};
use crate::support::{List, setting, started};

#[derive(Bindable, Default)]
struct App {
    count: i64,
    #[bindable(list)]
    list: Vec<i64>,
    #[bindable(map)]
    map: std::collections::HashMap<i64, i64>,
}

bind! {
    struct Field(value: i64);
    <Widget number<=>{value} />
}

bind! {
    struct Card(is_open: bool);
    <Widget> if is_open { <children /> } <children footer> <Widget /> </children> </Widget>
}

bind! {
    struct Screen(app: AppModel, double: LiveData<i64>, chosen: Option<i64> = None);
    <Widget id=root number={double + app.map[app.count]} on_click={|| app.count.set(root.number())}>
        if app.count > 0 { <include Field value<=>{app.count} /> }
        for item in app.list, key = item { <Widget number={item} /> }
        let next = app.count + 1;
        <include Card is_open={next % 2 == 0} root.on_click={async || app.count += 1}>
            for item in app.list { <Widget number<=>{item} on_click={|| item = next} /> }
            <include {Rc::new(Field::inflate(next)) as Rc<dyn Binding>} />
        </include>
        <stub Field when={true} value={double} />
        <List id=list items={app.list} selected<=>{chosen}> |item| <Widget number={item} /> </List>
    </Widget>
}

/// One screen's life. It is dropped with a change pending.
fn visit(app: &AppModel, window: &Lifecycle, round: i64) {
    let double = app.count.live_data().map(|count| count * 2);
    let screen = Screen::inflate(app.clone(), double.clone());
    screen.set_lifecycle_owner(window);
    let own = started();
    double.observe(&own, |_| {});
    let _kept = (screen.list.row(0), double.on_active(|_| {}), app.on_property_changed(|_| {}));
    Remote::new(ObservableField::new(0)).post_value(1).unwrap_err();
    frame();
    app.count.set(round + 1);
    frame();
    app.count.set(round);
}

#[test]
fn a_hundred_thousand_small_screens_leave_the_heap_flat() {
    bind! {
        struct Small(app: AppModel);
        <Widget number={app.count} on_click={|| app.count.set(0)} />
    }
    let app = AppModel::default();
    let visit = |round| {
        let _screen = Small::inflate(app.clone());
        frame();
        app.count.set(round);
    };
    visit(0);
    let growth = measure(|| (1..=setting("BINDING_SCREENS", 100_000) as i64).for_each(visit));
    assert_eq!((growth.count_current, growth.bytes_current), (0, 0));
}

#[test]
fn screens_with_every_construct_leave_the_heap_flat() {
    let (app, window) = (App { list: vec![1], ..App::default() }.into_model(), started());
    let screens = setting("BINDING_SCREENS", 1000) as i64;
    // The graph's arenas, and the map's table of followed keys, grow to hold one screen.
    (1..100).for_each(|round| visit(&app, &window, round));
    let growth = measure(|| (100..100 + screens).for_each(|round| visit(&app, &window, round)));
    // That table is swept when it is full, so it may hold a few keys more or fewer.
    assert!(growth.count_current.abs() < 8 && growth.bytes_current.abs() < 256, "{growth:?}");
}

#[test]
fn the_targets_of_remotes_leave_nothing_behind() {
    let visit = |count| {
        let fields = Vec::from_iter((0..count).map(ObservableField::new));
        fields.iter().for_each(|field| drop(Remote::new(field.clone())));
    };
    visit(1);
    assert_eq!(measure(|| visit(100)).count_current, 0);
}

#[test]
fn rows_that_a_list_view_makes_and_drops_leave_the_heap_flat() {
    bind! {
        struct Blank();
        <List items={[()]}> |_| <Widget /> </List>
    }
    let binding = Blank::inflate();
    let visit = |_| {
        drop(binding.root().row(0));
        frame();
    };
    (0..2).for_each(visit);
    let growth = measure(|| (0..100).for_each(visit));
    assert_eq!((growth.count_current, growth.bytes_current), (0, 0));
}
