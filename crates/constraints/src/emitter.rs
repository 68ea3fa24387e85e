//! Where constraints go. Only this file moves from one implication to another.
//!
//! Note [Staying inside]
//!
//! A pattern or a `forall` covers all that comes after it, up to the end of its clause. So a rule
//! enters an implication, opens a term of Core with a hole in it, and returns with both still open:
//!
//! ```haskell
//! append (Cons x xs) ys = ...     -- case v of Cons x xs -> HOLE
//! ```
//!
//! Whoever checks the body has set a [`Mark`] before, and leaves all that was opened since.

use skolem_core::{HOLE, Term, TermId};
use skolem_source::Span;
use skolem_types::constraints::{Constraints, Goal, ImplicationId, Outcome, Residual, WantedId};
use skolem_types::reasons::{Reason, ScopeOrigin};
use skolem_types::{Level, MetaInfo, Type};

use crate::{Checker, Generated};

pub(crate) struct Emitter {
    /// The implication that receives new constraints.
    scope: ImplicationId,
    /// The terms whose holes are still to be filled, from the outside in.
    open: Vec<TermId>,
}

#[derive(Clone, Copy)]
pub(crate) struct Mark {
    pub scope: ImplicationId,
    open: usize,
}

impl Emitter {
    /// At the root of a module's tree.
    pub(crate) fn new(constraints: &mut Constraints) -> Emitter {
        Emitter { scope: constraints.open(None, ScopeOrigin::Module, Span::BUILT_IN), open: Vec::new() }
    }
}

impl Checker<'_> {
    pub(crate) fn scope(&self) -> ImplicationId {
        self.emitter.scope
    }

    pub(crate) fn mark(&self) -> Mark {
        Mark { scope: self.scope(), open: self.emitter.open.len() }
    }

    /// Opens an implication and stays in it. See Note [Staying inside].
    pub(crate) fn enter(&mut self, origin: ScopeOrigin, span: Span) -> ImplicationId {
        self.emitter.scope = self.output.constraints.open(Some(self.scope()), origin, span);
        self.scope()
    }

    /// Opens a term that has a [`HOLE`], and stays in that.
    pub(crate) fn open(&mut self, term: Term) -> TermId {
        let opened = self.term(term);
        if self.builds_core() {
            self.emitter.open.push(opened);
        }
        opened
    }

    /// Goes back to `mark`, and gives `term` within all that was opened since.
    pub(crate) fn leave(&mut self, mark: Mark, term: TermId) -> TermId {
        self.emitter.scope = mark.scope;
        let Some(core) = &mut self.output.core else { return term };
        self.emitter.open.drain(mark.open..).rfold(term, |inner, outer| {
            core.terms[outer].for_each_part(|part| *part = if *part == HOLE { inner } else { *part });
            outer
        })
    }

    /// Runs `inside`, and then leaves whatever implications it entered.
    pub(crate) fn enclosed<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.scope();
        let result = inside(self);
        self.emitter.scope = outer;
        result
    }

    /// Runs `inside` within a new implication, and gives that too.
    pub(crate) fn within<T>(
        &mut self,
        origin: ScopeOrigin,
        span: Span,
        inside: impl FnOnce(&mut Self) -> T,
    ) -> (ImplicationId, T) {
        self.enclosed(|this| (this.enter(origin, span), inside(this)))
    }

    /// Runs `inside` where `mark` was set.
    pub(crate) fn back_at<T>(&mut self, mark: Mark, inside: impl FnOnce(&mut Self) -> T) -> T {
        self.enclosed(|this| {
            this.emitter.scope = mark.scope;
            inside(this)
        })
    }

    /// Runs `inside` in a tree of its own, which is no part of the program's, and gives that too.
    pub(crate) fn aside<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> (Constraints, T) {
        let (program, core) = (std::mem::take(&mut self.output.constraints), self.output.core.take());
        let result = self.enclosed(|this| {
            this.emitter.scope = this.output.constraints.open(None, ScopeOrigin::Query, Span::BUILT_IN);
            inside(this)
        });
        self.output.core = core;
        (std::mem::replace(&mut self.output.constraints, program), result)
    }

    pub(crate) fn level(&self) -> Level {
        self.output.constraints.implications[self.scope()].level
    }

    pub(crate) fn fresh(&self, kind: Type, span: Span) -> Type {
        self.types.new_meta(self.level(), MetaInfo { kind, span, instantiates: None })
    }

    pub(crate) fn assume(&mut self, predicate: Type) {
        self.output.constraints.assume(self.scope(), predicate);
    }

    /// Asks for `found ~ required`, unless they are the very same type.
    pub(crate) fn proof(
        &mut self,
        found: Type,
        required: Type,
        span: Span,
        reason: Reason,
    ) -> Option<WantedId> {
        (found != required).then(|| {
            self.output.constraints.want(self.scope(), Goal::Equal { found, required }, span, reason)
        })
    }

    /// Asks for a predicate.
    pub(crate) fn evidence(&mut self, predicate: Type, span: Span, reason: Reason) -> WantedId {
        self.output.constraints.want(self.scope(), Goal::from_predicate(self.types, predicate), span, reason)
    }

    /// As [`Self::proof`], where no term needs it.
    pub(crate) fn want_equal(&mut self, found: Type, required: Type, span: Span, reason: Reason) {
        self.proof(found, required, span, reason);
    }

    /// As [`Self::evidence`], where no term needs it.
    pub(crate) fn want(&mut self, predicate: Type, span: Span, reason: Reason) {
        self.evidence(predicate, span, reason);
    }

    /// Solves what it can of all that the module has asked so far.
    pub(crate) fn simplify_surroundings(&mut self) {
        let implications = &self.output.constraints.implications;
        let open = Vec::from_iter(std::iter::successors(Some(self.scope()), |&it| implications[it].parent));
        let reopen = |this: &mut Self| {
            open.iter()
                .for_each(|&it| this.output.constraints.implications[it].pending_depth = Level(u32::MAX))
        };
        reopen(self);
        self.simplify(open[open.len() - 1]);
        // More is still to be added to them.
        reopen(self);
    }

    pub(crate) fn simplify(&mut self, scope: ImplicationId) -> Vec<Residual> {
        let Constraints { implications, wanteds, .. } = &self.output.constraints;
        let is_proved = |&wanted: &WantedId| matches!(wanteds[wanted].outcome, Outcome::Proved(_));
        if implications[scope].children.is_empty() && implications[scope].wanteds.iter().all(is_proved) {
            return Vec::new();
        }
        self.demand_instances(scope);
        let Generated { declarations, constraints, .. } = &mut self.output;
        self.simplifier.simplify(self.types, declarations, constraints, scope)
    }
}
