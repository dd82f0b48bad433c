//! Where the `--lines` of a staged text lie in its file, which has unstaged edits besides.

use similar::DiffOp;

use crate::cli::line_diff;
use crate::format::Lines;

pub fn moved(ranges: &[Lines], staged: &str, edited: &str) -> Vec<Lines> {
    let [old, new] =
        [staged, edited].map(|text| text.lines().map(str::as_bytes).collect::<Vec<_>>());
    let operations = line_diff::changes(&old, &new, None);
    let mut moved = Vec::new();
    for lines in ranges {
        let later = &operations
            [operations.partition_point(|each| each.old_range().end < *lines.start() as usize)..];
        for operation in
            later.iter().take_while(|each| each.old_range().start < *lines.end() as usize)
        {
            let [old, new] = [operation.old_range(), operation.new_range()]
                .map(|lines| lines.start as u32 + 1..=lines.end as u32);
            let (first, last) = (*lines.start().max(old.start()), *lines.end().min(old.end()));
            let shifted = |line| line - old.start() + new.start();
            match operation {
                _ if first > last || new.is_empty() => {}
                DiffOp::Equal { .. } => moved.push(shifted(first)..=shifted(last)),
                _ => moved.push(new),
            }
        }
    }
    moved
}
