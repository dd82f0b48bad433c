//! `--remove-parens`: finds the pairs without which an expression parses to the same tree.
//!
//! They are overwritten with spaces and the text is then formatted as any other, so the comments
//! next to them need no special care.
//!
//! ```text
//! x = ((a + b)) * (c) - (d * e);     x = (a + b) * c - d * e;
//! ```

use super::verbatim;
use crate::limits;
use crate::syntax::{Expr, ExprId, ExprTable, Precedence, Step, Tree};

/// The text of `tree`, which must have no syntax errors, with its needless parentheses blanked.
pub fn without_needless_parens(tree: &Tree) -> String {
    let mut needs = ExprTable::new(tree, Need::Nothing);
    let kept_as_typed = verbatim::kept_as_typed(tree);
    let mut text = tree.text.as_bytes().to_vec();
    // Parents come after their children, so a reverse walk sets each node's context before visiting it.
    for expr in tree.all_compound_expressions().rev() {
        let Expr::Group(inner) = tree.expr(expr) else {
            for_each_child(tree, expr, |child, need| needs[child] = need);
            continue;
        };
        let need = needs[expr];
        let span = tree.span(expr);
        let region =
            kept_as_typed.get(kept_as_typed.partition_point(|region| region.end <= span.start));
        if need.is_met_by(tree.precedence(inner))
            && !shields_directive(tree, inner)
            && region.is_none_or(|region| region.start > span.start)
        {
            text[span.start as usize] = b' ';
            text[span.end as usize - 1] = b' ';
            needs[inner] = need;
        }
    }
    String::from_utf8(text).expect("only ASCII was overwritten")
}

/// The loosest precedence that needs no parentheses in some position.
#[derive(Clone, Copy)]
enum Need {
    Nothing,
    AtLeast(Precedence),
    Above(Precedence),
}

impl Need {
    fn is_met_by(self, precedence: Precedence) -> bool {
        match self {
            Need::Nothing => true,
            Need::AtLeast(floor) => precedence >= floor,
            Need::Above(floor) => precedence > floor,
        }
    }
}

fn for_each_child(tree: &Tree, expr: ExprId, mut visit: impl FnMut(ExprId, Need)) {
    let (assignment, ternary) =
        (Need::AtLeast(Precedence::Assignment), Need::AtLeast(Precedence::Ternary));
    match tree.expr(expr) {
        Expr::Variable(_) | Expr::Literal(_) | Expr::Group(_) | Expr::Broken => {}
        Expr::Prefix(operand) => visit(operand, Need::AtLeast(Precedence::Prefix)),
        Expr::Access(children) => {
            let (base, steps) = tree.split(children);
            // Unwrapping `(a[i])[j]` joins two chains of indexes, which must stay within the nesting
            // limit.
            let may_merge = steps_in_a_row(tree, expr) <= limits::NESTING;
            visit(
                base,
                if may_merge {
                    Need::AtLeast(Precedence::Postfix)
                } else {
                    Need::Above(Precedence::Postfix)
                },
            );
            for &step in steps {
                if let Step::Index(index) = tree.step(step) {
                    visit(index, ternary);
                }
            }
        }
        Expr::Chain(operands) => {
            let ((first, rest), level) = (tree.split(operands), tree.precedence(expr));
            visit(first, Need::AtLeast(level));
            rest.iter().for_each(|&operand| visit(operand, Need::Above(level)));
        }
        Expr::Ternary(parts) => {
            let [condition, _, otherwise] = tree.ternary(parts);
            visit(condition, Need::Above(Precedence::Ternary));
            visit(otherwise, ternary);
        }
        Expr::Assign { target, value } => {
            [target, value].into_iter().for_each(|side| visit(side, ternary))
        }
        Expr::List(items) => {
            let mut after_place = false;
            for &item in tree.children(items) {
                // `a, (b = 1)` is allowed, but `a, b = 1` is an error.
                visit(item, if after_place { ternary } else { assignment });
                after_place = tree.place(item.into()).is_some();
            }
        }
        Expr::Vector(items) | Expr::Call(items) => {
            tree.children(items).iter().for_each(|&item| visit(item, assignment))
        }
        Expr::Record(values) => {
            tree.children(values).iter().for_each(|&value| visit(value, ternary))
        }
    }
}

/// Whether a directive comment lies just inside the parentheses. Removing them could activate it.
fn shields_directive(tree: &Tree, inner: ExprId) -> bool {
    let comments = &tree.comments[tree.comments_before(tree.first(inner))];
    comments.iter().any(|comment| comment.directive(tree.text).is_some())
}

/// The indexes and fields in a row that `expr` has once its parentheses are gone.
fn steps_in_a_row(tree: &Tree, expr: ExprId) -> usize {
    match tree.expr(tree.without_parens(expr)) {
        Expr::Access(children) => {
            children.count() - 1 + steps_in_a_row(tree, tree.split(children).0)
        }
        _ => 0,
    }
}
