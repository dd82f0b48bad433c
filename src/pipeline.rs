//! Runs the stages in order: decode, parse, check, format.

use std::borrow::Cow;

use crate::diagnostics::{Code, Findings, Report, say};
use crate::format::{Output, format_tree, without_needless_parens};
use crate::limits::{self, with_stack_for};
use crate::options::Options;
use crate::read_back;
use crate::source::{self, Decoded, LineEnding, NotText};
use crate::syntax::{self, Tree};
use crate::types::Checked;

/// Few enough that a batch's tokens and nodes stay in the processor's cache.
const TOKENS_PER_BATCH: usize = 8192;

pub fn decode(bytes: &[u8]) -> Result<Decoded<'_>, Report> {
    within_size_limit(bytes.len() as u64)?;
    source::decode(bytes).map_err(|cause| {
        let message = match cause {
            NotText::Binary => say::binary_data(),
            NotText::Utf16WithoutMark => say::utf16_without_mark(),
            NotText::Utf32 => say::utf32(),
            NotText::Damaged(encoding) => say::damaged_encoding(encoding),
        };
        Report::about_file(Code::NotText, message, Some(say::save_as_utf8()))
    })
}

/// [`decode`] for what is already a string.
pub fn text_of(source: &str) -> Result<Cow<'_, str>, Report> {
    within_size_limit(source.len() as u64)?;
    Ok(source::normalize(source))
}

pub fn within_size_limit(bytes: u64) -> Result<(), Report> {
    if bytes > limits::INPUT_BYTES as u64 {
        return Err(Report::about_file(
            Code::InputTooLarge,
            say::input_too_large(limits::INPUT_BYTES >> 20),
            None,
        ));
    }
    Ok(())
}

pub fn check(text: &str, options: &Options) -> Report {
    with_stack_for(text.len(), || sound_tree(text, options).err().unwrap_or_default())
}

pub fn format(text: &str, options: &Options) -> Result<String, Report> {
    with_stack_for(text.len(), || {
        if !options.remove_parens {
            return format_in_batches(text, options, TOKENS_PER_BATCH);
        }
        let bare = without_needless_parens(&sound_tree(text, options)?);
        format_in_batches(&bare, &Options { typecheck: false, ..options.clone() }, TOKENS_PER_BATCH)
    })
}

/// The bytes to write in place of a file's, in its own form but for a chosen line ending.
pub fn format_file(
    bytes: &[u8],
    options: &Options,
    line_ending: Option<LineEnding>,
) -> Result<Vec<u8>, Report> {
    let decoded = decode(bytes)?;
    let formatted = format_decoded(&decoded, options, line_ending)?;
    read_back::verify(&decoded.text, decoded.form, &formatted, options)?;
    Ok(formatted)
}

/// The middle step of [`format_file`], for a caller that may have nothing to write.
pub fn format_decoded(
    decoded: &Decoded,
    options: &Options,
    line_ending: Option<LineEnding>,
) -> Result<Vec<u8>, Report> {
    Ok(decoded.form.with_line_ending(line_ending).encode(format(&decoded.text, options)?))
}

/// The whole tree, if the program has no errors.
pub fn sound_tree<'s>(text: &'s str, options: &Options) -> Result<Tree<'s>, Report> {
    let mut parse = syntax::parse(text);
    if options.typecheck && !parse.gave_up {
        let mut checked = Checked::new(text, options.rules, None);
        checked.check(&parse.tree);
        parse.findings.absorb(checked.findings);
    }
    unless_errors(parse.findings, text)?;
    Ok(parse.tree)
}

pub fn unless_errors(findings: Findings, text: &str) -> Result<(), Report> {
    if findings.has_errors() { Err(Report::new(findings, text)) } else { Ok(()) }
}

/// Checks and formats each batch of statements while it is fresh, and never holds the whole tree.
fn format_in_batches(
    text: &str,
    options: &Options,
    tokens_per_batch: usize,
) -> Result<String, Report> {
    let mut checked = Checked::new(text, options.rules, None);
    let mut output = Output::for_input_of(text.len());
    let parses = syntax::for_each_batch(text, tokens_per_batch, |batch| {
        if options.typecheck {
            checked.check(batch);
        }
        if !checked.findings.has_errors() {
            format_tree(batch, options, &mut output);
        }
    });
    if !parses {
        output = Output::for_input_of(text.len());
        format_tree(&sound_tree(text, options)?, options, &mut output);
        return Ok(output.into_text());
    }
    unless_errors(checked.findings, text)?;
    Ok(output.into_text())
}

#[cfg(test)]
#[path = "../tests/properties/grammar.rs"]
mod grammar;

#[cfg(test)]
mod tests {
    use super::*;
    use crate::options::Style;

    fn assert_batches_change_nothing(text: &str, options: &Options) {
        let result =
            |size| format_in_batches(text, options, size).map_err(|report| report.to_string());
        let (whole, parses) = (result(usize::MAX), !syntax::parse(text).findings.has_errors());
        for size in [1, 7] {
            assert_eq!(result(size), whole, "{text}");
            // A bad cut is only slow, so nothing else would notice one.
            assert_eq!(syntax::for_each_batch(text, size, |_| {}), parses, "{text}");
        }
    }

    #[test]
    fn the_size_of_a_batch_changes_the_result_of_no_fixture() {
        let entries = walkdir::WalkDir::new(concat!(env!("CARGO_MANIFEST_DIR"), "/tests"));
        let mut programs: Vec<_> =
            entries.into_iter().map(|entry| entry.unwrap().into_path()).collect();
        programs.retain(|path| path.extension().is_some_and(|ending| ending == "sls"));
        assert!(!programs.is_empty());
        for path in programs {
            assert_batches_change_nothing(
                &std::fs::read_to_string(path).unwrap(),
                &Options::default(),
            );
        }
    }

    #[test]
    fn a_cut_may_lie_inside_any_statement() {
        let openings = [
            ("{", "}"),
            ("for (i = 0; i < 1; i = i == 0) {", "} # after\n"),
            ("do if (1) while (true) {", "} else {;} while (i);"),
            ("if (true) {;} else if (false) ; else # why\n {", "}"),
            ("if (true); else # not flat\n if (true); else if (true) {", "} else ;"),
            ("do do {", "} while (a); while (b);"),
        ];
        for seed in 0..200 {
            let programs: Vec<_> =
                (0..12).map(|part| grammar::scattered(seed * 12 + part, false)).collect();
            let (open, close) = openings[seed as usize % openings.len()];
            let text = format!(
                "{open}{}{open}{}{close}{close}i++;",
                programs[..3].concat(),
                programs[3..].concat()
            );
            let style = if seed & 1 == 0 { Style::Classic } else { Style::Course };
            let options = Options {
                style,
                flat_else_if: seed & 2 == 0,
                typecheck: seed % 3 == 0,
                ..Options::default()
            };
            assert_batches_change_nothing(&source::normalize(&text), &options);
        }
    }
}
