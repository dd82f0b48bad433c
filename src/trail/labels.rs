//! A trail in words: its origin, and a few of the assignments between that and the use.

use super::leads::{Origin, Read};
use super::search::{Link, LinkId, Source};
use super::trails::{Disorder, Rival, Trail, Trails};
use crate::analysis::Analysis;
use crate::diagnostics::{Diagnostic, Message, messages, say};
use crate::flow::Kinds;
use crate::source::Span;
use crate::support::sort::Sort;
use crate::syntax::{Expr, TokenId};
use crate::types::Key;

messages! {
    is_because_of_this(name, kind) =>
        "`{name}` is {kind} because of this",
        "`{name}` es {kind} por esto";
    may_be_because_of_this(name, kind) =>
        "`{name}` may be {kind} because of this",
        "`{name}` puede ser {kind} por esto";
    gets_from(name, kind, source) =>
        "`{name}` gets {kind} from `{source}`",
        "`{name}` recibe {kind} de `{source}`";
    may_get_from(name, kind, source) =>
        "`{name}` may get {kind} from `{source}`",
        "`{name}` puede recibir {kind} de `{source}`";
    stays(name, kind) => "`{name}` stays {kind}", "`{name}` sigue siendo {kind}";
    gets_none(name, source) =>
        "`{name}` gets no value, since `{source}` has none",
        "`{name}` no recibe ningún valor, porque `{source}` no lo tiene";
    record_lacks(field) =>
        "this record has no field `{field}`",
        "este registro no tiene el campo `{field}`";
    comes_in_here(kind) => "{kind} comes in here", "{kind} entra por aquí";
    after_one_more(label) =>
        "{label}, after 1 assignment that is not shown",
        "{label}, tras 1 asignación que no se muestra";
    after_more(label, count) =>
        "{label}, after {count} assignments that are not shown",
        "{label}, tras {count} asignaciones que no se muestran";
    on_another_path(name, kind) =>
        "on another path, `{name}` gets {kind} here",
        "por otro camino, `{name}` recibe {kind} aquí";
    cannot_reach(name, kind) =>
        "this assignment cannot reach that use, but the checker counts it: `{name}` gets {kind}",
        "esta asignación no puede llegar a ese uso, pero el verificador la cuenta: `{name}` recibe {kind}";
    is_taken_as_the_last(name, kind) =>
        "the checker takes the last assignment, this one: `{name}` gets {kind}",
        "el verificador toma la última asignación, que es esta: `{name}` recibe {kind}";
    further_down(name) =>
        "`{name}` gets a value further down, which the checker has not read yet",
        "`{name}` recibe un valor más abajo, que el verificador todavía no leyó";
    after_the_body(name) =>
        "`{name}` gets a value after the body, which the checker has not read yet",
        "`{name}` recibe un valor después del cuerpo, que el verificador todavía no leyó";
    checks_in_text_order(advice) =>
        "SLS checks types in the order of the text, whatever path a run takes: {advice}",
        "SLS verifica los tipos en el orden del texto, sea cual sea el camino de la ejecución: {advice}";
    name_it_apart() =>
        "keep that branch's value in a variable of its own",
        "guarda el valor de esa rama en otra variable";
    give_a_first_value() =>
        "give it a first value before the loop",
        "dale un primer valor antes del ciclo";
    a_vector() => "a vector", "un vector";
    a_record() => "a record", "un registro";
    no_value() => "no value", "un valor ausente";
}

/// How many assignments are shown beside the origin.
const MOST_BETWEEN: usize = 3;

type Label = (Span, Message);

/// Adds to a diagnostic about a type the labels of its trails.
pub fn with_trails(diagnostic: Diagnostic, trails: &mut Trails) -> Diagnostic {
    trails.of(&diagnostic).iter().fold(diagnostic, |diagnostic, trail| {
        let words = Words { analysis: trails.analysis, trails, trail };
        diagnostic.with_labels(words.labels()).with_help(words.help())
    })
}

struct Words<'a, 't> {
    analysis: &'a Analysis<'a>,
    trails: &'t Trails<'a>,
    trail: &'t Trail<'a>,
}

impl Words<'_, '_> {
    fn help(&self) -> Option<Message> {
        let advice = match self.trail.disorder.as_ref()? {
            Disorder::Unreached(_) => name_it_apart(),
            Disorder::Overruled(..) => say::keep_one_type(),
            Disorder::NotYetRead { is_guarded, .. } => is_guarded.then(give_a_first_value)?,
        };
        Some(checks_in_text_order(advice))
    }

    /// From the origin to the use, and then the assignments of other paths.
    fn labels(&self) -> Vec<Label> {
        let links = self.trails.links(self.trail);
        let beside = self.of_the_disorder();
        let shown = self.shown_links(MOST_BETWEEN - usize::from(beside.is_some()));
        let mut labels = Vec::from_iter(self.of_an_origin_in_the_use());
        for (at, &link) in shown.iter().enumerate() {
            let (span, label) = self.of_link(link);
            let earlier = at.checked_sub(1).map(|before| links[shown[before]].distance);
            labels.push(match earlier.map_or(0, |earlier| links[link].distance - earlier - 1) {
                0 => (span, label),
                1 => (span, after_one_more(label)),
                left_out => (span, after_more(label, left_out)),
            });
        }
        labels.extend(beside);
        if self.trail.is_on_paths {
            let room = (1 + MOST_BETWEEN).saturating_sub(shown.len());
            let sources = shown.iter().rev().map(|&link| &links[link].source);
            let reads = [&self.trail.source].into_iter().chain(sources).filter_map(Source::hop);
            let rivals = reads.flat_map(|hop| {
                let all = self.trails.rivals(&hop.read, self.trail.subject.wanted);
                all.into_iter().map(|rival| self.of_rival(&hop.read, &rival))
            });
            labels.extend(rivals.take(room));
        }
        labels
    }

    /// The origin's link, and up to `most` others: the one that misleads the checker, those at the
    /// use, and the one after the origin. They are in the order in which they run.
    fn shown_links(&self, most: usize) -> Vec<LinkId> {
        let links = self.trails.links(self.trail);
        let Some(last) = self.trail.source.link() else { return Vec::new() };
        let [origin, second] = links[last].earliest;
        let by_need =
            [Some(origin), self.misleading(), Some(last), Some(second), links[last].source.link()];
        let mut shown = Vec::new();
        for link in by_need.into_iter().flatten() {
            if !shown.contains(&link) && shown.len() <= most {
                shown.push(link);
            }
        }
        // A link is made after the one that it points to.
        shown.order();
        shown
    }

    fn misleading(&self) -> Option<LinkId> {
        match self.trail.disorder.as_ref()? {
            Disorder::Unreached(hop) | Disorder::Overruled(hop, _) => hop.link,
            Disorder::NotYetRead { .. } => None,
        }
    }

    fn of_link(&self, id: LinkId) -> Label {
        let (tree, wanted) = (&self.analysis.tree, self.trail.subject.wanted);
        let Link { write, path, kinds, source, .. } = &self.trails.links(self.trail)[id];
        let (name, kind) = (self.name(write.variable, path), phrase(wanted));
        let span = match source {
            Source::Origin(origin) => tree.span(origin.expr),
            Source::Hop(_) => tree.span(write.expr),
        };
        let is_sure = *kinds == wanted;
        let message = match (
            source,
            self.trail.disorder.as_ref().filter(|_| self.misleading() == Some(id)),
        ) {
            (_, Some(Disorder::Unreached(_))) => cannot_reach(name, kind),
            (_, Some(_)) => is_taken_as_the_last(name, kind),
            (Source::Origin(origin), _) if wanted == Kinds::MISSING => self.of_a_lack(origin, name),
            (Source::Origin(_), _) if is_sure => is_because_of_this(name, kind),
            (Source::Origin(_), _) => may_be_because_of_this(name, kind),
            (Source::Hop(hop), _) => match self.name(hop.read.variable, &hop.read.path) {
                from if wanted == Kinds::MISSING => gets_none(name, from),
                from if !is_sure => may_get_from(name, kind, from),
                from if from == name && !self.trail.is_on_paths => stays(name, kind),
                from => gets_from(name, kind, from),
            },
        };
        (span, message)
    }

    fn of_a_lack(&self, origin: &Origin, name: String) -> Message {
        match (self.analysis.tree.expr(origin.expr), origin.path.first()) {
            (Expr::Record(_), Some(&Key::Field(field))) => {
                record_lacks(self.analysis.checked.names.text(field))
            }
            _ => is_because_of_this(name, Kinds::MISSING),
        }
    }

    /// The `0.5` of `v[n * 0.5]`. A value that is written out speaks for itself.
    fn of_an_origin_in_the_use(&self) -> Option<Label> {
        let (tree, subject) = (&self.analysis.tree, &self.trail.subject);
        let Source::Origin(origin) = &self.trail.source else { return None };
        let is_evident = match subject.operands(tree)[..] {
            [only] => {
                let bare = tree.without_parens(only.base);
                bare == origin.expr || matches!(tree.expr(bare), Expr::Vector(_) | Expr::Record(_))
            }
            _ => false,
        };
        (!is_evident && subject.wanted != Kinds::MISSING)
            .then(|| (tree.span(origin.expr), comes_in_here(phrase(subject.wanted))))
    }

    fn of_the_disorder(&self) -> Option<Label> {
        match self.trail.disorder.as_ref()? {
            Disorder::Overruled(hop, rival) => Some(self.of_rival(&hop.read, rival)),
            Disorder::NotYetRead { read, write, is_guarded: true } => {
                let name = self.name(read.variable, &read.path);
                let is_below = write.variable > read.variable;
                let message = if is_below { further_down(name) } else { after_the_body(name) };
                Some((self.analysis.tree.span(write.expr), message))
            }
            _ => None,
        }
    }

    fn of_rival(&self, read: &Read, rival: &Rival) -> Label {
        let message = on_another_path(self.name(read.variable, &read.path), phrase(rival.kinds));
        (self.analysis.tree.span(rival.write.expr), message)
    }

    /// As in `q.marks[…]`.
    fn name(&self, variable: TokenId, path: &[Key]) -> String {
        let keys = path.iter().flat_map(|&key| match key {
            Key::Index => ["", "[…]"],
            Key::Field(field) => [".", self.analysis.checked.names.text(field)],
        });
        [self.analysis.tree.spelling(variable)].into_iter().chain(keys).collect()
    }
}

/// Only the outermost kind matters. If an item or a field did, the trail would be about that.
fn phrase(kinds: Kinds) -> Message {
    match kinds {
        Kinds::VECTOR => a_vector(),
        Kinds::RECORD => a_record(),
        Kinds::MISSING => no_value(),
        _ => say::as_written(kinds),
    }
}
