//! Long computations, run as programs.
//!
//! # Note: A long computation is one step
//!
//! The closure keeps every intermediate type with the reason for it, which is what givens and
//! explanations need. `Times 1000 10` needs neither, and nobody would read its proof. So a goal that a
//! glance did not settle has its families evaluated here, innermost first and with no record. The proof
//! is a single [`Rule::Computation`](skolem_types::proofs::Rule), which the kernel checks by running it.
//!
//! It uses no given, and takes a skolem for a constant. Where it gives up, the closure goes on as if it
//! had not been asked: at a meta, a `forall`, a pattern that would need kinds, or the end of its fuel.

use rustc_hash::FxHashMap;
use skolem_source::recurse;
use skolem_types::declarations::{Axiom, AxiomId, Declarations};
use skolem_types::matching::are_apart;
use skolem_types::{Arguments, Computed, Contents, Type, TypeConstructor, TypeData, Types, Variable};

use crate::budget::Fuel;
use crate::closure::{CHARACTERS_PER_STEP, NODES_PER_STEP};

/// A type of this size is walked with no look at the stack.
const SHALLOW: u32 = 16;

type Call = (TypeConstructor, Arguments);

/// A stack machine, since unary arithmetic recurses thousands deep and uses few equations many times.
pub struct Evaluator<'a> {
    types: &'a Types,
    declarations: &'a Declarations,
    results: FxHashMap<Call, Type>,
    fuel: Fuel,
    nodes: usize,
    code: Vec<Instruction>,
    /// Where the code for the right side of each equation starts.
    entries: FxHashMap<AxiomId, usize>,
    /// The variables of the equation that is being matched, in the order in which they were met.
    bindings: Vec<(Variable, Type)>,
}

/// Each takes its operands off the stack, and leaves its result there.
///
/// ```haskell
/// Plus (Succ i) j = Succ (Plus i j)    -- Constant Succ, Variable 0, Variable 1, Call Plus 2, Apply, Return
/// ```
#[derive(Clone, Copy)]
enum Instruction {
    Constant(Type),
    Variable(usize),
    Apply,
    /// With the number of arguments.
    Call(TypeConstructor, usize),
    Return,
}

/// A call under way.
struct Frame {
    call: Call,
    /// Of the caller: its next instruction, and where its variables start on the stack.
    resume: usize,
    base: usize,
}

impl<'a> Evaluator<'a> {
    pub fn new(types: &'a Types, declarations: &'a Declarations, fuel: Fuel) -> Evaluator<'a> {
        let (results, code, entries, bindings) = Default::default();
        Evaluator { types, declarations, results, fuel, nodes: 0, code, entries, bindings }
    }

    /// The canonical type in which no equation applies.
    pub fn normal_form(&mut self, term: Type) -> Option<Type> {
        let term = self.types.canonical(term);
        let is_plain = !self.types.has(term, Contents::META | Contents::POLYMORPHISM | Contents::ERROR);
        self.bindings.clear();
        let entry = is_plain.then(|| self.compile(term))??;
        self.run(entry)
    }

    pub fn fuel(&self) -> Fuel {
        self.fuel
    }

    /// How many different applications it has met.
    pub fn calls(&self) -> usize {
        self.results.len()
    }

    fn run(&mut self, mut next: usize) -> Option<Type> {
        let (mut stack, mut frames, mut base) = (Vec::new(), Vec::<Frame>::new(), 0);
        loop {
            next += 1;
            let value = match self.code[next - 1] {
                Instruction::Constant(constant) => constant,
                Instruction::Variable(position) => stack[base + position],
                Instruction::Apply => {
                    let (argument, function) = (stack.pop()?, stack.pop()?);
                    self.visit().map(|()| self.types.apply(function, argument))?
                }
                Instruction::Call(family, count) => {
                    let call = (family, Arguments::from_slice(&stack[stack.len() - count..]));
                    stack.truncate(stack.len() - count);
                    if let Some(&known) = self.results.get(&call) {
                        self.visit().map(|()| known)?
                    } else if let Some(entry) = self.equation(&call)? {
                        frames.push(Frame { call, resume: next, base });
                        (next, base) = (entry, stack.len());
                        stack.extend(self.bindings.iter().map(|bound| bound.1));
                        continue;
                    } else {
                        self.built_in(&call).inspect(|&value| _ = self.results.insert(call, value))?
                    }
                }
                Instruction::Return => {
                    let (value, Some(frame)) = (*stack.last()?, frames.pop()) else { return stack.pop() };
                    stack.truncate(base);
                    (next, base) = (frame.resume, frame.base);
                    self.results.insert(frame.call, value);
                    value
                }
            };
            stack.push(value);
        }
    }

    /// Adds the code for a type over the variables that are bound, and gives its start.
    fn compile(&mut self, term: Type) -> Option<usize> {
        let entry = self.code.len();
        self.emit(term)?;
        self.code.push(Instruction::Return);
        Some(entry)
    }

    fn emit(&mut self, term: Type) -> Option<()> {
        let types = self.types;
        let changeable =
            if self.bindings.is_empty() { Contents::FAMILY } else { Contents::FAMILY | Contents::VARIABLE };
        if !types.has(term, changeable) {
            self.code.push(Instruction::Constant(types.canonical(term)));
            return Some(());
        }
        let (top, parts) = (types.view(term), types.children(types.view(term)));
        let instruction = match top {
            TypeData::Constructor(constructor) => Instruction::Constant(types.constructor(constructor)),
            TypeData::Variable(variable) => {
                Instruction::Variable(self.bindings.iter().position(|bound| bound.0 == variable)?)
            }
            TypeData::Apply(..) => Instruction::Apply,
            TypeData::Family(family, _) => Instruction::Call(family, parts.len()),
            _ => return None,
        };
        self.visit()?;
        parts.into_iter().try_for_each(|part| recurse(|| self.emit(part)))?;
        self.code.push(instruction);
        Some(())
    }

    /// The code of the equation that applies, if one does. Its variables are then bound.
    fn equation(&mut self, (name, arguments): &Call) -> Option<Option<usize>> {
        let declarations = self.declarations;
        self.spend(1)?;
        let Some(family) = declarations.families.get(*name) else { return Some(None) };
        for &id in family.candidates(self.types, arguments).iter() {
            let axiom = &declarations.axioms[id];
            if (family.is_closed || declarations.sight.sees_axiom(id)) && self.applies(axiom, arguments)? {
                let entry = self.entries.get(&id).copied().or_else(|| {
                    self.compile(axiom.result).inspect(|&entry| _ = self.entries.insert(id, entry))
                });
                return entry.map(Some);
            }
        }
        Some(None)
    }

    /// The value of a call to a built-in family, or else the call.
    fn built_in(&mut self, (name, arguments): &Call) -> Option<Type> {
        let types = self.types;
        match self.declarations.compute(types, *name, arguments) {
            Computed::Value(value) => {
                let length = types.head(value).map_or(0, |head| types.constructor_info(head).name.len());
                self.spend(length / CHARACTERS_PER_STEP).map(|()| value)
            }
            Computed::Stuck => Some(types.family(*name, arguments)),
            Computed::TooLarge => None,
        }
    }

    fn applies(&mut self, axiom: &Axiom, arguments: &[Type]) -> Option<bool> {
        self.bindings.clear();
        for (&pattern, &argument) in axiom.patterns.iter().zip(arguments) {
            if !self.matches(pattern, argument)? {
                return Some(false);
            }
        }
        if self.bindings.len() != axiom.variables.len() {
            return None;
        }
        // Equations are tried in order, and a type with nothing unknown in it is apart from all that it does not match.
        let is_known = |&argument: &Type| !self.types.has(argument, Contents::FAMILY | Contents::VARIABLE);
        let mut earlier =
            axiom.incompatible.iter().map(|&earlier| &self.declarations.axioms[earlier].patterns);
        Some(
            arguments.iter().all(is_known)
                || earlier.all(|patterns| are_apart(self.types, patterns, arguments)),
        )
    }

    /// Most patterns are a variable or a constructor, so that much is done in line.
    #[inline(always)]
    fn matches(&mut self, pattern: Type, target: Type) -> Option<bool> {
        match self.types.view(pattern) {
            TypeData::Variable(variable) => match self.bindings.iter().find(|bound| bound.0 == variable) {
                Some(&(_, earlier)) => Some(earlier == target),
                None => {
                    self.bindings.push((variable, target));
                    Some(true)
                }
            },
            constructor @ TypeData::Constructor(_) => Some(constructor == self.types.data(target)),
            _ => self.matches_in_parts(pattern, target),
        }
    }

    fn matches_in_parts(&mut self, pattern: Type, target: Type) -> Option<bool> {
        let types = self.types;
        if !types.has(pattern, Contents::VARIABLE) {
            return (!types.has(pattern, Contents::ERROR)).then(|| types.canonical(pattern) == target);
        }
        match (types.view(pattern), types.data(target)) {
            (TypeData::Apply(f, a), TypeData::Apply(g, b)) if types.as_variable(f).is_none() => {
                self.visit()?;
                let mut parts = || Some(self.matches(f, g)? && self.matches(a, b)?);
                if types.size(pattern) > SHALLOW { recurse(parts) } else { parts() }
            }
            (
                TypeData::Apply(..),
                TypeData::Constructor(_) | TypeData::Variable(_) | TypeData::Family(..),
            ) => Some(false),
            _ => None,
        }
    }

    fn visit(&mut self) -> Option<()> {
        self.nodes += 1;
        self.spend(usize::from(self.nodes.is_multiple_of(NODES_PER_STEP)))
    }

    fn spend(&mut self, steps: usize) -> Option<()> {
        self.fuel.spend(steps as u64);
        (!self.fuel.is_empty()).then_some(())
    }
}
