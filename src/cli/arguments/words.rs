//! The words of the command line, put so that clap takes no file or program for a flag.

use std::ffi::OsString;
use std::path::Path;

use crate::cli::paths::has_sls_extension;

pub fn of_process() -> Vec<OsString> {
    let mut words: Vec<_> = std::env::args_os().collect();
    let options_end = words.iter().position(|word| word == "--");
    let options = ..options_end.unwrap_or(words.len());
    // The pre-commit framework puts no `--` before the names of files.
    for word in words[options].iter_mut().filter(|word| is_dashed_file(word)) {
        *word = Path::new(".").join(&word).into();
    }
    let programs: Vec<_> = words.extract_if(options, |word| is_dashed_source(word)).collect();
    if !programs.is_empty() && options_end.is_none() {
        words.push("--".into());
    }
    words.extend(programs);
    words
}

/// The last value given to `flag`.
pub fn value_of<'w>(words: &'w [OsString], flag: &str) -> Option<&'w str> {
    let options = words.iter().take_while(|word| *word != "--").enumerate();
    let values = options.filter_map(|(at, word)| match word.to_str()?.strip_prefix(flag)? {
        "" => words.get(at + 1)?.to_str(),
        joined => joined.strip_prefix('='),
    });
    values.last()
}

fn is_dashed_file(word: &OsString) -> bool {
    let path = Path::new(word);
    word.as_encoded_bytes().starts_with(b"-") && has_sls_extension(path) && path.is_file()
}

/// Source text such as `--a;` is not a flag.
fn is_dashed_source(word: &OsString) -> bool {
    let text = word.to_string_lossy();
    let takes_a_path = ["--input=", "--output=", "--config=", "--stdin-filename=", "--exclude="];
    text.starts_with('-')
        && text.contains(';')
        && !takes_a_path.iter().any(|flag| text.starts_with(flag))
}
