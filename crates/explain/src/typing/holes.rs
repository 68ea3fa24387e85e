//! Typed holes: what is needed, what is known, and what would fit.

use skolem_constraints::facts::Hole;
use skolem_types::matching::match_types;
use skolem_types::{Type, TypeData, VariableInfo, VariableOrigin};

use super::TYPED_HOLE;
use super::report::Report;
use crate::diagnostic::Diagnostic;
use crate::words::{listed, prefix, with_code};

const LOCALS: usize = 12;
const FITS: usize = 6;
/// The most top-level definitions that are tried in a hole.
const DEFINITIONS: usize = 500;

impl Report<'_, '_> {
    pub fn hole(&mut self, hole: &Hole) -> Diagnostic {
        self.stand_in(hole.scope);
        let equalities = self.informative_equalities();
        let mut about: Vec<Type> = equalities.iter().map(|given| given.predicate).collect();
        about.push(hole.required);
        self.name_known_variables(&about);

        let message = format!(
            "the hole {} needs a value of type {}",
            self.quote(hole.span, "here"),
            self.show(hole.required)
        );
        let label = match self.refined(hole.required) {
            Some(refined) => format!("here that is `{refined}`"),
            None if matches!(self.types.view(hole.required), TypeData::Meta(_)) => {
                "nothing decides this type yet".into()
            }
            None => format!("this must have type {}", self.show(hole.required)),
        };
        let mut diagnostic =
            self.point_at_givens(Diagnostic::new(&TYPED_HOLE, hole.span, message).label(label), &equalities);
        if !hole.locals.is_empty() {
            diagnostic = diagnostic.note(self.locals(hole));
        }
        let fits = if self.may_search { self.fits(hole) } else { Vec::new() };
        match &fits[..] {
            [] => diagnostic,
            [only] => diagnostic.fix(format!("`{only}` fits"), hole.span, only),
            _ => {
                let names: Vec<String> = fits.iter().map(|name| format!("`{name}`")).collect();
                diagnostic.help(format!("{} fit", listed(&names, "and")))
            }
        }
    }

    fn locals(&mut self, hole: &Hole) -> String {
        let shown = &hole.locals[hole.locals.len().saturating_sub(LOCALS)..];
        let width = shown.iter().map(|(name, _)| name.chars().count()).max().unwrap_or(0);
        let mut lines = Vec::new();
        for (name, declared) in shown {
            let refined =
                self.refined(*declared).map(|refined| format!("  -- here {refined}")).unwrap_or_default();
            lines.push(format!("{name:width$} :: {}{refined}", self.printer.signature(*declared)));
        }
        if hole.locals.len() > LOCALS {
            lines.push(format!("... and {} more", hole.locals.len() - LOCALS));
        }
        with_code("The local variables are:", &lines)
    }

    /// The local variables, constructors and top-level definitions that have the hole's type.
    fn fits(&mut self, hole: &Hole) -> Vec<String> {
        let required = self.session.normalise(hole.required).form;
        if let TypeData::Meta(_) | TypeData::Error = self.types.view(required) {
            return Vec::new();
        }
        let data =
            self.types.head(self.arrows(required).1).and_then(|head| self.declarations.data_types.get(head));
        let constructors = data.into_iter().flatten().flat_map(|data| &data.constructors).map(|&each| {
            let constructor = &self.declarations.constructors[each];
            (&constructor.name, constructor.signature)
        });
        let definitions = self.facts.definitions.iter().take(DEFINITIONS).filter(|each| {
            !each.span.contains(hole.span) && hole.locals.iter().all(|(local, _)| *local != each.name)
        });
        let candidates: Vec<_> = (hole.locals.iter().map(|(name, declared)| (name, *declared)))
            .chain(constructors)
            .chain(definitions.map(|each| (&each.name, each.scheme)))
            .collect();
        let fitting = candidates.into_iter().filter(|&(_, scheme)| self.can_have_type(scheme, required));
        fitting.take(FITS).map(|(name, _)| prefix(name)).collect()
    }

    fn can_have_type(&mut self, scheme: Type, required: Type) -> bool {
        let types = self.types;
        let (binders, context, body) = types.split_scheme(types.canonical(scheme));
        let body = self.session.normalise(body).form;
        if !binders.is_empty() {
            let variables: Vec<_> = binders.iter().map(|binder| binder.variable).collect();
            return match_types(types, &variables, &[body], &[required]).is_some_and(|instance| {
                context
                    .iter()
                    .all(|&predicate| self.session.holds(types.substitute(predicate, &instance)).is_ok())
            });
        }
        // What is still undecided in the hole's type may become anything.
        let (mut pattern, mut unknowns) = (required, Vec::new());
        for meta in types.free_metas(&[required]) {
            let (kind, level) = (types.meta_info(meta).kind, types.meta_level(meta));
            let unknown = types.new_variable(VariableInfo {
                name: "t".into(),
                kind,
                level,
                origin: VariableOrigin::Inferred,
            });
            pattern = types
                .replace(pattern, &mut |part| (part == types.meta(meta)).then(|| types.variable(unknown)));
            unknowns.push(unknown);
        }
        match_types(types, &unknowns, &[pattern], &[body]).is_some()
    }
}
