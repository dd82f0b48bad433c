//! Follows leads from assignment to assignment, until it comes to an origin.
//!
//! The search is depth first, on a stack of its own. A trail is a linked list, and what is found for
//! a version is kept. So trails that meet share the rest, and each is walked once.

use foldhash::{HashMap, HashSet};

use super::leads::{Lead, Leads, Origin, Read};
use super::view::{Definition, Effect, Path, View, Write};
use crate::analysis::Analysis;
use crate::flow::Kinds;
use crate::syntax::{Expr, Target, TokenKind};

/// The work allowed for one program. A version costs [`VERSION_COST`], and one more for each key of
/// its path and for each token of its assignment.
const MOST_WORK: usize = 32 << 20;
const VERSION_COST: usize = 32;

pub type LinkId = usize;

/// An assignment on a trail.
pub struct Link {
    pub write: Write,
    /// The part of its variable that has the type.
    pub path: Path,
    /// All that this part may be afterwards.
    pub kinds: Kinds,
    pub source: Source,
    /// How many links lie between it and the origin, with that of the origin.
    pub distance: usize,
    /// The links at distances 0 and 1, or else itself.
    pub earliest: [LinkId; 2],
}

/// Where a value got its type.
#[derive(Clone)]
pub enum Source {
    Origin(Origin),
    Hop(Hop),
}

/// A read, and the assignment that it sees. It sees none if the part has no value.
#[derive(Clone)]
pub struct Hop {
    pub read: Read,
    pub link: Option<LinkId>,
}

pub struct Search<'a, V: View> {
    analysis: &'a Analysis<'a>,
    pub view: V,
    pub links: Vec<Link>,
    known: HashMap<(V::Version, Path, Kinds), Option<LinkId>>,
    work_left: usize,
}

/// A version that the search has come to.
struct Visit<Version> {
    version: Version,
    path: Path,
    /// The visit that led here.
    parent: Option<usize>,
    /// With none, the parent is a later version that left this part as it was.
    read: Option<Read>,
}

enum Next<Version> {
    Lead(Lead),
    Earlier(Version, Path),
}

/// What a visit has found.
enum Found {
    /// Its own assignment has the type from here.
    Source(Source),
    Link(Option<LinkId>),
}

impl Source {
    pub fn hop(&self) -> Option<&Hop> {
        if let Source::Hop(hop) = self { Some(hop) } else { None }
    }

    pub fn link(&self) -> Option<LinkId> {
        self.hop()?.link
    }
}

impl<'a, V: View> Search<'a, V> {
    pub fn new(analysis: &'a Analysis<'a>, view: V) -> Self {
        Self { analysis, view, links: Vec::new(), known: HashMap::default(), work_left: MOST_WORK }
    }

    /// Where the part of `targets` at `path` got the `wanted` kind of type.
    pub fn source(&mut self, targets: &[Target], path: &Path, wanted: Kinds) -> Option<Source> {
        let leads = Leads::of(self.analysis, &self.view, targets, path, wanted);
        let mut waiting: Vec<_> = leads.into_iter().map(|lead| (None, Next::Lead(lead))).collect();
        let mut visits = Vec::new();
        let mut seen = HashSet::default();
        let (last, found) = loop {
            let (parent, next) = waiting.pop()?;
            let (version, path, read) = match next {
                Next::Lead(Lead::Origin(origin)) => {
                    break (parent, Found::Source(Source::Origin(origin)));
                }
                Next::Lead(Lead::Read(read)) => {
                    (self.view.version_at(read.variable), read.path.clone(), Some(read))
                }
                Next::Earlier(version, path) => (version, path, None),
            };
            if !seen.insert((version, path.clone())) {
                continue;
            }
            let here = Some(visits.len());
            visits.push(Visit { version, path: path.clone(), parent, read });
            if let Some(&link) = self.known.get(&(version, path.clone(), wanted)) {
                break (here, Found::Link(link));
            } else if let Definition::Unassigned = self.view.definition(version) {
                break (here, Found::Link(None));
            }
            waiting
                .extend(self.behind(version, &path, wanted)?.into_iter().map(|each| (here, each)));
        };
        self.linked(&visits, last, found, wanted)
    }

    /// Every origin of a part of the variable in each of `versions`, or `None` if there are too many.
    pub fn all_origins(
        &mut self,
        versions: impl Iterator<Item = V::Version>,
        path: &Path,
        wanted: Kinds,
    ) -> Option<Vec<Origin>> {
        let mut waiting: Vec<_> = versions.map(|version| (version, path.clone())).collect();
        let mut seen = HashSet::default();
        let mut origins = Vec::new();
        while let Some((version, path)) = waiting.pop() {
            if !seen.insert((version, path.clone())) {
                continue;
            }
            for next in self.behind(version, &path, wanted)? {
                match next {
                    Next::Lead(Lead::Origin(origin)) => origins.push(origin),
                    Next::Lead(Lead::Read(read)) => {
                        waiting.push((self.view.version_at(read.variable), read.path))
                    }
                    Next::Earlier(version, path) => waiting.push((version, path)),
                }
            }
        }
        Some(origins)
    }

    /// Where a part of `version` may have got its type, the best last. `None` if the work is spent.
    fn behind(
        &mut self,
        version: V::Version,
        path: &Path,
        wanted: Kinds,
    ) -> Option<Vec<Next<V::Version>>> {
        let (analysis, view) = (self.analysis, &self.view);
        let tree = &analysis.tree;
        let earlier = |version| {
            view.kinds_in(version, path).has(wanted).then(|| Next::Earlier(version, path.clone()))
        };
        let definition = view.definition(version);
        let tokens = match definition {
            Definition::Written(write, _) => tree.tokens_of(write.expr).count(),
            _ => 0,
        };
        self.work_left = self.work_left.checked_sub(VERSION_COST + path.len() + tokens)?;
        let (write, before) = match definition {
            Definition::Unassigned => return Some(Vec::new()),
            Definition::Either(one, other) => {
                return Some(
                    [one.min(other), one.max(other)].into_iter().flat_map(earlier).collect(),
                );
            }
            Definition::Written(write, before) => (write, earlier(before)),
        };
        let of_the_value = |rest: &Path| {
            let Expr::Assign { target, value } = tree.expr(write.expr) else { return Vec::new() };
            let reads_its_target = tree.operator_of(value) != TokenKind::Assign;
            let operands = &[target.into(), value.into()][usize::from(!reads_its_target)..];
            Leads::of(analysis, view, operands, rest, wanted).into_iter().map(Next::Lead).collect()
        };
        let itself = || Next::Lead(Lead::Origin(Origin { expr: write.expr, path: path.clone() }));
        Some(match write.effect_on(path, analysis) {
            Effect::None => Vec::from_iter(before),
            Effect::Replaces(rest) => of_the_value(&rest),
            // A store decides nothing if the other items had the type already.
            Effect::Joins(rest) => of_the_value(&rest).into_iter().chain(before).collect(),
            Effect::Fills => {
                (wanted != Kinds::MISSING).then(itself).into_iter().chain(before).collect()
            }
        })
    }

    /// Goes back from the visit `last` to the first, and makes a link for each assignment on the way.
    fn linked(
        &mut self,
        visits: &[Visit<V::Version>],
        last: Option<usize>,
        mut found: Found,
        wanted: Kinds,
    ) -> Option<Source> {
        for at in std::iter::successors(last, |&at| visits[at].parent) {
            let Visit { version, path, read, .. } = &visits[at];
            let link = match found {
                Found::Source(source) => self.add_link(*version, path, source),
                Found::Link(link) => link,
            };
            self.known.insert((*version, path.clone(), wanted), link);
            found = match read.clone() {
                Some(read) => Found::Source(Source::Hop(Hop { read, link })),
                None => Found::Link(link),
            };
        }
        if let Found::Source(source) = found { Some(source) } else { None }
    }

    fn add_link(&mut self, version: V::Version, path: &Path, source: Source) -> Option<LinkId> {
        let Definition::Written(write, _) = self.view.definition(version) else { return None };
        let id = self.links.len();
        let (distance, earliest) = match source.link().map(|previous| &self.links[previous]) {
            None => (0, [id, id]),
            Some(previous) if previous.distance == 0 => (1, [previous.earliest[0], id]),
            Some(previous) => (previous.distance + 1, previous.earliest),
        };
        let kinds = self.view.kinds_in(version, path);
        self.links.push(Link { write, path: path.clone(), kinds, source, distance, earliest });
        Some(id)
    }
}
