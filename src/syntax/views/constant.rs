//! A value that is written out.

use crate::syntax::{Expr, ExprId, TokenKind as Kind, Tree};

#[derive(Clone, PartialEq)]
pub enum Constant {
    Int(i64),
    Float(f64),
    /// With its escapes read, so that `"\a"` is `"a"`.
    Text(String),
    Bool(bool),
}

impl Constant {
    pub fn as_number(&self) -> Option<f64> {
        match *self {
            Constant::Int(number) => Some(number as f64),
            Constant::Float(number) => Some(number),
            _ => None,
        }
    }
}

impl Tree<'_> {
    /// A literal, perhaps with signs.
    pub fn constant(&self, expr: ExprId) -> Option<Constant> {
        let bare = self.without_parens(expr);
        let kind = self.kind(self.first(bare));
        let text = || self.token_text(self.first(bare));
        match (self.expr(bare), kind) {
            (Expr::Literal(_), Kind::Int) => text().parse().ok().map(Constant::Int),
            (Expr::Literal(_), Kind::Float) => text().parse().ok().map(Constant::Float),
            (Expr::Literal(_), Kind::String) => Some(Constant::Text(unescaped(text()))),
            (Expr::Literal(_), _) => Some(Constant::Bool(kind == Kind::True)),
            (Expr::Prefix(operand), Kind::Plus | Kind::Minus) => {
                match (self.constant(operand)?, kind) {
                    (Constant::Int(number), Kind::Minus) => Some(Constant::Int(-number)),
                    (Constant::Float(number), Kind::Minus) => Some(Constant::Float(-number)),
                    (constant, _) => constant.as_number().map(|_| constant),
                }
            }
            _ => None,
        }
    }

    pub fn number(&self, expr: ExprId) -> Option<f64> {
        (self.literal_kind(expr) != Some(Kind::String)).then(|| self.constant(expr)?.as_number())?
    }

    pub fn is_constant(&self, expr: ExprId) -> bool {
        self.literal_kind(expr).is_some() || self.number(expr).is_some()
    }
}

/// The text of a string literal, which comes with its quotes.
pub fn unescaped(literal: &str) -> String {
    let mut characters = literal.chars();
    characters.next();
    characters.next_back();
    let next = || {
        Some(match characters.next()? {
            '\\' => match characters.next()? {
                'n' => '\n',
                't' => '\t',
                other => other,
            },
            plain => plain,
        })
    };
    std::iter::from_fn(next).collect()
}
