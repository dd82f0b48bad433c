//! W0538: a comparison with a text that the trial run only ever meets in another spelling.
//!
//! ```text
//! light = "verde";
//! if (light == "Verde") …
//! ```

use crate::diagnostics::{Code, messages};
use crate::lint::evidence::Evidence;
use crate::lint::program::Program;
use crate::lint::warnings::{Warning, Warnings};
use crate::syntax::{Comparison, Constant, ExprId, Statement};

messages! {
    never_equal(value, text, met) =>
        "`{value}` is never \"{text}\" here, though it is \"{met}\"",
        "aquí `{value}` nunca vale \"{text}\", aunque sí \"{met}\"";
    every_letter_counts() =>
        "two strings are equal only if every letter is, with its case and its accent",
        "dos cadenas son iguales solo si coinciden todas sus letras, con sus mayúsculas y tildes";
}

pub fn check(program: &Program, evidence: &Evidence, warnings: &mut Warnings) {
    let tree = program.tree;
    let Some(trial) = evidence.whole_run().filter(|trial| !trial.seen.near_misses.is_empty())
    else {
        return;
    };
    let with_text = |&chain: &ExprId| {
        let Comparison { left, right, .. } =
            tree.comparison(chain).filter(|each| !tree.is_constant(each.left))?;
        let Constant::Text(text) = tree.constant(right)? else { return None };
        Some((chain, left, right, text))
    };
    let tests: Vec<_> = program.chains.iter().filter_map(with_text).collect();
    for (chain, value, literal, text) in &tests {
        let span = tree.span(*chain);
        let near_miss = trial.seen.near_misses.iter().find(|(seen, texts)| {
            tree.run_at(**seen).tokens().contains(&tree.first(*literal)) && texts.contains(text)
        });
        let Some(met) = near_miss.and_then(|(_, texts)| texts.iter().find(|met| *met != text))
        else {
            continue;
        };
        // `answer == "si" OR answer == "Si"` allows for both spellings.
        let statement =
            tree.statements_around(tree.first(*chain)).last().and_then(Statement::condition);
        let is_beside = |other: ExprId| {
            statement.is_none_or(|condition| tree.span(condition).overlaps(tree.span(other)))
        };
        if !tests.iter().any(|(other, tested, _, text)| {
            text == met && tree.is_same_value(*tested, *value) && is_beside(*other)
        }) {
            warnings.raise(Warning::new(Code::NeverEqual, span), |warning| {
                let diagnostic = warning.saying(never_equal(tree.text_of(*value), text, met));
                diagnostic
                    .with_help(every_letter_counts())
                    .with_guess(tree.span(*literal), format!("\"{met}\""))
                    .respelling()
            });
        }
    }
}
