//! Core: the kernel's check of it, and its text.

use skolem_constraints::Generated;
use skolem_kernel::{Flaw, Objection};
use skolem_reasoning::Program;
use skolem_reasoning::elaboration::{Elaboration, elaborate};
use skolem_source::Span;
use skolem_types::Printer;

use crate::analysis::{Analysis, Depth};

impl Analysis {
    /// Has the kernel check every proof that was found, and the whole program if it has no mistake.
    pub fn verify(&mut self) {
        let Generated { declarations, constraints, core, .. } = &*self.generated.borrow();
        match skolem_kernel::verify(&self.types, declarations, constraints) {
            Ok(count) => self.proofs_checked = Some(count),
            Err(refusal) => {
                let place = self
                    .place(refusal.wanted.map_or(Span::BUILT_IN, |wanted| constraints.wanteds[wanted].span));
                self.fault = Some(format!("the kernel refused a proof at {place}: {:?}", refusal.fault));
                return;
            }
        }
        self.definitions_checked = Some(0);
        let Some(core) = core.as_ref().filter(|_| self.mistakes.is_empty()) else { return };
        match skolem_kernel::verify_program(&self.types, declarations, constraints, core) {
            Ok(checked) => {
                let is_written = |&&span: &&Span| self.program.is_users(self.sources.file_of(span));
                self.definitions_checked = Some(checked.iter().filter(is_written).count());
            }
            Err(objection) => self.fault = Some(self.describe(objection)),
        }
    }

    fn describe(&self, Objection { span, flaw }: Objection) -> String {
        let mut printer = Printer::new(&self.types);
        printer.shows_kinds = true;
        let reason = match flaw {
            Flaw::Mismatch { found, required } => {
                format!("`{}` is not `{}`", printer.print(found), printer.print(required))
            }
            Flaw::CannotApply(of)
            | Flaw::IllKinded(of)
            | Flaw::WrongEvidence(of)
            | Flaw::Undetermined(of) => {
                format!("{flaw:?}, `{}`", printer.print(of))
            }
            Flaw::Escape(variable) | Flaw::RoleTooLow(variable) => {
                format!("{flaw:?}, `{}`", printer.print(self.types.variable(variable)))
            }
            _ => format!("{flaw:?}"),
        };
        format!("the kernel refused the definition at {}: {reason}", self.place(span))
    }

    /// The Core of a well typed file, once the kernel has accepted it. Otherwise, the fault.
    pub fn elaboration(&self, name: Option<&str>) -> Result<Elaboration, String> {
        let verified = (!self.options.verify).then(|| {
            let mut again = self.recheck(Depth::Solved);
            again.options.verify = true;
            again.text(&self.file().text)
        });
        let Analysis { sources, root, types, program, generated, fault, mistakes, .. } =
            verified.as_ref().unwrap_or(self);
        let Generated { declarations, constraints, facts, core, .. } = &*generated.borrow();
        match (core, fault) {
            (Some(core), None) if mistakes.is_empty() => Ok(elaborate(
                Program { sources, file: *root, types, declarations, facts },
                program,
                constraints,
                core,
                name,
            )),
            _ => Err(fault.clone().unwrap_or("the program has no Core".into())),
        }
    }
}
