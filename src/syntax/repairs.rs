//! Text that is no token: mostly the operators, comments and quotes of other languages.
//!
//! Each is reported with what to write instead, and read as what was meant, so that the rest of
//! the statement is still parsed and checked.

use foldhash::HashSet;

use super::look_alikes::{look_alike, spelled_out, unaccented, without_ligatures};
use super::{TokenKind as Kind, is_name, is_space};
use crate::diagnostics::{Code, Diagnostic, Findings, Severity, say};
use crate::source::{Span, line_end};

#[derive(Default)]
pub struct Repairs<'s> {
    pub findings: Findings,
    /// Offsets, in order, of repairs that may be wrong. The parser is silent next to them.
    pub guesses: Vec<u32>,
    reported_names: HashSet<&'s str>,
}

/// How far a line is searched on either side of a `//`, which keeps the lexer linear.
const SEARCHED_CHARACTERS: usize = 200;

/// How many bytes a repair covers, and the token that they stand for, if any.
type Repair = (usize, Option<Kind>);

impl<'s> Repairs<'s> {
    #[cold]
    pub fn repair(&mut self, text: &'s str, start: usize) -> Repair {
        let rest = &text[start..];
        let first = rest.chars().next().expect("the lexer stops at the end of the text");
        match (first, rest.as_bytes().get(1)) {
            ('<', _) => self.comparison(start, "<=", "NOT (a > b)", "a < b OR a == b", Kind::Less),
            ('>', _) => {
                self.comparison(start, ">=", "NOT (a < b)", "a > b OR a == b", Kind::Greater)
            }
            ('&', Some(b'&')) => self.logical(text, Span::new(start, start + 2), "AND", Kind::And),
            ('|', Some(b'|')) => self.logical(text, Span::new(start, start + 2), "OR", Kind::Or),
            ('&', _) => self.logical(text, Span::new(start, start + 1), "AND", Kind::Invalid),
            ('|', _) => self.logical(text, Span::new(start, start + 1), "OR", Kind::Invalid),
            ('!', _) => self.logical(text, Span::new(start, start + 1), "NOT", Kind::Not),
            ('/', _) => self.comment(text, start),
            ('"', _) => self.unclosed_string(rest, start),
            ('\'' | '`' | '´' | '‘' | '’' | '“' | '”' | '„' | '«', _) => {
                self.quotes(rest, start, first)
            }
            _ if is_in_word(first) => self.name(rest, start),
            _ => self.stray_characters(rest, start, first),
        }
    }

    fn report(&mut self, start: usize, build: impl FnOnce() -> Diagnostic) {
        self.findings.push_with(Severity::Error, start as u32, build);
    }

    fn comparison(
        &mut self,
        start: usize,
        typed: &str,
        short: &str,
        long: &str,
        kind: Kind,
    ) -> Repair {
        self.report(start, || {
            Diagnostic::new(
                Code::ForeignOperator,
                Span::new(start, start + 2),
                say::no_such_operator(typed, short),
            )
            .with_help(say::write_either(short, long))
        });
        (2, Some(kind))
    }

    fn logical(&mut self, text: &str, span: Span, word: &str, kind: Kind) -> Repair {
        if !kind.is_logical() {
            self.guesses.push(span.start);
        }
        let range = span.range();
        self.report(range.start, || {
            let hugs = |character| is_space(character) || character == '(' && word == "NOT";
            let before = if text[..range.start].ends_with(hugs) { "" } else { " " };
            let after = if text[range.end..].starts_with(is_space) { "" } else { " " };
            Diagnostic::new(
                Code::ForeignOperator,
                span,
                say::no_such_operator(&text[span.range()], word),
            )
            .with_help(say::write_instead(word))
            .with_edit(span, format!("{before}{word}{after}"), kind != Kind::Invalid)
        });
        (range.len(), Some(kind))
    }

    fn comment(&mut self, text: &str, start: usize) -> Repair {
        let (rest, span) = (&text[start..], Span::new(start, start + 2));
        self.guesses.push(span.start);
        let follows_operand = rest.starts_with("//") && ends_with_operand(&text[..start]);
        if follows_operand && reads_as_divisor(&rest[2..]) {
            self.report(start, || {
                Diagnostic::new(Code::ForeignOperator, span, say::no_integer_division())
                    .with_help(say::divide_or_comment())
                    .with_guess(span, "/")
            });
            return (2, Some(Kind::Slash));
        }
        let length = match &rest[..2] {
            "//" => line_end(rest, 0),
            _ => rest[2..].find("*/").map_or(rest.len(), |at| at + 4),
        };
        self.report(start, || {
            let diagnostic =
                Diagnostic::new(Code::ForeignComment, span, say::no_such_comment(&rest[..2]))
                    .with_help(say::comments_use_hash());
            let ends_line = rest[length..line_end(rest, length)].chars().all(is_space);
            match rest[2..length].strip_suffix("*/") {
                _ if rest.starts_with("//") => diagnostic.with_edit(span, "#", !follows_operand),
                Some(inside) if ends_line => diagnostic.with_fix(
                    Span::new(start, start + length),
                    format!("#{}", inside.trim_end().replace('\n', "\n#")),
                ),
                _ => diagnostic,
            }
        });
        (length, None)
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
            let diagnostic = Diagnostic::new(Code::ForeignQuotes, span, say::wrong_quote(opening))
                .with_help(say::use_double_quotes());
            match closing.map(|(at, _)| &inside[..at]) {
                Some(content) if !content.contains('"') => {
                    diagnostic.with_fix(span, format!("\"{content}\""))
                }
                _ => diagnostic,
            }
        });
        if closing.is_some() { (length, Some(Kind::String)) } else { self.open_ended(rest, start) }
    }

    /// A name is one mistake however often it is used.
    fn name(&mut self, rest: &'s str, start: usize) -> Repair {
        let name = &rest[..rest.find(|each| !is_in_word(each)).unwrap_or(rest.len())];
        // Next to a quote it is a word of a string that lost its other quote, which is the mistake.
        if !rest[name.len()..].starts_with('"') && self.reported_names.insert(name) {
            self.report(start, || {
                let (span, plain) = (
                    Span::new(start, start + name.len()),
                    unaccented(name.trim_start_matches('_')),
                );
                let diagnostic = |message| Diagnostic::new(Code::InvalidName, span, message);
                match name.chars().find(|&each| spelled_out(each).is_some()) {
                    Some(ligature) => {
                        let retyped = without_ligatures(name);
                        diagnostic(say::ligature(ligature, &retyped)).with_fix(span, retyped)
                    }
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
            let number = format!("U+{:04X}", u32::from(first));
            let diagnostic = |message| Diagnostic::new(Code::UnexpectedCharacter, span, message);
            match look_alike(first) {
                Some("") => diagnostic(say::invisible_character(number)).with_fix(span, ""),
                // Only a lone character that stands for one token is sure to mean it.
                Some(meant) if meant.len() <= 2 && length == first.len_utf8() => {
                    diagnostic(say::only_looks_like(first, number, meant))
                        .with_help(say::write_instead(meant))
                        .with_fix(span, meant)
                }
                Some(meant) => diagnostic(say::only_looks_like(first, number, meant))
                    .with_help(say::write_instead(meant)),
                None => diagnostic(say::unexpected_character(first, number))
                    .with_help(say::remove_character()),
            }
        });
        (length, Some(Kind::Invalid))
    }
}

/// Whether people would take `character` for part of a name. That includes combining accents.
pub fn is_in_word(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | '\u{300}'..='\u{36F}')
}

/// Whether what follows a string of several lines shows that its last quote was meant to open
/// another string. No valid program has such text there.
#[cold]
pub fn string_ran_on(after: &[u8]) -> bool {
    let Ok((next, ())) = super::comment::spaces(after) else { return false };
    let gap = &after[..after.len() - next.len()];
    let is_operator = |word: &[u8]| {
        let follows = next.get(word.len()).is_some_and(u8::is_ascii_alphanumeric);
        next.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word)) && !follows
    };
    let may_follow = next.first().is_none_or(|byte| b";,)]}[.?:+-*/%^<>=!#".contains(byte))
        || next.starts_with("\u{A0}".as_bytes())
        || is_operator(b"and")
        || is_operator(b"or");
    !may_follow && !gap.contains(&b'\n')
}

/// Whether the line so far is code that ends with a value, and is not a header.
fn ends_with_operand(before: &str) -> bool {
    let near =
        before.char_indices().rev().take(SEARCHED_CHARACTERS).take_while(|&(_, each)| each != '\n');
    let line = near.last().map_or("", |(start, _)| before[start..].trim_matches(is_space));
    let mut words = line.split(|each| !is_in_word(each)).filter(|word| !word.is_empty()).take(2);
    let is_header = words.any(|word| {
        ["if", "else", "while", "for", "do"].iter().any(|each| word.eq_ignore_ascii_case(each))
    });
    let is_closed = line.matches('(').count() == line.matches(')').count();
    line.ends_with(|each| is_in_word(each) || each == ')' || each == ']')
        && !(is_header && is_closed && !line.contains(" = "))
}

/// Whether what follows `//` on its line looks like the rest of a statement.
fn reads_as_divisor(after: &str) -> bool {
    let mut near = after.char_indices().take(SEARCHED_CHARACTERS);
    let end = near.find(|&(_, each)| each == '\n').map(|(end, _)| end);
    let Some(end) = end.or((after.len() <= SEARCHED_CHARACTERS).then_some(after.len())) else {
        return false;
    };
    let after = after[..end].trim_matches(is_space);
    after.ends_with([';', ')', '{']) || after.parse::<u64>().is_ok()
}
