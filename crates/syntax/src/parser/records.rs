//! The braces of a record, in an expression or a pattern.

use chumsky::prelude::*;
use la_arena::Idx;

use super::combinators::{Grammar, Input, Rule, Steps};
use super::layout::braced;
use super::names::variable;
use crate::ast::{FieldBinding, Fields, Node, Reference, Sort};
use crate::lexer::Kind;

/// `{ field = value, pun, .. }`
pub fn fields<'a, T: Sort>(
    value: Rule<'a, Idx<Node<T>>>,
    pun: fn(&Reference) -> T,
) -> impl Grammar<'a, Fields<Idx<Node<T>>>> {
    braced(custom(move |input: &mut Input<'a, '_>| {
        let mut named = Vec::new();
        let mut goes_on = input.next_kind() != Kind::CloseBrace;
        while goes_on {
            if input.next_kind() == Kind::DotDot {
                let dots = input.advance();
                input.state().require("RecordWildCards", dots);
                return Ok(Fields { named, rest: Some(input.state().tokens.span(dots)) });
            }
            let (field, value) = input.parse(variable().then(value.after(Kind::Equals).or_not()))?;
            let value = value.unwrap_or_else(|| input.state().tree.add(field.span, pun(&field)));
            named.push(FieldBinding { field, value });
            goes_on = input.accept(Kind::Comma);
        }
        Ok(Fields { named, rest: None })
    }))
}
