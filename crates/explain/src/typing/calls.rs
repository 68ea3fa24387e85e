//! Remedies for a call that is put together wrongly. Each is a guess, offered only if it checks.

use skolem_resolve::tree::ExpressionForm;
use skolem_source::Span;

use super::report::Report;
use crate::diagnostic::{Edit, Remedy};
use crate::words::margin;
use skolem_search::outline::Call;

/// The most arguments of a call that are rearranged.
const ARGUMENTS: usize = 8;

impl Report<'_, '_> {
    /// Another way to write `call`, of which the part `wrong` does not fit.
    pub fn rearrange(&self, call: &Call, wrong: Span) -> Option<Remedy> {
        match call.arguments.len() {
            count if count > ARGUMENTS || !self.may_search => None,
            2 if call.is_infix() => self
                .select_field(call)
                .or_else(|| self.negative_argument(call, wrong))
                .or_else(|| self.widen_argument(call))
                .or_else(|| self.other_operator(call))
                .or_else(|| self.divide_as_fractions(call)),
            _ => self
                .start_statement(call)
                .or_else(|| self.group_arguments(call))
                .or_else(|| self.spread_tuple(call))
                .or_else(|| self.swap_arguments(call, wrong))
                .or_else(|| self.select_field(call)),
        }
    }

    /// How many arguments the variable or constructor at `span` is declared to take.
    pub fn declared_arity(&self, span: Span) -> usize {
        self.declared_type(span).map_or(0, |declared| self.arrows(self.split_scheme(declared).2).0.len())
    }

    /// `span` with the parentheses that stand directly around it.
    pub fn with_parentheses(&self, span: Span) -> Span {
        let wider = Span::new(span.start.saturating_sub(1), span.end + 1);
        let text = self.sources.text(wider);
        if text.starts_with('(') && text.ends_with(')') { wider } else { span }
    }

    /// The remedy that puts each of `groups` in parentheses.
    fn parenthesise(&self, why: &str, groups: &[Span]) -> Option<Remedy> {
        let grouped = |span| Some(Edit { span, replacement: format!("({})", self.snippet(span)?) });
        let edits: Vec<Edit> = groups.iter().copied().map(grouped).collect::<Option<_>>()?;
        let shown: Vec<&str> = edits.iter().map(|edit| edit.replacement.as_str()).collect();
        let text = format!("{why}: `{}`", shown.join(" ... "));
        (!edits.is_empty() && self.mends(&edits)).then_some(Remedy { text, edits })
    }

    /// A statement that was indented too far, and so became arguments of the one above.
    fn start_statement(&self, call: &Call) -> Option<Remedy> {
        let line = call.arguments.iter().find(|&&argument| self.line(argument) > self.line(call.function))?;
        let blocks =
            self.program.expressions.values().filter(|each| {
                matches!(each.form, ExpressionForm::Do { .. }) && each.span.contains(call.span)
            });
        let block = blocks.map(|block| block.span).max()?;
        let statements = self.sources.text(block).strip_prefix("do")?.trim_start();
        let first = Span::new(block.end - statements.len() as u32, block.end);
        let excess = margin(self.sources, *line).len().checked_sub(margin(self.sources, first).len())?;
        let spaces = Span::new(line.start - excess as u32, line.start);
        let text = format!(
            "line {} is indented too far, so it is read as more arguments: start it in the column of the other statements",
            self.line(*line)
        );
        self.sources.text(spaces).trim().is_empty().then(|| self.tried(text, spaces, String::new()))?
    }

    /// `fromIntegral x / fromIntegral y` for `x / y`.
    fn divide_as_fractions(&self, call: &Call) -> Option<Remedy> {
        self.snippet(call.function).filter(|&operator| operator == "/")?;
        let (left, right) = (self.as_argument(call.arguments[0])?, self.as_argument(call.arguments[1])?);
        let converted = format!("fromIntegral {left} / fromIntegral {right}");
        self.tried(
            format!("`/` is for fractions, so convert both sides: `{converted}`"),
            call.span,
            converted,
        )
    }

    /// `f (g x) (h y)` for `f g x h y`. The first functions among the arguments may be meant as they are.
    fn group_arguments(&self, call: &Call) -> Option<Remedy> {
        let arguments = &call.arguments;
        (0..arguments.len()).filter(|&first| self.declared_arity(arguments[first]) > 0).take(2).find_map(
            |mut next| {
                let mut groups = Vec::new();
                while let Some(&function) = arguments.get(next) {
                    let last = (next + self.declared_arity(function)).min(arguments.len() - 1);
                    groups.extend((last > next).then(|| function.to(self.with_parentheses(arguments[last]))));
                    next = last + 1;
                }
                self.parenthesise("an argument that is itself a call needs parentheses", &groups)
            },
        )
    }

    /// `print (x ++ y)` for `print x ++ y`.
    fn widen_argument(&self, call: &Call) -> Option<Remedy> {
        let left = self.outline.call(call.arguments[0]).filter(|left| !left.is_infix())?;
        let is_action = self
            .declared_type(left.function)
            .is_some_and(|declared| self.is_standard(self.arrows(self.split_scheme(declared).2).1, "IO"));
        let first = self.with_parentheses(*left.arguments.last().filter(|_| is_action)?);
        self.parenthesise(
            "a function takes its argument before any operator does, so use parentheses",
            &[first.to(call.span.after())],
        )
    }

    /// `f (-1)` for `f -1`, where `wrong` is the function or the minus.
    fn negative_argument(&self, call: &Call, wrong: Span) -> Option<Remedy> {
        let minus = if wrong.contains(call.function) { call.function.start } else { wrong.end + 1 };
        let owner = self.outline.owner(wrong);
        let number = self.sources.text(Span::new(minus, owner.end.max(minus))).strip_prefix('-')?;
        let length = number.find(|next: char| !next.is_alphanumeric() && next != '.').unwrap_or(number.len());
        let span = (length > 0).then(|| Span::new(minus, minus + 1 + length as u32))?;
        self.parenthesise("this `-` is read as a subtraction; a negative argument needs parentheses", &[span])
    }

    /// `name person` for `person.name` or `person name`.
    fn select_field(&self, call: &Call) -> Option<Remedy> {
        let (record, field) = match call.arguments[..] {
            [record, field] if self.snippet(call.function) == Some(".") => (record, field),
            [field] => (call.function, field),
            _ => return None,
        };
        let is_field = self
            .outline
            .variable(field)
            .is_some_and(|field| !self.program.variables[field].field_of.is_empty());
        let selected = format!("{} {}", self.snippet(field).filter(|_| is_field)?, self.snippet(record)?);
        self.tried(
            format!("a field is a function, which comes before the record: `{selected}`"),
            call.span,
            selected,
        )
    }

    /// `f x y` for `f (x, y)`.
    fn spread_tuple(&self, call: &Call) -> Option<Remedy> {
        let &[tuple] = &call.arguments[..] else { return None };
        let ExpressionForm::Tuple(components) = self.outline.expression(tuple)? else { return None };
        let mut spread = self.snippet(call.function)?.to_string();
        for &component in components {
            spread = format!("{spread} {}", self.as_argument(self.program.expressions[component?].span)?);
        }
        self.tried(format!("arguments are separated by spaces, not commas: `{spread}`"), call.span, spread)
    }

    /// The expression at `span`, in parentheses if it needs them as an argument.
    pub fn as_argument(&self, span: Span) -> Option<String> {
        let text = self.snippet(span)?;
        let is_atom = self.outline.call(span).is_none()
            && (!text.contains([' ', '-']) || text.starts_with(['"', '[', '(']));
        Some(if is_atom { text.into() } else { format!("({text})") })
    }

    /// An operator in place of the one that it is often taken for.
    fn other_operator(&self, call: &Call) -> Option<Remedy> {
        let (other, text) = match self.snippet(call.function)? {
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

    fn swap_arguments(&self, call: &Call, wrong: Span) -> Option<Remedy> {
        let index = call.arguments.iter().position(|&argument| argument == wrong)?;
        let neighbours =
            [call.arguments.get(index + 1), index.checked_sub(1).map(|before| &call.arguments[before])];
        neighbours.into_iter().flatten().find_map(|&other| {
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
}
