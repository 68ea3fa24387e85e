//! Instances that cannot be derived.

use skolem_constraints::declarations::{DeclarationError, Obstacle, Problem};
use skolem_resolve::tree::Declaration;
use skolem_types::declarations::DataConstructorId;
use skolem_types::{Printer, Type, TypeConstructor};

use super::{CANNOT_DERIVE, Wording};
use crate::diagnostic::{Diagnostic, Remedy};
use crate::standalone;
use crate::words::{listed, with_code};

const BY_HAND: &str = "write the instance by hand";
const ENUMERATION: &str = "An enumeration has one or more constructors, and none of them has a field or refines the type as in a GADT.";

/// Whether two classes of a `deriving` clause fail because it should not be a clause at all.
pub(super) fn need_one_remedy(first: &DeclarationError, second: &DeclarationError) -> bool {
    let blamed = |error: &DeclarationError| match error.problem {
        Problem::Underivable { obstacle: Obstacle::NotVanilla(constructor), .. } => Some(constructor),
        _ => None,
    };
    blamed(first).is_some() && blamed(first) == blamed(second)
}

impl Wording<'_> {
    pub(super) fn underivable(
        &mut self,
        class: TypeConstructor,
        target: Type,
        obstacle: Obstacle,
        all: &[DeclarationError],
    ) -> Diagnostic {
        let (name, shown) = (self.name(class), self.show(target));
        let diagnostic =
            Diagnostic::new(&CANNOT_DERIVE, self.span, format!("{name} cannot be derived for {shown}"));
        let blame = |this: &Self, diagnostic: Diagnostic, id: DataConstructorId, fault: String| {
            let constructor = &this.declarations.constructors[id];
            let diagnostic = diagnostic.label(format!("`{}` is in the way", constructor.name));
            this.point(diagnostic, constructor.span, fault)
        };
        let mut misplaced = |diagnostic, id, field, place: &str| {
            let fault = format!("its field {} has the last parameter {place}", self.show(field));
            blame(self, diagnostic, id, fault)
        };
        match obstacle {
            Obstacle::Contravariant(id, field) => misplaced(diagnostic, id, field, "to the left of an arrow")
                .note("`fmap` can change the values that a type holds or produces, but not those that it takes in."),
            Obstacle::Function(id, field) => misplaced(diagnostic, id, field, "within a function")
                .note("The results of a function cannot be visited one by one."),
            Obstacle::WrongArgument(id, field) => {
                misplaced(diagnostic, id, field, "elsewhere than as the last argument of a type").help(BY_HAND)
            }
            Obstacle::NotStock => {
                let diagnostic = diagnostic
                    .label("there is no recipe for this class")
                    .note("A `data` type can derive Eq, Ord, Enum, Bounded, Ix, Show, Read, Functor, Foldable, Traversable, Data, Generic and Generic1. A newtype can also inherit the instances of the type in it.")
                    .help(BY_HAND);
                match self.has_all_defaults(class) {
                    true => self.offer_pragma(diagnostic, "to derive an instance that has only the defaults", "DeriveAnyClass"),
                    false => diagnostic,
                }
            }
            Obstacle::NoConstructors => diagnostic.label(format!("the constructors of {shown} are not known here")).help(BY_HAND),
            Obstacle::Kind(required) => diagnostic
                .label(format!("{name} is for types of kind {}", self.show(required)))
                .note(format!("Leaving off the last parameters of {shown} gives no type of that kind.")),
            Obstacle::LastParameter => diagnostic
                .label("this needs the type without its last parameter")
                .note("That parameter must be a variable that stands last, and nowhere else, in the declared type and in the type that a newtype wraps.")
                .help(BY_HAND),
            Obstacle::NotEnumeration => diagnostic.label("this needs an enumeration").note(ENUMERATION).help(BY_HAND),
            Obstacle::NotEnumerationOrProduct => {
                diagnostic.label("this needs a single constructor, or an enumeration").note(ENUMERATION).help(BY_HAND)
            }
            Obstacle::NotVanilla(id) => self.needs_standalone_deriving(id, &shown, all),
            Obstacle::PolymorphicField(id) => blame(self, diagnostic, id, "this has a polymorphic field".into()).help(BY_HAND),
            Obstacle::ConstrainedParameter(id) => blame(self, diagnostic, id, "this constrains or refines the last parameter".into())
                .note("Mapping must be free to put any type in the place of that parameter."),
            Obstacle::Incomparable(id) => blame(self, diagnostic, id, "this hides the type of a field".into())
                .note("Two values that it builds may hide different types, and values of different types cannot be compared.")
                .help(BY_HAND),
            Obstacle::Unrepresentable(id) => blame(self, diagnostic, id, "this hides a type, has a context or refines the parameters".into())
                .note("A generic representation is made of sums and products alone."),
            Obstacle::HiddenConstructors => diagnostic
                .label("its constructors are not all in scope")
                .help("import them, as in `import M (T (..))`"),
            Obstacle::AnyClassIsOff => self.offer_pragma(diagnostic.label("`anyclass` needs an extension"), "to allow it", "DeriveAnyClass"),
            Obstacle::NotNewtype => diagnostic
                .label(format!("{shown} is not a newtype"))
                .note("`deriving newtype` reuses the instance of the one type that a newtype wraps."),
            Obstacle::Associated(family) => diagnostic
                .label(format!("{} cannot be inherited", self.name(family)))
                .note("An associated type is inherited only if it is a type family, has the last variable of the class as a parameter that no kind depends on, and so determines the other type.")
                .help(BY_HAND),
        }
    }

    /// Whether the class is written with a default for each of its methods.
    fn has_all_defaults(&self, class: TypeConstructor) -> bool {
        let span = self.types.constructor_info(class).span;
        self.all_declarations().any(|declaration| {
            matches!(declaration, Declaration::Class(class)
                if self.program.type_names[class.header.name].span == span && class.default_methods.len() == class.methods.len())
        })
    }

    fn needs_standalone_deriving(
        &mut self,
        id: DataConstructorId,
        shown: &str,
        errors: &[DeclarationError],
    ) -> Diagnostic {
        let (mut names, mut lines) = (Vec::new(), Vec::new());
        for error in errors {
            if let Problem::Underivable { class, target, .. } = error.problem {
                let name = self.name(class);
                let (class, mut printer) = (name.trim_matches('`'), Printer::new(self.types));
                let head = format!("{class} {}", printer.argument(target));
                let needed = self.stored_parameters(target).into_iter();
                let context: Vec<String> =
                    needed.map(|each| format!("{class} {}", printer.argument(each))).collect();
                lines.push(match &context[..] {
                    [] => format!("deriving instance {head}"),
                    [only] => format!("deriving instance {only} => {head}"),
                    _ => format!("deriving instance ({}) => {head}", context.join(", ")),
                });
                names.push(name);
                self.span = self.span.to(error.span);
            }
        }
        let constructor = &self.declarations.constructors[id];
        let fault = match constructor.context.first().map(|&first| self.types.as_equality(first)) {
            Some(Some(_)) => "this refines the type's parameters",
            Some(None) => "this has a context",
            None => "this hides a type",
        };
        let message = format!("a `deriving` clause cannot derive {} for {shown}", listed(&names, "and"));
        let diagnostic = Diagnostic::new(&CANNOT_DERIVE, self.span, message)
            .label(format!("`{}` is in the way", constructor.name));
        let diagnostic = self.point(diagnostic, constructor.span, fault).note(
            "A clause infers the context of the instance, which it can do only for ordinary constructors. A `deriving instance` declaration states it.",
        );
        let edits = standalone::edits(self.sources, self.span, &lines).unwrap_or_default();
        diagnostic.remedy(Remedy { text: with_code("derive by a declaration instead:", &lines), edits })
    }

    /// The arguments of `target` whose values a constructor holds without knowing anything of their type.
    fn stored_parameters(&self, target: Type) -> Vec<Type> {
        let (types, head) = (self.types, self.types.head(target));
        let data = head.and_then(|head| self.declarations.data_types.get(head));
        let constructors = || data.into_iter().flatten().flat_map(|data| &data.constructors);
        let is_stored = |position: usize| {
            constructors().map(|&id| &self.declarations.constructors[id]).any(|constructor| {
                let Some(&own) = constructor.universals.get(position) else { return false };
                let mentions = |&part: &Type| types.free_variables(&[part]).contains(&own);
                let mut fields = constructor.fields.iter().map(|field| field.declared);
                !constructor.context.iter().any(mentions)
                    && fields.any(|field| types.head(field) != head && mentions(&field))
            })
        };
        let has_values = |of: Type| types.canonical(types.kind_of(of)) == Type::TYPE;
        let arguments = types.spine(target).1.into_iter().enumerate();
        let stored = arguments.filter(|&(at, each)| has_values(target) && has_values(each) && is_stored(at));
        stored.map(|each| each.1).collect()
    }
}
