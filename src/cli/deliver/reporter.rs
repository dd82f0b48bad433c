//! Sends reports to the right stream, in the chosen format.

use std::io;
use std::path::Path;

use crate::cli::arguments::Common;
use crate::cli::choices::OutputFormat;
use crate::cli::console::Console;
use crate::cli::input::Input;
use crate::cli::outcome::Status;
use crate::cli::paths::{below, portable_name, without_dot};
use crate::cli::{inline, say};
use crate::diagnostics::{Blank, Code, Report, render};
use crate::lint::LayoutChanges;

pub struct Reporter {
    format: OutputFormat,
    to_stdout: bool,
    is_quiet: bool,
    json_entries: Vec<String>,
    /// The first code shown in full, for the one line that mentions `explain`.
    first_code: Option<Code>,
}

impl Reporter {
    /// `is_the_result` says that diagnostics are what the mode is for, as under `--check`.
    pub fn new(common: &Common, is_the_result: bool) -> Self {
        let format = common.output_format;
        let to_stdout = is_the_result && format.is_for_machines();
        Self {
            format,
            to_stdout,
            is_quiet: common.quiet,
            json_entries: Vec::new(),
            first_code: None,
        }
    }

    /// Gives the exit status that the report calls for.
    pub fn add(&mut self, report: &Report, input: &Input, console: &mut Console) -> Status {
        let Input::Source(text) = input else { return self.show(report, input, console) };
        let help = say::strings_on_the_command_line(inline::cure());
        let status =
            self.show(&report.clone().with_help_for(Code::ForeignQuotes, &help), input, console);
        // Another language's words, or a `\n`, explain such a name better.
        let is_foreign = report.diagnostics().iter().any(|each| each.code() == Code::ForeignSyntax);
        let wants_note = !is_foreign
            && !self.is_quiet
            && !self.format.is_for_machines()
            && input.lone_word().is_none();
        if let Some(name) = text.to_str().filter(|_| wants_note).and_then(inline::lost_string) {
            console.note(&say::quotes_were_lost(name, inline::cure()));
        }
        status
    }

    fn show(&mut self, report: &Report, input: &Input, console: &mut Console) -> Status {
        let Some(first) = report.diagnostics().first() else { return Status::Fine };
        let name = &input.name();
        let language = console.language;
        match self.format {
            OutputFormat::Full => {
                input.lone_word().inspect(|word| console.note(&say::read_as_program(word)));
                self.first_code.get_or_insert(first.code());
                console.err(&render::full(report, name, language, console.colours(&io::stderr())))
            }
            OutputFormat::Short => console.err(&render::short(report, name, language)),
            OutputFormat::Json => {
                self.json_entries.extend(render::json_entries(report, name, language))
            }
            OutputFormat::Github => {
                let name = input.path().map_or(name.clone(), name_in_workspace);
                self.emit(&render::github(report, &name, language), console)
            }
        }
        if self.to_stdout {
            console.err(&render::omitted_note(report, name, language));
        }
        let is_failure = |code| matches!(code, Code::FileFailure | Code::InternalFault);
        if report.diagnostics().iter().any(|each| is_failure(each.code())) {
            Status::Failed
        } else {
            Status::Faulted
        }
    }

    /// Shows the warnings that formatting has erased or made. They do not change the status.
    pub fn add_layout_changes(
        &mut self,
        all: &LayoutChanges,
        input: &Input,
        console: &mut Console,
    ) {
        let name = || Blank::whole(&input.name());
        let notes = [say::erased_by_formatting(name()), say::made_by_formatting(name())];
        for (report, note) in [&all.erased, &all.made].into_iter().zip(notes) {
            if self.show(report, input, console) != Status::Fine && !self.format.is_for_machines() {
                console.note(&note);
            }
        }
    }

    pub fn finish(self, console: &mut Console) {
        if let Some(code) = self.first_code {
            console.note(&say::explain_has_more(code));
        } else if !self.json_entries.is_empty() {
            self.emit(&format!("[\n  {}\n]\n", self.json_entries.join(",\n  ")), console);
        } else if self.format == OutputFormat::Json && self.to_stdout {
            self.emit("[]\n", console);
        }
    }

    fn emit(&self, text: &str, console: &mut Console) {
        if self.to_stdout { console.out(text.as_bytes()) } else { console.err(text) }
    }
}

/// GitHub finds a file only by its path from the top of the checkout.
fn name_in_workspace(path: &Path) -> String {
    let workspace = std::env::var_os("GITHUB_WORKSPACE").filter(|set| !set.is_empty());
    let inside = below(Path::new(workspace.as_deref().unwrap_or(".".as_ref())), path);
    portable_name(inside.as_deref().unwrap_or(without_dot(path)))
}
