//! Class constraints that no instance and no context supplies.

use skolem_resolve::tree::{Declaration, Instance, InstanceHead, TypeForm, TypeId};
use skolem_source::Span;
use skolem_types::constraints::{Failure, Goal, Outcome};
use skolem_types::reasons::{Reason, Requirement, ScopeOrigin, Syntax};
use skolem_types::{Printer, Type};

use super::report::Report;
use super::selection::{Mistake, deepest_open_level};
use super::{MISSING_CONSTRAINT, MISSING_INSTANCE};
use crate::diagnostic::{Diagnostic, Edit, Remedy};
use crate::standalone;
use crate::words::{listed, with_code};

impl<'a> Report<'a, '_> {
    /// What asks for a predicate, as the subject of a sentence.
    pub fn asker(&mut self, mistake: &Mistake) -> String {
        match mistake.reason {
            Reason::Syntax(Syntax::Literal(_)) => format!("the number {}", self.quote(mistake.span, "here")),
            Reason::Syntax(Syntax::LiteralPattern) => "matching a number".into(),
            Reason::Syntax(Syntax::Negation) => "negation".into(),
            Reason::Syntax(Syntax::Range) => "a range".into(),
            Reason::Syntax(Syntax::Do) => "a `do` block".into(),
            Reason::Syntax(Syntax::FailablePattern) => "a pattern that can fail before `<-`".into(),
            Reason::Superclass => "this declaration".into(),
            Reason::Derived { instance, .. } => format!("deriving {}", self.show(instance)),
            Reason::Default => "a `default` declaration".into(),
            _ => self.quote(mistake.span, "this"),
        }
    }

    /// Says why the code asks for the predicate, where that is not plain.
    pub fn note_asker(&mut self, diagnostic: Diagnostic, mistake: &Mistake) -> Diagnostic {
        match mistake.reason {
            Reason::Use { scheme }
                if self
                    .written_head(mistake.span)
                    .is_some_and(|head| self.program.types[head.head].span == mistake.span) =>
            {
                diagnostic.note(format!(
                    "Its methods must build every constructor, and one has type {}.",
                    self.show_scheme(scheme)
                ))
            }
            Reason::Use { scheme } => diagnostic.note(format!(
                "{} has type {}.",
                self.quote(mistake.span, "It"),
                self.show_scheme(scheme)
            )),
            Reason::Derived { field, .. } => {
                diagnostic.note(format!("That is for a field of type {}.", self.show(field)))
            }
            Reason::Superclass => {
                diagnostic.note("An instance of a class needs an instance of each of its superclasses.")
            }
            _ => diagnostic,
        }
    }

    pub fn unsatisfied(&mut self, mistake: &Mistake, predicate: Type) -> Diagnostic {
        self.name_known_variables(&[predicate]);
        let is_open = deepest_open_level(self.types, predicate).is_some();
        let subject = self.types.spine(predicate).1.last().copied().unwrap_or(Type::ERROR);
        if let Some(diagnostic) = is_open.then(|| self.unscoped_variable(mistake, &[subject])).flatten() {
            return diagnostic;
        }
        let (asker, needed) = (self.asker(mistake), self.show(predicate));
        let is_number = ["Num", "Fractional"].iter().any(|class| self.is_standard(predicate, class));
        let (code, message) = match mistake.reason {
            _ if is_open => (&MISSING_CONSTRAINT, format!("{asker} needs {needed}, which is not known here")),
            Reason::Syntax(Syntax::Literal(requirement)) if is_number => {
                let sort = if self.is_standard(predicate, "Num") { "number" } else { "fraction" };
                let literal = self.quote(mistake.span, "this");
                let (required, is_pattern) =
                    (self.show(subject), self.outline.expression(mistake.span).is_none());
                (
                    &MISSING_INSTANCE,
                    format!("{literal} is a {sort}, but {}", self.demand(requirement, &required, is_pattern)),
                )
            }
            _ => (&MISSING_INSTANCE, format!("{asker} needs an instance {needed}, and there is none")),
        };
        let mut diagnostic = self.framed(code, mistake, message);
        match mistake.reason {
            Reason::Syntax(Syntax::Literal(requirement)) if !is_open && is_number => {
                diagnostic = diagnostic.label(format!("there is no instance {needed}"));
                diagnostic = self.point_at_demand(diagnostic, mistake.span, requirement, subject);
            }
            Reason::Syntax(Syntax::Do) => {
                diagnostic.primary.span = Span::new(mistake.span.start, mistake.span.start + 2)
            }
            _ => {}
        }
        if let Goal::Holds(asked) = mistake.goal
            && self.types.canonical(asked) != self.types.canonical(predicate)
        {
            diagnostic = diagnostic.note(format!("{} comes down to {needed}.", self.show(asked)));
        }
        diagnostic = self.note_stuck_family(diagnostic, predicate);
        if let Some((name, declared)) = self.namesake_of_standard_class(predicate) {
            let note =
                format!("That is the library's `{name}`, which is not the one that this program declares.");
            return self
                .point(diagnostic, declared, "this is another class of the same name")
                .note(note)
                .help(format!("use only the methods of your own `{name}` here, or remove that class and use the library's"));
        }
        if is_open {
            let predicates = self.minimal_context(mistake, predicate);
            diagnostic = self.note_quantified(diagnostic, predicate);
            diagnostic.remedies.extend(self.require_of_each(mistake, predicate));
            return self.offer_constraint(diagnostic, mistake, &predicates);
        }
        let remedy = self.instance_remedy(mistake, predicate, subject);
        diagnostic.remedies.extend(remedy);
        diagnostic
    }

    /// Shows a quantified given that concludes in the same class, and yet does not fit.
    fn note_quantified(&mut self, diagnostic: Diagnostic, predicate: Type) -> Diagnostic {
        let concludes = |&given: &Type| {
            self.types.is_scheme(given)
                && self.types.head(self.types.split_rule(given).2) == self.types.head(predicate)
        };
        match self.givens().into_iter().map(|given| given.predicate).find(concludes) {
            Some(rule) => diagnostic
                .note(format!("{} is known, but its conclusion is not about this type.", self.show(rule))),
            None => diagnostic,
        }
    }

    /// `All Show ts` in the signature, where a hidden type needs `Show` and the program has such a family.
    fn require_of_each(&mut self, mistake: &Mistake, predicate: Type) -> Option<Remedy> {
        let class = self.name(self.types.head(predicate).filter(|_| self.may_search)?);
        let is_hidden = |&variable: &_| self.hiding_pattern(variable).is_some();
        self.types.free_variables(&[predicate]).into_iter().find(is_hidden)?;
        let mut functions =
            self.outline.bindings_around(mistake.span).filter_map(|it| self.outline.variable_of(it));
        let signature = functions.find_map(|function| function.signature.as_ref())?.body;
        let mut lists = self.types.free_variables(
            &self.relevant_equalities(&[predicate]).iter().map(|it| it.predicate).collect::<Vec<_>>(),
        );
        lists.retain(|&variable| self.function_binding(variable).is_some());
        let families = self.declarations.families.iter().map(|each| each.0).filter(|&family| {
            let (parameters, result) =
                self.arrows(self.types.split_scheme(self.types.constructor_kind(family)).2);
            matches!(parameters[..], [class, _] if self.arrows(class).1 == Type::CONSTRAINT)
                && result == Type::CONSTRAINT
        });
        families.take(2).find_map(|family| {
            lists.iter().take(2).find_map(|&list| {
                let constraint =
                    format!("{} {class} {}", self.name(family), self.types.variable_info(list).name);
                let Edit { span, replacement } =
                    self.extend_signature(signature, std::slice::from_ref(&constraint));
                self.tried(
                    format!("require it of every element, with `{constraint}` in the signature"),
                    span,
                    replacement,
                )
            })
        })
    }

    /// The user's own `Monad`, say, where `do` asks for the one of `base`.
    fn namesake_of_standard_class(&self, predicate: Type) -> Option<(String, Span)> {
        let name = self.name(self.types.head(predicate)?);
        let classes = self.declarations.classes.iter().take_while(|_| self.may_search);
        let mut classes = classes.map(|(class, _)| self.types.constructor_info(class));
        let own = classes.find(|info| info.name == name && self.is_users(info.span))?;
        self.is_standard(predicate, &name).then_some((name, own.span))
    }

    /// All that the same context lacks, without what follows from the rest through superclasses.
    fn minimal_context(&self, mistake: &Mistake, first: Type) -> Vec<Type> {
        let mut predicates = vec![first];
        let repeats = mistake.repeats.iter().filter_map(|repeat| match repeat.failure {
            Failure::Unsatisfied { predicate } => Some(predicate),
            _ => None,
        });
        // The fields of a derived instance are all asked for at one place, where only one is blamed.
        let beside =
            self.implication(mistake.scope).wanteds.iter().map(|&it| &self.session.constraints().wanteds[it]);
        let fields = beside.filter_map(|wanted| match (wanted.reason, wanted.goal, &wanted.outcome) {
            (Reason::Derived { .. }, Goal::Holds(field), Outcome::Excused | Outcome::Failed(_)) => {
                deepest_open_level(self.types, field).map(|_| field)
            }
            _ => None,
        });
        for predicate in repeats.chain(fields) {
            if predicates.len() < 8
                && predicates
                    .iter()
                    .all(|&known| self.types.canonical(known) != self.types.canonical(predicate))
            {
                predicates.push(predicate);
            }
        }
        let (mut implied, mut layer) = (Vec::new(), predicates.clone());
        for _ in 0..6 {
            layer = layer
                .iter()
                .flat_map(|&each| self.declarations.consequences(self.types, each))
                .take(64)
                .collect();
            implied.extend(layer.iter().map(|&each| self.types.canonical(each)));
        }
        predicates.retain(|&each| !implied.contains(&self.types.canonical(each)));
        predicates
    }

    /// Adds the advice to assume `predicates` where their innermost variable is bound.
    pub fn offer_constraint(
        &mut self,
        mut diagnostic: Diagnostic,
        mistake: &Mistake,
        predicates: &[Type],
    ) -> Diagnostic {
        let variables = self.types.free_variables(predicates);
        let innermost = variables.into_iter().max_by_key(|&variable| self.types.variable_level(variable));
        let Some((variable, origin)) =
            innermost.and_then(|variable| Some((variable, self.binder(variable)?.origin)))
        else {
            return diagnostic;
        };
        if let Some(remedy) = self.capitalise(variable) {
            diagnostic.remedies.push(remedy);
            return diagnostic;
        }
        let mut needed = listed(&self.show_all(predicates), "and");
        let added: Vec<String> = predicates.iter().map(|&each| self.printer.print(each)).collect();
        let (place, edit) = match origin {
            ScopeOrigin::Polymorphic(Requirement::Signature { name, signature }) => {
                if !diagnostic.related.iter().any(|label| signature.contains(label.span)) {
                    diagnostic = self.point(diagnostic, signature, format!("this does not require {needed}"));
                }
                let written = self
                    .outline
                    .signature(name)
                    .filter(|scheme| self.program.types[scheme.body].span == signature);
                let edit = written.map(|scheme| self.extend_signature(scheme.body, &added));
                let place = match edit.as_ref().filter(|_| !self.sources.text(signature).contains('\n')) {
                    Some(Edit { span, replacement }) => {
                        let [before, after] = [(signature.start, span.start), (span.end, signature.end)]
                            .map(|(start, end)| self.sources.text(Span::new(start, end)));
                        format!("the signature: `{before}{replacement}{after}`")
                    }
                    None => format!("the signature of {}", self.quote(name, "the function")),
                };
                (place, edit)
            }
            ScopeOrigin::Instance { head } => {
                if let (Reason::Derived { instance, .. }, None) = (mistake.reason, self.written_head(head)) {
                    let declaration = self.printer.print(self.types.qualified(predicates, instance));
                    diagnostic
                        .remedies
                        .extend(self.derive_apart(head, format!("deriving instance {declaration}")));
                    return self
                        .point(diagnostic, head, "the instance is derived here")
                        .note("A clause infers only simple contexts. A `deriving instance` declaration can state any.");
                }
                diagnostic = self.point(diagnostic, head, format!("this instance does not require {needed}"));
                ("the context of the instance".into(), self.extend_instance(head, &added))
            }
            ScopeOrigin::Pattern { .. } if self.types.as_equality(predicates[0]).is_some() => {
                return diagnostic;
            }
            ScopeOrigin::Pattern { constructor, .. } => {
                diagnostic = self.point_at_hiding(diagnostic, variable);
                // There the variable has its own name.
                self.printer = Printer::new(self.types);
                needed = listed(&self.show_all(predicates), "and");
                let added: Vec<String> = predicates.iter().map(|&each| self.printer.print(each)).collect();
                let constructor = &self.declarations.constructors[constructor];
                if !self.is_users(constructor.span) {
                    return diagnostic;
                }
                let place = format!("the type of the constructor `{}`", constructor.name);
                (place, self.extend_constructor(constructor.span, &added))
            }
            ScopeOrigin::Polymorphic(Requirement::Method { name, .. }) => {
                let (name, variable) = (self.quote(name, "the method"), self.show_variable(variable));
                return diagnostic.note(format!("The class says that {name} works for every {variable}, and an instance cannot ask for more."));
            }
            ScopeOrigin::Class { .. } => ("the superclasses of the class".into(), None),
            ScopeOrigin::Polymorphic(Requirement::Annotation { .. }) => ("the annotation".into(), None),
            _ => {
                return diagnostic
                    .note(format!("This code must work for every {}.", self.show_variable(variable)));
            }
        };
        let text = format!("add {needed} to {place}");
        diagnostic.remedies.push(Remedy { text, edits: edit.into_iter().collect() });
        diagnostic
    }

    fn extend_signature(&self, mut body: TypeId, predicates: &[String]) -> Edit {
        while let TypeForm::Forall { body: inner, .. } = self.program.types[body].form {
            body = inner;
        }
        let signature = &self.program.types[body];
        let context =
            if let TypeForm::Qualified { context, .. } = &signature.form { &context[..] } else { &[] };
        self.extend_context(context, signature.span, predicates)
    }

    /// The remedy that moves the class at `class` out of its `deriving` clause, into `declaration`.
    fn derive_apart(&self, class: Span, declaration: String) -> Option<Remedy> {
        let lines = [declaration];
        let mut edits = standalone::edits(self.sources, class, &lines)?;
        if self.mends(&edits) {
            return Some(Remedy { text: with_code("derive it in a declaration of its own:", &lines), edits });
        }
        let file = self.sources.file(self.sources.file_of(class)?);
        edits.insert(0, crate::syntax::switch_on(file, "UndecidableInstances"));
        let text =
            with_code("switch on `UndecidableInstances`, and derive it in a declaration of its own:", &lines);
        self.mends(&edits).then_some(Remedy { text, edits })
    }

    /// The edit that adds to the context of the constructor whose name is at `name`.
    fn extend_constructor(&self, name: Span, predicates: &[String]) -> Option<Edit> {
        let groups = self.program.modules.iter().flat_map(|module| &module.type_groups);
        let bodies =
            groups.flat_map(|group| &group.declarations).filter_map(|declaration| match declaration {
                Declaration::Data(_, body) => Some(body),
                _ => None,
            });
        let mut constructors = bodies.flat_map(|body| &body.constructors);
        let declared = constructors.find(|each| self.program.constructors[each.constructor].span == name)?;
        let first = declared.fields.first()?;
        let field = self.with_parentheses(self.program.types[first.declared].span);
        let is_record = !self.program.constructors[declared.constructor].labels.is_empty();
        let body = match declared.result {
            Some(_) if declared.context.is_empty() && (is_record || first.is_strict) => return None,
            Some(_) => field,
            None => field.min(name),
        };
        Some(self.extend_context(&declared.context, body, predicates))
    }

    fn extend_instance(&self, span: Span, predicates: &[String]) -> Option<Edit> {
        let head = self.written_head(span)?;
        Some(self.extend_context(&head.context, self.program.types[head.head].span, predicates))
    }

    /// The head of the instance at `span`, unless that comes from a `deriving` clause.
    fn written_head(&self, span: Span) -> Option<&'a InstanceHead> {
        let groups = self.program.modules.iter().flat_map(|module| &module.type_groups);
        groups.flat_map(|group| &group.instances).find_map(|instance| match instance {
            Instance::Class(instance) => Some(&instance.head).filter(|head| head.span.contains(span)),
            Instance::Derived(head, _) => Some(head).filter(|head| head.span.contains(span)),
            _ => None,
        })
    }

    /// The edit that adds to `context`, or that puts one before `body` if there is none.
    fn extend_context(&self, context: &[TypeId], body: Span, predicates: &[String]) -> Edit {
        let added = predicates.join(", ");
        let last = context.last().map(|&last| self.program.types[last].span);
        let (span, replacement) = match last {
            None if predicates.len() == 1 => (body.before(), format!("{added} => ")),
            None => (body.before(), format!("({added}) => ")),
            Some(last) if context.len() > 1 || self.with_parentheses(last) != last => {
                (last.after(), format!(", {added}"))
            }
            Some(only) => (only, format!("({}, {added})", self.sources.text(only))),
        };
        Edit { span, replacement }
    }
}
