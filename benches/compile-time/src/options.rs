//! The command line.

use std::num::NonZero;
use std::path::{self, Path, PathBuf};

use crate::package::HOME;
use crate::{Result, section};

pub const USAGE: &str = "\
Times the compilation of layouts, beside the same views wired by hand.

  --size 100,1000,10000         expressions in all
  --shape one,many              in one layout, or in a layout for each twenty
  --mode check,rebuild,release  `cargo check` from nothing, an incremental debug build after an
                                edit to one expression, or a release build from nothing;
                                also `debug`, a debug build from nothing
  --runs 1                      how often each build is timed; the least time counts
  --limit 600                   the seconds on the clock after which a build is stopped
  --dir <folder>                where the crates go, in place of this tool's target/crates
  --keep                        leave the crates there, to be profiled
  --generate                    only write the crates, and leave them";

#[derive(Clone, Copy, PartialEq)]
pub enum Shape {
    One,
    Many,
}

impl Shape {
    const ALL: [Self; 2] = [Self::One, Self::Many];

    pub fn name(self) -> &'static str {
        ["one", "many"][self as usize]
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    Check,
    Debug,
    Rebuild,
    Release,
}

impl Mode {
    const ALL: [Self; 4] = [Self::Check, Self::Debug, Self::Rebuild, Self::Release];

    pub fn name(self) -> &'static str {
        ["check", "debug", "rebuild", "release"][self as usize]
    }
}

pub struct Options {
    pub sizes: Vec<usize>,
    pub shapes: Vec<Shape>,
    pub modes: Vec<Mode>,
    pub runs: NonZero<u32>,
    pub limit: u64,
    pub folder: PathBuf,
    pub keep: bool,
    pub only_generate: bool,
}

impl Options {
    pub fn parse(mut arguments: impl Iterator<Item = String>) -> Result<Self> {
        let mut options = Self {
            sizes: vec![100, 1_000, 10_000],
            shapes: Shape::ALL.to_vec(),
            modes: vec![Mode::Check, Mode::Rebuild, Mode::Release],
            runs: NonZero::<u32>::MIN,
            limit: 600,
            folder: Path::new(HOME).join("target/crates"),
            keep: false,
            only_generate: false,
        };
        while let Some(flag) = arguments.next() {
            let mut value = || arguments.next().ok_or(format!("`{flag}` needs a value"));
            match flag.as_str() {
                "--size" => options.sizes = value()?.split(',').map(size).collect::<Result<_>>()?,
                "--shape" => options.shapes = named(&value()?, &Shape::ALL, Shape::name)?,
                "--mode" => options.modes = named(&value()?, &Mode::ALL, Mode::name)?,
                "--runs" => {
                    options.runs =
                        value()?.parse().map_err(|_| "`--runs` takes a positive number")?;
                }
                "--limit" => {
                    options.limit = value()?.parse().map_err(|_| "`--limit` takes seconds")?;
                }
                "--dir" => options.folder = path::absolute(value()?)?,
                "--keep" => options.keep = true,
                "--generate" => (options.keep, options.only_generate) = (true, true),
                _ => return Err(format!("there is no option `{flag}`\n\n{USAGE}").into()),
            }
        }
        Ok(options)
    }
}

fn size(text: &str) -> Result<usize> {
    let unit = section::expressions();
    let size = text.parse().ok().filter(|&size| size > 0 && size % unit == 0);
    Ok(size.ok_or(format!("a size is a positive multiple of {unit}, and `{text}` is not"))?)
}

fn named<T: Copy>(list: &str, all: &[T], name: fn(T) -> &'static str) -> Result<Vec<T>> {
    let names: Vec<_> = all.iter().copied().map(name).collect();
    let find = |text| match names.iter().position(|name| *name == text) {
        Some(at) => Ok(all[at]),
        None => Err(format!("`{text}` is not one of {}", names.join(", ")).into()),
    };
    list.split(',').map(find).collect()
}
