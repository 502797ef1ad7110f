//! Times the compilation of layouts, beside the same views wired by hand. See `--help`.

#![forbid(unsafe_code)]

mod bound;
mod builder;
mod options;
mod package;
mod section;
mod stopwatch;
mod table;
mod wired;

use std::process::ExitCode;
use std::{env, fs};

use builder::Builder;
use options::{Mode, Options, Shape, USAGE};
use package::Package;
use table::{Row, Table};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> ExitCode {
    let result = if stopwatch::is_wrapping() {
        stopwatch::wrap()
    } else {
        run().map(|()| ExitCode::SUCCESS)
    };
    result.unwrap_or_else(|error| {
        eprintln!("error: {error}");
        ExitCode::FAILURE
    })
}

fn run() -> Result<()> {
    if env::args().any(|argument| argument == "--help") {
        println!("{USAGE}");
        return Ok(());
    }
    let options = Options::parse(env::args().skip(1))?;
    let mut table = (!options.only_generate).then(|| Table::start(options.limit));
    for &shape in &options.shapes {
        for &size in &options.sizes {
            let pair = Package::pair(&options.folder, shape, size)?;
            if let Some(table) = &mut table {
                for &mode in &options.modes {
                    table.add(measure(&options, shape, size, mode)?);
                }
            }
            if !options.keep {
                pair.iter().try_for_each(|package| fs::remove_dir_all(&package.folder))?;
            }
        }
    }
    if options.keep {
        eprintln!("The crates are in {}", options.folder.display());
    }
    Ok(())
}

/// The two crates take turns, so that a busy spell of the machine falls on both.
fn measure(options: &Options, shape: Shape, size: usize, mode: Mode) -> Result<Row> {
    let mut seconds = [None::<f64>; 2];
    for _ in 0..options.runs.get() {
        for (least, new) in seconds.iter_mut().zip(time_both(options, shape, size, mode)?) {
            *least = least.iter().copied().chain(new).reduce(f64::min);
        }
    }
    Ok(Row { shape, mode, size, seconds })
}

fn time_both(options: &Options, shape: Shape, size: usize, mode: Mode) -> Result<[Option<f64>; 2]> {
    // Written afresh, because a rebuild edits them.
    let pair = Package::pair(&options.folder, shape, size)?;
    let [bound, wired] = pair.each_ref().map(|package| Builder { package, limit: options.limit });
    let seconds = [bound.time(mode)?, wired.time(mode)?];
    let can_run = matches!(mode, Mode::Debug | Mode::Rebuild) && !seconds.contains(&None);
    if can_run && bound.transcript()? != wired.transcript()? {
        return Err(format!("{} and {} show different views", pair[0].name, pair[1].name).into());
    }
    Ok(seconds)
}
