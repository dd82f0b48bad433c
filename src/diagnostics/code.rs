//! The stable codes. A code is never renumbered or given another meaning.

use std::fmt;
use std::str::FromStr;

macro_rules! codes {
    ($($name:ident = $text:literal,)*) => {
        /// A kind of error or warning. `slsfmt explain CODE` describes each.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Code {
            $(#[doc = concat!("`", $text, "`")] $name,)*
        }

        impl Code {
            /// Every code, in order.
            pub const ALL: &[Code] = &[$(Code::$name,)*];

            /// The code as it is printed, such as `E0203`.
            pub fn as_str(self) -> &'static str {
                match self {
                    $(Code::$name => $text,)*
                }
            }
        }
    };
}

codes! {
    NotText = "E0001",
    NotFormatted = "E0002",
    FileFailure = "E0003",
    InternalFault = "E0004",

    UnexpectedCharacter = "E0101",
    UnclosedString = "E0102",
    ForeignOperator = "E0103",
    ForeignComment = "E0104",
    ForeignQuotes = "E0105",
    InvalidName = "E0106",
    MalformedNumber = "E0107",
    UnexpectedToken = "E0108",
    MissingSemicolon = "E0109",
    UnclosedBracket = "E0110",
    UnmatchedBracket = "E0111",
    ElseWithoutIf = "E0112",
    ChainedAssignment = "E0113",
    EmptyBrackets = "E0114",
    ReservedWord = "E0115",
    UnknownFunction = "E0116",
    EmptyProgram = "E0117",
    ForeignSyntax = "E0118",

    OperandMismatch = "E0201",
    ConditionNotBool = "E0202",
    IndexNotInt = "E0203",
    NegativeIndex = "E0204",
    NotAVector = "E0205",
    NotARecord = "E0206",
    TypesDoNotJoin = "E0207",
    NoValue = "E0208",
    NotAPlace = "E0209",
    VectorStore = "E0210",
    ArgumentCount = "E0211",
    ArgumentType = "E0212",
    VoidValue = "E0213",
    RepeatedField = "E0214",
    MultipleAssignment = "E0215",
    CommentOnlyBlock = "E0216",

    InputTooLarge = "E0301",
    NestedTooDeeply = "E0302",
    TooManyFields = "E0303",
    TooManyTypes = "E0304",
    OutputTooLarge = "E0305",

    Overflow = "E0401",
    DivisionByZero = "E0402",
    NoSuchPosition = "E0403",
    MissingValue = "E0404",
    WrongType = "E0405",
    TooManySteps = "E0406",
    ValueTooLarge = "E0407",

    UnknownCopied = "W0501",
    UnknownUsed = "W0502",
    MaybeNoValue = "W0503",
    MaybeWrongType = "W0504",
    Unreachable = "W0505",
    NeverRead = "W0506",
    NoEffect = "W0507",
    EmptyIf = "W0508",
    LiteralZeroDivisor = "W0509",
    OddOrdering = "W0510",
    SplitEquals = "W0511",
    ProductMayNotBeInt = "W0512",
    FlowTooComplex = "W0513",
    FailsWhenRun = "W0514",
    EndlessLoop = "W0515",
    CounterReused = "W0516",
    ReadPastEnd = "W0517",
    ConstantCondition = "W0518",
    AssignmentAsCondition = "W0519",
    RepeatedTest = "W0520",
    IdenticalBranches = "W0521",
    SelfAssignment = "W0522",
    Overwritten = "W0523",
    ReversedOperator = "W0524",
    MisspeltField = "W0525",
    DecimalComma = "W0526",
    MisleadingIndentation = "W0527",
    IntegerDivision = "W0528",
    SurprisingPower = "W0529",
    SumAfterText = "W0530",
    ForeignWord = "W0531",
    IdleDirective = "W0532",
    ZeroProduct = "W0533",
    LastRoundOnly = "W0534",
    BestNeverChanges = "W0535",
    ChangedCopy = "W0536",
    SameOperands = "W0537",
    NeverEqual = "W0538",
    NeverEntered = "W0539",
    NeverSetBack = "W0540",
    UsedUp = "W0541",
    ChangedTooLate = "W0542",
    ReturnRunsOn = "W0543",
    ReturnsAtOnce = "W0544",
    BestLeftBehind = "W0545",
}

/// Whether a diagnostic rejects the program.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Severity {
    /// The program is rejected.
    Error,
    /// The program is accepted, but is probably wrong.
    Warning,
}

/// The text given to [`Code::from_str`] is not a code.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnknownCode(String);

impl Code {
    /// Codes that start with `E` are errors, and those with `W` warnings.
    pub fn severity(self) -> Severity {
        if self.as_str().starts_with('W') { Severity::Warning } else { Severity::Error }
    }

    /// Whether the lexer or the parser gives it, and not the checker.
    pub(crate) fn is_about_syntax(self) -> bool {
        self.as_str().starts_with("E01")
    }

    /// Whether the checker gives it as an error.
    pub(crate) fn is_about_types(self) -> bool {
        self.as_str().starts_with("E02")
    }

    /// Whether it is about one token that SLS lacks, whatever is around it.
    pub(crate) fn is_lexical(self) -> bool {
        ("E0101"..="E0107").contains(&self.as_str())
    }

    pub(crate) fn is_about_no_value(self) -> bool {
        matches!(self, Code::NoValue | Code::UnknownCopied | Code::UnknownUsed | Code::MaybeNoValue)
    }

    /// False for an empty program and for a limit that was passed.
    pub(crate) fn may_be_mended(self) -> bool {
        self != Code::EmptyProgram && !self.as_str().starts_with("E03")
    }

    /// A code that only says where the grammar gave out makes way for one that names the cause.
    pub(crate) fn naming_the_cause(self) -> Code {
        use Code::{MissingSemicolon, UnclosedBracket, UnexpectedToken, UnmatchedBracket};
        match self {
            MissingSemicolon
            | UnexpectedToken
            | UnclosedBracket
            | UnmatchedBracket
            | Code::ChainedAssignment => Code::ForeignSyntax,
            code => code,
        }
    }
}

impl FromStr for Code {
    type Err = UnknownCode;

    fn from_str(text: &str) -> Result<Self, UnknownCode> {
        let found = Code::ALL.iter().find(|code| code.as_str().eq_ignore_ascii_case(text));
        found.copied().ok_or_else(|| UnknownCode(text.to_owned()))
    }
}

impl fmt::Display for Code {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.as_str())
    }
}

impl fmt::Display for Severity {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Severity::Error => "error",
            Severity::Warning => "warning",
        })
    }
}

impl fmt::Display for UnknownCode {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "unknown code `{}`", super::escaped(&self.0))
    }
}

impl std::error::Error for UnknownCode {}
