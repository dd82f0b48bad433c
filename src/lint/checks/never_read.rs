//! W0506: a variable that is assigned and never read.
//!
//! ```text
//! total = 5;
//! ```

use crate::diagnostics::{Code, messages};
use crate::lint::program::Program;
use crate::lint::warnings::Warnings;
use crate::syntax::{Assignment, Change, TokenKind as Kind};

messages! {
    never_read(name) =>
        "`{name}` is assigned but never read",
        "`{name}` recibe un valor que nunca se lee";
    use_or_remove() =>
        "use it, remove it, or check its spelling",
        "usa la variable, elimínala o revisa cómo está escrita";
}

pub fn check(program: &Program, warnings: &mut Warnings) {
    let (tree, analysis) = (program.tree, program.analysis);
    for mentions in program.each_variable() {
        let first = mentions[0];
        let writes = program.writes(mentions[0]);
        // `+=` and `++` read their place, and `res` is the result of the script.
        let is_only_set = writes.len() == mentions.len()
            && writes.clone().all(|write| matches!(write.change, Change::Set(_)));
        let is_sound = |write: &&Assignment| {
            !analysis.checked.types.is_poisoned(analysis.notes.type_at(write.variable))
        };
        if is_only_set
            && tree.kind(first) != Kind::Res
            && let Some(write) = writes.clone().find(is_sound)
        {
            warnings.say(Code::NeverRead, tree.token_span(write.variable), || {
                (never_read(tree.spelling(first)), use_or_remove())
            });
        }
    }
}
