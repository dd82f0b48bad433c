//! Formats, streams and lists of arguments, as values joined with `+`.

use crate::syntax::{Precedence, Run, TokenId, TokenKind as Kind, Tree};

enum Piece {
    /// The inside of a string.
    Text(String),
    /// An expression, in parentheses if `+` would take it apart.
    Value(String),
}

/// The arguments of a call that prints, as one value.
pub fn of_arguments(tree: &Tree, arguments: &[Run]) -> Option<String> {
    let Some((&first, others)) = arguments.split_first() else { return Some("\"\"".to_owned()) };
    // Python's `sep=` and `end=` have no counterpart.
    if others.iter().any(|other| tree.kind(other.first + 1) == Kind::Assign) {
        return None;
    }
    let is_format = tree.kind(first.first) == Kind::String;
    let format = || inside_quotes(tree, first.first);
    let pieces = match tree.kind(first.first + 1) {
        Kind::Percent if is_format => {
            let values = first.first + 2;
            let listed = tree.arguments(values).filter(|&(_, closing)| closing == first.last);
            filled(
                tree,
                format(),
                &listed.map_or(vec![Run { first: values, last: first.last }], |(values, _)| values),
            )?
        }
        Kind::Dot if is_format => filled(tree, format(), &tree.arguments(first.first + 3)?.0)?,
        _ if others.is_empty() && !(first.first == first.last && is_format) => {
            return Some(tree.run_text(first).to_owned());
        }
        _ if is_format && !others.is_empty() && placeholder(format()).is_some() => {
            filled(tree, format(), others)?
        }
        _ => spaced(tree, arguments),
    };
    Some(join(pieces))
}

fn piece(tree: &Tree, run: Run) -> Piece {
    // What other quotes hold may need more than new quotes, which is for their own row.
    let text = tree.run_text(run);
    let is_plain = text.starts_with('"') || !text.contains(['"', '$']);
    match tree.kind(run.first) {
        Kind::String if run.first == run.last && is_plain => {
            Piece::Text(inside_quotes(tree, run.first).to_owned())
        }
        Kind::String => Piece::Value(tree.as_operand(run, Precedence::Comparison)),
        _ => Piece::Value(tree.as_operand(run, Precedence::Sum)),
    }
}

pub fn inside_quotes<'s>(tree: &Tree<'s>, string: TokenId) -> &'s str {
    let mut characters = tree.token_text(string).chars();
    characters.next();
    characters.next_back();
    characters.as_str()
}

/// With a space between each two, as Python prints them, unless the text has one there.
fn spaced(tree: &Tree, arguments: &[Run]) -> Vec<Piece> {
    let mut pieces = Vec::new();
    for next in arguments.iter().map(|&argument| piece(tree, argument)) {
        let has_space = matches!(pieces.last(), Some(Piece::Text(text)) if text.ends_with(' '))
            || matches!(&next, Piece::Text(text) if text.starts_with([' ', ',', '.']));
        pieces.extend((!pieces.is_empty() && !has_space).then(|| Piece::Text(" ".to_owned())));
        pieces.push(next);
    }
    pieces
}

/// `<< a << b << endl`.
pub fn streamed(tree: &Tree, rest: Run) -> Option<String> {
    let is_arrow =
        |&token: &TokenId| tree.kind(token) == Kind::Less && tree.kind(token + 1) == Kind::Less;
    let arrows: Vec<_> = tree.outermost(rest).filter(is_arrow).chain([rest.last + 1]).collect();
    let values = arrows
        .windows(2)
        .map(|pair| (pair[0] + 2 < pair[1]).then(|| Run { first: pair[0] + 2, last: pair[1] - 1 }));
    let of_value = |run: Run| {
        if tree.token_text(run.last) == "endl" {
            Piece::Text("\\n".to_owned())
        } else {
            piece(tree, run)
        }
    };
    values.map(|run| run.map(of_value)).collect::<Option<_>>().map(join)
}

/// Where the first `%d`, `%.2f` or `{}` of a format starts and ends.
fn placeholder(format: &str) -> Option<(usize, usize)> {
    format.char_indices().find_map(|(at, each)| {
        let rest = &format[at + each.len_utf8()..];
        let after = match each {
            '%' => rest
                .trim_start_matches(|flag| "0123456789.-l".contains(flag))
                .strip_prefix(['d', 'i', 'f', 's', 'c', 'g', 'u'])?,
            '{' => {
                rest.trim_start_matches(|digit: char| digit.is_ascii_digit()).strip_prefix('}')?
            }
            _ => return None,
        };
        Some((at, format.len() - after.len()))
    })
}

/// `None` unless each placeholder has a value, and each value a placeholder. `{1}` names its own.
fn filled(tree: &Tree, mut format: &str, values: &[Run]) -> Option<Vec<Piece>> {
    let (mut pieces, mut used) = (Vec::new(), Vec::new());
    while let Some((start, end)) = placeholder(format) {
        let number = format[start..end].trim_matches(['{', '}']).parse();
        let at = number.unwrap_or(used.len());
        let value = *values.get(at)?;
        if at != used.len() && tree.run_has_effects(value) {
            return None;
        }
        pieces.extend([Piece::Text(format[..start].replace("%%", "%")), piece(tree, value)]);
        used.push(at);
        format = &format[end..];
    }
    pieces.push(Piece::Text(format.replace("%%", "%")));
    (0..values.len()).all(|at| used.contains(&at)).then_some(pieces)
}

/// Whether some placeholder in `code` asks for a width or for a number of decimals, as `%.2f` does.
pub fn has_precision(mut code: &str) -> bool {
    while let Some((start, end)) = placeholder(code) {
        if code[start..].starts_with('%')
            && code[start..end].contains(|each: char| each.is_ascii_digit())
        {
            return true;
        }
        code = &code[end..];
    }
    false
}

/// The inside of a string in which each expression lies between `opening` and `}`.
pub fn interpolated(mut text: &str, opening: &str) -> String {
    let mut pieces = Vec::new();
    while let Some((before, rest)) = text.split_once(opening)
        && let Some((value, after)) = rest.split_once('}')
    {
        let is_simple = value.chars().all(|each| each.is_alphanumeric() || "_.[]".contains(each));
        let value = if is_simple { value.to_owned() } else { format!("({})", value.trim()) };
        pieces.extend([Piece::Text(before.to_owned()), Piece::Value(value)]);
        text = after;
    }
    pieces.push(Piece::Text(text.to_owned()));
    concatenation(pieces, true)
}

/// As the argument of `print`, which adds the last line end itself.
fn join(mut pieces: Vec<Piece>) -> String {
    if let Some(Piece::Text(last)) = pieces.last_mut()
        && let Some(line) = last
            .strip_suffix("\\n")
            .or(last.strip_suffix("%n"))
            .filter(|line| !line.ends_with('\\'))
    {
        *last = line.to_owned();
    }
    concatenation(pieces, false)
}

fn concatenation(mut pieces: Vec<Piece>, must_be_text: bool) -> String {
    pieces.retain(|piece| !matches!(piece, Piece::Text(text) if text.is_empty()));
    pieces.dedup_by(|later, earlier| match (earlier, later) {
        (Piece::Text(earlier), Piece::Text(later)) => {
            earlier.push_str(later);
            true
        }
        _ => false,
    });
    // Two numbers at the start would be added up.
    let starts_with_text = pieces.iter().take(2).any(|piece| matches!(piece, Piece::Text(_)));
    if !starts_with_text && (must_be_text || pieces.len() != 1) {
        pieces.insert(0, Piece::Text(String::new()));
    }
    let texts = pieces.into_iter().map(|piece| match piece {
        Piece::Text(text) => format!("\"{text}\""),
        Piece::Value(value) => value,
    });
    texts.collect::<Vec<_>>().join(" + ")
}
