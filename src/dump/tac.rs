//! `dump tac`. Temporaries are `$t1`, `$t2`, …, which no variable can be called.

use std::fmt::{self, Write};

use crate::analysis::Analysis;
use crate::diagnostics::escaped;
use crate::support::sink::Buffered;
use crate::support::sort::Sort;
use crate::syntax::TokenKind;
use crate::tac::{self, Holder, Instruction, Label, Part, Program, Slot};
use crate::types::{DISPLAY_WIDTH, TypeId};

struct Listing<'a> {
    program: Program<'a>,
    analysis: &'a Analysis<'a>,
    /// The targets of jumps, in order.
    labels: Vec<Label>,
}

pub fn listing(analysis: &Analysis, text: &mut Buffered) -> fmt::Result {
    let program = tac::lower(analysis);
    let mut labels: Vec<_> = program.instructions.iter().filter_map(Instruction::label).collect();
    labels.order();
    labels.dedup();
    let listing = Listing { program, analysis, labels };
    for at in 0..=listing.program.instructions.len() {
        if listing.labels.binary_search(&(at as Label)).is_ok() {
            writeln!(text, "{}:", listing.label(at as Label))?;
        }
        if let Some(instruction) = listing.program.instructions.get(at) {
            writeln!(text, "    {}", listing.instruction(instruction))?;
        }
    }
    Ok(())
}

impl Listing<'_> {
    fn instruction(&self, instruction: &Instruction) -> String {
        let slot = |slot| self.slot(slot);
        let checked = &self.analysis.checked;
        let list =
            |slots: &[Slot]| slots.iter().map(|&each| slot(each)).collect::<Vec<_>>().join(", ");
        let jump_word = |when| if when { "if" } else { "ifFalse" };
        let (to, value) = match *instruction {
            Instruction::Copy { to, from } | Instruction::Share { to, from } => (to, slot(from)),
            Instruction::Binary { to, operator, left, right } => {
                (to, self.operation(left, operator, right))
            }
            Instruction::Unary { to, operator, operand } => {
                (to, format!("{} {}", spelling(operator), slot(operand)))
            }
            Instruction::ToString { to, from } => (to, format!("to_string {}", slot(from))),
            Instruction::IntToFloat { to, from, target: TypeId::FLOAT } => {
                (to, format!("int_to_float {}", slot(from)))
            }
            Instruction::IntToFloat { to, from, target } => (
                to,
                format!(
                    "int_to_float {} as {}",
                    slot(from),
                    checked.types.spell(target, &checked.names, DISPLAY_WIDTH)
                ),
            ),
            Instruction::Vector { to, ref items } => (to, format!("[{}]", list(items))),
            Instruction::Record { to, ref fields } => {
                let fields = fields
                    .iter()
                    .map(|&(name, value)| format!("{}: {}", checked.names.text(name), slot(value)));
                (to, format!("{{{}}}", fields.collect::<Vec<_>>().join(", ")))
            }
            Instruction::Load { to, whole, part } => (to, self.place(whole, &[part])),
            Instruction::Call { to, builtin, ref arguments } => {
                (to, format!("call {}({})", builtin.name(), list(arguments)))
            }
            Instruction::Store { variable, value, ref path } => {
                return format!("{} = {}", self.place(variable, path), slot(value));
            }
            Instruction::Print(value) => return format!("print {}", slot(value)),
            Instruction::Jump(label) => return format!("goto {}", self.label(label)),
            Instruction::JumpIf { condition, when, label } => {
                return format!(
                    "{} {} goto {}",
                    jump_word(when),
                    slot(condition),
                    self.label(label)
                );
            }
            Instruction::JumpIfCompared { operator, left, right, when, label } => {
                return format!(
                    "{} {} goto {}",
                    jump_word(when),
                    self.operation(left, operator, right),
                    self.label(label)
                );
            }
            Instruction::Return(Some(value)) => return format!("return {}", slot(value)),
            Instruction::Return(None) => return "return".to_owned(),
        };
        format!("{} = {value}", slot(to))
    }

    fn operation(&self, left: Slot, operator: TokenKind, right: Slot) -> String {
        format!("{} {} {}", self.slot(left), spelling(operator), self.slot(right))
    }

    fn place(&self, whole: Slot, path: &[Part]) -> String {
        path.iter().fold(self.slot(whole), |place, &part| match part {
            Part::Index(index) => place + "[" + &self.slot(index) + "]",
            Part::Field(name) => place + "." + self.analysis.checked.names.text(name),
        })
    }

    fn slot(&self, slot: Slot) -> String {
        match self.program.slots[slot.index()] {
            Holder::Variable(name) => name.to_owned(),
            Holder::Constant { text, is_negative, .. } => {
                format!("{}{}", if is_negative { "-" } else { "" }, escaped(text))
            }
            Holder::Temporary(number) => format!("$t{number}"),
        }
    }

    fn label(&self, label: Label) -> String {
        format!("L{}", self.labels.partition_point(|&each| each <= label))
    }
}

fn spelling(operator: TokenKind) -> &'static str {
    operator.applied_operator().unwrap_or(operator).spelling().unwrap_or_default()
}
