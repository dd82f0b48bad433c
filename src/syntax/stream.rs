//! Parses a few statements at a time, into trees that are reused and stay in the cache.

use std::sync::mpsc;
use std::thread;

use super::cutter::Cutter;
use super::parse::Parse;
use super::tree::Tree;
use crate::support::threads::Helper;

/// Few enough that a batch's tokens and nodes stay in the processor's cache.
const TOKENS_PER_BATCH: usize = 8192;
const BATCHES_AHEAD: usize = 3;
const HUGE_BATCH: usize = 1 << 19;

/// Hands the top-level statements to `consume` in order, some at a time, each batch as a program.
///
/// Stops and gives false if `consume` does, or at a syntax error. Only [`super::parse`] gives the
/// right diagnostics for that.
pub fn stream<'s>(text: &'s str, mut consume: impl FnMut(&Tree<'s>) -> bool) -> bool {
    for_each_batch(text, |batch| !batch.findings.has_errors() && consume(&batch.tree))
}

/// The same with the syntax errors of each batch, after which it goes on unless the parser gave up.
pub fn for_each_batch<'s>(text: &'s str, mut consume: impl FnMut(&Parse<'s>) -> bool) -> bool {
    parse_ahead(text, &mut consume).unwrap_or_else(|| {
        parse_each(text, TOKENS_PER_BATCH, &mut |batch| consume(&batch).then_some(batch))
    })
}

/// `exchange` takes a batch, and gives back one to reuse if it wants more.
fn parse_each<'s>(
    text: &'s str,
    tokens_per_batch: usize,
    exchange: &mut dyn FnMut(Parse<'s>) -> Option<Parse<'s>>,
) -> bool {
    let mut cutter = Cutter::new(text, tokens_per_batch);
    let mut batch = Parse::empty(text);
    while !cutter.is_finished() {
        cutter.refill(&mut batch);
        let gave_up = batch.gave_up;
        match exchange(batch).filter(|_| !gave_up) {
            Some(used) => batch = used,
            None => return false,
        }
    }
    true
}

/// Parses on a second thread. `None` if there is none: see [`Helper::start`].
fn parse_ahead<'s>(text: &'s str, mut consume: impl FnMut(&Parse<'s>) -> bool) -> Option<bool> {
    thread::scope(|scope| {
        let (send_parsed, parsed) = mpsc::sync_channel(BATCHES_AHEAD);
        let (send_used, used) = mpsc::channel::<Parse>();
        let parser = Helper::start(scope, text.len(), move || {
            parse_each(text, TOKENS_PER_BATCH, &mut |batch| {
                // Two huge statements might not fit in memory together.
                let is_huge = batch.tree.tokens.len() > HUGE_BATCH;
                send_parsed.send(batch).ok()?;
                while is_huge && used.recv().ok()?.tree.tokens.len() <= HUGE_BATCH {}
                Some(used.try_recv().unwrap_or_else(|_| Parse::empty(text)))
            })
        })?;
        let took_all = parsed.into_iter().all(|batch| {
            let wants_more = consume(&batch);
            // A send fails only when the other side is done.
            let _ = send_used.send(batch);
            wants_more
        });
        Some(parser.finish() && took_all)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The text of each batch's statements, with a cut wherever one is allowed.
    fn batches(text: &str) -> Option<Vec<&str>> {
        let mut texts = Vec::new();
        let parses = parse_each(text, 1, &mut |batch| {
            let tree = &batch.tree;
            texts.push(&text[tree.span_of(0, tree.end_of_input() - 1).range()]);
            (!batch.findings.has_errors()).then_some(batch)
        });
        parses.then_some(texts)
    }

    #[test]
    fn cuts_fall_between_top_level_statements_and_nowhere_else() {
        let statements = [
            "a = {f: 1};",
            "if (a) { b; c; } else if (d) e; else { f; }",
            "do do g; while (h); while (i);",
            "while (j) { do { k; } while (l); m; }",
            "for (n; o; p) q;",
            "for (; o;) { q; }",
            "{ r; s; }",
            "{t: 1}.t;",
        ];
        assert_eq!(batches(&statements.join(" # note\n")).unwrap(), statements);
    }

    #[test]
    fn a_cut_never_hides_a_syntax_error() {
        for text in ["if (true) { a = 1; b: 2 };", "a; else b;", "do a; b; while (c);", "{a: 1} b;"]
        {
            assert_eq!(batches(text), None, "{text}");
        }
    }
}
