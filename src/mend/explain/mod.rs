//! Names the habit behind a mistake: another language's way of writing, or pasted text.
//!
//! Once the parser or the checker has found fault with a line, its tokens are matched against the
//! habits. One that matches takes the place of all the diagnostics that its mistake has caused.

mod reach;

pub use reach::clause_at;

use std::collections::BTreeMap;

use foldhash::{HashMap, HashSet};

use super::habits::{Reach, Row};
use super::patterns::{Match, Matcher, index};
use crate::diagnostics::{Code, Diagnostic, Findings, Severity};
use crate::source::Span;
use crate::syntax::{Run, TokenKind, Tree};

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

    fn add(&mut self, diagnostic: Diagnostic, habit: &'static Row, found: Match) {
        self.habits.insert((diagnostic.span, diagnostic.code()), (habit, found));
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
    let matcher = Matcher { tree, assigned: &tree.assigned_names() };
    let mut damage = Damage::default();
    let mut unexplained = Vec::new();
    let mut has_foreign_error = false;
    for symptom in symptoms {
        let is_error = symptom.severity() == Severity::Error;
        if damage.explains(&symptom, tree.text) || has_foreign_error && !is_error {
            continue;
        }
        let Some((habit, found, clause)) = habit_behind(&symptom, matcher) else {
            unexplained.push(symptom);
            continue;
        };
        let diagnostic = habit.diagnostic(&symptom, tree.run_span(found.marked), tree.text);
        if habit.reach == Reach::Program && is_error {
            explained.findings = Findings::default();
            explained.add(diagnostic, habit, found);
            return explained;
        } else if habit.reach != Reach::Echo || damage.structure_lost_at.is_none() {
            explained.add(diagnostic, habit, found);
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
        Code::NoEffect | Code::DecimalComma => true,
        code => {
            code.is_about_no_value() || code.severity() == Severity::Error && code.may_be_mended()
        }
    }
}

/// Looks where the symptom is, and where it points back to, such as where a variable got no value.
fn habit_behind(symptom: &Diagnostic, matcher: Matcher) -> Option<(&'static Row, Match, Run)> {
    let origins = symptom.labels.iter().map(|&(span, _)| span).filter(|_| {
        matches!(
            symptom.code(),
            Code::NoValue | Code::UnexpectedToken | Code::NotAVector | Code::ArgumentType
        )
    });
    origins.chain([symptom.span]).find_map(|place| {
        let clause = reach::clause_at(matcher.tree, place);
        let mut patterns = index::patterns_for(matcher.tree, clause);
        patterns.find_map(|(habit, pattern)| {
            Some((*habit, matcher.matches(pattern, clause, symptom.code()).next()?, clause))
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
    fn add(&mut self, tree: &Tree<'t>, clause: Run, reach: Reach) {
        let has_body = matches!(reach, Reach::Body | Reach::Echo);
        let run = if has_body { reach::with_body(tree, clause) } else { clause };
        let span = tree.run_span(run);
        self.stretches.insert(span.start, span.end);
        let names = run.tokens().filter(|&token| tree.kind(token) == TokenKind::Name);
        self.names.extend(names.map(|token| tree.token_text(token)));
        if reach != Reach::Clause {
            self.structure_lost_at.get_or_insert(span.start);
        }
    }

    fn explains(&self, diagnostic: &Diagnostic, text: &str) -> bool {
        let span = diagnostic.span;
        self.stretches.range(..=span.start).next_back().is_some_and(|(_, &end)| span.start <= end)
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
