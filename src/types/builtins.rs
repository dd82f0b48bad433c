//! The five built-in functions.

use super::checker::Checker;
use super::{TypeId, Types};
use crate::diagnostics::{Code, Diagnostic, say};
use crate::syntax::{Builtin, ExprId};

#[derive(Clone, Copy, PartialEq)]
pub enum Parameter {
    Any,
    Text,
    TextOrVector,
    Number,
    Numbers,
    /// May be left out.
    Flag,
}

pub fn parameters(builtin: Builtin) -> &'static [Parameter] {
    match builtin {
        Builtin::Print => &[Parameter::Any],
        Builtin::Length => &[Parameter::TextOrVector],
        Builtin::Capitalizar => &[Parameter::Text],
        Builtin::Colineales => &[Parameter::Numbers, Parameter::Numbers],
        Builtin::MultiplicacionEscalar => &[Parameter::Numbers, Parameter::Number, Parameter::Flag],
    }
}

impl Parameter {
    #[inline]
    pub fn accepts(self, ty: TypeId, types: &Types) -> bool {
        let fits_anywhere =
            |ty| ty == TypeId::POISON || ty == TypeId::UNKNOWN && types.rules.unknown_fits;
        fits_anywhere(ty)
            || match self {
                Parameter::Any => true,
                Parameter::Text => ty == TypeId::STRING,
                Parameter::TextOrVector => ty == TypeId::STRING || types.element(ty).is_some(),
                Parameter::Number => ty.is_number(),
                Parameter::Numbers => {
                    types.element(ty).is_some_and(|each| each.is_number() || fits_anywhere(each))
                }
                Parameter::Flag => ty == TypeId::BOOL,
            }
    }

    pub fn spelling(self) -> &'static str {
        match self {
            Parameter::Any => "value",
            Parameter::Text => "STRING",
            Parameter::TextOrVector => "STRING | VECTOR",
            Parameter::Number => "INT | FLOAT",
            Parameter::Numbers => "VECTOR(INT | FLOAT)",
            Parameter::Flag => "BOOL",
        }
    }
}

impl Checker<'_, '_> {
    pub(super) fn call(&mut self, call: ExprId, arguments: &[ExprId]) -> TypeId {
        let builtin = self.tree.callee(call);
        let parameters = parameters(builtin);
        if arguments.len() > parameters.len()
            || parameters.get(arguments.len()).is_some_and(|&next| next != Parameter::Flag)
        {
            return self.wrong_count(call, builtin, arguments);
        }
        let mut types = [TypeId::UNKNOWN; 3];
        for (at, (&argument, &parameter)) in arguments.iter().zip(parameters).enumerate() {
            let ty = if parameter == Parameter::Any {
                self.copied(argument)
            } else {
                self.operand(argument)
            };
            types[at] = if parameter.accepts(ty, &self.state.types) {
                ty
            } else {
                self.wrong_argument(builtin, at, argument, ty)
            };
        }
        if types.contains(&TypeId::POISON) {
            return TypeId::POISON;
        }
        let table = &mut self.state.types;
        match builtin {
            Builtin::Print => TypeId::VOID,
            Builtin::Length => TypeId::INT,
            Builtin::Capitalizar => TypeId::STRING,
            Builtin::Colineales => TypeId::BOOL,
            Builtin::MultiplicacionEscalar if arguments.len() == 3 => table.vector(TypeId::INT),
            Builtin::MultiplicacionEscalar => {
                let element = table.element(types[0]).unwrap_or(TypeId::UNKNOWN);
                table.join(element, types[1]).map_or(TypeId::POISON, |joined| table.vector(joined))
            }
        }
    }

    #[cold]
    fn wrong_count(&mut self, call: ExprId, builtin: Builtin, arguments: &[ExprId]) -> TypeId {
        for &argument in arguments {
            self.expression(argument);
        }
        self.error(self.tree.span(call), |_, span| {
            Diagnostic::new(
                Code::ArgumentCount,
                span,
                say::wrong_argument_count(builtin.name(), arguments.len()),
            )
            .with_help(say::signature_is(builtin.signature()))
        })
    }

    fn wrong_argument(
        &mut self,
        builtin: Builtin,
        at: usize,
        argument: ExprId,
        ty: TypeId,
    ) -> TypeId {
        self.error(self.tree.span(argument), |this, span| {
            let expected = parameters(builtin)[at].spelling();
            let message = say::wrong_argument(at + 1, builtin.name(), expected, this.spell(ty));
            this.blaming(Diagnostic::new(Code::ArgumentType, span, message), [(argument, ty)])
                .with_help(say::signature_is(builtin.signature()))
        })
    }
}
