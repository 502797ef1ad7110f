//! The unit of which every layout is made: twenty expressions, each in both spellings.
//!
//! In the code, `#` stands for the section's number, so that no two sections are the same.

use Attribute::{Click, Constant, Value};

pub enum Attribute {
    /// A fixed text, which is not counted as an expression.
    Constant(&'static str),
    Value {
        name: &'static str,
        bound: &'static str,
        wired: &'static str,
        reads: &'static str,
    },
    Click {
        bound: &'static str,
        wired: &'static str,
    },
}

/// A view's type, and its attributes.
pub type View = (&'static str, &'static [Attribute]);

/// The text that a rebuild edits, and what it becomes.
pub const EDIT: (&str, &str) = ("Items: ", "Things: ");

/// Ten texts, six of `visible` and `enabled`, and four listeners, in rows.
#[rustfmt::skip]
pub const ROWS: &[&[View]] = &[
    &[
        ("TextView", &[Constant("Name #")]),
        ("TextView", &[Value { name: "text", bound: "m.name", wired: "&m.name.get()", reads: "name" }]),
        ("TextView", &[
            Value { name: "text", bound: "m.city", wired: "&m.city.get()", reads: "city" },
            Value { name: "visible", bound: "m.open", wired: "m.open.get()", reads: "open" },
        ]),
        ("Button", &[Constant("Open"), Click { bound: "|| m.open.set(true)", wired: "m.open.set(true)" }]),
    ],
    &[
        ("TextView", &[
            Value { name: "text", bound: r#"format!("Items: {}", m.count + #)"#, wired: r#"&format!("Items: {}", m.count.get() + #)"#, reads: "count" },
            Value { name: "visible", bound: "m.count > #", wired: "m.count.get() > #", reads: "count" },
        ]),
        ("TextView", &[Value { name: "text", bound: "m.total", wired: "&m.total.get().to_string()", reads: "total" }]),
        ("Button", &[
            Constant("Add #"),
            Value { name: "enabled", bound: "!m.busy", wired: "!m.busy.get()", reads: "busy" },
            Click { bound: "|| m.add(#)", wired: "m.add(#)" },
        ]),
    ],
    &[
        ("TextView", &[Value { name: "text", bound: r#"format!("{} of {} (#)", m.name, m.city)"#, wired: r#"&format!("{} of {} (#)", m.name.get(), m.city.get())"#, reads: "name city" }]),
        ("TextView", &[
            Value { name: "text", bound: "m.note", wired: "&m.note.get()", reads: "note" },
            Value { name: "visible", bound: "!m.note.is_empty()", wired: "!m.note.get().is_empty()", reads: "note" },
        ]),
        ("TextView", &[Value { name: "text", bound: "m.name.to_uppercase()", wired: "&m.name.get().to_uppercase()", reads: "name" }]),
        ("Button", &[Constant("Take #"), Click { bound: "|| m.add(-#)", wired: "m.add(-#)" }]),
    ],
    &[
        ("TextView", &[
            Value { name: "text", bound: r#"format!("Desk # in {}", m.city)"#, wired: r#"&format!("Desk # in {}", m.city.get())"#, reads: "city" },
            Value { name: "visible", bound: "m.open && m.total != #", wired: "m.open.get() && m.total.get() != #", reads: "open total" },
        ]),
        ("TextView", &[Value { name: "text", bound: "m.count", wired: "&m.count.get().to_string()", reads: "count" }]),
        ("Button", &[
            Value { name: "text", bound: r#"if m.busy { "Wait #" } else { "Send #" }"#, wired: r#"if m.busy.get() { "Wait #" } else { "Send #" }"#, reads: "busy" },
            Value { name: "enabled", bound: "m.open && !m.busy", wired: "m.open.get() && !m.busy.get()", reads: "open busy" },
            Click { bound: "m.submit", wired: "m.submit()" },
        ]),
    ],
];

pub fn expressions() -> usize {
    let attributes = ROWS.iter().copied().flatten().flat_map(|(_, attributes)| *attributes);
    attributes.filter(|attribute| !matches!(attribute, Constant(_))).count()
}
