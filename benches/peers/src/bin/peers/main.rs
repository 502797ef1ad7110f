//! Measures binding beside its peers, and prints the tables as Markdown.

#![forbid(unsafe_code)]

mod child;
mod compare;
mod figures;
mod markdown;
mod play;
mod scale;

use std::env;
use std::process::ExitCode;

use peers::{Entrant, OURS, workload_names};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

const USAGE: &str = "\
cargo run --release -- [command]

  (none)                              `compare`, then `frame`, then `drop`
  compare [workload]...               instructions, time and heap, for every runtime
  ours [workload]...                  binding's instructions and heap, beside those that the last
                                      `compare` saved
  frame [N]                           one change among N live bindings, and among 1,000 times N
  drop [N]                            dropping N readers of one source, and 10 times N
  play <runtime> <workload> <rounds>  one checked run, for a profiler

N is 1,000 unless given. Callgrind's profiles are left in target/release/callgrind.";

fn main() -> ExitCode {
    let arguments: Vec<_> = env::args().skip(1).collect();
    match run(&arguments.iter().map(String::as_str).collect::<Vec<_>>()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn run(arguments: &[&str]) -> Result<()> {
    match *arguments {
        [] => ["compare", "frame", "drop"].iter().try_for_each(|command| run(&[command]))?,
        ["--help"] => println!("{USAGE}"),
        ["compare", ref names @ ..] => compare::print(&Entrant::all(), &workloads(names)?)?,
        ["ours", ref names @ ..] => compare::print(&[OURS], &workloads(names)?)?,
        [command @ ("frame" | "drop")] => run(&[command, "1000"])?,
        ["frame", count] => scale::print_frame(number(count)?)?,
        ["drop", count] => scale::print_drop(number(count)?)?,
        ["play", entrant, name, rounds] => {
            play::rounds(Entrant::named(entrant)?, workload(name)?, number(rounds)?);
        }
        // The rest are what this program runs as its own children.
        ["play-timed", entrant, name, rounds] => {
            play::timed(Entrant::named(entrant)?, workload(name)?, number(rounds)?);
        }
        ["play-frame", count] => play::frames(number(count)?),
        ["play-drop", order, count] => play::drops(order, number(count)?)?,
        _ => return Err(format!("unknown command\n\n{USAGE}").into()),
    }
    Ok(())
}

fn workloads<'a>(names: &[&'a str]) -> Result<Vec<&'a str>> {
    if names.is_empty() {
        Ok(workload_names())
    } else {
        names.iter().copied().map(workload).collect()
    }
}

fn workload(name: &str) -> Result<&str> {
    if !workload_names().contains(&name) {
        return Err(format!("`{name}` is not one of {}", workload_names().join(", ")).into());
    }
    Ok(name)
}

fn number(text: &str) -> Result<i64> {
    let number = text.parse().ok().filter(|&number| number > 0);
    Ok(number.ok_or(format!("`{text}` is not a positive number"))?)
}
