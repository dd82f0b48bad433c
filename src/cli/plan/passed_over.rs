//! What was left out and why, for a search or a staged path that gives no program.

use std::path::Path;

use crate::cli::paths::path_name;
use crate::cli::say;
use crate::diagnostics::{Blank, Message};
use crate::support::sort::Sort;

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
pub struct PassedOver(Vec<(Reason, String)>);

impl PassedOver {
    pub fn add(&mut self, path: &Path, is_directory: bool, reason: Reason) {
        if !path.ends_with(".git") {
            let slash = if is_directory { std::path::MAIN_SEPARATOR_STR } else { "" };
            self.0.push((reason, path_name(path) + slash));
        }
    }

    pub fn notes(mut self, heading: Message) -> Vec<Message> {
        self.0.order();
        let reasons = self.0.chunk_by(|one, next| one.0 == next.0).map(|alike| {
            let mut names: Vec<_> =
                alike.iter().take(MOST_NAMES_SHOWN).map(|(_, name)| &**name).collect();
            names.extend((alike.len() > MOST_NAMES_SHOWN).then_some("…"));
            let names = Blank::whole(&names.join(", "));
            match alike[0].0 {
                Reason::Ignored => say::passed_over_ignored(names),
                Reason::Excluded => say::passed_over_excluded(names),
                Reason::Hidden => say::passed_over_hidden(names),
                Reason::NotAPlainFile => say::passed_over_links(names),
                Reason::OtherName => say::passed_over_by_name(names),
            }
        });
        std::iter::once(heading).chain(reasons).collect()
    }
}
