//! A run, step by step, as data and as the table that a teacher draws by hand.

mod excerpt;
mod steps;
mod table;
mod tracer;

pub use steps::{Change, Ending, Excerpt, Remark, Step, StepKind, Trace, TraceOptions};
pub(crate) use tracer::trace;
