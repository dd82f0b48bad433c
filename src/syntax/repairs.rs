//! Text that is no token: mostly the operators, comments and quotes of other languages.
//!
//! Each is reported, and read as the token that it is most like, so that the rest of the statement
//! is still parsed and checked. The edits that mend them are in `mend`.

use foldhash::HashSet;

use super::foreign::{foreign_operator, invisible, spelled_out, unaccented, without_ligatures};
use super::lexeme::is_in_word;
use super::{TokenKind as Kind, is_name, is_space};
use crate::diagnostics::{Code, Diagnostic, Findings, Severity, say};
use crate::source::{Span, line_end};

#[derive(Default)]
pub struct Repairs<'s> {
    pub findings: Findings,
    /// Offsets, in order, of repairs that may be wrong. The parser is silent next to them.
    pub guesses: Vec<u32>,
    /// How many `//` and `/* */` there were. They leave no token.
    pub foreign_comments: usize,
    reported_names: HashSet<&'s str>,
}

pub const FOREIGN_QUOTES: [char; 10] = ['\'', '`', '´', '‘', '’', '“', '”', '„', '«', '»'];

/// How many bytes a repair covers, and the token that they stand for, if any.
type Repair = (usize, Option<Kind>);

impl<'s> Repairs<'s> {
    #[cold]
    pub fn repair(&mut self, text: &'s str, start: usize) -> Repair {
        let rest = &text[start..];
        let first = rest.chars().next().expect("the lexer stops at the end of the text");
        let mut starts = [rest.get(..2), rest.get(..first.len_utf8())].into_iter().flatten();
        if let Some((typed, meant)) =
            starts.find_map(|typed| Some((typed, foreign_operator(typed)?)))
            // `~~~` is a ruler, and one mistake.
            && !rest.starts_with(&typed.repeat(3))
        {
            return self.operator(start, typed, meant);
        }
        match first {
            '/' => self.comment(rest, start),
            '"' => self.unclosed_string(rest, start),
            _ if FOREIGN_QUOTES.contains(&first) => self.quotes(rest, start, first),
            _ if is_in_word(first) => self.name(rest, start),
            _ => self.stray_characters(rest, start, first),
        }
    }

    fn report(&mut self, start: usize, build: impl FnOnce() -> Diagnostic) {
        self.findings.push_with(Severity::Error, start as u32, build);
    }

    fn operator(&mut self, start: usize, typed: &str, meant: &str) -> Repair {
        let kind = match (typed, meant) {
            // These may as well be C's operators on bits or addresses.
            ("&" | "|", _) => Kind::Invalid,
            (_, "NOT (a > b)") => Kind::Less,
            (_, "NOT (a < b)") => Kind::Greater,
            _ => Kind::ALL
                .into_iter()
                .find(|kind| kind.spelling() == Some(meant))
                .unwrap_or(Kind::Invalid),
        };
        if kind.precedence().is_none() || !typed.is_ascii() {
            self.guesses.push(start as u32);
        }
        self.report(start, || {
            let span = Span::new(start, start + typed.len());
            match typed.chars().find(|&each| !each.is_ascii() || each == '~') {
                Some(character) => {
                    let message = say::only_looks_like(character, code_point(character), meant);
                    Diagnostic::new(Code::UnexpectedCharacter, span, message)
                }
                None => Diagnostic::new(
                    Code::ForeignOperator,
                    span,
                    say::no_such_operator(typed, meant),
                ),
            }
        });
        (typed.len(), Some(kind))
    }

    fn comment(&mut self, rest: &str, start: usize) -> Repair {
        let span = Span::new(start, start + 2);
        self.guesses.push(span.start);
        self.foreign_comments += 1;
        self.report(start, || {
            Diagnostic::new(Code::ForeignComment, span, say::no_such_comment(&rest[..2]))
                .with_help(say::comments_end_with_line())
        });
        (foreign_comment(rest).len(), None)
    }

    fn unclosed_string(&mut self, rest: &str, start: usize) -> Repair {
        let quote = Span::new(start, start + 1);
        self.report(start, || {
            Diagnostic::new(Code::UnclosedString, quote, say::unclosed_string())
                .with_label(quote, say::opened_here())
                .with_help(say::close_string())
        });
        self.open_ended(rest, start)
    }

    /// Takes the rest of the line, but leaves punctuation at its end to close the statement.
    fn open_ended(&mut self, rest: &str, start: usize) -> Repair {
        self.guesses.push(start as u32);
        let line = &rest[..line_end(rest, 0)];
        (
            line.trim_end_matches(|each| is_space(each) || ";)]{}".contains(each)).len(),
            Some(Kind::Invalid),
        )
    }

    fn quotes(&mut self, rest: &str, start: usize, opening: char) -> Repair {
        let closers: &[char] = match opening {
            '“' | '”' | '„' | '«' => &['”', '“', '»', '"', '\n'],
            _ => &['\'', '`', '´', '’', '‘', '\n'],
        };
        let inside = &rest[opening.len_utf8()..];
        let mut after_backslash = false;
        let closing = inside.char_indices().find(|&(_, each)| {
            let closes = closers.contains(&each) && (!after_backslash || each == '\n');
            after_backslash = each == '\\' && !after_backslash;
            closes
        });
        let closing = closing.filter(|&(_, each)| each != '\n');
        let length = opening.len_utf8() + closing.map_or(0, |(at, each)| at + each.len_utf8());
        self.report(start, || {
            let span = Span::new(start, start + length);
            Diagnostic::new(Code::ForeignQuotes, span, say::wrong_quote(opening))
        });
        if closing.is_some() { (length, Some(Kind::String)) } else { self.open_ended(rest, start) }
    }

    /// A name is one mistake however often it is used.
    fn name(&mut self, rest: &'s str, start: usize) -> Repair {
        let name = &rest[..rest.find(|each| !is_in_word(each)).unwrap_or(rest.len())];
        // Next to a quote it is a word of a string that lost its other quote, which is the mistake.
        if !rest[name.len()..].starts_with('"') && self.reported_names.insert(name) {
            self.report(start, || {
                let span = Span::new(start, start + name.len());
                let plain = unaccented(name.trim_start_matches('_'));
                let diagnostic = |message| Diagnostic::new(Code::InvalidName, span, message);
                match name.chars().find(|&each| spelled_out(each).is_some()) {
                    Some(ligature) => diagnostic(say::ligature(ligature, without_ligatures(name))),
                    None if is_name(&plain) => {
                        diagnostic(say::accented_name(name, plain)).with_help(say::no_accents())
                    }
                    None => diagnostic(say::invalid_name(name)).with_help(say::name_rule()),
                }
            });
        }
        (name.len(), Some(Kind::Name))
    }

    fn stray_characters(&mut self, rest: &str, start: usize, first: char) -> Repair {
        let length = match rest.as_bytes() {
            // The quote is meant to be inside a string, so it must not open one.
            [b'\\', b'"', ..] => 2,
            _ => rest.len() - rest.trim_start_matches(first).len(),
        };
        self.guesses.push(start as u32);
        self.report(start, || {
            let span = Span::new(start, start + length);
            let number = code_point(first);
            let diagnostic = |message| Diagnostic::new(Code::UnexpectedCharacter, span, message);
            match invisible(first) {
                Some("") => diagnostic(say::invisible_character(number)),
                Some(meant) => diagnostic(say::only_looks_like(first, number, meant)),
                None => diagnostic(say::unexpected_character(first, number))
                    .with_help(say::remove_character()),
            }
        });
        (length, Some(Kind::Invalid))
    }
}

fn code_point(character: char) -> String {
    format!("U+{:04X}", u32::from(character))
}

/// The `//` or `/*` comment with which `rest` starts.
pub fn foreign_comment(rest: &str) -> &str {
    let length = match rest.strip_prefix("/*") {
        Some(inside) => inside.find("*/").map_or(rest.len(), |end| end + "/**/".len()),
        None => line_end(rest, 0),
    };
    &rest[..length]
}
