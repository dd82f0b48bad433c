//! A misspelt variable, field or reserved word, and a word that lacks its quotes.
//!
//! The slip may be in either of two near names. The rarer spelling is taken to be the wrong one.

use indexmap::IndexMap;

use super::tokens::statement_around;
use crate::diagnostics::{Code, Diagnostic, say};
use crate::mend::candidate::Candidate;
use crate::mend::costs;
use crate::mend::draft::Draft;
use crate::syntax::near;
use crate::syntax::{NameRole, Precedence, Run, TokenId, TokenKind as Kind};

const REACH: TokenId = 60;
/// How many names are compared with all the others for one error.
const MOST_SUSPECTS: usize = 32;
const MOST_COMPARISONS: usize = 100_000;

/// A name, and whether it is a variable's and not a field's.
type Name<'a> = (&'a str, bool);

/// Where each name of a program occurs.
pub struct Spellings<'a> {
    draft: &'a Draft<'a>,
    uses: IndexMap<Name<'a>, Vec<TokenId>, foldhash::fast::RandomState>,
}

impl<'a> Spellings<'a> {
    pub fn of(draft: &'a Draft<'a>) -> Self {
        let tree = draft.tree;
        let mut uses = IndexMap::<_, Vec<_>, _>::default();
        for (token, role) in tree.names().filter(|&(token, _)| tree.kind(token) == Kind::Name) {
            uses.entry((tree.token_text(token), role == NameRole::Variable))
                .or_default()
                .push(token);
        }
        Self { draft, uses }
    }

    pub fn candidates(&self, error: &'a Diagnostic) -> Vec<Candidate<'a>> {
        let mut all = Vec::new();
        let suspects = self.suspects(error);
        for &suspect in &suspects {
            all.extend(self.as_reserved_word(suspect, error));
            if !error.code().is_about_syntax() {
                all.extend(self.as_text(suspect, error));
                let others = self.uses.keys().take(MOST_COMPARISONS / suspects.len());
                for &other in others.filter(|other| other.1 == suspect.1) {
                    let edits = near::edits_between(suspect.0, other.0);
                    let Some(edits) = edits.or(is_doubled(suspect.0, other.0).then_some(1)) else {
                        continue;
                    };
                    all.extend(self.respelt(suspect, other, edits, error));
                    all.extend(
                        self.respelt(other, suspect, edits, error)
                            .filter(|_| !suspects.contains(&other)),
                    );
                }
            }
        }
        all
    }

    /// The names that the error points to, and for a missing value any name that never gets one.
    fn suspects(&self, error: &Diagnostic) -> Vec<Name<'a>> {
        let tree = self.draft.tree;
        let spans = error.other_places().chain([error.span]);
        let place = |span| match error.code() {
            code if code.is_about_no_value() || code == Code::NeverRead => tree.run_at(span),
            _ => statement_around(tree, span, REACH),
        };
        let places: Vec<_> = spans.map(place).collect();
        let is_inside = |tokens: &[TokenId]| {
            let from = |run: &Run| tokens.get(tokens.partition_point(|&token| token < run.first));
            places.iter().any(|run| from(run).is_some_and(|&token| token <= run.last))
        };
        let is_copied_on = error.code() == Code::NoValue && error.assignments().next().is_some();
        let is_suspect = |&(&name, tokens): &(&Name, &Vec<TokenId>)| {
            is_inside(tokens) || is_copied_on && self.is_unset(name)
        };
        self.uses.iter().filter(is_suspect).map(|(&name, _)| name).take(MOST_SUSPECTS).collect()
    }

    fn is_unset(&self, name: Name) -> bool {
        name.1 && !self.draft.is_assigned(self.uses[&name][0])
    }

    /// `whlie`, `lenght`, `flase`.
    fn as_reserved_word(&self, name: Name<'a>, error: &'a Diagnostic) -> Vec<Candidate<'a>> {
        let draft = self.draft;
        let typed = name.0;
        let may_be_word = typed.is_ascii() && (self.is_unset(name) || !name.1);
        let Some(token) = self.nearest(name, error).filter(|_| may_be_word) else {
            return Vec::new();
        };
        let span = draft.tree.token_span(token);
        let candidate = |&(word, kind): &(&'static str, Kind)| {
            let is_wanted = if name.1 { !kind.is_variable() } else { kind == Kind::Length };
            let edit = is_wanted.then(|| [draft.replace(Run::of(token), word)])?;
            let cost = |edits: usize| costs::MISSPELT + costs::PER_LETTER * edits as i32;
            let candidate = match near::edits_between(typed, word) {
                // Unlike a bracket in the wrong place, a word causes no error elsewhere.
                Some(edits) => Candidate { cost: cost(edits), ..Candidate::likely(edit) },
                // Any two letters are near some keyword.
                None if typed.len() > 1 && near::distance(typed, word) == 1 => {
                    Candidate::guess(edit, cost(1))
                }
                None => return None,
            };
            Some(candidate.respelling().blaming(move |_| match error.code() {
                Code::UnknownFunction if kind.builtin().is_some() => {
                    Diagnostic::new(error.code(), span, say::near_function(typed, word))
                }
                code => Diagnostic::new(code.naming_the_cause(), span, say::near_word(typed, word)),
            }))
        };
        Kind::WORDS.iter().filter_map(candidate).collect()
    }

    /// `wrong` spelt as `right` wherever it occurs, unless it is a name in its own right.
    fn respelt(
        &self,
        wrong: Name<'a>,
        right: Name<'a>,
        edits: usize,
        error: &'a Diagnostic,
    ) -> Option<Candidate<'a>> {
        let draft = self.draft;
        let tree = self.draft.tree;
        let tokens = &self.uses[&wrong];
        let rivals = &self.uses[&right];
        let token = self.nearest(wrong, error)?;
        let is_blamed =
            tree.token_span(token) == error.span && (!wrong.1 || error.code().is_about_no_value());
        let is_stored_to = |&token: &TokenId| {
            tree.operand_from(token, Precedence::Prefix)
                .is_some_and(|place| tree.kind(place.last + 1) == Kind::Assign)
        };
        let is_only_set = || tokens.iter().all(is_stored_to);
        let may_be_slip = match wrong.1 {
            true => {
                self.is_unset(wrong) && !self.is_unset(right)
                    || (is_blamed || is_only_set()) && tokens.len() < rivals.len()
            }
            false => {
                is_blamed && error.code() != Code::TypesDoNotJoin
                    || tokens.len() == 1 && (rivals.len() > 1 || rivals[0] < token)
            }
        };
        // A letter is more often dropped than added, even twice.
        let is_commoner = tokens.len() > rivals.len() && wrong.0.len() >= right.0.len();
        let cost = costs::MISSPELT
            + costs::PER_LETTER * edits as i32
            + costs::COMMONER_NAME * i32::from(is_commoner)
            + i32::from(!is_blamed);
        let candidate = Candidate::guess(
            tokens.iter().map(|&token| draft.replace(Run::of(token), right.0)),
            cost,
        );
        let (span, (typed, is_variable), meant) = (tree.token_span(token), wrong, right.0);
        may_be_slip.then(|| {
            candidate.respelling().blaming(move |_| {
                let message = match (is_variable, is_blamed) {
                    _ if error.code() == Code::TypesDoNotJoin => {
                        say::field_is_spelt_otherwise(typed, meant)
                    }
                    (true, true) => say::near_variable(typed, meant),
                    (false, true) => say::near_field(typed, meant),
                    (_, false) => say::spelt_otherwise(typed, meant),
                };
                let felt = (!is_blamed && error.code() != Code::TypesDoNotJoin)
                    .then(|| (error.span, error.headline()));
                Diagnostic::new(error.code(), span, message)
                    .with_labels(felt)
                    .with_help(say::did_you_mean(meant))
            })
        })
    }

    /// `nombre = Ana;`, or `color == rojo`.
    fn as_text(&self, name: Name<'a>, error: &'a Diagnostic) -> Option<Candidate<'a>> {
        let draft = self.draft;
        let tree = self.draft.tree;
        let tokens = &self.uses[&name];
        let stands_alone = |&token: &TokenId| {
            let is_edge = |kind: Kind| {
                kind.is_logical()
                    || matches!(
                        kind,
                        Kind::Equal | Kind::NotEqual | Kind::Comma | Kind::Colon | Kind::Question
                    )
            };
            let is_after_edge = match tree.kind_before(token) {
                Kind::OpenParen => tree.kind_before(token - 1) == Kind::Print,
                Kind::OpenBracket => !tree.follows_operand(token - 1),
                before => before == Kind::Assign || is_edge(before),
            };
            let after = tree.kind(token + 1);
            is_after_edge
                && (is_edge(after) || after.is_closing_bracket() || after == Kind::Semicolon)
        };
        if !self.is_unset(name) || !tokens.iter().all(stands_alone) {
            return None;
        }
        let span = tree.token_span(self.nearest(name, error)?);
        let edits =
            tokens.iter().map(|&token| draft.replace(Run::of(token), format!("\"{}\"", name.0)));
        Some(Candidate::guess(edits, costs::UNQUOTED).respelling().blaming(move |_| {
            let felt = (span != error.span).then(|| (error.span, error.headline()));
            Diagnostic::new(error.code(), span, say::may_be_text(name.0))
                .with_labels(felt)
                .with_help(say::assign_unless_text())
        }))
    }

    fn nearest(&self, name: Name, error: &Diagnostic) -> Option<TokenId> {
        let at = self.draft.tree.token_from(error.span.start);
        self.uses[&name].iter().copied().min_by_key(|token| token.abs_diff(at))
    }
}

/// `nn` for `n`. Any other slip in so short a name could be another name.
fn is_doubled(typed: &str, meant: &str) -> bool {
    let mut repeats =
        (1..typed.len()).filter(|&at| typed.as_bytes()[at] == typed.as_bytes()[at - 1]);
    typed.is_ascii() && repeats.any(|at| [&typed[..at], &typed[at + 1..]].concat() == meant)
}
