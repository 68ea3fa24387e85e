//! Remedies for the everyday slips behind a mismatch. Each edit is tried before it is offered.

use skolem_resolve::tree::{BindingForm, ExpressionForm, Literal, PatternForm};
use skolem_source::Span;
use skolem_types::constraints::Goal;
use skolem_types::declarations::DataType;
use skolem_types::reasons::{Reason, Requirement};
use skolem_types::{Sort, Type, TypeData};

use super::report::Report;
use super::selection::Mistake;
use crate::diagnostic::{Diagnostic, Remedy};
use crate::words::listed;

const LISTED_CONSTRUCTORS: usize = 6;

const INTEGRAL: [&str; 3] = ["Int", "Integer", "Word"];
const FRACTIONAL: [&str; 3] = ["Double", "Float", "Ratio"];

impl Report<'_, '_> {
    pub fn hint(&mut self, mut diagnostic: Diagnostic, mistake: &Mistake) -> Diagnostic {
        if let (Goal::Equal { found, required }, Reason::Pattern(_)) = (mistake.goal, mistake.reason) {
            let remedy = self.other_brackets(mistake.span).or_else(|| self.own_constructors(found, required));
            diagnostic.remedies.extend(remedy);
        }
        let (Goal::Equal { found, required }, Reason::Expression(requirement)) =
            (mistake.goal, mistake.reason)
        else {
            return diagnostic;
        };
        if let Requirement::Main = requirement {
            return diagnostic.help("to show a value, define `main = print ...`");
        }
        let (found, required) = (self.session.normalise(found).form, self.session.normalise(required).form);
        let call = match requirement {
            Requirement::Argument { function, .. } => self.outline.call_around(function),
            _ => self.outline.call(mistake.span),
        };
        let remedy = self
            .other_quotes(mistake.span, found, required)
            .or_else(|| self.rearrange(call.as_ref()?, mistake.span))
            .or_else(|| self.map_over(requirement, found, required))
            .or_else(|| self.bind_with_let(mistake.span, requirement))
            .or_else(|| self.convert(mistake.span, found, required))
            .or_else(|| self.recur(mistake.span, found))
            .or_else(|| {
                let text = self
                    .unwrap(found, required, requirement)
                    .or_else(|| self.skipped_argument(requirement, found))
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

    /// `(x : xs)` for the pattern `[x : xs]`, or `x y` for `(x, y)`.
    fn other_brackets(&self, pattern: Span) -> Option<Remedy> {
        let text = self.snippet(pattern)?;
        if let Some(inside) = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')) {
            let spread = inside.split(',').map(str::trim).collect::<Vec<_>>().join(" ");
            return self.tried(
                format!("parameters are separated by spaces, not commas: `{spread}`"),
                pattern,
                spread,
            );
        }
        let wider = Span::new(pattern.start.saturating_sub(1), pattern.end + 1);
        let is_listed = self.sources.text(wider) == format!("[{text}]");
        let advice = format!(
            "`[{text}]` is a list of one element, itself a list; for a head and a tail, write `({text})`"
        );
        (is_listed && text.contains(':')).then(|| self.tried(advice, wider, format!("({text})")))?
    }

    /// What to match instead, where one of the user's types is taken for another: `SZ` for `Z`.
    fn own_constructors(&self, found: Type, required: Type) -> Option<Remedy> {
        let (data, other) = (self.users_head(required)?, self.users_head(found)?);
        let [DataType { constructors, .. }] = &self.declarations.data_types.get(data)?[..] else {
            return None;
        };
        if data == other || !(1..=LISTED_CONSTRUCTORS).contains(&constructors.len()) {
            return None;
        }
        let names: Vec<String> = constructors
            .iter()
            .map(|&each| format!("`{}`", self.declarations.constructors[each].name))
            .collect();
        let text = format!("to match a value of `{}`, use {}", self.name(data), listed(&names, "or"));
        Some(Remedy { text, edits: Vec::new() })
    }

    /// `map f xs` for `f xs`.
    fn map_over(&self, requirement: Requirement, found: Type, required: Type) -> Option<Remedy> {
        let Requirement::Argument { function, index: 0 } = requirement else { return None };
        self.element(found).filter(|&element| self.could_agree(element, required))?;
        let mapped = format!("map {}", self.snippet(function)?);
        self.tried(format!("to apply it to every element, use `{mapped}`"), function, mapped)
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
        let binding = self.outline.bindings_around(span).next()?;
        let BindingForm::Function { clauses, .. } = &binding.form else { return None };
        let function = self.outline.variable_of(binding)?;
        let (parameters, _) = self.arrows(self.split_scheme(self.declared_type(function.span)?).2);
        let is_argument = matches!(parameters[..], [only] if self.types.head(only).is_some_and(|head| self.types.head(found) == Some(head)));
        let part = self.outline.variable(span).filter(|_| is_argument)?;
        // A call on the whole argument would check, and never end.
        let mut patterns = clauses.iter().flat_map(|clause| &clause.patterns);
        let is_whole = patterns.any(|&pattern| {
            matches!(self.program.patterns[pattern].form, PatternForm::Variable(whole) | PatternForm::As(whole, _) if whole == part)
        });
        if is_whole {
            return None;
        }
        self.apply_function(&function.name, "a recursive call may be missing", span)
    }

    /// Wraps the expression in what turns `found` into `required`.
    fn convert(&self, span: Span, found: Type, required: Type) -> Option<Remedy> {
        let inside = self.types.spine(required).1.last().copied();
        let wraps = inside.is_some_and(|inside| self.could_agree(inside, found))
            && self.types.head(found) != self.types.head(required);
        let is_number = |of| self.is_integral(of) || self.is_fractional(of);
        if self.may_lift(found, required) {
            let lifted = |function| self.apply_function(function, "run it in the monad underneath", span);
            if let Some(remedy) = lifted("liftIO").or_else(|| lifted("lift")) {
                return Some(remedy);
            }
        }
        let (function, why) = if self.is_integral(found) && is_number(required) {
            ("fromIntegral", "numbers are never converted silently")
        } else if self.is_fractional(found) && self.is_integral(required) {
            ("round", "numbers are never converted silently")
        } else if self.is_string(required) && (is_number(found) || self.is_standard(found, "Bool")) {
            ("show", "turn the value into text")
        } else if wraps && self.is_standard(required, "Maybe") {
            ("Just", "wrap the value")
        } else if wraps && self.element(required).is_some() && !self.is_integral(found) {
            let list = format!("[{}]", self.snippet(span)?);
            return self.tried(format!("make a list of this one element: `{list}`"), span, list);
        } else if wraps && (self.is_standard(required, "IO") || self.types.head(required).is_none()) {
            ("return", "make an action that gives the value")
        } else {
            return None;
        };
        self.apply_function(function, why, span)
    }

    /// Whether `found` is an action, and `required` one of a monad that may be built on it.
    fn may_lift(&self, found: Type, required: Type) -> bool {
        let [Some((inner, _)), Some((outer, _))] = [found, required].map(|of| match self.types.view(of) {
            TypeData::Apply(monad, result) => Some((monad, result)),
            _ => None,
        }) else {
            return false;
        };
        let is_transformer =
            self.types.head(outer).is_none_or(|head| self.types.constructor_info(head).name.ends_with('T'));
        is_transformer && self.types.canonical(inner) != self.types.canonical(outer)
            || self.is_standard(found, "IO") && self.users_head(outer).is_some()
    }

    pub fn apply_function(&self, function: &str, why: &str, span: Span) -> Option<Remedy> {
        let applied = format!("{function} {}", self.as_argument(span)?);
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
        if self.may_lift(found, required) && self.users_head(required).is_none() {
            None
        } else if is_result
            && self.is_standard(found, "IO")
            && !self.is_standard(self.arrows(required).1, "IO")
        {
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
