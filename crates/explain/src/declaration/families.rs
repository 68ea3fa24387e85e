//! Equations, data instances and associated types.

use skolem_constraints::declarations::{Condition, Misplacement};
use skolem_source::Span;
use skolem_types::{Sort, Type, TypeConstructor, TypeData, Variable};

use super::{
    CONFLICTING_EQUATIONS, FAMILY_IN_PATTERN, INVALID_ASSOCIATED_TYPE, INVALID_EQUATION, MISPLACED_EQUATION,
    TERMINATION_CHECK, Wording,
};
use crate::diagnostic::Diagnostic;
use crate::words::{counted, with_code};

impl Wording<'_> {
    pub(super) fn misplaced_equation(&mut self, family: TypeConstructor, fault: Misplacement) -> Diagnostic {
        let (name, info) = (self.name(family), self.types.constructor_info(family));
        let (message, help) = match fault {
            Misplacement::NotAFamily => (
                format!("{name} is not a family, so it cannot have instances"),
                "declare it with `type family` or `data family`".into(),
            ),
            Misplacement::Closed => (
                format!("{name} is a closed family, so no equation can be added to it"),
                "move this equation under the family's `where`".into(),
            ),
            Misplacement::OtherSort if info.sort == Sort::DataFamily => (
                format!("{name} is a data family, but this is an equation of a type family"),
                "write `data` or `newtype` in place of `type`, and give a constructor".into(),
            ),
            Misplacement::OtherSort => (
                format!("{name} is a type family, but this is an instance of a data family"),
                "write `type` here, and a type on the right".into(),
            ),
            Misplacement::OutsideClass(class) => (
                format!("{name} belongs to the class {}, so its instances do too", self.name(class)),
                format!("move this into an instance of {}", self.name(class)),
            ),
            Misplacement::NotInClass(class) => (
                format!("{name} is not an associated type of {}", self.name(class)),
                "move this to the top level, or to an instance of the family's own class".into(),
            ),
        };
        let diagnostic =
            Diagnostic::new(&MISPLACED_EQUATION, self.span, message).label("this cannot stand here");
        self.point(diagnostic, info.span, "declared here").help(help)
    }

    pub(super) fn equation_arity(
        &mut self,
        family: TypeConstructor,
        required: usize,
        given: usize,
    ) -> Diagnostic {
        let name = self.name(family);
        let message = format!(
            "{name} has {}, but this equation has {}",
            counted(required, "parameter"),
            counted(given, "argument")
        );
        let diagnostic = Diagnostic::new(&INVALID_EQUATION, self.span, message)
            .label(format!("this needs exactly {}", counted(required, "argument")));
        let diagnostic = self.point(
            diagnostic,
            self.types.constructor_info(family).span,
            format!("declared with {}", counted(required, "parameter")),
        );
        match given > required {
            true => diagnostic.note("An equation matches only on the parameters that the declaration names, not on arrows in its result kind."),
            false => diagnostic,
        }
    }

    pub(super) fn family_in_pattern(&mut self, application: Type, is_instance: bool) -> Diagnostic {
        let TypeData::Family(family, _) = self.types.view(application) else {
            return Diagnostic::new(&FAMILY_IN_PATTERN, self.span, "a type family cannot be matched on");
        };
        let (name, shown) = (self.name(family), self.show(application));
        let (place, chosen) = if is_instance {
            ("the head of an instance", "An instance")
        } else {
            ("the left side of an equation", "An equation")
        };
        let mut help = format!("write the type that {shown} stands for");
        if is_instance {
            help += &format!(
                ", or put a variable `t` here and `t ~ {}` in the context",
                self.printer.print(application)
            );
        }
        Diagnostic::new(&FAMILY_IN_PATTERN, self.span, format!("the type family {name} cannot be used in {place}"))
            .label(format!("this has {shown} in it"))
            .note(format!("{chosen} is chosen by matching on type constructors, as a clause is by patterns. {name} is a function, and its result does not tell what its arguments were."))
            .help(help)
    }

    pub(super) fn undetermined_variable(&mut self, variable: Variable) -> Diagnostic {
        let name = self.variable(variable);
        Diagnostic::new(&INVALID_EQUATION, self.span, format!("the left side does not determine {name}"))
            .label(format!("nothing says which type {name} is"))
            .note("Each variable must occur in the arguments on the left, after synonyms are expanded.")
    }

    pub(super) fn conflicting_equations(
        &mut self,
        other: Span,
        overlap: Option<Type>,
        results: Option<[Type; 2]>,
    ) -> Diagnostic {
        let noun = if results.is_some() { "equations" } else { "data instances" };
        let Some(overlap) = overlap else {
            let message = format!("two {noun} could apply to the same infinite type");
            return self.clash(&CONFLICTING_EQUATIONS, message, "and this one", (other, "this one")).note(
                "No finite arguments fit both, but a family that never stops reducing can stand for an infinite type, such as an `a` that equals `[a]`.",
            );
        };
        let overlap = self.show(overlap);
        let Some(results) = results else {
            let message = format!("two data instances both define {overlap}");
            return self
                .clash(&CONFLICTING_EQUATIONS, message, "and this one", (other, "this one"))
                .note("A type has one set of constructors, so data instances may not overlap at all.");
        };
        let [earlier, later] = self.contrast(results);
        let (message, labels) = (
            format!("two equations disagree on {overlap}"),
            [&later, &earlier].map(|result| format!("this makes it {result}")),
        );
        self.clash(&CONFLICTING_EQUATIONS, message, &labels[0], (other, &labels[1]))
            .note(format!("The equations of an open family have no order, so both would hold, and {earlier} would equal {later}."))
            .help("make the left sides distinct, or use a closed family (`type family ... where`), which tries its equations from the top")
    }

    pub(super) fn termination(
        &mut self,
        part: Type,
        whole: Type,
        condition: Condition,
        is_instance: bool,
    ) -> Diagnostic {
        let stray = match condition {
            Condition::MoreOccurrences(variable)
                if !self.types.free_variables(&[whole]).contains(&variable) =>
            {
                Some(variable)
            }
            _ => None,
        };
        let (part, whole) = (self.show(part), self.show(whole));
        let (subject, step, bound) = match is_instance {
            true => ("instance", "constraint of the context", "the head"),
            false => ("equation", "call on the right", "the left side"),
        };
        let (fault, rule) = match condition {
            Condition::NestedFamily if is_instance => (format!("{part} uses a type family"), 1),
            Condition::NestedFamily => (format!("{part} has a family within the arguments of a family"), 1),
            Condition::MoreOccurrences(variable) => {
                (format!("{} occurs more often in {part} than in {whole}", self.variable(variable)), 2)
            }
            Condition::NoSmaller => (format!("{part} is no smaller than {whole}"), 3),
        };
        let rules = [
            "have no family in its arguments".to_string(),
            format!("use no variable more often than {bound}"),
            format!("have fewer constructors and variables than {bound}"),
        ];
        let mark = |(number, text): (usize, String)| {
            format!("{number}. {text}{}", if number == rule { "  (this one fails)" } else { "" })
        };
        let rules: Vec<String> = (1..).zip(rules).map(mark).collect();
        let diagnostic = Diagnostic::new(
            &TERMINATION_CHECK,
            self.span,
            format!("this {subject} fails the termination check: {fault}"),
        )
        .label("the check cannot see that this ends")
        .note(with_code(&format!("Each {step} must:"), &rules))
        .note("This does not mean that it loops: the check is cautious, and refuses much that does end.");
        let Some(stray) = stray else {
            return self.offer_pragma(diagnostic, "if you know that it ends", "UndecidableInstances");
        };
        let stray = self.variable(stray);
        let diagnostic =
            diagnostic.help(format!("{stray} is not in {bound} at all: is it the variable that you mean?"));
        self.offer_pragma(
            diagnostic,
            "if an equality or a functional dependency decides it",
            "UndecidableInstances",
        )
    }

    pub(super) fn associated_argument(&mut self, found: Type, required: Type, head: Span) -> Diagnostic {
        let [required, found] = self.contrast([required, found]);
        let message =
            format!("this associated type is defined for {found}, but its instance is for {required}");
        let diagnostic =
            Diagnostic::new(&INVALID_ASSOCIATED_TYPE, self.span, message).label(format!("this has {found}"));
        self.point(diagnostic, head, format!("this has {required}"))
            .help(format!("write {required} here too, with the same variables"))
    }

    pub(super) fn default_arguments(&self) -> Diagnostic {
        Diagnostic::new(
            &INVALID_ASSOCIATED_TYPE,
            self.span,
            "the arguments of a default must be distinct variables",
        )
        .label("this covers only some types")
        .note("A default serves every instance that has no equation of its own.")
    }

    pub(super) fn duplicate_default(&self, other: Span) -> Diagnostic {
        let diagnostic = Diagnostic::new(
            &INVALID_ASSOCIATED_TYPE,
            self.span,
            "an associated type can have only one default",
        );
        self.point(diagnostic.label("a second default"), other, "the first")
    }

    pub(super) fn unrelated_family(&self, class: TypeConstructor) -> Diagnostic {
        let message = format!(
            "the associated type {} has none of the variables of {}",
            self.quote(self.span, "here"),
            self.name(class)
        );
        Diagnostic::new(&INVALID_ASSOCIATED_TYPE, self.span, message)
            .label("no instance could be told from another here")
            .help("give it a variable of the class as a parameter, or declare it outside the class")
    }
}
