//! What was left out and why, for a search or a staged path that gives no program.

use std::collections::BTreeMap;
use std::path::Path;

use crate::cli::paths::path_name;
use crate::cli::say;
use crate::diagnostics::{Blank, Message};

const MOST_NAMES_SHOWN: usize = 5;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Reason {
    Ignored,
    Excluded,
    Hidden,
    NotAPlainFile,
    OtherName,
}

#[derive(Default)]
pub struct PassedOver(BTreeMap<Reason, Vec<String>>);

impl PassedOver {
    pub fn add(&mut self, path: &Path, is_directory: bool, reason: Reason) {
        if !path.ends_with(".git") {
            let slash = if is_directory { std::path::MAIN_SEPARATOR_STR } else { "" };
            self.0.entry(reason).or_default().push(path_name(path) + slash);
        }
    }

    pub fn notes(self, heading: Message) -> impl Iterator<Item = Message> {
        let reasons = self.0.into_iter().map(|(reason, mut names)| {
            names.sort();
            if names.len() > MOST_NAMES_SHOWN {
                names.truncate(MOST_NAMES_SHOWN);
                names.push("…".to_owned());
            }
            let names = Blank::whole(&names.join(", "));
            match reason {
                Reason::Ignored => say::passed_over_ignored(names),
                Reason::Excluded => say::passed_over_excluded(names),
                Reason::Hidden => say::passed_over_hidden(names),
                Reason::NotAPlainFile => say::passed_over_links(names),
                Reason::OtherName => say::passed_over_by_name(names),
            }
        });
        std::iter::once(heading).chain(reasons)
    }
}
