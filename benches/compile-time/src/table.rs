//! The results as Markdown, a row at a time, since a whole run is long.

use crate::options::{Mode, Shape};

pub struct Row {
    pub shape: Shape,
    pub mode: Mode,
    pub size: usize,
    /// With `bind!` and by hand. A build that was stopped has none.
    pub seconds: [Option<f64>; 2],
}

pub struct Table {
    rows: Vec<Row>,
    limit: u64,
}

impl Table {
    pub fn start(limit: u64) -> Self {
        println!("CPU seconds of the compiler. Growth is over a tenth of the expressions.\n");
        println!(
            "| layouts | expressions | build | `bind!` | by hand | `bind!` ÷ by hand | growth of `bind!` | growth by hand |"
        );
        println!("| --- | ---: | --- | ---: | ---: | ---: | ---: | ---: |");
        Self { rows: Vec::new(), limit }
    }

    pub fn add(&mut self, row: Row) {
        let Row { shape, mode, size, seconds } = row;
        let tenth =
            self.rows.iter().find(|it| (it.shape, it.mode, it.size * 10) == (shape, mode, size));
        let growth = |side: usize| ratio(seconds[side], tenth.and_then(|it| it.seconds[side]));
        let [bound, wired] = seconds.map(|seconds| match seconds {
            Some(seconds) => format!("{seconds:.2}"),
            None => format!("stopped at {} s", self.limit),
        });
        println!(
            "| {} | {size} | {} | {bound} | {wired} | {} | {} | {} |",
            shape.name(),
            mode.name(),
            ratio(seconds[0], seconds[1]),
            growth(0),
            growth(1),
        );
        self.rows.push(row);
    }
}

fn ratio(over: Option<f64>, under: Option<f64>) -> String {
    over.zip(under).map(|(over, under)| format!("{:.1}", over / under)).unwrap_or_default()
}
