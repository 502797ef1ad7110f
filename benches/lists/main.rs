//! The list operations of js-framework-benchmark, at its sizes, through a keyed `for`.

mod table;

use std::time::{Duration, Instant};

use criterion::measurement::WallTime;
use criterion::{BenchmarkGroup, Criterion, SamplingMode};
use table::{Shown, Table, TableBinding, TableModel, fresh, items, shown};

const ROWS: usize = 1_000;

fn main() {
    let mut criterion = Criterion::default().sample_size(20).configure_from_args();
    let mut group = criterion.benchmark_group("lists");
    group.sampling_mode(SamplingMode::Flat);
    operations(&mut group);
    group.finish();
    criterion.final_summary();
}

fn operations(group: &mut BenchmarkGroup<'_, WallTime>) {
    for (name, rows) in [("create", ROWS), ("create many", 10 * ROWS)] {
        bench(
            group,
            name,
            0,
            |table| table.items.extend(items(0..rows)),
            |it| *it = fresh(0..rows),
        );
    }
    bench(
        group,
        "replace",
        ROWS,
        |table| table.items.replace(items(ROWS..2 * ROWS)),
        |rows| *rows = fresh(ROWS..2 * ROWS),
    );
    bench(
        group,
        "update every tenth",
        ROWS,
        |table| {
            for item in (0..ROWS).step_by(10).filter_map(|at| table.items.get(at)) {
                item.label.update(|label| label.push_str(" !!!"));
            }
        },
        |rows| rows.iter_mut().step_by(10).for_each(|row| row.label.push_str(" !!!")),
    );
    bench(
        group,
        "select",
        ROWS,
        |table| table.selected.set(Some(1)),
        |it| it[1].is_selected = true,
    );
    bench(group, "swap", ROWS, |table| table.items.swap(1, ROWS - 2), |it| it.swap(1, ROWS - 2));
    bench(group, "remove", ROWS, |table| _ = table.items.remove(3), |rows| _ = rows.remove(3));
    bench(
        group,
        "append",
        ROWS,
        |table| table.items.extend(items(ROWS..2 * ROWS)),
        |rows| rows.extend(fresh(ROWS..2 * ROWS)),
    );
    bench(group, "clear", ROWS, |table| table.items.clear(), Vec::clear);
}

/// Times `operate` and its frame on a new table of `rows`. `expect` does the same to plain rows.
fn bench(
    group: &mut BenchmarkGroup<'_, WallTime>,
    name: &str,
    rows: usize,
    operate: impl Fn(&TableModel),
    expect: impl Fn(&mut Vec<Shown>),
) {
    let mut expected = fresh(0..rows);
    expect(&mut expected);
    let once = |_| {
        let table = Table { items: items(0..rows), selected: None }.into_model();
        let binding = TableBinding::inflate(table.clone());
        binding::frame::run();

        let start = Instant::now();
        operate(&table);
        binding::frame::run();
        let time = start.elapsed();

        assert_eq!(shown(&binding), expected);
        time
    };
    group.bench_function(name, |bencher| {
        bencher.iter_custom(|iterations| (0..iterations).map(once).sum::<Duration>());
    });
}
