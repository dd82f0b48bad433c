//! Executes three-address code.
//!
//! The type rules ignore control flow, so every value carries its type and every operation checks
//! it. A failure is a diagnostic at the source of the instruction.

mod arithmetic;
mod builtins;
mod compound;
mod fault;
mod footprint;
mod general;
mod machine;
mod ordering;
mod printing;
mod quick;
mod scalar;
mod value;

use std::ops::ControlFlow;

use crate::analysis::Analysis;
use crate::diagnostics::Report;
use crate::limits::with_stack_for;
use crate::options::Rules;
use crate::tac;

/// Takes each piece of what a program prints, and may stop it.
pub type Sink<'a> = &'a mut dyn FnMut(&str) -> ControlFlow<()>;

/// Checks a program and runs it for at most `max_steps` instructions.
pub fn run(text: &str, rules: Rules, max_steps: u64, sink: Sink) -> Result<(), Report> {
    // A short loop can nest values to the limit.
    with_stack_for(usize::MAX, || {
        let analysis = Analysis::sound(text, rules)?;
        let program = tac::lower(&analysis);
        let Analysis { tree, checked, .. } = analysis;
        let mut machine = machine::Machine::new(&program, checked.types, &checked.names, sink);
        let Err((at, fault)) = machine.run(max_steps) else { return Ok(()) };
        fault
            .diagnostic(&tree, program.spans.get(at).copied().unwrap_or_default())
            .map_or(Ok(()), |failure| Err(Report::of(failure, text)))
    })
}
