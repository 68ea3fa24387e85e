//! Which recursive calls may be made. The test is that of `--total`, so no scheme of induction is chosen ahead.

use skolem_totality::size_change::{Call, Change, Termination, terminates};

use super::Goal;
use crate::proof::{Expression, Head, Proof, ValueId};

/// How large a value is: so many constructors, around these values of which nothing is known.
#[derive(Default)]
struct Size {
    constructors: usize,
    unknowns: Vec<ValueId>,
}

impl Goal<'_, '_> {
    /// Whether the recursion would end if this were its only call.
    pub(super) fn may_recurse(&mut self, arguments: &[Expression]) -> bool {
        let call = self.sizes(arguments);
        *self.prover.ends.entry(call).or_insert_with_key(|call| ends(std::slice::from_ref(call)))
    }

    /// Notes the recursive calls of a leaf, unless they could loop with those of the other leaves.
    pub(super) fn admit_calls(&mut self, leaf: &Proof) -> bool {
        let before = self.calls.len();
        for part in self.recursive_calls(leaf) {
            let call = self.sizes(&part.arguments);
            if !self.calls.contains(&call) {
                self.calls.push(call);
            }
        }
        self.prover.work.spend(20 * (self.calls.len() - before) * self.calls.len());
        let is_admitted = self.calls.len() == before || ends(&self.calls);
        if !is_admitted {
            self.calls.truncate(before);
        }
        is_admitted
    }

    pub(super) fn recursive_calls<'e>(&self, proof: &'e Proof) -> Vec<&'e Expression> {
        proof.parts().into_iter().filter(|part| Some(part.head) == self.own.map(Head::Function)).collect()
    }

    /// The value, and all that matching has taken out of it.
    pub(super) fn with_parts(&self, value: ValueId) -> Vec<ValueId> {
        let fields = self.shape(value).into_iter().flatten();
        std::iter::once(value).chain(fields.flat_map(|&field| self.with_parts(field))).collect()
    }

    pub(super) fn shape(&self, value: ValueId) -> Option<&[ValueId]> {
        self.shapes.iter().find(|(matched, _)| *matched == value).map(|(_, fields)| &fields[..])
    }

    fn sizes(&self, arguments: &[Expression]) -> Call {
        let passed: Vec<Option<Size>> = arguments.iter().map(|argument| self.size(argument)).collect();
        let mut changes = Vec::new();
        for (from, &parameter) in self.parameters.iter().enumerate() {
            let own = self.size(&Expression::atom(Head::Value(parameter))).unwrap_or_default();
            let compare =
                |(to, size): (usize, &Option<Size>)| Some((from, to, size.as_ref()?.compare(&own)?));
            changes.extend(passed.iter().enumerate().filter_map(compare));
        }
        self.prover.work.spend(5 * arguments.len());
        Call { caller: 0, callee: 0, changes }
    }

    fn size(&self, expression: &Expression) -> Option<Size> {
        let mut size = Size::default();
        for part in expression.parts() {
            match part.head {
                Head::Constructor(_) => size.constructors += 1,
                Head::Value(value) if part.arguments.is_empty() => {
                    for each in self.with_parts(value) {
                        if self.shape(each).is_some() {
                            size.constructors += 1
                        } else {
                            size.unknowns.push(each)
                        }
                    }
                }
                _ => return None,
            }
        }
        Some(size)
    }
}

impl Size {
    fn compare(&self, bound: &Size) -> Option<Change> {
        let mut spare = bound.unknowns.clone();
        for unknown in &self.unknowns {
            spare.swap_remove(spare.iter().position(|each| each == unknown)?);
        }
        let gap = (bound.constructors + spare.len()).checked_sub(self.constructors)?;
        Some(if gap > 0 { Change::Smaller } else { Change::NoLarger })
    }
}

fn ends(calls: &[Call]) -> bool {
    terminates(calls) == Termination::Ends
}
