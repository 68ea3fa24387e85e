//! From a signature to clauses, and from clauses to a signature.

use skolem_explain::diagnostic::Edit;
use skolem_explain::words::{margin, prefix};
use skolem_resolve::error::{Annotation, Problem};
use skolem_source::Span;
use skolem_types::{Printer, Type, TypeData};

use super::names::Names;
use super::{Tokens, distance, nearest, replace};
use crate::findings::Analysis;

impl Analysis {
    /// For a signature at `point` that has no definition: clauses by cases on its first indexed argument,
    /// and one clause that only names the arguments.
    pub(super) fn clauses_at(&self, tokens: &Tokens, point: u32) -> Vec<(String, Edit)> {
        let mut undefined = self.resolved.scope_errors.iter().filter(|error| {
            matches!(error.problem, Problem::MissingDefinition { what: Annotation::Signature, .. })
                && self.file().span().contains(error.span)
        });
        let clauses = undefined.find_map(|error| {
            let is_in_names = |&index: &usize| {
                !tokens.all[index].begins_line
                    && !matches!(tokens.all[index - 1].text, "where" | "let" | "{" | ";")
            };
            let first = (0..=tokens.from(error.span.start)).rev().find(|index| !is_in_names(index))?;
            let signature = tokens.all[first].span.to(tokens.all[tokens.end_of_item(first) - 1].span);
            distance(signature, point).and_then(|_| self.clauses(self.sources.text(error.span), signature))
        });
        clauses.unwrap_or_default()
    }

    fn clauses(&self, name: &str, signature: Span) -> Option<Vec<(String, Edit)>> {
        // A comment after the signature stays with it.
        let rest = self.sources.text(Span::new(signature.end, self.file().span().end));
        let end = signature.end + rest.find('\n').unwrap_or(rest.len()) as u32;
        let line_break = format!("\n{}", margin(&self.sources, signature));
        let added = |clauses: &str| replace(Span::new(end, end), format!("{line_break}{clauses}"));
        let start = end + line_break.len() as u32;

        let mut head = prefix(name);
        let bare = self.tried(&added(&format!("{head} = _")))?;
        let hole = bare.holes().into_iter().find(|hole| hole.span.start > start)?;
        let mut names = Names::new(&bare, hole.locals.iter().map(|(local, _)| local.as_str()));
        let (mut rest, mut indexed) = (bare.types.follow(hole.required), None);
        // The arrows inside a synonym, such as a parser's, are not the function's own.
        while !matches!(bare.types.data(rest), TypeData::Alias { .. })
            && let Some((argument, result)) = bare.types.as_function(rest)
        {
            let (variable, at) = (names.fresh(argument, None), start + head.len() as u32 + 1);
            indexed =
                indexed.or(bare.is_indexed(argument).then(|| Span::new(at, at + variable.len() as u32)));
            head = format!("{head} {variable}");
            rest = bare.types.follow(result);
        }

        let single = added(&format!("{head} = _"));
        let after = self.tried(&single)?;
        let by_cases = indexed.and_then(|binder| {
            let split = after.split(&Tokens::new(after.file()), binder, binder.start)?;
            let kept = after.sources.text(Span::new(start, split.span.start));
            Some((
                format!("add the clauses of `{name}`, by cases"),
                added(&format!("{kept}{}", split.replacement)),
            ))
        });
        Some(by_cases.into_iter().chain([(format!("add a clause for `{name}`"), single)]).collect())
    }

    /// Whether a match on the type teaches an equality.
    fn is_indexed(&self, of: Type) -> bool {
        let declarations = &self.generated.borrow().declarations;
        let data = self.types.head(of).and_then(|head| declarations.data_types.get(head));
        let constructors = data.into_iter().flatten().flat_map(|data| &data.constructors);
        let mut context = constructors.flat_map(|&id| &declarations.constructors[id].context);
        context.any(|&given| self.types.as_equality(given).is_some())
    }

    /// For the name at `point` of a function that has no signature, the one that was inferred.
    pub(super) fn signature_at(&self, point: u32) -> Option<(String, Edit)> {
        let facts = &self.generated.borrow().facts;
        let defined = self.reference_at(point)?.defined;
        // Only the left side of a clause is a place to ask.
        let heads = facts.branches.iter().filter(|branch| distance(branch.head, point).is_some());
        distance(defined, point).map(drop).or(heads.map(drop).next())?;
        let (id, variable) = self.program.variables.iter().find(|(_, each)| each.span == defined)?;
        facts.inferred.get(&defined).filter(|_| self.file().span().contains(defined))?;

        let first = nearest(&facts.branches, defined.start, |branch| branch.span)
            .map_or(defined, |branch| branch.span);
        let signature = format!(
            "{} :: {}",
            prefix(&variable.name),
            Printer::new(&self.types).signature(*facts.variables.get(id)?)
        );
        let edit = replace(first.before(), format!("{signature}\n{}", margin(&self.sources, first)));
        self.tried(&edit).map(|_| (format!("add the signature `{signature}`"), edit))
    }
}
