//! Mistakes about type variables that stand for a type which someone else chose.

use skolem_resolve::tree::TypeForm;
use skolem_source::Span;
use skolem_types::constraints::Implication;
use skolem_types::reasons::{Reason, Requirement, ScopeOrigin};
use skolem_types::{Sort, Type, TypeData, Variable, VariableOrigin};

use super::report::Report;
use super::selection::Mistake;
use super::{CALLER_CHOOSES, DIFFERENT_HIDDEN_TYPES, ESCAPING_TYPE, TYPE_MISMATCH, UNSCOPED_TYPE_VARIABLE};
use crate::diagnostic::{Diagnostic, Edit, Remedy};
use crate::words::with_code;

const USE_IT_INSIDE: &str =
    "finish with the value inside the match, or pack it into a constructor that hides its type again";

impl Report<'_, '_> {
    /// A mismatch in which a side is a variable.
    pub fn wrong_variable(&mut self, mistake: &Mistake, found: Type, required: Type) -> Option<Diagnostic> {
        if let Some(diagnostic) = self.unscoped_variable(mistake, &[required, found]) {
            return Some(diagnostic);
        }
        let (left, right) = (self.types.as_variable(found), self.types.as_variable(required));
        let promised =
            |side: Option<Variable>| side.filter(|&variable| self.signature_binding(variable).is_some());
        let hidden = |side: Option<Variable>| side.filter(|&variable| self.is_unknown(variable));
        let mentions = |side, variable| self.types.free_variables(&[side]).contains(&variable);
        match (hidden(left), hidden(right), promised(left), promised(right)) {
            (Some(first), Some(second), ..) => Some(self.different_hidden_types(mistake, first, second)),
            (Some(hidden), _, _, Some(promised)) if self.is_only_in_result(promised) => {
                Some(self.hidden_type_as_result(mistake, hidden, promised))
            }
            (Some(hidden), ..) => Some(self.hidden_type_assumed(mistake, hidden, required)),
            (_, Some(hidden), ..) => Some(self.hidden_type_assumed(mistake, hidden, found)),
            (.., Some(promised)) if !mentions(found, promised) => {
                Some(self.caller_chooses(mistake, promised, found))
            }
            (_, _, Some(promised), _) if !mentions(required, promised) => {
                Some(self.caller_chooses(mistake, promised, required))
            }
            _ => None,
        }
    }

    /// Whether a pattern hides the variable, and its constructor ties it to nothing.
    fn is_unknown(&self, variable: Variable) -> bool {
        let Some(scope) = self.binder(variable).filter(|_| self.hiding_pattern(variable).is_some()) else {
            return false;
        };
        let mut predicates =
            scope.givens.iter().map(|&given| self.session.constraints().givens[given].predicate);
        !predicates.any(|predicate| {
            self.types.as_equality(predicate).is_some()
                && self.types.free_variables(&[predicate]).contains(&variable)
        })
    }

    /// What binds a variable that was written in a signature or instance.
    fn signature_binding(&self, variable: Variable) -> Option<(ScopeOrigin, Span)> {
        let VariableOrigin::Written { span, .. } = self.types.variable_info(variable).origin else {
            return None;
        };
        Some((self.binder(variable)?.origin, span))
    }

    /// The name of the function whose signature binds the variable.
    pub fn function_binding(&self, variable: Variable) -> Option<Span> {
        match self.binder(variable)?.origin {
            ScopeOrigin::Polymorphic(Requirement::Signature { name, .. }) => Some(name),
            _ => None,
        }
    }

    /// The parameters that mention the variable, in the signature that binds it.
    fn parameters_with(&self, variable: Variable) -> Option<Vec<Type>> {
        let declared = self.declared_type(self.function_binding(variable)?)?;
        let (mut parameters, _) = self.arrows(self.split_scheme(declared).2);
        let origin = self.types.variable_info(variable).origin;
        parameters.retain(|&parameter| {
            self.types
                .free_variables(&[parameter])
                .into_iter()
                .any(|each| self.types.variable_info(each).origin == origin)
        });
        Some(parameters)
    }

    fn is_only_in_result(&self, variable: Variable) -> bool {
        self.parameters_with(variable).is_some_and(|parameters| parameters.is_empty())
    }

    fn different_hidden_types(&mut self, mistake: &Mistake, first: Variable, second: Variable) -> Diagnostic {
        let diagnostic = self.contrasted(&DIFFERENT_HIDDEN_TYPES, mistake);
        let names = format!(
            "{} and {}",
            self.show_variable(first.min(second)),
            self.show_variable(first.max(second))
        );
        if let Some(pattern) =
            self.hiding_pattern(first).filter(|&pattern| self.hiding_pattern(second) == Some(pattern))
        {
            return self.point(
                diagnostic,
                pattern,
                format!("this hides two types, {names}, which need not be the same"),
            );
        }
        let diagnostic = self.point_at_hiding(diagnostic, first);
        self.point_at_hiding(diagnostic, second)
            .note(format!("Each value hides a type of its own, so {names} need not be the same."))
            .help("store a witness of the type in the constructor, and compare the two witnesses with a function that returns `Maybe (a :~: b)`")
    }

    fn hidden_type_assumed(&mut self, mistake: &Mistake, hidden: Variable, other: Type) -> Diagnostic {
        let diagnostic = self.contrasted(&TYPE_MISMATCH, mistake);
        let note = format!(
            "Whoever built the value chose {}, so it need not be {}.",
            self.show_variable(hidden),
            self.show(other)
        );
        let mut diagnostic = self.point_at_hiding(diagnostic, hidden).note(note);
        if let Some(ScopeOrigin::Pattern { constructor, .. }) = self.binder(hidden).map(|scope| scope.origin)
        {
            let constructor = &self.declarations.constructors[constructor];
            let name = self.types.variable_info(hidden).name;
            let result = self.arrows(self.split_scheme(constructor.signature).2).1;
            let result = skolem_types::Printer::new(self.types).print(result);
            let text = format!("this hides `{name}`, since its result `{result}` does not mention it");
            diagnostic = self.point(diagnostic, constructor.span, text);
        }
        diagnostic
    }

    fn hidden_type_as_result(
        &mut self,
        mistake: &Mistake,
        hidden: Variable,
        promised: Variable,
    ) -> Diagnostic {
        self.name_known_variables(&mistake.goal_types());
        let (name, outer) = (self.show_variable(hidden), self.show_variable(promised));
        let diagnostic = self.framed(
            &ESCAPING_TYPE,
            mistake,
            format!("the hidden type {name} would escape from its match"),
        );
        self.point_at_hiding(diagnostic, hidden)
            .note(format!("The caller chooses {outer}, but whoever built the value chose {name}."))
            .help(USE_IT_INSIDE)
    }

    pub fn escape(&mut self, mistake: &Mistake, outer: Type, variable: Variable) -> Diagnostic {
        if let Some(diagnostic) = self.unscoped_variable(mistake, &[self.types.variable(variable)]) {
            return diagnostic;
        }
        self.name_known_variables(&mistake.goal_types());
        let name = self.show_variable(variable);
        if self.hiding_pattern(variable).is_some() {
            let diagnostic = self.framed(
                &ESCAPING_TYPE,
                mistake,
                format!("the hidden type {name} would escape from its match"),
            );
            return self
                .point_at_hiding(diagnostic, variable)
                .note(format!("{name} may differ from one value to the next, so no type outside the match can mention it."))
                .help(USE_IT_INSIDE);
        }
        let code =
            self.function_binding(variable).map_or("this code".into(), |it| self.quote(it, "this function"));
        let outsider =
            self.outline.uses_within(self.outline.owner(mistake.span)).iter().find(|&&(span, id)| {
                let is_outside = |scope: &Implication| {
                    scope.span.contains(span) && !scope.span.contains(self.program.variables[id].span)
                };
                self.binder(variable).is_some_and(is_outside)
                    && self
                        .declared_type(span)
                        .is_some_and(|it| self.types.free(&[it]).contains(&self.types.resolve(outer)))
            });
        let outer = match outsider {
            Some(&(span, _)) => {
                format!("the type of {}, which is bound outside it,", self.quote(span, "a variable"))
            }
            None => "a type from outside it".into(),
        };
        let message = format!("{code} must work for every {name}, but {outer} would have to mention {name}");
        let diagnostic = self.framed(&ESCAPING_TYPE, mistake, message);
        let note = format!(
            "Each use may choose another {name}, while a type from outside is the same for all of them."
        );
        match self.types.variable_info(variable).origin {
            VariableOrigin::Written { span, .. } => {
                self.point(diagnostic, span, format!("{name} is bound here"))
            }
            _ => diagnostic,
        }
        .note(note)
    }

    fn caller_chooses(&mut self, mistake: &Mistake, variable: Variable, other: Type) -> Diagnostic {
        let mut diagnostic = self.contrasted(&CALLER_CHOOSES, mistake);
        for hidden in self.types.free_variables(&[other]).into_iter().take(2) {
            diagnostic = self.point_at_hiding(diagnostic, hidden);
        }
        let (name, shown) = (self.show_variable(variable), self.show(other));
        let Some((origin, written)) = self.signature_binding(variable) else { return diagnostic };
        let chooser = match origin {
            ScopeOrigin::Polymorphic(
                Requirement::Signature { name, .. } | Requirement::Method { name, .. },
            ) => {
                format!("The caller of {}", self.quote(name, "the function"))
            }
            ScopeOrigin::Polymorphic(Requirement::Argument { function, .. }) => {
                self.quote(function, "The function")
            }
            ScopeOrigin::Instance { .. } | ScopeOrigin::Class { .. } => "Whoever uses the method".into(),
            _ => "Whoever uses this".into(),
        };
        if !diagnostic.related.iter().any(|label| self.line(label.span) == self.line(written)) {
            diagnostic = self.point(diagnostic, written, format!("{name} stands for any type"));
        }
        diagnostic = diagnostic.note(format!("{chooser} chooses {name}, and need not choose {shown}."));
        if let Some(remedy) = self.capitalise(variable).or_else(|| self.quantify_parameter(variable)) {
            diagnostic.remedies.push(remedy);
            return diagnostic;
        }
        let is_callers_too =
            self.types.as_variable(other).is_some_and(|it| self.signature_binding(it).is_some());
        if !is_callers_too && let Some(text) = self.existential(mistake, variable) {
            let diagnostic = diagnostic.help(text);
            return match self.types.head(other).and_then(|case| self.singleton(case, variable)) {
                Some(singleton) => diagnostic.help(format!(
                    "or let the caller say which it chose: add a parameter `{singleton}`, and match on it"
                )),
                None => diagnostic,
            };
        }
        if let (Reason::Pattern(_), Some(family)) = (mistake.reason, self.data_family(mistake)) {
            return diagnostic
                .note(format!("`{family}` is a data family, not a GADT: each instance is a type of its own, so a match cannot tell which it is."))
                .help("make the function a method of a class, with an instance for each of these types");
        }
        if let Some(text) = self.refine_constructor(mistake.span, variable, other) {
            return diagnostic.help(text);
        }
        diagnostic = self.note_catch_all(diagnostic, mistake.span, &[self.types.variable(variable)]);
        diagnostic = self.hint(diagnostic, mistake);
        if diagnostic.remedies.is_empty() {
            diagnostic
                .remedies
                .extend(self.learn_by_matching(variable, other).or_else(|| self.specialise(variable, other)));
        }
        diagnostic
    }

    /// The name of the data family that both types are instances of.
    fn data_family(&self, mistake: &Mistake) -> Option<String> {
        let &[found, required] = &mistake.goal_types()[..] else { return None };
        let head = self.types.head(found).filter(|&head| self.types.head(required) == Some(head))?;
        (self.types.sort(head) == Sort::DataFamily).then(|| self.name(head))
    }

    /// For an index of a parameter, the reminder that only a match can tell what it is.
    fn learn_by_matching(&mut self, variable: Variable, other: Type) -> Option<Remedy> {
        let head = self.types.head(other)?;
        let parameters = self.parameters_with(variable)?;
        let data = parameters
            .iter()
            .filter_map(|&parameter| self.declarations.data_types.get(self.types.head(parameter)?));
        let mut constructors = data
            .flatten()
            .flat_map(|data| &data.constructors)
            .map(|&each| &self.declarations.constructors[each]);
        let teacher = constructors.find(|constructor| {
            let mut equalities =
                constructor.context.iter().filter_map(|&predicate| self.types.as_equality(predicate));
            equalities.any(|(_, value)| self.types.head(value) == Some(head))
        })?;
        let name = self.show_variable(variable);
        let text = format!(
            "only a match can tell what {name} is: this may belong in a branch that matches `{}`",
            teacher.name
        );
        Some(Remedy { text, edits: Vec::new() })
    }

    /// For `fromList :: [a] -> Vec a n`, the advice to hide `n`.
    fn existential(&mut self, mistake: &Mistake, variable: Variable) -> Option<String> {
        let (Reason::Expression(_), &[_, required]) = (mistake.reason, &mistake.goal_types()[..]) else {
            return None;
        };
        let index = self.types.variable(variable);
        let mut indexed = None;
        self.types.visit(required, |part, data| {
            let has_index = matches!(data, TypeData::Apply(..))
                && self.types.as_constructed(part).is_some_and(|(head, arguments)| {
                    self.types.sort(head) == Sort::Data
                        && self.is_indexed(head)
                        && arguments.iter().any(|&argument| self.types.resolve(argument) == index)
                });
            indexed = indexed.or(has_index.then_some(part));
            indexed.is_none()
        });
        let indexed = indexed.filter(|_| self.is_only_in_result(variable))?;
        let mut wrapper = format!("Some{}", self.name(self.types.head(indexed)?));
        let constructor = wrapper.clone();
        let printed = self.printer.print(indexed);
        for kept in self.types.free_variables(&[indexed]).into_iter().filter(|&kept| kept != variable) {
            let name = self.printer.name(self.types.variable(kept));
            if printed.split([' ', '(', ')', '[', ']', ',']).any(|word| word == name) {
                wrapper = format!("{wrapper} {name}");
            }
        }
        let prose = format!(
            "to let the function choose {}, return an existential type that hides it:",
            self.show(index)
        );
        Some(with_code(
            &prose,
            &[format!("data {wrapper} where"), format!("  {constructor} :: {printed} -> {wrapper}")],
        ))
    }

    /// Whether matching some constructor of the type can teach an equality.
    pub fn is_indexed(&self, data: skolem_types::TypeConstructor) -> bool {
        let mut constructors =
            self.declarations.data_types.get(data).into_iter().flatten().flat_map(|each| &each.constructors);
        constructors.any(|&constructor| {
            self.declarations.constructors[constructor]
                .context
                .iter()
                .any(|&each| self.types.as_equality(each).is_some())
        })
    }

    /// The error for a variable among `suspects` that was meant to be the outer one of the same name.
    pub fn unscoped_variable(&mut self, mistake: &Mistake, suspects: &[Type]) -> Option<Diagnostic> {
        let (variable, inner, outer) = suspects.iter().find_map(|&suspect| {
            let variable = self.types.as_variable(suspect)?;
            match self.types.variable_info(variable).origin {
                VariableOrigin::Written { span, namesake } => Some((variable, span, namesake?)),
                _ => None,
            }
        })?;
        let name = self.types.variable_info(variable).name;
        let is_namesake =
            |&other: &Variable| other != variable && self.types.variable_info(other).name == name;
        let clashes = suspects
            .iter()
            .filter_map(|&suspect| self.types.as_variable(suspect))
            .any(|other| is_namesake(&other));
        let edit = self.quantify(mistake.span, outer);
        let works = edit.as_ref().is_some_and(|(_, edit)| self.mends(std::slice::from_ref(edit)));
        if !clashes && !works {
            return None;
        }
        let message = format!("the `{name}` of the local signature is not the `{name}` of the outer one");
        let mut diagnostic = self.framed(&UNSCOPED_TYPE_VARIABLE, mistake, message);
        diagnostic.related.retain(|label| !label.span.contains(inner) && !label.span.contains(outer));
        let renamed = self.show_variable(variable);
        diagnostic = diagnostic
            .related(outer, format!("the outer `{name}`"))
            .related(inner, format!("this is a new variable, called {renamed} here"));
        Some(match edit {
            Some((owner, edit)) => {
                let text = format!("begin the signature of `{owner}` with `{}`", edit.replacement.trim_end());
                diagnostic
                    .note("A signature's variables are in scope in the definition only if it binds them with `forall`.")
                    .fix(text, edit.span, edit.replacement)
            }
            None if self.is_bound_by_forall(inner) => diagnostic
                .help(format!("to mean the outer `{name}`, do not bind it again with `forall` here")),
            None => diagnostic.note(
                "A signature's variables are in scope in the definition only if a `forall` at its very start, outside any parentheses, binds them.",
            ),
        })
    }

    fn is_bound_by_forall(&self, variable: Span) -> bool {
        self.program.types.values().take_while(|_| self.may_search).any(|written| {
            let TypeForm::Forall { binders, .. } = &written.form else { return false };
            binders.iter().any(|binder| self.program.type_variables[binder.variable].span == variable)
        })
    }

    /// The function around `place` whose signature binds `variable` implicitly, and the edit that adds `forall`.
    pub fn quantify(&self, place: Span, variable: Span) -> Option<(String, Edit)> {
        self.outline.bindings_around(place).find_map(|binding| {
            let function = self.outline.variable_of(binding)?;
            let signature = function.signature.as_ref()?;
            let implicit = signature.implicit.iter().map(|&each| &self.program.type_variables[each]);
            implicit.clone().find(|each| each.span == variable)?;
            let names: Vec<&str> = implicit.map(|each| each.name.as_str()).collect();
            let span = self.program.types[signature.body].span.before();
            let edit = Edit { span, replacement: format!("forall {}. ", names.join(" ")) };
            Some((function.name.to_string(), edit))
        })
    }
}
