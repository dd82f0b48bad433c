//! One pattern, such as `src/**/tp[0-9]*.sls`. As in git, it is matched byte by byte.

/// Each level is a call of the parser and of the matcher.
const MOST_NESTED_CHOICES: usize = 100;

/// What `[[:name:]]` holds, as the ends of each range.
const NAMED_CLASSES: [(&str, &[u8]); 12] = [
    ("[:alnum:]", b"09AZaz"),
    ("[:alpha:]", b"AZaz"),
    ("[:blank:]", b"\t\t  "),
    ("[:cntrl:]", b"\0\x1F\x7F\x7F"),
    ("[:digit:]", b"09"),
    ("[:graph:]", b"!~"),
    ("[:lower:]", b"az"),
    ("[:print:]", b" ~"),
    ("[:punct:]", b"!/:@[`{~"),
    ("[:space:]", b"\t\r  "),
    ("[:upper:]", b"AZ"),
    ("[:xdigit:]", b"09AFaf"),
];

#[derive(Clone, Copy, PartialEq)]
pub enum Dialect {
    Git {
        ignores_case: bool,
    },
    /// In our own settings `{a,b}` is a choice, and a `[` that is never closed stands for itself.
    Settings,
}

pub struct Wildcard(Vec<Piece>);

#[derive(PartialEq)]
enum Piece {
    Byte(u8),
    /// `[a-z]` or `?`, as whether each byte is in it.
    Class(Vec<bool>),
    /// `*`, which stays within one name.
    Star,
    /// `**/`, which is any number of whole folders.
    Folders,
    /// `**` at the end.
    Anything,
    Choice(Vec<Vec<Piece>>),
}

struct Parser<'p> {
    rest: &'p [u8],
    dialect: Dialect,
}

impl Dialect {
    /// Patterns and paths are compared in this form.
    pub fn folded(self, byte: u8) -> u8 {
        if self == (Self::Git { ignores_case: true }) { byte.to_ascii_lowercase() } else { byte }
    }
}

impl Wildcard {
    /// `None` if the pattern is not valid.
    pub fn new(pattern: &str, dialect: Dialect) -> Option<Self> {
        let mut parser = Parser { rest: pattern.as_bytes(), dialect };
        parser.pieces(0).filter(|_| parser.rest.is_empty()).map(Self)
    }

    pub fn matches(&self, path: &[u8]) -> bool {
        // This rules out nearly every line of a usual `.gitignore` at once.
        let differs = |piece: Option<&Piece>, byte| matches!(piece, Some(Piece::Byte(own)) if Some(own) != byte);
        if differs(self.0.first(), path.first()) || differs(self.0.last(), path.last()) {
            return false;
        }
        let mut reached = vec![false; path.len() + 1];
        reached[0] = true;
        advance(&mut reached, &self.0, path);
        reached[path.len()]
    }
}

/// Moves `reached`, the offsets in `path` at which a match can stand, past `pieces`. All of them are
/// followed at once, so nothing is tried twice.
fn advance(reached: &mut [bool], pieces: &[Piece], path: &[u8]) {
    for piece in pieces {
        let Some(first) = reached.iter().position(|&each| each) else { return };
        let before = reached.to_vec();
        match piece {
            Piece::Byte(_) | Piece::Class(_) | Piece::Choice(_) => reached.fill(false),
            Piece::Star | Piece::Folders | Piece::Anything => {}
        }
        if let Piece::Choice(choices) = piece {
            for choice in choices {
                let mut own = before.clone();
                advance(&mut own, choice, path);
                reached.iter_mut().zip(own).for_each(|(all, own)| *all |= own);
            }
        }
        for (at, &byte) in path.iter().enumerate().skip(first) {
            reached[at + 1] |= match piece {
                Piece::Byte(own) => before[at] && byte == *own,
                Piece::Class(members) => before[at] && byte != b'/' && members[usize::from(byte)],
                Piece::Star => reached[at] && byte != b'/',
                Piece::Folders => byte == b'/',
                Piece::Anything => true,
                Piece::Choice(_) => break,
            };
        }
    }
}

impl Parser<'_> {
    /// Up to the end, or to the `,` or `}` of the choice that is open. `depth` counts those.
    fn pieces(&mut self, depth: usize) -> Option<Vec<Piece>> {
        let has_choices = self.dialect == Dialect::Settings;
        let ends = |rest: &[u8]| match rest {
            [b',', ..] => depth > 0,
            [b'}', ..] => has_choices,
            _ => rest.is_empty(),
        };
        let mut pieces = Vec::new();
        while !ends(self.rest) {
            let starts_name =
                matches!(pieces.last(), None | Some(Piece::Byte(b'/') | Piece::Folders));
            let is_last = |rest| ends(rest) && (depth == 0 || !pieces.is_empty());
            let (piece, length) = match self.rest {
                [b'*', b'*', b'/', ..] if starts_name => (Piece::Folders, 3),
                [b'*', b'*', rest @ ..] if starts_name && is_last(rest) => (Piece::Anything, 2),
                [b'*', ..] => (Piece::Star, 1),
                [b'?', ..] => (Piece::Class(vec![true; 256]), 1),
                // These take their own text.
                [b'{', ..] if has_choices => (self.choice(depth + 1)?, 0),
                [b'[', rest @ ..] if !has_choices || is_closed(rest) => (self.class()?, 0),
                _ => (Piece::Byte(self.dialect.folded(self.byte()?)), 0),
            };
            self.rest = &self.rest[length..];
            pieces.push(piece);
        }
        Some(pieces)
    }

    /// An empty alternative does not count, unless all are.
    fn choice(&mut self, depth: usize) -> Option<Piece> {
        (depth <= MOST_NESTED_CHOICES && self.take("{")).then_some(())?;
        let mut choices = vec![self.pieces(depth)?];
        while self.take(",") {
            choices.push(self.pieces(depth)?);
        }
        if choices.iter().any(|choice| !choice.is_empty()) {
            choices.retain(|choice| !choice.is_empty());
        }
        self.take("}").then_some(Piece::Choice(choices))
    }

    fn class(&mut self) -> Option<Piece> {
        self.take("[");
        let is_negated = self.take("!") || self.take("^");
        let mut ends: Vec<u8> = Vec::new();
        // A `]` that comes first is a member.
        while ends.is_empty() || !self.take("]") {
            if let Some((_, named)) = NAMED_CLASSES.iter().find(|(name, _)| self.take(name)) {
                ends.extend(*named);
            } else {
                let low = self.byte()?;
                let is_range = !self.rest.starts_with(b"-]") && self.take("-");
                ends.extend([
                    low,
                    if is_range { self.byte().filter(|&high| high >= low)? } else { low },
                ]);
            }
        }
        let mut members = vec![is_negated; 256];
        for byte in ends.chunks(2).flat_map(|range| range[0]..=range[1]) {
            members[usize::from(self.dialect.folded(byte))] = !is_negated;
        }
        Some(Piece::Class(members))
    }

    /// The next byte, or the one after a backslash.
    fn byte(&mut self) -> Option<u8> {
        self.take("\\");
        self.rest.split_off_first().copied()
    }

    fn take(&mut self, text: &str) -> bool {
        self.rest.strip_prefix(text.as_bytes()).map(|rest| self.rest = rest).is_some()
    }
}

/// Whether what follows a `[` has the `]` that closes it.
fn is_closed(rest: &[u8]) -> bool {
    let first_member = usize::from(matches!(rest, [b'!' | b'^', ..]));
    let mut bytes = rest.iter().enumerate();
    while let Some((at, &byte)) = bytes.next() {
        if byte == b'\\' {
            bytes.next();
        } else if byte == b']' && at > first_member {
            return true;
        }
    }
    false
}

#[test]
fn settings_have_choices_and_take_an_unclosed_bracket_as_typed() {
    let matches = |pattern: &str, path: &str| {
        Wildcard::new(pattern, Dialect::Settings).map(|each| each.matches(path.as_bytes()))
    };
    for (pattern, path, expected) in [
        ("*.{sls,i}", "a.i", Some(true)),
        ("*.{sls,i}", "a.si", Some(false)),
        ("{a,b{1,2}}/x", "b2/x", Some(true)),
        ("{**/gen,old/**}", "old/a/b", Some(true)),
        ("a{,b}", "a", Some(false)),
        ("a,b", "a,b", Some(true)),
        ("[x.sls", "[x.sls", Some(true)),
        ("{a", "a", None),
        ("a}", "a}", None),
        ("[b-a]", "a", None),
        ("a\\", "a", None),
    ] {
        assert_eq!(matches(pattern, path), expected, "{pattern} on {path}");
    }
    // Backtracking would never finish this, and recursion without a limit would overflow on the next.
    assert_eq!(matches(&("{*a,a*}".repeat(60) + "b?"), &"a".repeat(200)), Some(false));
    assert_eq!(matches(&"{".repeat(1 << 20), "a"), None);
}
