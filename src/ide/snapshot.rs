//! One version of a program, analysed once for all that is asked of it.

use std::cell::OnceCell;
use std::rc::Rc;

use crate::analysis::Analysis;
use crate::diagnostics::Report;
use crate::limits::with_stack_for;
use crate::lint::Linted;
use crate::options::Options;
use crate::syntax::TokenId;
use crate::types::TypeId;

self_cell::self_cell!(
    struct Analysed {
        owner: Rc<str>,
        #[covariant]
        dependent: Linted,
    }
);

pub struct Snapshot {
    analysed: Analysed,
    options: Options,
    report: OnceCell<Report>,
}

/// The text of a file that is opened to be read.
pub fn text_of_file(bytes: &[u8]) -> Result<String, Report> {
    crate::input::readable(bytes).map(|decoded| decoded.text.into_owned())
}

impl Snapshot {
    /// `text` must have LF line ends, and be within the input limit.
    pub fn new(text: Rc<str>, options: Options) -> Self {
        let analysed =
            with_stack_for(text.len(), || Analysed::new(text, |text| Linted::new(text, &options)));
        Self { analysed, options, report: OnceCell::new() }
    }

    pub fn options(&self) -> &Options {
        &self.options
    }

    /// The errors and warnings.
    pub fn report(&self) -> &Report {
        self.report.get_or_init(|| {
            with_stack_for(self.text().len(), || self.analysed.borrow_dependent().report())
        })
    }

    pub(super) fn text(&self) -> &str {
        self.analysed.borrow_owner()
    }

    pub(super) fn analysis(&self) -> &Analysis<'_> {
        &self.analysed.borrow_dependent().analysis
    }

    /// The token under the cursor. A word that ends at the cursor wins over what follows it.
    pub(super) fn token_at(&self, offset: u32) -> Option<TokenId> {
        let tree = &self.analysis().tree;
        let next = tree.token_from(offset.saturating_sub(1));
        let touched = (next..tree.end_of_input())
            .take(2)
            .filter(|&token| tree.token_span(token).start <= offset);
        touched.max_by_key(|&token| {
            tree.kind(token).is_variable() || tree.kind(token).builtin().is_some()
        })
    }

    /// `None` for the type of a mistake.
    pub(super) fn spell(&self, ty: TypeId, width: usize) -> Option<String> {
        let checked = &self.analysis().checked;
        (ty != TypeId::POISON).then(|| checked.types.spell(ty, &checked.names, width))
    }
}
