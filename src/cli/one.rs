//! Formatting one program.

use std::path::Path;

use super::arguments::{Action, Arguments};
use super::config::{Configuration, Settings};
use super::console::Console;
use super::formatting::{erased_warnings, formatted};
use super::input::Input;
use super::outcome::{Status, UsageError};
use super::paths::absolute;
use super::reporter::Reporter;
use super::write::write_file;
use crate::diagnostics::Report;
use crate::format::read_back;
use crate::input;
use crate::lint::LayoutWarnings;
use crate::source::FileForm;

pub fn format(
    arguments: &Arguments,
    output: Option<&Path>,
    console: &mut Console,
) -> Result<Status, UsageError> {
    let input = Input::the_one(arguments)?;
    let common = &arguments.common;
    let mut configuration = Configuration::new(common)?;
    let settings = configuration.for_file(input.path())?;
    let output = output.filter(|path| path.as_os_str() != "-");
    let is_excluded = input.path().is_some_and(|path| configuration.forces_out(path));
    let keeps_form = output.is_some() || matches!(arguments.action, Action::Filter);
    let is_in_place = matches!((&input, output), (Input::File(read), Some(written)) if absolute(read) == absolute(written));
    let result = input.read().and_then(|bytes| {
        let formatted = match keeps_form {
            // An editor replaces its text with what comes back, so that must not be nothing.
            _ if is_excluded => (bytes.clone(), Report::default()),
            true => for_file(&bytes, &settings, arguments, is_in_place)?,
            false => (for_stdout(&bytes, &settings, arguments)?, Report::default()),
        };
        Ok((bytes, formatted))
    });
    match (result, output) {
        (Err(report), _) => return Ok(Reporter::only(&report, &input, common, console)),
        (Ok((_, (formatted, _))), None) => console.out(&formatted),
        (Ok((bytes, (formatted, erased))), Some(path)) => {
            if let Err(report) = write_file(path, &formatted, is_in_place.then_some(&bytes)) {
                return Ok(Reporter::only(&report, &Input::File(path.into()), common, console));
            }
            let mut reporter = Reporter::new(common, false);
            reporter.add_erased(&erased, &input, console);
            reporter.finish(console);
        }
    }
    Ok(Status::Fine)
}

/// In the input's own encoding, with its mark and its line ends. If that `replaces` the input, also
/// the warnings that are erased.
fn for_file(
    bytes: &[u8],
    Settings { values, .. }: &Settings,
    arguments: &Arguments,
    replaces: bool,
) -> Result<(Vec<u8>, Report), Report> {
    let decoded = input::decode(bytes)?;
    let mut typed = LayoutWarnings::new(&values.options);
    let lines = arguments.common.lines.as_deref();
    let text = formatted(&decoded, &values.options, lines, replaces.then_some(&mut typed))?;
    let written = decoded.form.with_line_ending(values.line_ending).encode(text);
    read_back::verify(&decoded.text, decoded.form, &written, &values.options)?;
    let erased = erased_warnings(typed, &decoded, &written);
    Ok((written, erased))
}

/// In UTF-8, and with LF unless something else was asked for.
fn for_stdout(bytes: &[u8], settings: &Settings, arguments: &Arguments) -> Result<Vec<u8>, Report> {
    let common = &arguments.common;
    let decoded = input::readable(bytes)?;
    let text = formatted(&decoded, &settings.values.options, common.lines.as_deref(), None)?;
    let has_flag = common.given.iter().any(|flag| flag == "line-ending");
    let form = if has_flag { decoded.form.in_plain_utf8() } else { FileForm::default() };
    Ok(form.with_line_ending(settings.values.line_ending).encode(text))
}
