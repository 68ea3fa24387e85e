//! Class constraints that no instance and no context supplies.

use skolem_resolve::tree::{Declaration, Instance, InstanceHead, TypeForm, TypeId};
use skolem_source::Span;
use skolem_types::constraints::{Failure, Goal};
use skolem_types::declarations::InstanceId;
use skolem_types::reasons::{Reason, Requirement, ScopeOrigin, Syntax};
use skolem_types::{Printer, Type};

use super::report::Report;
use super::selection::{Mistake, deepest_open_level};
use super::{MISSING_CONSTRAINT, MISSING_INSTANCE, OVERLAPPING_INSTANCES};
use crate::diagnostic::{Diagnostic, Edit, Remedy};
use crate::words::{counted, listed, with_code};

const DERIVABLE: [&str; 9] =
    ["Eq", "Ord", "Show", "Read", "Enum", "Bounded", "Functor", "Foldable", "Traversable"];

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
            return self.offer_constraint(diagnostic, mistake, &predicates);
        }
        let remedy = self.instance_remedy(mistake, predicate, subject);
        diagnostic.remedies.extend(remedy);
        diagnostic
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
        for repeat in &mistake.repeats {
            if let Failure::Unsatisfied { predicate } = repeat.failure
                && predicates.len() < 8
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
        let (place, edit) = match origin {
            ScopeOrigin::Polymorphic(Requirement::Signature { name, signature }) => {
                if !diagnostic.related.iter().any(|label| signature.contains(label.span)) {
                    diagnostic = self.point(diagnostic, signature, format!("this does not require {needed}"));
                }
                let written = self
                    .outline
                    .signature(name)
                    .filter(|scheme| self.program.types[scheme.body].span == signature);
                let edit = written.map(|scheme| self.extend_signature(scheme.body, predicates));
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
                    let help = with_code(
                        "derive it in a declaration of its own, which may need `UndecidableInstances`:",
                        &[format!("deriving instance {declaration}")],
                    );
                    return self.point(diagnostic, head, "the instance is derived here").help(help);
                }
                diagnostic = self.point(diagnostic, head, format!("this instance does not require {needed}"));
                ("the context of the instance".into(), self.extend_instance(head, predicates))
            }
            ScopeOrigin::Pattern { .. } if self.types.as_equality(predicates[0]).is_some() => {
                return diagnostic;
            }
            ScopeOrigin::Pattern { constructor, .. } => {
                diagnostic = self.point_at_hiding(diagnostic, variable);
                // There the variable has its own name.
                self.printer = Printer::new(self.types);
                needed = listed(&self.show_all(predicates), "and");
                (
                    format!(
                        "the type of the constructor `{}`",
                        self.declarations.constructors[constructor].name
                    ),
                    None,
                )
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

    fn extend_signature(&mut self, mut body: TypeId, predicates: &[Type]) -> Edit {
        while let TypeForm::Forall { body: inner, .. } = self.program.types[body].form {
            body = inner;
        }
        let signature = &self.program.types[body];
        let context =
            if let TypeForm::Qualified { context, .. } = &signature.form { &context[..] } else { &[] };
        self.extend_context(context, signature.span, predicates)
    }

    fn extend_instance(&mut self, span: Span, predicates: &[Type]) -> Option<Edit> {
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
    fn extend_context(&mut self, context: &[TypeId], body: Span, predicates: &[Type]) -> Edit {
        let added = predicates.iter().map(|&each| self.printer.print(each)).collect::<Vec<_>>().join(", ");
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

    fn instance_remedy(&mut self, mistake: &Mistake, predicate: Type, subject: Type) -> Option<Remedy> {
        let advice = |text: String| Some(Remedy { text, edits: Vec::new() });
        let call = self.outline.call_around(mistake.span);
        let is_applied = call.as_ref().is_some_and(|call| call.function == mistake.span);
        let is_fractional =
            ["Fractional", "Floating", "RealFrac"].iter().any(|class| self.is_standard(predicate, class));
        let rearranged = call.as_ref().and_then(|call| {
            let mut operands =
                call.arguments.iter().rev().take(2).filter(|_| is_fractional && self.is_integral(subject));
            let converted = operands.find_map(|&operand| {
                self.apply_function("fromIntegral", "convert the whole number first", operand)
            });
            converted.or_else(|| self.rearrange(call, mistake.span))
        });
        let missing = self.arrows(subject).0.len();
        let is_literal = matches!(mistake.reason, Reason::Syntax(_));
        match mistake.reason {
            _ if rearranged.is_some() => rearranged,
            Reason::Syntax(Syntax::Literal(_)) if is_applied => advice(
                "a number is being applied like a function: is an operator or a comma missing after it?"
                    .into(),
            ),
            Reason::Derived { .. } if missing > 0 => {
                advice("functions have no such instance, so write this one by hand".into())
            }
            Reason::Use { .. } if missing > 0 => {
                let function = self.show(subject);
                advice(format!(
                    "{function} is a function: is it waiting for {}?",
                    counted(missing, "more argument")
                ))
            }
            Reason::Use { .. } if is_fractional && self.is_integral(subject) => advice(format!(
                "{} has only whole numbers: convert them first, with `fromIntegral`",
                self.show(subject)
            )),
            Reason::Use { .. } if self.is_fractional(subject) && self.is_standard(predicate, "Integral") => {
                advice(
                    "this is for whole numbers: use `/` to divide fractions, or `round` to convert them"
                        .into(),
                )
            }
            Reason::Syntax(Syntax::Literal(_)) if self.is_standard(subject, "Maybe") => {
                self.apply_function("Just", "wrap the value", mistake.span)
            }
            Reason::Syntax(Syntax::Literal(_)) if self.is_standard(subject, "IO") => {
                self.apply_function("return", "make an action that gives the value", mistake.span)
            }
            _ if is_literal && !self.is_standard(predicate, "Enum") => None,
            _ => self.derive(predicate, subject).or_else(|| {
                let owns = |of| self.users_head(of).is_some();
                let is_theirs = owns(predicate) || (owns(subject) && !self.is_standard(predicate, "Num"));
                let needed = self.printer.print(predicate);
                is_theirs.then(|| advice(format!("declare it: `instance {needed} where ...`")))?
            }),
        }
    }

    /// The remedy that derives a standard class for one of the user's types.
    fn derive(&mut self, predicate: Type, subject: Type) -> Option<Remedy> {
        let class = DERIVABLE.iter().find(|class| self.is_standard(predicate, class))?;
        let data = self.users_head(subject)?;
        let declared = self.types.constructor_info(data).span;
        let groups = self.program.modules.iter().flat_map(|module| &module.type_groups);
        let (header, body) =
            groups.flat_map(|group| &group.declarations).find_map(|declaration| match declaration {
                Declaration::Data(header, body) if self.program.type_names[header.name].span == declared => {
                    Some((header, body))
                }
                _ => None,
            })?;
        if self.is_indexed(data) {
            let head =
                Printer::new(self.types).argument(self.declarations.data_types.get(data)?.first()?.head);
            let line = format!("deriving instance {class} {head}");
            let text = format!("a GADT derives it in a declaration of its own: `{line}`");
            return self.tried(text, header.span.after(), format!("\n{line}"));
        }
        let text = format!("derive `{class}` in the declaration of `{}`", self.name(data));
        let (span, replacement) =
            match body.deriving.last().map(|last| self.program.types[last.class.body].span) {
                None if body.constructors.iter().any(|each| each.result.is_some()) => {
                    (header.span.after(), format!("\n  deriving {class}"))
                }
                None => (header.span.after(), format!(" deriving {class}")),
                Some(last) if body.deriving.len() > 1 || self.with_parentheses(last) != last => {
                    (last.after(), format!(", {class}"))
                }
                Some(only) => (only, format!("({}, {class})", self.sources.text(only))),
            };
        Some(Remedy { text, edits: vec![Edit { span, replacement }] })
    }

    pub fn overlap(&mut self, mistake: &Mistake, predicate: Type, instances: &[InstanceId]) -> Diagnostic {
        let message = format!("more than one instance fits {}", self.show(predicate));
        let mut diagnostic = self.framed(&OVERLAPPING_INSTANCES, mistake, message);
        for instance in instances.iter().take(3).map(|&instance| &self.declarations.instances[instance]) {
            let head = instance.head(self.types);
            diagnostic = match self.is_users(instance.span) {
                true => self.point(diagnostic, instance.span, "this instance could be used"),
                false => diagnostic
                    .note(format!("The library has `instance {}`.", Printer::new(self.types).print(head))),
            };
        }
        if let Reason::DefaultMethod = mistake.reason {
            diagnostic = diagnostic
                .note("This instance leaves a method to its default, which must choose between them.");
        }
        diagnostic.help("make the instances' types differ, for example by wrapping one in a `newtype`")
    }
}
