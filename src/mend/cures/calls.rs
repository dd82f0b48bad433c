//! Functions, methods and casts of other languages.

use crate::mend::candidate::Candidate;
use crate::mend::subject::Subject;
use crate::syntax::{Precedence, Run, TokenKind as Kind, Tree};

/// `len(v)`, `v.size()`, `v.length` or `Math.sqrt(x)`, by the template for that many arguments.
/// In a template `$0` is the first argument, or the value before the dot.
pub fn call<'a>(subject: &Subject, name: Run, templates: &[&str]) -> Option<Candidate<'a>> {
    let tree = subject.tree;
    let (mut whole, mut arguments) = (name, Vec::new());
    if tree.kind_before(name.first) == Kind::Dot {
        let receiver = tree.operand_before(name.first - 1, Precedence::Prefix)?;
        let is_library = tree.run_text(receiver).eq_ignore_ascii_case("math");
        arguments.extend((!is_library).then_some(receiver));
        whole.first = receiver.first;
    }
    if tree.kind(name.last + 1) == Kind::OpenParen {
        let (inside, closing) = tree.arguments(name.last + 1)?;
        arguments.extend(inside);
        whole.last = closing;
    }
    // The status that `exit` takes has no place in SLS.
    arguments.truncate(if templates.iter().any(|each| each.contains('$')) {
        usize::MAX
    } else {
        0
    });
    let count = |template: &str| (0..3).filter(|at| template.contains(&format!("${at}"))).count();
    let template = *templates.iter().find(|template| count(template) == arguments.len())?;
    // Beside other text, a number needs no `"" +` to become text.
    let joins_text =
        tree.kind_before(whole.first) == Kind::Plus || tree.kind(whole.last + 2) == Kind::String;
    let template = template.strip_prefix("\"\" + ").filter(|_| joins_text).unwrap_or(template);
    let mut pieces = template.split('$');
    let mut text = pieces.next()?.to_owned();
    for piece in pieces {
        let (argument, rest) = (arguments[piece[..1].parse::<usize>().ok()?], &piece[1..]);
        if tree.run_has_effects(argument)
            && template.matches(&format!("${}", &piece[..1])).count() > 1
        {
            return None;
        }
        let is_enclosed =
            text.ends_with(['(', '[']) && rest.starts_with([')', ']']) || text.ends_with(" = ");
        text += &tree
            .as_operand(argument, if is_enclosed { Precedence::List } else { Precedence::Prefix });
        text += rest;
    }
    let is_operation = !template.ends_with([')', ']']) && template.contains(' ');
    let text = if is_operation && !stands_alone(tree, whole) { format!("({text})") } else { text };
    Some(Candidate::likely([subject.replace(whole, text)]))
}

/// Whether no operator has `run` as its operand.
fn stands_alone(tree: &Tree, run: Run) -> bool {
    let (before, after) = (tree.kind_before(run.first), tree.kind(run.last + 1));
    let binds =
        |kind: Kind| kind.precedence().is_some() || matches!(kind, Kind::Not | Kind::Question);
    !binds(before) && !binds(after)
}

/// `(float) a / b`, and `float(a) / b`.
pub fn cast<'a>(subject: &Subject, word: Run) -> Option<Candidate<'a>> {
    let tree = subject.tree;
    if tree.kind(word.last + 1) == Kind::OpenParen {
        return call(subject, word, &["1.0 * $0"]);
    }
    let operand = tree.operand_from(word.last + 2, Precedence::Prefix)?;
    let whole = Run { first: word.first.checked_sub(1)?, last: operand.last };
    let product = format!("1.0 * {}", tree.run_text(operand));
    let is_divisor = tree.kind_before(whole.first).precedence() >= Some(Precedence::Product);
    Some(Candidate::likely([
        subject.replace(whole, if is_divisor { format!("({product})") } else { product })
    ]))
}

/// A value for the writer to change, in the place of one that was to be read.
pub fn input<'a>(subject: &Subject, word: Run) -> Option<Candidate<'a>> {
    let tree = subject.tree;
    let statement = tree.rest_of_statement(tree.statements_around(word.first).last()?.first)?;
    let edit = match tree.outermost(statement).find(|&token| tree.kind(token) == Kind::Assign) {
        Some(operator) if operator < word.first => {
            subject.replace(Run { first: operator + 1, ..statement }, "0")
        }
        _ => {
            let is_read = |&token: &_| {
                tree.names_variable(token) && tree.kind_before(token) != Kind::OpenBracket
            };
            let variables: Vec<_> = (word.last + 1..=statement.last)
                .filter(is_read)
                .map(|token| format!("{} = 0", tree.token_text(token)))
                .collect();
            (!variables.is_empty()).then(|| subject.replace(statement, variables.join(", ")))?
        }
    };
    (!tree.run_text(statement).contains('[') && tree.token_text(word.first) != "Scanner")
        .then(|| Candidate::likely([edit]))
}
