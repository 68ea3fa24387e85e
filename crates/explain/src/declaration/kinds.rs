//! Types and kinds that are ill formed, though no two kinds clash.

use skolem_constraints::declarations::{Place, Unpromotable};
use skolem_resolve::tree::{Declaration, Equation, Family, FamilyFlavour, Header, TypeId};
use skolem_source::{Name, Span};
use skolem_types::{Sort, Type, TypeConstructor, TypeData, Variable, VariableOrigin};

use super::{
    FORBIDDEN_TYPE, ILL_SCOPED_KIND, INVALID_KIND, RECURSIVE_KIND, UNPROMOTABLE_CONSTRUCTOR,
    UNSATURATED_TYPE, Wording,
};
use crate::diagnostic::Diagnostic;
use crate::typing::{IMPREDICATIVE_TYPE, KIND_MISMATCH, UNEXPECTED_TYPE_ARGUMENT};
use crate::words::{counted, prefix};

impl Wording<'_> {
    pub(super) fn unsaturated(
        &mut self,
        constructor: TypeConstructor,
        required: usize,
        given: usize,
    ) -> Diagnostic {
        let (name, info) = (self.name(constructor), self.types.constructor_info(constructor));
        let (noun, reason) = match info.sort {
            Sort::Synonym => (
                "type synonym",
                "A synonym is only an abbreviation. Without all of its arguments there is no type that it stands for.",
            ),
            _ => (
                "type family",
                "A family cannot be passed around as `Maybe` can. From `f a ~ f b` the checker concludes `a ~ b`, which would be wrong if `f` could be a family.",
            ),
        };
        let has = if given == 0 { "none".to_string() } else { format!("only {given}") };
        let message =
            format!("the {noun} {name} needs {}, but is given {has}", counted(required, "argument"));
        let diagnostic = Diagnostic::new(&UNSATURATED_TYPE, self.span, message)
            .label(format!("this lacks {}", counted(required - given, "argument")))
            .note(reason);
        let parameters: String = ('a'..='z').take(required).flat_map(|letter| [' ', letter]).collect();
        let mut kind = info.kind;
        while let Some(rest) = self.result_of(kind) {
            kind = rest;
        }
        let help = match self.types.resolve(kind) == Type::TYPE && info.name.starts_with(char::is_alphabetic)
        {
            true => format!(
                "give it all of its arguments, or wrap it in a type that may be partly applied: `newtype Wrapped{parameters} = Wrapped ({}{parameters})`",
                info.name
            ),
            false => "give it all of its arguments".into(),
        };
        self.point(diagnostic, info.span, format!("declared with {}", counted(required, "parameter")))
            .help(help)
    }

    fn result_of(&self, kind: Type) -> Option<Type> {
        match self.types.view(kind) {
            TypeData::Forall(_, body) => Some(body),
            _ => self.types.as_function(kind).map(|(_, result)| result),
        }
    }

    pub(super) fn impredicative(&mut self, found: Type, place: Place) -> Diagnostic {
        let place = match place {
            Place::Argument { function } => {
                format!("an argument of {}", self.quote(function, "another type"))
            }
            Place::Expansion => "an argument of another type, as it is once this synonym is expanded".into(),
            Place::List => "an element of a list".into(),
            Place::Tuple => "part of a tuple".into(),
            Place::TypeApplication => "a type argument".into(),
            Place::EquationResult => "the result of a type family".into(),
            Place::Via => "the type after `via`".into(),
            Place::Default => "a default type".into(),
        };
        let expanded = self.show(self.types.canonical(found));
        let label = match self.types.canonical(found) == found {
            true => "this has a `forall` or a context".into(),
            false => format!("this stands for {expanded}"),
        };
        Diagnostic::new(&IMPREDICATIVE_TYPE, self.span, format!("a polymorphic type cannot be {place}"))
            .label(label)
            .note("A `forall` or a context may stand only at the top of a type, or on either side of `->`.")
            .help("wrap the polymorphic type in a `newtype`, and use that here")
    }

    pub(super) fn used_in_own_group(&mut self, declared: Span) -> Diagnostic {
        let name = self.quote(declared, "this name");
        let message = format!("{name} cannot be used here, since its own declaration depends on this one");
        let diagnostic = Diagnostic::new(&RECURSIVE_KIND, self.span, message)
            .label("its kind is not known yet")
            .note("A declaration must be checked before its constructors can be used as types, or its name in the kind of another.");
        let diagnostic = self.point(diagnostic, declared, "declared here");
        let apart = "move what is used here to a declaration of its own, which does not mention this one";
        match self.type_of_constructor(declared).filter(|_| !self.sources.text(self.span).starts_with('\'')) {
            Some(data) => Diagnostic {
                message: format!("{name} is a data constructor, and cannot be used as a type here"),
                ..diagnostic
            }
            .help(format!("the values that {name} builds have the type `{data}`"))
            .help(format!("or, if it is meant as an index, {apart}")),
            None => diagnostic.help(apart),
        }
    }

    /// The name of the type that declares the constructor at `declared`.
    fn type_of_constructor(&self, declared: Span) -> Option<&Name> {
        self.all_declarations().find_map(|declaration| {
            let Declaration::Data(header, body) = declaration else { return None };
            let mut spans =
                body.constructors.iter().map(|each| self.program.constructors[each.constructor].span);
            spans.any(|span| span == declared).then(|| &self.program.type_names[header.name].name)
        })
    }

    pub(super) fn unpromotable(&mut self, declared: Span, reason: Unpromotable) -> Diagnostic {
        let reason = match reason {
            Unpromotable::Context(predicate) => format!("it has the constraint {}", self.show(predicate)),
            Unpromotable::DataInstance => "it belongs to a data instance of this module".into(),
            Unpromotable::PatternSynonym => "it is a pattern synonym".into(),
        };
        let message =
            format!("the constructor {} cannot be used as a type: {reason}", self.quote(declared, "here"));
        let diagnostic =
            Diagnostic::new(&UNPROMOTABLE_CONSTRUCTOR, self.span, message).label("used as a type here");
        self.point(diagnostic, declared, "declared here")
    }

    pub(super) fn unexpected_kind_argument(&mut self, function: Span, kind: Type) -> Diagnostic {
        let (function, kind) = (self.quote(function, "this type"), self.show(kind));
        Diagnostic::new(
            &UNEXPECTED_TYPE_ARGUMENT,
            self.span,
            format!("{function} takes no kind argument here"),
        )
        .label("given with `@`")
        .note(format!(
            "Its kind is {kind}. Only a kind variable that its declaration names can be given with `@`."
        ))
    }

    pub(super) fn bad_telescope(&mut self, variable: Variable, dependency: Variable) -> Diagnostic {
        let (needed, name) = (self.variable(dependency), self.variable(variable));
        let kind = self.show(self.types.variable_kind(variable));
        let message =
            format!("the kind of {name} mentions {needed}, which is not in scope where {name} is bound");
        let mut diagnostic = Diagnostic::new(&ILL_SCOPED_KIND, self.span, message)
            .label(format!("this gives {name} the kind {kind}"));
        if let VariableOrigin::Written { span, .. } = self.types.variable_info(dependency).origin {
            diagnostic = self.point(diagnostic, span, format!("{needed} is bound only here"));
        }
        diagnostic.help(match self.types.variable_info(variable).origin {
            VariableOrigin::Written { .. } => format!("bind {needed} before {name}"),
            _ => format!(
                "{name} is a kind argument that is left open: give it with `@` or with a kind annotation"
            ),
        })
    }

    pub(super) fn fixed_kind_variable(&mut self, solution: Type) -> Diagnostic {
        let (name, shown) = (self.quote(self.span, "this variable"), self.show(solution));
        let message = match self.types.view(solution) {
            TypeData::Variable(_) => format!(
                "{name} and {shown} are different variables, but this declaration needs them to be the same"
            ),
            _ => format!("{name} stands for any kind, but this declaration needs it to be {shown}"),
        };
        let mut diagnostic = Diagnostic::new(&KIND_MISMATCH, self.span, message).label("bound here");
        if let Some((header, first)) =
            self.enclosing_closed_family().filter(|(header, _)| header.signature.is_none())
        {
            let family = &self.program.type_names[header.name].name;
            diagnostic = self.point(
                diagnostic,
                first.left.span,
                "without a kind signature, all the equations share one kind",
            );
            let text = |kind: Option<TypeId>| {
                let text = self.sources.text(self.program.types[kind?].span);
                Some(if text.contains("->") { format!("({text})") } else { text.to_string() })
            };
            let kinds: Option<Vec<String>> =
                header.parameters.iter().map(|binder| binder.kind).chain([header.result]).map(text).collect();
            let kind = kinds.as_ref().map_or("...".into(), |kinds| kinds.join(" -> "));
            let signature = format!("type {} :: {kind}", prefix(family));
            let text = format!("to let each equation choose a kind, declare `{signature}`");
            let Some(file) = kinds.and(self.sources.file_of(header.span)) else {
                return diagnostic.help(text);
            };
            let margin = skolem_syntax::place_for_pragma(self.sources.file(file)).1;
            return diagnostic.fix(text, header.span.before(), format!("{signature}\n{margin}"));
        }
        diagnostic.help(format!("write {shown} in place of {name}"))
    }

    /// The header and first equation of the closed family in which the mistake lies.
    fn enclosing_closed_family(&self) -> Option<(&Header, &Equation)> {
        self.all_declarations().find_map(|declaration| match declaration {
            Declaration::Family(Family { header, flavour: FamilyFlavour::Closed(equations), .. })
                if header.span.contains(self.span) =>
            {
                Some((header, equations.first()?))
            }
            _ => None,
        })
    }

    pub(super) fn constraint_in_kind(&self) -> Diagnostic {
        Diagnostic::new(&INVALID_KIND, self.span, "a kind cannot have a class constraint")
            .label("this kind has a context")
    }

    pub(super) fn open_kind(&mut self, kind: Type) -> Diagnostic {
        let kind = self.printer.print(kind);
        Diagnostic::new(&INVALID_KIND, self.span, "nothing decides a part of this type's kind").note(format!(
            "Without `PolyKinds` such a part becomes `Type`, but this one must be something of kind `{kind}`."
        ))
    }

    pub(super) fn custom_error(&mut self, application: Type) -> Diagnostic {
        let message = crate::custom::message(self.types, &mut self.printer, application);
        Diagnostic::new(&FORBIDDEN_TYPE, self.span, "this type has `TypeError` in it")
            .label("no value can have this type")
            .note(message)
    }

    pub(super) fn invisible_binder(&self, signature: Option<Span>) -> Diagnostic {
        let name = self.quote(self.span, "this variable");
        let message = format!("{name} is bound with `@`, but the kind has no `forall` for it");
        let diagnostic = Diagnostic::new(&INVALID_KIND, self.span, message).label("bound here");
        match signature {
            Some(signature) => self.point(diagnostic, signature, "the kind is declared here"),
            None => diagnostic
                .help("give the declaration a kind signature, as in `type T :: forall k. k -> Type`"),
        }
    }

    pub(super) fn visible_forall(&self) -> Diagnostic {
        Diagnostic::new(&INVALID_KIND, self.span, "`forall a ->` may be used only in a kind")
            .label("this is the type of a value")
            .help("write `forall a.`, and pass the type with `@`")
    }

    pub(super) fn result_kind(&mut self, found: Type, is_class: bool) -> Diagnostic {
        let found = self.show(found);
        if is_class {
            let message = format!("the kind of a class must end in `Constraint` itself, not in {found}");
            return Diagnostic::new(&INVALID_KIND, self.span, message)
                .label(format!("with all of its arguments, this has kind {found}"));
        }
        Diagnostic::new(
            &INVALID_KIND,
            self.span,
            format!("the kind of a data type must end in `Type`, not in {found}"),
        )
        .label(format!("with all of its arguments, this has kind {found}"))
        .note("A data type has values, and `Type` is the kind of the types that have values.")
    }

    pub(super) fn too_many_parameters(&mut self, signature: Span, kind: Type) -> Diagnostic {
        let message =
            format!("this declaration has more parameters than its kind {} allows", self.show(kind));
        let diagnostic = Diagnostic::new(&INVALID_KIND, self.span, message)
            .label("the kind has no arrow for this parameter");
        self.point(diagnostic, signature, "the kind is declared here")
    }
}
