//! Tables and graphs, and the formats that they are written in.

mod graph;
mod layout;
pub mod svg;
mod table;

use serde_json::Value;

pub use graph::{Edge, Graph, Node};
pub use table::Table;

/// `text` as it must stand in HTML or XML, in an element or in a quoted attribute.
pub fn markup(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// An object with a line for each field, and for each object or list in a field's list.
pub fn json(value: &Value) -> String {
    let field = |(key, value): (&String, &Value)| match value.as_array() {
        Some(items) if items.first().is_some_and(|item| item.is_object() || item.is_array()) => {
            let lines: Vec<_> = items.iter().map(|item| format!("    {item}")).collect();
            format!("  \"{key}\": [\n{}\n  ]", lines.join(",\n"))
        }
        _ => format!("  \"{key}\": {value}"),
    };
    let fields: Vec<_> = value.as_object().into_iter().flatten().map(field).collect();
    format!("{{\n{}\n}}\n", fields.join(",\n"))
}
