//! Measures binding beside its peers, and prints the tables as Markdown.

#![forbid(unsafe_code)]

mod case;
mod child;
mod compare;
mod figures;
mod markdown;
mod play;
mod scale;
mod tables;

use std::env;
use std::process::ExitCode;

use peers::Entrant;

use crate::case::Case;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

const USAGE: &str = "\
cargo run --release -- [command]

  (none)                              `compare`, then `frame`, then `drop`
  compare [choice]...                 instructions for every runtime; for frames, time and heap too
  ours [choice]...                    binding's instructions and heap, beside the others' saved ones
  theirs [choice]...                  the others', beside binding's saved ones
  frame [N]                           one change among N live bindings, and among 1,000 times N
  drop [N]                            dropping N readers of one source, and 10 times N
  play <runtime> <workload> <rounds>  one checked run, for a profiler: that many rounds to warm up,
                                      and as many within `peers::play::counted`

A workload is written as `one`, `chain:40` or `push:2000`. A choice is a workload, its name alone for
all its sizes, a group (`frames`, `graphs` or `lists`), or `quick`: the frames, and the graphs at
their middle size. With no choice, all are measured. N is 1,000 unless given.

With `--no-default-features`, cargo builds no peers, which is enough for `ours`. The counts are saved
in target/release/figures.tsv, and callgrind's profiles in target/release/callgrind.";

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
        ["compare", ref words @ ..] => compare::print(&Entrant::ALL, &Case::chosen(words)?)?,
        ["ours", ref words @ ..] => compare::print(&[Entrant::Binding], &Case::chosen(words)?)?,
        ["theirs", ref words @ ..] => {
            let others: Vec<_> =
                Entrant::ALL.into_iter().filter(|&it| it != Entrant::Binding).collect();
            compare::print(&others, &Case::chosen(words)?)?;
        }
        [command @ ("frame" | "drop")] => run(&[command, "1000"])?,
        ["frame", count] => scale::print_frame(number(count)?)?,
        ["drop", count] => scale::print_drop(number(count)?)?,
        ["play", entrant, name, rounds] => {
            play::rounds(Entrant::named(entrant)?, Case::named(name)?, number(rounds)?)?;
        }
        // The rest are what this program runs as its own children.
        ["play-timed", entrant, name, rounds] => {
            play::timed(Entrant::named(entrant)?, Case::named(name)?, number(rounds)?)?;
        }
        ["play-frame", count] => play::frames(number(count)?),
        ["play-drop", order, count] => play::drops(order, number(count)?)?,
        _ => return Err(format!("unknown command\n\n{USAGE}").into()),
    }
    Ok(())
}

fn number(text: &str) -> Result<i64> {
    let number = text.parse().ok().filter(|&number| number > 0);
    Ok(number.ok_or(format!("`{text}` is not a positive number"))?)
}
