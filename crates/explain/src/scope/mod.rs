//! The wording of mistakes with names, imports and fixities.

mod definitions;
mod modules;
mod operators;
mod synonyms;
mod type_variables;
mod unbound;

use skolem_resolve::error::{Error, Problem};
use skolem_source::{Name, Sources, Span};

use crate::diagnostic::Diagnostic;
use crate::syntax::{missing_extension, unsupported};

crate::codes! {
    UNBOUND_NAME = "unbound-name", Scope, Error;
    UNBOUND_TYPE_VARIABLE = "unbound-type-variable", Scope, Error;
    AMBIGUOUS_NAME = "ambiguous-name", Scope, Error;
    DUPLICATE_NAME = "duplicate-name", Scope, Error;
    MISSING_DEFINITION = "missing-definition", Scope, Error;
    MISSING_MODULE = "missing-module", Scope, Error;
    IMPORT_CYCLE = "import-cycle", Scope, Error;
    NOT_EXPORTED = "not-exported", Scope, Error;
    INVALID_EXPORT = "invalid-export", Scope, Error;
    OPERATOR_PRECEDENCE = "operator-precedence", Syntax, Error;
    CLAUSE_ARITY = "clause-arity", Declaration, Error;
    NOT_A_MEMBER = "not-a-member", Declaration, Error;
    MISPLACED_WILDCARD = "misplaced-wildcard", Declaration, Error;
    MISPLACED_BINDER = "misplaced-binder", Declaration, Error;
    TOP_LEVEL_BANG = "top-level-bang", Declaration, Error;
    MALFORMED_HEAD =  "malformed-head", Declaration, Error;
    CYCLIC_DECLARATION = "cyclic-declaration", Declaration, Error;
    MALFORMED_SYNONYM = "malformed-synonym", Declaration, Error;
    TUPLE_TOO_WIDE = "tuple-too-wide", Type, Error;
}

pub fn diagnose(error: &Error, sources: &Sources) -> Diagnostic {
    let span = error.span;
    match &error.problem {
        Problem::Unbound(name) => unbound::name(span, name, sources),
        Problem::Ambiguous { name, meanings } => unbound::ambiguous(span, name, meanings, sources),

        Problem::UnboundTypeVariable { name, site, similar } => {
            type_variables::unbound(span, name, *site, similar.as_ref(), sources)
        }
        Problem::MisplacedWildcard => type_variables::wildcard(span),
        Problem::MisplacedInferredBinder(name) => type_variables::inferred(span, name),
        Problem::MisplacedResult(result) => type_variables::misplaced_result(span, result),
        Problem::MissingExtension(extension) => missing_extension(span, extension, sources),
        Problem::PatternBindingBindsType(name) => type_variables::in_pattern_binding(span, name),

        Problem::Duplicate { what, name, first } => definitions::duplicate(span, *what, name, *first),
        Problem::MissingDefinition { what, name, similar } => {
            definitions::missing(span, *what, name, similar.as_ref())
        }
        Problem::BareEquation(name) => definitions::bare_equation(span, name),
        Problem::CapitalisedFunction { name, meant } => definitions::capitalised(span, name, meant),
        Problem::ClauseArity { name, first, expected, found } => {
            definitions::clause_arity(span, name, *first, *expected, *found)
        }
        Problem::NotAMember(member) => definitions::not_a_member(span, member),
        Problem::MethodNotImported { name, class } => definitions::method_not_imported(span, name, class),
        Problem::NotAField(name) => definitions::not_a_field(span, name),
        Problem::TopLevelBang => Diagnostic::new(
            &TOP_LEVEL_BANG,
            span,
            "a top-level binding cannot be strict",
        )
        .fix("remove the `!`", Span::new(span.start, span.start + 1), ""),
        Problem::NestedInInstance => definitions::nested_in_instance(span),
        Problem::EquationHead { expected } => definitions::equation_head(span, expected.as_ref()),
        Problem::SynonymCycle(cycle) => definitions::synonym_cycle(span, cycle),
        Problem::SuperclassCycle(cycle) => definitions::superclass_cycle(span, cycle),
        Problem::PatternCycle(cycle) => definitions::pattern_cycle(span, cycle),
        Problem::NotInvertible(name) => synonyms::not_invertible(span, name),
        Problem::UnusedParameter(name) => synonyms::unused_parameter(span, name),
        Problem::PromotedPattern(name) => synonyms::promoted(span, name),
        Problem::MisplacedBundle { pattern, parent } => synonyms::misplaced_bundle(span, pattern, parent),
        Problem::NotARecord(name) => definitions::not_a_record(span, name),
        Problem::MisplacedTypeArgument => type_variables::misplaced_argument(span),
        Problem::MisplacedPragma { pragma, home } => definitions::misplaced_pragma(span, pragma, home),
        Problem::TupleTooWide { width, limit } => {
            let message = format!("this tuple has {width} components, and GHC allows only {limit}");
            Diagnostic::new(&TUPLE_TOO_WIDE, span, message).help("use a list or a record, or nest tuples")
        }

        Problem::OperatorClash { left, right } => operators::clash(left, right, sources),
        Problem::LooseOperand { outer, inner, operand } => operators::loose(outer, inner, *operand, sources),

        Problem::ImportCycle(cycle) => modules::cycle(span, cycle),
        Problem::MissingModule { name, similar } => modules::missing(span, name, similar.as_ref()),
        Problem::UnreadableModule { name, path, reason } => {
            Diagnostic::new(&MISSING_MODULE, span, format!("the module `{name}` cannot be read"))
                .note(format!("`{path}`: {reason}."))
        }
        Problem::MisnamedModule { expected, found, path } => modules::misnamed(span, expected, found, path),
        Problem::NotExported { module, name, similar, parent } => {
            modules::not_exported(span, module, name, similar.as_ref(), parent.as_ref())
        }
        Problem::ModuleNotImported(name) => modules::not_imported(span, name),
        Problem::ConflictingExports { name, first } => modules::conflicting_exports(span, name, *first),
        Problem::MainNotExported => {
            Diagnostic::new(&INVALID_EXPORT, span, "the module `Main` defines `main`, but does not export it")
                .help("add `main` to the export list")
        }

        Problem::UnsupportedModule { name, similar } => {
            suggest(unsupported(span, &format!("the module `{name}`")), span, similar)
        }
        Problem::UnsupportedName { module, name } => unsupported(span, &format!("`{name}` from `{module}`")),
        Problem::Unsupported(feature) => unsupported(span, feature),
    }
}

/// Offers the first of the `similar` names in place of the text under `span`, and mentions the others.
fn suggest<'a>(
    diagnostic: Diagnostic,
    span: Span,
    similar: impl IntoIterator<Item = &'a Name>,
) -> Diagnostic {
    let mut similar = similar.into_iter();
    let Some(best) = similar.next() else { return diagnostic };
    let others: String = similar.map(|other| format!(", or `{other}`")).collect();
    diagnostic.fix(format!("did you mean `{best}`{others}?"), span, best.as_str())
}

/// "`a`, `b` and `c`", cut short if it is long.
fn listed<'a>(names: impl IntoIterator<Item = &'a Name>) -> String {
    const SHOWN: usize = 8;
    let mut names: Vec<String> = names.into_iter().map(|name| format!("`{name}`")).collect();
    let last = match names.len() {
        count if count > SHOWN + 1 => Some(format!("{} more", names.drain(SHOWN..).len())),
        _ => names.pop(),
    };
    let last = last.unwrap_or_default();
    if names.is_empty() { last } else { format!("{} and {last}", names.join(", ")) }
}
