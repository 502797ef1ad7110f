//! Re-entry that reaches the very value, row or layout that is at work.

use std::cell::Cell;
use std::rc::Rc;

use binding::prelude::*;

use crate::recording::{Widget, frame};
use crate::support::{Fuse, List, arm, caught, count_wakes, is_armed, started, through};

#[test]
fn a_value_that_is_replaced_may_use_its_property_as_it_drops() {
    let field = ObservableField::new(Fuse("old", 1));
    let inner = field.clone();
    arm("old", move || inner.update(|fuse| fuse.1 += 1));
    field.set(Fuse("", 5));
    assert_eq!(field.get().1, 6);
}

#[test]
fn an_item_that_leaves_may_use_its_list_as_it_drops() {
    let removals: [fn(&ObservableList<Fuse>); 5] = [
        |list| list.clear(),
        |list| list.retain(|_| false),
        |list| list.replace(Vec::new()),
        |list| drop(list.pop()),
        |list| {
            _ = list.remove_item(&list.with(|items| std::mem::ManuallyDrop::new(items[0].clone())))
        },
    ];
    for remove in removals {
        let list = ObservableList::from(vec![Fuse("item", 1)]);
        let inner = list.clone();
        arm("item", move || inner.push(Fuse("", 2)));
        remove(&list);
        assert_eq!(list.to_vec(), [Fuse("", 2)]);
    }
}

#[test]
fn a_value_that_leaves_may_use_its_map_as_it_drops() {
    let removals: [fn(&ObservableMap<u8, Fuse>); 4] = [
        |map| map.clear(),
        |map| map.retain(|_, _| false),
        |map| map.replace([]),
        |map| drop(map.remove(&1)),
    ];
    for remove in removals {
        let map = ObservableMap::from([(1, Fuse("value", 1))]);
        let inner = map.clone();
        arm("value", move || drop(inner.insert(2, Fuse("", 2))));
        remove(&map);
        assert_eq!(Vec::from_iter(map.keys()), [2]);
    }
}

#[test]
fn what_an_edit_replaces_may_read_its_property_as_it_drops() {
    fn fused() -> Converter<Fuse, i64> {
        Converter::new(|fuse: &Fuse| fuse.1, |number| Ok(Fuse("", *number)))
    }
    bind! {
        struct Editor(both: ObservableField<(Fuse, Vec<Fuse>)>);
        <Widget>
            <Widget number<=>{both.0 with fused()} />
            <Widget number<=>{both.1[0] with fused()} />
        </Widget>
    }
    let both = ObservableField::new((Fuse("old", 0), vec![Fuse("old", 0)]));
    let binding = Editor::inflate(both.clone());
    for index in 0..2 {
        let inner = both.clone();
        arm("old", move || inner.with(|_| {}));
        binding.root().child(index).drag_to(7);
        assert!(!is_armed());
    }
    assert_eq!(both.get(), (Fuse("", 7), vec![Fuse("", 7)]));
}

#[test]
fn a_read_inside_an_update_names_that_update_and_not_one_that_has_ended() {
    let (outer, inner) = (Property::new(0), Property::new(0));
    let misuse = |_: &mut i32| {
        inner.update(|count| *count += 1);
        outer.get();
    };
    let (panic, line) = (caught(|| outer.update(misuse)).unwrap(), line!());
    assert!(panic.message.contains(&format!("{}:{line}:", file!())), "{panic:?}");
}

#[test]
fn observing_a_value_inside_its_own_update_names_the_callers_line() {
    let (property, field, owner) = (Property::new(0), ObservableField::new(0), started());
    let panics = [
        caught(|| property.update(|_| _ = property.observe(&owner, |_| {}))),
        caught(|| field.update(|_| _ = field.observe(&owner, |_| {}))),
    ];
    for panic in panics.map(Option::unwrap) {
        assert!(
            panic.message.contains("inside its own `update`") && panic.file == file!(),
            "{panic:?}"
        );
    }
}

#[test]
fn a_row_that_is_bound_again_from_its_own_setter_follows_its_new_item() {
    #[binding_adapter]
    fn trapped(view: &Widget, number: i64) {
        view.set_number(through("setter", number));
    }
    bind! {
        struct Fields(fields: Vec<Rc<ObservableField<i64>>>);
        <List items={fields}> |field| <Widget trapped={field.get()} /> </List>
    }
    let fields = [1, 2].map(|number| Rc::new(ObservableField::new(number)));
    let binding = Fields::inflate(fields.to_vec());
    let row = Rc::new(binding.root().row(0));
    let inner = row.clone();
    arm("setter", move || inner.bind(1));
    fields[0].set(10);
    frame();
    assert_eq!(row.container().child(0).number(), 2);
    fields[1].set(20);
    assert_eq!(frame(), ["number 20"]);
}

#[test]
fn a_frame_that_is_refused_inside_a_pass_is_asked_for_again() {
    bind! {
        struct Label(count: ObservableField<i64>);
        <Widget number={through("expression", count)} />
    }
    let (count, wakes) = (ObservableField::new(0), count_wakes());
    let _waiting = Label::inflate(count.clone());
    count.set(1);
    arm("expression", binding::frame::run);
    let _inflated = Label::inflate(ObservableField::new(0));
    assert_eq!(wakes.get(), 2);
}

#[test]
fn a_frame_inside_a_computed_value_runs_no_task() {
    let (scope, has_run) = (TaskScope::new(), Rc::new(Cell::new(false)));
    let flag = has_run.clone();
    scope.spawn(async move { flag.set(true) });
    LiveData::computed(binding::frame::run).get();
    assert!(!has_run.get());
    frame();
    assert!(has_run.get());
}

#[test]
fn blocking_on_a_future_inside_a_computed_value_names_the_mistake() {
    let value = LiveData::computed(|| binding::tasks::block_on(async { 1 }));
    let panic = caught(|| _ = value.get()).unwrap();
    assert!(panic.message.contains("during a frame") && panic.file == file!(), "{panic:?}");
}

#[test]
fn formatting_a_value_inside_its_own_update_names_that_update() {
    let field = ObservableField::new(0);
    let (panic, line) = (caught(|| field.update(|_| _ = field.to_string())).unwrap(), line!());
    assert!(panic.message.contains(&format!("at {}:{line}:", file!())), "{panic:?}");
}
