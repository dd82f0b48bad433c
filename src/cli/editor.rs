//! `lsp`.

use std::path::Path;

use super::arguments::Common;
use super::config::Configuration;
use super::outcome::{Status, UsageError};
use super::say;
use crate::lsp;

pub fn serve(common: &Common) -> Result<Status, UsageError> {
    // Read anew each time, so that a change to `slsfmt.toml` needs no restart.
    let settings_for = |path: Option<&Path>| {
        let mut configuration = Configuration::new(common).map_err(|UsageError(reason)| reason)?;
        let is_excluded = path.is_some_and(|path| configuration.excludes(path));
        let settings = configuration.for_file(path).map_err(|UsageError(reason)| reason)?;
        let options = settings.values.options.clone();
        let line_ending = settings.values.line_ending;
        Ok(lsp::Settings { options, line_ending, is_excluded })
    };
    let host = lsp::Host {
        settings_for: &settings_for,
        language: common.language(),
        follows_editor_locale: common.lang.is_none(),
    };
    match lsp::serve(host) {
        Ok(true) => Ok(Status::Fine),
        Ok(false) => Ok(Status::Faulted),
        Err(error) => Err(UsageError(say::lost_the_editor(error))),
    }
}
