//! Describes a statement or a header as groups and possible breaks, for [`super::printer`].
//!
//! ```text
//! print(a + [1, 2]);     print‹(·‹a· + ‹[·1,· 2·]››·)›;
//! ```
//!
//! The breaks (`·`) of a group (`‹ ›`) are taken all together or not at all.

use super::printer::{Break, Item};
use super::spacing::Left;
use super::writer::Writer;
use crate::syntax::{Comment, Expr, ExprId, Step, TokenId, TokenKind as Kind, Tree};

pub struct Description<'d, 't> {
    tree: &'t Tree<'t>,
    writer: &'d mut Writer<'t>,
    items: &'d mut Vec<Item>,
    /// The comments from the next token on.
    comments: &'t [Comment],
    left: Left,
    next: TokenId,
    /// Whether the gap before the next token has been emitted already.
    is_past_gap: bool,
}

impl<'d, 't> Description<'d, 't> {
    pub fn starting_at(
        first: TokenId,
        writer: &'d mut Writer<'t>,
        items: &'d mut Vec<Item>,
    ) -> Self {
        items.clear();
        let tree = writer.tree;
        let comments = writer.comments_left();
        Self { tree, writer, items, comments, left: Left::START, next: first, is_past_gap: false }
    }

    /// A statement that has an expression and ends with the token `last`.
    pub fn statement(&mut self, expr: ExprId, last: TokenId) {
        self.expression(expr);
        self.tokens_before(last + 1);
    }

    /// From `(` to the `)` at `closing`. Only a `for` has more than one part.
    pub fn header(&mut self, parts: &[Option<ExprId>], closing: TokenId) {
        let layout = self.writer.layout;
        self.gap(Some(layout.spaces_headers));
        self.open_bracket(false);
        if let [Some(condition)] = *parts {
            self.alone(condition);
        } else {
            self.open(false, false);
            for (at, part) in parts.iter().enumerate() {
                let is_last = at + 1 == parts.len();
                self.items.extend(
                    (at > 0 && (part.is_some() || !is_last)).then_some(Item::Break(Break::Inner)),
                );
                part.inspect(|&part| self.expression(part));
                self.tokens_before(self.next + TokenId::from(!is_last));
            }
            self.items.push(Item::Close);
        }
        self.items.push(Item::Break(Break::Outer));
        self.gap(Some(layout.spaces_empty_step && self.tree.kind(closing - 1) == Kind::Semicolon));
        self.tokens_before(closing + 1);
        self.items.push(Item::Close);
    }

    fn expression(&mut self, expr: ExprId) {
        let tree = self.tree;
        self.tokens_before(tree.first(expr));
        match tree.expr(expr) {
            Expr::Variable(_) | Expr::Literal(_) | Expr::Broken => {}
            Expr::Group(inner) | Expr::Prefix(inner) => self.expression(inner),
            Expr::Access(children) => {
                let (base, steps) = tree.split(children);
                self.expression(base);
                for &step in steps {
                    if let Step::Index(index) = tree.step(step) {
                        self.index(index);
                    }
                }
            }
            Expr::Assign { target, value } => self.assignment(target, value),
            Expr::Chain(parts) => self.operands(tree.children(parts), true),
            Expr::Ternary(_) => self.ternary(expr),
            Expr::List(items) => self.list(tree.children(items), true),
            Expr::Vector(items) | Expr::Record(items) => {
                self.collection(expr, tree.children(items))
            }
            Expr::Call(arguments) => self.call(expr, tree.children(arguments)),
        }
        self.tokens_before(tree.last(expr) + 1);
    }

    /// An expression that fills its brackets. It needs no extra indentation when it wraps.
    fn alone(&mut self, expr: ExprId) {
        match self.tree.expr(expr) {
            Expr::Chain(operands) => self.operands(self.tree.children(operands), false),
            Expr::List(items) => self.list(self.tree.children(items), false),
            _ => self.expression(expr),
        }
    }

    fn assignment(&mut self, target: ExprId, value: ExprId) {
        self.gap(None);
        let start = self.items.len();
        self.items.push(Item::Assignment { equals: start });
        self.expression(target);
        self.tokens_before(self.next + 1);
        self.items[start] = Item::Assignment { equals: self.items.len() };
        self.items.push(Item::AfterEquals);
        self.expression(value);
    }

    /// An index wraps after its `[`, like a call. One with no operator, such as `[i]`, is never
    /// wrapped, and one with a comment breaks at the comment.
    fn index(&mut self, index: ExprId) {
        let first = self.tree.first(index);
        let closing = self.tree.last(index) + 1;
        let from_first = self.comments.partition_point(|comment| comment.before < first);
        let is_commented = self.comments.get(from_first).is_some_and(|next| next.before <= closing);
        if is_commented || !can_break(self.tree, index) {
            return self.expression(index);
        }
        self.tokens_before(first - 1);
        self.gap(None);
        self.items.push(Item::OpenIndex);
        self.tokens_before(first);
        self.items.push(Item::Break(Break::Inner));
        self.alone(index);
        self.close_bracket(Break::Outer);
    }

    fn operands(&mut self, operands: &[ExprId], indents: bool) {
        self.open(indents, false);
        self.expression(operands[0]);
        for &operand in &operands[1..] {
            self.operator();
            self.expression(operand);
        }
        self.items.push(Item::Close);
    }

    /// A break goes before the operator, unless a comment ends the line just after it.
    fn operator(&mut self) {
        let is_commented = self.has_comments_before(self.next + 1);
        self.items.push(Item::Break(if is_commented { Break::IfFull } else { Break::Inner }));
        self.tokens_before(self.next + 1);
        self.items.extend(is_commented.then_some(Item::Break(Break::Inner)));
    }

    /// `a ? b : c ? d : e` has the arms `a ? b` and `c ? d`. They take a line each, unless the
    /// author broke a line at a `?`.
    fn ternary(&mut self, whole: ExprId) {
        let tree = self.tree;
        let mut arms = Vec::new();
        let mut otherwise = whole;
        while let Expr::Ternary(parts) = tree.expr(otherwise) {
            let parts = tree.children(parts);
            arms.push((parts[0], parts[1]));
            otherwise = parts[2];
        }
        let mut questions = arms.iter().map(|&(condition, _)| tree.last(condition) + 1);
        let nests = arms.len() == 1
            || questions.any(|mark| tree.starts_line(mark) || self.has_comments_before(mark + 1));
        if nests { self.nested_arms(&arms, otherwise) } else { self.flat_arms(&arms, otherwise) }
    }

    fn nested_arms(&mut self, arms: &[(ExprId, ExprId)], otherwise: ExprId) {
        for &(condition, value) in arms {
            self.open(true, false);
            self.expression(condition);
            self.operator();
            self.expression(value);
            self.operator();
        }
        self.expression(otherwise);
        self.items.extend(arms.iter().map(|_| Item::Close));
    }

    fn flat_arms(&mut self, arms: &[(ExprId, ExprId)], otherwise: ExprId) {
        let tree = self.tree;
        self.open(true, arms.iter().any(|&(_, value)| tree.starts_line(tree.last(value) + 1)));
        for &(condition, value) in arms {
            self.expression(condition);
            // Break a long arm after its `?`. A break before it would be read as the author's on the
            // next run.
            self.open_bracket(false);
            self.items.push(Item::Close);
            self.expression(value);
            self.operator();
        }
        self.expression(otherwise);
        self.items.push(Item::Close);
    }

    fn list(&mut self, items: &[ExprId], indents: bool) {
        self.open(indents, false);
        self.separated(items, |_, _| Break::Inner);
        self.items.push(Item::Close);
    }

    /// A vector or a record.
    fn collection(&mut self, whole: ExprId, items: &[ExprId]) {
        let tree = self.tree;
        let commas = items[..items.len() - 1].iter().map(|&item| tree.last(item) + 1);
        let mut gaps = commas
            .flat_map(|comma| [comma, comma + 1])
            .chain([tree.first(whole) + 1, tree.last(whole)]);
        let was_open = gaps.any(|token| tree.starts_line(token));
        let keeps_rows = matches!(tree.expr(whole), Expr::Vector(_))
            && items.iter().all(|&item| is_plain_literal(tree, item));
        self.open_bracket(was_open);
        self.items.push(Item::Break(Break::Row));
        self.separated(items, |tree, comma| {
            let ends_row = !keeps_rows || tree.starts_line(comma) || tree.starts_line(comma + 1);
            if ends_row { Break::Row } else { Break::IfFull }
        });
        self.close_bracket(Break::AfterRows);
    }

    fn call(&mut self, call: ExprId, arguments: &[ExprId]) {
        let tree = self.tree;
        if let &[only] = arguments
            && matches!(tree.expr(only), Expr::Vector(_) | Expr::Record(_))
            && [tree.first(only), tree.last(call)]
                .iter()
                .all(|&token| !self.has_comments_before(token))
        {
            return self.expression(only);
        }
        self.tokens_before(self.next + 1);
        self.open_bracket(false);
        match *arguments {
            [only] => self.alone(only),
            _ => self.list(arguments, false),
        }
        self.close_bracket(Break::Outer);
    }

    /// Items, and the break that `after` gives for each comma between them.
    fn separated(&mut self, items: &[ExprId], after: impl Fn(&Tree, TokenId) -> Break) {
        self.expression(items[0]);
        for &item in &items[1..] {
            let comma = self.next;
            // A comma that a comment has pushed down shares its line with the next item.
            let is_pushed = self.has_comments_before(comma);
            let stays = is_pushed && !self.has_comments_before(comma + 1);
            self.items.extend(is_pushed.then_some(Item::Break(Break::Inner)));
            self.tokens_before(comma + 1);
            self.items.push(Item::Break(if stays {
                Break::IfFull
            } else {
                after(self.tree, comma)
            }));
            self.expression(item);
        }
    }

    fn open_bracket(&mut self, is_forced: bool) {
        self.open(true, is_forced);
        self.tokens_before(self.next + 1);
        self.items.push(Item::Break(Break::Inner));
    }

    fn close_bracket(&mut self, before: Break) {
        self.items.push(Item::Break(before));
        self.tokens_before(self.next + 1);
        self.items.push(Item::Close);
    }

    /// A comment before a group's first token is not in the group.
    fn open(&mut self, indents: bool, is_forced: bool) {
        self.gap(None);
        self.items.push(Item::Open { indents, is_forced });
    }

    fn tokens_before(&mut self, end: TokenId) {
        while self.next < end {
            self.gap(None);
            self.items.push(Item::Token(self.next));
            (self.next, self.is_past_gap) = (self.next + 1, false);
        }
    }

    /// Emits the comments before the next token, or else a space. `spaced` overrides the usual spacing.
    fn gap(&mut self, spaced: Option<bool>) {
        if std::mem::replace(&mut self.is_past_gap, true) {
            return;
        }
        let usual = self.writer.spacing.is_spaced(&mut self.left, self.tree.kind(self.next));
        let count = self.comments.iter().take_while(|comment| comment.before == self.next).count();
        self.comments = &self.comments[count..];
        if count > 0 {
            self.items.push(Item::Comments(self.next));
        } else if spaced.unwrap_or(usual) {
            self.items.push(Item::Space);
        }
    }

    fn has_comments_before(&self, token: TokenId) -> bool {
        self.comments.binary_search_by_key(&token, |comment| comment.before).is_ok()
    }
}

fn is_plain_literal(tree: &Tree, expr: ExprId) -> bool {
    let last = tree.last(expr);
    tree.kind(last).is_literal()
        && (tree.first(expr)..last)
            .all(|token| matches!(tree.kind(token), Kind::Plus | Kind::Minus))
}

/// Whether `expr` has an operator, a call or a collection at which a line could end.
fn can_break(tree: &Tree, expr: ExprId) -> bool {
    match tree.expr(expr) {
        Expr::Variable(_) | Expr::Literal(_) | Expr::Broken => false,
        Expr::Group(inner) | Expr::Prefix(inner) => can_break(tree, inner),
        Expr::Assign { target, value } => can_break(tree, target) || can_break(tree, value),
        Expr::Access(children) => {
            let (base, steps) = tree.split(children);
            let is_breakable =
                |&step| matches!(tree.step(step), Step::Index(index) if can_break(tree, index));
            can_break(tree, base) || steps.iter().any(is_breakable)
        }
        _ => true,
    }
}
