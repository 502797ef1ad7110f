//! The seven workloads and the graphs of derived values, a round an iteration.

mod workloads;

use criterion::Criterion;
use workloads::graphs::{self, Kind, Ours};
use workloads::view::{NAMES, Workload};

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    for name in NAMES {
        bench(&mut criterion, name, || workloads::start(name));
    }
    for kind in Kind::ALL {
        for size in kind.sizes() {
            let name = format!("graphs/{}/{size}", kind.name());
            bench(&mut criterion, &name, || graphs::start::<Ours>(kind, size));
        }
    }
    criterion.final_summary();
}

fn bench(criterion: &mut Criterion, name: &str, start: impl Fn() -> Box<dyn Workload>) {
    // Criterion calls the closure once a sample, and not at all if it is filtered out.
    let (mut workload, mut round) = (None, 0);
    criterion.bench_function(name, |bencher| {
        let workload = workload.get_or_insert_with(&start);
        bencher.iter(|| {
            round += 1;
            workload.round(round);
        });
        workload.check(round);
    });
}
