//! Formats and checks programs in SLS, a small C-like teaching language.
//!
//! The functions here do no I/O, do not panic on any input, and may be called from any thread.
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

mod analysis;
#[doc(hidden)]
pub mod cli;
mod diagnostics;
mod dump;
mod flow;
mod format;
mod input;
mod limits;
mod lint;
mod lsp;
mod options;
mod pipeline;
mod run;
mod sink;
mod source;
mod syntax;
mod tac;
mod types;

pub use diagnostics::{Code, Diagnostic, Language, Report, Severity, UnknownCode};
pub use options::{Indent, Options, Rules, Style};
pub use source::Position;

/// Lays out a program. The result has LF line ends and no byte-order mark.
///
/// # Errors
///
/// Every syntax error, and every type error unless [`Options::typecheck`] is off.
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
    pipeline::format(&input::text_of(source)?, options)
}

/// Lays out the bytes of a file, and keeps their encoding, byte-order mark and line ending.
///
/// # Errors
///
/// As [`format()`], and when the bytes are not text or the result does not read back as the same
/// program.
///
/// ```
/// let windows_1252 = b"a=1; # a\xF1o\r\n";
/// let formatted = slsfmt::format_file(windows_1252, &Default::default())?;
/// assert_eq!(formatted, b"a = 1; # a\xF1o\r\n");
/// # Ok::<(), slsfmt::Report>(())
/// ```
pub fn format_file(bytes: &[u8], options: &Options) -> Result<Vec<u8>, Report> {
    pipeline::format_file(bytes, options, None)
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
