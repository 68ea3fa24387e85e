//! Has the kernel check the proofs and the Core, and counts what it accepts.

use std::collections::BTreeMap;
use std::mem::take;

use skolem_constraints::Generated;
use skolem_core::{Definition, Name};
use skolem_kernel::{Flaw, Objection, Proofs, Verified};
use skolem_resolve::tree::VariableId;
use skolem_source::{FileId, Span};
use skolem_types::Printer;
use skolem_types::constraints::Outcome;

use crate::analysis::Analysis;

/// What the kernel has accepted of the modules so far.
#[derive(Clone, Default)]
pub(crate) struct Accepted {
    verified: Verified,
    tallies: BTreeMap<FileId, Tally>,
}

/// What is written in one file. Libraries and selectors are elaborated for whoever uses them first, so to
/// count them would make a report depend on the order of the files.
#[derive(Clone, Copy, Default)]
struct Tally {
    proofs: usize,
    definitions: usize,
    /// If not, it was checked together with a file that has a mistake.
    is_typed: bool,
}

impl Analysis {
    /// Has the kernel check every proof that was found, and the whole program if it has no mistake.
    pub fn verify(&mut self) {
        let Generated { declarations, constraints, core, .. } = &*self.generated.borrow();
        let mut proofs = Proofs::new(&self.types, declarations, constraints);
        if let Err(refusal) = proofs.check_all() {
            let span = refusal.wanted.map_or(Span::BUILT_IN, |wanted| constraints.wanteds[wanted].span);
            self.fault =
                Some(format!("the kernel refused a proof at {}: {:?}", self.place(span), refusal.fault));
            return;
        }
        let core = core.as_ref().filter(|_| self.mistakes.is_empty() && self.inherited.is_empty());
        let modules = self.imported().into_iter().map(|position| &self.program.modules[position]);
        let files =
            modules.filter(|module| !module.is_interface).map(|module| module.file).chain([self.root]);
        let (files, new) = (Vec::from_iter(files), self.tallies());
        let tally = |file: FileId| {
            let new = Tally { is_typed: core.is_some(), ..new.get(&file).copied().unwrap_or_default() };
            *self.accepted.tallies.entry(file).or_insert(new)
        };
        let tallies: Vec<Tally> = files.into_iter().map(tally).collect();
        self.proofs_checked = Some(tallies.iter().map(|tally| tally.proofs).sum());
        self.definitions_checked = Some(0);

        let Some(core) = core else { return };
        if !tallies.iter().all(|tally| tally.is_typed) {
            self.fault = Some("the kernel has not typed one of the imports".into());
            return;
        }
        match skolem_kernel::verify_program(proofs, core, take(&mut self.accepted.verified)) {
            Ok(verified) => {
                self.definitions_checked = Some(tallies.iter().map(|tally| tally.definitions).sum());
                self.accepted.verified = verified;
            }
            Err(objection) => self.fault = Some(self.describe(objection)),
        }
    }

    fn tallies(&self) -> BTreeMap<FileId, Tally> {
        let Generated { constraints, core, .. } = &*self.generated.borrow();
        let mut tallies = BTreeMap::<FileId, Tally>::new();
        let proved =
            constraints.wanteds.values().filter(|wanted| matches!(wanted.outcome, Outcome::Proved(_)));
        for file in proved.filter_map(|wanted| self.sources.file_of(wanted.span)) {
            tallies.entry(file).or_default().proofs += 1;
        }
        let is_written = |definition: &&Definition| match definition.name {
            Name::Written(index) => {
                self.program.variables[VariableId::from_raw(index.into())].field_of.is_empty()
            }
            name => name != Name::Entry,
        };
        let methods = core.iter().flat_map(|core| &core.dictionaries).flat_map(|it| &it.methods);
        let written = core.iter().flat_map(|core| &core.definitions).filter(is_written).chain(methods);
        for file in written.filter_map(|definition| self.sources.file_of(definition.span)) {
            tallies.entry(file).or_default().definitions += 1;
        }
        tallies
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
}
