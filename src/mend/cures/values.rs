//! Vectors, records and expressions as other languages write them.

use crate::mend::candidate::Candidate;
use crate::mend::subject::Subject;
use crate::syntax::{Precedence, Run, TokenKind as Kind};

/// `{1, 2}` and `v(0)`: the pair that `marked` opens or comes before becomes `[ ]`.
pub fn brackets<'a>(subject: &Subject, marked: Run) -> Option<Candidate<'a>> {
    let tree = subject.tree;
    let opening = marked.first + u32::from(tree.kind(marked.first).is_variable());
    let closing = tree
        .partner(opening)
        .filter(|&closing| tree.kind(closing).partner() == Some(tree.kind(opening)))?;
    // The rows of a table are in braces too, unless they are records.
    let is_row =
        |&token: &_| tree.kind(token) == Kind::OpenBrace && tree.kind(token + 2) != Kind::Colon;
    let rows =
        (opening + 1..closing).filter(is_row).filter_map(|row| Some((row, tree.partner(row)?)));
    let pairs = rows.chain([(opening, closing)]);
    let edits = pairs.flat_map(|(opening, closing)| {
        [subject.replace(Run::of(opening), "["), subject.replace(Run::of(closing), "]")]
    });
    Some(Candidate::likely(edits).quoting(tree.span_of(marked.first, closing)))
}

/// `{"x": 1}` and `{x = 1}`. `marked` is the `{`, or the first `=`.
pub fn field_names<'a>(subject: &Subject, marked: Run) -> Option<Candidate<'a>> {
    let tree = subject.tree;
    let opening = if tree.kind(marked.first) == Kind::OpenBrace {
        marked.first
    } else {
        marked.first.checked_sub(2)?
    };
    let (fields, closing) = tree.arguments(opening)?;
    let label = |field: Run| {
        let name = tree.token_text(field.first).trim_matches(['"', '\'']);
        let is_labelled = matches!(tree.kind(field.first + 1), Kind::Colon | Kind::Assign);
        is_labelled.then(|| {
            subject.replace(Run { first: field.first, last: field.first + 1 }, format!("{name}:"))
        })
    };
    Some(
        Candidate::likely(fields.into_iter().filter_map(label))
            .quoting(tree.span_of(opening, closing)),
    )
}

/// `m[i, j]`. `comma` is the marked token.
pub fn indexes<'a>(subject: &Subject, comma: Run) -> Candidate<'a> {
    let tree = subject.tree;
    let gap = tree.token_span(comma.first).to(subject.before(comma.last + 1, "").span);
    let closing = tree.rest_of_statement(comma.last + 1).map(|rest| rest.last + 1);
    let whole = closing.and_then(|closing| tree.operand_before(closing + 1, Precedence::Prefix));
    Candidate::likely([crate::source::Edit::replace(gap, "][")])
        .quoting(tree.run_span(whole.unwrap_or(comma)))
}

/// `a if c else b`. `keyword` is the `if`.
pub fn conditional<'a>(subject: &Subject, keyword: Run) -> Option<Candidate<'a>> {
    let tree = subject.tree;
    let then = tree.operand_before(keyword.first, Precedence::Ternary)?;
    let condition = tree.operand_from(keyword.last + 1, Precedence::Ternary)?;
    let otherwise = tree
        .operand_from(condition.last + 2, Precedence::Ternary)
        .filter(|_| tree.kind(condition.last + 1) == Kind::Else)?;
    let [condition_text, then_text, otherwise_text] =
        [condition, then, otherwise].map(|run| tree.run_text(run));
    let whole = Run { first: then.first, last: otherwise.last };
    Some(Candidate::likely([
        subject.replace(whole, format!("{condition_text} ? {then_text} : {otherwise_text}"))
    ]))
}

/// `v[] = x;` appends, and `v[] = {1, 2};` is C's way to start a vector.
pub fn append<'a>(subject: &Subject, pair: Run) -> Option<Candidate<'a>> {
    let (tree, vector) = (subject.tree, pair.first.checked_sub(1)?);
    let edit = match tree.kind(pair.last + 2) {
        Kind::OpenBrace | Kind::OpenBracket if !subject.is_assigned(vector) => subject.remove(pair),
        _ => subject.after(pair.first, format!("length({})", tree.token_text(vector))),
    };
    Some(Candidate::likely([edit]).quoting(tree.run_span(tree.rest_of_statement(vector)?)))
}

/// `x > 0 AND < 5`. `word` is the `AND`.
pub fn repeat_left_side<'a>(subject: &Subject, word: Run) -> Option<Candidate<'a>> {
    let tree = subject.tree;
    let comparison = tree.operand_before(word.first, Precedence::And)?;
    let left = tree.operand_from(comparison.first, Precedence::Comparison)?;
    let bound = tree.operand_from(word.last + 2, Precedence::Comparison)?;
    let edit = subject.after(word.last, format!(" {}", tree.run_text(left)));
    Some(Candidate::likely([edit]).quoting(tree.span_of(comparison.first, bound.last)))
}
