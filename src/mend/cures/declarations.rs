//! Declarations, which SLS does without.

use crate::mend::candidate::Candidate;
use crate::mend::subject::Subject;
use crate::syntax::{Run, TokenKind as Kind};

/// `int n = 1;` and `n: int = 1;`
pub fn with_value<'a>(subject: &Subject, marked: Run) -> Candidate<'a> {
    let tree = subject.tree;
    let is_annotation = tree.kind(marked.first) == Kind::Colon;
    let has_two_words = !is_annotation && tree.kind(marked.last + 2) != Kind::Assign;
    let words = Run { last: marked.last + u32::from(has_two_words), ..marked };
    let value = words.last + if is_annotation { 2 } else { 3 };
    // `float x = 5;` holds 5.0.
    let is_float = ["float", "double", "real"]
        .iter()
        .any(|word| tree.token_text(words.last).eq_ignore_ascii_case(word));
    let digits = value + u32::from(tree.kind(value) == Kind::Minus);
    let is_whole_number =
        tree.kind(digits) == Kind::Int && tree.kind(digits + 1).precedence().is_none();
    let point = (is_float && is_whole_number).then(|| subject.after(digits, ".0"));
    Candidate::likely([subject.remove(words)].into_iter().chain(point))
}

/// `int v[3] = {1, 2, 3};` keeps its name and its items. With no items, all of it goes.
pub fn of_vector<'a>(subject: &Subject, marked: Run) -> Option<Candidate<'a>> {
    let tree = subject.tree;
    let whole = tree.rest_of_statement(marked.first)?;
    let operator = tree.outermost(whole).find(|&token| tree.kind(token) == Kind::Assign);
    let Some(operator) = operator.filter(|&operator| tree.kind(operator + 1).is_opening_bracket())
    else {
        let last = whole.last + u32::from(tree.kind(whole.last + 1) == Kind::Semicolon);
        return Some(Candidate::likely([subject.remove(Run { last, ..whole })]));
    };
    let declared = Run { first: whole.first, last: operator - 1 };
    let name = tree.outermost(declared).filter(|&token| tree.kind(token) == Kind::Name).last()?;
    Some(Candidate::likely([subject.replace(declared, tree.token_text(name))]))
}

/// PHP's `$x`.
pub fn sigil<'a>(subject: &Subject, marked: Run) -> Candidate<'a> {
    Candidate::likely([subject.replace(marked, "")])
}

/// More than a misspelt keyword costs, as in `esle n = 1;`.
const TWO_WORDS_COST: i32 = 14;

/// `nota final = 7;` is one name with a space, or a declaration.
pub fn two_words<'a>(subject: &Subject, first: Run) -> Vec<Candidate<'a>> {
    let tree = subject.tree;
    let [left, right] = [first.first, first.first + 1].map(|token| tree.token_text(token));
    let pairs =
        subject.occurrences(left).iter().filter(|&&token| tree.token_text(token + 1) == right);
    let joined = pairs.map(|&token| {
        subject.replace(Run { first: token, last: token + 1 }, format!("{left}_{right}"))
    });
    let (joined, removed) = (
        Candidate::likely(joined).costing(TWO_WORDS_COST),
        Candidate::likely([subject.remove(first)]).costing(TWO_WORDS_COST),
    );
    // If the second word is also used alone, it is the variable.
    if subject.occurrences(right).len() > joined.edits.len() {
        vec![removed]
    } else {
        vec![joined, removed]
    }
}
