//! A quote that is missing, mistyped, or meant to be inside its string.
//!
//! The tokens of such a line are wrong, so these edits work on its characters.

use super::manner::{Manner, may_follow};
use crate::diagnostics::{Code, Diagnostic, Message, say};
use crate::mend::candidate::Candidate;
use crate::source::{Edit, Patch, Span, line_end, line_start};
use crate::syntax::{FOREIGN_QUOTES, Lexer, Token, TokenKind as Kind, Tree};

/// Each later reading of a line costs this much more than the one before.
const COST_PER_RANK: i32 = 2;

/// How many lines with an odd number of quotes are tried around an error.
const NEARBY_LINES: usize = 3;

const LONGEST_LINE: usize = 2000;
const MOST_CANDIDATES: usize = 12;
const MISSING_COST: i32 = 6;
const MISTYPED_COST: i32 = 2;
const BACKSLASH_COST: i32 = 10;
const STRAY_COST: i32 = 14;
const INNER_COST: i32 = 6;
const OTHER_LINE_COST: i32 = 8;
const UNUSUAL_GAP_COST: i32 = 3;
const EMPTY_STRING_COST: i32 = 8;

/// Edits within a line, their cost, the offset to blame, and what to say of it.
type Repair = (Vec<Edit>, i32, usize, fn() -> Message);

/// The start of each line that has an odd number of quotes before any comment.
pub fn odd_lines(text: &str) -> Vec<usize> {
    let mut start = 0;
    let odd = text.split_inclusive('\n').filter_map(|line| {
        start += line.len();
        (quotes_in(line, true).len() % 2 == 1).then_some(start - line.len())
    });
    odd.collect()
}

/// The offsets of the `"` that no backslash escapes.
fn quotes_in(line: &str, stops_at_comment: bool) -> Vec<usize> {
    let (mut quotes, mut is_escaped) = (Vec::new(), false);
    for (at, byte) in line.bytes().enumerate() {
        match byte {
            b'"' if !is_escaped => quotes.push(at),
            b'#' if stops_at_comment && quotes.len() % 2 == 0 => break,
            _ => {}
        }
        is_escaped = byte == b'\\' && !is_escaped;
    }
    quotes
}

pub fn candidates<'a>(
    tree: &Tree,
    manner: &Manner,
    odd_lines: &[usize],
    error: &'a Diagnostic,
) -> Vec<Candidate<'a>> {
    let own = line_start(tree.text, error.span.start as usize);
    let next = odd_lines.partition_point(|&start| start < own);
    // A lost quote may show only where its string ends, some lines further on.
    let nearby = odd_lines[next.saturating_sub(2)..]
        .iter()
        .take(NEARBY_LINES)
        .filter(|&&start| start != own);
    let mut all = Vec::new();
    for &start in [own].iter().chain(nearby) {
        let line = &tree.text[start..line_end(tree.text, start)];
        let repairs = if line.len() <= LONGEST_LINE { repairs_of(line) } else { Vec::new() };
        let weighed = repairs.into_iter().filter_map(|(edits, cost, blamed, message)| {
            let mended = Patch::new(edits.clone())?.apply(line);
            let (misfit, text_bytes) = fit(&mended, manner)?;
            Some((
                cost + misfit + if start == own { 0 } else { OTHER_LINE_COST },
                text_bytes,
                edits,
                blamed,
                message,
            ))
        });
        let mut weighed: Vec<_> = weighed.collect();
        // Of two equal readings, the one that turns less code into text is the likelier.
        weighed.sort_by_key(|&(cost, text_bytes, ..)| (cost, text_bytes));
        for (rank, (cost, _, edits, blamed, message)) in
            weighed.into_iter().take(MOST_CANDIDATES).enumerate()
        {
            let moved = |Edit { span, text }| {
                Edit::replace(
                    Span::new(start + span.start as usize, start + span.end as usize),
                    text,
                )
            };
            let width = line[blamed..].chars().next().map_or(0, char::len_utf8);
            let span = Span::new(start + blamed, start + blamed + width);
            let code = if line[blamed..].starts_with(FOREIGN_QUOTES) {
                Code::ForeignQuotes
            } else {
                Code::UnclosedString
            };
            let candidate =
                Candidate::guess(edits.into_iter().map(moved), cost + COST_PER_RANK * rank as i32);
            all.push(candidate.blaming(move |_| Diagnostic::new(code, span, message())));
        }
    }
    all
}

fn repairs_of(line: &str) -> Vec<Repair> {
    let quotes = quotes_in(line, false);
    let mut repairs = inner_quotes(line, &quotes_in(line, true));
    if quotes.len().is_multiple_of(2) && quotes_in(line, true).len().is_multiple_of(2) {
        return repairs;
    }
    let is_in_word = |each: char| each.is_alphanumeric() || each == '_';
    for at in (0..=line.len()).filter(|&at| line.is_char_boundary(at)) {
        let (before, after) = line.split_at(at);
        let earlier = quotes.partition_point(|&quote| quote < at);
        let here = Span::new(at, at + after.chars().next().map_or(0, char::len_utf8));
        if after.starts_with(FOREIGN_QUOTES) {
            repairs.push((vec![Edit::replace(here, "\"")], MISTYPED_COST, at, say::quotes_differ));
        } else if after.starts_with("\\\"") && earlier % 2 == 1 {
            repairs.push((
                vec![Edit::insert(here.start, "\\")],
                BACKSLASH_COST,
                at,
                say::backslash_hides_quote,
            ));
        } else if after.starts_with('"') {
            repairs.push((vec![Edit::delete(here)], STRAY_COST, at, say::stray_quote));
            repairs.extend((earlier % 2 == 1).then(|| {
                (
                    vec![Edit::insert(here.start, "\\")],
                    STRAY_COST,
                    at,
                    say::quote_inside_string as _,
                )
            }));
        }
        if before.ends_with(is_in_word) && after.starts_with(is_in_word) {
            continue;
        }
        let added = vec![Edit::insert(here.start, "\"")];
        match (earlier % 2, quotes.get(earlier)) {
            (1, _) => {
                repairs.push((added, MISSING_COST, quotes[earlier - 1], say::unclosed_string))
            }
            (_, Some(&closing)) => {
                repairs.push((added, MISSING_COST, closing, say::unopened_string))
            }
            _ => {}
        }
    }
    repairs
}

/// `"dijo "hola" ya"`: each run of quoted words, with its quotes escaped.
fn inner_quotes(line: &str, quotes: &[usize]) -> Vec<Repair> {
    let is_word = |pair: &[usize]| {
        let inside = &line[pair[0] + 1..pair[1]];
        let is_edge = |each: char| each.is_whitespace() || "+,;()[]{}:=".contains(each);
        !inside.is_empty() && !inside.starts_with(is_edge) && !inside.ends_with(is_edge)
    };
    let between_strings = quotes.get(1..quotes.len().saturating_sub(1)).unwrap_or_default();
    let quoted: Vec<_> =
        between_strings.chunks_exact(2).filter(|pair| is_word(pair)).flatten().collect();
    let edits = quoted.iter().map(|&&quote| Edit::insert(quote as u32, "\\")).collect();
    quoted
        .first()
        .map(|&&first| (edits, INNER_COST, first, say::quote_inside_string as _))
        .into_iter()
        .collect()
}

/// The cost of the spacing around the strings of `line`, and their length. `None` if a string has
/// a neighbour that no program gives it.
fn fit(line: &str, manner: &Manner) -> Option<(i32, usize)> {
    let (mut tokens, mut comments) = (Vec::<Token>::new(), Vec::new());
    Lexer::new(line).read_up_to(usize::MAX, &mut tokens, &mut comments);
    tokens.pop();
    let mut cost = 0;
    for pair in tokens.windows(2) {
        let (left, right) = (pair[0].kind, pair[1].kind);
        if left == Kind::String || right == Kind::String {
            let is_possible =
                may_follow(left, right) && left != Kind::Invalid && right != Kind::Invalid;
            // After a string a `:` is that of a `?`, and not that of a field.
            let spaced_as = if right == Kind::Colon { Kind::Question } else { right };
            let gap = &line[pair[0].span().end as usize..pair[1].span().start as usize];
            cost += is_possible
                .then(|| UNUSUAL_GAP_COST * i32::from(gap != manner.usual_gap(left, spaced_as)))?;
        }
    }
    let length =
        |token: &Token| if token.kind == Kind::String { token.span().range().len() } else { 0 };
    // `"" + x` is seldom written, but it is the shortest way to close any string.
    let joins_empty = tokens
        .windows(2)
        .any(|pair| length(&pair[0]) == "\"\"".len() && pair[1].kind != Kind::Semicolon);
    Some((cost + EMPTY_STRING_COST * i32::from(joins_empty), tokens.iter().map(length).sum()))
}
