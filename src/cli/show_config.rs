//! `--show-config`: the settings for one path, as a `slsfmt.toml` that says where each comes from.

use std::path::Path;

use super::choices::{List, STYLES, word_for};
use super::config::patterns::{Patterns, moved};
use super::config::{Configuration, Settings};
use super::input::Input;
use super::outcome::UsageError;
use super::paths::{absolute, directory_of, path_name, portable_name, seen_from};
use super::plan::Plan;
use super::say;
use super::settings::{Form, Origin, SETTINGS, Setting, Values};
use crate::diagnostics::{Language, Message, escaped};
use crate::options::Style;

/// A line of TOML, and where its value comes from.
type Line = (String, Option<String>);

pub fn as_toml(
    Plan { named, common, .. }: &Plan,
    language: Language,
) -> Result<String, UsageError> {
    let path = match &named[..] {
        [] => common.stdin_filename.as_deref(),
        [Input::Source(text)] => Some(Path::new(text)),
        [only] => only.path(),
        _ => return Err(UsageError(say::show_config_needs_a_path())),
    };
    let path = path.unwrap_or(Path::new("."));
    let mut configuration = Configuration::new(common)?;
    let directory = if path.is_dir() { path } else { directory_of(path) };
    let settings = configuration.for_directory(&absolute(directory))?;

    let working = absolute(Path::new("."));
    let shown = Shown { working: &working, language };
    let lines = SETTINGS.iter().flat_map(|setting| shown.setting(setting, &settings.values));
    let lists = List::ALL.map(|list| shown.patterns(list, &settings, &configuration.flag_patterns));
    let lines: Vec<_> = lines.chain(lists.concat()).collect();
    let width =
        SETTINGS.iter().map(|setting| setting.name.len()).max().unwrap_or(0) + " = false".len();
    let line = |(text, origin): &Line| match origin {
        Some(origin) => format!("{text:width$}  # {}\n", escaped(origin)),
        None => format!("{text}\n"),
    };
    Ok(lines.iter().map(line).collect())
}

struct Shown<'a> {
    working: &'a Path,
    language: Language,
}

impl Shown<'_> {
    fn setting(&self, setting: &Setting, values: &Values) -> Vec<Line> {
        let origins = values.origins.iter().filter(|(name, _)| *name == setting.name);
        let origins: Vec<_> = origins.map(|(_, origin)| self.origin(origin)).collect();
        let value = (setting.get)(values);
        if let Form::List { .. } = setting.form {
            return self.list(setting.name, value.into_iter().zip(origins).collect());
        }
        let unset = || {
            let in_style = |style| {
                let mut values = Values::default();
                values.options.style = style;
                (setting.get)(&values)
            };
            let is_of_style =
                setting.name != "style" && in_style(Style::Classic) != in_style(Style::Modern);
            let style = word_for(STYLES, values.options.style);
            self.text(if is_of_style { say::the_style(style) } else { say::by_default() })
        };
        let origin = origins.into_iter().next_back().unwrap_or_else(unset);
        vec![(format!("{} = {}", setting.name, value.concat()), Some(origin))]
    }

    /// The patterns of all files and flags, as they must be written in the nearest file.
    fn patterns(&self, list: List, settings: &Settings, by_flags: &[Patterns]) -> Vec<Line> {
        let home = settings.directory.as_deref().unwrap_or(self.working);
        let of_files =
            settings.patterns.iter().map(|(path, patterns)| (Origin::File(path.clone()), patterns));
        let of_flags =
            by_flags.iter().map(|each| (Origin::Flag(format!("--{}", list.name())), each));
        let all = of_files.chain(of_flags).filter(|(_, patterns)| patterns.list == list);
        let items = all.flat_map(|(origin, patterns)| {
            patterns.lines.iter().map(move |line| {
                let pattern = moved(line, &patterns.directory, home);
                // A JSON string is a TOML one too, except for this character.
                (
                    serde_json::json!(pattern).to_string().replace('\u{7f}', "\\u007f"),
                    self.origin(&origin),
                )
            })
        });
        let mut lines = self.list(list.name(), items.collect());
        let home = portable_name(&Path::new(".").join(seen_from(self.working, home)));
        lines[0].1.get_or_insert_with(|| self.text(say::relative_to(home)));
        lines
    }

    fn list(&self, key: &str, items: Vec<(String, String)>) -> Vec<Line> {
        if items.is_empty() {
            return vec![(format!("{key} = []"), Some(self.text(say::by_default())))];
        }
        let items = items.into_iter().map(|(item, origin)| (format!("    {item},"), Some(origin)));
        [(format!("{key} = ["), None)]
            .into_iter()
            .chain(items)
            .chain([("]".to_owned(), None)])
            .collect()
    }

    fn origin(&self, origin: &Origin) -> String {
        match origin {
            Origin::File(path) => path_name(&seen_from(self.working, path)),
            Origin::Flag(flag) => self.text(say::by_flag(flag)),
        }
    }

    fn text(&self, message: Message) -> String {
        message.text(self.language)
    }
}
