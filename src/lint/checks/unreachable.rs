//! W0505: code that no path reaches. W0513: a program whose paths are too many to follow.
//!
//! ```text
//! return;
//! print(1);
//! ```

use crate::diagnostics::{Code, messages};
use crate::lint::evidence::Evidence;
use crate::lint::program::Program;
use crate::lint::warnings::{Warning, Warnings};
use crate::source::Span;

messages! {
    unreachable() => "this code can never run", "este código nunca puede ejecutarse";
    why_unreachable() =>
        "a `return`, an endless loop or a constant condition comes before it",
        "antes hay un `return`, un ciclo infinito o una condición constante";
    flow_too_complex() =>
        "this program is too complex for the flow analysis, so its paths were not checked",
        "este programa es demasiado complejo para el análisis de flujo, así que no se revisaron sus ramas ni sus ciclos";
}

pub fn check(_: &Program, evidence: &Evidence, warnings: &mut Warnings) {
    let Some(flow) = evidence.flow else {
        let warning = Warning::new(Code::FlowTooComplex, Span::default());
        return warnings.raise(warning, |warning| warning.saying(flow_too_complex()));
    };
    for &span in &flow.graph.unreachable {
        warnings.say(Code::Unreachable, span, || (unreachable(), why_unreachable()));
    }
}
