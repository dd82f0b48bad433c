//! Runs the stages of formatting in order: decode, parse, check, format.

use crate::diagnostics::{Code, Report, say};
use crate::format::{Output, format_tree, read_back, without_needless_parens};
use crate::input;
use crate::limits::{COMPARED_TOKENS, NAMES_AND_COMMENTS, TREE_TOKENS, with_stack_for};
use crate::options::Options;
use crate::syntax::{self, Cuts, Tree};
use crate::types::Checked;
use crate::verdict::{errors_in_batches, sound_tree, too_large, within};

pub fn check(text: &str, options: &Options) -> Report {
    with_stack_for(text.len(), || match syntax::has_more_tokens(text, TREE_TOKENS) {
        true => Report::new(errors_in_batches(text, options), text),
        false => sound_tree(text, options).err().unwrap_or_default(),
    })
}

/// It is shown the program as it was typed, a few top-level statements at a time.
pub type Watcher<'w> = Option<&'w mut dyn FnMut(&Tree)>;

pub fn format(text: &str, options: &Options) -> Result<String, Report> {
    format_watched(text, options, None)
}

/// The `watcher` may be spared the statements before the first change.
pub fn format_watched(text: &str, options: &Options, watcher: Watcher) -> Result<String, Report> {
    with_stack_for(text.len(), || {
        if !options.remove_parens {
            return check_and_format(text, options, watcher);
        }
        within(text, COMPARED_TOKENS)?;
        let tree = sound_tree(text, options)?;
        watcher.into_iter().for_each(|watch| watch(&tree));
        let bare = without_needless_parens(&tree);
        drop(tree);
        check_and_format(&bare, &options.without_typecheck(), None)
    })
}

/// Formats a file's bytes, and keeps their encoding and line ends.
pub fn format_file(bytes: &[u8], options: &Options) -> Result<Vec<u8>, Report> {
    let decoded = input::decode(bytes)?;
    let formatted =
        format(&decoded.text, options).map_err(|report| input::unless_garbled(report, &decoded))?;
    let formatted = decoded.form.encode(formatted);
    read_back::verify(&decoded.text, decoded.form, &formatted, options)?;
    Ok(formatted)
}

/// Checks and formats the statements in batches. The whole tree is built only to report an error.
fn check_and_format(text: &str, options: &Options, mut watcher: Watcher) -> Result<String, Report> {
    let mut checked = Checked::new(text, options.rules, None);
    let mut output = Output::for_input_of(text.len());
    let mut has_changed = false;
    let cuts = if watcher.is_some() { Cuts::NotAfterBareBody } else { Cuts::Anywhere };
    let is_sound = syntax::stream(text, cuts, |statements| {
        if options.typecheck {
            checked.check(statements);
        }
        let start = output.length();
        format_tree(statements, options, &mut output);
        if let Some(watch) = &mut watcher {
            // Once the output has left the input, the file changes.
            has_changed |= !text
                .as_bytes()
                .get(start..)
                .is_some_and(|typed| typed.starts_with(output.written_from(start)));
            if has_changed {
                watch(statements);
            }
        }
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
