//! The timed builds of one crate.

use std::path::PathBuf;
use std::process::Output;

use crate::options::Mode;
use crate::package::Package;
use crate::{Result, stopwatch};

pub struct Builder<'a> {
    pub package: &'a Package,
    pub limit: u64,
}

impl Builder<'_> {
    /// The CPU seconds, or `None` if a build was stopped at the limit.
    pub fn time(&self, mode: Mode) -> Result<Option<f64>> {
        let profile = if mode == Mode::Release { "--profile=release" } else { "--profile=dev" };
        let clean = self.package.cargo(&["clean", profile, "-p", &self.package.name]).output()?;
        self.expect_success(&clean)?;

        let build = [if mode == Mode::Check { "check" } else { "build" }, "--lib", profile];
        let first = self.compile(&build)?;
        if mode != Mode::Rebuild || first.is_none() {
            return Ok(first);
        }
        self.package.edit()?;
        self.compile(&build)
    }

    /// What the views show as the crate runs. It is cheap once a debug build has been timed.
    pub fn transcript(&self) -> Result<Vec<u8>> {
        let output = self.run(&["run"])?;
        self.expect_success(&output)?;
        Ok(output.stdout)
    }

    fn compile(&self, arguments: &[&str]) -> Result<Option<f64>> {
        let output = self.run(arguments)?;
        let seconds = stopwatch::read(&self.report());
        if !matches!(seconds, Ok(None)) {
            self.expect_success(&output)?;
        }
        seconds
    }

    fn run(&self, arguments: &[&str]) -> Result<Output> {
        let mut cargo = self.package.cargo(arguments);
        stopwatch::attach(&mut cargo, &self.report(), self.limit)?;
        Ok(cargo.output()?)
    }

    fn report(&self) -> PathBuf {
        self.package.folder.join("seconds")
    }

    fn expect_success(&self, output: &Output) -> Result<()> {
        if output.status.success() {
            return Ok(());
        }
        let errors = String::from_utf8_lossy(&output.stderr);
        let errors: Vec<_> = errors.lines().take(60).collect();
        let folder = self.package.folder.display();
        Err(format!("cargo failed in {folder}:\n{}", errors.join("\n")).into())
    }
}
