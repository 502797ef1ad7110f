//! Writes a layout with `bind!`.

use std::ops::Range;

use crate::section::{Attribute, ROWS};

pub fn layout(sections: Range<usize>) -> String {
    let sections: String = sections.map(section).collect();
    format!(
        "use binding::prelude::*;
use binding_views::{{AsView, prelude::*}};
use form::{{FormModel, Screen}};

bind! {{
    pub struct Layout(m: FormModel);
    <Column>
{sections}    </Column>
}}

pub fn inflate(m: &FormModel) -> Screen {{
    let layout = Layout::inflate(m.clone());
    (layout.root().as_view(), Box::new(layout))
}}
"
    )
}

fn section(number: usize) -> String {
    let mut code = String::new();
    for row in ROWS {
        code += "        <Row>\n";
        for (view, attributes) in *row {
            let attributes: String = attributes.iter().map(attribute).collect();
            code += &format!("            <{view}{attributes} />\n");
        }
        code += "        </Row>\n";
    }
    code.replace('#', &number.to_string())
}

fn attribute(attribute: &Attribute) -> String {
    match attribute {
        Attribute::Constant(text) => format!(" text={text:?}"),
        Attribute::Value { name, bound, .. } => format!(" {name}={{{bound}}}"),
        Attribute::Click { bound, .. } => format!(" on_click={{{bound}}}"),
    }
}
