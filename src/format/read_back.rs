//! The last guard before a file is written: the new text must be the same program.

use std::mem::{Discriminant, discriminant};

use super::gaps::differs_only_in_safe_gaps;
use crate::limits::with_stack_for;
use crate::options::Options;
use crate::support::sort::Sort;
use crate::syntax::{self, Comment, Expr, Lexer, Token, TokenId, TokenKind, Tree};

const TOKENS_AT_A_TIME: usize = 4096;

pub fn is_same_program(original: &str, written: &str, options: &Options) -> bool {
    match options.remove_parens {
        true => with_stack_for(original.len(), || same_tree(original, written)),
        false => differs_only_in_safe_gaps(original, written) || same_tokens(original, written),
    }
}

/// Whether both texts have the same tokens and comments, in the same order and spelling.
fn same_tokens(original: &str, written: &str) -> bool {
    let mut sides = [original, written].map(|text| (Lexer::new(text), Vec::new(), Vec::new()));
    while !sides[0].0.is_finished() {
        for (lexer, tokens, comments) in &mut sides {
            tokens.clear();
            comments.clear();
            lexer.read_up_to(TOKENS_AT_A_TIME, tokens, comments);
        }
        let [(_, tokens, comments), (_, new_tokens, new_comments)] = &sides;
        let is_same = tokens
            .iter()
            .map(|&token| spelling(original, token))
            .eq(new_tokens.iter().map(|&token| spelling(written, token)))
            && spelled(original, comments).eq(spelled(written, new_comments))
            && comments.iter().zip(new_comments).all(|(old, new)| old.before == new.before);
        if !is_same {
            return false;
        }
    }
    !sides[1].0.made_repairs()
}

/// Like [`same_tokens`], but parentheses may differ as long as the trees group alike.
fn same_tree(original: &str, written: &str) -> bool {
    let [before, after] = [original, written].map(syntax::parse);
    let [before_ranks, after_ranks] = [&before.tree, &after.tree].map(ranks);
    let comment_ranks = |tree: &Tree, ranks: &[u32]| -> Vec<u32> {
        tree.comments.iter().map(|comment| ranks[comment.before as usize]).collect()
    };
    !after.findings.has_errors()
        && bare_tokens(&before.tree).eq(bare_tokens(&after.tree))
        && spelled(original, &before.tree.comments).eq(spelled(written, &after.tree.comments))
        && comment_ranks(&before.tree, &before_ranks) == comment_ranks(&after.tree, &after_ranks)
        && extents(&before.tree, &before_ranks) == extents(&after.tree, &after_ranks)
}

fn spelling(text: &str, token: Token) -> (TokenKind, &str) {
    (token.kind, if token.kind == TokenKind::Equal { "==" } else { &text[token.span().range()] })
}

fn spelled<'a>(text: &'a str, comments: &'a [Comment]) -> impl Iterator<Item = &'a str> {
    comments.iter().map(|comment| &text[comment.span.range()])
}

fn is_paren(kind: TokenKind) -> bool {
    matches!(kind, TokenKind::OpenParen | TokenKind::CloseParen)
}

fn bare_tokens<'t>(tree: &'t Tree) -> impl Iterator<Item = (TokenKind, &'t str)> {
    tree.tokens
        .iter()
        .filter(|token| !is_paren(token.kind))
        .map(|&token| spelling(tree.text, token))
}

/// For each token, how many before it are not parentheses.
fn ranks(tree: &Tree) -> Vec<u32> {
    tree.running_count(|kind| !is_paren(kind))
}

/// What each node covers. `a + b + c` counts as two nodes, as `(a + b) + c` does.
fn extents(tree: &Tree, ranks: &[u32]) -> Vec<(u32, u32, Discriminant<Expr>)> {
    let mut extents = Vec::new();
    for id in tree.all_compound_expressions() {
        let expr = tree.expr(id);
        let mut ends_at = |last: TokenId| {
            extents.push((
                ranks[tree.first(id) as usize],
                ranks[last as usize + 1],
                discriminant(&expr),
            ));
        };
        match expr {
            Expr::Group(_) => {}
            Expr::Chain(operands) => {
                tree.split(operands).1.iter().for_each(|&each| ends_at(tree.last(each)))
            }
            Expr::Access(steps) => tree
                .split(steps)
                .1
                .iter()
                .for_each(|&each| ends_at(tree.end_of_step(tree.step(each)))),
            _ => ends_at(tree.last(id)),
        }
    }
    extents.order_by(|&(start, end, _)| (start, end));
    extents
}

#[cfg(test)]
mod tests {
    use super::*;

    const ORIGINAL: &str = "a=- -x*(b+007); # why\ns=\"é\";";

    fn accepts(written: &[u8], remove_parens: bool) -> bool {
        let mut options = Options::default();
        options.remove_parens = remove_parens;
        crate::source::decode(written)
            .is_ok_and(|new| is_same_program(ORIGINAL, &new.text, &options))
    }

    #[test]
    fn other_white_space_and_encodings_are_the_same_program() {
        for remove_parens in [false, true] {
            assert!(accepts(b"a = - -x * (b + 007); # why\r\ns = \"\xE9\";\r\n", remove_parens));
        }
    }

    #[test]
    fn each_kind_of_damage_is_refused() {
        let damages = [
            ("- -", "--"),
            ("007", "7"),
            ("007", "0 07"),
            ("a=", "a a="),
            ("\"é", "\" é"),
            (" # why", ""),
            ("why\n", "why "),
            ("why", "who"),
            ("; # why\n", " # why\n;"),
            ("é", "?"),
            ("s=\"é\";", ""),
            ("\";", "\"; // more"),
            ("(b+007)", "b+007"),
            ("é", "\0"),
        ];
        for (part, damaged) in damages {
            for remove_parens in [false, true] {
                assert!(
                    !accepts(ORIGINAL.replace(part, damaged).as_bytes(), remove_parens),
                    "{part} as {damaged}"
                );
            }
        }
    }

    #[test]
    fn the_quick_proof_accepts_only_what_has_the_same_tokens() {
        let pieces = ["a", "1", ".", "=", "==", "+", "-", "/", "*", "<", ";", "\"s t\"", "# c =\n"];
        let gaps = ["", "", " ", "  ", "\n", " \n", "\n ", "\t"];
        let mut proved = 0;
        for seed in 0..100_000 {
            let mut rng = fastrand::Rng::with_seed(seed);
            let chosen: Vec<_> =
                (0..rng.usize(1..5)).map(|_| rng.choice(pieces).unwrap()).collect();
            let [original, written]: [String; 2] = [(); 2].map(|()| {
                chosen.iter().flat_map(|&piece| [piece, rng.choice(gaps).unwrap()]).collect()
            });
            if same_tokens(&original, &original) && differs_only_in_safe_gaps(&original, &written) {
                assert!(same_tokens(&original, &written), "{original:?} as {written:?}");
                proved += 1;
            }
        }
        assert!(proved > 30_000, "{proved}");
    }

    #[test]
    fn a_text_that_is_proved_in_halves_is_held_to_the_same() {
        let long = "a=1;\n".repeat(crate::limits::SECOND_THREAD_BYTES / 5);
        let accepts = |[before, middle, after]: [&str; 3]| {
            // The middle of the text is inside the string.
            let original = format!("b=2222;{long}s=\"x;\n y\";{long}c=3;");
            let written = format!("{before}{long}{middle}{long}{after}");
            is_same_program(&original, &written, &Options::default())
        };
        assert!(accepts(["b = 2222;", "s = \"x;\n y\";", "c = 3;"]));
        assert!(!accepts(["b = 4;", "s = \"x;\n y\";", "c = 3;"]));
        assert!(!accepts(["b = 2222;", "s = \"x;\n  y\";", "c = 3;"]));
        assert!(!accepts(["b = 2222;", "s = \"x;\n y\";", "c = 4;"]));
    }

    #[test]
    fn needless_parentheses_may_differ_only_when_they_are_being_removed() {
        let written = ORIGINAL.replace("-x", "(-x)");
        assert!(accepts(written.as_bytes(), true));
        assert!(!accepts(written.as_bytes(), false));
    }
}
