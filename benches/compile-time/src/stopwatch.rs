//! Stands between cargo and rustc, so that neither cargo nor any dependency is timed.

use std::path::Path;
use std::process::{Command, ExitCode};
use std::time::{Duration, Instant};
use std::{env, fs, thread};

use nix::sys::resource::{UsageWho, getrusage};
use nix::sys::time::TimeValLike;

use crate::Result;

const REPORT: &str = "COMPILE_TIME_REPORT";
const LIMIT: &str = "COMPILE_TIME_LIMIT";
const OVER: &str = "over";

/// Has `cargo` run this program in place of the compiler, for the generated crate alone.
pub fn attach(cargo: &mut Command, report: &Path, limit: u64) -> Result<()> {
    fs::write(report, "")?;
    cargo.env("RUSTC_WORKSPACE_WRAPPER", env::current_exe()?);
    cargo.env(REPORT, report).env(LIMIT, limit.to_string());
    Ok(())
}

/// The compiler's CPU seconds, or `None` if it was stopped at the limit.
pub fn read(report: &Path) -> Result<Option<f64>> {
    match fs::read_to_string(report)?.as_str() {
        OVER => Ok(None),
        seconds => Ok(Some(seconds.parse().map_err(|_| "the crate was not compiled")?)),
    }
}

pub fn is_wrapping() -> bool {
    env::var_os(REPORT).is_some()
}

pub fn wrap() -> Result<ExitCode> {
    let mut arguments = env::args_os().skip(1);
    let mut rustc = Command::new(arguments.next().ok_or("no compiler")?).args(arguments).spawn()?;
    let report = env::var(REPORT)?;
    let (start, limit) = (Instant::now(), Duration::from_secs(env::var(LIMIT)?.parse()?));
    let status = loop {
        if let Some(status) = rustc.try_wait()? {
            break status;
        }
        if start.elapsed() > limit {
            rustc.kill()?;
            rustc.wait()?;
            fs::write(report, OVER)?;
            return Ok(ExitCode::FAILURE);
        }
        thread::sleep(Duration::from_millis(20));
    };
    if !status.success() {
        return Ok(ExitCode::FAILURE);
    }
    // Cargo also calls the compiler to ask about it.
    if env::var_os("CARGO_PRIMARY_PACKAGE").is_some() {
        let usage = getrusage(UsageWho::RUSAGE_CHILDREN)?;
        let micros = (usage.user_time() + usage.system_time()).num_microseconds();
        fs::write(report, (micros as f64 / 1e6).to_string())?;
    }
    Ok(ExitCode::SUCCESS)
}
