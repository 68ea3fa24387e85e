//! Programs made from a string of choices. The fuzzer in `tests/fuzz` uses this too.
//!
//! Each declaration takes one line, and is put together with no regard for whether it is right. So the checker
//! decides what stays, and what it lets through by mistake reaches the kernel.

use skolem::{Options, Report, Verdict};

use crate::stages::{Program, STEPS};

const HEADER: &str = "{-# LANGUAGE GHC2021, GADTs, TypeFamilyDependencies, FunctionalDependencies, DerivingVia, \
    RoleAnnotations, PatternSynonyms, ViewPatterns, QuantifiedConstraints, UndecidableInstances, DataKinds, \
    AllowAmbiguousTypes #-}\nimport Data.Coerce\nimport Data.Type.Equality\n";

/// A symbol, and its alternatives between bars. Each `$symbol` in them is chosen afresh, and each `%symbol` once
/// for the line. `#` is the number of the line. The first alternative of each symbol leads to an end.
const GRAMMAR: &[(&str, &str)] = &[
    ("ground", "Int ¦ Bool ¦ [Int] ¦ (N Int) ¦ (Maybe Bool)"),
    ("atom", "a ¦ b ¦ a ¦ b ¦ Int ¦ Bool"),
    ("former", "Maybe ¦ [] ¦ N ¦ M ¦ D ¦ E ¦ W ¦ T Int ¦ (->) Int ¦ Rec"),
    ("shape", " ¦  ¦  ¦ $former ¦ $former ¦ F ¦ G Int ¦ I ¦ S"),
    ("type", "$atom ¦ $atom ¦ $atom ¦ ($shape $type) ¦ (G $type $type) ¦ ($type -> $type) ¦ ($type, $type)"),
    ("own", "a ¦ a ¦ Int ¦ Bool ¦ [$own] ¦ (F $own) ¦ (G $own $own) ¦ (D $own) ¦ ($own -> $own) ¦ (N $own)"),
    ("index", "$atom ¦ $atom ¦ $atom ¦ [$atom] ¦ (Maybe $atom) ¦ ($atom, $atom) ¦ (S $atom) ¦ (N $atom)"),
    ("left", "$atom ¦ $type"),
    ("right", "$atom ¦ $type"),
    ("predicate", "C $atom ¦ K $atom ¦ R $atom $atom ¦ $type ~ $type ¦ Coercible $type $type ¦ Show $type"),
    ("context", " ¦  ¦ ($predicate) => ¦ ($predicate, $predicate) => ¦ (forall c. C c => C [c]) =>"),
    (
        "relation",
        "%left ~ %right ¦ %right ~ %left ¦ Coercible %left %right ¦ %shape %left ~ %shape %right \
        ¦ Coercible ($former %left) ($former %right) ¦ F %left ~ %right ¦ R Int %left, R Int %right",
    ),
    ("role", "nominal ¦ representational ¦ phantom ¦ _"),
    ("value", "x ¦ x ¦ y ¦ x ¦ y ¦ True ¦ undefined ¦ [] ¦ Refl ¦ T0 ¦ 1"),
    (
        "function",
        "id ¦ coerce ¦ coerce ¦ c ¦ k ¦ r ¦ show ¦ Just ¦ N ¦ M ¦ D0 ¦ D1 ¦ E ¦ W ¦ T1 ¦ P ¦ field \
        ¦ other ¦ castWith y ¦ fst ¦ (: []) ¦ T2 x",
    ),
    (
        "pattern",
        "_ ¦ x ¦ x ¦ T0 ¦ T0 ¦ Refl ¦ (T1 $pattern) ¦ (T2 $pattern _) ¦ (N $pattern) ¦ (D0 $pattern) \
        ¦ (D1 $pattern) ¦ (E $pattern) ¦ (W $pattern) ¦ (P $pattern) ¦ ~$pattern ¦ ($function -> $pattern) \
        ¦ ($pattern :: $type) ¦ Rec { field = $pattern } ¦ [$pattern]",
    ),
    ("witness", "T0 ¦ T0 ¦ (T1 _) ¦ (T2 _ _) ¦ (T1 x) ¦ ~T0 ¦ (P _) ¦ (id -> T0) ¦ !T0"),
    (
        "term",
        "$value ¦ $value ¦ $value ¦ ($function $term) ¦ ($function $term) ¦ ($term, $term) ¦ ($term :: $type) \
        ¦ (case $term of { $pattern -> $term; _ -> $term }) ¦ (\\y -> $term) ¦ (let { y = $term } in $term) \
        ¦ (let { z y = $term } in z $term) ¦ (let { $pattern = $term } in $term) ¦ [$term, $term] \
        ¦ (do { $pattern <- $term; $term }) ¦ ($value { field = $term }) ¦ [$term | $pattern <- $term] \
        ¦ (if $term then $term else $term) ¦ ($function @$type $term)",
    ),
    ("use", "x ¦ x ¦ coerce x ¦ (let { z = x } in z) ¦ (\\z -> z) x ¦ $term ¦ $function x"),
    (
        "declaration",
        "type instance F $index = $type ¦ type instance F %index = %index ¦ type instance F $ground = $ground \
        ¦ type instance I $index = $index ¦ type instance I [a] = [I a] ¦ data instance D $index = D# $type \
        ¦ instance $context C $index where { c x = $use } ¦ instance C $ground where { c y = undefined } \
        ¦ instance $context K $index ¦ instance $context R $index $index where { r x = $use } \
        ¦ deriving newtype instance $context C (N $atom) ¦ deriving via $type instance $context C $index \
        ¦ deriving newtype instance $context C (M $atom) ¦ type role $roled",
    ),
    ("roled", "N $role ¦ M $role ¦ W $role ¦ E $role ¦ Rec $role ¦ T $role $role"),
    (
        "definition",
        "f# x = $term ¦ f# x y = $term ¦ f# y $pattern = $term ¦ f# x = g where { g y = $term } \
        ¦ f# :: forall a b. $context $type -> $type -> $type; f# x y = $term \
        ¦ f# :: forall a b. T %left %right -> %shape %left -> %shape %right; f# $witness x = $use \
        ¦ f# :: forall a b. T a b -> %shape $atom -> %shape $atom; f# y x = case y of { $witness -> $use } \
        ¦ f# :: forall a b. T a b -> $type -> $type; f# y x = let { $witness = y } in $use \
        ¦ f# :: forall a b. ($relation) => (a, b) -> %shape %left -> %shape %right; f# y x = $use \
        ¦ f# :: forall a b. ($relation) => (a, b) -> $shape %left -> $shape %right; f# y x = $use \
        ¦ f# :: forall a b. %left :~: %right -> %shape %left -> %shape %right; f# y@Refl x = $use \
        ¦ f# :: forall a b. %former %left -> %former %right; f# x = coerce x \
        ¦ f# :: forall a b. $context %former $atom -> $type; f# $pattern = $use \
        ¦ f# :: forall a b. Rec $atom -> $type -> Rec $atom; f# y x = y { field = $use } \
        ¦ f# :: forall a b. $context $shape $ground -> $ground; f# x = $use",
    ),
];

/// What the other lines refer to. One that is wrong falls back to its first alternatives.
const FOUNDATION: &[&str] = &[
    "type family F a",
    "type family I a = r | r -> a",
    "type family G a b where { G %index %index = $ground; G a $index = $own; G a b = $type }",
    "type S a = $own",
    "data family D a; data instance D Int = D0 $ground; newtype instance D [a] = D1 $own",
    "newtype N a = N $own",
    "newtype M a = M $own",
    "class C a where { c :: a -> $own }",
    "class C a => K a where { k :: $own -> a; k x = undefined }",
    "class R a b | a -> b where { r :: a -> b }",
    "data T a b where { T0 :: T %atom %atom; T1 :: $context $type -> T $index $index; T2 :: a -> $type -> T a $index }",
    "data E a = forall b. $context E $type",
    "data W a = W (forall b. $context $type)",
    "data Rec a = Rec { field :: $own, other :: $own }",
    "pattern P x <- T1 x",
];

/// Takes back the lines with errors until the program is accepted, and has the kernel check it then.
pub fn exercise_generated(choices: &[u8]) -> Option<Report> {
    let generate = |choices| Generator { choices, position: 0, shared: Vec::new() }.program();
    let (mut lines, mut fallbacks) = (generate(choices), generate(&[]));
    fallbacks[FOUNDATION.len()..].fill(String::new());
    loop {
        let text = HEADER.to_string() + &lines.join("\n");
        let mut program = Program::walked(&text);
        program.solve();
        let (mistakes, before) = (program.mistakes(), lines.clone());
        if mistakes.is_empty() {
            let mut options = Options::default();
            (options.verify, options.limits.solver_steps, options.limits.coverage_work) =
                (true, STEPS, 20_000);
            let report = skolem::check("Fuzz.hs", &text, &options);
            assert_eq!(report.fault(), None, "\n{text}");
            assert_ne!(report.verdict(), Verdict::Error, "\n{text}");
            return Some(report);
        }
        for line in mistakes.iter().filter_map(|line| line.checked_sub(HEADER.lines().count() + 1)) {
            lines[line].clone_from(&fallbacks[line]);
        }
        (lines != before).then_some(())?;
    }
}

struct Generator<'a> {
    choices: &'a [u8],
    position: usize,
    /// What each `%symbol` of this line stands for.
    shared: Vec<(&'static str, String)>,
}

impl Generator<'_> {
    fn program(mut self) -> Vec<String> {
        let templates = FOUNDATION.iter().copied().chain(["$declaration"; 8]).chain(["$definition"; 16]);
        let line = |(number, template): (usize, &'static str)| {
            self.shared.clear();
            self.expand(template, 0).replace('#', &format!("_{number}"))
        };
        templates.enumerate().map(line).collect()
    }

    fn expand(&mut self, mut template: &'static str, depth: usize) -> String {
        let mut text = String::new();
        while let Some(start) = template.find(['$', '%']) {
            let (before, rest) = template.split_at(start);
            let end = rest[1..].find(|each: char| !each.is_alphabetic()).map_or(rest.len(), |end| end + 1);
            let (symbol, is_shared) = (&rest[1..end], rest.starts_with('%'));
            let known = self.shared.iter().find(|(name, _)| is_shared && *name == symbol);
            let phrase =
                known.map(|(_, phrase)| phrase.clone()).unwrap_or_else(|| self.phrase(symbol, depth));
            text.extend([before, &phrase]);
            self.shared.extend(is_shared.then_some((symbol, phrase)));
            template = &rest[end..];
        }
        text + template
    }

    fn phrase(&mut self, symbol: &str, depth: usize) -> String {
        const DEEPEST: usize = 4;
        let (_, alternatives) =
            GRAMMAR.iter().find(|(name, _)| *name == symbol).expect("a symbol of the grammar");
        let alternatives: Vec<&'static str> = alternatives.split('¦').map(str::trim).collect();
        let is_recursive = |alternative: &str| alternative.contains(&format!("${symbol}"));
        let chosen = alternatives[self.choice() % alternatives.len()];
        self.expand(
            if depth >= DEEPEST && is_recursive(chosen) { alternatives[0] } else { chosen },
            depth + 1,
        )
    }

    /// Choices that run out are used again, shifted.
    fn choice(&mut self) -> usize {
        self.position += 1;
        let (round, index) =
            (self.position / self.choices.len().max(1), self.position % self.choices.len().max(1));
        self.choices.get(index).map_or(0, |&byte| usize::from(byte) + round * (index + 1))
    }
}
