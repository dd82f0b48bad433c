//! A bracket of an expression that is missing, one too many, or of the wrong kind.

use super::slip::Slip;
use super::tokens::Surroundings;
use crate::mend::costs;
use crate::source::Edit;
use crate::syntax::{TokenId, TokenKind as Kind};

/// An edit costs one more for each stretch of this many tokens from the error.
const DISTANCE_PER_COST: TokenId = 16;
const LONGEST_SPLIT_WORD: usize = 64;

impl Surroundings<'_, '_> {
    /// Only the edits that pair the brackets up are worth validating.
    pub fn brackets(&mut self) {
        let tree = self.tree;
        let mut lacking = Vec::new();
        for (opening, closing) in Kind::BRACKETS {
            // A statement may open a block and not close it, so braces count only over the whole program.
            let here = (opening != Kind::OpenBrace)
                .then(|| self.draft.surplus_in(self.statement, opening));
            let signs = [self.draft.surplus_of(opening), here.unwrap_or(0)].map(i32::signum);
            lacking.extend(signs.contains(&1).then_some(closing));
            lacking.extend(signs.contains(&-1).then_some(opening));
        }
        for token in self.statement.tokens() {
            let kind = tree.kind(token);
            let far = (self.distance(token) / DISTANCE_PER_COST) as i32;
            let is_spare = kind.partner().is_some_and(|partner| lacking.contains(&partner));
            for &lacked in &lacking {
                // The braces of blocks go by indentation, in `braces`.
                let is_of_block = lacked == Kind::OpenBrace && tree.kind(token + 1) != Kind::Colon
                    || lacked == Kind::CloseBrace && tree.kind_before(token) == Kind::Semicolon;
                if !is_of_block {
                    self.missing(lacked, token, costs::MISSING_BRACKET + far);
                }
                if is_spare && lacked.nesting() == kind.nesting() {
                    self.mistyped(lacked, token, costs::MISTYPED_BRACKET + far);
                }
                if kind == Kind::Name && lacked.is_opening_bracket() {
                    self.split(lacked, token);
                }
            }
            let is_of_block = kind == Kind::OpenBrace
                && !tree.kind_before(token).is_opening_bracket()
                || kind == Kind::CloseBrace && tree.starts_line(token);
            if is_spare && !is_of_block {
                self.extra(token, far);
            }
        }
    }

    /// `printx)` and `datosi]`: without its `bracket`, a known word has run into the next.
    fn split(&mut self, bracket: Kind, token: TokenId) {
        let draft = self.draft;
        let word = self.tree.token_text(token);
        let is_known = |word: &str| {
            !draft.occurrences(word).is_empty()
                || Kind::WORDS.iter().any(|(own, _)| word.eq_ignore_ascii_case(own))
        };
        if draft.occurrences(word).len() == 1 && word.is_ascii() && word.len() <= LONGEST_SPLIT_WORD
        {
            for at in (1..word.len()).filter(|&at| is_known(&word[..at])) {
                let offset = self.tree.token_span(token).start + at as u32;
                let edit = Edit::insert(offset, bracket.spelling().unwrap_or_default());
                self.add(edit, costs::RUN_TOGETHER, Slip::Missing(bracket, token));
            }
        }
    }
}
