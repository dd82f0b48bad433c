//! Runs the stages of formatting in order: parse, check, format.

use crate::diagnostics::{Code, Report, say};
use crate::format::{Output, Ranges, format_tree, without_needless_parens};
use crate::limits::{COMPARED_TOKENS, NAMES_AND_COMMENTS, TREE_TOKENS, with_stack_for};
use crate::options::Options;
use crate::syntax::{self};
use crate::types::Checked;
use crate::verdict::{errors_in_batches, sound_tree, too_large, within};

pub fn check(text: &str, options: &Options) -> Report {
    with_stack_for(text.len(), || match syntax::has_more_tokens(text, TREE_TOKENS) {
        true => Report::new(errors_in_batches(text, options), text),
        false => sound_tree(text, options).err().unwrap_or_default(),
    })
}

pub fn format(text: &str, options: &Options) -> Result<String, Report> {
    with_stack_for(text.len(), || {
        if !options.remove_parens {
            return check_and_format(text, options);
        }
        within(text, COMPARED_TOKENS)?;
        let bare = without_needless_parens(&sound_tree(text, options)?);
        check_and_format(&bare, &options.without_typecheck())
    })
}

/// All of `text` must be correct. No parentheses are removed.
pub fn format_only(ranges: Ranges, text: &str, options: &Options) -> Result<String, Report> {
    within(text, COMPARED_TOKENS)?;
    let fault = || Report::about_file(Code::InternalFault, say::read_back_differs(), None);
    with_stack_for(text.len(), || {
        ranges.apply(text, &check_and_format(text, options)?).ok_or_else(fault)
    })
}

/// Checks and formats the statements in batches. The whole tree is built only to report an error.
fn check_and_format(text: &str, options: &Options) -> Result<String, Report> {
    let mut checked = Checked::new(text, options.rules, None);
    let mut output = Output::for_input_of(text.len());
    let is_sound = syntax::stream(text, |statements| {
        if options.typecheck {
            checked.check(statements);
        }
        format_tree(statements, options, &mut output);
        !checked.findings.has_errors()
            && checked.names.count() + output.marked_comments() <= NAMES_AND_COMMENTS
    });
    if !is_sound {
        drop((checked, output));
        if syntax::has_more_tokens(text, TREE_TOKENS) {
            let errors = Report::new(errors_in_batches(text, options), text);
            return Err(match errors.is_empty() {
                true => too_large(say::too_many_names(NAMES_AND_COMMENTS)),
                false => errors,
            });
        }
        let tree = sound_tree(text, options)?;
        output = Output::for_input_of(text.len());
        format_tree(&tree, options, &mut output);
    }
    output.into_text(text).map_err(|limit| {
        Report::about_file(
            Code::OutputTooLarge,
            say::output_too_large(limit >> 20),
            Some(say::nest_less()),
        )
    })
}
