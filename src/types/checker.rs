//! The walk through statements, and the state that it carries.

use foldhash::HashSet;

use super::variables::Variables;
use super::{Fault, Field, MESSAGE_WIDTH, Names, Notes, Symbol, TypeId, Types};
use crate::diagnostics::{Code, Diagnostic, Findings, Severity, say};
use crate::options::Rules;
use crate::source::Span;
use crate::syntax::{Expr, ExprId, Statement, StatementKind, Target, TokenId, TokenKind, Tree};

/// Where an UNKNOWN came from, so that a message can point there.
#[derive(Clone, Copy)]
pub enum Cause {
    Variable(TokenId),
    /// A field, and the record that lacks it.
    Field(TokenId, TypeId),
    /// A field or element that was given an UNKNOWN.
    Stored,
    Reported,
}

/// All that is known after some statements. It may be carried on into those that follow.
pub struct Checked<'s> {
    pub types: Types,
    pub names: Names<'s>,
    pub findings: Findings,
    pub notes: Option<Notes>,
    pub(super) variables: Variables,
    /// Where the latest UNKNOWN came from.
    pub(super) cause: Cause,
    /// The fields of the record literals being checked.
    pub(super) open_fields: Vec<Field>,
    pub(super) reported_reserved: Vec<TokenKind>,
    /// The missing fields that have been reported, each with its record.
    pub(super) reported_fields: HashSet<(TypeId, Symbol)>,
}

pub(super) struct Checker<'t, 's> {
    pub tree: &'t Tree<'s>,
    pub state: &'t mut Checked<'s>,
}

impl<'s> Checked<'s> {
    pub fn new(text: &str, rules: Rules, notes: Option<Notes>) -> Self {
        Self {
            types: Types::new(rules.into(), text.len()),
            names: Names::default(),
            findings: Findings::default(),
            notes,
            variables: Variables::default(),
            cause: Cause::Reported,
            open_fields: Vec::new(),
            reported_reserved: Vec::new(),
            reported_fields: HashSet::default(),
        }
    }

    /// Goes on through the statements of `tree`.
    pub fn check(&mut self, tree: &Tree<'s>) {
        Checker { tree, state: self }.statements(tree.top_level());
    }
}

impl<'s> Checker<'_, 's> {
    fn statements(&mut self, statements: &[Statement]) {
        for statement in statements {
            self.statement(statement);
        }
    }

    fn statement(&mut self, statement: &Statement) {
        let tree = self.tree;
        match statement.kind {
            StatementKind::Empty | StatementKind::Return(None) => {}
            StatementKind::Expression(expr) => self.whole(expr, Self::expression),
            StatementKind::Return(Some(expr)) => self.whole(expr, Self::copied),
            StatementKind::Block(contents) => match tree.statements(contents) {
                [] => self.block_without_statements(statement),
                contents => self.statements(contents),
            },
            StatementKind::If { condition, then, otherwise } => {
                self.whole(condition, Self::condition);
                self.statement(tree.body(then));
                if let Some(otherwise) = otherwise {
                    self.statement(tree.body(otherwise));
                }
            }
            StatementKind::While { condition, body } => {
                self.whole(condition, Self::condition);
                self.statement(tree.body(body));
            }
            StatementKind::Do { body, condition } => {
                self.statement(tree.body(body));
                self.whole(condition, Self::condition);
            }
            StatementKind::For { start, condition, step, body } => {
                start.into_iter().for_each(|start| self.whole(start, Self::expression));
                self.whole(condition, Self::condition);
                self.statement(tree.body(body));
                step.into_iter().for_each(|step| self.whole(step, Self::expression));
            }
            StatementKind::Broken => self.poison_assigned(statement.first, statement.last),
        }
    }

    /// Checks an outermost expression. Stops for good once a type has passed a limit.
    #[inline]
    fn whole(&mut self, expr: ExprId, check: impl Fn(&mut Self, ExprId) -> TypeId) {
        if self.state.types.passed_limit().is_some() {
            return;
        }
        check(self, expr);
        if let Some(limit) = self.state.types.passed_limit() {
            self.error(self.tree.span(expr), |_, span| limit.diagnostic(span));
        }
    }

    pub fn condition(&mut self, expr: ExprId) -> TypeId {
        let ty = self.operand(expr);
        if matches!(ty, TypeId::BOOL | TypeId::UNKNOWN | TypeId::POISON) {
            return ty;
        }
        self.error(self.tree.span(expr), |this, span| {
            let tree = this.tree;
            let assigns = matches!(tree.expr(tree.without_parens(expr)), Expr::Assign { .. });
            let help =
                if assigns { say::compare_with_double_equals() } else { say::compare_explicitly() };
            let message = say::condition_must_be_bool(this.spell(ty));
            this.blaming(Diagnostic::new(Code::ConditionNotBool, span, message), [(expr, ty)])
                .with_help(help)
        })
    }

    fn block_without_statements(&mut self, block: &Statement) {
        let is_closed =
            block.last == block.first + 1 && self.tree.kind(block.last) == TokenKind::CloseBrace;
        let has_comments = is_closed && self.tree.has_comments_before(block.last);
        if has_comments && !self.state.types.rules.allows_comment_only_blocks {
            self.error(self.tree.span_of(block.first, block.last), |_, span| {
                Diagnostic::new(Code::CommentOnlyBlock, span, say::comment_only_block())
                    .with_help(say::fill_block())
            });
        }
    }

    #[inline(always)]
    pub fn symbol(&mut self, token: TokenId) -> Symbol {
        match self.tree.kind(token) {
            TokenKind::Name => {
                self.state.names.intern_at(self.tree.text, self.tree.token_span(token))
            }
            _ => self.state.names.intern(self.tree.spelling(token)),
        }
    }

    #[inline]
    pub fn note(&mut self, expr: ExprId, ty: TypeId) -> TypeId {
        if let Some(notes) = &mut self.state.notes {
            notes.set(expr, ty);
        }
        ty
    }

    #[inline]
    pub fn note_at(&mut self, token: TokenId, ty: TypeId) -> TypeId {
        self.note(ExprId::of_token(token), ty)
    }

    /// Records an error at `span`, and gives `POISON`.
    #[cold]
    #[inline(never)]
    pub fn error(&mut self, span: Span, build: impl FnOnce(&Self, Span) -> Diagnostic) -> TypeId {
        self.report(None, span, true, build);
        TypeId::POISON
    }

    #[cold]
    pub fn warn(&mut self, code: Code, span: Span, build: impl FnOnce(&Self, Span) -> Diagnostic) {
        let is_wanted =
            self.state.notes.as_ref().is_some_and(|notes| (notes.wants_warning)(code, span));
        self.report(Some(code), span, is_wanted, build);
    }

    fn report(
        &mut self,
        warning: Option<Code>,
        span: Span,
        is_wanted: bool,
        build: impl FnOnce(&Self, Span) -> Diagnostic,
    ) {
        if let Some(notes) = &mut self.state.notes {
            notes.faults.push(Fault { span, warning });
        }
        if is_wanted {
            let mut findings = std::mem::take(&mut self.state.findings);
            findings.push_with(warning.map_or(Severity::Error, Code::severity), span.start, || {
                build(self, span)
            });
            self.state.findings = findings;
        }
    }

    pub fn spell(&self, ty: TypeId) -> String {
        self.state.types.spell(ty, &self.state.names, MESSAGE_WIDTH)
    }

    /// Names the operands of an error, and writes its type under each.
    pub fn blaming<'e, const N: usize>(
        &self,
        error: Diagnostic,
        operands: [(impl Into<Target<'e>>, TypeId); N],
    ) -> Diagnostic {
        operands.into_iter().fold(error, |error, (operand, ty)| {
            let operand = operand.into();
            let (first, last) = self.tree.extent(operand);
            let variable = self.tree.place(operand).map(|place| place.variable);
            self.blaming_span(error, self.tree.span_of(first, last), variable, ty)
        })
    }

    /// The same for code that need not be a whole expression, and may be part of a `variable`.
    pub fn blaming_span(
        &self,
        error: Diagnostic,
        span: Span,
        variable: Option<TokenId>,
        ty: TypeId,
    ) -> Diagnostic {
        let assigned_at = variable.and_then(|variable| self.assigned_at(variable));
        error.with_label(span, say::as_written(self.spell(ty))).about(span, assigned_at)
    }

    pub fn assigned_at(&self, variable: TokenId) -> Option<Span> {
        self.state.variables.get(self.state.names.of_token(self.tree, variable)?).assigned_at
    }
}
