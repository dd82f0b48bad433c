//! Reads one `slsfmt.toml`.

use std::path::Path;

use ignore::gitignore::{Gitignore, GitignoreBuilder};
use toml::{Table, Value};

use super::Settings;
use crate::cli::UsageError;
use crate::cli::choices::{self, LINE_ENDINGS, RULES, STYLES, choose};
use crate::cli::input::path_name;
use crate::diagnostics::{Code, Severity};
use crate::source;

const KEYS: &str =
    "style, rules, indent, flat-else-if, remove-parens, line-ending, typecheck, exclude and allow";

/// `exclude` patterns are relative to `directory`.
pub fn load(path: &Path, directory: &Path) -> Result<Settings, UsageError> {
    read(path, directory).map_err(|reason| UsageError(format!("{}: {reason}", path_name(path))))
}

fn read(path: &Path, directory: &Path) -> Result<Settings, String> {
    let bytes =
        std::fs::read(path).map_err(|error| format!("cannot read the configuration: {error}"))?;
    let decoded = source::decode(&bytes).map_err(|_| "not a text file; save it as UTF-8")?;
    let table = decoded.text.parse::<Table>().map_err(|error| error.to_string())?;
    let mut settings = Settings::default();
    let options = &mut settings.options;
    for (key, value) in &table {
        let word = value.as_str().unwrap_or_default();
        let switch = || value.as_bool().ok_or_else(|| "expected true or false".to_owned());
        let result = match key.as_str() {
            "style" => choose(STYLES, word).map(|style| options.style = style),
            "rules" => choose(RULES, word).map(|rules| options.rules = rules),
            "indent" => choices::indent(
                &value.as_integer().map_or(word.to_owned(), |width| width.to_string()),
            )
            .map(|indent| options.indent = indent),
            "flat-else-if" => switch().map(|is_on| options.flat_else_if = is_on),
            "remove-parens" => switch().map(|is_on| options.remove_parens = is_on),
            "typecheck" => switch().map(|is_on| options.typecheck = is_on),
            "line-ending" => choose(LINE_ENDINGS, word).map(|endings| settings.endings = endings),
            "exclude" => patterns(value, directory).map(|exclude| settings.exclude = Some(exclude)),
            "allow" => warning_codes(value).map(|codes| options.allow = codes),
            _ => return Err(format!("unknown key `{key}`; the keys are {KEYS}")),
        };
        result.map_err(|reason| format!("invalid value {} for `{key}`: {reason}", shown(value)))?;
    }
    Ok(settings)
}

fn patterns(value: &Value, directory: &Path) -> Result<Gitignore, String> {
    let mut builder = GitignoreBuilder::new(directory);
    for pattern in strings(value)? {
        builder.add_line(None, pattern).map_err(|error| error.to_string())?;
    }
    builder.build().map_err(|error| error.to_string())
}

fn warning_codes(value: &Value) -> Result<Vec<Code>, String> {
    let warning = |text: &str| {
        let code = text.parse::<Code>().ok().filter(|code| code.severity() == Severity::Warning);
        code.ok_or_else(|| format!("`{text}` is not the code of a warning"))
    };
    strings(value)?.into_iter().map(warning).collect()
}

fn strings(value: &Value) -> Result<Vec<&str>, String> {
    let items = value.as_array().and_then(|items| items.iter().map(Value::as_str).collect());
    items.ok_or_else(|| "expected a list of strings".to_owned())
}

/// JSON spells these values as TOML does.
fn shown(value: &Value) -> String {
    serde_json::to_string(value).unwrap_or_else(|_| value.type_str().to_owned())
}
