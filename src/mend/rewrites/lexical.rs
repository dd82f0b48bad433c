//! Comments, quotes, names, numbers and characters as other languages and word processors have them.

use crate::diagnostics::{Code, Diagnostic, say};
use crate::mend::candidate::Candidate;
use crate::mend::cures::interpolated;
use crate::mend::subject::Subject;
use crate::source::{Edit, Span};
use crate::syntax::{
    FOREIGN_QUOTES, Precedence, Run, TokenKind as Kind, foreign_comment, is_name, look_alike,
    unaccented, without_ligatures,
};

/// `//` and `/* */`. After an operand, `//` may be Python's division too.
pub fn comment<'a>(subject: &'a Subject<'a>, error: &'a Diagnostic) -> Vec<Candidate<'a>> {
    let (tree, start) = (subject.tree, error.span.start as usize);
    let comment = foreign_comment(&tree.text[start..]);
    if comment.starts_with("/*") {
        let edit = block_comment(Span::new(start, start + comment.len()), tree.text);
        return Vec::from_iter(edit.map(|edit| Candidate::likely([edit])));
    }
    let next = tree.token_from(error.span.start);
    let code_end = tree.token_span(next.saturating_sub(1)).end as usize;
    let may_divide = tree.follows_operand(next) && !tree.text[code_end..start].contains('\n');
    let as_comment = Candidate::likely([Edit::replace(error.span, "#")]);
    if !may_divide {
        return vec![as_comment];
    }
    let as_division = Candidate::likely([Edit::replace(error.span, "/")]).blaming(|_| {
        Diagnostic::new(Code::ForeignOperator, error.span, say::no_integer_division())
    });
    let divisor = comment[2..].trim();
    match divisor.ends_with([';', ')', '{']) || divisor.parse::<u64>().is_ok() {
        true => vec![as_division, as_comment.costing(LESS_LIKELY)],
        false => vec![as_comment],
    }
}

/// The `/* */` at `span` as lines that start with `#`. `None` if it is not closed.
pub fn block_comment(span: Span, text: &str) -> Option<Edit> {
    let inside = text[span.range()].strip_prefix("/*")?.strip_suffix("*/")?;
    let after = text[span.end as usize..].trim_start_matches([' ', '\t']);
    let line_end = if after.is_empty() || after.starts_with('\n') { "" } else { "\n" };
    let lines = inside.trim_end_matches([' ', '\t', '\n']).replace('\n', "\n#");
    Some(Edit::replace(span, format!("#{lines}{line_end}")))
}

/// The cost of a reading that is offered only if the first one fails.
const LESS_LIKELY: i32 = 10;

/// `'text'`, `“text”` and JavaScript's templates.
pub fn quotes<'a>(subject: &'a Subject<'a>, error: &'a Diagnostic) -> Vec<Candidate<'a>> {
    let (tree, start) = (subject.tree, error.span.start as usize);
    let further = tree.text[error.span.end as usize..].chars().take(FURTHER_CHARACTERS);
    let further: usize = further.take_while(|&each| each != '\n').map(char::len_utf8).sum();
    let line = &tree.text[start..error.span.end as usize + further];
    let opening = line.chars().next().map_or(0, char::len_utf8);
    let requoted = |closing: usize| {
        let (inside, after) = (&line[opening..closing], &line[closing..]);
        let span =
            Span::new(start, start + closing + after.chars().next().map_or(0, char::len_utf8));
        let text = inside.replace("\\\"", "\"").replace('"', "\\\"");
        let is_template = line.starts_with('`') && inside.contains("${");
        let quoted = if is_template { interpolated(&text, "${") } else { format!("\"{text}\"") };
        Candidate::likely([Edit::replace(span, quoted)])
    };
    // In `'don't stop'` the first quote that follows is not the last.
    let closers = line.char_indices().skip(1).filter(|&(at, each)| {
        let is_escaped = (at - line[..at].trim_end_matches('\\').len()) % 2 == 1;
        let is_in_word = line[at + each.len_utf8()..].starts_with(char::is_alphanumeric);
        (FOREIGN_QUOTES.contains(&each) || each == '"' && !line.starts_with(['\'', '`']))
            && !is_escaped
            && !is_in_word
    });
    closers
        .zip(0..3)
        .map(|((closing, _), rank)| requoted(closing).costing(LESS_LIKELY * rank))
        .collect()
}

/// How far past the first closing quote a later one is looked for.
const FURTHER_CHARACTERS: usize = 200;

/// `año`, `_x` and ligatures, wherever the name occurs.
pub fn name<'a>(subject: &'a Subject<'a>, error: &'a Diagnostic) -> Option<Candidate<'a>> {
    let (tree, typed) = (subject.tree, &subject.tree.text[error.span.range()]);
    let retyped = without_ligatures(typed);
    let plain = unaccented(retyped.trim_start_matches('_'));
    if !is_name(&plain) {
        return None;
    }
    let uses =
        subject.occurrences(typed).iter().map(|&token| subject.replace(Run::of(token), &plain));
    let is_taken = !subject.occurrences(&plain).is_empty() && retyped != plain;
    let is_word_of_text = tree
        .run_at(error.span)
        .tokens()
        .any(|token| tree.kind(token + 1) == Kind::Name && !tree.starts_line(token + 1));
    (!is_taken && !is_word_of_text).then(|| Candidate::likely(uses))
}

/// `2x` is a product, and `1e3` a FLOAT.
pub fn number<'a>(subject: &'a Subject<'a>, error: &'a Diagnostic) -> Option<Candidate<'a>> {
    let (tree, run) = (subject.tree, subject.tree.run_at(error.span));
    let edit = match tree.run_text(run).parse::<f64>() {
        Ok(number) if number.is_finite() => subject.replace(run, format!("{number:.1}")),
        _ if tree.token_text(run.last).eq_ignore_ascii_case("f")
            && !subject.is_assigned(run.last) =>
        {
            subject.remove(Run::of(run.last))
        }
        _ => subject.is_assigned(run.last).then(|| subject.after(run.first, " * "))?,
    };
    Some(Candidate::likely([edit]))
}

/// A character that looks like an operator, or like nothing.
pub fn character<'a>(subject: &'a Subject<'a>, error: &'a Diagnostic) -> Option<Candidate<'a>> {
    let (run, typed) = (subject.tree.run_at(error.span), &subject.tree.text[error.span.range()]);
    let first = typed.chars().next()?;
    let meant = match first {
        '≤' => "<=",
        '≥' => ">=",
        _ => look_alike(first)?,
    };
    let candidate = Candidate::likely([subject.replace_spaced(run, meant)]);
    let left = subject
        .tree
        .operand_before(run.first, Precedence::Comparison)
        .filter(|_| matches!(first, '≤' | '≥'));
    // A follow-up rewrites the `<=`, and the message quotes the result.
    Some(match left.zip(subject.tree.operand_from(run.last + 1, Precedence::Comparison)) {
        Some((left, right)) => candidate
            .quoting(subject.tree.span_of(left.first, right.last))
            .saying(error, move |code| say::no_such_operator(typed, code)),
        None => candidate,
    })
}
