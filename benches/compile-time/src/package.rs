//! A generated crate on disk.

use std::ops::Range;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use crate::options::Shape;
use crate::{Result, bound, section, wired};

pub const HOME: &str = env!("CARGO_MANIFEST_DIR");

pub struct Package {
    pub name: String,
    pub folder: PathBuf,
}

impl Package {
    /// Writes the crate that uses `bind!`, and its hand-wired twin.
    pub fn pair(parent: &Path, shape: Shape, size: usize) -> Result<[Self; 2]> {
        // One target folder, so that the dependencies are built once, by us or by a profiler's cargo.
        fs::create_dir_all(parent.join(".cargo"))?;
        fs::write(parent.join(".cargo/config.toml"), "[build]\ntarget-dir = \"target\"\n")?;

        let sections = size / section::expressions();
        let step = if shape == Shape::One { sections } else { 1 };
        let write = |side: &str, layout: fn(Range<usize>) -> String| -> Result<Self> {
            let name = format!("{side}-{}-{size}", shape.name());
            let package = Self { folder: parent.join(&name), name };
            let layouts = (0..sections).step_by(step).map(|first| layout(first..first + step));
            package.write(&layouts.collect::<Vec<_>>())?;
            Ok(package)
        };
        Ok([write("bound", bound::layout)?, write("wired", wired::layout)?])
    }

    fn write(&self, layouts: &[String]) -> Result<()> {
        let (name, source) = (&self.name, self.folder.join("src"));
        fs::create_dir_all(&source)?;
        let manifest = format!(
            "[package]
name = '{name}'
edition = '2024'

[lib]
name = 'layouts'

[dependencies]
binding.path = '{HOME}/../..'
binding-views.path = '{HOME}/../../toolkits/views'
form.path = '{HOME}/form'

[workspace]
"
        );
        fs::write(self.folder.join("Cargo.toml"), manifest)?;
        fs::copy(Path::new(HOME).join("../../Cargo.lock"), self.folder.join("Cargo.lock"))?;

        let (mut modules, mut entries) = (String::new(), String::new());
        for (at, layout) in layouts.iter().enumerate() {
            fs::write(source.join(format!("layout_{at}.rs")), layout)?;
            modules += &format!("mod layout_{at};\n");
            entries += &format!("    layout_{at}::inflate,\n");
        }
        let library = format!(
            "use form::{{FormModel, Screen}};

{modules}
const LAYOUTS: &[fn(&FormModel) -> Screen] = &[
{entries}];

pub fn inflate(m: &FormModel) -> Vec<Screen> {{
    LAYOUTS.iter().map(|inflate| inflate(m)).collect()
}}
"
        );
        fs::write(source.join("lib.rs"), library)?;
        let main = "fn main() {\n    form::print_transcript(layouts::inflate);\n}\n";
        Ok(fs::write(source.join("main.rs"), main)?)
    }

    /// Changes one expression of one layout, as between two builds of a working day.
    pub fn edit(&self) -> Result<()> {
        let (file, (old, new)) = (self.folder.join("src/layout_0.rs"), section::EDIT);
        Ok(fs::write(&file, fs::read_to_string(&file)?.replacen(old, new, 1))?)
    }

    pub fn cargo(&self, arguments: &[&str]) -> Command {
        let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
        cargo.args(arguments).arg("--quiet").current_dir(&self.folder);
        // Either would change what a rebuild means.
        cargo.env_remove("CARGO_INCREMENTAL").env("RUSTC_WRAPPER", "");
        cargo
    }
}
