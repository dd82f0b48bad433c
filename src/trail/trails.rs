//! The trail of each side of a diagnostic, and where the order of the text has misled the checker.

use foldhash::HashMap;

use super::leads::{Origin, Read};
use super::paths::Paths;
use super::search::{Hop, Link, LinkId, Search, Source};
use super::subject::{Reader, Subject};
use super::text_order::TextOrder;
use super::view::{View, Write};
use crate::analysis::Analysis;
use crate::diagnostics::{Code, Diagnostic};
use crate::flow::{Kinds, Need};
use crate::limits::TRAIL_TOKENS;
use crate::syntax::{Expr, ExprId, StatementKind, TokenId, Tree};

/// What the trails of one program share.
pub struct Trails<'a> {
    pub(super) analysis: &'a Analysis<'a>,
    in_text_order: Search<'a, TextOrder<'a>>,
    on_paths: Option<Search<'a, Paths<'a>>>,
    /// For links in the order of the text, the first such hop from there to the origin.
    unreached: HashMap<LinkId, Option<Hop>>,
    contested: HashMap<LinkId, Option<Hop>>,
}

pub struct Trail<'a> {
    pub subject: Subject<'a>,
    pub source: Source,
    /// Whether its links are the flow analysis's, and not the checker's.
    pub is_on_paths: bool,
    pub disorder: Option<Disorder>,
}

/// How the order of the text differs from what a run does.
pub enum Disorder {
    /// The checker counts an assignment that cannot reach this read.
    Unreached(Hop),
    /// The checker takes the last assignment, but on another path the read sees this one, which fits.
    Overruled(Hop, Rival),
    /// The read has no value yet, but gets one from an earlier round of its loop. Unless it is
    /// guarded, the first round fails as well.
    NotYetRead { read: Read, write: Write, is_guarded: bool },
}

/// An assignment that reaches a read, and gives it other kinds of type than the trail's.
pub struct Rival {
    pub write: Write,
    pub kinds: Kinds,
}

impl<'a> Trails<'a> {
    pub fn new(analysis: &'a Analysis<'a>) -> Self {
        Self {
            analysis,
            in_text_order: Search::new(analysis, TextOrder::new(analysis)),
            on_paths: None,
            unreached: HashMap::default(),
            contested: HashMap::default(),
        }
    }

    /// One for each side that has a type to explain.
    pub fn of(&mut self, diagnostic: &Diagnostic) -> Vec<Trail<'a>> {
        let analysis = self.analysis;
        let subjects = match diagnostic.code() {
            _ if analysis.tree.tokens.len() > TRAIL_TOKENS => None,
            Code::MaybeNoValue | Code::MaybeWrongType => {
                self.paths().map(|paths| Reader { analysis, view: &paths }.of_use(diagnostic))
            }
            Code::OddOrdering | Code::ProductMayNotBeInt => {
                self.paths().map(|paths| Reader { analysis, view: &paths }.of_sides(diagnostic))
            }
            _ => {
                let view = &self.in_text_order.view;
                let subjects = Reader { analysis, view }.of_sides(diagnostic);
                return subjects.into_iter().filter_map(|each| self.as_checked(each)).collect();
            }
        };
        subjects.into_iter().flatten().filter_map(|each| self.along_paths(each)).collect()
    }

    pub fn links(&self, trail: &Trail) -> &[Link] {
        match &self.on_paths {
            Some(search) if trail.is_on_paths => &search.links,
            _ => &self.in_text_order.links,
        }
    }

    /// The assignments that some path brings to `read`, and that cannot give it the `wanted` kind.
    pub fn rivals(&self, read: &Read, wanted: Kinds) -> Vec<Rival> {
        let Some(paths) = self.paths() else { return Vec::new() };
        let rivals = paths
            .reaching(&[read.variable], &read.path)
            .flatten()
            .map(|(write, version)| Rival { write, kinds: paths.kinds_in(version, &read.path) });
        rivals.filter(|each| each.kinds != Kinds::NONE && !each.kinds.has(wanted)).collect()
    }

    /// The variable of each assignment that some path brings to one of `reads`. `None` if that is not
    /// known.
    pub fn assignments_behind(&self, reads: &[TokenId]) -> Option<Vec<TokenId>> {
        self.paths()?.reaching(reads, &[]).map(|each| Some(each?.0.variable)).collect()
    }

    /// For a field that is missing at `read`: every record literal that the variable gets there, or
    /// in the stores that follow. `None` if some record is made in another way.
    pub fn records_without(&mut self, read: &Read) -> Option<Vec<ExprId>> {
        let tree = &self.analysis.tree;
        let versions = self.in_text_order.view.with_later_stores(read.variable);
        let origins =
            self.in_text_order.all_origins(versions.into_iter(), &read.path, Kinds::MISSING)?;
        let literal =
            |Origin { expr, .. }| matches!(tree.expr(expr), Expr::Record(_)).then_some(expr);
        origins.into_iter().map(literal).collect()
    }

    fn paths(&self) -> Option<Paths<'a>> {
        Some(Paths { analysis: self.analysis, flow: self.analysis.flow()? })
    }

    fn along_paths(&mut self, subject: Subject<'a>) -> Option<Trail<'a>> {
        let (analysis, paths) = (self.analysis, self.paths()?);
        let search = self.on_paths.get_or_insert_with(|| Search::new(analysis, paths));
        let source =
            search.source(&subject.operands(&analysis.tree), &subject.path, subject.wanted)?;
        Some(Trail { subject, source, is_on_paths: true, disorder: None })
    }

    fn as_checked(&mut self, subject: Subject<'a>) -> Option<Trail<'a>> {
        let operands = subject.operands(&self.analysis.tree);
        let source = self.in_text_order.source(&operands, &subject.path, subject.wanted)?;
        let mut disorder = None;
        if let Some(head) = source.hop()
            && let Some(paths) = self.paths()
        {
            let possible = subject.kinds(self.analysis, &paths);
            disorder = match self.first_unreached(head, paths) {
                // The type does get here, but by another way. That is the one to show.
                Some(_) if possible.has(subject.wanted) => return self.along_paths(subject),
                Some((hop, is_proved)) => is_proved.then_some(Disorder::Unreached(hop)),
                None => self.contest(
                    head,
                    paths,
                    fitting(&subject, paths).only(possible),
                    subject.wanted,
                ),
            };
        }
        Some(Trail { subject, source, is_on_paths: false, disorder })
    }

    /// The first hop from `head` on whose assignment was not seen to reach its read, and whether it is
    /// proved that it cannot.
    fn first_unreached(&mut self, head: &Hop, paths: Paths) -> Option<(Hop, bool)> {
        let links = &self.in_text_order.links;
        // `None` if the search gave up, and `Some(false)` if it ended without the assignment.
        let reaches = |Hop { read, link }: &Hop| {
            let Some(link) = *link else { return Some(true) };
            let mut all = paths.reaching(&[read.variable], &read.path);
            let found = all.find(|each| each.is_none_or(|(write, _)| write == links[link].write));
            found.map_or(Some(false), |each| each.map(|_| true))
        };
        let hop = first_hop(head, links, &mut self.unreached, |hop| reaches(hop) != Some(true))?;
        let is_proved = reaches(&hop).is_some();
        Some((hop, is_proved))
    }

    /// Looks for an assignment that would give a `fitting` kind, at the first read that has a choice.
    fn contest(
        &mut self,
        head: &Hop,
        paths: Paths,
        fitting: Kinds,
        wanted: Kinds,
    ) -> Option<Disorder> {
        let (text_order, links) = (&self.in_text_order.view, &self.in_text_order.links);
        let has_a_choice = |Hop { read, link }: &Hop| {
            let mut all = paths.reaching(&[read.variable], &read.path).flatten();
            let own = link.and_then(|link| all.find(|&(write, _)| write == links[link].write));
            let given = own.map_or(Kinds::NONE, |(_, version)| paths.kinds_in(version, &read.path));
            let seen = paths.kinds_in(paths.version_at(read.variable), &read.path);
            seen.without(given | Kinds::MISSING) != Kinds::NONE
        };
        let hop = first_hop(head, links, &mut self.contested, has_a_choice)?;
        let mut rivals =
            self.rivals(&hop.read, wanted).into_iter().filter(|each| each.kinds.has(fitting));
        rivals.find_map(|Rival { write, .. }| {
            if text_order.has_read(write, hop.read.variable) {
                // The label gives the checker's type, as all those of an error do.
                let after = text_order.type_of(ExprId::of_token(write.variable));
                let kinds = text_order.kinds_at(after, &hop.read.path);
                kinds.has(fitting).then(|| Disorder::Overruled(hop.clone(), Rival { write, kinds }))
            } else {
                let is_guarded = is_guarded(&self.analysis.tree, hop.read.variable, write.variable);
                let read = hop.read.clone();
                (wanted == Kinds::MISSING).then_some(Disorder::NotYetRead {
                    read,
                    write,
                    is_guarded,
                })
            }
        })
    }
}

/// The kinds that would do in the place of the subject's. None would, if it is not the side at fault.
fn fitting(subject: &Subject, paths: Paths) -> Kinds {
    let mut uses = paths.flow.graph.uses.iter().filter(|each| each.span == subject.span);
    let needed = uses.find_map(|each| match each.need {
        Need::Kinds(allowed) if subject.path.is_empty() => Some(allowed),
        _ => None,
    });
    let fitting = match subject.wanted {
        Kinds::MISSING => Kinds::VALUE,
        _ => needed.unwrap_or(subject.fitting),
    };
    fitting.when(!fitting.has(subject.wanted))
}

/// The first hop from `head` to the origin that `is_wanted` accepts. `known` keeps the answer for
/// each link that was passed, so that trails which share links do not walk them again.
fn first_hop(
    head: &Hop,
    links: &[Link],
    known: &mut HashMap<LinkId, Option<Hop>>,
    is_wanted: impl Fn(&Hop) -> bool,
) -> Option<Hop> {
    let mut passed = Vec::new();
    let mut next = Some(head);
    let found = loop {
        let Some(hop) = next else { break None };
        if is_wanted(hop) {
            break Some(hop.clone());
        } else if let Some(answer) = hop.link.and_then(|link| known.get(&link)) {
            break answer.clone();
        }
        passed.extend(hop.link);
        next = hop.link.and_then(|link| links[link].source.hop());
    };
    known.extend(passed.into_iter().map(|link| (link, found.clone())));
    found
}

/// Whether a round of a loop may come to the token `write` without running the token `read`.
fn is_guarded(tree: &Tree, read: TokenId, write: TokenId) -> bool {
    let is_in_a_body = tree.statements_around(read).any(|statement| {
        let may_be_skipped =
            !matches!(statement.kind, StatementKind::Block(_) | StatementKind::Do { .. });
        let mut bodies = tree.inner_statements(statement).into_iter().flatten();
        let is_stepped = tree.as_loop(statement).is_some() && statement.holds(write);
        may_be_skipped && !is_stepped && bodies.any(|body| body.holds(read) && !body.holds(write))
    });
    is_in_a_body
        || tree.expressions_around(read).any(|expr| match tree.expr(expr) {
            Expr::Ternary(parts) => read > tree.last(tree.split(parts).0),
            Expr::Chain(operands) if tree.chain_operator(operands).is_logical() => {
                read > tree.last(tree.split(operands).0)
            }
            _ => false,
        })
}
