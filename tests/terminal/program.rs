use std::path::PathBuf;
use std::process::Command;
use std::sync::LazyLock;

/// `cargo test --test` builds no examples, so they are built here, and are never out of date.
static EXECUTABLES: LazyLock<Vec<PathBuf>> = LazyLock::new(|| {
    let output = Command::new(env!("CARGO"))
        .args(["build", "--message-format=json-render-diagnostics"])
        .arg("--examples")
        .args(cfg!(feature = "tokio").then_some("--features=tokio"))
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));

    let messages = serde_json::Deserializer::from_slice(&output.stdout).into_iter();
    let executable = |message: serde_json::Value| message["executable"].as_str().map(PathBuf::from);
    messages.map(Result::unwrap).filter_map(executable).collect()
});

/// The executable of the example of that name.
pub fn path(name: &str) -> PathBuf {
    EXECUTABLES.iter().find(|path| path.ends_with(name)).unwrap().clone()
}
