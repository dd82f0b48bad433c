//! Parses a few statements at a time, into trees that are reused and stay in the cache.

use std::sync::mpsc;
use std::thread;

use super::cutter::Cutter;
use super::{Parse, Tree};
use crate::limits::STACK_BYTES;

/// From this size on, a second thread that parses ahead saves more time than it takes to start.
const PARSE_AHEAD_BYTES: usize = 256 << 10;
const BATCHES_AHEAD: usize = 3;

/// Hands each batch to `consume`, in order. Stops and gives false at the first syntax error.
///
/// A batch without errors is exactly a part of the whole parse. The cut between two batches may
/// itself cause an error, so only [`super::parse`] gives the right diagnostics.
pub fn for_each_batch<'s>(
    text: &'s str,
    tokens_per_batch: usize,
    mut consume: impl FnMut(&Tree<'s>),
) -> bool {
    let ahead = (text.len() >= PARSE_AHEAD_BYTES)
        .then(|| parse_ahead(text, tokens_per_batch, &mut consume));
    ahead.flatten().unwrap_or_else(|| {
        parse_each(text, tokens_per_batch, |batch| {
            consume(&batch.tree);
            batch
        })
    })
}

/// `exchange` takes a batch, and gives back one to reuse.
fn parse_each<'s>(
    text: &'s str,
    tokens_per_batch: usize,
    mut exchange: impl FnMut(Parse<'s>) -> Parse<'s>,
) -> bool {
    let (mut cutter, mut batch) = (Cutter::new(text, tokens_per_batch), Parse::empty(text));
    while !cutter.is_finished() {
        cutter.refill(&mut batch);
        if batch.findings.has_errors() {
            return false;
        }
        batch = exchange(batch);
    }
    true
}

/// `None` if no thread can be started.
fn parse_ahead<'s>(
    text: &'s str,
    tokens_per_batch: usize,
    mut consume: impl FnMut(&Tree<'s>),
) -> Option<bool> {
    thread::scope(|scope| {
        let (send_parsed, parsed) = mpsc::sync_channel(BATCHES_AHEAD);
        let (send_used, used) = mpsc::channel();
        let parser =
            thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, move || {
                parse_each(text, tokens_per_batch, |batch| {
                    // A send fails only when the other side is done.
                    let _ = send_parsed.send(batch);
                    used.try_recv().unwrap_or_else(|_| Parse::empty(text))
                })
            });
        let parser = parser.ok()?;
        for batch in parsed {
            consume(&batch.tree);
            let _ = send_used.send(batch);
        }
        Some(parser.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
    })
}
