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
    /// Every instance without a pragma of its own may overlap and be overlapped.
    pub overlapping_instances: bool,
    /// Every instance without a pragma of its own is incoherent.
    pub incoherent_instances: bool,
    pub undecidable_superclasses: bool,
    /// Whether `GeneralizedNewtypeDeriving` was asked for, and so is preferred to stock deriving.
    pub newtype_deriving: bool,
    pub derive_any_class: bool,
    pub overloaded_strings: bool,
    pub extended_default_rules: bool,
    /// Off, each wildcard in a signature is an error that shows what it stands for.
    pub partial_type_signatures: bool,
    pub quantified_constraints: bool,
    pub required_type_arguments: bool,
    pub deep_subsumption: bool,
    /// Set by `-fplugin GHC.TypeLits.Normalise`.
    pub normalise_naturals: bool,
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
            overlapping_instances: false,
            incoherent_instances: false,
            undecidable_superclasses: false,
            newtype_deriving: false,
            derive_any_class: false,
            overloaded_strings: false,
            extended_default_rules: false,
            partial_type_signatures: false,
            quantified_constraints: false,
            required_type_arguments: false,
            deep_subsumption: false,
            normalise_naturals: false,
        }
    }
}
