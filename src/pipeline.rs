//! Runs the stages in order: decode, parse, check, format.

use std::borrow::Cow;

use crate::diagnostics::{Code, Findings, Report, say};
use crate::format::{Output, format_tree, without_needless_parens};
use crate::limits::{self, with_stack_for};
use crate::options::Options;
use crate::source::{self, Decoded, NotText};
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
            batch.release_expressions_if_many();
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
mod tests {
    use super::*;

    #[test]
    fn the_size_of_a_batch_changes_no_result() {
        let fixtures =
            walkdir::WalkDir::new(concat!(env!("CARGO_MANIFEST_DIR"), "/tests")).into_iter();
        let paths = fixtures.map(|entry| entry.unwrap().into_path());
        let programs: Vec<_> =
            paths.filter(|path| path.extension().is_some_and(|ending| ending == "sls")).collect();
        assert!(!programs.is_empty());
        for path in programs {
            let text = std::fs::read_to_string(&path).unwrap();
            let result = |size| {
                format_in_batches(&text, &Options::default(), size)
                    .map_err(|report| report.to_string())
            };
            assert_eq!(result(1), result(usize::MAX), "{}", path.display());
            // A bad cut is only slow, so no other test would notice one.
            let parses = !syntax::parse(&text).findings.has_errors();
            assert_eq!(syntax::for_each_batch(&text, 1, |_| {}), parses, "{}", path.display());
        }
    }
}
