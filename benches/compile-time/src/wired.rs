//! Writes the same layout as a user would with no macro.

use std::ops::Range;

use crate::section::{Attribute, ROWS};

/// Each section is a function. Nobody writes a thousand closures in one, and the compiler is so
/// slow on it that the macro would look better than it is.
pub fn layout(sections: Range<usize>) -> String {
    let calls: String =
        sections.clone().map(|at| format!("    section_{at}(&root, m, &mut wiring);\n")).collect();
    let sections: String = sections.map(section).collect();
    format!(
        "use binding_views::{{AsView, prelude::*}};
use form::{{Form, FormModel, Screen, Wiring}};

pub fn inflate(m: &FormModel) -> Screen {{
    let (root, mut wiring) = (Column::default(), Wiring::default());
{calls}    (root.as_view(), Box::new(wiring))
}}
{sections}"
    )
}

fn section(number: usize) -> String {
    let mut code =
        "\nfn section_#(root: &Column, m: &FormModel, wiring: &mut Wiring) {\n".to_owned();
    for row in ROWS {
        code += "    let row = Row::default();\n    root.push(&row);\n";
        for (view, attributes) in *row {
            code += &format!("    let view = {view}::default();\n    row.push(&view);\n");
            code.extend(attributes.iter().map(|it| format!("    {};\n", attribute(it))));
        }
    }
    code.replace('#', &number.to_string()) + "}\n"
}

fn attribute(attribute: &Attribute) -> String {
    match attribute {
        Attribute::Constant(text) => format!("view.set_text({text:?})"),
        Attribute::Value { name, wired, reads, .. } => {
            let reads: Vec<_> = reads.split(' ').map(|field| format!("Form::BR.{field}")).collect();
            format!(
                "wiring.watch(m, &[{}], {{
        let (view, m) = (view.clone(), m.clone());
        Box::new(move || view.set_{name}({wired}))
    }})",
                reads.join(", ")
            )
        }
        Attribute::Click { wired, .. } => format!(
            "wiring.keep(view.on_click({{
        let m = m.clone();
        move || {wired}
    }}))"
        ),
    }
}
