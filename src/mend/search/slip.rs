//! A slip of one token, and the error that names it.

use crate::diagnostics::{Code, Diagnostic, Language, say};
use crate::mend::candidate::Candidate;
use crate::source::{Edit, Span};
use crate::syntax::{TokenId, TokenKind as Kind, Tree, never_closed};

#[derive(Clone, Copy)]
pub enum Slip {
    /// This kind of token is missing before that token.
    Missing(Kind, TokenId),
    Extra(TokenId),
    /// That token was typed for this kind.
    Mistyped(Kind, TokenId),
}

impl Slip {
    /// A guess whose diagnostic takes the place of `error`, which is where the parser or the checker failed.
    pub fn candidate<'a>(
        self,
        edit: Edit,
        cost: i32,
        tree: &'a Tree,
        error: &'a Diagnostic,
    ) -> Candidate<'a> {
        // Only a doubled word, or the point of `0.`, is a value that a slip takes away.
        Candidate::guess([edit], cost).respelling().blaming(move |_| match self {
            Slip::Missing(kind, next) => {
                missing(tree, kind, next, error).unwrap_or_else(|| error.clone().without_help())
            }
            Slip::Extra(token) => extra(tree, token, error),
            Slip::Mistyped(meant, token) => mistyped(tree, meant, token, error),
        })
    }
}

fn missing(tree: &Tree, kind: Kind, next: TokenId, error: &Diagnostic) -> Option<Diagnostic> {
    let spelling = kind.spelling()?;
    let previous = next.saturating_sub(1);
    let due = Span::empty_at(tree.token_span(previous).end);
    let last = tree.token_text(previous);
    Some(match kind {
        _ if kind.is_closing_bracket() => {
            let opening = tree.unpaired(kind.partner()?, (0..next).rev())?;
            never_closed(tree.token_span(opening), tree.kind(opening), due).without_help()
        }
        _ if kind.is_opening_bracket() => {
            let closing = tree.unpaired(kind.partner()?, next..tree.end_of_input())?;
            let due = if kind == Kind::OpenBrace {
                due
            } else {
                Span::empty_at(tree.token_span(next).start)
            };
            let message = say::unmatched_bracket(tree.token_text(closing));
            Diagnostic::new(Code::UnmatchedBracket, tree.token_span(closing), message)
                .with_label(due, say::expected_here(spelling))
        }
        Kind::Semicolon => {
            Diagnostic::new(Code::MissingSemicolon, due, say::missing_semicolon(last))
        }
        Kind::Comma | Kind::Colon => {
            Diagnostic::new(Code::UnexpectedToken, due, say::missing_token(spelling, last))
        }
        _ if error.message(Language::English).contains(&format!("`{spelling}`")) => return None,
        // Which operator is missing is only a guess.
        _ => error
            .clone()
            .reworded(error.code(), |said| say::perhaps_insert(said, spelling))
            .without_help(),
    })
}

fn extra(tree: &Tree, token: TokenId, error: &Diagnostic) -> Diagnostic {
    let span = tree.token_span(token);
    let text = tree.token_text(token);
    match tree.kind(token) {
        Kind::Semicolon if error.code() == Code::ElseWithoutIf => {
            error.clone().without_help().with_label(span, say::semicolon_ends_if())
        }
        kind if kind.is_opening_bracket() => {
            Diagnostic::new(Code::UnclosedBracket, span, say::unclosed_bracket(text))
        }
        Kind::CloseBrace => Diagnostic::new(Code::UnmatchedBracket, span, say::one_too_many(text)),
        kind if kind.is_closing_bracket() => {
            Diagnostic::new(Code::UnmatchedBracket, span, say::unmatched_bracket(text))
        }
        _ => Diagnostic::new(Code::UnexpectedToken, span, say::one_too_many(text)),
    }
}

fn mistyped(tree: &Tree, meant: Kind, token: TokenId, error: &Diagnostic) -> Diagnostic {
    let span = tree.token_span(token);
    let typed = tree.token_text(token);
    let spelling = meant.spelling().unwrap_or_default();
    match (meant, meant.partner().and_then(|opening| tree.unpaired(opening, (0..token).rev()))) {
        (Kind::Equal, _) => Diagnostic::new(error.code(), span, say::assigns_not_compares()),
        (Kind::NotEqual, _) => Diagnostic::new(error.code(), span, say::divides_not_compares()),
        (_, Some(opening)) if meant.is_closing_bracket() => {
            let message = say::closed_by_another(tree.token_text(opening), typed, spelling);
            Diagnostic::new(Code::UnclosedBracket, span, message)
                .with_label(tree.token_span(opening), say::opened_here())
        }
        _ => Diagnostic::new(Code::UnexpectedToken, span, say::typed_for(typed, spelling)),
    }
}
