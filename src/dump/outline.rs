//! The tree in preorder, as it is shown.
//!
//! Parentheses leave no trace: `(a + b) + c` and `a + b + c` are one `Sum` with three operands.

use std::borrow::Cow;
use std::fmt;

use foldhash::HashMap;

use crate::analysis::Analysis;
use crate::diagnostics::escaped;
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
}

/// A conversion's name, and the type that it gives.
type Conversion = Option<(&'static str, TypeId)>;

pub fn plain(tree: &Tree, show: Show) -> fmt::Result {
    Outliner { tree, typing: None, show, shown: Ok(()), span: Span::default() }.program()
}

pub fn typed(Analysis { tree, checked, notes, .. }: &mut Analysis, show: Show) -> fmt::Result {
    let typing = Typing {
        notes,
        types: &mut checked.types,
        names: &checked.names,
        spellings: HashMap::default(),
    };
    Outliner { tree, typing: Some(typing), show, shown: Ok(()), span: Span::default() }.program()
}

impl<'s> Outliner<'_, 's> {
    fn program(mut self) -> fmt::Result {
        self.node("Program", None, |this| {
            this.tree.top_level().iter().for_each(|each| this.statement(each))
        });
        self.shown
    }

    fn emit(&mut self, entry: Entry) {
        self.shown = self.shown.and_then(|()| (self.show)(entry));
    }

    fn statement(&mut self, statement: &Statement) {
        let tree = self.tree;
        self.span = tree.span_of(statement.first, statement.last);
        match statement.kind {
            StatementKind::Empty | StatementKind::Broken => self.node("Empty", None, |_| {}),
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
                this.header_part("Start", start, statement.first + 2);
                this.expression(condition);
                this.header_part("Step", step, tree.body(body).first - 1);
                this.statement(tree.body(body));
            }),
        }
    }

    /// A part that is left out is placed at the token `instead`.
    fn header_part(&mut self, name: &'static str, expr: Option<ExprId>, instead: TokenId) {
        self.span = expr.map_or(self.tree.token_span(instead), |expr| self.tree.span(expr));
        self.node(name, None, |this| expr.into_iter().for_each(|expr| this.expression(expr)));
    }

    fn expression(&mut self, expr: ExprId) {
        self.expression_as(expr, self.type_of(expr));
    }

    fn expression_as(&mut self, expr: ExprId, ty: Option<TypeId>) {
        let tree = self.tree;
        self.span = tree.span(expr);
        match tree.expr(expr) {
            Expr::Variable(token) | Expr::Literal(token) => self.leaf(token, ty),
            Expr::Group(inner) => self.expression_as(inner, ty),
            Expr::Prefix(operand) => self.node("Prefix", ty, |this| {
                this.leaf(tree.first(expr), None);
                this.expression(operand);
            }),
            Expr::Access(_) => self.node("Postfix", ty, |this| this.access(expr)),
            Expr::Chain(_) => self.chain(expr),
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
            Expr::Broken => {}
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
    fn chain(&mut self, chain: ExprId) {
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
        self.open(name, so_far);
        for (at, &(before, conversion, ..)) in links.iter().enumerate().rev() {
            if let Some((conversion, result)) = conversion {
                self.open(conversion, Some(result));
                (at > 0).then(|| self.open(name, before));
            }
        }
        self.expression(operands[0]);
        for (at, (_, conversion, operand, common)) in links.into_iter().enumerate() {
            let wrappers = conversion.map_or(0, |_| if at > 0 { 2 } else { 1 });
            (0..wrappers).for_each(|_| self.emit(Entry::Close));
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
        let mut wanted = [None; 3];
        if let Some(Typing { notes, types, .. }) = &mut self.typing
            && scales
            && (notes.type_of(arguments[1]) == TypeId::FLOAT
                || types.element(notes.type_of(arguments[0])) == Some(TypeId::FLOAT))
        {
            wanted = [Some(types.vector(TypeId::FLOAT)), Some(TypeId::FLOAT), None];
        }
        arguments
            .iter()
            .zip(wanted)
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
