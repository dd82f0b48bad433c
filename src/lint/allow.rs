//! Silenced warnings: `allow` in the configuration, and `# slsfmt: allow CODE` in the program.

use foldhash::HashSet;

use crate::diagnostics::Code;
use crate::source::{LineIndex, Span};
use crate::syntax::{TokenKind as Kind, Tree, is_space};

pub struct Allowed {
    everywhere: Vec<Code>,
    on_lines: HashSet<(Code, u32)>,
    /// Only built for a program that has such comments.
    lines: Option<LineIndex>,
}

impl Allowed {
    pub fn new(tree: &Tree, everywhere: &[Code]) -> Self {
        let (mut on_lines, mut lines) = (HashSet::default(), None);
        for comment in &tree.comments {
            let Some(codes) = codes_in(comment.body(tree.text)) else { continue };
            let lines = lines.get_or_insert_with(|| LineIndex::new(tree.text));
            let line_of = |token| lines.line_of(tree.token_span(token).start);
            let own = lines.line_of(comment.span.start);
            let below = comment.own_line.then(|| line_of(comment.before));
            // The formatter moves a comment from the end of a header to the line below it.
            let previous = comment.before.checked_sub(1);
            let header = previous
                .filter(|&token| matches!(tree.kind(token), Kind::CloseParen | Kind::OpenBrace));
            let covered = [Some(own), below, header.map(line_of).filter(|line| line + 1 == own)];
            on_lines.extend(
                codes.flat_map(|code| covered.into_iter().flatten().map(move |line| (code, line))),
            );
        }
        Self { everywhere: everywhere.to_vec(), on_lines, lines }
    }

    pub fn silences(&self, code: Code, span: Span) -> bool {
        self.everywhere.contains(&code)
            || self
                .lines
                .as_ref()
                .is_some_and(|lines| self.on_lines.contains(&(code, lines.line_of(span.start))))
    }
}

/// Other words may follow the codes, to give a reason.
fn codes_in(comment: &str) -> Option<impl Iterator<Item = Code>> {
    let list =
        comment.strip_prefix("slsfmt:")?.trim_start_matches(is_space).strip_prefix("allow")?;
    Some(
        list.split(|each: char| !each.is_ascii_alphanumeric()).filter_map(|word| word.parse().ok()),
    )
}
