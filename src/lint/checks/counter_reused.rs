//! W0516: a loop that resets the counter of the loop around it.
//!
//! ```text
//! for (i = 0; i < 2; i++)
//!     for (i = 0; i < 3; i++) print(i);
//! ```

use crate::diagnostics::{Code, messages};
use crate::lint::program::Program;
use crate::lint::warnings::{Warning, Warnings};
use crate::syntax::{Part, Statement, TokenId};

messages! {
    counter_reused(name) =>
        "this loop resets `{name}`, the counter of the loop around it",
        "este ciclo reinicia `{name}`, el contador del ciclo que lo contiene";
    outer_counter() => "the outer loop counts with it", "el ciclo exterior cuenta con esta variable";
    use_another_counter() => "give the inner loop its own counter, such as `j`", "usa otro contador en el ciclo interior, como `j`";
}

pub fn check(program: &Program, part: &Part, warnings: &mut Warnings) {
    walk(program, part.top_level, &mut Vec::new(), warnings);
}

/// `counters` has those of the loops around `statements`.
fn walk(
    program: &Program,
    statements: &[Statement],
    counters: &mut Vec<TokenId>,
    warnings: &mut Warnings,
) {
    let tree = program.tree;
    let outer_count = counters.len();
    for statement in statements {
        match tree.as_loop(statement).map(|each| (each, tree.counter(&each))) {
            Some((_, Some(own))) => {
                if let Some(&outer) =
                    counters.iter().rfind(|&&outer| program.is_same_variable(outer, own))
                {
                    warnings.raise(
                        Warning::new(Code::CounterReused, tree.token_span(own)),
                        |warning| {
                            let diagnostic = warning.saying(counter_reused(tree.spelling(own)));
                            diagnostic
                                .with_label(tree.token_span(outer), outer_counter())
                                .with_help(use_another_counter())
                        },
                    );
                }
                counters.push(own);
            }
            // The counter of a `while` is the variable that its condition compares.
            Some((each, None)) => {
                let sides = tree
                    .comparison(each.condition)
                    .into_iter()
                    .flat_map(|test| [test.left, test.right]);
                counters.extend(sides.filter_map(|side| tree.variable(side)));
            }
            None => {}
        }
        tree.inner_statements(statement)
            .into_iter()
            .for_each(|inner| walk(program, inner, counters, warnings));
        counters.truncate(outer_count);
    }
}
