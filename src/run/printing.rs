//! How `print` spells values.

use std::fmt::{self, Write};

use super::fault::Fault;
use super::footprint::count_work;
use super::machine::Machine;
use super::value::Value;

/// Spelling a value takes about this many times as long as copying it.
const SPELLING_COST: usize = 4;

/// A number or a boolean.
pub fn spelled(scalar: &Value) -> String {
    let mut text = String::new();
    let _ = write_scalar(scalar, &mut text);
    text
}

/// A FLOAT always has a point, and never an exponent.
fn write_scalar(value: &Value, out: &mut dyn Write) -> fmt::Result {
    match *value {
        Value::Int(number) => write!(out, "{number}"),
        Value::Float(number) if number.fract() == 0.0 => write!(out, "{number}.0"),
        Value::Float(number) => write!(out, "{number}"),
        Value::Bool(truth) => write!(out, "{truth}"),
        _ => Ok(()),
    }
}

impl Machine<'_> {
    pub(super) fn print(&mut self, value: &Value) -> Result<(), Fault> {
        self.prints += 1;
        let Some(mut output) = self.output.take() else { return Ok(()) };
        count_work(SPELLING_COST * value.size());
        let written = match value {
            Value::Text(text) => output.write_str(&text.as_str()),
            _ => self.write(value, &mut output),
        };
        let written = written.and_then(|()| output.write_char('\n'));
        self.output = Some(output);
        Ok(written?)
    }

    /// As `print` writes it inside a vector, where a string has its quotes.
    pub(super) fn write(&mut self, value: &Value, out: &mut impl Write) -> fmt::Result {
        match value {
            Value::Text(text) => write_quoted(&text.as_str(), out),
            Value::Vector(vector) => {
                for (at, item) in vector.items.iter().enumerate() {
                    out.write_str(if at == 0 { "[" } else { ", " })?;
                    self.write(item, out)?;
                }
                out.write_char(']')
            }
            Value::Record(record) => {
                for (count, &(name, at)) in self.fields_by_name(record.ty).iter().enumerate() {
                    write!(out, "{}{name}: ", if count == 0 { "{" } else { ", " })?;
                    self.write(&record.items[at], out)?;
                }
                out.write_char('}')
            }
            _ => write_scalar(value, out),
        }
    }
}

pub fn write_quoted(text: &str, out: &mut impl Write) -> fmt::Result {
    out.write_char('"')?;
    text.chars().try_for_each(|character| match character {
        '"' | '\\' | '\n' | '\t' => write!(out, "{}", character.escape_default()),
        _ => out.write_char(character),
    })?;
    out.write_char('"')
}
