//! Drives a real rust-analyzer through half-typed layouts. `$0` marks the cursor.

mod client;

use std::fs;
use std::path::{Path, PathBuf};

use client::Client;
use serde_json::Value;

const PRELUDE: &str = concat!(
    include_str!("../errors/fixtures.rs"),
    "bind! { struct Panel(); <Column> <children /> <children footer /> </Column> }\n",
    "bind! { struct Picker<T>(chosen: Option<T> = None); <Button enabled={chosen.is_some()} /> }\n",
    "impl TextView { fn set_class(&self, _name: &str, _is_on: bool) {} }\n",
);

/// A child of the layout, and one thing that is offered there.
const COMPLETIONS: &[(&str, &str)] = &[
    ("<Tex$0 />", "TextView"),
    ("<Tex$0", "TextView"),
    ("<include Ca$0 />", "Card"),
    ("<include Card ti$0 />", "title"),
    ("<TextView te$0 />", "set_text"),
    ("<TextView vis$0", "set_visible"),
    ("<TextView vis$0={user.is_admin} />", "set_visible"),
    ("<TextView si$0(1, 2) />", "set_size"),
    ("<Button on_c$0 />", "on_click"),
    ("<TextView text={$0} />", "user"),
    ("<TextView text={us$0} />", "user"),
    ("<TextView visible={agr$0} />", "agree"),
    ("<TextView text={user.$0} />", "name"),
    ("<TextView text={user.$0} />", "title"),
    ("<TextView text={user.na$0} />", "name"),
    ("<TextView text={user.address.$0} />", "city"),
    ("<TextView text={user.friend?.ni$0} />", "nickname"),
    ("<TextView text={user.name.to_up$0} />", "to_uppercase"),
    ("<TextView text={user.ti$0()} />", "title"),
    ("<TextView text={format!(\"{}\", user.$0)} />", "age"),
    ("<EditText text<=>{us$0} />", "user"),
    ("<EditText text<=>{user.$0} />", "name"),
    ("<EditText text<=>{user.address.ci$0} />", "city"),
    ("<Button on_click={|| us$0} />", "user"),
    ("<Button on_click={|| user.$0} />", "save"),
    ("<Button on_click={|| user.age.s$0} />", "set"),
    ("<Button on_click={user.sa$0} />", "save"),
    ("<EditText on_edit={|text| { text.$0 }} />", "trim"),
    ("if user.is_$0 { <Button /> }", "is_admin"),
    ("if let Some(friend) = user.friend { <TextView text={friend.$0} /> }", "name"),
    ("for contact in user.contacts { <TextView text={contact.$0} /> }", "name"),
    ("<include Panel> <TextView text={user.$0} /> </include>", "name"),
    ("<include Panel> <fill footer> <TextView te$0 /> </fill> </include>", "set_text"),
    ("<children> <TextView text={user.$0} /> </children>", "name"),
    ("<include Card title=\"\" root.vis$0 />", "set_visible"),
    ("<include Card title=\"\" root.visible={user.$0} />", "is_admin"),
    ("<include Picker::<Ro$0> />", "Role"),
    ("<include Picker::<Role> ch$0 />", "chosen"),
    ("<include {us$0} />", "user"),
    ("<include {user.$0} />", "friend"),
    ("let name = user.$0;", "name"),
    ("let name = user.$0", "name"),
    ("let place = user.address; <TextView text={pl$0} />", "place"),
    ("let place = user.address; <TextView text={place.$0} />", "city"),
    ("<TextView cl$0.large />", "set_class"),
    ("<TextView class.large={user.$0} />", "is_admin"),
    ("#[cfg(true)] <TextView #[cfg(true)] text={user.$0} />", "name"),
    ("<Button on_click={|| user.a$0 += 1} />", "age"),
    ("<Button on_click={|| user.address.$0 = \"\"} />", "city"),
    ("<Button on_click={|| user.name = user.address.$0} />", "city"),
    ("<Button on_click={|| user.age += us$0} />", "user"),
    ("<Button on_click={async || user.$0} />", "save"),
    ("<EditText on_edit={async |text| { text.$0 }} />", "trim"),
    ("<Button on_click={user.friend?.sa$0} />", "save"),
    ("<EditText text<=>{user.ti$0()} />", "title"),
    ("for tag in user.tags { <EditText text<=>{ta$0} /> }", "tag"),
    ("match user.address { place => <EditText text<=>{place.$0} /> }", "city"),
    ("<TextView text={if user.is_admin { user.$0 } else { \"\" }} />", "name"),
    ("<TextView text={user.contacts.is_s$0} />", "is_sorted_by"),
    (
        "<TableView items={user.contacts}> <TableColumn ti$0> |it| <TextView /> </TableColumn> </TableView>",
        "set_title",
    ),
    (
        "<TableView items={user.contacts}> <TableColumn sort_key={|it| it.$0}> |it| <TextView /> </TableColumn> </TableView>",
        "age",
    ),
    (
        "<TableView items={user.contacts}> <TableColumn sort_key={|it| it.address.ci$0}> |it| <TextView /> </TableColumn> </TableView>",
        "city",
    ),
    (
        "<TableView items={user.contacts}> <TableColumn sort_key={|it| it.age} sort_order<=>{user.$0}> |it| <TextView /> </TableColumn> </TableView>",
        "is_admin",
    ),
    (
        "<TableView items={user.contacts}> <TableColumn> |it| <TextView text={it.$0} /> </TableColumn> </TableView>",
        "name",
    ),
    (
        "<TableView items={user.contacts}> if user.is_admin { <TableColumn> |it| <EditText text<=>{it.na$0} /> </TableColumn> } </TableView>",
        "name",
    ),
    (
        "<TableView items={user.contacts} selected_items<=>{user.$0}> <TableColumn> |it| <TextView /> </TableColumn> </TableView>",
        "contacts",
    ),
    (
        "<TableView items={user.contacts} on_activate={|it| it.$0}> <TableColumn> |it| <TextView /> </TableColumn> </TableView>",
        "save",
    ),
    (
        "<TableView items={user.contacts}> <TableCol$0 /> <TableColumn> |it| <TextView /> </TableColumn> </TableView>",
        "TableColumn",
    ),
    (
        "<TableView items={user.con$0}> <TableColumn> |it| <TextView /> </TableColumn> </TableView>",
        "contacts",
    ),
];

/// A child of the layout, and text on the line that defines what the cursor is on.
const DEFINITIONS: &[(&str, &str)] = &[
    ("<Ima$0ge new={Image(user.name)} />", "pub struct Image"),
    ("<TextView si$0ze(1, 2) />", "pub fn set_size"),
    ("<TextView text={us$0er.name} />", "struct Form(user"),
    ("<TextView text={user.ni$0ckname ?? \"\"} />", "pub nickname"),
    ("<TextView text={user.ti$0tle()} />", "pub fn title"),
    ("<EditText text<=>{user.address.ci$0ty} />", "pub city"),
    ("<Button on_click={user.sa$0ve} />", "pub fn save"),
    ("<Button on_click={|| agr$0ee.set_checked(true)} />", "id=agree"),
    ("<Button on_click={|| user.a$0ge += 1} />", "pub age"),
    ("let place = user.address;\n<TextView text={pl$0ace.city} />", "let place"),
];

/// A child of the layout, and text in what hovering shows.
const HOVERS: &[(&str, &str)] = &[
    ("<TextView text={us$0er.name} />", "UserModel"),
    ("<TextView text={user.a$0ge} />", "Property<u32>"),
    ("<TextView te$0xt={user.name} />", "fn set_text(&self, _text: &str)"),
];

fn file_with(child: &str) -> String {
    let layout = format!(
        "struct Form(user: UserModel);\n<Column>\n<CheckBox id=agree text={{user.name}} />\n{child}\n</Column>"
    );
    format!(
        "{PRELUDE}\nbind! {{\n{layout}\n}}\n\nfn show(form: Form) {{\n    form.agree.set_checked(form.user().is_admin.get());\n}}\n\nfn main() {{}}\n"
    )
}

fn project() -> PathBuf {
    let (root, framework) =
        (Path::new(env!("CARGO_TARGET_TMPDIR")).join("editor"), env!("CARGO_MANIFEST_DIR"));
    fs::create_dir_all(root.join("src")).unwrap();
    let manifest = format!(
        "[package]\nname = 'edited'\nedition = '2024'\n[dependencies]\nbinding.path = '{framework}'\n[workspace]\n"
    );
    fs::write(root.join("Cargo.toml"), manifest).unwrap();
    fs::copy(Path::new(framework).join("Cargo.lock"), root.join("Cargo.lock")).unwrap();
    fs::write(root.join("src/main.rs"), file_with("")).unwrap();
    root
}

fn items(list: &Value) -> impl Iterator<Item = &Value> {
    list.as_array().into_iter().flatten()
}

#[test]
#[ignore = "needs rust-analyzer, and the standard library's source"]
fn the_editor_completes_explains_and_navigates_inside_a_layout() {
    let mut client = Client::start(&project());
    let mut failures = Vec::new();

    for (child, wanted) in COMPLETIONS {
        let answer = client.ask("completion", &file_with(child));
        let offered: Vec<_> = items(&answer["items"])
            .filter_map(|item| item["filterText"].as_str().or(item["label"].as_str()))
            .collect();
        if !offered.contains(wanted) {
            failures.push(format!("`{child}` offers {} items, but not `{wanted}`", offered.len()));
        }
    }
    for (child, wanted) in DEFINITIONS {
        let file = file_with(child);
        let answer = client.ask("definition", &file);
        let own = items(&answer).filter(|place| {
            place["uri"].as_str().is_some_and(|uri| uri.ends_with("editor/src/main.rs"))
        });
        let lines: Vec<_> = own
            .filter_map(|place| {
                file.lines().nth(place["range"]["start"]["line"].as_u64()? as usize)
            })
            .collect();
        if items(&answer).count() != 1 || !lines.iter().any(|line| line.contains(wanted)) {
            failures.push(format!(
                "`{child}` leads to {} places, {lines:?}, and not to `{wanted}` alone",
                items(&answer).count()
            ));
        }
    }
    for (child, wanted) in HOVERS {
        let shown = client.ask("hover", &file_with(child))["contents"]["value"].to_string();
        if !shown.contains(wanted) || shown.contains("__") {
            failures.push(format!("`{child}` shows {shown}, and not just `{wanted}`"));
        }
    }

    let file = file_with("<TextView te= />");
    let diagnostics = client.ask("diagnostic", &file);
    let errors = items(&diagnostics["items"]).filter(|item| item["severity"] == 1);
    let lines: Vec<_> = errors
        .map(|error| file.lines().nth(error["range"]["start"]["line"].as_u64().unwrap() as usize))
        .collect();
    if lines.is_empty() || lines.iter().any(|line| *line != Some("<TextView te= />")) {
        failures.push(format!("a half-typed attribute gives errors on {lines:?}"));
    }
    assert!(failures.is_empty(), "\n{}", failures.join("\n"));
}
