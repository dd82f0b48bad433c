//! Formatting one program.

use std::path::Path;

use super::arguments::Arguments;
use super::config::{Configuration, Settings};
use super::console::Console;
use super::input::Input;
use super::outcome::{Status, UsageError};
use super::paths::absolute;
use super::reporter::Reporter;
use super::write::write_file;
use crate::diagnostics::Report;
use crate::source::FileForm;
use crate::{input, pipeline};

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
    let result = input.read().and_then(|bytes| {
        let formatted = match output {
            // An editor replaces its text with what comes back, so that must not be nothing.
            _ if is_excluded => bytes.clone(),
            Some(_) => pipeline::format_file(&bytes, &settings.options, settings.line_ending)?,
            None => for_stdout(&bytes, &settings)?,
        };
        Ok((bytes, formatted))
    });
    match (result, output) {
        (Err(report), _) => return Ok(Reporter::only(&report, &input, common, console)),
        (Ok((_, formatted)), None) => console.out(&formatted),
        (Ok((bytes, formatted)), Some(path)) => {
            let is_in_place =
                matches!(&input, Input::File(read) if absolute(read) == absolute(path));
            if let Err(report) = write_file(path, &formatted, is_in_place.then_some(&bytes)) {
                return Ok(Reporter::only(&report, &Input::File(path.into()), common, console));
            }
        }
    }
    Ok(Status::Fine)
}

fn for_stdout(bytes: &[u8], settings: &Settings) -> Result<Vec<u8>, Report> {
    let formatted = pipeline::format(&input::readable_text(bytes)?, &settings.options)?;
    Ok(FileForm::default().with_line_ending(settings.line_ending).encode(formatted))
}
