//! Descriptions go in as text, and what they give one file comes out as text.

use std::path::Path;

use skolem_package::{Error, Package, Problem};

/// `folders | language and extensions | options`, for each component that `file` can import from.
fn settings(package: &Package, file: &str) -> Vec<String> {
    let Some(own) = package.component_of(Path::new(file)) else { return Vec::new() };
    let reached = package.reached_from(own).into_iter().map(|component| {
        let folders: Vec<_> = component.folders().iter().map(|folder| folder.to_string_lossy()).collect();
        let extensions: Vec<_> = component.language.iter().chain(&component.extensions).cloned().collect();
        format!("{} | {} | {}", folders.join(","), extensions.join(" "), component.options.join(" "))
    });
    reached.map(|line| line.trim_end_matches([' ', '|']).to_string()).collect()
}

const CABAL: &str = r#"cabal-version: 3.0
Name: shapes
description:
  Text that looks like a section:
  library { }

flag fast
  default: False

common base
    default-language: Haskell2010
    default-extensions: GADTs,
    -- not this one: CPP
                        DataKinds
common strict
    import: base
    ghc-options: -Wall -XStrict

library
    import: strict
    HS-Source-Dirs: ./src, "more src"
    build-depends: base ^>= {4.15, 4.16}, shapes:{inner}
library inner -- for the tests too
    hs-source-dirs: src/inner
    if flag(Fast)
        default-extensions: CPP
    elif impl(ghc >= 9.2)
        default-language: GHC2021
    else
        default-extensions: PolyKinds
executable one
    hs-source-dirs: app
    main-is: One.hs
executable two
    hs-source-dirs: app
    main-is: Two.hs
    default-extensions: RankNTypes
    build-depends:
      , inner
test-suite laws {
hs-source-dirs: test
if os(windows) { default-extensions: CPP } else {
  build-depends: shapes
}
}
"#;

#[test]
fn a_file_gets_its_component_and_the_libraries_that_this_depends_on() {
    let package = Package::from_cabal(CABAL).unwrap();
    let (library, inner) =
        ("src,more src | Haskell2010 GADTs DataKinds | -Wall -XStrict", "src/inner | Haskell98 PolyKinds");
    assert_eq!(settings(&package, "more src/A/B.hs"), [library, inner]);
    assert_eq!(settings(&package, "src/inner/C.hs"), [inner]);
    assert_eq!(settings(&package, "app/One.hs"), ["app | Haskell98"]);
    assert_eq!(settings(&package, "app/Two.hs"), ["app | Haskell98 RankNTypes", inner]);
    assert_eq!(settings(&package, "test/Laws.hs"), ["test | Haskell98", library, inner]);
    assert!(settings(&package, "Setup.hs").is_empty());
}

#[test]
fn the_oldest_format_has_no_sections() {
    let text = "name: old\nhs-source-dirs: src\nexposed-modules: A\n\nexecutable: run\nextensions: GADTs";
    let package = Package::from_cabal(text).unwrap();
    assert_eq!(settings(&package, "src/A.hs"), ["src | Haskell98"]);
    assert_eq!(settings(&package, "Main.hs"), [" | Haskell98 GADTs"]);
}

#[test]
fn conditions_are_decided_for_one_compiler_on_one_system() {
    for (condition, holds) in [
        ("impl(ghc)", true),
        ("impl(ghcjs >= 1)", false),
        ("impl(ghc>=8.10 && <9.2)", true),
        ("impl(ghc == 9.0.*)", true),
        ("impl(ghc == 9.0)", false),
        ("impl(ghc ^>= 8.10 || ^>= 9.0.1)", true),
        ("!os(Windows) && arch(x86_64)", true),
        ("True || false && false", true),
        ("!(true || false)", false),
    ] {
        let package = Package::from_cabal(&format!("library\n if {condition}\n  extensions: GADTs")).unwrap();
        assert_eq!(!package.components[0].extensions.is_empty(), holds, "{condition}");
    }
}

#[test]
fn hpack_gives_its_top_level_fields_to_every_component() {
    let text = "
name: shapes
language: GHC2021
default-extensions: [GADTs]
flags: {fast: {manual: true, default: false}}
_shared: &shared
  ghc-options: -Wall -threaded
library:
  source-dirs: my src
  when:
    - condition: flag(fast)
      then: {default-extensions: CPP}
      else: {default-extensions: DataKinds}
    - condition: true
      dependencies: {inner: '>= 1'}
internal-libraries:
  inner: {source-dirs: [inner]}
tests:
  laws:
    <<: *shared
    source-dirs: test
    dependencies:
      - base >= 4 && < 5
      - name: shapes
";
    let expected = [
        "test | GHC2021 GADTs | -Wall -threaded",
        "my src | GHC2021 GADTs DataKinds",
        "inner | GHC2021 GADTs",
    ];
    assert_eq!(settings(&Package::from_hpack(text).unwrap(), "test/Laws.hs"), expected);
}

#[test]
fn what_cannot_be_read_is_named_with_its_line() {
    for (text, line, problem) in [
        ("name: empty", 1, Problem::NoComponent),
        ("library\n  hs-source-dirs src", 2, Problem::NotAField),
        ("<<<<<<< HEAD\nlibrary", 1, Problem::NotAField),
        ("library {\n", 1, Problem::UnmatchedBrace),
        ("library\n}", 2, Problem::UnmatchedBrace),
        ("library\n  import: shared", 2, Problem::UnknownStanza("shared".into())),
        ("library\n  if flag(fast)", 2, Problem::UnknownFlag("fast".into())),
        ("library\n  if impl(ghc >)", 2, Problem::Condition("impl(ghc >)".into())),
        ("library\n  else", 2, Problem::ElseWithoutIf),
        ("common a\n  import: a\nlibrary\n  import: a", 2, Problem::TooLarge),
    ] {
        assert_eq!(Package::from_cabal(text).unwrap_err(), Error { line, problem }, "{text}");
    }
    for (text, line, problem) in [
        ("", 1, Problem::NoComponent),
        ("library:\n  source-dirs: {a: b}", 2, Problem::Shape("source-dirs".into())),
        ("library: !include other.yaml", 1, Problem::Included),
    ] {
        assert_eq!(Package::from_hpack(text).unwrap_err(), Error { line, problem }, "{text}");
    }
    assert!(matches!(Package::from_hpack("name: a\nlibrary: [").unwrap_err().problem, Problem::Yaml(_)));
}

#[test]
fn sharing_that_doubles_at_each_line_is_refused() {
    let stanzas: String = (1..50).map(|n| format!("common c{n}\n import: c{0}, c{0}\n", n - 1)).collect();
    let cabal = format!("common c0\n extensions: GADTs\n{stanzas}library\n import: c49");
    assert_eq!(Package::from_cabal(&cabal).unwrap_err().problem, Problem::TooLarge);
    let anchors: String = (1..50).map(|n| format!("c{n}: &c{n} [*c{0}, *c{0}]\n", n - 1)).collect();
    let hpack = format!("c0: &c0 GADTs\n{anchors}library: {{default-extensions: *c49}}");
    assert_eq!(Package::from_hpack(&hpack).unwrap_err().problem, Problem::TooLarge);
}
