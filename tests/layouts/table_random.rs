//! After any steps, a table shows what a fresh one shows, and what its data says.

use binding::__private::check_invariants;
use binding::prelude::*;
use binding::toolkit::RecycledRow;
use fastrand::Rng;

use crate::recording::{Widget, frame};
use crate::sheet::{Arrow, Field, Sheet, text};

/// A number that no other item has, and then two scores.
type Item = [i64; 3];

#[derive(Bindable, Clone, Default)]
struct Setup {
    plain: Vec<Item>,
    #[bindable(list)]
    listed: Vec<Item>,
    chosen: Vec<Item>,
    orders: [Option<Arrow>; 3],
    columns: Vec<usize>,
}

/// Gives the test for one of the two lists.
macro_rules! scenario {
    ($test:ident, $list:ident, $store:expr) => {
        #[test]
        fn $test() {
            bind! {
                struct Scores(setup: SetupModel);
                <Sheet items={setup.$list} selected_items<=>{setup.chosen}>
                    for at in setup.columns, key = at {
                        <Field title={at} sort_key={|item| item[at]} sort_order<=>{setup.orders[at]}>
                            |item| <Widget text<=>{item[at]} />
                        </Field>
                    }
                </Sheet>
            }
            for seed in 0..8 {
                let inflate = |setup| {
                    let binding = Scores::inflate(setup);
                    (binding.root().clone(), Box::new(binding) as Box<dyn Binding>)
                };
                play(seed, inflate, |setup| setup.$list.clone(), $store);
            }
        }
    };
}

scenario!(a_table_over_a_vec_matches_a_fresh_one, plain, |setup, items| setup.plain.set(items));
scenario!(a_table_over_an_observable_list_matches_a_fresh_one, listed, |setup, items| {
    setup.listed.replace(items)
});

fn play(
    seed: u64,
    inflate: fn(SetupModel) -> (Sheet, Box<dyn Binding>),
    items_of: fn(&Setup) -> Vec<Item>,
    store: fn(&SetupModel, Vec<Item>),
) {
    let (setup, mut random) = (SetupModel::default(), Rng::with_seed(seed));
    let (sheet, _binding) = inflate(setup.clone());
    let (mut cells, mut made): (Vec<(usize, RecycledRow<Widget>)>, Vec<Item>) = Default::default();
    for step in 0..120 {
        let (mut items, len) = (items_of(&setup.snapshot()), sheet.rows().len());
        let order = [None, Some(Arrow::Up), Some(Arrow::Down)][random.usize(..3)];
        let column = random.choice(setup.columns.get());
        match (random.u8(..9), column) {
            (0 | 1, _) => {
                rearrange(&mut items, &mut made, &mut random);
                store(&setup, items);
            }
            (2, _) => setup.columns.set(some_of(&[0, 1, 2], &mut random)),
            (3, _) => setup.chosen.set(some_of(&made, &mut random)),
            (4, _) => sheet.rows().select_many((0..len).filter(|_| random.bool())),
            (5, Some(at)) => sheet.field(&at.to_string()).cells().sort(order),
            (6, Some(at)) => setup.orders.update(|orders| orders[at] = order),
            (7, Some(at)) => {
                cells.push((at, sheet.field(&at.to_string()).cell(random.usize(..=len))));
            }
            _ => edit(&sheet, &cells, &mut random),
        }
        frame();
        check_invariants();
        cells.retain(|(_, cell)| cell.index().is_some());

        let (now, place) = (setup.snapshot(), format!("seed {seed}, step {step}"));
        let shown = sorted(items_of(&now), &now);
        let line = |item: &Item| Vec::from_iter(now.columns.iter().map(|at| item[*at].to_string()));
        let lines: Vec<_> = shown.iter().map(|item| line(item).join(" ")).collect();
        let selection: Vec<_> =
            (0..shown.len()).filter(|at| now.chosen.contains(&shown[*at])).collect();
        let (fresh, _binding) = inflate(now.clone().into_model());
        for table in [&sheet, &fresh] {
            assert_eq!(
                (&table.lines(), &table.rows().selection()),
                (&lines, &selection),
                "{place}"
            );
        }
        assert_eq!(sheet.titles(), fresh.titles(), "{place}");
        for (at, cell) in &cells {
            assert_eq!(text(cell), shown[cell.index().unwrap()][*at].to_string(), "{place}");
        }
    }
}

fn some_of<T: Clone>(all: &[T], random: &mut Rng) -> Vec<T> {
    let mut some: Vec<_> = all.iter().filter(|_| random.u8(..3) > 0).cloned().collect();
    random.shuffle(&mut some);
    some
}

/// Adds, removes, moves or rewrites items. Some that were removed come back.
fn rearrange(items: &mut Vec<Item>, made: &mut Vec<Item>, random: &mut Rng) {
    match random.u8(..5) {
        0 => *items = some_of(made, random),
        1 => items.retain(|_| random.u8(..4) > 0),
        2 => items.reverse(),
        3 => items.iter_mut().filter(|_| random.u8(..4) == 0).for_each(|item| item[1] += 1),
        _ => {
            for _ in 0..random.u8(..6) {
                made.push([made.len() as i64, random.i64(0..5), random.i64(0..5)]);
                items.insert(random.usize(..=items.len()), made[made.len() - 1]);
            }
        }
    }
}

/// Types a score into one of the `cells`, which must keep its item, selected or not.
fn edit(sheet: &Sheet, cells: &[(usize, RecycledRow<Widget>)], random: &mut Rng) {
    let scores: Vec<_> = cells.iter().filter(|(at, _)| *at > 0).collect();
    let Some((_, cell)) = random.choice(scores) else { return };
    let is_selected = || sheet.rows().is_selected(cell.index().unwrap());
    let (was_selected, score) = (is_selected(), random.i64(-999..0).to_string());
    cell.container().child(0).type_text(&score);
    frame();
    assert_eq!((text(cell), is_selected()), (score, was_selected));
}

fn sorted(mut items: Vec<Item>, setup: &Setup) -> Vec<Item> {
    let orders = setup.columns.iter().filter_map(|at| Some((*at, setup.orders[*at]?)));
    let orders: Vec<_> = orders.collect();
    assert!(orders.len() <= 1, "{orders:?}");
    for (at, order) in orders {
        items.sort_by_key(|item| if order == Arrow::Up { item[at] } else { -item[at] });
    }
    items
}
