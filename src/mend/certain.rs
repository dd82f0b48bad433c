//! The fixes that are certain. Every other edit is only likely, and `--fix` never makes it.
//!
//! [`comment`] and each entry of [`CERTAIN`] say what must be true at a token, and why the meaning is then kept.
//! All of them also need [`super::facts::Facts::is_trusted`]: no doubtful quote comes before the end of the line.

use foldhash::HashSet;

use super::candidate::{Candidate, Confidence};
use super::draft::Draft;
use super::facts::SURE_OPERATORS;
use super::habits::{block_comment, or_equal};
use super::patterns::words::is_one_of;
use crate::analysis::Analysis;
use crate::diagnostics::{Diagnostic, Message};
use crate::options::Rules;
use crate::source::{Edit, Span};
use crate::syntax::{
    Expr, Precedence, Run, StatementKind, TokenId, TokenKind as Kind, ends_in_operand,
    foreign_comment, foreign_operator, invisible, is_name, without_ligatures,
};

type Entry = fn(&Draft, TokenId) -> Option<Candidate<'static>>;

const CERTAIN: [Entry; 9] = [
    semicolon,
    quotes,
    binary_operator,
    negation,
    comparison,
    elif,
    declaration,
    ligature,
    invisible_character,
];

pub struct Fix {
    pub edits: Vec<Edit>,
    pub title: Message,
}

/// All the certain fixes of a program. Of two that overlap, the second is left for the next round.
pub fn certain_fixes(analysis: &Analysis, rules: Rules) -> Vec<Fix> {
    let draft = Draft::new(analysis, rules);
    let mut end = None;
    let all = (0..=analysis.tree.end_of_input()).flat_map(|token| fixes_at(&draft, token));
    all.filter_map(|candidate| {
        let extent = candidate.extent().filter(|extent| end < Some(extent.start))?;
        let patch = candidate.patch(draft.tree)?;
        end = Some(extent.end);
        Some(Fix { title: candidate.title(&patch, draft.tree), edits: patch.edits().to_vec() })
    })
    .collect()
}

/// The certain fixes at `token`, or in the gap before it.
fn fixes_at(draft: &Draft, token: TokenId) -> impl Iterator<Item = Candidate<'static>> {
    let parses = !draft.analysis.syntax_errors.has_errors();
    let is_trusted = move |span: Span| parses || draft.facts().is_trusted(span.start);
    let comments = foreign_comments(draft, token).filter(move |&span| is_trusted(span));
    let entries: &[Entry] = if parses { &[split_equals] } else { &CERTAIN };
    let entries = entries.iter().filter(move |_| is_trusted(draft.tree.token_span(token)));
    (comments.filter_map(move |span| comment(draft, span, token)))
        .chain(entries.filter_map(move |entry| entry(draft, token)))
}

/// The certain fix that starts at `error`.
pub fn fix_for(draft: &Draft, error: &Diagnostic) -> Option<Candidate<'static>> {
    let is_at_error = |edit: &Edit| edit.span.start == error.span.start;
    let mut fixes = fixes_at(draft, draft.tree.token_from(error.span.start));
    fixes.find(|fix| fix.edits.iter().any(is_at_error))
}

/// The certain fix for `error`. It is taken from `candidates` if one of them is it, since they have
/// headlines of their own.
pub fn among<'a>(
    candidates: &mut Vec<Candidate<'a>>,
    draft: &Draft,
    error: &Diagnostic,
) -> Option<Candidate<'a>> {
    let listed = candidates.iter().position(|each| is_certain(draft, &each.edits));
    let fix = listed.map(|at| candidates.remove(at)).or_else(|| fix_for(draft, error))?;
    Some(Candidate { confidence: Confidence::Certain, ..fix })
}

/// Whether `edits` are made of whole certain fixes, and of nothing else.
fn is_certain(draft: &Draft, edits: &[Edit]) -> bool {
    let changes = |edit: &&Edit| draft.tree.text.get(edit.span.range()) != Some(&edit.text);
    let all: HashSet<_> = edits.iter().filter(changes).collect();
    let mut unproved = all.clone();
    let tokens = edits.iter().map(|edit| draft.tree.token_from(edit.span.start));
    for fix in tokens.flat_map(|token| fixes_at(draft, token)) {
        if fix.edits.iter().all(|edit| all.contains(edit)) {
            fix.edits.iter().for_each(|edit| _ = unproved.remove(edit));
        }
    }
    unproved.is_empty() && !all.is_empty()
}

/// A `==` that a line end splits. It is the one fix of a program that parses, and changes no token.
fn split_equals(draft: &Draft, token: TokenId) -> Option<Candidate<'static>> {
    let span = draft.tree.token_span(token);
    (draft.tree.kind(token) == Kind::Equal && span.range().len() > "==".len())
        .then(|| Candidate::likely([Edit::replace(span, "==")]).quoting(span))
}

/// A `;` before `next`. A whole statement must end there, outside all brackets, and the line or its
/// block must end with it. What follows must start a statement too, so it cannot continue this one.
fn semicolon(draft: &Draft, next: TokenId) -> Option<Candidate<'static>> {
    let tree = draft.tree;
    let last = next.checked_sub(1)?;
    let is_followed = match tree.kind(next) {
        _ if !tree.kind(last).ends_operand() && tree.kind(last) != Kind::CloseBrace => false,
        Kind::EndOfInput => true,
        // In `r = {a: 1}};` the brace is the mistake.
        Kind::CloseBrace if !tree.starts_line(next) => {
            tree.kind(last) != Kind::CloseBrace && draft.surplus_of(Kind::OpenBrace) >= 0
        }
        Kind::CloseBrace => true,
        _ if !tree.starts_line(next) => false,
        // `while (c);` may be the end of a loop that lacks its `do`.
        Kind::While => {
            tree.partner(next + 1).is_some_and(|end| tree.kind(end + 1) != Kind::Semicolon)
        }
        Kind::Else => true,
        _ => starts_like_code(draft, next) || draft.facts().declaration_at(next).is_some(),
    };
    let statement = is_followed.then(|| tree.statements_around(last).last())??;
    let is_whole = match statement.kind {
        StatementKind::Expression(_) | StatementKind::Return(_) => true,
        StatementKind::Do { condition, .. } => !matches!(tree.expr(condition), Expr::Broken),
        _ => false,
    };
    let holds = is_whole
        && statement.last == last
        && is_code(draft, last)
        && !draft.facts().is_in_brackets(statement.first)
        && foreign_comments(draft, next).next().is_none()
        // In `n = 5.` the point may have been typed for the `;`.
        && !tree.token_text(last).ends_with('.');
    holds.then(|| Candidate::likely([draft.after(last, ";")]))
}

/// A comment before `next`, with `#`. Only Python's division is also spelt `//`, and that needs an
/// operand before it, on whichever line. A `/* */` must be closed and end its line, as `#` does.
fn comment(draft: &Draft, span: Span, next: TokenId) -> Option<Candidate<'static>> {
    let tree = draft.tree;
    let text = &tree.text[span.range()];
    if text.starts_with("/*") {
        let after = tree.text[span.end as usize..].trim_start_matches([' ', '\t']);
        let ends_line = after.is_empty() || after.starts_with('\n');
        return ends_line
            .then(|| block_comment(span, tree.text))?
            .map(|edit| Candidate::likely([edit]).requoting());
    }
    let holds = !ends_in_operand(tree.code_before(next));
    holds.then(|| {
        Candidate::likely([Edit::replace(Span { end: span.start + 2, ..span }, "#")]).requoting()
    })
}

/// `“text”` and `'text'`, in code. With no `"` or backslash inside, every language reads the same
/// characters. One letter between `'` is a number in C, so it must be all that a `print` is given.
fn quotes(draft: &Draft, token: TokenId) -> Option<Candidate<'static>> {
    let tree = draft.tree;
    let mut characters =
        (tree.kind(token) == Kind::String).then(|| tree.token_text(token).chars())?;
    let (opening, closing) = (characters.next()?, characters.next_back()?);
    let inside = characters.as_str();
    let is_printed_alone = tree.kind_before(token) == Kind::OpenParen
        && tree.kind_before(token - 1) == Kind::Print
        && tree.kind(token + 1) == Kind::CloseParen;
    let is_text = match (opening, closing) {
        ('“', '”') => true,
        ('\'', '\'') | ('‘', '’') => inside.chars().count() != 1 || is_printed_alone,
        _ => false,
    };
    (is_text && !inside.contains(['"', '\\']) && is_code(draft, token)).then(|| {
        Candidate::likely([draft.replace(Run::of(token), format!("\"{inside}\""))]).respelling()
    })
}

/// `&&`, `||`, `<>`, `≠`, `×` or `–` in code, between two operands. There each has one meaning, and
/// binds as its twin in SLS does. A word processor also makes `–` of `--`, but no operand follows
/// `i--` on its line.
fn binary_operator(draft: &Draft, token: TokenId) -> Option<Candidate<'static>> {
    let tree = draft.tree;
    let is_pair = tree.kind(token) == Kind::Less && tree.is_glued(token + 1);
    let operator = Run { first: token, last: token + u32::from(is_pair) };
    let typed = Some(tree.run_text(operator));
    let meant = foreign_operator(typed.filter(|typed| SURE_OPERATORS.contains(typed))?)?;
    let next = operator.last + 1;
    let right = tree.kind(operator.last + 1);
    let has_right_side = match meant {
        "-" => {
            (right.is_word() || right.is_literal() || right == Kind::OpenParen)
                && !tree.starts_line(next)
        }
        _ => right.starts_operand(),
    };
    (tree.follows_operand(token) && has_right_side && is_code(draft, token))
        .then(|| Candidate::likely([draft.replace_spaced(operator, meant)]))
}

/// `!` in code, before an operand and after none. It is then no factorial, and binds as `NOT` does.
/// It must not touch an `=`, with which it may be a reversed `!=`.
fn negation(draft: &Draft, token: TokenId) -> Option<Candidate<'static>> {
    let tree = draft.tree;
    let holds = tree.token_text(token) == "!"
        && !tree.follows_operand(token)
        && tree.kind(token + 1).starts_operand()
        && !(tree.kind_before(token) == Kind::Assign && tree.is_glued(token))
        && is_code(draft, token);
    holds.then(|| Candidate::likely([draft.replace_spaced(Run::of(token), "NOT")]))
}

/// `<=` and `>=` between just two operands, in a statement with no other mistake. Any two values of one
/// type are ordered, so `NOT (a > b)` is the same test. A `NOT` must not start the left side, since
/// Python's takes the whole comparison and C's does not.
fn comparison(draft: &Draft, token: TokenId) -> Option<Candidate<'static>> {
    let tree = draft.tree;
    let is_or_equal = matches!(tree.token_text(token), "<=" | ">=");
    let (whole, edits) = is_or_equal.then(|| or_equal(draft, token))??;
    let holds = tree.kind(whole.first) != Kind::Not
        && is_code(draft, token)
        && draft.facts().types().is_sound_at(tree.token_span(token));
    holds.then(|| Candidate::likely(edits).respelling().quoting(tree.run_span(whole)))
}

/// `elif (c)` after a statement, where `elif` is no variable. Its body must be a block or lie on the
/// same line, and only one `if` may be open before it, so that indentation decides nothing.
fn elif(draft: &Draft, token: TokenId) -> Option<Candidate<'static>> {
    let tree = draft.tree;
    let is_elif =
        tree.kind(token + 1) == Kind::OpenParen && is_one_of(tree.token_text(token), "ELIF");
    let body = is_elif.then(|| tree.partner(token + 1))?? + 1;
    let holds = matches!(tree.kind_before(token), Kind::Semicolon | Kind::CloseBrace)
        && !draft.is_assigned(token)
        && foreign_comments(draft, token + 1).next().is_none()
        && ifs_before(draft, token) == 1
        && (tree.kind(body) == Kind::OpenBrace
            || !tree.starts_line(body) && starts_like_code(draft, body));
    holds.then(|| Candidate::likely([draft.replace(Run::of(token), "else if")]).respelling())
}

/// How many `if` and `elif` lead to the body that ends just before `next`.
fn ifs_before(draft: &Draft, next: TokenId) -> usize {
    let tree = draft.tree;
    let mut token = tree.partner(next - 1).unwrap_or(next - 1);
    let mut count = 0;
    while token > 0 && !matches!(tree.kind(token - 1), Kind::Semicolon | Kind::OpenBrace) {
        token -= 1;
        match tree.kind(token) {
            Kind::CloseBrace if tree.kind(token + 1) != Kind::Semicolon => break,
            kind if kind.is_closing_bracket() => token = tree.partner(token).unwrap_or(token),
            kind => {
                count += usize::from(kind == Kind::If || is_one_of(tree.token_text(token), "ELIF"))
            }
        }
    }
    count
}

/// The type in `int n = 1;`. It must be a type of C or Java that SLS has, and declare one variable.
/// On every path that variable must get only values of the type, so nothing is converted. All its
/// uses must lie in the scope of one declaration each, so no other variable has its name.
fn declaration(draft: &Draft, token: TokenId) -> Option<Candidate<'static>> {
    let tree = draft.tree;
    let facts = draft.facts();
    let declaration = facts.declaration_at(token)?;
    let statement = tree.rest_of_statement(token)?;
    let holds = tree.kind(statement.last + 1) == Kind::Semicolon
        && tree.outermost(statement).all(|each| tree.kind(each) != Kind::Comma)
        && facts.types().is_sound_at(tree.token_span(declaration.variable))
        && facts.types().needs_no_declaration(tree.spelling(declaration.variable));
    holds.then(|| Candidate::likely([draft.remove(declaration.words)]).respelling())
}

/// `ﬁn`, which a PDF makes of `fin`. A ligature is only a way to draw its letters.
fn ligature(draft: &Draft, token: TokenId) -> Option<Candidate<'static>> {
    let typed = draft.tree.token_text(token);
    let plain = (!typed.is_ascii()).then(|| without_ligatures(typed))?;
    is_name(&plain).then(|| Candidate::likely([draft.replace(Run::of(token), plain)]).respelling())
}

/// A character that shows as a space, or as nothing. In the second case white space or punctuation
/// must touch it, so that no two tokens become one.
fn invisible_character(draft: &Draft, token: TokenId) -> Option<Candidate<'static>> {
    let tree = draft.tree;
    let span = draft.tree.token_span(token);
    let shown = invisible(tree.token_text(token).chars().next()?)?;
    let separates = |each: char| each.is_ascii_whitespace() || ";,()[]{}".contains(each);
    let holds = shown == " "
        || shown.is_empty()
            && (span.start == 0
                || tree.text[..span.start as usize].ends_with(separates)
                || tree.text[span.end as usize..].starts_with(separates));
    holds.then(|| Candidate::likely([Edit::replace(span, shown)]))
}

/// Whether `token` is in a statement that starts as code does, and so is not in prose or in a
/// comment of another language.
fn is_code(draft: &Draft, token: TokenId) -> bool {
    draft.tree.statements_around(token).last().is_some_and(|statement| {
        let first = statement.first;
        let is_declared = || draft.facts().declaration_at(first - 1).is_some();
        (draft.tree.starts_line(first) || draft.tree.may_start_statement(first) || is_declared())
            && starts_like_code(draft, first)
    })
}

/// A header, a `print`, an assignment or an update.
fn starts_like_code(draft: &Draft, first: TokenId) -> bool {
    let tree = draft.tree;
    match tree.kind(first) {
        Kind::If | Kind::While | Kind::For | Kind::Print => tree.kind(first + 1) == Kind::OpenParen,
        Kind::Do | Kind::Return => true,
        kind if kind.is_update() => tree.is_glued(first + 1),
        kind => {
            kind.is_variable()
                && tree.operand_from(first, Precedence::Prefix).is_some_and(|place| {
                    tree.kind(place.last).is_update() || tree.kind(place.last + 1).is_assignment()
                })
        }
    }
}

/// The `//` and `/* */` comments between `next` and the token before it.
fn foreign_comments(draft: &Draft, next: TokenId) -> impl Iterator<Item = Span> {
    let end = draft.tree.token_span(next).start as usize;
    let mut rest = draft.tree.gap_before(next);
    std::iter::from_fn(move || {
        loop {
            rest = &rest[rest.find(['/', '#'])?..];
            let start = end - rest.len();
            let comment = foreign_comment(rest);
            rest = &rest[comment.len()..];
            if !comment.starts_with('#') {
                return Some(Span::new(start, start + comment.len()));
            }
        }
    })
}
