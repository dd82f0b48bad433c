//! The bounds that keep time, memory and stack in proportion to the input.

/// Bytes in one input.
pub const INPUT_BYTES: usize = 256 << 20;
/// Bytes by which a formatted text may be larger than its input.
pub const OUTPUT_GROWTH_BYTES: usize = 256 << 20;
/// Tokens that are held at once, as `syntax::has_more_tokens` counts them. Each limit is what the
/// densest program can have, for that work to fit in 2 GB of address space.
pub const TREE_TOKENS: usize = 16_000_000;
/// The same where two versions of the program are compared.
pub const COMPARED_TOKENS: usize = 8_000_000;
/// The same for a run, which also holds code and values.
pub const RUN_TOKENS: usize = 4_000_000;
/// The same for `--fix`, which may keep an edit and a title for each.
pub const FIX_TOKENS: usize = 4_000_000;
/// The same for the trail of a type, which indexes every assignment.
pub const TRAIL_TOKENS: usize = 8_000_000;
/// The text is held too, often in several copies, so this many bytes count as a token.
pub const BYTES_PER_TOKEN: usize = 32;
/// Names, and comments that may be aligned. They are kept when their statements no longer are.
pub const NAMES_AND_COMMENTS: usize = 8_000_000;
/// Levels of any one kind of nesting, and indexes and fields in a row.
pub const NESTING: usize = 1000;
/// Fields in one record.
pub const FIELDS: usize = 1000;
/// Diagnostics shown for one file. The rest are only counted.
pub const SHOWN_DIAGNOSTICS: usize = 100;

/// Instructions in one run, unless another limit is chosen.
pub const DEFAULT_MAX_STEPS: u64 = 1_000_000_000;
/// Bytes in one value of a running program, counted as if nothing in it were shared.
pub const VALUE_BYTES: usize = 256 << 20;
/// Bytes that all values of a running program really take.
pub const ALL_VALUES_BYTES: usize = 512 << 20;

/// From this size of program on, a second thread saves more time than it takes to start.
pub const SECOND_THREAD_BYTES: usize = 256 << 10;

/// Enough stack for every kind of nesting at its limit at once.
pub const STACK_BYTES: usize = if cfg!(debug_assertions) { 160 << 20 } else { 24 << 20 };

/// Runs `work` with enough stack for a program of `length` bytes, whatever thread calls it.
#[cfg(not(target_family = "wasm"))]
pub fn with_stack_for<T>(length: usize, work: impl FnOnce() -> T) -> T {
    /// The stack that any calling thread is assumed to have free.
    const ALWAYS_FREE: usize = 256 << 10;
    /// No program shorter than this can reach every limit of nesting at once.
    const DEEPEST_PROGRAM: usize = 10_000;
    // A level of nesting takes at least a byte, so short programs need little.
    let needed = length.saturating_mul(STACK_BYTES / DEEPEST_PROGRAM).min(STACK_BYTES);
    if needed < ALWAYS_FREE { work() } else { stacker::maybe_grow(needed, STACK_BYTES, work) }
}

/// WebAssembly's calls use the host's stack, which cannot be grown.
#[cfg(target_family = "wasm")]
pub fn with_stack_for<T>(_length: usize, work: impl FnOnce() -> T) -> T {
    work()
}
