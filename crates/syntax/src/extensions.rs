use skolem_source::Span;

/// The extensions that a module's pragmas ask for, with those that they imply.
#[derive(Clone, Debug, Default)]
pub struct Extensions {
    asked: Vec<(&'static str, Span)>,
}

impl Extensions {
    /// The place in a pragma that switched on `extension`, which is spelt as GHC spells it.
    pub fn asked_at(&self, extension: &str) -> Option<Span> {
        self.asked.iter().find(|(name, _)| *name == extension).map(|&(_, span)| span)
    }

    /// Whether a pragma switched on `extension`. Being part of the dialect does not count.
    pub fn is_on(&self, extension: &str) -> bool {
        self.asked_at(extension).is_some()
    }
}
