//! Names the habit behind a mistake: another language's way of writing, or pasted text.
//!
//! The parser and the checker know nothing of habits, so a habit never changes a verdict. Once they
//! have found fault with a line, its tokens are matched against the [`table`]. A row that matches
//! takes the place of all the diagnostics that its mistake has caused.

mod cure;
mod habit;
mod index;
mod matcher;
mod pattern;
mod reach;
mod table;

pub use cure::Cure;
pub use habit::Habit;

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use foldhash::{HashMap, HashSet};

use crate::diagnostics::{Code, Diagnostic, Findings, Severity};
use crate::source::Span;
use crate::syntax::{TokenId, TokenKind, Tree};
use habit::Reach;
use matcher::Matcher;

/// The diagnostics, with each one that a habit explains replaced by the habit's message.
pub struct Explained {
    pub findings: Findings,
    /// The habit behind each such diagnostic, by its span and code.
    habits: HashMap<(Span, Code), &'static Habit>,
}

impl Explained {
    pub fn habit_behind(&self, diagnostic: &Diagnostic) -> Option<&'static Habit> {
        self.habits.get(&(diagnostic.span, diagnostic.code())).copied()
    }

    fn add(&mut self, diagnostic: Diagnostic, habit: &'static Habit) {
        self.habits.insert((diagnostic.span, diagnostic.code()), habit);
        self.findings.push(diagnostic);
    }
}

pub fn explained(mut findings: Findings, tree: &Tree) -> Explained {
    let mut symptoms = findings.take_where(may_come_of_a_habit);
    let mut explained = Explained { findings, habits: HashMap::default() };
    if symptoms.is_empty() {
        return explained;
    }
    // Handle errors first, so that a habit found through a warning can never hide an error.
    symptoms.sort_by_key(|diagnostic| (diagnostic.severity(), diagnostic.span.start));
    let (matcher, mut damage, mut unexplained) =
        (Matcher::new(tree), Damage::default(), Vec::new());
    let mut has_foreign_error = false;
    for symptom in symptoms {
        let is_error = symptom.severity() == Severity::Error;
        if damage.explains(&symptom, tree.text) || has_foreign_error && !is_error {
            continue;
        }
        let Some((habit, marked, clause)) = habit_behind(&symptom, &matcher) else {
            unexplained.push(symptom);
            continue;
        };
        let diagnostic = habit.diagnostic(&symptom, marked, tree.text);
        if habit.reach == Reach::Program && is_error {
            explained.findings = Findings::keeping(explained.findings.most_kept());
            explained.add(diagnostic, habit);
            return explained;
        } else if habit.reach != Reach::Echo || damage.structure_lost_at.is_none() {
            explained.add(diagnostic, habit);
        }
        damage.add(tree, clause, habit.reach);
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

fn may_come_of_a_habit(diagnostic: &Diagnostic) -> bool {
    match diagnostic.code() {
        // A comment has no tokens, so the clause at it would be that of the next line.
        Code::ForeignComment => false,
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
) -> Option<(&'static Habit, Span, RangeInclusive<TokenId>)> {
    let origins = symptom
        .labels
        .iter()
        .map(|&(span, _)| span)
        .filter(|_| matches!(symptom.code(), Code::NoValue | Code::UnexpectedToken));
    origins.chain([symptom.span]).find_map(|place| {
        let clause = reach::clause_at(matcher.tree, place);
        let mut patterns = index::patterns_for(matcher.tree, &clause);
        patterns.find_map(|(habit, items)| {
            Some((*habit, matcher.find(items, &clause, symptom.code())?, clause.clone()))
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
    /// The start of the first header that the parser could not take for one.
    structure_lost_at: Option<u32>,
}

impl<'t> Damage<'t> {
    fn add(&mut self, tree: &Tree<'t>, clause: RangeInclusive<TokenId>, reach: Reach) {
        let has_body = matches!(reach, Reach::Body | Reach::Echo);
        let tokens = if has_body { reach::with_body(tree, clause) } else { clause };
        let span = tree.span_of(*tokens.start(), *tokens.end());
        self.stretches.insert(span.start, span.end);
        let names = tokens.filter(|&token| tree.kind(token) == TokenKind::Name);
        self.names.extend(names.map(|token| tree.token_text(token)));
        if reach != Reach::Clause {
            self.structure_lost_at.get_or_insert(span.start);
        }
    }

    fn explains(&self, diagnostic: &Diagnostic, text: &str) -> bool {
        let span = diagnostic.span;
        self.stretches.range(..=span.start).next_back().is_some_and(|(_, &end)| span.start <= end)
            || match diagnostic.code() {
                Code::NoValue
                | Code::UnknownCopied
                | Code::UnknownUsed
                | Code::MaybeNoValue
                | Code::UnknownFunction => self.names.contains(&text[span.range()]),
                Code::UnclosedBracket | Code::UnmatchedBracket | Code::ElseWithoutIf => {
                    self.structure_lost_at.is_some_and(|lost| span.start > lost)
                }
                _ => false,
            }
    }
}
