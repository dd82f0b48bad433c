//! JSON that is already text. A long list of `Value`s would take fifty times the memory of its text.

use std::fmt::Write;

use serde_json::Value;

pub struct Json(pub String);

impl Json {
    /// An object with one member.
    pub fn object(key: &str, Json(value): Json) -> Self {
        Self(format!("{{{}:{value}}}", Value::from(key)))
    }
}

impl From<Value> for Json {
    fn from(value: Value) -> Self {
        Self(value.to_string())
    }
}

impl From<Option<Json>> for Json {
    fn from(json: Option<Json>) -> Self {
        json.unwrap_or_else(|| Value::Null.into())
    }
}

/// An array. Each item is dropped as soon as it is written.
impl FromIterator<Value> for Json {
    fn from_iter<Items: IntoIterator<Item = Value>>(items: Items) -> Self {
        let mut text = "[".to_owned();
        for (at, item) in items.into_iter().enumerate() {
            let comma = if at == 0 { "" } else { "," };
            write!(text, "{comma}{item}").expect("a string takes any text");
        }
        Self(text + "]")
    }
}
