//! Tells variables from fields by their neighbours alone, so it works on code that does not parse.

use foldhash::HashSet;

use super::{Expr, TokenId, TokenKind as Kind, Tree};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NameRole {
    Variable,
    /// After a `.`.
    Field,
    /// Before a `:` in a record.
    Label,
}

impl<'s> Tree<'s> {
    /// The variables that are given a value anywhere, even in a statement that does not parse.
    pub fn assigned_names(&self) -> HashSet<&'s str> {
        let targets = self.all_compound_expressions().filter_map(|expr| match self.expr(expr) {
            Expr::Assign { target, .. } => Some(self.place(target.into())?.variable),
            _ => None,
        });
        let before_equals = (0..self.end_of_input())
            .filter(|&token| self.kind(token + 1) == Kind::Assign && self.names_variable(token))
            // `1ro = 5;` does not assign `ro`.
            .filter(|&token| !(self.kind_before(token).is_number() && self.is_glued(token)));
        targets.chain(before_equals).map(|variable| self.token_text(variable)).collect()
    }

    /// Every name and system variable, in order.
    pub fn names(&self) -> impl Iterator<Item = (TokenId, NameRole)> {
        // The `{` and `?` that are open. A `:` belongs to the innermost.
        let mut open = Vec::new();
        (0..self.end_of_input()).filter_map(move |token| {
            match self.kind(token) {
                kind @ (Kind::OpenBrace | Kind::Question) => open.push(kind),
                Kind::CloseBrace => drop(open.pop()),
                Kind::Colon => drop(open.pop_if(|kind| *kind == Kind::Question)),
                Kind::Semicolon => open.clear(),
                kind if kind.is_variable() => {
                    let is_label = self.kind(token + 1) == Kind::Colon
                        && open.last() == Some(&Kind::OpenBrace);
                    let role = if is_label { NameRole::Label } else { NameRole::Variable };
                    return Some((
                        token,
                        if self.names_variable(token) { role } else { NameRole::Field },
                    ));
                }
                _ => {}
            }
            None
        })
    }

    /// Whether the word at `token` stands where a field does: `.x`, `{x:` or `, x:`. Unlike
    /// [`Self::names`] it looks only at the neighbours, so it is quick for a single token.
    pub fn stands_as_field(&self, token: TokenId) -> bool {
        match self.kind_before(token) {
            Kind::OpenBrace | Kind::Comma => self.kind(token + 1) == Kind::Colon,
            before => before == Kind::Dot,
        }
    }

    /// Whether `token` is a name or a system variable that does not follow a `.`.
    pub fn names_variable(&self, token: TokenId) -> bool {
        self.kind(token).is_variable() && self.kind_before(token) != Kind::Dot
    }
}
