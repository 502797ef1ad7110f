//! The seven workloads, a round an iteration.

mod workloads;

use criterion::Criterion;

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    for name in workloads::view::NAMES {
        // Criterion calls the closure once a sample, and not at all if it is filtered out.
        let (mut workload, mut round) = (None, 0);
        criterion.bench_function(name, |bencher| {
            let workload = workload.get_or_insert_with(|| workloads::start(name));
            bencher.iter(|| {
                round += 1;
                workload.round(round);
            });
            workload.check(round);
        });
    }
    criterion.final_summary();
}
