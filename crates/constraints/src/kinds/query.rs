//! The types of a question about the module.

use skolem_resolve::tree::Query;
use skolem_source::Span;
use skolem_types::Type;

use crate::Checker;

impl Checker<'_> {
    /// Notes the kind-checked parts of a query, in which the free variables are skolems.
    pub(crate) fn check_query(&mut self, query: &Query) {
        let spans: Vec<Span> = query.parts.iter().map(|&part| self.type_span(part)).collect();
        let whole = spans.iter().copied().reduce(Span::to).unwrap_or_default();
        let parts = self.with_kinds(whole, |this| {
            this.bind_all(&query.implicit, &[]);
            let parts: Vec<Type> = query.parts.iter().map(|&part| this.infer_type(part).0).collect();
            this.complete(&query.implicit, &[]);
            parts
        });
        let Some(parts) = parts else { return };
        // Whoever asks about `add (Succ n) m` means `n :: Type`, though `data Succ n` takes any kind.
        self.language.poly_kinds = false;
        let errors = self.output.declaration_errors.len();
        self.quantify_kinds(&parts);
        self.output.declaration_errors.truncate(errors);
        self.demand(parts.clone());
        self.output.facts.query = spans.into_iter().zip(parts).collect();
    }
}
