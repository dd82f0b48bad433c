//! A quote that is missing, mistyped, or meant to be inside its string.
//!
//! The tokens of such a line are wrong, so these edits work on its characters.

use super::statistics::{Statistics, may_follow};
use crate::diagnostics::{Code, Diagnostic, Message, say};
use crate::mend::candidate::Candidate;
use crate::mend::costs;
use crate::mend::draft::Draft;
use crate::source::{Edit, Patch, Span, line_end, line_start};
use crate::support::sort::Sort;
use crate::syntax::{FOREIGN_QUOTES, Lexer, Token, TokenKind as Kind};

/// How many lines with an odd number of quotes are tried around an error.
const NEARBY_LINES: usize = 3;

const LONGEST_LINE: usize = 2000;
const MOST_CANDIDATES: i32 = 12;

/// One way to pair up the quotes of a line. Its offsets are within that line.
struct Repair {
    edits: Vec<Edit>,
    cost: i32,
    blamed: usize,
    message: fn() -> Message,
}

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
    let mut quotes = Vec::new();
    let mut is_escaped = false;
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
    draft: &Draft,
    usage: &Statistics,
    odd_lines: &[usize],
    error: &'a Diagnostic,
) -> Vec<Candidate<'a>> {
    let tree = draft.tree;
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
        let weighed = repairs.into_iter().filter_map(|repair| {
            let (misfit, text_bytes) = fit(&Patch::new(repair.edits.clone())?, line, draft, usage)?;
            let cost = repair.cost + misfit + costs::OTHER_LINE * i32::from(start != own);
            Some((Repair { cost, ..repair }, text_bytes))
        });
        let mut weighed: Vec<_> = weighed.collect();
        // Of two equal readings, the one that turns less code into text is the likelier.
        weighed.order_by(|(repair, text_bytes)| (repair.cost, *text_bytes));
        let moved = |span: Span| Span::new(start + span.start as usize, start + span.end as usize);
        for ((repair, _), rank) in weighed.into_iter().zip(0..MOST_CANDIDATES) {
            let span = moved(character_at(line, repair.blamed));
            let is_foreign = line[repair.blamed..].starts_with(FOREIGN_QUOTES);
            let code = if is_foreign { Code::ForeignQuotes } else { Code::UnclosedString };
            let edits =
                repair.edits.into_iter().map(|edit| Edit { span: moved(edit.span), ..edit });
            let candidate =
                Candidate::guess(edits, repair.cost + costs::LATER_READING * rank).requoting();
            all.push(candidate.blaming(move |_| Diagnostic::new(code, span, (repair.message)())));
        }
    }
    all
}

fn character_at(line: &str, at: usize) -> Span {
    Span::new(at, at + line[at..].chars().next().map_or(0, char::len_utf8))
}

fn repairs_of(line: &str) -> Vec<Repair> {
    let quotes = quotes_in(line, false);
    let mut repairs = Vec::from_iter(inner_quotes(line, &quotes_in(line, true)));
    if quotes.len().is_multiple_of(2) && quotes_in(line, true).len().is_multiple_of(2) {
        return repairs;
    }
    let mut add = |edit, cost, blamed, message| {
        repairs.push(Repair { edits: vec![edit], cost, blamed, message })
    };
    let is_in_word = |each: char| each.is_alphanumeric() || each == '_';
    for at in (0..=line.len()).filter(|&at| line.is_char_boundary(at)) {
        let (before, after) = line.split_at(at);
        let earlier = quotes.partition_point(|&quote| quote < at);
        let is_inside = earlier % 2 == 1;
        let inserted = |text| Edit::insert(at as u32, text);
        if after.starts_with(FOREIGN_QUOTES) {
            add(
                Edit::replace(character_at(line, at), "\""),
                costs::MISTYPED_QUOTE,
                at,
                say::quotes_differ,
            );
        } else if after.starts_with("\\\"") && is_inside {
            add(inserted("\\"), costs::BACKSLASH, at, say::backslash_hides_quote);
        } else if after.starts_with('"') {
            add(Edit::delete(character_at(line, at)), costs::STRAY_QUOTE, at, say::stray_quote);
            if is_inside {
                add(inserted("\\"), costs::STRAY_QUOTE, at, say::quote_inside_string);
            }
        }
        match quotes.get(earlier) {
            _ if before.ends_with(is_in_word) && after.starts_with(is_in_word) => {}
            // An escape or a placeholder belongs to the text, whole.
            _ if is_inside && after.split('"').next().is_some_and(|rest| rest.contains('\\')) => {}
            _ if is_inside
                && (before.ends_with('\\')
                    || opens_placeholder(&before[quotes[earlier - 1]..], after)) => {}
            _ if is_inside => {
                add(inserted("\""), costs::MISSING_QUOTE, quotes[earlier - 1], say::unclosed_string)
            }
            Some(&closing) => {
                add(inserted("\""), costs::MISSING_QUOTE, closing, say::unopened_string)
            }
            None => {}
        }
    }
    repairs
}

fn opens_placeholder(text: &str, after: &str) -> bool {
    text.rfind('{') > text.rfind('}') && after.starts_with('}')
}

/// `"dijo "hola" ya"`: each run of quoted words, with its quotes escaped.
fn inner_quotes(line: &str, quotes: &[usize]) -> Option<Repair> {
    let is_word = |pair: &&[usize]| {
        let inside = &line[pair[0] + 1..pair[1]];
        let is_edge = |each: char| each.is_whitespace() || "+,;()[]{}:=".contains(each);
        !inside.is_empty() && !inside.starts_with(is_edge) && !inside.ends_with(is_edge)
    };
    let between_strings = quotes.get(1..quotes.len().checked_sub(1)?)?;
    let quoted = between_strings.chunks_exact(2).filter(is_word).flatten();
    let edits = quoted.clone().map(|&quote| Edit::insert(quote as u32, "\\")).collect();
    let blamed = *quoted.min()?;
    Some(Repair { edits, cost: costs::INNER_QUOTES, blamed, message: say::quote_inside_string })
}

/// The cost of the strings of `line` after `patch`, and their length. `None` if the patch gives a
/// string a neighbour that no program gives it.
fn fit(patch: &Patch, line: &str, draft: &Draft, usage: &Statistics) -> Option<(i32, usize)> {
    let edited = patch.results()[0];
    let line = &patch.apply(line);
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
            cost += match is_possible {
                true => costs::UNUSUAL_GAP * i32::from(gap != usage.usual_gap(left, spaced_as)),
                // `f"a` and `Escribir "a` were so before the edit.
                false if pair[1].span().start < edited.start => costs::EARLIER_MISTAKE,
                false => return None,
            };
        }
    }
    let closes =
        tokens.iter().any(|token| token.kind == Kind::String && token.span().end == edited.end);
    if closes && swallows_variable(&line[..edited.start as usize], draft) {
        cost += costs::SWALLOWED_VARIABLE;
    }
    let length =
        |token: &Token| if token.kind == Kind::String { token.span().range().len() } else { 0 };
    // `"" + x` is seldom written, but it is the shortest way to close any string.
    let joins_empty = tokens
        .windows(2)
        .any(|pair| length(&pair[0]) == "\"\"".len() && pair[1].kind != Kind::Semicolon);
    Some((cost + costs::EMPTY_STRING * i32::from(joins_empty), tokens.iter().map(length).sum()))
}

/// Whether a quote after `before` makes text of a variable, as in `print("Total:, total");`.
fn swallows_variable(before: &str, draft: &Draft) -> bool {
    let text = before.rsplit_once('"').map_or(before, |(_, text)| text);
    let operands = text.split([',', '+', '%', '<']).skip(1);
    let mut names = operands.filter_map(|operand| operand.trim().split(['.', '[', '(']).next());
    names.any(|name| draft.matcher().assigned.contains(name))
}
