//! `LANGUAGE` and `OPTIONS_GHC` pragmas.

mod names;

use names::{EXTENSIONS, GLASGOW, IMPLIED, LANGUAGES};
use skolem_source::{Language, Span};

use crate::{Error, Problem, lexer};

/// Options that turn errors into warnings. They are kept like an extension of this name.
pub const DEFERRED_ERRORS: &str = "deferred errors";

/// Plugins that only solve more constraints on numbers. They are kept like an extension of this name.
pub const ARITHMETIC_PLUGINS: &str = "this plugin for arithmetic";
const NORMALISE: &str = "GHC.TypeLits.Normalise";

/// The extensions that a module's pragmas ask for, with those that they imply.
#[derive(Clone, Debug, Default)]
pub struct Extensions {
    settings: Vec<Setting>,
    /// The module is an interface, whose syntax needs no pragmas.
    pub is_interface: bool,
}

#[derive(Clone, Debug)]
struct Setting {
    extension: &'static str,
    on: bool,
    span: Span,
    /// It comes from a language such as `GHC2021`, which any extension overrides, before or after it.
    is_of_language: bool,
}

impl Extensions {
    /// Whether `name` may stand in a `LANGUAGE` pragma.
    pub fn is_known(name: &str) -> bool {
        Extensions::default().set(name, Span::BUILT_IN)
    }

    /// Obeys `names`, which stand in no file. Those that are not [known](Self::is_known) are skipped.
    pub fn apply(&mut self, names: &[String]) {
        names.iter().for_each(|name| _ = self.set(name, Span::BUILT_IN));
    }

    /// The names that a `LANGUAGE` pragma may hold, without their `No` forms.
    pub fn known() -> impl Iterator<Item = &'static str> {
        EXTENSIONS.iter().copied().chain(LANGUAGES.map(|(name, _)| name))
    }

    /// The place in a pragma that switched on `extension`, which is spelt as GHC spells it.
    pub fn asked_at(&self, extension: &str) -> Option<Span> {
        self.setting(extension).filter(|setting| setting.on).map(|setting| setting.span)
    }

    /// Whether a pragma switched on `extension`. Being part of the dialect does not count.
    pub fn is_on(&self, extension: &str) -> bool {
        self.asked_at(extension).is_some()
    }

    /// Whether a pragma switched off `extension`.
    pub fn is_off(&self, extension: &str) -> bool {
        self.setting(extension).is_some_and(|setting| !setting.on)
    }

    pub(crate) fn language(&self) -> Language {
        let default = Language::default();
        let switch = |extension, default| self.setting(extension).map_or(default, |setting| setting.on);
        Language {
            undecidable_instances: switch("UndecidableInstances", default.undecidable_instances),
            allow_ambiguous_types: switch("AllowAmbiguousTypes", default.allow_ambiguous_types),
            monomorphism_restriction: switch("MonomorphismRestriction", default.monomorphism_restriction),
            mono_local_binds: switch("MonoLocalBinds", default.mono_local_binds),
            implicit_prelude: switch("ImplicitPrelude", default.implicit_prelude),
            star_is_type: switch("StarIsType", default.star_is_type),
            poly_kinds: switch("PolyKinds", default.poly_kinds),
            complete_headers: switch("CUSKs", default.complete_headers),
            scoped_type_variables: switch("ScopedTypeVariables", default.scoped_type_variables),
            overlapping_instances: self.is_on("OverlappingInstances"),
            incoherent_instances: self.is_on("IncoherentInstances"),
            undecidable_superclasses: self.is_on("UndecidableSuperClasses"),
            newtype_deriving: self.is_on("GeneralizedNewtypeDeriving"),
            derive_any_class: self.is_on("DeriveAnyClass"),
            overloaded_strings: self.is_on("OverloadedStrings"),
            extended_default_rules: self.is_on("ExtendedDefaultRules"),
            partial_type_signatures: self.is_on("PartialTypeSignatures"),
            quantified_constraints: self.is_on("QuantifiedConstraints"),
            required_type_arguments: self.is_on("RequiredTypeArguments"),
            deep_subsumption: self.is_on("DeepSubsumption"),
            normalise_naturals: self.is_on(NORMALISE),
        }
    }

    /// Obeys `pragma`, which stands before the module's first token, at `span`.
    pub(crate) fn read(&mut self, pragma: &str, span: Span, errors: &mut Vec<Error>) {
        let Some((keyword, contents)) = lexer::pragma(pragma) else { return };
        let start = span.start + (contents.as_ptr().addr() - pragma.as_ptr().addr()) as u32;
        match keyword.to_ascii_uppercase().as_str() {
            "LANGUAGE" => self.read_list(contents, start, span, errors),
            "OPTIONS_GHC" | "OPTIONS" => {
                let mut previous = "";
                for option in contents.split_whitespace() {
                    let start = start + (option.as_ptr().addr() - contents.as_ptr().addr()) as u32;
                    let span = Span::new(start, start + option.len() as u32);
                    match option.strip_prefix("-fplugin=").or((previous == "-fplugin").then_some(option)) {
                        Some(plugin) => self.read_plugin(plugin, span, errors),
                        None => self.read_option(option, span, errors),
                    }
                    previous = option;
                }
            }
            _ => {}
        }
    }

    fn read_list(&mut self, list: &str, start: u32, whole: Span, errors: &mut Vec<Error>) {
        let tokens = lexer::lex(list, start).tokens;
        let mut is_well_formed = tokens.len().is_multiple_of(2);
        for (index, token) in tokens.iter().enumerate() {
            let text = &list[(token.span.start - start) as usize..(token.span.end - start) as usize];
            if token.kind.is_name() {
                self.ask(text, token.span, errors);
            }
            is_well_formed &= if index % 2 == 0 { token.kind.is_name() } else { matches!(text, "," | "") };
        }
        if !is_well_formed {
            errors.push(Error { span: whole, problem: Problem::MalformedPragma });
        }
    }

    fn read_option(&mut self, option: &str, span: Span, errors: &mut Vec<Error>) {
        let feature = match option {
            "-cpp" => return self.ask("CPP", span, errors),
            "-F" => "custom preprocessors",
            "-fglasgow-exts" => return GLASGOW.split(' ').for_each(|name| self.ask(name, span, errors)),
            "-fdefer-type-errors" | "-fdefer-typed-holes" | "-fdefer-out-of-scope-variables" => {
                return self.switch_on(DEFERRED_ERRORS, span);
            }
            _ if option.starts_with("-fplugin-opt") => return self.switch_on(ARITHMETIC_PLUGINS, span),
            _ => {
                if let Some(name) = option.strip_prefix("-X") {
                    self.ask(name, Span::new(span.start + 2, span.end), errors);
                }
                return;
            }
        };
        errors.push(Error { span, problem: Problem::Unsupported(feature) });
    }

    fn read_plugin(&mut self, plugin: &str, span: Span, errors: &mut Vec<Error>) {
        match plugin {
            NORMALISE => self.switch_on(NORMALISE, span),
            _ if plugin.starts_with("GHC.TypeLits.") || plugin == "TypeNatSolver" => {
                self.switch_on(ARITHMETIC_PLUGINS, span)
            }
            _ => errors.push(Error { span, problem: Problem::Unsupported("compiler plugins") }),
        }
    }

    fn switch_on(&mut self, extension: &'static str, span: Span) {
        self.put(Setting { extension, on: true, span, is_of_language: false });
    }

    fn ask(&mut self, name: &str, span: Span, errors: &mut Vec<Error>) {
        if !self.set(name, span) {
            errors.push(Error { span, problem: Problem::UnknownExtension });
        }
    }

    /// Tells whether `name` is known.
    fn set(&mut self, name: &str, span: Span) -> bool {
        if let Some((_, lists)) = LANGUAGES.iter().find(|(language, _)| *language == name) {
            self.settings.retain(|setting| !setting.is_of_language);
            for name in lists.iter().flat_map(|list| list.split(' ')) {
                let extension = name.strip_prefix("No").unwrap_or(name);
                if self.setting(extension).is_none() {
                    self.put(Setting { extension, on: extension == name, span, is_of_language: true });
                }
            }
            return true;
        }
        let negated = name.strip_prefix("No");
        let is_named = |&known: &&str| known == name || Some(known) == negated;
        let Some(extension) = EXTENSIONS.iter().copied().find(is_named) else { return false };
        self.put(Setting { extension, on: extension == name, span, is_of_language: false });
        for (_, implied) in IMPLIED.iter().filter(|(cause, _)| *cause == name) {
            self.set(implied, span);
        }
        true
    }

    fn put(&mut self, setting: Setting) {
        self.settings.retain(|other| other.extension != setting.extension);
        self.settings.push(setting);
    }

    fn setting(&self, extension: &str) -> Option<&Setting> {
        self.settings.iter().find(|setting| setting.extension == extension)
    }
}
