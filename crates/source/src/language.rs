/// The switches of one module that change its meaning. All other syntax of the dialect is always on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Language {
    pub undecidable_instances: bool,
    pub allow_ambiguous_types: bool,
    pub monomorphism_restriction: bool,
    /// Set by its own pragma, and by those for GADTs and TypeFamilies.
    pub mono_local_binds: bool,
    pub implicit_prelude: bool,
    pub star_is_type: bool,
    /// Off, kind variables that nothing decides become `Type` and are not generalised.
    pub poly_kinds: bool,
    /// Off, a header that gives all its kinds does not stand for a kind signature.
    pub complete_headers: bool,
    /// Off, no type variable of a signature, class or instance scopes over a definition.
    pub scoped_type_variables: bool,
}

impl Default for Language {
    /// The dialect, with no pragma.
    fn default() -> Language {
        Language {
            undecidable_instances: false,
            allow_ambiguous_types: false,
            monomorphism_restriction: true,
            mono_local_binds: false,
            implicit_prelude: true,
            star_is_type: true,
            poly_kinds: true,
            complete_headers: true,
            scoped_type_variables: true,
        }
    }
}
