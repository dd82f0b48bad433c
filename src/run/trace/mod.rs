//! A run, step by step, as data and as the table that a teacher draws by hand.

mod cells;
mod excerpt;
mod recorder;
mod steps;
mod table;
mod tracer;

pub use steps::{Change, Ending, Excerpt, Read, Remark, Step, StepKind, Trace, TraceOptions};
pub(crate) use tracer::{trace, trace_of, variables_of};
