//! The text of a program's Core.

use skolem_constraints::Generated;
use skolem_reasoning::Program;
use skolem_reasoning::elaboration::{Elaboration, elaborate};

use crate::analysis::{Analysis, Depth};

impl Analysis {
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
