//! The nodes and uses of each kind of expression, in the order in which it runs.

use super::graph::{Assigned, Need, Node, NodeId};
use super::paths::Builder;
use super::shape::Kinds;
use crate::limits;
use crate::source::Span;
use crate::support::sort::Sort;
use crate::syntax::{Builtin, Expr, ExprId, Place, Step, Target, TokenId, TokenKind as Kind};
use crate::types::{Key, Parameter, TypeId, parameters};

impl Builder<'_> {
    pub fn expression(&mut self, expr: ExprId) -> NodeId {
        let tree = self.tree;
        let node = match tree.expr(expr) {
            Expr::Variable(token) => self.read(token),
            Expr::Literal(token) => match tree.kind(token) {
                Kind::Int => NodeId::INT,
                Kind::Float => NodeId::FLOAT,
                Kind::String => NodeId::STRING,
                _ => NodeId::BOOL,
            },
            Expr::Group(inner) => self.expression(inner),
            Expr::Prefix(operand) => match tree.kind(tree.first(expr)) {
                Kind::Not => self.logical(expr),
                kind if kind.is_update() => self.update(operand.into()),
                _ => {
                    let number = self.operand(operand, Kinds::NUMBER);
                    self.add(Node::Number(number))
                }
            },
            Expr::Access(children) => self.access(tree.access(children)),
            Expr::Chain(operands) if tree.chain_operator(operands).is_logical() => {
                self.logical(expr)
            }
            Expr::Chain(operands) => self.chain(expr, tree.children(operands)),
            Expr::Ternary(parts) => self.ternary(expr, tree.ternary(parts)),
            Expr::Assign { target, value } => self.assignment(expr, target, value),
            Expr::List(items) => {
                tree.children(items).iter().fold(NodeId::NOTHING, |_, &item| self.expression(item))
            }
            Expr::Vector(items) => self.vector(expr, tree.children(items)),
            Expr::Record(values) => self.record(tree.children(values)),
            Expr::Call(arguments) => self.call(expr, tree.children(arguments)),
            Expr::Broken => NodeId::NOTHING,
        };
        self.note(expr, node)
    }

    fn note(&mut self, expr: ExprId, node: NodeId) -> NodeId {
        self.graph.values[expr] = node;
        node
    }

    fn operand(&mut self, expr: ExprId, kinds: Kinds) -> NodeId {
        let node = self.expression(expr);
        self.require(node, Need::Kinds(kinds), self.tree.span(expr));
        node
    }

    fn read(&mut self, token: TokenId) -> NodeId {
        let Some(variable) = self.symbol(token) else { return NodeId::NOTHING };
        let held = self.held(variable);
        if !self.may_be_missing(held) {
            return held;
        }
        self.require(held, Need::Value, self.tree.token_span(token));
        self.add(Node::Present(held))
    }

    fn logical(&mut self, expr: ExprId) -> NodeId {
        let outcomes = self.test(expr);
        let after = self.meet(outcomes.holds, outcomes.fails);
        self.follow(&after);
        NodeId::BOOL
    }

    fn chain(&mut self, chain: ExprId, operands: &[ExprId]) -> NodeId {
        let tree = self.tree;

        let mut so_far = self.expression(operands[0]);
        for (&previous, &operand) in operands.iter().zip(&operands[1..]) {
            let operator = tree.operator_before(operand);
            so_far = self.binary(
                tree.kind(operator),
                so_far,
                tree.span(chain).to(tree.span(previous)),
                operand,
            );
            self.note(ExprId::of_token(operator), so_far);
        }
        so_far
    }

    fn binary(&mut self, operator: Kind, left: NodeId, left_span: Span, operand: ExprId) -> NodeId {
        let whole = left_span.to(self.tree.span(operand));
        if operator.is_comparison() {
            let right = self.expression(operand);
            self.require(left, Need::JoinWith(right), whole);
            return NodeId::BOOL;
        }
        let kinds = Kinds::NUMBER | Kinds::STRING.when(operator == Kind::Plus);
        self.require(left, Need::Kinds(kinds), left_span);
        let right = self.operand(operand, kinds);
        if operator == Kind::Plus {
            self.require(left, Need::SameKindAs(right), whole);
        }
        self.add(Node::Arithmetic(operator, left, right))
    }

    fn ternary(&mut self, expr: ExprId, [condition, then, otherwise]: [ExprId; 3]) -> NodeId {
        let joined = self.notes.type_of(expr);
        let [first, second] = self.choose(condition, [then, otherwise], |this, branch| {
            let node = this.expression(branch);
            if !this.is_reachable {
                return NodeId::NOTHING;
            } else if joined != TypeId::FLOAT && !joined.is_compound() {
                return node;
            }
            // The branch may have another type on this path than the one that the checker saw.
            let converted = this.add(Node::IntToFloat(node, joined));
            this.graph.conversions.push((branch, node, converted));
            converted
        });
        self.require(
            first,
            Need::JoinWith(second),
            self.tree.span(then).to(self.tree.span(otherwise)),
        );
        self.add(Node::Phi(first, second))
    }

    fn vector(&mut self, vector: ExprId, items: &[ExprId]) -> NodeId {
        let mut so_far = self.expression(items[0]);
        for &item in &items[1..] {
            let node = self.expression(item);
            self.require(so_far, Need::JoinWith(node), self.tree.span(vector));
            so_far = self.add(Node::Join(so_far, node));
        }
        self.add(Node::Vector(so_far))
    }

    fn record(&mut self, values: &[ExprId]) -> NodeId {
        let field = |&value: &ExprId| {
            let node = self.expression(value);
            Some((self.symbol(self.tree.field_of(value))?, node))
        };
        let mut fields: Vec<_> = values.iter().filter_map(field).collect();
        fields.order();
        fields.dedup_by_key(|&mut (name, _)| name);
        self.graph.records.push(fields.into());
        self.add(Node::Record(self.graph.records.len() as u32 - 1))
    }

    fn call(&mut self, call: ExprId, arguments: &[ExprId]) -> NodeId {
        let tree = self.tree;
        let builtin = tree.callee(call);
        let nodes: Vec<_> = arguments.iter().map(|&argument| self.expression(argument)).collect();
        for ((&node, &argument), parameter) in nodes.iter().zip(arguments).zip(parameters(builtin))
        {
            let need = match parameter {
                Parameter::Any => continue,
                Parameter::Text => Need::Kinds(Kinds::STRING),
                Parameter::TextOrVector => Need::Kinds(Kinds::STRING | Kinds::VECTOR),
                Parameter::Number => Need::Kinds(Kinds::NUMBER),
                Parameter::Numbers => Need::VectorOfNumbers,
                Parameter::Flag => Need::Kinds(Kinds::BOOL),
            };
            self.require(node, need, tree.span(argument));
        }
        match (builtin, &nodes[..]) {
            (Builtin::Length, _) => NodeId::INT,
            (Builtin::Capitalizar, _) => NodeId::STRING,
            (Builtin::Colineales, _) => NodeId::BOOL,
            (Builtin::MultiplicacionEscalar, &[vector, factor, ..]) => {
                let element = self.add(Node::Element(vector));
                let product = self.add(Node::Arithmetic(Kind::Star, element, factor));
                let element = match arguments.get(2).map(|&flag| tree.literal_kind(flag)) {
                    None | Some(Some(Kind::False)) => product,
                    Some(Some(Kind::True)) => NodeId::INT,
                    Some(_) => self.add(Node::Phi(product, NodeId::INT)),
                };
                self.add(Node::Vector(element))
            }
            _ => NodeId::NOTHING,
        }
    }

    fn access(&mut self, access: Target) -> NodeId {
        let tree = self.tree;
        if let Some((target, _, rest)) = tree.split_at_update(access) {
            let number = self.update(target);
            return if rest.is_empty() { number } else { NodeId::NOTHING };
        }
        let first = tree.first(access.base);
        let mut node = self.expression(access.base);
        let mut last = tree.last(access.base);
        for step in access.steps.iter().map(|&step| tree.step(step)) {
            self.index_of(step);
            node = self.part(node, tree.span_of(first, last), step);
            last = tree.end_of_step(step);
        }
        node
    }

    fn index_of(&mut self, step: Step) {
        if let Step::Index(index) = step {
            self.operand(index, Kinds::INT);
        }
    }

    fn part(&mut self, whole: NodeId, span: Span, step: Step) -> NodeId {
        let Step::Field(token) = step else {
            self.require(whole, Need::Kinds(Kinds::VECTOR), span);
            return self.add(Node::Element(whole));
        };
        self.require(whole, Need::Kinds(Kinds::RECORD), span);
        let Some(name) = self.symbol(token) else { return NodeId::NOTHING };
        self.require(whole, Need::Field(name), self.tree.token_span(token));
        self.add(Node::Field(whole, name))
    }

    /// The place of a target, after its indexes have run.
    fn resolve(&mut self, target: Target) -> Option<Place> {
        let place = self.tree.place(target).filter(|place| place.steps.len() <= limits::NESTING)?;
        place.steps.iter().for_each(|&step| self.index_of(step));
        Some(place)
    }

    fn read_place(&mut self, place: &Place) -> NodeId {
        let mut node = self.read(place.variable);
        self.note(ExprId::of_token(place.variable), node);
        let mut last = place.variable;
        for &step in &place.steps {
            node = self.part(node, self.tree.span_of(place.variable, last), step);
            last = self.tree.end_of_step(step);
        }
        node
    }

    /// `++` and `--` leave the type as it was.
    fn update(&mut self, target: Target) -> NodeId {
        let Some(place) = self.resolve(target) else { return NodeId::NOTHING };
        let (held, (first, last)) = (self.read_place(&place), self.tree.extent(target));
        self.require(held, Need::Kinds(Kinds::NUMBER), self.tree.span_of(first, last));
        self.add(Node::Number(held))
    }

    fn assignment(&mut self, expr: ExprId, target: ExprId, value: ExprId) -> NodeId {
        let tree = self.tree;
        let Some(place) = self.resolve(target.into()) else { return self.expression(value) };
        let operator = tree.operator_before(value);
        let value = match tree.kind(operator).applied_operator() {
            None => self.expression(value),
            Some(applied) => {
                let held = self.read_place(&place);
                self.note(ExprId::of_token(operator), held);
                self.binary(applied, held, tree.span(target), value)
            }
        };
        let key = |step: &Step| match *step {
            Step::Field(field) => self.symbol(field).map(Key::Field),
            _ => Some(Key::Index),
        };
        let path: Option<Vec<_>> = place.steps.iter().map(key).collect();
        if let Some((variable, keys)) = self.symbol(place.variable).zip(path) {
            let before = if keys.is_empty() { NodeId::MISSING } else { self.held(variable) };
            let node = self.add(Node::Assigned(self.graph.assignments.len() as u32));
            let path = keys.as_slice().into();
            self.graph.assignments.push(Assigned {
                variable: place.variable,
                expr,
                before,
                path,
                value,
            });
            if !place.steps.is_empty() {
                self.note(ExprId::of_token(place.variable), before);
                self.require(node, Need::Store, tree.span(expr));
                let stored = keys.iter().fold(node, |whole, &key| match key {
                    Key::Index => self.add(Node::Element(whole)),
                    Key::Field(name) => self.add(Node::Field(whole, name)),
                });
                self.note(target, stored);
            }
            self.assign(variable, node);
        }
        value
    }
}
