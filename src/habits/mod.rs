//! Names the habit behind a mistake: another language's way of writing, or pasted text.
//!
//! The parser and the checker know nothing of habits, so a habit never changes a verdict. Once they
//! have found fault with a line, its tokens are held against the [`table`]. A row that matches takes
//! the place of all the diagnostics that its mistake has caused.

mod habit;
mod matcher;
mod pattern;
mod reach;
mod table;

use std::ops::RangeInclusive;
use std::sync::LazyLock;

use foldhash::HashSet;

use crate::diagnostics::{Code, Diagnostic, Findings, Severity};
use crate::source::Span;
use crate::syntax::{TokenId, TokenKind, Tree};
use habit::{Habit, Reach};
use matcher::{Match, Matcher};
use pattern::Item;

static PATTERNS: LazyLock<Vec<(&Habit, Vec<Item>)>> = LazyLock::new(|| {
    table::all()
        .flat_map(|habit| habit.patterns.iter().map(move |text| (habit, pattern::parse(text))))
        .collect()
});

/// `findings`, with those that a habit explains put in its terms.
pub fn explained(mut findings: Findings, tree: &Tree) -> Findings {
    let mut left = findings.take_where(may_come_of_a_habit);
    if left.is_empty() {
        return findings;
    }
    left.sort_by_key(|diagnostic| (diagnostic.severity(), diagnostic.span.start));
    let (matcher, mut unexplained, mut has_foreign_structure) =
        (Matcher::new(tree), Vec::new(), false);
    while !left.is_empty() {
        let symptom = left.remove(0);
        let Some((habit, found, clause)) = habit_behind(&symptom, &matcher) else {
            unexplained.push(symptom);
            continue;
        };
        let diagnostic = habit.diagnostic(&symptom, &found, tree);
        let tokens = match habit.reach {
            Reach::Program if symptom.severity() == Severity::Error => return diagnostic.into(),
            Reach::Clause | Reach::Program => clause,
            Reach::Body | Reach::Echo => reach::with_body(tree, clause),
        };
        if !(habit.reach == Reach::Echo && has_foreign_structure) {
            findings.push(diagnostic);
        }
        has_foreign_structure |= habit.reach != Reach::Clause;
        let damage = Damage::new(tree, tokens, habit.reach != Reach::Clause);
        // An error is never traded for a warning. Beside foreign code, warnings are guesswork.
        let is_error = symptom.severity() == Severity::Error;
        let stays = |other: &Diagnostic| match other.severity() {
            Severity::Error => !(is_error && damage.explains(other)),
            _ => !is_error && !damage.explains(other),
        };
        findings.take_where(|other| is_error && other.severity() == Severity::Warning);
        left.retain(stays);
        unexplained.retain(stays);
    }
    unexplained.into_iter().for_each(|diagnostic| findings.push(diagnostic));
    findings
}

fn may_come_of_a_habit(diagnostic: &Diagnostic) -> bool {
    match diagnostic.code() {
        Code::NestedTooDeeply | Code::TooManyFields | Code::TooManyTypes | Code::EmptyProgram => {
            false
        }
        Code::UnknownCopied | Code::UnknownUsed | Code::MaybeNoValue | Code::NoEffect => true,
        code => code.severity() == Severity::Error,
    }
}

/// Looks where the symptom is, and where it points back to, such as where a variable got no value.
fn habit_behind(
    symptom: &Diagnostic,
    matcher: &Matcher,
) -> Option<(&'static Habit, Match, RangeInclusive<TokenId>)> {
    let origins = symptom
        .labels
        .iter()
        .map(|&(span, _)| span)
        .filter(|_| matches!(symptom.code(), Code::NoValue | Code::UnexpectedToken));
    origins.chain([symptom.span]).find_map(|place| {
        let clause = reach::clause_at(matcher.tree, place);
        let mut patterns = PATTERNS.iter();
        patterns.find_map(|(habit, items)| {
            Some((*habit, matcher.find(items, &clause, symptom.code())?, clause.clone()))
        })
    })
}

/// What one mistake may have done to the rest of the analysis.
struct Damage<'t> {
    text: &'t str,
    span: Span,
    names: HashSet<&'t str>,
    loses_structure: bool,
}

impl<'t> Damage<'t> {
    fn new(tree: &Tree<'t>, tokens: RangeInclusive<TokenId>, loses_structure: bool) -> Self {
        let span = tree.span_of(*tokens.start(), *tokens.end());
        let names = tokens.filter(|&token| tree.kind(token) == TokenKind::Name);
        Self {
            text: tree.text,
            span,
            names: names.map(|token| tree.token_text(token)).collect(),
            loses_structure,
        }
    }

    fn explains(&self, diagnostic: &Diagnostic) -> bool {
        let span = diagnostic.span;
        (self.span.start..=self.span.end).contains(&span.start)
            || match diagnostic.code() {
                Code::NoValue
                | Code::UnknownCopied
                | Code::UnknownUsed
                | Code::MaybeNoValue
                | Code::UnknownFunction => self.names.contains(&self.text[span.range()]),
                Code::UnclosedBracket | Code::UnmatchedBracket | Code::ElseWithoutIf => {
                    self.loses_structure && span.start > self.span.start
                }
                _ => false,
            }
    }
}
