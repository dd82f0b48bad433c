//! The state of the translation: slots, labels, and the instructions so far.

use foldhash::HashMap;

use super::{Holder, Instruction, Label, Program, Slot, Test, Unit};
use crate::analysis::Analysis;
use crate::flow::{Flow, Kinds};
use crate::source::Span;
use crate::syntax::{ExprId, TokenId, TokenKind, Tree};
use crate::types::{Symbol, TypeId};

pub struct Lowering<'a, 's> {
    pub tree: &'a Tree<'s>,
    pub analysis: &'a Analysis<'s>,
    flow: Option<&'a Flow>,
    program: Program<'s>,
    /// By symbol.
    variables: Vec<Option<Slot>>,
    /// By their spelling, and whether a sign goes with it.
    constants: HashMap<(&'s str, bool), Slot>,
    temporaries: u32,
    /// Where each label is. Until the end, jumps hold indexes into this.
    labels: Vec<Label>,
    /// For each token, how many before it have an effect.
    effects_before: Vec<u32>,
}

/// Translates a program that has no errors.
pub fn lower<'s>(analysis: &Analysis<'s>) -> Program<'s> {
    let tree = &analysis.tree;
    let mut lowering = Lowering {
        tree,
        analysis,
        flow: analysis.flow(),
        program: Program {
            instructions: Vec::new(),
            spans: Vec::new(),
            slots: Vec::new(),
            units: Vec::new(),
        },
        variables: vec![None; analysis.checked.names.count()],
        constants: HashMap::default(),
        temporaries: 0,
        labels: Vec::new(),
        effects_before: tree.running_count(TokenKind::has_effect),
    };
    lowering.statements(tree.top_level());
    for instruction in &mut lowering.program.instructions {
        if let Instruction::Jump(label)
        | Instruction::JumpIf { label, .. }
        | Instruction::JumpIfCompared { label, .. } = instruction
        {
            *label = lowering.labels[*label as usize];
        }
    }
    lowering.program
}

impl<'s> Lowering<'_, 's> {
    pub fn emit(&mut self, span: Span, instruction: Instruction) {
        self.program.instructions.push(instruction);
        self.program.spans.push(span);
    }

    /// Emits an instruction whose result goes to `wanted`, or else to a new temporary.
    pub fn compute(
        &mut self,
        span: Span,
        wanted: Option<Slot>,
        instruction: impl FnOnce(Slot) -> Instruction,
    ) -> Slot {
        let to = wanted.unwrap_or_else(|| self.temporary());
        self.emit(span, instruction(to));
        to
    }

    /// Notes that what `lower` emits is one unit. A condition jumps to a label when it has a value.
    pub fn unit(&mut self, span: Span, jump: Option<(bool, Label)>, lower: impl FnOnce(&mut Self)) {
        let start = self.program.instructions.len();
        lower(self);
        let Program { instructions: all, units, .. } = &mut self.program;
        let instructions = start..all.len();
        let exits_to =
            |label| instructions.clone().filter(|&at| all[at].label() == Some(label)).collect();
        let test = jump.map(|(when, label)| Test { exits: exits_to(label), when });
        if !instructions.is_empty() {
            units.push(Unit { span, instructions, test });
        }
    }

    pub fn copy(&mut self, span: Span, to: Slot, from: Slot) {
        self.emit(span, Instruction::Copy { to, from });
    }

    pub fn new_label(&mut self) -> Label {
        self.labels.push(0);
        self.labels.len() as Label - 1
    }

    pub fn place_label(&mut self, label: Label) {
        self.labels[label as usize] = self.program.instructions.len() as Label;
    }

    pub fn temporary(&mut self) -> Slot {
        self.temporaries += 1;
        self.program.new_slot(Holder::Temporary(self.temporaries))
    }

    pub fn variable(&mut self, token: TokenId) -> Slot {
        let name = self.symbol(token);
        let holder = Holder::Variable(self.tree.spelling(token));
        *self.variables[name.index()].get_or_insert_with(|| self.program.new_slot(holder))
    }

    pub fn constant(&mut self, kind: TokenKind, text: &'s str, is_negative: bool) -> Slot {
        let holder = Holder::Constant { kind, text, is_negative };
        *self.constants.entry((text, is_negative)).or_insert_with(|| self.program.new_slot(holder))
    }

    pub fn is_variable(&self, slot: Slot) -> bool {
        matches!(self.program.slots[slot.index()], Holder::Variable(_))
    }

    pub fn symbol(&self, token: TokenId) -> Symbol {
        self.analysis.checked.names.of_token(self.tree, token).expect("the checker met every name")
    }

    /// Keeps the present value of a variable if the tokens after `after`, up to `last`, have an
    /// effect, because evaluation goes left to right.
    pub fn held_until(&mut self, slot: Slot, after: TokenId, last: TokenId) -> Slot {
        if self.is_variable(slot) && self.effects_after(after, last) > 0 {
            return self.compute(self.tree.token_span(after), None, |to| Instruction::Copy {
                to,
                from: slot,
            });
        }
        slot
    }

    /// How many of the tokens after `after`, up to `last`, have an effect.
    pub fn effects_after(&self, after: TokenId, last: TokenId) -> u32 {
        self.effects_before[last as usize + 1] - self.effects_before[after as usize + 1]
    }

    /// What an expression can be. Any kind, if the flow analysis gave up.
    pub fn kinds(&self, expr: ExprId) -> Kinds {
        self.flow.map_or(Kinds::ANY, |flow| flow.shapes.kinds(flow.shape_of(expr)))
    }

    /// Whether a branch of a ternary may have an INT where `joined`, the checker's type, has a FLOAT.
    pub fn may_need_conversion(&self, branch: ExprId, joined: TypeId) -> bool {
        (joined == TypeId::FLOAT || joined.is_compound())
            && (self.analysis.notes.type_of(branch) != joined
                || self.flow.is_none_or(|flow| flow.converted_branches.contains(&branch)))
    }

    /// What the items of a vector can be.
    pub fn element_kinds(&self, vector: ExprId) -> Kinds {
        self.flow.map_or(Kinds::ANY, |flow| {
            flow.shapes.kinds(flow.shapes.element(flow.shape_of(vector)))
        })
    }
}
