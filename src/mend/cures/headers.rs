//! The headers of branches and loops, as Python, Pascal and pseudocode write them.

use super::line_opener;
use crate::mend::candidate::Candidate;
use crate::mend::subject::Subject;
use crate::source::Edit;
use crate::syntax::{Precedence, Run, TokenId, TokenKind as Kind, Tree};

const KEYWORDS: [(&str, &str); 12] = [
    ("if", "if"),
    ("si", "if"),
    ("elif", "else if"),
    ("elsif", "else if"),
    ("elseif", "else if"),
    ("sinosi", "else if"),
    ("else", "else"),
    ("sino", "else"),
    ("while", "while"),
    ("mientras", "while"),
    ("for", "for"),
    ("para", "for"),
];
const HEADER_ENDS: [&str; 5] = [":", "then", "entonces", "do", "hacer"];
/// How many tokens a header or a body without braces may have.
const LONGEST_BODY: usize = 2000;

fn is_one_of(tree: &Tree, token: TokenId, words: &[&str]) -> bool {
    words.iter().any(|word| tree.token_text(token).eq_ignore_ascii_case(word))
}

/// The keyword at or before `marked` on its line, and its spelling in SLS.
fn keyword_of(subject: &Subject, marked: Run) -> Option<(TokenId, &'static str)> {
    (line_opener(subject, marked)..=marked.first).rev().find_map(|token| {
        let found = KEYWORDS.iter().find(|(typed, _)| is_one_of(subject.tree, token, &[typed]));
        found.map(|&(_, meant)| (token, meant))
    })
}

/// The token after the condition of `keyword`, and the last token of its header.
fn header_end(tree: &Tree, keyword: TokenId) -> (TokenId, TokenId) {
    let mut depth = 0;
    let is_end = |&token: &TokenId| {
        let (kind, is_outside) = (tree.kind(token), depth == 0);
        depth += kind.nesting();
        let is_assigning = tree.kind(token + 1) == Kind::Assign;
        let starts_body = kind == Kind::Semicolon && !is_one_of(tree, keyword, &["for", "para"])
            || matches!(kind, Kind::OpenBrace | Kind::Print | Kind::Return)
            || kind.is_variable() && tree.ends_header(token - 1);
        is_outside
            && (tree.starts_line(token)
                || starts_body
                || is_one_of(tree, token, &HEADER_ENDS) && !is_assigning)
    };
    let next = (keyword + 1..tree.end_of_input())
        .take(LONGEST_BODY)
        .find(is_end)
        .unwrap_or(tree.end_of_input());
    let has_end_word = is_one_of(tree, next, &HEADER_ENDS) && !tree.starts_line(next);
    (next, next - u32::from(!has_end_word))
}

/// The lines below the header that are indented further than `keyword`.
fn indented_body(tree: &Tree, keyword: TokenId, header_last: TokenId) -> Option<Run> {
    let margin = tree.indentation_at(keyword).len();
    let is_outside =
        |&token: &TokenId| tree.starts_line(token) && tree.indentation_at(token).len() <= margin;
    let next = (header_last + 1..tree.end_of_input())
        .take(LONGEST_BODY)
        .find(is_outside)
        .unwrap_or(tree.end_of_input());
    let has_braces = matches!(tree.kind(header_last + 1), Kind::OpenBrace | Kind::Begin);
    (tree.ends_line(header_last) && next > header_last + 1 && !has_braces)
        .then(|| Run { first: header_last + 1, last: next - 1 })
}

/// Puts `text` in the place of a header, and its body in braces if that has several lines.
fn rewritten<'a>(subject: &Subject, header: Run, text: String) -> Candidate<'a> {
    let tree = subject.tree;
    let body = indented_body(tree, header.first, header.last);
    let long =
        body.filter(|body| (body.first + 1..=body.last).any(|token| tree.starts_line(token)));
    let braces = long.into_iter().flat_map(|body| tree.braces_around(header.first, body));
    let inside = tree.run_span(header);
    Candidate::likely(braces.chain([Edit::replace(inside, text)])).quoting(inside)
}

/// `if x > 0:`, `si (x > 0) entonces`, `elif x:` and `else (x > 0)`.
pub fn header<'a>(subject: &Subject, marked: Run) -> Option<Candidate<'a>> {
    let tree = subject.tree;
    let (keyword, word) = keyword_of(subject, marked)?;
    let other_brackets = tree.partner(keyword + 1).filter(|&closing| {
        let is_condition = (keyword..closing).all(|token| tree.kind(token) != Kind::Semicolon);
        matches!(tree.kind(closing), Kind::CloseBrace | Kind::CloseBracket)
            && is_condition
            && word != "else"
    });
    if let Some(closing) = other_brackets {
        return Some(Candidate::likely(
            [(keyword + 1, "("), (closing, ")")]
                .map(|(token, new)| subject.replace(Run::of(token), new)),
        ));
    }
    let is_else_if = word == "else"
        && (tree.kind(keyword + 1) == Kind::If || is_one_of(tree, keyword + 1, &["si"]));
    let (next, last) = if is_else_if { (keyword + 1, keyword) } else { header_end(tree, keyword) };
    let condition = (next > keyword + 1).then(|| Run { first: keyword + 1, last: next - 1 });
    let is_enclosed = |run: Run| {
        tree.kind(run.first) == Kind::OpenParen && tree.partner(run.first) == Some(run.last)
    };
    let is_only_respelt = last + 1 == next && condition.is_none_or(is_enclosed);
    let text = match (condition, word) {
        (Some(run), "else") if tree.kind(run.first) == Kind::OpenParen => {
            format!("else if {}", tree.run_text(run))
        }
        (_, "else") => {
            return Some(rewritten(
                subject,
                Run { first: keyword, last: if condition.is_some() { keyword } else { last } },
                word.to_owned(),
            ));
        }
        (Some(run), _) if is_enclosed(run) => format!("{word} {}", tree.run_text(run)),
        (run, _) => format!("{word} ({})", tree.run_text(run?)),
    };
    let candidate = rewritten(subject, Run { first: keyword, last }, text);
    let is_plain_elif = word == "else if" && is_only_respelt && candidate.edits.len() == 1;
    Some(if is_plain_elif {
        Candidate::likely([subject.replace(Run::of(keyword), word)])
    } else {
        candidate
    })
}

/// The header of a `for`, and the tokens inside it without any parentheses around them.
fn for_header(subject: &Subject, marked: Run) -> Option<(Run, Run)> {
    let tree = subject.tree;
    let keyword = keyword_of(subject, marked).map_or(marked.first, |(keyword, _)| keyword);
    let (next, last) = header_end(tree, keyword);
    let parens = u32::from(
        tree.kind(keyword + 1) == Kind::OpenParen && tree.partner(keyword + 1) == Some(next - 1),
    );
    let inside = Run { first: keyword + 1 + parens, last: next - 1 - parens };
    (inside.first < inside.last).then_some((Run { first: keyword, last }, inside))
}

/// `for i in range(1, n):` and `for i = 1 to n do`.
pub fn counting_loop<'a>(subject: &Subject, marked: Run) -> Option<Candidate<'a>> {
    let tree = subject.tree;
    let (header, inside) = for_header(subject, marked)?;
    let (counter, find) = (tree.token_text(inside.first), |words| {
        inside.tokens().find(|&token| is_one_of(tree, token, words))
    });
    let bound = |run| tree.as_operand(run, Precedence::Comparison);
    let (start, test, step) = if let Some(range) = find(&["range"]) {
        match tree.arguments(range + 1)?.0[..] {
            [end] => ("0", format!("< {}", bound(end)), "++".to_owned()),
            [start, end] => (tree.run_text(start), format!("< {}", bound(end)), "++".to_owned()),
            [start, end, step] => {
                let order = if tree.kind(step.first) == Kind::Minus { '>' } else { '<' };
                (
                    tree.run_text(start),
                    format!("{order} {}", bound(end)),
                    format!(" += {}", tree.run_text(step)),
                )
            }
            _ => return None,
        }
    } else {
        let to = find(&["to", "downto", "hasta"])?;
        let arrow = u32::from(
            tree.kind(inside.first + 1) != Kind::Assign
                && tree.kind(inside.first + 1) != Kind::Name,
        );
        let start = tree.operand_from(inside.first + 2 + arrow, Precedence::Ternary)?;
        let end =
            tree.operand_from(to + 1, Precedence::Ternary).filter(|end| end.last == inside.last)?;
        // The `<=` is left for a follow-up, which knows the types.
        let (order, step) =
            if is_one_of(tree, to, &["downto"]) { (">=", "--") } else { ("<=", "++") };
        (tree.run_text(start), format!("{order} {}", bound(end)), step.to_owned())
    };
    Some(rewritten(
        subject,
        header,
        format!("for ({counter} = {start}; {counter} {test}; {counter}{step})"),
    ))
}

/// `for x in v:` and `for (int x : v)`.
pub fn for_each<'a>(subject: &Subject, marked: Run) -> Option<Candidate<'a>> {
    let tree = subject.tree;
    let (header, inside) = for_header(subject, marked)?;
    let word = inside
        .tokens()
        .skip(1)
        .find(|&token| is_one_of(tree, token, &["in", "of", "en", "de", ":"]))?;
    let vector =
        tree.operand_from(word + 1, Precedence::Prefix).filter(|run| run.last == inside.last)?;
    let (item, vector, counter) =
        (tree.token_text(word - 1), tree.run_text(vector), subject.fresh_counter());
    let mut edits = vec![subject.replace(
        header,
        format!("for ({counter} = 0; {counter} < length({vector}); {counter}++)"),
    )];
    let first = if tree.kind(header.last + 1) == Kind::OpenBrace {
        header.last + 2
    } else {
        let one_statement = || {
            tree.rest_of_statement(header.last + 1).map(|run| Run {
                last: run.last + u32::from(tree.kind(run.last + 1) == Kind::Semicolon),
                ..run
            })
        };
        edits.extend(tree.braces_around(
            header.first,
            indented_body(tree, header.first, header.last).or_else(one_statement)?,
        ));
        header.last + 1
    };
    let gap = if tree.starts_line(first) {
        format!("\n{}", tree.indentation_at(first))
    } else {
        " ".to_owned()
    };
    edits.push(subject.before(first, format!("{item} = {vector}[{counter}];{gap}")));
    Some(Candidate::likely(edits).quoting(tree.run_span(header)))
}

/// `for (i = 0, i < n, i++)`, and `for (i = 0; i < n; i++;)`.
pub fn for_semicolons<'a>(subject: &Subject, marked: Run) -> Option<Candidate<'a>> {
    let (header, inside) = for_header(subject, marked)?;
    let commas =
        subject.tree.outermost(inside).filter(|&token| subject.tree.kind(token) == Kind::Comma);
    Some(
        Candidate::likely(commas.map(|comma| subject.replace(Run::of(comma), ";")))
            .quoting(subject.tree.run_span(header)),
    )
}

/// `repeat (5) {` counts its rounds, and a bare `repeat` or `hacer` starts a `do`.
pub fn repeat<'a>(subject: &Subject, word: Run) -> Option<Candidate<'a>> {
    let (tree, next) = (subject.tree, word.last + 1);
    if tree.kind(next) == Kind::OpenBrace {
        return Some(Candidate::likely([subject.replace(word, "do")]));
    } else if tree.starts_line(next) {
        let braces = tree.braces_around(word.first, indented_body(tree, word.first, word.last)?);
        return Some(Candidate::likely(braces.into_iter().chain([subject.replace(word, "do")])));
    }
    let count = tree.operand_from(next, Precedence::Comparison)?;
    let last = count.last + u32::from(is_one_of(tree, count.last + 1, &["times", "veces"]));
    let last = last + u32::from(tree.kind(last + 1) == Kind::Colon);
    let parens = u32::from(
        tree.kind(next) == Kind::OpenParen
            && tree.partner(next) == Some(count.last)
            && next + 1 < count.last,
    );
    let rounds = tree.as_operand(
        Run { first: next + parens, last: count.last - parens },
        Precedence::Comparison,
    );
    let counter = subject.fresh_counter();
    Some(rewritten(
        subject,
        Run { first: word.first, last },
        format!("for ({counter} = 0; {counter} < {rounds}; {counter}++)"),
    ))
}

/// `until (done)` goes on while the opposite holds.
pub fn until<'a>(subject: &Subject, marked: Run) -> Option<Candidate<'a>> {
    let tree = subject.tree;
    let first = marked.first - u32::from(is_one_of(tree, marked.first, &["que"]));
    let condition = tree.operand_from(marked.last + 1, Precedence::Ternary)?;
    let text = format!("while (NOT {})", tree.as_operand(condition, Precedence::Prefix));
    Some(Candidate::likely([subject.replace(Run { first, last: condition.last }, text)]))
}

/// Every `begin` and `end` that is a statement of its own, from `marked` on.
pub fn begin_end<'a>(subject: &Subject, marked: Run) -> Candidate<'a> {
    let tree = subject.tree;
    let brace = |token: TokenId| match tree.kind(token + 1) {
        next if next.is_assignment() => None,
        _ if is_one_of(tree, token, &["begin", "inicio"]) => {
            Some(subject.replace(Run::of(token), "{"))
        }
        next if is_one_of(tree, token, &["end", "fin"]) => {
            let last = token + u32::from(matches!(next, Kind::Semicolon | Kind::Dot));
            Some(subject.replace(Run { first: token, last }, "}"))
        }
        _ => None,
    };
    Candidate::likely((marked.first..tree.end_of_input()).take(LONGEST_BODY).filter_map(brace))
}
