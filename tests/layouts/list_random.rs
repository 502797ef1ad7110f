//! After any changes, chained views and what shows them agree with a computation from scratch.

use std::cmp::Reverse;

use binding::prelude::*;
use fastrand::Rng;

use crate::list_costs::{Task, TaskModel};
use crate::recording::{Widget, frame};
use crate::recycling::List;
use crate::sheet::{Arrow, Field, Sheet};

bind! {
    struct Loops(tasks: ObservableList<TaskModel>, shown: LiveList<TaskModel>, labels: LiveList<String>);
    <Widget>
        <Widget id=keyed>for task in shown, key = task.id { <Widget text={task.id} /> }</Widget>
        <Widget id=shared>for task in tasks, key = task.rank { <Widget text={task.id} /> }</Widget>
        <Widget id=mapped>for label in labels { <Widget text={label} /> }</Widget>
        <Widget id=open>
            for task in tasks { if !task.is_done { <Widget text={task.id} /> } }
            for task in tasks.filtered(|task| !task.is_done).iter(), key = task { <Widget text={task.id} /> }
        </Widget>
        <Widget id=counted>
            for (at, task) in shown.iter().enumerate(), key = task.id { <Widget text={format!("{at} {}", task.id)} /> }
            for (at, task) in shown.iter().enumerate() { <Widget text={format!("{at} {}", task.id)} /> }
        </Widget>
    </Widget>
}

bind! {
    struct Listed(shown: LiveList<TaskModel>, chosen: Option<TaskModel> = None);
    <List items={shown} selected<=>{chosen}> |task| <Widget text={task.id} /> </List>
}

bind! {
    struct Ranked(tasks: ObservableList<TaskModel>, chosen: Option<TaskModel> = None);
    <Sheet items={tasks} selected<=>{chosen}>
        <Field title="rank" sort_key={|task| task.rank.get()} sort_order={Arrow::Down}> |task| <Widget text={task.id} /> </Field>
    </Sheet>
}

struct World {
    random: Rng,
    tasks: ObservableList<TaskModel>,
    least: ObservableField<i64>,
    /// There are so many ranks, so that some lists have ties and others have none.
    ranks: i64,
    made: i64,
}

impl World {
    fn task(&mut self) -> TaskModel {
        self.made += 1;
        let (rank, is_done) = (self.random.i64(0..self.ranks), self.random.u8(..4) == 0);
        Task { id: self.made, rank, is_done }.into_model()
    }

    fn change(&mut self) {
        let (tasks, new, len) = (self.tasks.clone(), self.task(), self.tasks.len());
        let [a, b] = [(); 2].map(|()| self.random.usize(..len.max(1)));
        match self.random.u8(..if len == 0 { 6 } else { 40 }) {
            0..3 => tasks.insert(self.random.usize(..=len), new),
            3..5 => tasks.push(new),
            5 => tasks.extend([new, self.task(), self.task()]),
            6..10 => _ = tasks.remove(a),
            10..13 => _ = tasks.set(a, new),
            13..16 => tasks.swap(a, b),
            16..19 => tasks.move_item(a, b),
            19..25 => tasks.get(a).unwrap().rank.set(new.rank.get()),
            25..31 => tasks.get(a).unwrap().is_done.update(|it| *it = !*it),
            31..33 => tasks.get(a).unwrap().id.set(new.id.get()),
            33 => _ = tasks.drain(a..len.min(a + 3)),
            34 => tasks.retain(|task| task.id.get() % 97 != new.id.get() % 97),
            35 => tasks.reverse(),
            36 => self.least.set(new.rank.get() / 3),
            37 => tasks.sort_by_key(|task| task.id.get() * new.id.get() % 11),
            _ => tasks.insert(b, tasks.remove(a)),
        }
    }

    /// What the chained views should hold.
    fn shown(&self) -> Vec<TaskModel> {
        let mut shown = self.tasks.to_vec();
        shown.retain(|task| task.rank.get() >= self.least.get());
        shown.sort_by_key(|task| (task.is_done.get(), task.rank.get() / 2));
        shown
    }
}

fn ids(tasks: &[TaskModel]) -> Vec<String> {
    tasks.iter().map(|task| task.id.to_string()).collect()
}

fn label(task: &TaskModel) -> String {
    format!("{}:{}", task.id, task.rank)
}

fn play(seed: u64, len: usize, ranks: i64, steps: usize) {
    let (tasks, least) = (ObservableList::new(), ObservableField::new(0));
    let random = Rng::with_seed(seed);
    let mut world = World { random, tasks: tasks.clone(), least: least.clone(), ranks, made: 0 };
    tasks.extend((0..len).map(|_| world.task()));
    let shown = tasks
        .filtered(move |task| task.rank.get() >= least.get())
        .sorted_by_key(|task| task.rank.get() / 2)
        .sorted_by(|a, b| a.is_done.get().cmp(&b.is_done.get()));
    let labels = shown.map(label).filtered(|label| !label.ends_with('3'));

    let loops = Loops::inflate(tasks.clone(), shown.clone(), labels.clone());
    let (listed, ranked) = (Listed::inflate(shown.clone()), Ranked::inflate(tasks.clone()));
    let owner = Lifecycle::new();
    loops.set_lifecycle_owner(&owner);
    listed.set_lifecycle_owner(&owner);
    ranked.set_lifecycle_owner(&owner);

    for step in 0..steps {
        owner.set_state(LifecycleState::Created).unwrap();
        for _ in 0..[1, 1, 2, 3, 6, 30][world.random.usize(..6)] {
            world.change();
            // The views may catch up while their readers do not.
            match world.random.u8(..6) {
                0 => _ = labels.len(),
                1 => _ = frame(),
                _ => {}
            }
        }
        if let Some(task) = tasks.get(world.random.usize(..=tasks.len() * 4)) {
            listed.set_chosen(Some(task.clone()));
            ranked.set_chosen(Some(task));
        }
        owner.set_state(LifecycleState::Started).unwrap();
        frame();

        let (place, expected) = (format!("seed {seed}, step {step}"), world.shown());
        let mut all = tasks.to_vec();
        let open = Vec::from_iter(all.iter().filter(|task| !task.is_done.get()).cloned());
        let mapped = expected.iter().map(label).filter(|label| !label.ends_with('3'));
        let counted = expected.iter().enumerate().map(|(at, task)| format!("{at} {}", task.id));
        let twice = |texts: Vec<String>| [texts.clone(), texts].concat();
        assert_eq!(loops.keyed.texts(), ids(&expected), "{place}");
        assert_eq!(loops.shared.texts(), ids(&all), "{place}");
        assert_eq!(loops.mapped.texts(), Vec::from_iter(mapped), "{place}");
        assert_eq!(loops.open.texts(), twice(ids(&open)), "{place}");
        assert_eq!(loops.counted.texts(), twice(counted.collect()), "{place}");

        let list = listed.root();
        let rows = (0..list.rows().len()).map(|at| list.row(at).container().texts().concat());
        assert_eq!(Vec::from_iter(rows), ids(&expected), "{place}");
        let index_in =
            |tasks: &[TaskModel], chosen| tasks.iter().position(|it| Some(it.clone()) == chosen);
        assert_eq!(list.rows().selected(), index_in(&expected, listed.chosen()), "{place}");
        all.sort_by_key(|task| Reverse(task.rank.get()));
        assert_eq!(ranked.root().lines(), ids(&all), "{place}");
        assert_eq!(ranked.root().rows().selected(), index_in(&all, ranked.chosen()), "{place}");
    }
}

#[test]
fn short_lists_agree_with_a_computation_from_scratch() {
    let _quiet = binding::diagnostics::set_handler(|_| {});
    (0..12).for_each(|seed| play(seed, 10, [8, 200][seed as usize % 2], 100));
}

#[test]
fn long_lists_agree_with_a_computation_from_scratch() {
    let _quiet = binding::diagnostics::set_handler(|_| {});
    play(1, 400, 20, 40);
    play(2, 400, 1_000_000, 40);
}
