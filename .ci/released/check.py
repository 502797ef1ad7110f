"""Runs the programs of each released commit, unchanged, against the present libraries.

A commit's tree is taken from git. Each library in it loses its source, and becomes a package that
depends on the present library of that name. What remains is what users could have written: the
examples, the behaviour tests, the benchmarks and the manual's programs.

Usage: check.py WORKSPACE, where WORKSPACE is a folder of the repository, such as `.`.
"""

import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
CHECKOUT = HERE.parent.parent

# Users reach these only through `binding`.
INNER_CRATES = {"binding-core", "binding-derive", "binding-locate", "binding-macros"}
# These test the wording of errors and of completions, which a release does not promise.
UNPROMISED_TESTS = {"errors", "editor"}


def output(*command, folder=CHECKOUT):
    return subprocess.run(command, cwd=folder, check=True, stdout=subprocess.PIPE).stdout


def metadata(workspace):
    command = ["cargo", "metadata", "--no-deps", "--format-version=1"]
    return json.loads(output(*command, folder=workspace))


def entries(name):
    """The lines of a list in this folder, apart from comments and indented reasons."""
    lines = (HERE / name).read_text().splitlines()
    return [line for line in lines if line and line[0] not in "# "]


def extract(commit, tree):
    is_known = subprocess.run(["git", "cat-file", "-e", commit], cwd=CHECKOUT).returncode == 0
    if not is_known:
        sys.exit(f"The released commit {commit} is not in this clone. Run `git fetch --unshallow`.")
    shutil.rmtree(tree, ignore_errors=True)
    tree.mkdir(parents=True)
    subprocess.run(["tar", "--extract"], input=output("git", "archive", commit), cwd=tree, check=True)


def inline(table):
    """A TOML inline table. JSON writes strings, flags and lists as TOML does."""
    pairs = (f"{key} = {json.dumps(value)}" for key, value in table.items() if value is not None)
    return "{ " + ", ".join(pairs) + " }"


def dependencies(package, tree):
    """The package's dependencies of all kinds, with the project's own taken from the checkout."""
    tables = {}
    for dependency in package["dependencies"]:
        if dependency["name"] in INNER_CRATES:
            continue
        table = tables.setdefault(dependency["rename"] or dependency["name"], {"features": []})
        table["features"] += dependency["features"]
        table["default-features"] = table.get("default-features") or dependency["uses_default_features"]
        table["optional"] = table.get("optional", True) and dependency["optional"]
        table["package"] = dependency["rename"] and dependency["name"]
        if "path" in dependency:
            table["path"] = str(CHECKOUT / Path(dependency["path"]).relative_to(tree))
        else:
            table["version"] = dependency["req"]
    return tables


def keep_only_the_manual(folder):
    """Replaces a library's source with the pages of the manual that it tests."""
    source = folder / "src"
    pages = re.findall(r'include_str!\("[^"]+\.md"\)', (source / "lib.rs").read_text())
    shutil.rmtree(source)
    source.mkdir()
    items = (f"#[doc = {page}]\npub struct Page{number};\n" for number, page in enumerate(pages))
    (source / "lib.rs").write_text("".join(items))


def convert(package, tree):
    """Makes a released package use the present libraries, and gives its new manifest."""
    name, folder = package["name"], Path(package["manifest_path"]).parent
    tables, features = dependencies(package, tree), package["features"]
    is_library = package["publish"] != []
    if is_library:
        keep_only_the_manual(folder)
        present = str(CHECKOUT / folder.relative_to(tree))
        itself = tables.setdefault(name, {"path": present, "default-features": False})
        for feature, enabled in features.items():
            outer = [entry for entry in enabled if entry.split("/")[0] not in INNER_CRATES]
            features[feature] = outer + [f"{name}/{feature}"]
        # A library that depends on itself does so to turn features on for its tests.
        features["default"] = features.get("default", []) + itself.get("features", [])
        name = f"released-{name}"

    lines = ["[package]", f'name = "{name}"', f'edition = "{package["edition"]}"', "autotests = false"]
    lines += ["[features]", *(f"{key} = {json.dumps(value)}" for key, value in features.items())]
    lines += ["[dependencies]", *(f"{key} = {inline(table)}" for key, table in tables.items())]
    for target in package["targets"]:
        kind = target["kind"][0]
        if kind in ("example", "test", "bench") and target["name"] not in UNPROMISED_TESTS:
            lines += [f"[[{kind}]]", f'name = "{target["name"]}"']
            lines += [f'path = "{Path(target["src_path"]).relative_to(folder)}"']
            lines += [f"test = {json.dumps(target['test'])}"]
            lines += [f"harness = {json.dumps(kind != 'bench')}"]
            lines += [f"required-features = {json.dumps(target.get('required-features', []))}"]
    return "\n".join(lines) + "\n"


def prepare(commit, workspace, tree):
    extract(commit, tree)
    root = (tree / workspace).resolve()
    # The same profiles and versions let this build share the checkout's compiled dependencies.
    profiles = (CHECKOUT / workspace / "Cargo.toml").read_text().partition("[profile.")[1:]
    packages = [each for each in metadata(root)["packages"] if each["name"] not in INNER_CRATES]
    members = []
    for package in packages:
        manifest = Path(package["manifest_path"])
        manifest.write_text(convert(package, tree))
        members.append(str(manifest.parent.relative_to(root)))
    with open(root / "Cargo.toml", "a") as manifest:
        manifest.write(f'[workspace]\nmembers = {json.dumps(members)}\nresolver = "3"\n')
        manifest.write("".join(profiles))
    shutil.copy(CHECKOUT / workspace / "Cargo.lock", root)
    return root


def check(commit, workspace):
    target = Path(metadata(CHECKOUT / workspace)["target_directory"])
    root = prepare(commit, workspace, target.resolve() / "released" / commit)
    # Some tests run Cargo themselves, so the folder for builds is set where they find it too.
    (root / ".cargo").mkdir()
    (root / ".cargo/config.toml").write_text(f"build.target-dir = {json.dumps(str(target))}\n")

    def cargo(*arguments, **options):
        return subprocess.run(["cargo", *arguments], cwd=root, **options)

    cargo("check", "--workspace", "--all-targets", "--all-features", check=True)
    listed = [line.split(" ", 1) for line in entries("corrected")]
    tests = output("cargo", "test", "--workspace", "--", "--list", folder=root).decode()
    corrected = [test for of, test in listed if of == commit and f"{test}: test" in tests.splitlines()]
    skips = [argument for test in corrected for argument in ("--skip", test)]
    cargo("test", "--workspace", "--no-fail-fast", "--", "--exact", *skips, check=True)
    for test in corrected:
        run = cargo("test", "--workspace", "--tests", "--", "--exact", test, capture_output=True)
        if f"test {test} ... FAILED" not in run.stdout.decode():
            sys.exit(f"`{test}` is listed as corrected, but it does not fail.")
    print(f"released: {commit} passes in {workspace}, apart from {len(corrected)} corrected tests")


if __name__ == "__main__":
    try:
        for released in entries("commits"):
            check(released, sys.argv[1])
    except subprocess.CalledProcessError as error:
        sys.exit(f"released: `{' '.join(error.cmd)}` failed")
