//! How a habit is translated into SLS. The table names the way, and `mend/cures` carries it out.

#[derive(Clone, Copy)]
pub enum Cure {
    /// No small edit does it.
    ByHand,
    /// The marked text probably means this, or nothing if it is empty.
    Probably(&'static str),
    /// This is missing after the marked text.
    After(&'static str),
    /// A call or a method, as one of these templates. `$0` is its receiver or first argument.
    Call(&'static [&'static str]),
    /// `s.equals(t)`
    Equals,
    /// `1,5`
    DecimalPoint,
    /// `[1 2]` and `[1; 2]`
    Comma,
    /// `(float) a`
    Cast,
    /// `printf("%d", x)`
    Print,
    /// `n = input("n? ")` and `cin >> n`
    Input,
    /// `print(Hola mundo)`
    Text,
    /// `int n = 1;`
    Declaration,
    /// `int v[] = {1, 2};`
    VectorDeclaration,
    /// `$x`
    Sigil,
    /// `nota final = 7;`
    JoinWords,
    /// `import math`
    RemoveStatement,
    /// Line numbers, prompts and fences.
    RemoveFromEachLine,
    /// `int main() { … }`
    Unwrap,
    /// `-- a note`
    Comment,
    /// `if x > 0:`
    Header,
    /// `for i in range(10):`
    CountingLoop,
    /// `for x in v:`
    ForEach,
    /// `for (i = 0, i < n, i++)`
    ForSemicolons,
    /// `repeat (5) {`
    Repeat,
    /// `until (done);`
    Until,
    /// `begin … end`
    BeginEnd,
    /// `{1, 2}` and `v(0)`
    Brackets,
    /// `{"x": 1}` and `{x = 1}`
    FieldNames,
    /// `m[i, j]`
    Indexes,
    /// `a if c else b`
    Conditional,
    /// `v[] = x;`
    Append,
    /// `x > 0 AND < 5`
    RepeatLeftSide,
}
