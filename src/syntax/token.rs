//! Tokens, and what can be told from a token's kind alone.

use crate::source::Span;

/// An index into a tree's tokens.
pub type TokenId = u32;

/// Nine bytes, since a large program holds millions.
#[derive(Clone, Copy, Debug)]
#[repr(C, packed)]
pub struct Token {
    pub kind: TokenKind,
    span: Span,
}

macro_rules! token_kinds {
    ($($(#[$doc:meta])* $name:ident,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum TokenKind {
            $($(#[$doc])* $name,)*
        }

        impl TokenKind {
            pub const COUNT: usize = [$(TokenKind::$name,)*].len();
            /// In the order of their numbers, for building tables.
            pub const ALL: [TokenKind; Self::COUNT] = [$(TokenKind::$name,)*];
        }
    };
}

token_kinds! {
    Name,
    Res,
    Begin,
    End,
    Int,
    Float,
    String,
    True,
    False,

    Print,
    Length,
    Capitalizar,
    Colineales,
    MultiplicacionEscalar,

    For,
    While,
    Do,
    If,
    Else,
    Return,
    Not,
    Or,
    And,

    Equal,
    NotEqual,
    Less,
    Greater,
    Plus,
    Minus,
    Star,
    Slash,
    Percent,
    Caret,

    Assign,
    PlusAssign,
    MinusAssign,
    StarAssign,
    SlashAssign,

    Increment,
    Decrement,
    Dot,
    OpenBracket,
    CloseBracket,
    OpenParen,
    CloseParen,
    OpenBrace,
    CloseBrace,
    Question,
    Colon,
    Comma,
    Semicolon,

    /// Text that the lexer has already reported.
    Invalid,
    EndOfInput,
}

/// How tightly an expression holds together, loosest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Precedence {
    List,
    Assignment,
    Ternary,
    Or,
    And,
    Equality,
    Comparison,
    Sum,
    Product,
    Power,
    Prefix,
    Postfix,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Builtin {
    Print,
    Length,
    Capitalizar,
    Colineales,
    MultiplicacionEscalar,
}

use TokenKind as Kind;

impl Token {
    pub fn new(kind: TokenKind, span: Span) -> Self {
        Self { kind, span }
    }

    pub fn span(self) -> Span {
        self.span
    }
}

impl TokenKind {
    /// Every word that is not a plain name.
    pub const WORDS: [(&'static str, TokenKind); 19] = [
        ("res", Kind::Res),
        ("begin", Kind::Begin),
        ("end", Kind::End),
        ("true", Kind::True),
        ("false", Kind::False),
        ("print", Kind::Print),
        ("length", Kind::Length),
        ("capitalizar", Kind::Capitalizar),
        ("colineales", Kind::Colineales),
        ("multiplicacionEscalar", Kind::MultiplicacionEscalar),
        ("for", Kind::For),
        ("while", Kind::While),
        ("do", Kind::Do),
        ("if", Kind::If),
        ("else", Kind::Else),
        ("return", Kind::Return),
        ("NOT", Kind::Not),
        ("OR", Kind::Or),
        ("AND", Kind::And),
    ];

    pub const OPERATORS: [(&'static str, TokenKind); 28] = [
        ("==", Kind::Equal),
        ("!=", Kind::NotEqual),
        ("<", Kind::Less),
        (">", Kind::Greater),
        ("+", Kind::Plus),
        ("-", Kind::Minus),
        ("*", Kind::Star),
        ("/", Kind::Slash),
        ("%", Kind::Percent),
        ("^", Kind::Caret),
        ("=", Kind::Assign),
        ("+=", Kind::PlusAssign),
        ("-=", Kind::MinusAssign),
        ("*=", Kind::StarAssign),
        ("/=", Kind::SlashAssign),
        ("++", Kind::Increment),
        ("--", Kind::Decrement),
        (".", Kind::Dot),
        ("[", Kind::OpenBracket),
        ("]", Kind::CloseBracket),
        ("(", Kind::OpenParen),
        (")", Kind::CloseParen),
        ("{", Kind::OpenBrace),
        ("}", Kind::CloseBrace),
        ("?", Kind::Question),
        (":", Kind::Colon),
        (",", Kind::Comma),
        (";", Kind::Semicolon),
    ];

    pub const BRACKETS: [(TokenKind, TokenKind); 3] = [
        (Kind::OpenParen, Kind::CloseParen),
        (Kind::OpenBracket, Kind::CloseBracket),
        (Kind::OpenBrace, Kind::CloseBrace),
    ];

    /// The usual spelling of a token that has only one.
    pub fn spelling(self) -> Option<&'static str> {
        let mut spellings = Kind::WORDS.iter().chain(&Kind::OPERATORS);
        spellings.find(|(_, kind)| *kind == self).map(|(spelling, _)| *spelling)
    }

    pub fn is_variable(self) -> bool {
        matches!(self, Kind::Name | Kind::Res | Kind::Begin | Kind::End)
    }

    pub fn is_literal(self) -> bool {
        matches!(self, Kind::Int | Kind::Float | Kind::String | Kind::True | Kind::False)
    }

    pub fn is_number(self) -> bool {
        matches!(self, Kind::Int | Kind::Float)
    }

    pub fn is_reserved_word(self) -> bool {
        Kind::WORDS.iter().any(|(_, kind)| *kind == self)
    }

    /// A reserved word that is neither a system variable nor a built-in.
    pub fn is_keyword(self) -> bool {
        self.is_reserved_word() && !self.is_variable() && self.builtin().is_none()
    }

    pub fn is_statement_keyword(self) -> bool {
        matches!(self, Kind::For | Kind::While | Kind::Do | Kind::If | Kind::Else | Kind::Return)
    }

    pub fn is_assignment(self) -> bool {
        use TokenKind::{Assign, MinusAssign, PlusAssign, SlashAssign, StarAssign};
        matches!(self, Assign | PlusAssign | MinusAssign | StarAssign | SlashAssign)
    }

    /// `++` or `--`.
    pub fn is_update(self) -> bool {
        matches!(self, Kind::Increment | Kind::Decrement)
    }

    /// Whether an expression that holds this token does more than give a value.
    pub fn has_effect(self) -> bool {
        self.is_assignment() || self.is_update() || self == Kind::Print
    }

    pub fn is_prefix_operator(self) -> bool {
        self.is_update() || matches!(self, Kind::Plus | Kind::Minus | Kind::Not)
    }

    pub fn is_opening_bracket(self) -> bool {
        matches!(self, Kind::OpenParen | Kind::OpenBracket | Kind::OpenBrace)
    }

    pub fn is_closing_bracket(self) -> bool {
        matches!(self, Kind::CloseParen | Kind::CloseBracket | Kind::CloseBrace)
    }

    /// 1 for an opening bracket, -1 for a closing one, and otherwise 0.
    pub fn nesting(self) -> i32 {
        i32::from(self.is_opening_bracket()) - i32::from(self.is_closing_bracket())
    }

    /// The other bracket of a pair.
    pub fn partner(self) -> Option<TokenKind> {
        Kind::BRACKETS.iter().find_map(|&(opening, closing)| match self {
            _ if self == opening => Some(closing),
            _ => (self == closing).then_some(opening),
        })
    }

    /// A variable or a built-in.
    pub fn is_word(self) -> bool {
        self.is_variable() || self.builtin().is_some()
    }

    pub fn starts_operand(self) -> bool {
        self.is_word()
            || self.is_literal()
            || self.is_opening_bracket()
            || self.is_prefix_operator()
    }

    /// Leaves out the `}` of a record, since that mostly ends a block.
    pub fn ends_operand(self) -> bool {
        self.is_variable()
            || self.is_literal()
            || self.is_update()
            || matches!(self, Kind::CloseParen | Kind::CloseBracket)
    }

    /// The binary operator that `+=`, `++` and the like apply.
    pub fn applied_operator(self) -> Option<TokenKind> {
        match self {
            Kind::PlusAssign | Kind::Increment => Some(Kind::Plus),
            Kind::MinusAssign | Kind::Decrement => Some(Kind::Minus),
            Kind::StarAssign => Some(Kind::Star),
            Kind::SlashAssign => Some(Kind::Slash),
            _ => None,
        }
    }

    /// How tightly this token binds as a binary operator.
    pub fn precedence(self) -> Option<Precedence> {
        match self {
            Kind::Or => Some(Precedence::Or),
            Kind::And => Some(Precedence::And),
            Kind::Equal | Kind::NotEqual => Some(Precedence::Equality),
            Kind::Less | Kind::Greater => Some(Precedence::Comparison),
            Kind::Plus | Kind::Minus => Some(Precedence::Sum),
            Kind::Star | Kind::Slash | Kind::Percent => Some(Precedence::Product),
            Kind::Caret => Some(Precedence::Power),
            _ => None,
        }
    }

    /// `==`, `!=`, `<` or `>`.
    pub fn is_comparison(self) -> bool {
        matches!(self, Kind::Equal | Kind::NotEqual | Kind::Less | Kind::Greater)
    }

    /// `AND` or `OR`.
    pub fn is_logical(self) -> bool {
        matches!(self, Kind::And | Kind::Or)
    }

    pub fn builtin(self) -> Option<Builtin> {
        match self {
            Kind::Print => Some(Builtin::Print),
            Kind::Length => Some(Builtin::Length),
            Kind::Capitalizar => Some(Builtin::Capitalizar),
            Kind::Colineales => Some(Builtin::Colineales),
            Kind::MultiplicacionEscalar => Some(Builtin::MultiplicacionEscalar),
            _ => None,
        }
    }
}

impl Builtin {
    /// How to call it and what it gives. A bracketed argument is optional.
    pub fn signature(self) -> &'static str {
        match self {
            Builtin::Print => "print(x) -> VOID",
            Builtin::Length => "length(STRING | VECTOR) -> INT",
            Builtin::Capitalizar => "capitalizar(STRING) -> STRING",
            Builtin::Colineales => "colineales(VECTOR(INT | FLOAT), VECTOR(INT | FLOAT)) -> BOOL",
            Builtin::MultiplicacionEscalar => {
                "multiplicacionEscalar(VECTOR(INT | FLOAT), INT | FLOAT[, BOOL]) -> VECTOR"
            }
        }
    }

    pub fn name(self) -> &'static str {
        self.signature().split('(').next().unwrap_or_default()
    }
}
