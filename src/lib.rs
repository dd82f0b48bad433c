//! Formats and checks programs in SLS, a small C-like teaching language.
//!
//! The functions here do no I/O, do not panic on any input, and may be called from any thread.
//! With `default-features = false` the crate has only them, and builds for WebAssembly.
//!
//! ```
//! use slsfmt::{Options, Style};
//!
//! let mut options = Options::default();
//! options.style = Style::Course;
//! let formatted = slsfmt::format("a=1;if(a>0){a++;}", &options)?;
//! assert_eq!(formatted, "a = 1;\nif (a > 0) {\n\ta++;\n}\n");
//! # Ok::<(), slsfmt::Report>(())
//! ```

// Much that only the command and the server call is unused without them.
#![cfg_attr(not(feature = "lsp"), allow(dead_code, unused_imports))]

mod analysis;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod diagnostics;
mod dump;
mod flow;
mod format;
#[doc(hidden)]
pub mod ide;
mod input;
mod limits;
mod lint;
#[cfg(feature = "lsp")]
mod lsp;
mod mend;
mod options;
mod pipeline;
mod rewrite;
mod run;
mod source;
mod support;
mod syntax;
mod tac;
mod trail;
mod types;
mod verdict;

use std::ops::ControlFlow;

use rewrite::{Original, Request, Rewritten, Task, rewrite};

pub use diagnostics::{
    Code, Diagnostic, Label, Language, Replacement, Report, Severity, Suggestion, UnknownCode,
};
pub use dump::{DumpOptions, Stage};
pub use options::{Indent, Options, Rules, Style};
pub use run::trace::{Change, Ending, Excerpt, Read, Remark, Step, StepKind, Trace, TraceOptions};
pub use source::Position;

/// Lays out a program. The result has LF line ends and no byte-order mark.
///
/// # Errors
///
/// Every syntax error, and every type error unless [`Options::typecheck`] is off. Also when the result
/// does not read back as the same program.
///
/// ```
/// let report = slsfmt::format("a = 1\nb = a + true;", &Default::default()).unwrap_err();
/// assert_eq!(
///     report.to_string(),
///     "<source>:1:6: error[E0109]: missing `;` after `1`\n\
///      <source>:2:5: error[E0201]: cannot apply `+` to INT and BOOL",
/// );
/// ```
pub fn format(source: &str, options: &Options) -> Result<String, Report> {
    rewrite(Original::Text(source), &Request::new(options, Task::Format)).map(Rewritten::into_text)
}

/// Lays out the bytes of a file, and keeps their encoding, byte-order mark and line ending.
///
/// # Errors
///
/// As [`format()`], and when the bytes are not text.
///
/// ```
/// let windows_1252 = b"a=1; # a\xF1o\r\n";
/// let formatted = slsfmt::format_file(windows_1252, &Default::default())?;
/// assert_eq!(formatted, b"a = 1; # a\xF1o\r\n");
/// # Ok::<(), slsfmt::Report>(())
/// ```
pub fn format_file(bytes: &[u8], options: &Options) -> Result<Vec<u8>, Report> {
    rewrite(Original::File(bytes), &Request::new(options, Task::Format)).map(Rewritten::into_bytes)
}

/// Finds the errors in a program. The report is empty when there are none.
///
/// ```
/// use slsfmt::{Code, Language, Position};
///
/// let report = slsfmt::check("contador = 0;\nprint(contdor + 1);", &Default::default());
/// let error = &report.diagnostics()[0];
/// assert_eq!(error.code(), Code::NoValue);
/// assert_eq!(error.start(), Position { line: 2, column: 7 });
/// assert_eq!(error.help(Language::English).unwrap(), "did you mean `contador`?");
///
/// let unclosed = slsfmt::check("print(1;", &Default::default());
/// let label = &unclosed.diagnostics()[0].labels()[1];
/// assert_eq!((label.start().column, &*label.message(Language::English)), (8, "expected `)` here"));
///
/// let suggestion = &error.suggestions()[0];
/// assert_eq!(suggestion.edits()[0].text, "contador");
/// assert!(!suggestion.is_certain());
/// ```
pub fn check(source: &str, options: &Options) -> Report {
    input::text_of(source).map_or_else(|report| report, |text| pipeline::check(&text, options))
}

/// Finds the errors and the warnings in a program.
///
/// ```
/// let source = "if (length(\"ab\") > 1) a = 1;\nprint(a + 1);";
/// assert!(slsfmt::check(source, &Default::default()).is_empty());
///
/// let report = slsfmt::lint(source, &Default::default());
/// assert_eq!(report.diagnostics()[0].code(), slsfmt::Code::MaybeNoValue);
/// ```
pub fn lint(source: &str, options: &Options) -> Report {
    input::text_of(source).map_or_else(|report| report, |text| lint::lint(&text, options))
}

/// Applies the fixes that are certain, and gives the text with what is still wrong in it. The text
/// has LF line ends, whatever `source` had.
///
/// ```
/// let (mended, report) = slsfmt::fix("int n = 1\nprint(n > 0 && n < 9);", &Default::default());
/// assert_eq!(mended, "n = 1;\nprint(n > 0 AND n < 9);");
/// assert!(report.is_empty());
/// ```
pub fn fix(source: &str, options: &Options) -> (String, Report) {
    match rewrite(Original::Text(source), &Request::new(options, Task::Fix(None)))
        .map(Rewritten::into_text)
    {
        Ok(fixed) => {
            let report = lint::lint(&fixed, options);
            (fixed, report)
        }
        Err(report) => (source.to_owned(), report),
    }
}

/// Checks a program and runs it for at most `max_steps` instructions. `print` gets what it prints,
/// in pieces and without delay, and may stop it.
///
/// # Errors
///
/// The program's errors, or the failure that stopped it.
///
/// ```
/// let mut printed = String::new();
/// slsfmt::run("for (i = 0; i < 2; i++) print(i);", &Default::default(), 1000, |text| {
///     printed += text;
///     std::ops::ControlFlow::Continue(())
/// })?;
/// assert_eq!(printed, "0\n1\n");
/// # Ok::<(), slsfmt::Report>(())
/// ```
pub fn run(
    source: &str,
    options: &Options,
    max_steps: u64,
    mut print: impl FnMut(&str) -> ControlFlow<()>,
) -> Result<(), Report> {
    run::run(&input::text_of(source)?, options.rules, max_steps, &mut print)
}

/// Checks a program, runs it, and gives what each statement or condition did.
///
/// # Errors
///
/// The program's errors. A failure of the run is the trace's [`Ending`].
///
/// ```
/// let trace = slsfmt::trace("n = 7; n = n / 2.0;", &Default::default(), &Default::default())?;
/// let step = &trace.steps[1];
/// assert_eq!(step.changes[0].value.to_string(), "3.5");
/// assert_eq!(step.remarks[0].text(slsfmt::Language::English), "`n` changes from INT to FLOAT");
/// # Ok::<(), slsfmt::Report>(())
/// ```
pub fn trace(source: &str, options: &Options, wanted: &TraceOptions) -> Result<Trace, Report> {
    run::trace::trace(&input::text_of(source)?, options.rules, wanted)
}

/// Shows one stage of a program. `write` gets the text in pieces, and may ask for no more.
///
/// # Errors
///
/// Every syntax error, and every type error for a stage that has types.
///
/// ```
/// let mut code = String::new();
/// slsfmt::dump("a = 1 + 2;", slsfmt::Stage::Tac, &Default::default(), |text| {
///     code += text;
///     std::ops::ControlFlow::Continue(())
/// })?;
/// assert_eq!(code, "    a = 1 + 2\n");
/// # Ok::<(), slsfmt::Report>(())
/// ```
pub fn dump(
    source: &str,
    stage: Stage,
    options: &Options,
    write: impl FnMut(&str) -> ControlFlow<()>,
) -> Result<(), Report> {
    dump_with(source, stage, options, &DumpOptions::default(), write)
}

/// As [`dump()`], with a choice of what is shown.
///
/// # Errors
///
/// Those of [`dump()`], even if a part was shown. Also a chain that is too long for
/// [`DumpOptions::binary`].
///
/// ```
/// let mut wanted = slsfmt::DumpOptions::default();
/// wanted.partial = true;
/// let mut tokens = String::new();
/// let verdict = slsfmt::dump_with("2 +;", slsfmt::Stage::Tokens, &Default::default(), &wanted, |text| {
///     tokens += text;
///     std::ops::ControlFlow::Continue(())
/// });
/// assert_eq!(tokens, "2\n+\n;\n<EOF>\n");
/// assert!(verdict.is_err());
/// ```
pub fn dump_with(
    source: &str,
    stage: Stage,
    options: &Options,
    wanted: &DumpOptions,
    mut write: impl FnMut(&str) -> ControlFlow<()>,
) -> Result<(), Report> {
    dump::dump(&input::text_of(source)?, stage, options, wanted, &mut write)
}

/// The lesson on an error or warning.
///
/// ```
/// let lesson = slsfmt::explain(slsfmt::Code::MissingSemicolon, slsfmt::Language::Spanish);
/// assert!(lesson.starts_with("E0109: falta un `;`"));
/// ```
pub fn explain(code: Code, language: Language) -> String {
    diagnostics::explain(code, language)
}
