//! Solving metas, and whom to blame when that fails.

use crate::problem::check;

#[test]
fn metas_are_solved_through_structure() {
    check(
        "want (?a, [?b]) ~ ([?b], [Int])
         then ?a = [Int]",
    );
}

#[test]
fn a_later_part_unblocks_an_earlier_one() {
    check(
        "family F a
         axiom F Int = Bool
         want (F ?a, ?a) ~ (Bool, Int)",
    );
}

#[test]
fn a_family_that_reduces_to_a_meta_solves_it() {
    check(
        "family Id a
         axiom Id x = x
         want Id ?a ~ Int
         then ?a = Int",
    );
}

#[test]
fn a_meta_cannot_contain_itself() {
    check(
        "want ?a ~ [?b]
         want ?b ~ Maybe ?a -- infinite",
    );
}

#[test]
fn a_family_may_drop_an_occurrence() {
    check(
        "family F a
         family G a
         axiom F [x] = Int
         want ?a ~ [F [?a]]
         want ?b ~ [F ?b]
         want ?c ~ [G ?c] -- stuck
         then ?a = [Int]
         then ?b = [Int]",
    );
}

#[test]
fn a_meta_is_never_polymorphic() {
    check("want ?a ~ ((forall x. x -> x) -> Int) -- impredicative");
}

#[test]
fn polymorphic_types_are_equal_up_to_renaming() {
    check(
        "class C a
         want (forall x. C x => x -> ?r) ~ (forall y. C y => y -> Int)
         want (forall x. x -> ?s) ~ (forall y. y -> y) -- escape
         then ?r = Int",
    );
}

#[test]
fn a_skolem_does_not_escape_through_a_promoted_meta() {
    check(
        "want ?outer ~ ?outer
         forall b ?inner {
           want ?outer ~ [?inner]
           want ?inner ~ b -- escape
         }",
    );
}

#[test]
fn promotion_under_a_family_waits() {
    check(
        "family F a
         axiom F [x] = Int
         want ?outer ~ ?outer
         forall b ?inner {
           want ?outer ~ F ?inner
           want ?inner ~ [b]
         }
         then ?outer = Int",
    );
}

#[test]
fn a_meta_is_untouchable_under_given_equalities() {
    check(
        "want (?r, a) ~ (?r, a)
         forall ?own {
           given a ~ Int
           want ?own ~ a
           want ?r ~ Int -- untouchable
         }",
    );
}

#[test]
fn an_untouchable_meta_may_be_solved_from_outside() {
    check(
        "want (?r, a) ~ (?r, a)
         forall {
           given a ~ Int
           want ?r ~ Int
         }
         forall {
           want ?r ~ a
         }",
    );
}

#[test]
fn known_and_defining_equalities_leave_metas_touchable() {
    check(
        "family F a
         axiom F Int = Int
         want (?r, a) ~ (?r, a)
         forall b {
           given F Int ~ Int
           given Maybe b ~ Maybe [a]
           want ?r ~ b
         }
         then ?r = [a]",
    );
}

#[test]
fn an_irreducible_given_makes_metas_untouchable() {
    check(
        "want (?r, c) ~ (?r, c)
         forall b {
           given c b
           want ?r ~ Int -- untouchable
         }",
    );
}

#[test]
fn two_wanteds_on_one_application_guide_but_do_not_prove() {
    check(
        "family F a
         want F a ~ [?m] -- stuck
         want F a ~ [Int] -- stuck
         then ?m = Int",
    );
}

#[test]
fn the_error_type_spreads_and_is_excused() {
    check(
        "class C a
         want ! ~ (?a -> ?b) -- excused
         want ?a ~ Int -- excused
         want C ?b -- excused
         want Int ~ Bool -- mismatch",
    );
}

#[test]
fn a_mismatch_hides_the_ambiguity_that_it_causes() {
    check(
        "class C a
         instance C Int
         want C ?a -- excused
         want Maybe ?a ~ [Int] -- mismatch",
    );
}

#[test]
fn an_occurrence_is_found_beneath_a_remembered_solution() {
    let chain: String = (0..200).map(|link| format!("want ?m{} ~ [?m{link}]\n", link + 1)).collect();
    check(&format!("{chain} want ?m0 ~ ?other \n want ?other ~ Maybe ?m200 -- infinite"));
}

#[test]
fn types_that_double_are_compared_as_graphs() {
    let double = |name, link| format!("want ?{name}{} ~ (?{name}{link}, ?{name}{link})\n", link + 1);
    let chains: String = (0..60).flat_map(|link| [double('a', link), double('b', link)]).collect();
    check(&format!("{chains} want ?a60 ~ ?b60 \n then ?a0 = ?b0"));
}
