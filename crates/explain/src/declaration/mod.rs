//! The wording of mistakes in types and declarations that need no solver to be seen.

mod classes;
mod data;
mod deriving;
mod families;
mod injectivity;
mod kinds;
mod roles;

use skolem_constraints::declarations::{DeclarationError, Problem};
use skolem_resolve::tree::{Declaration, Program};
use skolem_source::{Sources, Span};
use skolem_types::declarations::Declarations;
use skolem_types::{Printer, Type, TypeConstructor, Types, Variable};

use crate::diagnostic::{Code, Diagnostic};

crate::codes! {
    UNSATURATED_TYPE = "unsaturated-type", Kind, Error;
    RECURSIVE_KIND = "recursive-kind", Kind, Error;
    UNPROMOTABLE_CONSTRUCTOR = "unpromotable-constructor", Kind, Error;
    ILL_SCOPED_KIND = "ill-scoped-kind", Kind, Error;
    INVALID_KIND = "invalid-kind", Kind, Error;
    CONSTRUCTOR_RESULT = "constructor-result", Declaration, Error;
    INVALID_NEWTYPE = "invalid-newtype", Declaration, Error;
    FIELD_MISMATCH = "field-mismatch", Declaration, Error;
    MISPLACED_EQUATION = "misplaced-equation", Declaration, Error;
    INVALID_EQUATION = "invalid-equation", Declaration, Error;
    FAMILY_IN_PATTERN = "family-in-pattern", Declaration, Error;
    CONFLICTING_EQUATIONS = "conflicting-equations", Declaration, Error;
    TERMINATION_CHECK = "termination-check", Declaration, Error;
    INVALID_ASSOCIATED_TYPE = "invalid-associated-type", Declaration, Error;
    INVALID_SUPERCLASS = "invalid-superclass", Declaration, Error;
    INVALID_INSTANCE = "invalid-instance", Declaration, Error;
    DUPLICATE_INSTANCE = "duplicate-instance", Declaration, Error;
    BROKEN_DEPENDENCY = "broken-dependency", Declaration, Error;
    CANNOT_DERIVE = "cannot-derive", Declaration, Error;
    INVALID_ROLE = "invalid-role", Declaration, Error;
    BROKEN_INJECTIVITY = "broken-injectivity", Declaration, Error;
    INVALID_CONSTRAINT = "invalid-constraint", Declaration, Error;
    DEFAULT_SIGNATURE = "default-signature", Declaration, Error;
    FORBIDDEN_TYPE = "forbidden-type", Declaration, Error;
    INVALID_FOREIGN_TYPE = "invalid-foreign-type", Declaration, Error;
}

/// The longest piece of source that a message repeats.
const LONGEST_QUOTE: usize = 40;

/// One error for each mistake.
pub fn diagnose(
    errors: &[DeclarationError],
    sources: &Sources,
    program: &Program,
    types: &Types,
    declarations: &Declarations,
) -> Vec<Diagnostic> {
    let mistakes = errors.chunk_by(deriving::need_one_remedy).map(|errors| {
        let (printer, span) = (Printer::new(types), errors[0].span);
        word(Wording { sources, program, types, declarations, printer, span }, errors)
    });
    mistakes.collect()
}

/// Words a mistake by the first of `all` the errors that it causes.
fn word(mut wording: Wording, all: &[DeclarationError]) -> Diagnostic {
    match all[0].problem {
        Problem::Unsaturated { constructor, required, given } => {
            wording.unsaturated(constructor, required, given)
        }
        Problem::Impredicative { found, place } => wording.impredicative(found, place),
        Problem::UsedInOwnGroup { declared } => wording.used_in_own_group(declared),
        Problem::Unpromotable { declared, reason } => wording.unpromotable(declared, reason),
        Problem::UnexpectedKindArgument { function, kind } => {
            wording.unexpected_kind_argument(function, kind)
        }
        Problem::BadTelescope { variable, dependency } => wording.bad_telescope(variable, dependency),
        Problem::FixedKindVariable { solution } => wording.fixed_kind_variable(solution),
        Problem::ConstraintInKind => wording.constraint_in_kind(),
        Problem::OpenKind { kind } => wording.open_kind(kind),
        Problem::VisibleForall => wording.visible_forall(),
        Problem::ResultKind { found, is_class } => wording.result_kind(found, is_class),
        Problem::TooManyParameters { signature, kind } => wording.too_many_parameters(signature, kind),
        Problem::ConstructorResult { constructor, found, required } => {
            wording.constructor_result(constructor, found, required)
        }
        Problem::Newtype(fault) => wording.newtype(fault),
        Problem::FieldMismatch { label, first, types, is_result } => {
            wording.field_mismatch(label, first, types, is_result)
        }
        Problem::Unmarshallable { found } => wording.unmarshallable(found),
        Problem::MisplacedEquation { family, fault } => wording.misplaced_equation(family, fault),
        Problem::EquationArity { family, required, given } => wording.equation_arity(family, required, given),
        Problem::FamilyInPattern { application, is_instance } => {
            wording.family_in_pattern(application, is_instance)
        }
        Problem::UndeterminedVariable { variable } => wording.undetermined_variable(variable),
        Problem::ConflictingEquations { other, overlap, results } => {
            wording.conflicting_equations(other, overlap, results)
        }
        Problem::Termination { part, whole, condition, is_instance } => {
            wording.termination(part, whole, condition, is_instance)
        }
        Problem::AssociatedArgument { found, required, head } => {
            wording.associated_argument(found, required, head)
        }
        Problem::DefaultArguments => wording.default_arguments(),
        Problem::DuplicateDefault { other } => wording.duplicate_default(other),
        Problem::UnrelatedFamily { class } => wording.unrelated_family(class),
        Problem::OpenSuperclass { predicate } => wording.open_superclass(predicate),
        Problem::CircularSuperclass { superclass, source } => wording.circular_superclass(superclass, source),
        Problem::InstanceHead { head } => wording.instance_head(head),
        Problem::DuplicateInstance { head, other } => wording.duplicate_instance(head, other),
        Problem::Coverage { head, ref from, variable, holds_by_context } => {
            wording.coverage(head, from, variable, holds_by_context)
        }
        Problem::InconsistentDependency { heads, other } => wording.inconsistent_dependency(heads, other),
        Problem::Underivable { class, target, obstacle } => wording.underivable(class, target, obstacle, all),
        Problem::DefaultSignature { found, required, signature } => {
            wording.default_signature(found, required, signature)
        }
        Problem::FieldInstance { record, fault } => wording.field_instance(record, fault),
        Problem::QuantifiedHead { head } => wording.quantified_head(head),
        Problem::CustomError { application } => wording.custom_error(application),
        Problem::InvisibleBinder { signature } => wording.invisible_binder(signature),
        Problem::Roles { constructor, fault } => wording.roles(constructor, fault),
        Problem::Injectivity { family, fault } => wording.injectivity(family, fault),
    }
}

/// What one message is worded with.
struct Wording<'a> {
    sources: &'a Sources,
    program: &'a Program,
    types: &'a Types,
    declarations: &'a Declarations,
    printer: Printer<'a>,
    /// Where the mistake is.
    span: Span,
}

impl Wording<'_> {
    fn show(&mut self, shown: Type) -> String {
        format!("`{}`", self.printer.print(shown))
    }

    /// Two types that differ, with their kind arguments if nothing else tells them apart.
    fn contrast(&mut self, pair: [Type; 2]) -> [String; 2] {
        let plain = pair.map(|side| self.show(side));
        if plain[0] != plain[1] {
            return plain;
        }
        self.printer.shows_kinds = true;
        pair.map(|side| self.show(side))
    }

    fn variable(&mut self, variable: Variable) -> String {
        self.show(self.types.variable(variable))
    }

    fn name(&self, constructor: TypeConstructor) -> String {
        format!("`{}`", self.types.constructor_info(constructor).name)
    }

    /// The source under `span`, or else `instead` if that is too long to repeat.
    fn quote(&self, span: Span, instead: &str) -> String {
        let text = self.sources.text(span);
        if text.is_empty() || text.len() > LONGEST_QUOTE || text.contains('\n') {
            instead.into()
        } else {
            format!("`{text}`")
        }
    }

    /// Labels another place, unless it lies in `base`, which the reader cannot open.
    fn point(&self, diagnostic: Diagnostic, span: Span, text: impl Into<String>) -> Diagnostic {
        if self.is_users(span) && span != self.span { diagnostic.related(span, text) } else { diagnostic }
    }

    /// A clash of two declarations, each with its label. As in GHC, it is placed at the first in the file.
    fn clash(&self, code: &'static Code, message: String, own: &str, other: (Span, &str)) -> Diagnostic {
        let mut places = [(self.span, own), other];
        if self.sources.file_of(other.0) == self.sources.file_of(self.span) {
            places.sort_by_key(|&(span, _)| span);
        }
        let diagnostic = Diagnostic::new(code, places[0].0, message).label(places[0].1);
        if self.is_users(places[1].0) { diagnostic.related(places[1].0, places[1].1) } else { diagnostic }
    }

    fn all_declarations(&self) -> impl Iterator<Item = &Declaration> {
        let groups = self.program.modules.iter().flat_map(|module| &module.type_groups);
        groups.flat_map(|group| &group.declarations)
    }

    fn is_users(&self, span: Span) -> bool {
        self.program.is_users(self.sources.file_of(span))
    }

    /// Offers a `LANGUAGE` pragma at the top of the file.
    fn offer_pragma(&self, diagnostic: Diagnostic, text: &str, extension: &str) -> Diagnostic {
        let mut diagnostic = crate::syntax::add_extension(diagnostic, extension, self.sources);
        if let Some(remedy) = diagnostic.remedies.last_mut() {
            remedy.text = format!("{text}, {}", remedy.text);
        }
        diagnostic
    }
}
