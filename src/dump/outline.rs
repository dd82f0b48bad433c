//! The tree in preorder, as it is shown.
//!
//! Parentheses leave no trace: `(a + b) + c` and `a + b + c` are one `Sum` with three operands.
//! An `Error` node holds the text that did not parse, or a statement that was not ended.

use std::borrow::Cow;
use std::{fmt, iter};

use foldhash::{HashMap, HashSet};

use crate::analysis::Analysis;
use crate::diagnostics::escaped;
use crate::limits::NESTING;
use crate::source::Span;
use crate::syntax::{
    Builtin, Expr, ExprId, Precedence, Statement, StatementKind, Step, TokenId, TokenKind, Tree,
};
use crate::types::{DISPLAY_WIDTH, Names, Notes, TypeId, Types};

pub enum Entry<'s> {
    Open(Cow<'s, str>, Span),
    Leaf(Cow<'s, str>, Span),
    Close,
}

struct Outliner<'a, 's> {
    tree: &'a Tree<'s>,
    typing: Option<Typing<'a>>,
    show: Show<'a>,
    /// Whether a chain is nested two operands at a time.
    binary: bool,
    /// The levels that this has added around the current node.
    added_levels: usize,
    /// The first chain for which they pass the limit.
    too_deep: Option<Span>,
    /// After a failure nothing more is shown.
    shown: fmt::Result,
    /// The source of the node that is opened next.
    span: Span,
}

type Show<'a> = &'a mut dyn FnMut(Entry) -> fmt::Result;

struct Typing<'a> {
    notes: &'a Notes,
    types: &'a mut Types,
    names: &'a Names<'a>,
    spellings: HashMap<TypeId, String>,
    /// What the checker's errors point at. It may have a type that is wrong only for its place.
    errors: HashSet<Span>,
}

/// A conversion's name, and the type that it gives.
type Conversion = Option<(&'static str, TypeId)>;

pub fn plain(tree: &Tree, binary: bool, show: Show) -> fmt::Result {
    Outliner::new(tree, None, binary, show).program()
}

pub fn typed(analysis: &mut Analysis, binary: bool, show: Show) -> fmt::Result {
    let is_correct = !analysis.findings(true).has_errors();
    let Analysis { tree, checked, notes, .. } = analysis;
    // In a correct program, POISON marks only what the checker did not need: `(r)` in `(r).f = 1`.
    let untyped = is_correct.then(|| (TypeId::POISON, "UNKNOWN".to_owned()));
    let errors = notes.faults.iter().filter(|fault| fault.warning.is_none());
    let typing = Typing {
        errors: errors.map(|fault| fault.span).collect(),
        notes,
        types: &mut checked.types,
        names: &checked.names,
        spellings: untyped.into_iter().collect(),
    };
    Outliner::new(tree, Some(typing), binary, show).program()
}

/// The first chain that a binary outline would nest past the limit, with those around it.
pub fn chain_past_limit(tree: &Tree) -> Option<Span> {
    let show_nothing: Show = &mut |_| Ok(());
    let mut outliner = Outliner::new(tree, None, true, show_nothing);
    outliner.program().ok().and(outliner.too_deep)
}

impl<'a, 's> Outliner<'a, 's> {
    fn new(tree: &'a Tree<'s>, typing: Option<Typing<'a>>, binary: bool, show: Show<'a>) -> Self {
        let span = Span::default();
        Self { tree, typing, show, binary, added_levels: 0, too_deep: None, shown: Ok(()), span }
    }

    fn program(&mut self) -> fmt::Result {
        let tree = self.tree;
        self.node("Program", None, |this| {
            // A `}` that closes nothing lies between two statements.
            let mut next = 0;
            for each in tree.top_level() {
                (next..each.first).for_each(|stray| this.unparsed(stray, stray, None));
                this.statement(each);
                next = each.last + 1;
            }
            (next..tree.end_of_input()).for_each(|stray| this.unparsed(stray, stray, None));
        });
        self.shown
    }

    fn emit(&mut self, entry: Entry) {
        self.shown = self.shown.and_then(|()| (self.show)(entry));
    }

    fn statement(&mut self, statement: &Statement) {
        self.span = self.tree.span_of(statement.first, statement.last);
        if is_well_ended(self.tree, statement) {
            self.parts_of(statement);
        } else {
            self.node("Error", None, |this| this.parts_of(statement));
        }
    }

    fn parts_of(&mut self, statement: &Statement) {
        let tree = self.tree;
        match statement.kind {
            StatementKind::Empty => self.node("Empty", None, |_| {}),
            StatementKind::Broken => self.unparsed(statement.first, statement.last, None),
            StatementKind::Expression(expr) => self.expression(expr),
            StatementKind::Return(value) => self.node("Return", None, |this| {
                value.into_iter().for_each(|value| this.expression(value))
            }),
            StatementKind::Block(contents) => self.node("Block", None, |this| {
                tree.statements(contents).iter().for_each(|each| this.statement(each))
            }),
            StatementKind::If { condition, then, otherwise } => self.node("If", None, |this| {
                this.expression(condition);
                [then]
                    .into_iter()
                    .chain(otherwise)
                    .for_each(|body| this.statement(tree.body(body)));
            }),
            StatementKind::While { condition, body } => self.node("While", None, |this| {
                this.expression(condition);
                this.statement(tree.body(body));
            }),
            StatementKind::Do { body, condition } => self.node("DoWhile", None, |this| {
                this.statement(tree.body(body));
                this.expression(condition);
            }),
            StatementKind::For { start, condition, step, body } => self.node("For", None, |this| {
                if let Expr::Broken = tree.expr(condition) {
                    // It stands for the whole header.
                    this.expression(condition);
                } else {
                    this.header_part("Start", start, statement.first + 2);
                    this.expression(condition);
                    this.header_part("Step", step, tree.body(body).first - 1);
                }
                this.statement(tree.body(body));
            }),
        }
    }

    /// A part that is left out is placed at the token `instead`.
    fn header_part(&mut self, name: &'static str, expr: Option<ExprId>, instead: TokenId) {
        self.span = expr.map_or(self.tree.token_span(instead), |expr| self.tree.span(expr));
        self.node(name, None, |this| expr.into_iter().for_each(|expr| this.expression(expr)));
    }

    /// The text is quoted as a string is, since it may hold any bracket. There may be none.
    fn unparsed(&mut self, first: TokenId, last: TokenId, ty: Option<TypeId>) {
        let span = self.tree.span_of(first, last.max(first));
        self.span = span;
        self.node("Error", ty, |this| {
            if first <= last {
                let text = fit_for_quotes(&this.tree.text[span.range()]);
                this.emit(Entry::Leaf(format!("\"{}\"", escaped(&text)).into(), span));
            }
        });
    }

    fn expression(&mut self, expr: ExprId) {
        self.expression_as(expr, self.type_of(expr));
    }

    fn expression_as(&mut self, expr: ExprId, ty: Option<TypeId>) {
        let tree = self.tree;
        self.span = tree.span(expr);
        let is_at_fault = self.typing.as_ref().is_some_and(|all| all.errors.contains(&self.span));
        let ty = if is_at_fault { Some(TypeId::POISON) } else { ty };
        match tree.expr(expr) {
            Expr::Variable(token) | Expr::Literal(token) => self.leaf(token, ty),
            Expr::Group(inner) => self.expression_as(inner, ty),
            Expr::Prefix(operand) => self.node("Prefix", ty, |this| {
                this.leaf(tree.first(expr), None);
                this.expression(operand);
            }),
            Expr::Access(_) => self.node("Postfix", ty, |this| this.access(expr)),
            Expr::Chain(_) => self.chain(expr, ty),
            Expr::Ternary(parts) => self.node("Ternary", ty, |this| {
                let [condition, then, otherwise] = tree.ternary(parts);
                this.expression(condition);
                [then, otherwise].into_iter().for_each(|branch| this.converted(branch, ty));
            }),
            Expr::Assign { target, value } => {
                self.node("Assign", ty, |this| this.assignment(target, value, ty))
            }
            Expr::List(items) => self.node("List", ty, |this| {
                tree.children(items).iter().for_each(|&item| this.expression(item))
            }),
            Expr::Vector(items) => self.node("Vector", ty, |this| {
                let element =
                    this.typing.as_ref().zip(ty).and_then(|(typing, ty)| typing.types.element(ty));
                tree.children(items).iter().for_each(|&item| this.converted(item, element));
            }),
            Expr::Record(values) => self.node("Record", ty, |this| {
                for &value in tree.children(values) {
                    this.span = tree.span_of(tree.field_of(value), tree.last(value));
                    this.node("Field", None, |this| {
                        this.leaf(tree.field_of(value), None);
                        this.expression(value);
                    });
                }
            }),
            Expr::Call(arguments) => {
                self.node("Call", ty, |this| this.call(tree.first(expr), tree.children(arguments)))
            }
            Expr::Broken => self.unparsed(tree.first(expr), tree.last(expr), ty),
        }
    }

    fn access(&mut self, expr: ExprId) {
        let tree = self.tree;
        let Expr::Access(children) = tree.expr(tree.without_parens(expr)) else {
            return self.expression(expr);
        };
        let (base, steps) = tree.split(children);
        self.access(base);
        for step in steps.iter().map(|&step| tree.step(step)) {
            let ty = self.type_at(tree.end_of_step(step));
            let start = match step {
                Step::Index(index) => tree.first(index) - 1,
                Step::Field(name) => name - 1,
                Step::Update(operator) => operator,
            };
            self.span = tree.span_of(start, tree.end_of_step(step));
            match step {
                Step::Index(index) => self.node("Index", ty, |this| this.expression(index)),
                Step::Field(name) => self.node("Field", ty, |this| this.leaf(name, None)),
                Step::Update(operator) => self.leaf(operator, None),
            }
        }
    }

    /// In `1 + 2 + 0.5`, the `1 + 2` is converted as a whole, so the conversion wraps both
    /// operands. A chain has at most two such conversions: to FLOAT, and then to STRING.
    fn chain(&mut self, chain: ExprId, ty: Option<TypeId>) {
        let tree = self.tree;
        let level = self.tree.precedence(chain);
        let mut operands = Vec::new();
        collect_operands(tree, chain, level, &mut operands);
        let mut so_far = self.type_of(operands[0]);
        let mut links = Vec::new();
        for &operand in &operands[1..] {
            let operator = tree.operator_before(operand);
            let common = self.common_type(operator, so_far, operand, self.type_at(operator));
            links.push((so_far, self.conversion(so_far, common), operand, common));
            so_far = self.type_at(operator);
        }
        let name = chain_name(level);
        let binary = self.binary;
        // Whether the operands before the link `at` get a node of their own.
        let is_nested = |at, conversion: Conversion| at > 0 && (binary || conversion.is_some());
        self.open(name, ty.filter(|&ty| ty == TypeId::POISON).or(so_far));
        for (at, &(before, conversion, ..)) in links.iter().enumerate().rev() {
            if let Some((conversion, result)) = conversion {
                self.open(conversion, Some(result));
            }
            is_nested(at, conversion).then(|| self.open(name, before));
        }
        self.added_levels += if binary { links.len() - 1 } else { 0 };
        if self.added_levels >= NESTING {
            self.too_deep.get_or_insert(tree.span(chain));
        }
        self.expression(operands[0]);
        for (at, (_, conversion, operand, common)) in links.into_iter().enumerate() {
            is_nested(at, conversion).then(|| self.emit(Entry::Close));
            conversion.is_some().then(|| self.emit(Entry::Close));
            self.added_levels -= usize::from(binary && at > 0);
            self.leaf(tree.operator_before(operand), None);
            self.converted(operand, common);
        }
        self.emit(Entry::Close);
    }

    fn assignment(&mut self, target: ExprId, value: ExprId, result: Option<TypeId>) {
        let operator = self.tree.operator_before(value);
        let (held, common) = match self.tree.kind(operator) {
            TokenKind::Assign => (self.type_of(target), self.type_of(target)),
            _ => (self.type_at(operator), result),
        };
        let conversion = self.conversion(held, common);
        self.wrapped(conversion, |this| this.expression_as(target, held));
        self.leaf(operator, None);
        self.converted(value, common);
    }

    fn call(&mut self, name: TokenId, arguments: &[ExprId]) {
        self.leaf(name, None);
        let scales = self.tree.kind(name).builtin() == Some(Builtin::MultiplicacionEscalar);
        let mut wanted = [None; 2];
        if let Some(Typing { notes, types, .. }) = &mut self.typing
            && scales
            && let [vector, factor, ..] = *arguments
            && (notes.type_of(factor) == TypeId::FLOAT
                || types.element(notes.type_of(vector)) == Some(TypeId::FLOAT))
        {
            wanted = [Some(types.vector(TypeId::FLOAT)), Some(TypeId::FLOAT)];
        }
        arguments
            .iter()
            .zip(wanted.into_iter().chain(iter::repeat(None)))
            .for_each(|(&argument, wanted)| self.converted(argument, wanted));
    }

    /// The type that both operands of `operator` take.
    fn common_type(
        &mut self,
        operator: TokenId,
        left: Option<TypeId>,
        right: ExprId,
        result: Option<TypeId>,
    ) -> Option<TypeId> {
        let Typing { notes, types, .. } = self.typing.as_mut()?;
        if self.tree.kind(operator).is_comparison() {
            types.join(left?, notes.type_of(right))
        } else {
            result
        }
    }

    fn conversion(&mut self, from: Option<TypeId>, to: Option<TypeId>) -> Conversion {
        let (from, to) = from.zip(to)?;
        if from.is_number() && to == TypeId::STRING {
            return Some(("to_string", to));
        }
        let widened = self.typing.as_mut()?.types.widened(from, to);
        (widened != from).then_some(("int_to_float", widened))
    }

    fn converted(&mut self, expr: ExprId, to: Option<TypeId>) {
        let conversion = self.conversion(self.type_of(expr), to);
        self.wrapped(conversion, |this| this.expression(expr));
    }

    fn wrapped(&mut self, conversion: Conversion, inside: impl FnOnce(&mut Self)) {
        match conversion {
            Some((name, ty)) => self.node(name, Some(ty), inside),
            None => inside(self),
        }
    }

    fn type_of(&self, expr: ExprId) -> Option<TypeId> {
        Some(self.typing.as_ref()?.notes.type_of(expr))
    }

    fn type_at(&self, token: TokenId) -> Option<TypeId> {
        self.type_of(ExprId::of_token(token))
    }

    fn node(&mut self, name: &'static str, ty: Option<TypeId>, children: impl FnOnce(&mut Self)) {
        self.open(name, ty);
        children(self);
        self.emit(Entry::Close);
    }

    fn open(&mut self, name: &'static str, ty: Option<TypeId>) {
        let label = self.label(name.into(), ty);
        self.emit(Entry::Open(label, self.span));
    }

    fn leaf(&mut self, token: TokenId, ty: Option<TypeId>) {
        if self.tree.is_repaired(token) {
            return self.unparsed(token, token, ty);
        }
        let label = self.label(escaped(self.tree.spelling(token)), ty);
        self.emit(Entry::Leaf(label, self.tree.token_span(token)));
    }

    fn label(&mut self, text: Cow<'s, str>, ty: Option<TypeId>) -> Cow<'s, str> {
        let Some((Typing { types, names, spellings, .. }, ty)) = self.typing.as_mut().zip(ty)
        else {
            return text;
        };
        format!(
            "{text} : {}",
            spellings.entry(ty).or_insert_with(|| types.spell(ty, names, DISPLAY_WIDTH))
        )
        .into()
    }
}

/// With a `\` before each `\` and `"`.
pub fn fit_for_quotes(text: &str) -> String {
    text.replace('\\', "\\\\").replace('"', "\\\"")
}

/// The parser goes on past a missing `;` or `}`, and past an empty block.
fn is_well_ended(tree: &Tree, statement: &Statement) -> bool {
    let last = statement.last;
    match statement.kind {
        StatementKind::Expression(_) | StatementKind::Return(_) | StatementKind::Do { .. } => {
            tree.kind(last) == TokenKind::Semicolon
        }
        StatementKind::Block(contents) => match tree.statements(contents).last() {
            Some(inner) => inner.last < last,
            None => last > statement.first && tree.has_comments_before(last),
        },
        _ => true,
    }
}

fn collect_operands(tree: &Tree, expr: ExprId, level: Precedence, operands: &mut Vec<ExprId>) {
    let bare = tree.without_parens(expr);
    match tree.expr(bare) {
        Expr::Chain(children) if tree.precedence(bare) == level => {
            let (first, rest) = tree.split(children);
            collect_operands(tree, first, level, operands);
            operands.extend(rest);
        }
        _ => operands.push(expr),
    }
}

fn chain_name(level: Precedence) -> &'static str {
    match level {
        Precedence::Or => "Or",
        Precedence::And => "And",
        Precedence::Equality => "Equality",
        Precedence::Comparison => "Comparison",
        Precedence::Sum => "Sum",
        Precedence::Product => "Product",
        _ => "Power",
    }
}
