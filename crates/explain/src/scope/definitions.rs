//! Definitions that are repeated, missing, misplaced or circular.

use skolem_resolve::error::{Annotation, Member, Named, NotAMember, Repeated};
use skolem_source::{Name, Span};

use super::{
    CLAUSE_ARITY, CYCLIC_DECLARATION, DUPLICATE_NAME, MALFORMED_HEAD, MISSING_DEFINITION, NOT_A_MEMBER,
    UNBOUND_NAME, listed, suggest,
};
use crate::diagnostic::Diagnostic;

pub fn duplicate(span: Span, what: Repeated, name: &Name, first: Span) -> Diagnostic {
    let twice = |message: String| {
        Diagnostic::new(&DUPLICATE_NAME, span, message).label("again here").related(first, "first here")
    };
    match what {
        Repeated::Definition => {
            twice(format!("`{name}` is defined twice")).help("rename or remove one of them")
        }
        Repeated::Clauses => twice(format!("`{name}` is defined twice"))
            .help("if these are clauses of one function, put them together, with nothing between them"),
        Repeated::PatternVariable => twice(format!("`{name}` is bound twice in one match"))
            .note("A pattern names values, and does not compare them.")
            .help(format!("rename one, and compare them in a guard if need be: `| {name} == {name}'`")),
        Repeated::TypeVariable => {
            twice(format!("the type variable `{name}` is bound twice")).help("rename one of them")
        }
        Repeated::Statements => twice(format!("`{name}` is bound twice"))
            .note("These statements do not follow one another, so the second cannot hide the first.")
            .help("rename one of them"),
        Repeated::Field => twice(format!("the field `{name}` appears twice")),
        Repeated::Annotation(annotation) => {
            twice(format!("`{name}` has two {}s", noun(annotation))).help("remove one of them")
        }
        Repeated::Defaults => twice("a module may have only one `default` declaration".into()),
    }
}

pub fn missing(span: Span, what: Annotation, name: &Name, similar: Option<&Named>) -> Diagnostic {
    let message = format!("`{name}` has a {}, but no definition beside it", noun(what));
    let diagnostic = Diagnostic::new(&MISSING_DEFINITION, span, message);
    match similar {
        Some(other) => suggest(
            diagnostic.related(other.span, format!("this defines `{}`", other.name)),
            span,
            [&other.name],
        ),
        None => diagnostic.help(format!("define `{name}` in the same block, or remove the {}", noun(what))),
    }
}

pub fn bare_equation(span: Span, name: &Name) -> Diagnostic {
    Diagnostic::new(&UNBOUND_NAME, span, format!("`{name}` is a type family, but this line defines a value"))
        .label("this is read as a constructor, and there is no such constructor")
        .help("for an open family, write `type instance` before the equation")
        .help("for a closed family, indent the equation under `type family ... where`")
}

pub fn capitalised(span: Span, name: &Name, meant: &Name) -> Diagnostic {
    Diagnostic::new(&UNBOUND_NAME, span, format!("`{name}` cannot be the name of a function or a variable"))
        .label("this is read as a constructor, and there is no such constructor")
        .note("Only constructors, types, classes and modules start with a capital letter.")
        .fix(format!("start it with a small letter: `{meant}`"), span, meant.as_str())
}

fn noun(annotation: Annotation) -> &'static str {
    match annotation {
        Annotation::Signature => "type signature",
        Annotation::KindSignature => "kind signature",
        Annotation::Fixity => "fixity declaration",
        Annotation::Pragma => "pragma",
        Annotation::Roles => "role annotation",
        Annotation::DefaultSignature => "`default` signature",
    }
}

pub fn clause_arity(span: Span, name: &Name, first: Span, expected: usize, found: usize) -> Diagnostic {
    let has = |count| match count {
        0 => "this clause has no arguments".to_string(),
        1 => "this clause has 1 argument".to_string(),
        _ => format!("this clause has {count} arguments"),
    };
    Diagnostic::new(&CLAUSE_ARITY, span, format!("the clauses of `{name}` have different numbers of arguments"))
        .label(has(found))
        .related(first, has(expected))
        .help("write `_` for an argument that a clause ignores, and parentheses around a pattern such as `(Just x)`")
}

pub fn not_a_member(span: Span, member: &NotAMember) -> Diagnostic {
    let NotAMember { what, name, owner, members, similar } = member;
    let (message, plural) = match what {
        Member::Method => (format!("`{name}` is not a method of `{owner}`"), "methods"),
        Member::Family => (format!("`{name}` is not an associated type of `{owner}`"), "associated types"),
        Member::Field => (format!("the constructor `{owner}` has no field `{name}`"), "fields"),
        Member::Item => (format!("`{owner}` has no constructor, field or method `{name}` here"), "members"),
    };
    let diagnostic = Diagnostic::new(&NOT_A_MEMBER, span, message).note(match members.len() {
        0 => format!("`{owner}` has no {plural}."),
        1 => format!("`{owner}` has only {}.", listed(members)),
        _ => format!("The {plural} of `{owner}` are {}.", listed(members)),
    });
    match (what, similar) {
        (Member::Method, None) => {
            diagnostic.help("define a helper at the top level, or in a `where` of the method that uses it")
        }
        (Member::Family, _) => diagnostic.help(format!(
            "declare `{name}` inside the class; or, if it is declared outside, give this equation at the top level, with `instance` after its keyword"
        )),
        _ => suggest(diagnostic, span, similar),
    }
}

pub fn method_not_imported(span: Span, name: &Name, class: &Name) -> Diagnostic {
    Diagnostic::new(&NOT_A_MEMBER, span, format!("the method `{name}` of `{class}` is not in scope"))
        .note("An instance can define only the methods that are imported, with or without a qualifier.")
        .help(format!("import `{class} (..)` from a module that exports all of its methods"))
}

pub fn not_a_field(span: Span, name: &Name) -> Diagnostic {
    Diagnostic::new(&NOT_A_MEMBER, span, format!("`{name}` is not a record field"))
        .label("an ordinary variable, which cannot be updated")
}

pub fn not_a_record(span: Span, name: &Name) -> Diagnostic {
    Diagnostic::new(
        &NOT_A_MEMBER,
        span,
        format!("the constructor `{name}` has no named fields for `..` to stand for"),
    )
    .help(format!("write `{name} {{}}` to match it whatever its arguments are"))
}

pub fn nested_in_instance(span: Span) -> Diagnostic {
    Diagnostic::new(&MALFORMED_HEAD, span, "the head of an instance cannot have a `forall` or a context inside it")
        .help("write one `forall` and one context, with no parentheses around the whole: `forall a. Eq a => Eq (T a)`")
}

pub fn equation_head(span: Span, expected: Option<&Name>) -> Diagnostic {
    match expected {
        Some(family) => Diagnostic::new(
            &MALFORMED_HEAD,
            span,
            format!("an equation of `{family}` must define `{family}`"),
        )
        .label("this defines something else"),
        None => Diagnostic::new(
            &MALFORMED_HEAD,
            span,
            "the left side of this equation does not start with a type family",
        )
        .label("no type family has this name"),
    }
}

pub fn synonym_cycle(span: Span, cycle: &[Named]) -> Diagnostic {
    let message = match cycle {
        [only] => format!("the type synonym `{}` is defined in terms of itself", only.name),
        _ => format!("the type synonyms {} are defined in terms of each other", names(cycle)),
    };
    with_cycle(span, message, cycle)
        .note("A synonym is only an abbreviation, and expanding this one would never end.")
        .help("declare a recursive type with `data` or `newtype`")
}

pub fn superclass_cycle(span: Span, cycle: &[Named]) -> Diagnostic {
    let message = match cycle {
        [only] => format!("the class `{}` is its own superclass", only.name),
        _ => format!("the classes {} are superclasses of each other", names(cycle)),
    };
    with_cycle(span, message, cycle)
        .help("remove a superclass, or move the constraint to the methods that need it")
        .help("or allow the cycle with `{-# LANGUAGE UndecidableSuperClasses #-}`")
}

pub fn pattern_cycle(span: Span, cycle: &[Named]) -> Diagnostic {
    let message = match cycle {
        [only] => format!("the pattern synonym `{}` is defined in terms of itself", only.name),
        _ => {
            format!("{} are defined in terms of each other, which a pattern synonym cannot be", names(cycle))
        }
    };
    with_cycle(span, message, cycle)
        .help("put the recursion in a function that does not use the synonym, and match through a view of it")
}

fn with_cycle(span: Span, message: String, cycle: &[Named]) -> Diagnostic {
    let diagnostic = Diagnostic::new(&CYCLIC_DECLARATION, span, message);
    cycle
        .iter()
        .skip(1)
        .take(3)
        .fold(diagnostic, |diagnostic, other| diagnostic.related(other.span, "also in the cycle"))
}

fn names(cycle: &[Named]) -> String {
    listed(cycle.iter().map(|member| &member.name))
}

pub fn misplaced_pragma(span: Span, pragma: &str, home: &str) -> Diagnostic {
    let message = format!("a `{pragma}` pragma must stand inside the `{home}` declaration that it is about");
    Diagnostic::new(&MISSING_DEFINITION, span, message)
}
