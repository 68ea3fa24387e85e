//! That the kernel is a real check: it refuses Core that was corrupted, and a walk that forgot a constraint.

use proptest::prelude::*;
use proptest::test_runner::{RngAlgorithm, TestRng};
use skolem_constraints::Generated;
use skolem_core::{Core, Direction, HOLE, Term};
use skolem_kernel::{Flaw, Proofs, Verified, verify_program};
use skolem_source::Role;
use skolem_types::constraints::{Goal, Outcome, WantedId};

use crate::stages::Program;
use crate::{cases, repository};

const APPEND: &str = "{-# LANGUAGE GADTs, TypeFamilies #-}
data Zero
data Succ n
type family Add m n
type instance Add Zero n = n
type instance Add (Succ m) n = Succ (Add m n)
data Vec a n where { Nil :: Vec a Zero; Cons :: a -> Vec a n -> Vec a (Succ n) }
append :: Vec a m -> Vec a n -> Vec a (Add m n)
append Nil ys = ys
append (Cons x xs) ys = Cons x (append xs ys)
";

#[test]
fn a_cast_cannot_be_dropped_or_reversed() {
    let sound = Program::solved(APPEND);
    let is_proper = |proof: WantedId| match sound.generated.constraints.wanteds[proof].goal {
        Goal::Equal { found, required } => sound.types.canonical(found) != sound.types.canonical(required),
        Goal::Holds(_) => false,
    };
    let casts = sound.core().terms.iter().filter_map(|(id, term)| match *term {
        Term::Cast(inner, proof, direction) if is_proper(proof) => Some((id, inner, proof, direction)),
        _ => None,
    });
    let casts: Vec<_> = casts.collect();
    assert!(casts.len() >= 2, "each clause needs one");
    for (id, inner, proof, direction) in casts {
        let other_way =
            if direction == Direction::Forwards { Direction::Backwards } else { Direction::Forwards };
        for corrupt in [sound.core().terms[inner].clone(), Term::Cast(inner, proof, other_way)] {
            let mut program = sound.clone();
            program.core_mut().terms[id] = corrupt;
            assert!(
                matches!(program.flaw(), Some(Flaw::Mismatch { .. } | Flaw::Escape(_))),
                "{:?}",
                program.flaw()
            );
        }
    }
}

#[test]
fn a_dictionary_cannot_stand_for_another() {
    let mut program =
        Program::solved("both :: (Show a, Show b) => a -> b -> String\nboth x y = show x ++ show y");
    let [first, second] = program.evidence()[..] else { panic!("`show` is used twice") };
    program.replace_evidence(first, second);
    assert!(matches!(program.flaw(), Some(Flaw::WrongEvidence(_))), "{:?}", program.flaw());
}

#[test]
fn a_dictionary_cannot_leave_its_branch() {
    let mut program = Program::solved(
        "{-# LANGUAGE GADTs #-}\ndata T a where { A :: Show a => T a; B :: Show a => T a }\n\
         f :: T a -> a -> String\nf A x = show x\nf B x = show x",
    );
    let [.., first, second] = program.evidence()[..] else { panic!("`show` is used twice") };
    program.replace_evidence(first, second);
    assert!(matches!(program.flaw(), Some(Flaw::UnboundEvidence(_))), "{:?}", program.flaw());
}

#[test]
fn a_hidden_type_cannot_escape() {
    let mut program = Program::solved(
        "{-# LANGUAGE GADTs #-}\ndata Some = forall a. Some a\nf :: Some -> ()\nf (Some x) = ()",
    );
    let matched = |term: &Term| if let Term::Match(it) = term { Some((it.body, it.fields[0])) } else { None };
    let (body, field) = program.core().terms.values().rev().find_map(matched).unwrap();
    program.core_mut().terms[body] = Term::Variable(field);
    assert!(matches!(program.flaw(), Some(Flaw::Escape(_))), "{:?}", program.flaw());
}

#[test]
fn equations_must_agree_where_they_overlap() {
    let open = "type family F a\ntype instance F Int = Int\ntype instance F Bool = Bool";
    let closed = "type family F a where { F Int = Int; F a = Bool }";
    for source in [open, closed] {
        let mut program = Program::solved(&format!("{{-# LANGUAGE TypeFamilies #-}}\n{source}"));
        let mut axioms = program.generated.declarations.axioms.values_mut().rev();
        let (last, first) = (axioms.next().unwrap(), axioms.next().unwrap());
        first.patterns.clone_from(&last.patterns);
        last.incompatible.clear();
        drop(axioms);
        assert!(matches!(program.flaw(), Some(Flaw::Overlap(_))), "{:?}", program.flaw());
    }
}

#[test]
fn an_equation_must_bind_its_variables() {
    let mut program =
        Program::solved("{-# LANGUAGE TypeFamilies #-}\ntype family F a\ntype instance F [a] = a");
    let axiom = program.generated.declarations.axioms.values_mut().next_back().unwrap();
    axiom.patterns[0] = program.types.variable_kind(axiom.variables[0]);
    assert!(matches!(program.flaw(), Some(Flaw::Undetermined(_))), "{:?}", program.flaw());
}

#[test]
fn a_role_cannot_be_lowered() {
    let mut program = Program::solved("{-# LANGUAGE TypeFamilies #-}\ntype family F a\ndata T a = T (F a)");
    program.generated.declarations.roles.values_mut().next_back().unwrap().fill(Role::Representational);
    assert!(matches!(program.flaw(), Some(Flaw::RoleTooLow(_))), "{:?}", program.flaw());
}

/// Forgets one wanted of an ill-typed program, as a faulty rule of the walk would, with the cast that it stands for.
#[test]
fn a_forgotten_wanted_is_noticed() {
    let mut random = TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    let (mut passed_the_solver, mut unnoticed) = (0, Vec::new());
    for path in cases::files() {
        let source = std::fs::read_to_string(repository().join(&path)).unwrap_or_default();
        if source.matches("-- error:").count() != 1 {
            continue;
        }
        let walked = Program::walked(&source);
        let (wanteds, mut whole) = (walked.wanteds_of_terms(), walked.clone());
        whole.solve();
        if wanteds.is_empty() || !walked.early_errors.is_empty() || whole.mistakes().is_empty() {
            continue;
        }
        for _ in 0..40 {
            let (mut program, wanted) = (walked.clone(), wanteds[random.random_range(0..wanteds.len())]);
            program.forget(wanted);
            program.solve();
            if program.unsettled().eq([wanted]) {
                passed_the_solver += 1;
                unnoticed.extend(program.flaw().is_none().then(|| path.clone()));
            }
        }
    }
    assert!(unnoticed.is_empty(), "{unnoticed:?}");
    assert!(passed_the_solver >= 100, "only {passed_the_solver} passed the solver");
}

impl Program {
    fn solved(source: &str) -> Program {
        let mut program = Program::walked(source);
        program.solve();
        assert_eq!((program.mistakes(), program.flaw()), (vec![], None));
        program
    }

    fn flaw(&self) -> Option<Flaw> {
        let Generated { declarations, constraints, .. } = &self.generated;
        verify_program(Proofs::new(&self.types, declarations, constraints), self.core(), Verified::default())
            .err()
            .map(|objection| objection.flaw)
    }

    /// The unsolved wanteds that a definition uses, as a cast or as a dictionary.
    fn wanteds_of_terms(&self) -> Vec<WantedId> {
        let (core, mut used) = (self.core(), Vec::new());
        let methods = core.dictionaries.iter().flat_map(|dictionary| &dictionary.methods);
        let mut pending: Vec<_> =
            core.definitions.iter().chain(methods).map(|definition| definition.value).collect();
        while let Some(id) = pending.pop() {
            let mut term = if id == HOLE { continue } else { core.terms[id].clone() };
            if let Term::Cast(_, wanted, _) | Term::ApplyEvidence(_, wanted) = term {
                used.push(wanted);
            }
            term.for_each_part(|part| pending.push(*part));
        }
        used.retain(|&wanted| matches!(self.generated.constraints.wanteds[wanted].outcome, Outcome::Pending));
        used
    }

    fn forget(&mut self, wanted: WantedId) {
        let constraints = &mut self.generated.constraints;
        constraints.implications[constraints.wanteds[wanted].scope].wanteds.retain(|other| *other != wanted);
        let terms = &mut self.core_mut().terms;
        for id in terms.iter().map(|(id, _)| id).collect::<Vec<_>>() {
            if let Term::Cast(inner, used, _) | Term::ApplyEvidence(inner, used) = terms[id]
                && used == wanted
                && inner != HOLE
            {
                terms[id] = terms[inner].clone();
            }
        }
    }

    fn evidence(&self) -> Vec<WantedId> {
        let applied =
            |term: &Term| if let Term::ApplyEvidence(_, wanted) = *term { Some(wanted) } else { None };
        self.core().terms.values().filter_map(applied).collect()
    }

    fn replace_evidence(&mut self, old: WantedId, new: WantedId) {
        for term in self.core_mut().terms.values_mut() {
            if let Term::ApplyEvidence(_, wanted) = term
                && *wanted == old
            {
                *wanted = new;
            }
        }
    }

    fn core(&self) -> &Core {
        self.generated.core.as_ref().unwrap()
    }

    fn core_mut(&mut self) -> &mut Core {
        self.generated.core.as_mut().unwrap()
    }
}
