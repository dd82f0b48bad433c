//! The modes that take one program.

use std::ffi::OsString;
use std::path::Path;

use super::arguments::Common;
use super::config::{Configuration, Settings};
use super::console::Console;
use super::input::{Input, path_name};
use super::reporter::Reporter;
use super::write::write_file;
use super::{Status, UsageError};
use crate::diagnostics::Report;
use crate::pipeline;
use crate::source::FileForm;

pub fn format(
    operands: &[OsString],
    output: Option<&Path>,
    common: &Common,
    console: &mut Console,
) -> Result<Status, UsageError> {
    let input = Input::the_one(operands, common)?;
    let mut configuration = Configuration::new(common)?;
    let settings = configuration.for_file(input.path())?;
    let output = output.filter(|path| path.as_os_str() != "-");
    let is_excluded = input.path().is_some_and(|path| configuration.forces_out(path));
    let result = input.read(common.language()).and_then(|bytes| match output {
        // An editor replaces its text with what comes back, so that must not be nothing.
        _ if is_excluded => Ok(bytes),
        Some(_) => pipeline::format_file(&bytes, &settings.options, settings.endings.0),
        None => for_stdout(&bytes, &settings),
    });
    match (result, output) {
        (Err(report), _) => return Ok(Reporter::only(&report, &input.name(), common, console)),
        (Ok(formatted), None) => console.out(&formatted),
        (Ok(formatted), Some(path)) => {
            if let Err(report) = write_file(path, &formatted, common.language()) {
                return Ok(Reporter::only(&report, &path_name(path), common, console));
            }
        }
    }
    Ok(Status::Fine)
}

fn for_stdout(bytes: &[u8], settings: &Settings) -> Result<Vec<u8>, Report> {
    let formatted = pipeline::format(&pipeline::decode(bytes)?.text, &settings.options)?;
    Ok(FileForm::default().with_line_ending(settings.endings.0).encode(formatted))
}
