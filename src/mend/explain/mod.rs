//! Names the habit behind a mistake: another language's way of writing, or pasted text.
//!
//! Once the parser or the checker has found fault with some tokens, those are matched against the
//! habits. One that matches takes the place of the diagnostics that its own tokens have caused.

mod index;
mod reach;
#[cfg(test)]
mod tests;

pub use reach::{clause_at, stop_of};

use std::collections::BTreeMap;

use foldhash::{HashMap, HashSet};

use super::candidate::Candidate;
use super::draft::Draft;
use super::habits::{NO_VALUE, Reach, Role, Row, is_division, rows};
use super::patterns::{Match, Matcher, Pattern};
use crate::diagnostics::{Code, Diagnostic, Findings, Severity, say};
use crate::source::Span;
use crate::support::sort::Sort;
use crate::syntax::{TokenKind, Tree};

/// The diagnostics, with each one that a habit explains replaced by the habit's message.
pub struct Explained {
    pub findings: Findings,
    /// The habit behind each such diagnostic, by its span and code.
    habits: HashMap<(Span, Code), (&'static Row, Match)>,
}

impl Explained {
    pub fn habit_behind(&self, diagnostic: &Diagnostic) -> Option<(&'static Row, &Match)> {
        self.habits.get(&(diagnostic.span, diagnostic.code())).map(|(row, found)| (*row, found))
    }

    /// The edits of the habit behind `error`, or else its own and those of the advice for its code.
    /// The cheapest go first.
    pub fn candidates<'a>(
        &self,
        draft: &'a Draft<'a>,
        error: &'a Diagnostic,
    ) -> Vec<Candidate<'a>> {
        let advice = rows()
            .filter(|row| matches!(row.role, Role::Advice) && row.may_explain(error.code(), &[]));
        let mut all = match self.habit_behind(error) {
            Some((habit, found)) => habit.candidates(draft, error, found),
            None if !error.proposal.is_empty() => {
                let proposal = Candidate::likely(error.proposal.clone());
                vec![if error.proposal_respells { proposal.respelling() } else { proposal }]
            }
            None => advice
                .flat_map(|row| {
                    matches_at(draft, row, error).into_iter().map(move |found| (row, found))
                })
                .flat_map(|(row, found)| row.candidates(draft, error, &found))
                .collect(),
        };
        all.order_by(|each| each.cost);
        all
    }

    fn add(&mut self, diagnostic: Diagnostic, habit: &'static Row, found: Match) {
        self.habits.insert((diagnostic.span, diagnostic.code()), (habit, found));
        self.findings.push(diagnostic);
    }
}

pub fn explained(mut findings: Findings, tree: &Tree) -> Explained {
    let has_comments = findings.kept().iter().any(|each| each.code() == Code::ForeignComment);
    if has_comments {
        without_errors_before_divisions(&mut findings, tree);
    }
    let mut symptoms = findings.take_where(|each| match each.code() {
        code if code.severity() == Severity::Error => {
            code.may_be_mended() && code != Code::ForeignComment
        }
        code => NO_VALUE.contains(&code) || code == Code::DecimalComma,
    });
    let mut explained = Explained { findings, habits: HashMap::default() };
    if symptoms.is_empty() {
        return explained;
    }
    // Handle errors first, so that a habit found through a warning can never hide an error.
    symptoms.order_by(|diagnostic| (diagnostic.severity(), diagnostic.span.start));
    let matcher = Matcher { tree, assigned: &tree.assigned_names() };
    let mut damage = Damage::default();
    let mut unexplained = Vec::new();
    let mut has_foreign_error = false;
    for symptom in symptoms {
        let is_error = symptom.severity() == Severity::Error;
        if damage.holds(symptom.span) || has_foreign_error && !is_error {
            continue;
        }
        let behind = habit_behind(&symptom, matcher);
        // Each `len` or `null` is a mistake of its own, unless the program has tried to define it.
        let is_own_habit = behind.as_ref().is_some_and(|(_, found)| {
            tree.run_span(found.marked).overlaps(symptom.span)
                && !damage.functions.contains(&tree.text[symptom.span.range()])
        });
        if !is_own_habit && damage.explains(&symptom, tree.text) {
            continue;
        }
        let Some((habit, found)) = behind else {
            unexplained.push(symptom);
            continue;
        };
        let is_lost = damage.structure_lost_at.is_some();
        let diagnostic = habit.diagnostic(&symptom, tree.run_span(found.marked), tree.text);
        damage.add(tree, &found, habit.reach);
        if habit.reach == Reach::Program && is_error {
            explained.findings = Findings::default();
            explained.add(diagnostic, habit, found);
            return explained;
        } else if habit.reach != Reach::Echo || !is_lost {
            explained.add(diagnostic, habit, found);
        }
        has_foreign_error |= is_error;
    }
    let is_echo = |each: &Diagnostic| {
        (has_foreign_error || each.severity() == Severity::Warning)
            && damage.explains(each, tree.text)
    };
    unexplained
        .into_iter()
        .filter(|each| !is_echo(each))
        .for_each(|each| explained.findings.push(each));
    // The tree of a file with code in another language is incomplete, so its warnings are dropped.
    explained.findings.take_where(|each| has_foreign_error && each.severity() == Severity::Warning);
    explained
}

/// What lint says of the word at `span`, which has no value, if it is another language's.
pub fn as_foreign_word(span: Span, tree: &Tree) -> Option<Diagnostic> {
    let symptom = Diagnostic::new(Code::UnknownUsed, span, say::as_written(""));
    let (habit, found) =
        habit_behind(&symptom, Matcher { tree, assigned: &tree.assigned_names() })?;
    Some(habit.diagnostic(&symptom, tree.run_span(found.marked), tree.text))
}

/// The parser takes Python's `//` for a comment, and so has read only a part of its statement.
fn without_errors_before_divisions(findings: &mut Findings, tree: &Tree) {
    let matcher = Matcher { tree, assigned: &tree.assigned_names() };
    let comments = findings.kept().iter().filter(|each| each.code() == Code::ForeignComment);
    let cut_short: Vec<_> = (comments.filter(|each| is_division(matcher, each.span)))
        .map(|each| {
            tree.run_span(clause_at(tree, tree.token_span(tree.token_from(each.span.start) - 1)))
        })
        .collect();
    // These rest on how far an operand reaches.
    findings.take_where(|each| {
        let is_ordering = matches!(&tree.text[each.span.range()], "<=" | ">=");
        (is_ordering || !each.code().is_about_syntax())
            && cut_short.iter().any(|cut| cut.overlaps(each.span))
    });
}

/// Every match of some advice that marks a token of `error`. Validation picks among them.
fn matches_at(draft: &Draft, row: &Row, error: &Diagnostic) -> Vec<Match> {
    let tree = draft.tree;
    if let [(_, "ERROR")] = row.patterns {
        return vec![Match::of(tree.run_at(error.span))];
    }
    let clause = clause_at(tree, error.span);
    let mut all = Vec::new();
    for pattern in row.patterns.iter().map(|(_, text)| Pattern::parse(text)) {
        let found = draft.matcher().matches(&pattern, clause);
        all.extend(found.filter(|found| tree.run_span(found.marked).overlaps(error.span)));
    }
    all
}

/// Looks where the symptom points back to, such as where a variable got no value, and where it is.
fn habit_behind(symptom: &Diagnostic, matcher: Matcher) -> Option<(&'static Row, Match)> {
    use Code::{ArgumentType, NoValue, NotAVector, UnexpectedToken};
    let (tree, code) = (matcher.tree, symptom.code());
    let origins = symptom.other_places();
    let origins =
        origins.filter(|_| matches!(code, NoValue | UnexpectedToken | NotAVector | ArgumentType));
    origins.chain([stop_of(symptom), symptom.span]).find_map(|place| {
        let clause = clause_at(tree, place);
        index::patterns_for(tree, clause, code).find_map(|(habit, pattern)| {
            let is_cause = |found: &Match| reach::may_cause(tree, found, habit.reach, code, place);
            Some((habit, matcher.matches(pattern, clause).find(is_cause)?))
        })
    })
}

/// The code and names that the habits found so far affect. An error there is a consequence, and is
/// dropped.
#[derive(Default)]
struct Damage<'t> {
    /// The end of each stretch of foreign code, by its start.
    stretches: BTreeMap<u32, u32>,
    names: HashSet<&'t str>,
    /// Those that a header such as `def f(` or `f = (x) =>` defines.
    functions: HashSet<&'t str>,
    /// The start of the first header that the parser could not take for one.
    structure_lost_at: Option<u32>,
}

impl<'t> Damage<'t> {
    fn add(&mut self, tree: &Tree<'t>, found: &Match, reach: Reach) {
        let run = reach::damaged_by(tree, found, reach);
        let span = tree.run_span(run);
        self.stretches.insert(span.start, span.end);
        let names = run.tokens().filter(|&token| tree.kind(token) == TokenKind::Name);
        self.names.extend(names.map(|token| tree.token_text(token)));
        if reach != Reach::Clause {
            let names =
                [(found.marked.last + 1, TokenKind::OpenParen), (run.first, TokenKind::Assign)];
            let defined = names.into_iter().filter(|&(name, next)| tree.kind(name + 1) == next);
            self.functions.extend(defined.map(|(name, _)| tree.token_text(name)));
            self.structure_lost_at.get_or_insert(span.start);
        }
    }

    fn holds(&self, span: Span) -> bool {
        self.stretches.range(..=span.start).next_back().is_some_and(|(_, &end)| span.start <= end)
    }

    fn explains(&self, diagnostic: &Diagnostic, text: &str) -> bool {
        let span = diagnostic.span;
        self.holds(span)
            || match diagnostic.code() {
                code if code.is_about_no_value() || code == Code::UnknownFunction => {
                    self.names.contains(&text[span.range()])
                }
                Code::UnclosedBracket | Code::UnmatchedBracket | Code::ElseWithoutIf => {
                    self.structure_lost_at.is_some_and(|lost| span.start > lost)
                }
                _ => false,
            }
    }
}
