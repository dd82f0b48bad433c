//! Types as people read them: `VECTOR(FLOAT)`, `REGISTER{x: INT}`.

use super::{Names, Type, TypeId, Types};
use crate::support::sort::Sort;

/// How wide a type may be in a message, and where it is shown for its own sake.
pub const MESSAGE_WIDTH: usize = 80;
pub const DISPLAY_WIDTH: usize = 400;

impl Types {
    /// The type with its fields in alphabetical order, cut with `…` after about `width` bytes.
    pub fn spell(&self, ty: TypeId, names: &Names, width: usize) -> String {
        let mut text = String::new();
        self.write(ty, names, width, &mut text);
        text
    }

    fn write(&self, ty: TypeId, names: &Names, width: usize, text: &mut String) {
        match self.get(ty) {
            Type::Simple => text.push_str(simple_name(ty)),
            _ if text.len() >= width => text.push('…'),
            Type::Vector(element) => {
                text.push_str("VECTOR(");
                self.write(element, names, width, text);
                text.push(')');
            }
            Type::Record(fields) => {
                let mut fields: Vec<_> =
                    fields.iter().map(|field| (names.text(field.name), field.ty)).collect();
                fields.order_by(|&(name, _)| name);
                text.push_str("REGISTER{");
                for (at, (name, ty)) in fields.into_iter().enumerate() {
                    text.push_str(if at == 0 { "" } else { ", " });
                    if text.len() + name.len() >= width {
                        text.push('…');
                        break;
                    }
                    text.extend([name, ": "]);
                    self.write(ty, names, width, text);
                }
                text.push('}');
            }
        }
    }
}

fn simple_name(ty: TypeId) -> &'static str {
    match ty {
        TypeId::INT => "INT",
        TypeId::FLOAT => "FLOAT",
        TypeId::STRING => "STRING",
        TypeId::BOOL => "BOOL",
        TypeId::VOID => "VOID",
        TypeId::POISON => "ERROR",
        _ => "UNKNOWN",
    }
}
