//! `LANGUAGE` and `OPTIONS_GHC` pragmas.

use skolem_source::{Language, Span};

use crate::{Error, Problem, lexer};

/// The extensions of GHC 9.0, each of which also has a form with `No`.
const KNOWN: &str = "AllowAmbiguousTypes AlternativeLayoutRule AlternativeLayoutRuleTransitional ApplicativeDo \
    Arrows AutoDeriveTypeable BangPatterns BinaryLiterals BlockArguments CApiFFI CPP CUSKs \
    ConstrainedClassMethods ConstraintKinds DataKinds DatatypeContexts DefaultSignatures DeriveAnyClass \
    DeriveDataTypeable DeriveFoldable DeriveFunctor DeriveGeneric DeriveLift DeriveTraversable \
    DerivingStrategies DerivingVia DisambiguateRecordFields DoAndIfThenElse DoRec DuplicateRecordFields \
    EmptyCase EmptyDataDecls EmptyDataDeriving ExistentialQuantification ExplicitForAll ExplicitNamespaces \
    ExtendedDefaultRules FlexibleContexts FlexibleInstances ForeignFunctionInterface FunctionalDependencies \
    GADTSyntax GADTs GHCForeignImportPrim GeneralisedNewtypeDeriving GeneralizedNewtypeDeriving Haskell2010 \
    Haskell98 HexFloatLiterals ImplicitParams ImplicitPrelude ImportQualifiedPost ImpredicativeTypes \
    IncoherentInstances InstanceSigs InterruptibleFFI JavaScriptFFI KindSignatures LambdaCase \
    LexicalNegation LiberalTypeSynonyms LinearTypes MagicHash MonadComprehensions MonadFailDesugaring \
    MonoLocalBinds MonoPatBinds MonomorphismRestriction MultiParamTypeClasses MultiWayIf NPlusKPatterns \
    NamedFieldPuns NamedWildCards NegativeLiterals NondecreasingIndentation NullaryTypeClasses NumDecimals \
    NumericUnderscores OverlappingInstances OverloadedLabels OverloadedLists OverloadedStrings \
    PackageImports ParallelArrays ParallelListComp PartialTypeSignatures PatternGuards PatternSignatures \
    PatternSynonyms PolyKinds PolymorphicComponents PostfixOperators QualifiedDo QuantifiedConstraints \
    QuasiQuotes Rank2Types RankNTypes RebindableSyntax RecordPuns RecordWildCards RecursiveDo RelaxedLayout \
    RelaxedPolyRec RoleAnnotations Safe ScopedTypeVariables StandaloneDeriving StandaloneKindSignatures \
    StarIsType StaticPointers Strict StrictData TemplateHaskell TemplateHaskellQuotes \
    TraditionalRecordSyntax TransformListComp Trustworthy TupleSections TypeApplications TypeFamilies \
    TypeFamilyDependencies TypeInType TypeOperators TypeSynonymInstances UnboxedSums UnboxedTuples \
    UndecidableInstances UndecidableSuperClasses UnicodeSyntax UnliftedFFITypes UnliftedNewtypes Unsafe \
    ViewPatterns";

/// What `-fglasgow-exts` stands for, as far as it matters here.
const GLASGOW: &str = "ImplicitParams LiberalTypeSynonyms MagicHash ParallelListComp PostfixOperators \
    RecursiveDo ScopedTypeVariables UnboxedTuples";

/// Options that turn errors into warnings. They are kept like an extension of this name.
pub const DEFERRED_ERRORS: &str = "deferred errors";

/// What an extension also switches on or off, as far as it matters here.
const IMPLIED: [(&str, &str); 20] = [
    ("DerivingVia", "DerivingStrategies"),
    ("DoRec", "RecursiveDo"),
    ("GADTs", "MonoLocalBinds"),
    ("GeneralisedNewtypeDeriving", "GeneralizedNewtypeDeriving"),
    ("Haskell2010", "DatatypeContexts"),
    ("Haskell2010", "NoNondecreasingIndentation"),
    ("Haskell98", "DatatypeContexts"),
    ("Haskell98", "NPlusKPatterns"),
    ("Haskell98", "NoForeignFunctionInterface"),
    ("PatternSignatures", "ScopedTypeVariables"),
    ("RebindableSyntax", "NoImplicitPrelude"),
    ("RecordWildCards", "DisambiguateRecordFields"),
    ("StandaloneKindSignatures", "NoCUSKs"),
    ("Strict", "StrictData"),
    ("TemplateHaskell", "TemplateHaskellQuotes"),
    ("TypeFamilies", "MonoLocalBinds"),
    ("TypeFamilyDependencies", "TypeFamilies"),
    ("TypeInType", "DataKinds"),
    ("TypeInType", "PolyKinds"),
    ("UnboxedSums", "UnboxedTuples"),
];

/// The extensions that a module's pragmas ask for, with those that they imply.
#[derive(Clone, Debug, Default)]
pub struct Extensions {
    settings: Vec<Setting>,
}

#[derive(Clone, Debug)]
struct Setting {
    extension: &'static str,
    on: bool,
    span: Span,
}

impl Extensions {
    /// The names that a `LANGUAGE` pragma may hold, without their `No` forms.
    pub fn known() -> impl Iterator<Item = &'static str> {
        KNOWN.split(' ')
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
    pub(crate) fn is_off(&self, extension: &str) -> bool {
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
            ..default
        }
    }

    /// Obeys `pragma`, which stands before the module's first token, at `span`.
    pub(crate) fn read(&mut self, pragma: &str, span: Span, errors: &mut Vec<Error>) {
        let Some((keyword, contents)) = lexer::pragma(pragma) else { return };
        let start = span.start + (contents.as_ptr().addr() - pragma.as_ptr().addr()) as u32;
        match keyword.to_ascii_uppercase().as_str() {
            "LANGUAGE" => self.read_list(contents, start, span, errors),
            "OPTIONS_GHC" | "OPTIONS" => {
                for option in contents.split_whitespace() {
                    let start = start + (option.as_ptr().addr() - contents.as_ptr().addr()) as u32;
                    self.read_option(option, Span::new(start, start + option.len() as u32), errors);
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
                self.set(text, token.span, errors);
            }
            is_well_formed &= if index % 2 == 0 { token.kind.is_name() } else { matches!(text, "," | "") };
        }
        if !is_well_formed {
            errors.push(Error { span: whole, problem: Problem::MalformedPragma });
        }
    }

    fn read_option(&mut self, option: &str, span: Span, errors: &mut Vec<Error>) {
        let feature = match option {
            "-cpp" => return self.set("CPP", span, errors),
            "-F" => "custom preprocessors",
            "-fglasgow-exts" => return GLASGOW.split(' ').for_each(|name| self.set(name, span, errors)),
            "-fdefer-type-errors" | "-fdefer-typed-holes" | "-fdefer-out-of-scope-variables" => {
                return self.settings.push(Setting { extension: DEFERRED_ERRORS, on: true, span });
            }
            _ if option.starts_with("-fplugin") => "compiler plugins",
            _ => {
                if let Some(name) = option.strip_prefix("-X") {
                    self.set(name, Span::new(span.start + 2, span.end), errors);
                }
                return;
            }
        };
        errors.push(Error { span, problem: Problem::Unsupported(feature) });
    }

    fn set(&mut self, name: &str, span: Span, errors: &mut Vec<Error>) {
        let negated = name.strip_prefix("No");
        let Some(extension) = Extensions::known().find(|&known| known == name || Some(known) == negated)
        else {
            return errors.push(Error { span, problem: Problem::UnknownExtension });
        };
        self.settings.retain(|setting| setting.extension != extension);
        self.settings.push(Setting { extension, on: extension == name, span });
        for (_, implied) in IMPLIED.iter().filter(|(cause, _)| *cause == name) {
            self.set(implied, span, errors);
        }
    }

    fn setting(&self, extension: &str) -> Option<&Setting> {
        self.settings.iter().find(|setting| setting.extension == extension)
    }
}
