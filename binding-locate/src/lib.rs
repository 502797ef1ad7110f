//! Tells the macros of the `binding` framework its name in the crate that is being compiled.
//!
//! A derive has no `$crate`. This looks for a rename line by line, which spares every user the build
//! of a TOML parser. It is internal to the framework, and none of it is stable.

#![forbid(unsafe_code)]

use std::path::PathBuf;

/// The name by which generated code reaches the `binding` crate.
pub fn framework() -> String {
    let folder = PathBuf::from(std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default());
    let manifests = folder
        .ancestors()
        .filter_map(|folder| std::fs::read_to_string(folder.join("Cargo.toml")).ok());
    name_in(manifests).unwrap_or_else(|| "binding".to_owned()).replace('-', "_")
}

/// `manifests` are the crate's own, and then those of the folders above.
fn name_in(mut manifests: impl Iterator<Item = String>) -> Option<String> {
    let own = manifests.next()?;
    let (of_workspace, direct): (Vec<_>, Vec<_>) = setting(&own, "package=\"binding\"")
        .partition(|(table, _)| table.starts_with("workspace."));
    if let Some((_, name)) = direct.into_iter().next() {
        return Some(name);
    }
    let inherited: Vec<_> = setting(&own, "workspace=true").map(|(_, name)| name).collect();
    if inherited.is_empty() {
        return None;
    }
    let above = manifests
        .flat_map(|manifest| setting(&manifest, "package=\"binding\"").collect::<Vec<_>>());
    let mut renames = of_workspace.into_iter().chain(above);
    renames
        .find(|(table, name)| table.starts_with("workspace.") && inherited.contains(name))
        .map(|(_, name)| name)
}

/// The table and the name of each dependency that has `wanted`, which is written with no spaces.
fn setting(manifest: &str, wanted: &str) -> impl Iterator<Item = (String, String)> {
    let (mut table, mut open_key) = (String::new(), None);
    manifest.lines().filter_map(move |line| {
        let line = line.split('#').next()?.replace(char::is_whitespace, "").replace('\'', "\"");
        if let Some(header) = line.strip_prefix('[').filter(|_| open_key.is_none()) {
            table = header.trim_matches(['[', ']']).replace('"', "");
            return None;
        }
        // An inline table may go on over several lines.
        let key = open_key.take().or_else(|| Some(line.split_once('=')?.0.replace('"', "")))?;
        if !line.contains('}') && (line.contains('{') || !line.replace('"', "").starts_with(&key)) {
            open_key = Some(key.clone());
        }
        let path = format!("{table}.{key}");
        let name = path.split_once("dependencies.")?.1.split('.').next()?.to_owned();
        line.contains(wanted).then(|| (table.clone(), name))
    })
}

#[cfg(test)]
mod tests {
    fn name(manifests: &[&str]) -> Option<String> {
        super::name_in(manifests.iter().map(ToString::to_string))
    }

    #[test]
    fn a_rename_is_found_however_it_is_written() {
        for manifest in [
            "[dependencies]\nother = '1'\nui = { version = \"1\", package = \"binding\" } # renamed",
            "\u{feff}[package]\r\nname = 'x'\r\n[target.'cfg(unix)'.dev-dependencies.ui]\r\npackage='binding'\r\n",
            "[dependencies]\nui.version = '1'\n\"ui\".package = 'binding'",
            "[dependencies]\nui = { features = [\n  'resources',\n], package = 'binding' }",
            "[dependencies]\nui = {\n  package = 'binding',\n}",
        ] {
            assert_eq!(name(&[manifest]).as_deref(), Some("ui"), "{manifest}");
        }
    }

    #[test]
    fn a_rename_in_the_workspace_counts_only_if_it_is_inherited() {
        let workspace = "[workspace.dependencies]\nui = { package = 'binding' }";
        assert_eq!(
            name(&["[dependencies]\nui.workspace = true", workspace]).as_deref(),
            Some("ui")
        );
        assert_eq!(name(&["[dependencies]\nbinding = '1'\nlog.workspace = true", workspace]), None);
    }

    #[test]
    fn comments_and_other_packages_are_no_rename() {
        assert_eq!(
            name(&[
                "[dependencies]\n# ui = { package = 'binding' }\nv = { package = 'binding-views' }"
            ]),
            None
        );
    }
}
