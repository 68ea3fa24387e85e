//! What the matches around a `case` have found out about its variable.
//!
//! A value that the `case` lacks is put in the variable's place in the enclosing row. It is missing
//! only if that row can then still be reached:
//!
//! ```haskell
//! f Nothing = 0
//! f x       = case x of Just n -> n     -- a second clause `f Nothing` would be redundant
//! ```

use std::cell::OnceCell;

use skolem_source::{Span, recurse};
use skolem_types::patterns::{Match, MatchForm, Pattern};

use crate::explore::{Coverage, Stop};
use crate::oracle::Oracle;
use crate::{Value, cover};

pub(crate) struct Nesting<'a> {
    /// Each comes after those within it.
    matches: &'a [Match],
    parents: OnceCell<Vec<Option<usize>>>,
}

impl<'a> Nesting<'a> {
    pub fn new(matches: &'a [Match]) -> Nesting<'a> {
        Nesting { matches, parents: OnceCell::new() }
    }

    /// Drops from the coverage of the match at `index` the cases that cannot get to it.
    pub fn keep_possible(
        &self,
        index: usize,
        mut coverage: Coverage,
        oracle: &mut Oracle,
        work: &mut u64,
    ) -> Result<Coverage, Stop> {
        let inner = &self.matches[index];
        let MatchForm::Case { binder: Some(binder) } = inner.form else { return Ok(coverage) };
        let mut index = index;
        while !coverage.cases.is_empty()
            && !coverage.is_cut_short
            && let Some(parent) = self.parents.get_or_init(|| parents(self.matches))[index]
        {
            index = parent;
            let outer = &self.matches[parent];
            let position = outer.rows.partition_point(|row| row.span.end < inner.span.end);
            let Some(row) = outer.rows.get(position).filter(|row| row.span.contains(inner.span)) else {
                continue;
            };
            let is_same = outer.form == inner.form;
            if !is_same && !row.span.contains(binder) {
                continue;
            }
            for case in std::mem::take(&mut coverage.cases) {
                let narrow = |pattern| match is_same {
                    true => meet(pattern, &case.values[0]),
                    false => substitute(pattern, binder, &case.values[0]),
                };
                let Some(patterns) = row.patterns.iter().map(narrow).collect::<Option<Vec<_>>>() else {
                    continue;
                };
                if cover(outer, &outer.rows[..position], Some(&patterns), oracle, work)?.is_reached[position]
                {
                    coverage.cases.push(case);
                }
            }
            if !is_same && !row.patterns.is_empty() {
                break;
            }
        }
        Ok(coverage)
    }
}

fn parents(matches: &[Match]) -> Vec<Option<usize>> {
    let (mut parents, mut open) = (vec![None; matches.len()], Vec::<usize>::new());
    for (index, each) in matches.iter().enumerate().rev() {
        while open.pop_if(|last| !matches[*last].span.contains(each.span)).is_some() {}
        parents[index] = open.last().copied();
        open.push(index);
    }
    parents
}

/// `pattern`, for when the variable bound at `binder` is `value`, unless it cannot be.
fn substitute(pattern: &Pattern, binder: Span, value: &Value) -> Option<Pattern> {
    let all = |parts: &[Pattern]| -> Option<Vec<Pattern>> {
        parts.iter().map(|part| substitute(part, binder, value)).collect()
    };
    recurse(|| match pattern {
        Pattern::Named(place, _) if *place == binder => meet(pattern, value),
        Pattern::Named(_, Some(inner)) | Pattern::Forced(inner) => substitute(inner, binder, value),
        Pattern::Constructor(constructor, fields) => Some(Pattern::Constructor(*constructor, all(fields)?)),
        Pattern::List(elements) => all(elements).map(Pattern::List),
        Pattern::Any | Pattern::Named(_, None) | Pattern::Literal(_) | Pattern::Opaque => {
            Some(pattern.clone())
        }
    })
}

/// A pattern for at least the values that fit both, unless there are none.
fn meet(pattern: &Pattern, value: &Value) -> Option<Pattern> {
    let Value::Constructor(constructor, values) = value else { return Some(pattern.clone()) };
    let fields = match pattern {
        Pattern::Named(_, Some(inner)) | Pattern::Forced(inner) => return recurse(|| meet(inner, value)),
        Pattern::Constructor(other, _) if other != constructor => return None,
        Pattern::Constructor(_, fields) => &fields[..],
        _ => &[],
    };
    let field = |(index, value)| recurse(|| meet(fields.get(index).unwrap_or(&Pattern::Any), value));
    Some(Pattern::Constructor(*constructor, values.iter().enumerate().map(field).collect::<Option<_>>()?))
}
