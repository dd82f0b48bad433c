//! A brace of a block that is missing or one too many.
//!
//! Any place for it makes the program parse, so the indentation decides: the best edit is the one
//! that leaves the fewest lines out of step with their block.

use super::slip::Slip;
use super::statistics::{Statistics, insertion};
use crate::diagnostics::{Code, Diagnostic};
use crate::mend::candidate::Candidate;
use crate::mend::costs;
use crate::mend::draft::Draft;
use crate::source::{Edit, Span, line_end};
use crate::support::sort::Sort;
use crate::syntax::{Run, TokenId, TokenKind as Kind, Tree};

/// The width of a tab, when indentations are compared.
const TAB_COLUMNS: u8 = 4;

/// Past this many lines out of step, more of them add nothing to the cost.
const MOST_LINES_CHARGED: i32 = 4;

/// How many marks may be walked for one error, over all the edits that are weighed.
const MOST_WORK: usize = 2_000_000;
const MOST_CANDIDATES: usize = 12;

/// What matters of a token to the layout of blocks.
#[derive(Clone, Copy)]
enum Mark {
    /// The first token of a line, with the width of its indentation.
    Line {
        width: usize,
        starts_statement: bool,
    },
    Open {
        ends_line: bool,
    },
    Close {
        starts_line: bool,
    },
    /// A `}` that is yet to be placed, and so will fit its `{`.
    NewClose,
}

struct Block {
    /// The indentation of the line with its `{`, and of its first statement.
    outer: usize,
    inner: Option<usize>,
    is_opened_at_line_end: bool,
    spans_lines: bool,
}

pub fn candidates<'a>(
    draft: &'a Draft<'a>,
    usage: &Statistics,
    error: &'a Diagnostic,
) -> Vec<Candidate<'a>> {
    let tree = draft.tree;
    let surplus = draft.surplus_of(Kind::OpenBrace);
    if surplus == 0 {
        return Vec::new();
    }
    let (marks, mut slips) = marks_and_slips(tree, surplus > 0);
    // In a long program only the edits nearest to the first line that is out of step are weighed.
    let suspect =
        out_of_step(marks.iter().copied()).next().unwrap_or(tree.token_from(error.span.start));
    slips.order_by(|&slip| place_of(slip).abs_diff(suspect));
    slips.truncate((MOST_WORK / marks.len().max(1)).max(MOST_CANDIDATES));
    let weighed = |slip: Slip| {
        let lines = out_of_step(edited(&marks, slip, tree)).count() as i32;
        let cost = match slip {
            Slip::Missing(_, next) if has_trace(tree, usage, next) => {
                costs::MISSING_BRACE - costs::TRACE_BONUS
            }
            Slip::Missing(..) => costs::MISSING_BRACE,
            _ if tree.kind_before(place_of(slip)) == tree.kind(place_of(slip))
                && tree.is_glued(place_of(slip)) =>
            {
                costs::EXTRA_BRACE - costs::TRACE_BONUS
            }
            _ => costs::EXTRA_BRACE,
        };
        (lines, cost, slip)
    };
    let mut weighed: Vec<_> = slips.into_iter().map(weighed).collect();
    let fewest = weighed.iter().map(|&(lines, ..)| lines).min().unwrap_or(0);
    let total = |&(lines, cost, _): &(i32, i32, Slip)| {
        cost + costs::LINE_OUT_OF_STEP * (lines - fewest).min(MOST_LINES_CHARGED)
    };
    // Of two equal readings, the later leaves more of the program as the parser read it.
    weighed.order_by(|each| (each.0, each.1, std::cmp::Reverse(place_of(each.2))));
    let is_related = matches!(
        error.code(),
        Code::UnclosedBracket | Code::UnmatchedBracket | Code::ElseWithoutIf
    );
    let candidate = |each: &(i32, i32, Slip)| {
        let slip = each.2;
        let cost = total(each) + if is_related { 0 } else { costs::UNRELATED_BRACE };
        let edit = match slip {
            Slip::Missing(Kind::CloseBrace, next) => closing_brace(tree, usage, next),
            Slip::Missing(kind, next) => insertion(tree, usage, kind, next),
            _ => draft.remove(Run::of(place_of(slip))),
        };
        slip.candidate(edit, cost, tree, error)
    };
    weighed.iter().take(MOST_CANDIDATES).map(candidate).collect()
}

fn place_of(slip: Slip) -> TokenId {
    let (Slip::Missing(_, token) | Slip::Extra(token) | Slip::Mistyped(_, token)) = slip;
    token
}

/// The marks of the program, and every edit that brings its braces nearer to pairing up.
fn marks_and_slips(tree: &Tree, lacks_closing: bool) -> (Vec<(TokenId, Mark)>, Vec<Slip>) {
    let mut marks = Vec::new();
    let mut slips = Vec::new();
    let mut open_brackets = 0;
    for token in 0..=tree.end_of_input() {
        let previous = tree.kind_before(token);
        let kind = tree.kind(token);
        // Parentheses that another slip left open end with their statement.
        if previous == Kind::Semicolon && tree.starts_line(token) {
            open_brackets = 0;
        }
        if open_brackets == 0 {
            let lacks_semicolon = tree.ends_line(token.saturating_sub(1))
                && tree.follows_operand(token)
                && (kind.is_word() || kind.is_statement_keyword() || kind == Kind::EndOfInput);
            let follows_statement =
                lacks_semicolon || matches!(previous, Kind::Semicolon | Kind::CloseBrace);
            let starts_body = matches!(previous, Kind::Else | Kind::Do)
                || token > 0 && tree.ends_header(token - 1);
            if lacks_closing && follows_statement {
                slips.push(Slip::Missing(Kind::CloseBrace, token));
            } else if !lacks_closing
                && starts_body
                && !matches!(kind, Kind::OpenBrace | Kind::Semicolon)
            {
                slips.push(Slip::Missing(Kind::OpenBrace, token));
            }
            if tree.starts_line(token) && kind != Kind::EndOfInput {
                let is_new = token == 0 || follows_statement || previous == Kind::OpenBrace;
                let starts_statement = is_new && !matches!(kind, Kind::Else | Kind::CloseBrace);
                marks.push((
                    token,
                    Mark::Line { width: width(tree.indentation_at(token)), starts_statement },
                ));
            }
            match kind {
                Kind::OpenBrace => {
                    marks.push((token, Mark::Open { ends_line: tree.ends_line(token) }))
                }
                Kind::CloseBrace => {
                    marks.push((token, Mark::Close { starts_line: tree.starts_line(token) }))
                }
                _ => {}
            }
            slips.extend(
                (kind == if lacks_closing { Kind::OpenBrace } else { Kind::CloseBrace })
                    .then_some(Slip::Extra(token)),
            );
        }
        if !matches!(kind, Kind::OpenBrace | Kind::CloseBrace) {
            open_brackets = (open_brackets + kind.nesting()).max(0);
        }
    }
    (marks, slips)
}

fn width(indentation: &str) -> usize {
    indentation.bytes().map(|byte| if byte == b'\t' { TAB_COLUMNS as _ } else { 1 }).sum()
}

/// `marks` once `slip` is mended.
fn edited<'m>(
    marks: &'m [(TokenId, Mark)],
    slip: Slip,
    tree: &Tree,
) -> impl Iterator<Item = (TokenId, Mark)> + 'm {
    let token = place_of(slip);
    let (before, after) = marks.split_at(marks.partition_point(|&(each, _)| each < token));
    let added = match slip {
        Slip::Missing(Kind::OpenBrace, _) => {
            Some(Mark::Open { ends_line: tree.starts_line(token) })
        }
        Slip::Missing(..) => Some(Mark::NewClose),
        _ => None,
    };
    let is_else = tree.kind(token) == Kind::Else;
    let after = after.iter().filter_map(move |&(each, mark)| match (mark, added) {
        _ if each != token => Some((each, mark)),
        // The new `}` goes on the line of an `else`, and sets its indentation.
        (Mark::Line { .. }, Some(Mark::NewClose)) if is_else => None,
        (Mark::Line { width, .. }, Some(Mark::Open { .. })) => {
            Some((each, Mark::Line { width, starts_statement: true }))
        }
        (_, added) => added.map(|_| (each, mark)),
    });
    before.iter().copied().chain(added.map(|mark| (token, mark))).chain(after)
}

/// The tokens whose indentation disagrees with the block that they are in.
fn out_of_step(marks: impl Iterator<Item = (TokenId, Mark)>) -> impl Iterator<Item = TokenId> {
    let top_level = Block { outer: 0, inner: None, is_opened_at_line_end: true, spans_lines: true };
    let mut blocks = vec![top_level];
    let mut line = 0;
    marks.filter_map(move |(token, mark)| {
        let (is_nested, innermost) = (blocks.len() > 1, blocks.len() - 1);
        let block = &mut blocks[innermost];
        let is_wrong = match mark {
            Mark::Line { width, starts_statement } => {
                (line, block.spans_lines) = (width, true);
                starts_statement
                    && (width != *block.inner.get_or_insert(width)
                        || is_nested && width <= block.outer)
            }
            Mark::Open { ends_line } => {
                blocks.push(Block {
                    outer: line,
                    inner: None,
                    is_opened_at_line_end: ends_line,
                    spans_lines: false,
                });
                false
            }
            Mark::Close { .. } | Mark::NewClose if !is_nested => true,
            Mark::Close { .. } | Mark::NewClose => {
                let is_wrong = match mark {
                    Mark::Close { starts_line: true } => line != block.outer,
                    Mark::Close { .. } if block.is_opened_at_line_end => true,
                    _ => block.spans_lines && !block.is_opened_at_line_end,
                };
                line = block.outer;
                blocks.pop();
                is_wrong
            }
        };
        is_wrong.then_some(token)
    })
}

/// Idle spaces, or a line of nothing but spaces.
fn has_trace(tree: &Tree, usage: &Statistics, next: TokenId) -> bool {
    let gap = tree.gap_before(next);
    usage.has_idle_space_before(next)
        || gap.contains(" \n") && !gap.contains('#')
        || tree.kind(next) == Kind::Else
}

/// A `}` before `next`: on a line of its own, in line with its `{`, if that ended a line.
fn closing_brace(tree: &Tree, usage: &Statistics, next: TokenId) -> Edit {
    let opening = tree.unpaired(Kind::OpenBrace, (0..next).rev());
    let Some(opening) =
        opening.filter(|&opening| tree.ends_line(opening) && tree.ends_line(next - 1))
    else {
        let gap = if tree.kind(next) == Kind::EndOfInput { "" } else { tree.gap_before(next) };
        return match gap.contains('\n') || gap.is_empty() {
            true => Edit::insert(
                tree.token_span(next - 1).end,
                [usage.usual_gap(Kind::Semicolon, Kind::CloseBrace), "}"].concat(),
            ),
            false => insertion(tree, usage, Kind::CloseBrace, next),
        };
    };
    // The `{` may end the last line of a long header.
    let header = opening
        .checked_sub(1)
        .filter(|&token| tree.ends_header(token) && !tree.starts_line(opening));
    let indentation =
        tree.indentation_at(header.and_then(|token| tree.partner(token)).unwrap_or(opening));
    let start = tree.token_span(next).start as usize;
    let is_odd = tree.indentation_at(next) != indentation;
    if tree.kind(next) == Kind::Else
        && (is_odd || usage.puts_side_by_side(Kind::CloseBrace, Kind::Else))
    {
        let margin = Span::new(start - tree.indentation_at(next).len(), start);
        return Edit::replace(margin, format!("{indentation}}} ")).trimmed(tree.text);
    }
    let end = line_end(tree.text, tree.token_span(next - 1).end as usize);
    let below = tree.text.get(end + 1..).map_or("", |rest| &rest[..line_end(rest, 0)]);
    let idle = if !below.is_empty() && below.trim().is_empty() { 1 + below.len() } else { 0 };
    Edit::replace(Span::new(end, end + idle), format!("\n{indentation}}}"))
}
