//! How `print` spells values.

use std::fmt::Write;

use super::fault::Fault;
use super::machine::Machine;
use super::value::Value;

/// A long line is handed over in pieces of about this size.
const PIECE_BYTES: usize = 64 << 10;

/// Adds a number or a boolean to `text`. A FLOAT always has a point, and never an exponent.
pub fn write_scalar(value: &Value, text: &mut String) {
    let _ = match *value {
        Value::Int(number) => write!(text, "{number}"),
        Value::Float(number) if number.fract() == 0.0 => write!(text, "{number}.0"),
        Value::Float(number) => write!(text, "{number}"),
        Value::Bool(truth) => write!(text, "{truth}"),
        _ => Ok(()),
    };
}

impl Machine<'_> {
    pub(super) fn print(&mut self, value: &Value) -> Result<(), Fault> {
        let mut line = String::new();
        match value {
            Value::Text(text) => self.send(text.as_str())?,
            _ => self.write(value, &mut line)?,
        }
        line.push('\n');
        self.send(&line)
    }

    fn write(&mut self, value: &Value, line: &mut String) -> Result<(), Fault> {
        if line.len() > PIECE_BYTES {
            self.send(&std::mem::take(line))?;
        }
        match value {
            Value::Text(text) => write_quoted(text.as_str(), line),
            Value::Vector(vector) => {
                for (at, item) in vector.items.iter().enumerate() {
                    line.push_str(if at == 0 { "[" } else { ", " });
                    self.write(item, line)?;
                }
                line.push(']');
            }
            Value::Record(record) => {
                for (count, &(name, at)) in self.fields_by_name(record.ty).iter().enumerate() {
                    line.extend([if count == 0 { "{" } else { ", " }, name, ": "]);
                    self.write(&record.items[at], line)?;
                }
                line.push('}');
            }
            _ => write_scalar(value, line),
        }
        Ok(())
    }

    fn send(&mut self, text: &str) -> Result<(), Fault> {
        (self.sink)(text).continue_value().ok_or_else(Fault::cancelled)
    }
}

fn write_quoted(text: &str, line: &mut String) {
    line.push('"');
    for character in text.chars() {
        match character {
            '"' | '\\' | '\n' | '\t' => line.extend(character.escape_default()),
            _ => line.push(character),
        }
    }
    line.push('"');
}
