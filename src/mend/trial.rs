//! Tries edits: the mended text is parsed and checked, and must lose its error and gain none.
//!
//! The parser gives one error for a statement, so an edit may uncover the next one, as in
//! `len(v) + len(w)`. That one is then mended too, as a *follow-up*, and the edits are joined.

use super::candidate::{Candidate, Standing};
use super::direct;
use super::subject::Subject;
use crate::analysis::Analysis;
use crate::diagnostics::{Code, Diagnostic, Findings, Severity};
use crate::format::without_needless_parens;
use crate::habits::{self, Explained};
use crate::options::{Options, Rules};
use crate::source::{Edit, Patch, Span};
use crate::syntax::{self, Expr, ExprId, StatementKind, TokenKind as Kind, Tree};

/// The budget of one file, counted in bytes that are parsed, and never in time.
const BASE_WORK: usize = 4 << 20;
const WORK_PER_BYTE: usize = 4;
/// Wording an error takes about as long as parsing this many bytes.
const WORK_PER_ERROR: usize = 800;
const MOST_FOLLOW_UPS: usize = 8;

/// What the mended text adds to the cost of a guess.
const IDLE_STATEMENT_COST: i32 = 60;
const UNKNOWN_VALUE_COST: i32 = 8;
const NEEDLESS_PARENS_COST: i32 = 8;
const LIST_COST: i32 = 4;
const FOLLOW_UP_COST: i32 = 8;

pub struct Trials<'a> {
    subject: &'a Subject<'a>,
    options: &'a Options,
    /// The errors before any edit, in order.
    errors: &'a [Diagnostic],
    /// The number of errors, which may be more than were kept.
    error_count: usize,
    most_kept: usize,
    work_left: usize,
}

/// Edits that have passed.
pub struct Passed {
    pub patch: Patch,
    pub mended: String,
    pub is_certain: bool,
    pub cost: i32,
    /// The errors that are still there, as sorted indexes.
    pub remaining: Vec<usize>,
}

impl<'a> Trials<'a> {
    /// `findings` has the counts of the program, and `errors` those of them that were kept.
    pub fn new(
        subject: &'a Subject<'a>,
        options: &'a Options,
        errors: &'a [Diagnostic],
        findings: &Findings,
    ) -> Self {
        let (error_count, most_kept) =
            (findings.error_count() + errors.len(), findings.most_kept());
        let work_left = BASE_WORK + WORK_PER_BYTE * subject.tree.text.len();
        Self { subject, options, errors, error_count, most_kept, work_left }
    }

    /// Charges the budget for a pass over the whole program that is not a trial.
    pub fn spend_on_search(&mut self) {
        self.work_left = self.work_left.saturating_sub(self.subject.tree.text.len());
    }

    pub fn is_exhausted(&self) -> bool {
        self.work_left == 0
    }

    /// Whether `candidate` removes the errors whose sorted indexes are `targets`.
    pub fn attempt(&mut self, candidate: &Candidate, targets: &[usize]) -> Option<Passed> {
        let mut patch = patch_for(self.subject.tree, candidate.edits.clone())?;
        let mut mended = patch.apply(self.subject.tree.text);
        let (mut is_certain, mut cost) = (candidate.standing == Standing::Certain, candidate.cost);
        for _ in 0..=MOST_FOLLOW_UPS {
            if self.is_exhausted() {
                break;
            }
            let parse = syntax::parse_keeping(&mended, self.most_kept);
            let analysis = Analysis::new(parse, self.options.rules, |_, _| false);
            let found = analysis.findings(self.options.typecheck);
            let work = mended.len() + WORK_PER_ERROR * (1 + found.error_count());
            self.work_left = self.work_left.saturating_sub(work);
            if candidate.standing == Standing::Guess
                && found.kept().iter().any(|error| self.ends_guessing(error, &patch))
            {
                break;
            }
            let explained = habits::explained(found, &analysis.tree);
            let (remaining, gained) = self.compared(&explained.findings, &patch);
            if remaining.iter().any(|error| targets.binary_search(error).is_ok()) {
                break;
            } else if gained.is_empty() {
                if candidate.standing == Standing::Guess {
                    // The error may be gone only because its statement now runs into a broken one.
                    if patch.results().iter().any(|edit| is_broken_at(&analysis.tree, edit.start)) {
                        break;
                    }
                    cost += self.oddness(&analysis, &patch);
                }
                let has_fewer = explained.findings.error_count() < self.error_count;
                drop(analysis);
                return has_fewer.then_some(Passed { patch, mended, is_certain, cost, remaining });
            }
            let (next, is_sure) =
                follow_up(&analysis, self.options.rules, &explained, &gained, &patch, candidate)?;
            let further = next.apply(&mended);
            patch = patch.then(&next, &further);
            is_certain &= is_sure;
            cost += if candidate.standing == Standing::Guess { FOLLOW_UP_COST } else { 0 };
            drop(analysis);
            mended = further;
        }
        None
    }

    /// Whether an error of the mended text is new, and has no certain fix to follow up with. Most
    /// guesses fail in this way, which spares them the search for a habit.
    fn ends_guessing(&self, error: &Diagnostic, patch: &Patch) -> bool {
        let origin = patch.origin_of(Span::empty_at(error.span.start));
        let Analysis { syntax_errors, checked, .. } = self.subject.analysis;
        let mut old = syntax_errors.kept().iter().chain(checked.findings.kept());
        !matches!(error.code(), Code::MissingSemicolon | Code::ForeignOperator)
            && self.error_count == self.errors.len()
            && !old.any(|old| {
                old.code() == error.code() && (origin.start..=origin.end).contains(&old.span.start)
            })
    }

    /// Sorts the errors of the mended text into the old ones, by index, and the new ones.
    fn compared<'f>(
        &self,
        findings: &'f Findings,
        patch: &Patch,
    ) -> (Vec<usize>, Vec<&'f Diagnostic>) {
        // Past the last error that was kept, only the count can tell whether one is new.
        let is_cut = self.error_count > self.errors.len();
        let horizon =
            self.errors.last().filter(|_| is_cut).map_or(u32::MAX, |last| last.span.start);
        let (mut remaining, mut gained) = (Vec::new(), Vec::new());
        for error in findings.kept().iter().filter(|each| each.severity() == Severity::Error) {
            let origin = patch.origin_of(Span::empty_at(error.span.start));
            let first = self.errors.partition_point(|old| old.span.start < origin.start);
            let mut there = (first..self.errors.len())
                .take_while(|&old| self.errors[old].span.start <= origin.end);
            let is_same = |&old: &usize| {
                let old = &self.errors[old];
                old.code() == error.code()
                    && (origin.start == origin.end || old.headline() == error.headline())
            };
            match there.find(is_same) {
                Some(old) => remaining.push(old),
                None if origin.start > horizon => {}
                None => gained.push(error),
            }
        }
        remaining.sort_unstable();
        (remaining, gained)
    }

    /// A penalty for code that is valid but unlikely to be meant, such as a statement with no
    /// effect.
    fn oddness(&self, mended: &Analysis, patch: &Patch) -> i32 {
        let more = |count: fn(&Analysis) -> usize| {
            count(mended).saturating_sub(count(self.subject.analysis)) as i32
        };
        let unknown_values =
            |each: &Analysis| each.notes.faults.len() - each.checked.findings.error_count();
        let lists = |each: &Analysis| lists_in(&each.tree).count();
        let paren =
            patch.edits().iter().zip(patch.results()).find_map(|(edit, result)| {
                Some(result.start as usize + edit.text.find(['(', ')'])?)
            });
        let is_needless = |at: usize| {
            mended.tree.is_complete()
                && without_needless_parens(&mended.tree).as_bytes()[at] == b' '
        };
        IDLE_STATEMENT_COST * more(idle_statements)
            + UNKNOWN_VALUE_COST * more(unknown_values).min(2)
            + LIST_COST * more(lists)
            + NEEDLESS_PARENS_COST * i32::from(paren.is_some_and(is_needless))
    }
}

/// `None` if the edits overlap, change nothing, or would delete a comment.
pub fn patch_for(tree: &Tree, edits: Vec<Edit>) -> Option<Patch> {
    let keeps_comments = |edit: &Edit| {
        let inside =
            tree.run_at(edit.span).tokens().skip(1).map(|token| tree.gap_before(token).trim());
        let first = tree.comments.partition_point(|comment| comment.span.end <= edit.span.start);
        let comments =
            tree.comments[first..].iter().take_while(|comment| comment.span.start < edit.span.end);
        let mut texts = inside.chain(comments.map(|comment| &tree.text[comment.span.range()]));
        edit.span.start == edit.span.end || texts.all(|comment| edit.text.contains(comment))
    };
    let changes = |edit: &Edit| tree.text[edit.span.range()] != edit.text;
    let edits: Vec<_> = edits.into_iter().filter(changes).collect();
    (!edits.is_empty() && edits.iter().all(keeps_comments)).then(|| Patch::new(edits))?
}

/// The first candidate of each `gained` error, and whether all of them are certain.
fn follow_up(
    mended: &Analysis,
    rules: Rules,
    explained: &Explained,
    gained: &[&Diagnostic],
    so_far: &Patch,
    first_step: &Candidate,
) -> Option<(Patch, bool)> {
    let (subject, text) = (&Subject::new(mended, rules), mended.tree.text);
    // A type error in another line is another mistake, which was only hidden.
    let belongs = |error: &Diagnostic| {
        let next = so_far.results().partition_point(|edit| edit.end < error.span.start);
        let mut nearest = so_far.results()[next.saturating_sub(1)..].iter().take(2);
        let shares_line = |edit: &Span| !text[edit.covering(error.span).range()].contains('\n');
        error.code().is_about_syntax() || error.code() != Code::NoValue && nearest.any(shares_line)
    };
    let (mut edits, mut is_certain, mut end) = (Vec::new(), true, None);
    let mut gained = gained.to_vec();
    gained.sort_by_key(|error| error.span.start);
    for error in gained.into_iter().filter(|error| belongs(error)) {
        let habit = explained.habit_behind(error);
        let best = match first_step.standing {
            Standing::Likely => direct::candidates(subject, error, habit).into_iter().next(),
            Standing::Certain | Standing::Guess => direct::certain(subject, error, habit),
        };
        if let Some(candidate) = best
            && let Some(extent) = candidate.extent().filter(|extent| end < Some(extent.start))
        {
            is_certain &= candidate.standing == Standing::Certain;
            end = Some(extent.end);
            edits.extend(candidate.edits);
        }
    }
    Some((patch_for(subject.tree, edits)?, is_certain))
}

fn is_broken_at(tree: &Tree, offset: u32) -> bool {
    let token = tree.token_from(offset);
    tree.statements_around(token).last().is_some_and(|statement| match statement.condition() {
        Some(header) => matches!(tree.expr(header), Expr::Broken) && token <= tree.last(header),
        None => matches!(statement.kind, StatementKind::Broken),
    })
}

/// Statements and list items that do nothing, or only build a value.
fn idle_statements(Analysis { tree, .. }: &Analysis) -> usize {
    let is_idle = |&expr: &_| {
        matches!(tree.expr(expr), Expr::Vector(_) | Expr::Record(_) | Expr::Chain(_))
            || !(tree.first(expr)..=tree.last(expr)).any(|token| tree.kind(token).has_effect())
    };
    let idle_in = |expr| match tree.expr(expr) {
        Expr::List(items) => tree.children(items).iter().filter(|item| is_idle(item)).count(),
        _ => usize::from(is_idle(&expr)),
    };
    let counts = tree.all_statements().map(|statement| match statement.kind {
        // A lone word in the middle of a line does not count, since it is left over from a syntax
        // error.
        StatementKind::Expression(expr)
            if tree.last(expr) == statement.last && !tree.ends_line(statement.last) =>
        {
            0
        }
        StatementKind::Expression(expr) => idle_in(expr),
        StatementKind::For { start, step, .. } => start.into_iter().chain(step).map(idle_in).sum(),
        StatementKind::Empty => usize::from(tree.kind_before(statement.first) != Kind::CloseBrace),
        _ => 0,
    });
    counts.sum::<usize>() + lists_in(tree).map(idle_in).sum::<usize>()
}

fn lists_in(tree: &Tree) -> impl Iterator<Item = ExprId> {
    tree.all_compound_expressions().filter(|&expr| matches!(tree.expr(expr), Expr::List(_)))
}
