//! Candidates that put one name in the place of another.

use rustc_hash::FxHashSet;
use skolem_resolve::tree::{BindingForm, Clause};
use skolem_source::Span;
use skolem_syntax::TokenKind;

use super::clues::{Clue, Clues, HOPELESS, LAST_CHANCE, Likelihood, likelihood};
use super::stock::{NAMES, Offer, Stock};
use super::suspects::Suspects;
use super::words::Role;
use super::{Candidate, Change, Edit, Searcher, Shape};

/// What all the names that are offered for one word have in common.
struct Site {
    at: usize,
    likelihood: Likelihood,
    /// The least that a candidate needs.
    least: Likelihood,
    declaration: Span,
    is_in_constraint: bool,
    /// How many it is applied to.
    arguments: usize,
    /// The definitions around it that would loop if it named them: those with no parameters, those that it begins,
    /// and those whose own arguments it is applied to.
    defines: Vec<Span>,
}

impl Searcher<'_> {
    pub(super) fn renamings(&self, suspects: &Suspects, stock: &Stock) -> Vec<Candidate> {
        let mut candidates = Vec::new();
        for (&at, ties) in suspects.ties.iter().filter(|each| self.words.is_name(*each.0)) {
            let span = self.words.token(at).span;
            let least = if ties.contains(&(Clue::SameLine, 1)) { LAST_CHANCE } else { HOPELESS };
            let site = self.site(at, likelihood(ties) + likelihood(&self.doubts(at, suspects)), least);
            let (own, shared) = self.offers(at, stock, suspects);
            let mut taken = FxHashSet::from_iter([self.words.text(at)]);
            for offer in own.iter().chain(shared) {
                let likelihood = self.merits(&site, offer, suspects).map(|merits| site.likelihood + merits);
                if let Some(likelihood) = likelihood.filter(|&likelihood| likelihood >= least)
                    && taken.insert(&offer.name)
                {
                    let edits = vec![Edit { span, replacement: offer.name.to_string() }];
                    let renames = Some((at, offer.shape.clone()));
                    candidates.push(Candidate { change: Change::Rename, edits, likelihood, renames });
                }
            }
        }
        candidates
    }

    fn site(&self, at: usize, likelihood: Likelihood, least: Likelihood) -> Site {
        let span = self.words.token(at).span;
        let begins = |clauses: &[Clause]| match clauses {
            [Clause { body, .. }] => match &body.alternatives[..] {
                [only] => self.rejected.program.expressions[only.result].span.start == span.start,
                _ => false,
            },
            _ => false,
        };
        let call = self.outline.call_around(span).filter(|call| call.function == span);
        let repeats = |clause: &Clause| {
            let patterns =
                clause.patterns.iter().map(|&it| self.words.source(self.rejected.program.patterns[it].span));
            clause.span.contains(span)
                && call
                    .as_ref()
                    .is_some_and(|call| call.arguments.iter().map(|&it| self.words.source(it)).eq(patterns))
        };
        let defines = self.outline.bindings_around(span).filter_map(|binding| match &binding.form {
            BindingForm::Function { variable, clauses }
                if clauses.iter().all(|it| it.patterns.is_empty())
                    || begins(clauses)
                    || clauses.iter().any(repeats) =>
            {
                Some(self.rejected.program.variables[*variable].span)
            }
            _ => None,
        });
        let (declaration, is_in_constraint) = (self.words.declaration(span), self.is_in_constraint(at));
        let arguments = call.as_ref().map_or(0, |call| call.arguments.len());
        Site { at, likelihood, least, declaration, is_in_constraint, arguments, defines: defines.collect() }
    }

    /// The names that could stand at a word: those from around it, and those from the top level.
    fn offers<'s>(&self, at: usize, stock: &'s Stock, suspects: &Suspects) -> (Vec<Offer>, &'s [Offer]) {
        let words = &self.words;
        let span = words.token(at).span;
        let is_variable =
            |&other: &usize| words.token(other).kind == TokenKind::Variable && words.is_name(other);
        let around = at.saturating_sub(NAMES / 2)..words.all.len().min(at + NAMES / 2);
        let own = words.within(words.declaration(span));
        let mut nearby: Vec<usize> =
            around.clone().filter(|other| own.contains(other)).filter(is_variable).collect();
        nearby.sort_by_key(|other| other.abs_diff(at));
        let mut seen = FxHashSet::default();
        nearby.retain(|&other| seen.insert(words.text(other)));
        let written = |other: usize| Offer::new(words.text(other), words.all[other].defined, Shape::Any);
        match words.all[at].role {
            Role::Value => (self.locals(span), &stock.values),
            Role::Pattern { .. } => (Vec::new(), &stock.values),
            Role::Type { .. } => {
                let is_in_type = |&other: &usize| matches!(words.all[other].role, Role::Type { .. });
                let is_no_value = |&other: &usize| self.outline.variable(words.all[other].defined).is_none();
                let mut variables: Vec<Offer> = nearby.into_iter().filter(is_no_value).map(written).collect();
                // All new variables are alike, so only the name that is most usual in such a place is tried.
                let fresh = around.filter(is_in_type).filter(is_variable).map(|other| words.text(other));
                let fresh =
                    fresh.filter(|&name| seen.insert(name) && stock.types.iter().all(|it| it.name != name));
                let fresh = fresh.max_by_key(|name| (words.familiarity(name, at), words.nearness(name, at)));
                variables.push(Offer::new(fresh.unwrap_or("z"), Span::BUILT_IN, Shape::Any));
                (variables, &stock.types)
            }
            Role::Other => {
                // A clause is not named after one of its own parameters.
                let is_clause = words.token(at).first_on_line;
                let is_parameter =
                    |defined: Span| defined.start > span.start && words.line(span).contains(defined);
                nearby.extend(&suspects.blamed);
                nearby.retain(|&other| !(is_clause && is_parameter(words.all[other].defined)));
                let mut offers: Vec<Offer> = nearby.into_iter().map(written).collect();
                let members = suspects.members.iter().filter(|_| suspects.primary.contains(span));
                offers.extend(members.map(|name| Offer::new(name, Span::BUILT_IN, Shape::Any)));
                // A clause may have been meant for another function or method.
                offers.extend(stock.values.iter().filter(|offer| is_clause && !offer.is_rare).cloned());
                (offers, &[])
            }
        }
    }

    /// What speaks against the name that is there.
    fn doubts(&self, at: usize, suspects: &Suspects) -> Clues {
        let (words, old) = (&self.words, self.words.text(at));
        let word = &words.all[at];
        let is_capital = word.token.kind.is_constructor();
        let uses = words.uses(word.defined);
        let is_own = self.rejected.file.span().contains(word.defined);
        let is_type = matches!(word.role, Role::Type { .. });
        let role = match word.role {
            Role::Value => Clue::InExpression,
            Role::Pattern { .. } => Clue::InPattern,
            Role::Type { .. } if is_capital => Clue::InType,
            Role::Type { .. } => Clue::AtTypeVariable,
            Role::Other => Clue::AtBinder,
        };
        let is_namesake_of_value = || {
            words.mentions_near(old, at).all(|other| !matches!(words.all[other].role, Role::Type { .. }))
                && words.mentions_near(old, at).next().is_some()
        };
        vec![
            (role, 1),
            (Clue::Operator, word.token.kind.is_symbol().into()),
            (Clue::OldFamiliar, words.familiarity(old, at)),
            (Clue::OldNear, words.nearness(old, at)),
            (Clue::OldLone, (uses == 0 && word.role != Role::Other).into()),
            (Clue::OldUnused, (uses == 0 && word.role == Role::Other).into()),
            (Clue::OldLastUse, (uses == 1 && is_own).into()),
            (Clue::OldStranger, (is_type && is_namesake_of_value()).into()),
            (Clue::OldRepeated, (role == Clue::InPattern && self.is_matched(old, at)).into()),
            (Clue::OldClashes, (is_type && suspects.clashing.iter().any(|name| name == old)).into()),
        ]
    }

    /// What speaks for a name at a site, unless it cannot stand there.
    fn merits(&self, site: &Site, offer: &Offer, suspects: &Suspects) -> Option<Likelihood> {
        let (words, at, new) = (&self.words, site.at, offer.name.as_str());
        let (word, old) = (&words.all[at], words.text(at));
        let (is_type, is_symbol) = (matches!(word.role, Role::Type { .. }), word.token.kind.is_symbol());
        let (old_parts, new_parts) = (qualified(old), qualified(new));
        let is_misspelt = old_parts.1 == new_parts.1 || is_near_miss(old_parts.1, new_parts.1);
        // Nothing but its spelling can speak for a rare name, and most are rare.
        if offer.is_rare
            && !is_misspelt
            && (word.role != Role::Value
                || old_parts.0 != new_parts.0
                || site.likelihood + likelihood(&[(Clue::NewRare, 1)]) < site.least)
        {
            return None;
        }
        // `mempty` fits almost anywhere, and it and `pure` take any further arguments, so that they fit says nothing.
        let is_library =
            offer.defined != Span::BUILT_IN && !self.rejected.file.span().contains(offer.defined);
        let is_vague =
            offer.shape.parameters() < site.arguments || offer.is_rare && matches!(offer.shape, Shape::Any);
        if is_vague && word.role == Role::Value && is_library && !is_misspelt {
            return None;
        }
        let clashes = is_type && suspects.clashing.iter().any(|each| each == new);
        let is_other_case = is_capitalised(old) != is_capitalised(new);
        let unsaturated = match (word.role, offer.arity) {
            (Role::Type { arguments }, Some(arity)) => arity.checked_sub(arguments)?,
            (Role::Pattern { arguments }, arity) => (arity == Some(arguments)).then_some(0)?,
            _ => 0,
        };
        if skolem_resolve::is_word(new) == is_symbol
            || (is_other_case && !clashes && !is_misspelt && !is_symbol)
            || (word.role == Role::Value && site.defines.contains(&offer.defined))
        {
            return None;
        }
        let has_kind = is_type && offer.arity.is_some();
        let is_local = site.declaration.contains(offer.defined);
        let is_blamed = || suspects.blamed.iter().any(|&blamed| words.text(blamed) == new);
        let nearness = words.nearness(new, at);
        // A library's name that is mentioned and never used stands in a list of imports.
        let is_unused = words.uses(offer.defined) == 0
            && (self.rejected.file.span().contains(offer.defined)
                || (nearness > 0 && offer.defined != Span::BUILT_IN && word.role != Role::Other));
        let is_member = suspects.primary.contains(word.token.span) && suspects.members.contains(&offer.name);
        Some(likelihood(&[
            (Clue::Unsaturated, (unsaturated > 0).into()),
            (Clue::Class, (has_kind && offer.is_class && !site.is_in_constraint).into()),
            (Clue::NoClass, (has_kind && !offer.is_class && site.is_in_constraint).into()),
            (Clue::NewFamiliar, words.familiarity(new, at)),
            (Clue::NewNear, nearness),
            (Clue::NewLocal, is_local.into()),
            (Clue::NewUnusedLocal, (is_unused && is_local).into()),
            (Clue::NewUnused, (is_unused && !is_local).into()),
            (Clue::NewFresh, (offer.defined == Span::BUILT_IN && is_type).into()),
            (Clue::NewAbsent, (nearness == 0).into()),
            (Clue::NewRare, (offer.is_rare && !is_misspelt).into()),
            (Clue::NewBlamed, (word.role == Role::Other && is_blamed()).into()),
            (
                Clue::NewUnmatched,
                (matches!(word.role, Role::Pattern { .. }) && !self.is_matched(new, at)).into(),
            ),
            (Clue::NewClashes, clashes.into()),
            (Clue::NewMember, is_member.into()),
            (Clue::NewNeighbour, words.neighbours(at).any(|other| words.text(other) == new).into()),
            (Clue::Requalified, (old_parts.1 == new_parts.1).into()),
            (Clue::Misspelt, is_misspelt.into()),
            (Clue::OtherCase, is_other_case.into()),
        ]))
    }

    /// Whether another pattern of the function with the pattern at `at` has this constructor.
    fn is_matched(&self, name: &str, at: usize) -> bool {
        let words = &self.words;
        let clauses = words.within(self.outline.owner(words.token(at).span));
        words
            .mentions_near(name, at)
            .any(|other| clauses.contains(&other) && words.all[other].role == words.all[at].role)
    }

    /// Whether the word heads a constraint, or the head of an instance or a class's context.
    fn is_in_constraint(&self, at: usize) -> bool {
        let kind = |at: usize| self.words.token(at).kind;
        let ends = |&next: &usize| {
            let token = self.words.token(next);
            token.first_on_line
                || token.kind.is_keyword()
                || matches!(token.kind, TokenKind::Arrow | TokenKind::FatArrow | TokenKind::Equals)
        };
        let is_in_context =
            (at + 1..self.words.all.len()).find(ends).is_some_and(|end| kind(end) == TokenKind::FatArrow);
        let mut line = self.words.within(self.words.line(self.words.token(at).span));
        let is_declared =
            line.any(|other| other < at && matches!(kind(other), TokenKind::Instance | TokenKind::Deriving));
        let before = (0..at).rev().find(|&before| kind(before) != TokenKind::OpenParenthesis);
        (is_in_context || is_declared) && before.is_some_and(|before| !kind(before).ends_atom())
    }
}

/// Whether it is spelt as a constructor is, after any qualifier.
fn is_capitalised(name: &str) -> bool {
    qualified(name).1.starts_with(|first: char| first.is_uppercase() || first == ':')
}

/// The qualifier, which may be empty, and the rest.
fn qualified(name: &str) -> (&str, &str) {
    let parts = name.rsplit_once('.').filter(|parts| skolem_resolve::is_word(name) && !parts.1.is_empty());
    parts.unwrap_or(("", name))
}

fn is_near_miss(old: &str, new: &str) -> bool {
    old.len() > 2
        && old.len().abs_diff(new.len()) <= 1
        && old.as_bytes()[0].eq_ignore_ascii_case(&new.as_bytes()[0])
        && strsim::osa_distance(old, new) <= 1 + old.len() / 6
}
