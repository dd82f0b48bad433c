//! Describes a statement or a header as groups and possible breaks, for [`super::printer`].
//!
//! ```text
//! print(a + [1, 2]);     print‹(·‹a· + ‹[·1,· 2·]››·)›;
//! ```
//!
//! The breaks (`·`) of a group (`‹ ›`) are taken all together or not at all, unless it is filled.
//! A group that its author broke, which [`Rows`] tells, is forced to break, and filled within each row.

use super::items::{Break, Item, Opening};
use super::rows::{Rows, is_broken_at};
use super::spacing::Left;
use super::table::Table;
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
        let (left, next) = (Left::START, first);
        Self { tree, writer, items, comments, left, next, is_past_gap: false }
    }

    /// An expression or a `return` that ends with the token `last`.
    pub fn statement(&mut self, expr: Option<ExprId>, last: TokenId) {
        expr.inspect(|&expr| self.expression(expr, self.writer.rows));
        self.tokens_before(last + 1);
    }

    /// From `(` to the `)` at `closing`. Only a `for` has more than one part.
    pub fn header(&mut self, parts: &[Option<ExprId>], closing: TokenId) {
        let Writer { layout, rows, .. } = *self.writer;
        self.gap(Some(layout.spaces_headers));
        self.open_bracket(Opening::kept_if(rows.left_open(self.next, closing)));
        if let [Some(condition)] = *parts {
            self.alone(condition, rows);
        } else {
            // A line end next to a part that is left out is not between two parts.
            let between = parts.windows(2).filter_map(|pair| pair[1].and(pair[0]));
            let semicolons = between.map(|part| self.tree.last(part) + 1);
            self.open(false, Opening::forced_if(rows.broke_at(semicolons)));
            for (at, part) in parts.iter().enumerate() {
                let is_last = at + 1 == parts.len();
                self.items.extend(
                    (at > 0 && (part.is_some() || !is_last)).then_some(Item::Break(Break::Inner)),
                );
                part.inspect(|&part| self.expression(part, rows));
                self.tokens_before(self.next + TokenId::from(!is_last));
            }
            self.items.push(Item::Close);
        }
        self.break_before_closing(Break::Outer);
        self.gap(Some(layout.spaces_empty_step && self.tree.kind(closing - 1) == Kind::Semicolon));
        self.tokens_before(closing + 1);
        self.items.push(Item::Close);
    }

    fn expression(&mut self, expr: ExprId, rows: Rows) {
        let tree = self.tree;
        self.tokens_before(tree.first(expr));
        match tree.expr(expr) {
            Expr::Variable(_) | Expr::Literal(_) | Expr::Broken => {}
            Expr::Group(inner) if rows.left_group_open(self.next, tree.last(expr)) => {
                self.open_bracket(Opening::Kept);
                self.alone(inner, rows.between(true));
                self.close_bracket(Break::Outer);
            }
            Expr::Group(inner) | Expr::Prefix(inner) => self.expression(inner, rows),
            Expr::Access(children) => {
                let (base, steps) = tree.split(children);
                self.expression(base, rows);
                for &step in steps {
                    if let Step::Index(index) = tree.step(step) {
                        self.index(index, rows);
                    }
                }
            }
            Expr::Assign { target, value } => self.assignment(target, value, rows),
            Expr::Chain(parts) => self.operands(tree.children(parts), true, rows),
            Expr::Ternary(_) => self.ternary(expr, rows),
            Expr::List(items) => self.list(tree.children(items), true, rows),
            Expr::Vector(items) | Expr::Record(items) => {
                self.collection(expr, tree.children(items), rows)
            }
            Expr::Call(arguments) => self.call(expr, tree.children(arguments), rows),
        }
        self.tokens_before(tree.last(expr) + 1);
    }

    /// An expression that fills its brackets. It needs no extra indentation when it wraps.
    fn alone(&mut self, expr: ExprId, rows: Rows) {
        match self.tree.expr(expr) {
            Expr::Chain(operands) => self.operands(self.tree.children(operands), false, rows),
            Expr::List(items) => self.list(self.tree.children(items), false, rows),
            _ => self.expression(expr, rows),
        }
    }

    fn assignment(&mut self, target: ExprId, value: ExprId, rows: Rows) {
        self.gap(None);
        let start = self.items.len();
        self.items.push(Item::Assignment { equals: start });
        self.expression(target, rows);
        self.tokens_before(self.next + 1);
        self.items[start] = Item::Assignment { equals: self.items.len() };
        self.items.push(Item::AfterEquals);
        let is_broken = rows.broke_after_equals(self.next);
        self.items.extend(is_broken.then_some(Item::TypedBreak));
        self.expression(value, rows);
        self.items.extend(is_broken.then_some(Item::EndOfValue));
    }

    /// An index wraps after its `[`, like a call. One with no operator, such as `[i]`, is never
    /// wrapped, and one with a comment breaks at the comment.
    fn index(&mut self, index: ExprId, rows: Rows) {
        let first = self.tree.first(index);
        let closing = self.tree.last(index) + 1;
        let from_first = self.comments.partition_point(|comment| comment.before < first);
        let is_commented = self.comments.get(from_first).is_some_and(|next| next.before <= closing);
        if is_commented || !can_break(self.tree, index) {
            return self.expression(index, rows);
        }
        self.tokens_before(first - 1);
        self.gap(None);
        self.items.push(Item::OpenIndex);
        self.tokens_before(first);
        self.items.push(Item::Break(Break::Inner));
        self.alone(index, rows.of_index(first));
        self.close_bracket(Break::Outer);
    }

    fn operands(&mut self, operands: &[ExprId], indents: bool, rows: Rows) {
        let tree = self.tree;
        let has_rows =
            rows.broke_chain(operands[1..].iter().map(|&each| tree.operator_before(each)));
        let joins_text = rows.joined_text(operands);
        let starts_row = |at: usize| {
            has_rows
                && (at == 0
                    || at == operands.len()
                    || is_broken_at(tree, tree.operator_before(operands[at])))
        };
        self.open(indents, if has_rows { Opening::Forced } else { Opening::Chain });
        for (at, &operand) in operands.iter().enumerate() {
            if at > 0 {
                self.operator(match () {
                    _ if starts_row(at) => Break::Inner,
                    _ if joins_text && tree.literal_kind(operand) == Some(Kind::String) => {
                        Break::BeforeLongRun
                    }
                    _ if joins_text || has_rows => Break::BeforeLongItem,
                    _ => Break::Inner,
                });
            }
            self.expression(operand, rows.inside(starts_row(at) && starts_row(at + 1)));
        }
        self.items.push(Item::Close);
    }

    /// The break goes before the operator, unless a comment ends the line just after it.
    fn operator(&mut self, before: Break) {
        let is_commented = self.has_comments_before(self.next + 1);
        self.items.push(Item::Break(if is_commented { Break::IfFull } else { before }));
        self.tokens_before(self.next + 1);
        self.items.extend(is_commented.then_some(Item::Break(Break::Inner)));
    }

    /// `a ? b : c ? d : e` has the arms `a ? b` and `c ? d`. They take a line each, unless the
    /// author broke a line at a `?`.
    fn ternary(&mut self, whole: ExprId, rows: Rows) {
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
        if nests {
            self.nested_arms(&arms, otherwise, rows)
        } else {
            self.flat_arms(&arms, otherwise, rows)
        }
    }

    fn nested_arms(&mut self, arms: &[(ExprId, ExprId)], otherwise: ExprId, rows: Rows) {
        for &(condition, value) in arms {
            let marks = [condition, value].map(|part| self.tree.last(part) + 1);
            self.open(true, Opening::forced_if(rows.broke_at(marks)));
            self.expression(condition, rows);
            self.operator(Break::Inner);
            self.expression(value, rows);
            self.operator(Break::Inner);
        }
        self.expression(otherwise, rows);
        self.items.extend(arms.iter().map(|_| Item::Close));
    }

    fn flat_arms(&mut self, arms: &[(ExprId, ExprId)], otherwise: ExprId, rows: Rows) {
        let tree = self.tree;
        let marks = arms.iter().flat_map(|&(condition, value)| [condition, value]);
        let leads_with_colon =
            arms.iter().any(|&(_, value)| tree.starts_line(tree.last(value) + 1));
        let is_broken = leads_with_colon || rows.broke_at(marks.map(|part| tree.last(part) + 1));
        self.open(true, Opening::forced_if(is_broken));
        for &(condition, value) in arms {
            self.expression(condition, rows);
            // Break a long arm after its `?`. A break before it would be read as the author's on the
            // next run.
            self.open_bracket(Opening::IfLong);
            self.items.push(Item::Close);
            self.expression(value, rows);
            self.operator(Break::Inner);
        }
        self.expression(otherwise, rows);
        self.items.push(Item::Close);
    }

    fn list(&mut self, items: &[ExprId], indents: bool, rows: Rows) {
        let commas = items[1..].iter().map(|&item| self.tree.first(item) - 1);
        self.open(indents, Opening::forced_if(rows.broke_at(commas)));
        self.separated(items, |_| Break::Inner, rows);
        self.items.push(Item::Close);
    }

    /// A vector or a record. With or without `keep-rows`, it stays open if a line ends in it.
    fn collection(&mut self, whole: ExprId, items: &[ExprId], rows: Rows) {
        let tree = self.tree;
        let commas = items[..items.len() - 1].iter().map(|&item| tree.last(item) + 1);
        let mut gaps = commas
            .flat_map(|comma| [comma, comma + 1])
            .chain([tree.first(whole) + 1, tree.last(whole)]);
        let was_open = gaps.any(|token| tree.starts_line(token));
        let is_vector = matches!(tree.expr(whole), Expr::Vector(_));
        let is_kept = rows.are_kept(was_open);
        self.open_bracket(if is_kept { Opening::Kept } else { Opening::forced_if(was_open) });
        if is_vector
            && is_kept
            && let Some(table) = Table::of(tree, whole, items, &self.writer.layout)
        {
            return self.table(table);
        }
        let is_plain = is_vector && items.iter().all(|&item| is_plain_literal(tree, item));
        let after = |comma| match is_broken_at(tree, comma) {
            false if is_plain => Break::IfFull,
            false if is_vector && is_kept => Break::BeforeLongItem,
            _ => Break::Row,
        };
        self.items.push(Item::Break(Break::Row));
        self.separated(items, after, rows.between(is_kept));
        self.close_bracket(Break::AfterRows);
    }

    /// The rows and the closing bracket.
    fn table(&mut self, Table { rows, margin }: Table) {
        self.items.push(Item::Margin(Some(margin)));
        for row in rows {
            self.items.push(Item::Break(Break::Row));
            for (token, spaces) in row {
                self.gap(Some(false));
                self.items.push(Item::Padding(spaces));
                self.tokens_before(token + 1);
            }
        }
        self.close_bracket(Break::AfterRows);
        self.items.push(Item::Margin(None));
    }

    fn call(&mut self, call: ExprId, arguments: &[ExprId], rows: Rows) {
        let tree = self.tree;
        if let &[only] = arguments
            && matches!(tree.expr(only), Expr::Vector(_) | Expr::Record(_))
            && [tree.first(only), tree.last(call)]
                .iter()
                .all(|&token| !self.has_comments_before(token))
        {
            return self.expression(only, rows);
        }
        self.tokens_before(self.next + 1);
        let is_open = rows.left_open(self.next, tree.last(call));
        self.open_bracket(Opening::kept_if(is_open));
        match *arguments {
            [only] => self.alone(only, rows.between(is_open)),
            _ => self.list(arguments, false, rows.between(is_open)),
        }
        self.close_bracket(Break::Outer);
    }

    /// Items, and the break that `after` gives for each comma between them.
    fn separated(&mut self, items: &[ExprId], after: impl Fn(TokenId) -> Break, rows: Rows) {
        self.expression(items[0], rows);
        for &item in &items[1..] {
            let comma = self.next;
            // A comma that a comment has pushed down shares its line with the next item.
            let is_pushed = self.has_comments_before(comma);
            let stays = is_pushed && !self.has_comments_before(comma + 1);
            self.items.extend(is_pushed.then_some(Item::Break(Break::Inner)));
            self.tokens_before(comma + 1);
            self.items.push(Item::Break(if stays { Break::IfFull } else { after(comma) }));
            self.expression(item, rows);
        }
    }

    fn open_bracket(&mut self, opening: Opening) {
        self.open(true, opening);
        self.tokens_before(self.next + 1);
        self.items.push(Item::Break(Break::Inner));
    }

    fn close_bracket(&mut self, before: Break) {
        self.break_before_closing(before);
        self.tokens_before(self.next + 1);
        self.items.push(Item::Close);
    }

    fn break_before_closing(&mut self, usual: Break) {
        let Writer { layout, rows, .. } = *self.writer;
        let last = self.comments.first().and_then(|next| rows.before_row_comment(self.next, next));
        // Some styles move a comment down from anywhere else.
        let stays =
            |last| layout.keeps_trailing_comments || matches!(last, Kind::Semicolon | Kind::Comma);
        self.items.push(Item::Break(if last.is_some_and(stays) {
            Break::AfterLastRow
        } else {
            usual
        }));
    }

    /// A comment before a group's first token is not in the group.
    fn open(&mut self, indents: bool, opening: Opening) {
        self.gap(None);
        self.items.push(Item::Open { indents, opening });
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
