//! Takes each measurement in a fresh process.

use std::io::ErrorKind;
use std::path::PathBuf;
use std::process::Command;
use std::{env, fs};

use crate::Result;

/// Says, before anything slow starts, why instructions cannot be counted.
pub fn require_callgrind() -> Result<()> {
    if cfg!(debug_assertions) {
        return Err("a debug build's figures mean nothing: use `cargo run --release`".into());
    }
    match Command::new("valgrind").arg("--version").output() {
        Err(error) if error.kind() == ErrorKind::NotFound => {
            Err("valgrind counts the instructions, and is not on the PATH: \
                 install it, as with `apt install valgrind`"
                .into())
        }
        other => Ok(other.map(drop)?),
    }
}

/// The instructions of this program with these arguments, `within` one function.
pub fn instructions(arguments: &[&str], within: &str) -> Result<f64> {
    let folder = beside_program("callgrind")?;
    fs::create_dir_all(&folder)?;
    let profile = folder.join(arguments.join("."));
    let mut valgrind = Command::new("valgrind");
    valgrind.args(["--tool=callgrind", "--quiet"]);
    valgrind.arg(format!("--callgrind-out-file={}", profile.display()));
    valgrind.arg(format!("--toggle-collect={within}"));
    output(valgrind.arg(env::current_exe()?).args(arguments))?;

    let text = fs::read_to_string(&profile)?;
    let total = text.lines().find_map(|line| line.strip_prefix("totals:")?.trim().parse().ok());
    let total = total.filter(|&total| total > 0.0);
    Ok(total.ok_or(format!("{} counts no instructions", profile.display()))?)
}

pub fn nanoseconds(entrant: &str, workload: &str, rounds: i64) -> Result<f64> {
    let arguments = ["play-timed", entrant, workload, &rounds.to_string()];
    Ok(output(Command::new(env::current_exe()?).args(arguments))?.trim().parse()?)
}

/// Bytes and allocations. Cargo runs the program, so that it is never older than this one.
pub fn heap(entrant: &str) -> Result<[f64; 2]> {
    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
    cargo.args(["run", "--quiet", "--release", "--bin", "heap"]);
    cargo.args(cfg!(not(feature = "peers")).then_some("--no-default-features"));
    let text = output(cargo.args(["--manifest-path", env!("CARGO_MANIFEST_PATH"), "--", entrant]))?;
    let (bytes, allocations) = text.trim().split_once(' ').ok_or("`heap` printed no figures")?;
    Ok([bytes.parse()?, allocations.parse()?])
}

pub fn beside_program(name: &str) -> Result<PathBuf> {
    Ok(env::current_exe()?.with_file_name(name))
}

fn output(command: &mut Command) -> Result<String> {
    let output = command.output()?;
    if !output.status.success() {
        let errors = String::from_utf8_lossy(&output.stderr);
        return Err(format!("{command:?} ended with {}\n{errors}", output.status).into());
    }
    Ok(String::from_utf8(output.stdout)?)
}
