//! Remedies for the everyday slips behind a mismatch. Each edit is tried before it is offered.

use skolem_resolve::tree::{ExpressionForm, Literal};
use skolem_source::Span;
use skolem_types::constraints::Goal;

use skolem_types::reasons::{Reason, Requirement};
use skolem_types::{Sort, Type};

use super::outline::Call;
use super::report::Report;
use super::selection::Mistake;
use crate::diagnostic::{Diagnostic, Edit, Remedy};

const INTEGRAL: [&str; 3] = ["Int", "Integer", "Word"];
const FRACTIONAL: [&str; 3] = ["Double", "Float", "Ratio"];

impl Report<'_, '_> {
    pub fn hint(&mut self, mut diagnostic: Diagnostic, mistake: &Mistake) -> Diagnostic {
        let (Goal::Equal { found, required }, Reason::Expression(requirement)) =
            (mistake.goal, mistake.reason)
        else {
            return diagnostic;
        };
        let (found, required) = (self.session.normalise(found).form, self.session.normalise(required).form);
        let call = match requirement {
            Requirement::Argument { function, .. } => self.outline.call_around(function),
            _ => self.outline.call(mistake.span),
        };
        let remedy = self
            .other_quotes(mistake.span, found, required)
            .or_else(|| self.other_operator(call.as_ref()?))
            .or_else(|| self.swap_arguments(call.as_ref()?, mistake.span))
            .or_else(|| self.group_arguments(call.as_ref()?))
            .or_else(|| self.bind_with_let(mistake.span, requirement))
            .or_else(|| self.convert(mistake.span, found, required))
            .or_else(|| self.recur(mistake.span, found))
            .or_else(|| {
                let text = self
                    .unwrap(found, required, requirement)
                    .or_else(|| self.missing_parameter(mistake, found, required))?;
                Some(Remedy { text, edits: Vec::new() })
            });
        diagnostic.remedies.extend(remedy);
        diagnostic
    }

    fn is_string(&self, of: Type) -> bool {
        self.element(of).is_some_and(|element| self.is_standard(element, "Char"))
    }

    fn element(&self, of: Type) -> Option<Type> {
        let (head, arguments) = self.types.as_constructed(of)?;
        arguments.first().copied().filter(|_| self.types.sort(head) == Sort::List)
    }

    pub fn is_integral(&self, of: Type) -> bool {
        INTEGRAL.iter().any(|name| self.is_standard(of, name))
    }

    pub fn is_fractional(&self, of: Type) -> bool {
        FRACTIONAL.iter().any(|name| self.is_standard(of, name))
    }

    /// `'a'` for `"a"`, or the reverse.
    fn other_quotes(&self, span: Span, found: Type, required: Type) -> Option<Remedy> {
        let (sort, quote) = match self.outline.expression(span)? {
            ExpressionForm::Literal(Literal::Character(_)) if self.is_string(required) => {
                ("a string has double", '"')
            }
            ExpressionForm::Literal(Literal::String(_))
                if self.is_string(found) && self.is_standard(required, "Char") =>
            {
                ("a character has single", '\'')
            }
            _ => return None,
        };
        let text = self.snippet(span)?;
        let requoted = format!("{quote}{}{quote}", text.get(1..text.len() - 1)?);
        self.tried(format!("{sort} quotes: `{requoted}`"), span, requoted)
    }

    /// An operator in place of the one that it is often taken for.
    pub fn other_operator(&self, call: &Call) -> Option<Remedy> {
        let (other, text) = match self.snippet(call.function).filter(|_| call.is_infix())? {
            ":" => ("++", "`:` puts one element in front of a list; to join two lists, use `++`"),
            "++" => (":", "`++` joins two lists; to put one element in front of a list, use `:`"),
            "+" => ("++", "`+` adds numbers; to join strings or lists, use `++`"),
            "/" => ("`div`", "`/` is for fractions; to divide whole numbers, use `div`"),
            "." => ("$", "`.` composes two functions; to apply a function to a value, use `$`"),
            "$" => (".", "`$` applies a function to a value; to compose two functions, use `.`"),
            _ => return None,
        };
        self.tried(text.into(), call.function, other.into())
    }

    pub fn swap_arguments(&self, call: &Call, wrong: Span) -> Option<Remedy> {
        let index = call.arguments.iter().position(|&argument| argument == wrong)?;
        let neighbours =
            [call.arguments.get(index + 1), index.checked_sub(1).map(|before| &call.arguments[before])];
        neighbours.into_iter().flatten().filter(|_| !call.is_infix()).find_map(|&other| {
            let (first, second) =
                (self.with_parentheses(wrong.min(other)), self.with_parentheses(wrong.max(other)));
            let moved = |span, from| Edit { span, replacement: self.sources.text(from).into() };
            let edits = vec![moved(first, second), moved(second, first)];
            let text = format!(
                "the arguments may be in the wrong order: try swapping {} and {}",
                self.quote(wrong.min(other), "this one"),
                self.quote(wrong.max(other), "the next")
            );
            self.mends(&edits).then_some(Remedy { text, edits })
        })
    }

    /// `let x = e` for `x <- e`, where `e` is no action.
    fn bind_with_let(&self, span: Span, requirement: Requirement) -> Option<Remedy> {
        let Requirement::Statement { block } = requirement else { return None };
        let before = self.sources.text(Span::new(block.start, span.start));
        let name = before.trim_end().strip_suffix("<-")?.split_whitespace().next_back()?;
        let start = block.start + before.rfind(name)? as u32;
        let text = format!("`<-` runs an action; to name a plain value, write `let {name} = ...`");
        self.tried(text, Span::new(start, span.start), format!("let {name} = "))
    }

    /// The recursive call that a part of the argument was meant to go through.
    fn recur(&self, span: Span, found: Type) -> Option<Remedy> {
        let function = self.outline.variable_of(self.outline.bindings_around(span).next()?)?;
        let (parameters, _) = self.arrows(self.types.split_scheme(self.declared_type(function.span)?).2);
        let is_argument = matches!(parameters[..], [only] if self.types.head(only).is_some_and(|head| self.types.head(found) == Some(head)));
        self.outline.variable(span).filter(|_| is_argument)?;
        self.apply_function(&function.name, "a recursive call may be missing", span)
    }

    /// Wraps the expression in what turns `found` into `required`.
    fn convert(&self, span: Span, found: Type, required: Type) -> Option<Remedy> {
        let inside = self.types.spine(required).1.last().copied();
        let wraps = inside.is_some_and(|inside| self.could_agree(inside, found))
            && self.types.head(found) != self.types.head(required);
        let is_number = |of| self.is_integral(of) || self.is_fractional(of);
        let (function, why) = if self.is_integral(found) && is_number(required) {
            ("fromIntegral", "numbers are never converted silently")
        } else if self.is_fractional(found) && self.is_integral(required) {
            ("round", "numbers are never converted silently")
        } else if self.is_string(required) && (is_number(found) || self.is_standard(found, "Bool")) {
            ("show", "turn the value into text")
        } else if wraps && self.is_standard(required, "Maybe") {
            ("Just", "wrap the value")
        } else if wraps && self.element(required).is_some() {
            let list = format!("[{}]", self.snippet(span)?);
            return self.tried(format!("make a list of this one element: `{list}`"), span, list);
        } else if wraps && (self.is_standard(required, "IO") || self.types.head(required).is_none()) {
            ("return", "make an action that gives the value")
        } else {
            return None;
        };
        self.apply_function(function, why, span)
    }

    pub fn apply_function(&self, function: &str, why: &str, span: Span) -> Option<Remedy> {
        let text = self.snippet(span)?;
        let is_atom =
            self.outline.call(span).is_none() && (!text.contains(' ') || text.starts_with(['"', '[', '(']));
        let applied = if is_atom { format!("{function} {text}") } else { format!("{function} ({text})") };
        let is_argument = self.outline.call_around(span).is_some_and(|call| !call.is_infix());
        let replacement = match is_argument && self.with_parentheses(span) == span {
            true => format!("({applied})"),
            false => applied.clone(),
        };
        self.tried(format!("{why}: `{applied}`"), span, replacement)
    }

    /// The advice for `IO a` or `Maybe a` where `a` is required.
    fn unwrap(&mut self, found: Type, required: Type, requirement: Requirement) -> Option<String> {
        let inside = *self.types.spine(found).1.last()?;
        let is_result = matches!(requirement, Requirement::Signature { .. } | Requirement::Statement { .. });
        if is_result && self.is_standard(found, "IO") && !self.is_standard(required, "IO") {
            Some("a function that does input or output must say so: the result in its signature must be `IO ...`".into())
        } else if !self.could_agree(inside, required) {
            None
        } else if self.is_standard(found, "IO") {
            Some(
                "this is an action, not its result: run it in a `do` block with `x <- ...`, and use `x`"
                    .into(),
            )
        } else if self.is_standard(found, "Maybe") {
            Some("this may be `Nothing`: take it apart with `case`, and say what happens then".into())
        } else {
            None
        }
    }
}
