//! Comments, quotes, names and numbers as other languages and word processors have them.

use super::concatenation::interpolated;
use super::row::{Site, advice, rows};
use crate::diagnostics::{Code, Diagnostic, say};
use crate::mend::candidate::Candidate;
use crate::mend::patterns::Matcher;
use crate::mend::patterns::words::is_one_of;
use crate::source::{Edit, Span};
use crate::syntax::{
    FOREIGN_QUOTES, Precedence, Run, TokenId, TokenKind as Kind, ends_in_operand, foreign_comment,
    is_name, unaccented, without_ligatures,
};

rows! {
    "ERROR" =>
        "{error}", "{error}",
        advice(&[Code::ForeignComment]).by(&[as_division, as_hash_comment]);
    "ERROR" => "{error}", "{error}", advice(&[Code::ForeignQuotes]).by(&[requoted]);
    "ERROR" => "{error}", "{error}", advice(&[Code::InvalidName]).by(&[plain_name]);
    "ERROR" =>
        "{error}: rename it to `{word}_1`", "{error}: cámbiale el nombre por `{word}_1`",
        advice(&[Code::ReservedWord]).by(&[another_name]);
    "@NUMBER GLUED @e GLUED +|- GLUED NUMBER" | "@NUMBER GLUED @ANY maybe:NUMBER maybe:NUMBER" => "{error}: write `{sls}`", "{error}: escribe `{sls}`",
        advice(&[Code::MalformedNumber]).by(&[plain_number]);
    "@$n=NUMBER GLUED next:SET @$x:power ==> $n * $x" | "@$n=NUMBER GLUED @unset:f|l|d ==> $n" => "{error}: write `{sls}`", "{error}: escribe `{sls}`",
        advice(&[Code::MalformedNumber]);
    "ERROR" =>
        "a name starts with a letter: write `{sls}`",
        "un nombre empieza con una letra: escribe `{sls}`",
        advice(&[Code::MalformedNumber]).by(&[with_a_letter]);
}

/// How far past the first closing quote a later one is looked for.
const FURTHER_CHARACTERS: usize = 200;

/// Whether the `//` at `span` is Python's: after an operand, and before a divisor that is no prose.
pub fn is_division(Matcher { tree, assigned }: Matcher, span: Span) -> bool {
    let Some(rest) = foreign_comment(&tree.text[span.start as usize..]).strip_prefix("//") else {
        return false;
    };
    let next = tree.token_from(span.start);
    if !ends_in_operand(tree.code_before(next)) {
        return false;
    }
    let divisor = crate::syntax::parse(rest).tree;
    let is_code = rest.trim_end().ends_with([';', ')', '{', ':']);
    let is_on_line =
        !tree.text[tree.token_span(next - 1).end as usize..span.start as usize].contains('\n');
    let goes_on = tree.kind(next).precedence().is_some() || tree.kind(next) == Kind::Semicolon;
    let is_in_place = match !tree.ends_header(next - 1) {
        true => is_on_line || goes_on || is_code,
        // After what was read as a header, it takes the rest of a condition.
        false => {
            is_on_line && (1..divisor.end_of_input()).any(|each| divisor.kind(each).is_comparison())
        }
    };
    let is_value = divisor.kind(0).is_literal() || assigned.contains(divisor.token_text(0));
    let is_divisor = matches!(divisor.kind(0), Kind::Assign | Kind::OpenParen)
        || is_value
            && (divisor.kind(1) != Kind::Name || is_one_of(divisor.token_text(1), "if|HEADER_END"))
        || divisor.kind(0).is_word()
            && is_code
            && !divisor.kind(1).is_word()
            && divisor.kind(1) != Kind::Not;
    is_in_place && is_divisor
}

fn as_division<'a>(Site { draft, tree, error, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    is_division(draft.matcher(), error.span).then_some(())?;
    let mut edits = vec![Edit::replace(error.span, "/")];
    // In `if (a + b) // 2 == 5:` the parentheses were not those of the header.
    let next = tree.token_from(error.span.start);
    if tree.ends_header(next - 1) {
        let rest = &foreign_comment(&tree.text[error.span.start as usize..])["//".len()..];
        let rest = crate::syntax::parse(rest).tree;
        let end = rest.run_span(rest.operand_from(0, Precedence::Ternary)?).end;
        edits.extend([
            draft.before(tree.partner(next - 1)?, "("),
            Edit::insert(error.span.end + end, ")"),
        ]);
    }
    let candidate = Candidate::likely(edits).requoting().losing(say::rounds_toward_zero());
    let reworded = |_: Option<&str>| {
        Diagnostic::new(Code::ForeignOperator, error.span, say::no_integer_division())
    };
    Some(candidate.blaming(reworded))
}

fn as_hash_comment<'a>(Site { tree, error, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let start = error.span.start as usize;
    let comment = foreign_comment(&tree.text[start..]);
    Some(
        Candidate::likely([match comment.starts_with("/*") {
            true => block_comment(Span::new(start, start + comment.len()), tree.text)?,
            false => Edit::replace(error.span, "#"),
        }])
        .requoting(),
    )
}

/// The `/* */` at `span` as lines that start with `#`. `None` if it is not closed.
pub fn block_comment(span: Span, text: &str) -> Option<Edit> {
    let inside = text[span.range()].strip_prefix("/*")?.strip_suffix("*/")?;
    let after = text[span.end as usize..].trim_start_matches([' ', '\t']);
    let line_end = if after.is_empty() || after.starts_with('\n') { "" } else { "\n" };
    let lines = inside.trim_end_matches([' ', '\t', '\n']).replace('\n', "\n#");
    Some(Edit::replace(span, format!("#{lines}{line_end}")))
}

/// `'text'`, `“text”` and JavaScript's templates.
fn requoted<'a>(Site { tree, error, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let start = error.span.start as usize;
    let further = tree.text[error.span.end as usize..].chars().take(FURTHER_CHARACTERS);
    let further: usize = further.take_while(|&each| each != '\n').map(char::len_utf8).sum();
    let line = &tree.text[start..error.span.end as usize + further];
    // In `'don't stop'` the first quote that follows is not the last.
    let (closing, quote) = line.char_indices().skip(1).find(|&(at, each)| {
        let is_escaped = (at - line[..at].trim_end_matches('\\').len()) % 2 == 1;
        let is_in_word = line[at + each.len_utf8()..].starts_with(char::is_alphanumeric);
        let is_quote =
            FOREIGN_QUOTES.contains(&each) || each == '"' && !line.starts_with(['\'', '`']);
        let is_inner = line.starts_with(['`', '“']) && each == '\'';
        is_quote && !is_escaped && !is_in_word && !is_inner
    })?;
    let inside = &line[line.chars().next()?.len_utf8()..closing];
    let text = inside.replace("\\\"", "\"").replace('"', "\\\"");
    let is_template = line.starts_with('`') && inside.contains("${");
    let quoted = if is_template { interpolated(&text, "${") } else { format!("\"{text}\"") };
    Some(
        Candidate::likely([Edit::replace(
            Span::new(start, start + closing + quote.len_utf8()),
            quoted,
        )])
        .requoting(),
    )
}

/// `año`, `_x` and ligatures, wherever the name occurs.
fn plain_name<'a>(Site { draft, tree, marked, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let typed = tree.run_text(marked);
    let retyped = without_ligatures(typed);
    let plain = unaccented(retyped.trim_start_matches('_'));
    let is_taken = !draft.occurrences(&plain).is_empty() && retyped != plain;
    let is_word_of_text = tree.kind(marked.last + 1) == Kind::Name && !tree.ends_line(marked.last);
    let uses = draft.occurrences(typed).iter().map(|&token| draft.replace(Run::of(token), &plain));
    (is_name(&plain) && !is_taken && !is_word_of_text).then(|| Candidate::likely(uses).respelling())
}

/// `1ro = 5;`, wherever that name occurs.
fn with_a_letter<'a>(
    Site { draft, tree, error, marked, .. }: Site<'a, '_>,
) -> Option<Candidate<'a>> {
    let is_use = |&&word: &&TokenId| {
        word > 0 && tree.run_text(Run { first: word - 1, last: word }) == tree.run_text(marked)
    };
    let uses = draft.occurrences(tree.token_text(marked.last)).iter().filter(is_use);
    let is_set = uses.clone().any(|&word| tree.kind(word + 1) == Kind::Assign);
    is_set.then(|| {
        let name = format!("n{}", tree.run_text(marked));
        let edits = uses.map(|&word| draft.replace(Run { first: word - 1, last: word }, &name));
        Candidate::likely(edits).respelling().quoting(error.span)
    })
}

/// `length = 5;`: the word gets another name wherever it is used as one.
fn another_name<'a>(Site { draft, tree, marked, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let word = tree.run_text(marked);
    let name = format!("{word}_1");
    let all = draft.occurrences(word);
    let is_a_name = |&&token: &&TokenId| {
        tree.kind(token + 1) != Kind::OpenParen
            && tree.stands_as_field(token) == tree.stands_as_field(marked.first)
    };
    let edits = all.iter().filter(is_a_name).map(|&token| draft.replace(Run::of(token), &name));
    let is_set =
        all.iter().any(|&token| matches!(tree.kind(token + 1), Kind::Assign | Kind::Colon));
    (tree.kind(marked.first).is_word() && is_set && draft.occurrences(&name).is_empty())
        .then(|| Candidate::likely(edits).respelling())
}

/// `2.5e3` and `1.000.000`, with every digit kept.
fn plain_number<'a>(Site { draft, tree, found, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let typed = tree.run_text(found.whole);
    let is_grouped =
        typed.split('.').skip(1).all(|group| group.len() == 3) && typed.matches('.').count() > 1;
    let text = match typed.parse::<f64>() {
        Ok(number) if number.is_finite() && number.fract() == 0.0 => format!("{number}.0"),
        Ok(number) if number.is_finite() => number.to_string(),
        _ => is_grouped.then(|| typed.replace('.', ""))?,
    };
    Some(Candidate::likely([draft.replace(found.whole, text)]).respelling())
}
