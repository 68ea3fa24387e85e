//! The names of extensions and languages, up to GHC 9.12, and what each stands for.

macro_rules! names {
    ($($name:ident)*) => { &[$(stringify!($name)),*] };
}

/// Each also has a form with `No`.
pub const EXTENSIONS: &[&str] = names! {
    AllowAmbiguousTypes AlternativeLayoutRule AlternativeLayoutRuleTransitional ApplicativeDo Arrows
    AutoDeriveTypeable BangPatterns BinaryLiterals BlockArguments CApiFFI CPP CUSKs ConstrainedClassMethods
    ConstraintKinds DataKinds DatatypeContexts DeepSubsumption DefaultSignatures DeriveAnyClass
    DeriveDataTypeable DeriveFoldable DeriveFunctor DeriveGeneric DeriveLift DeriveTraversable
    DerivingStrategies DerivingVia DisambiguateRecordFields DoAndIfThenElse DoRec DuplicateRecordFields
    EmptyCase EmptyDataDecls EmptyDataDeriving ExistentialQuantification ExplicitForAll ExplicitNamespaces
    ExtendedDefaultRules ExtendedLiterals FieldSelectors FlexibleContexts FlexibleInstances
    ForeignFunctionInterface FunctionalDependencies GADTSyntax GADTs GHCForeignImportPrim
    GeneralisedNewtypeDeriving GeneralizedNewtypeDeriving HexFloatLiterals ImplicitParams ImplicitPrelude
    ImportQualifiedPost ImpredicativeTypes IncoherentInstances InstanceSigs InterruptibleFFI JavaScriptFFI
    KindSignatures LambdaCase LexicalNegation LiberalCoverageCondition LiberalTypeSynonyms LinearTypes
    ListTuplePuns MagicHash MonadComprehensions MonadFailDesugaring MonoLocalBinds MonoPatBinds
    MonomorphismRestriction MultiParamTypeClasses MultiWayIf MultilineStrings NPlusKPatterns NamedDefaults
    NamedFieldPuns NamedWildCards NegativeLiterals NondecreasingIndentation NullaryTypeClasses NumDecimals
    NumericUnderscores OrPatterns OverlappingInstances OverloadedLabels OverloadedLists OverloadedRecordDot
    OverloadedRecordUpdate OverloadedStrings PackageImports ParallelArrays ParallelListComp
    PartialTypeSignatures PatternGuards PatternSignatures PatternSynonyms PolyKinds PolymorphicComponents
    PostfixOperators QualifiedDo QuantifiedConstraints QuasiQuotes Rank2Types RankNTypes RebindableSyntax
    RecordPuns RecordWildCards RecursiveDo RelaxedLayout RelaxedPolyRec RequiredTypeArguments RoleAnnotations
    Safe ScopedTypeVariables StandaloneDeriving StandaloneKindSignatures StarIsType StaticPointers Strict
    StrictData TemplateHaskell TemplateHaskellQuotes TraditionalRecordSyntax TransformListComp Trustworthy
    TupleSections TypeAbstractions TypeApplications TypeData TypeFamilies TypeFamilyDependencies TypeInType
    TypeOperators TypeSynonymInstances UnboxedSums UnboxedTuples UndecidableInstances UndecidableSuperClasses
    UnicodeSyntax UnliftedDatatypes UnliftedFFITypes UnliftedNewtypes Unsafe ViewPatterns
};

const GHC2021: &str = "DeriveDataTypeable DeriveFoldable DeriveFunctor DeriveGeneric DeriveLift \
    DeriveTraversable GeneralizedNewtypeDeriving HexFloatLiterals NamedWildCards NoCUSKs \
    NoNondecreasingIndentation PolyKinds PostfixOperators ScopedTypeVariables";

/// What each language switches on or off, as far as the dialect does not settle it.
pub const LANGUAGES: [(&str, &[&str]); 4] = [
    ("Haskell98", &["DatatypeContexts NPlusKPatterns NoForeignFunctionInterface"]),
    ("Haskell2010", &["DatatypeContexts NoNondecreasingIndentation"]),
    ("GHC2021", &[GHC2021]),
    (
        "GHC2024",
        &[
            GHC2021,
            "DataKinds DerivingStrategies DisambiguateRecordFields GADTs LambdaCase MonoLocalBinds RoleAnnotations",
        ],
    ),
];

/// What `-fglasgow-exts` stands for, as far as it matters here.
pub const GLASGOW: &str = "DeriveDataTypeable DeriveGeneric GeneralizedNewtypeDeriving ImplicitParams \
    InterruptibleFFI LiberalTypeSynonyms MagicHash ParallelListComp PostfixOperators RecursiveDo \
    ScopedTypeVariables UnboxedTuples";

/// What an extension also switches on or off, as far as it matters here.
pub const IMPLIED: &[(&str, &str)] = &[
    ("DeriveTraversable", "DeriveFoldable"),
    ("DeriveTraversable", "DeriveFunctor"),
    ("DerivingVia", "DerivingStrategies"),
    ("DoRec", "RecursiveDo"),
    ("DuplicateRecordFields", "DisambiguateRecordFields"),
    ("GADTs", "MonoLocalBinds"),
    ("GeneralisedNewtypeDeriving", "GeneralizedNewtypeDeriving"),
    ("MonadComprehensions", "ParallelListComp"),
    ("NoGeneralisedNewtypeDeriving", "NoGeneralizedNewtypeDeriving"),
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
