//! Well-known slips, and phrases of the wrong form for their place.

use skolem_source::Span;
use skolem_syntax::{Malformed, Slip};

use super::{INVALID_FORM, Place, UNEXPECTED_SYNTAX};
use crate::diagnostic::Diagnostic;

pub fn slip(place: Place, slip: Slip) -> Diagnostic {
    let (span, text) = (place.span, place.quoted());
    let say = |message: &str, label: &str| Diagnostic::new(&UNEXPECTED_SYNTAX, span, message).label(label);
    match slip {
        Slip::EqualsForComparison => say("`=` cannot stand inside an expression", "`=` only makes definitions")
            .fix("to compare two values, write `==`", span, "=="),
        Slip::BindingWithoutLet => say("a definition in a `do` block needs `let`", "this statement has no `let`")
            .help("write `let name = value` to name a value, or `name <- action` to run an action"),
        Slip::EqualsForArrow => say("expected `->`, but found `=`", "`=` only makes definitions")
            .fix("write `->`, as lambdas and the alternatives of a `case` do", span, "->"),
        Slip::ArrowForEquals => say("expected `=`, but found `->`", "this is a definition")
            .note("`->` is for lambdas, for types, and for the alternatives of a `case`.")
            .fix("write `=`", span, "=").help("or, if this line is a type signature, put `::` after the name"),
        Slip::EqualsBeforeGuard => say("no `=` comes before the first guard", "each guard has an `=` of its own")
            .fix("delete this `=`", span, ""),
        Slip::BindOutsideDo => say("`<-` is used outside a `do` block", "no `do` block is open here")
            .help("put `do` before the first statement, and start all the statements in one column"),
        Slip::BindToExpression => say("what stands before this `<-` is not a pattern", "this needs a pattern on its left")
            .note("A pattern is made of variables, literals and constructors, as in `(x, Just y)`."),
        Slip::KeywordAsName => say(&format!("{text} is a reserved word, and cannot be used here"), "reserved by Haskell")
            .help(format!("if it is meant as a name, choose another, such as `{}'`", place.text())),
        Slip::BlockAsArgument => {
            let phrase = if place.text() == "\\" { "lambda" } else { &text };
            let message = format!("this {phrase} needs parentheses, or the extension `BlockArguments`, to be an argument");
            let diagnostic = say(&message, "this follows a function or an argument")
                .fix("put it in parentheses, or write `$` before it", span.before(), "$ ");
            super::add_extension(diagnostic, "BlockArguments", place.sources)
        }
        Slip::ColonForHasType => say("a type signature is written with `::`", "`:` builds a list").fix("write `::`", span, "::"),
        Slip::SignatureOfConstructor => {
            say(&format!("{text} is a constructor's name, so it cannot be given a signature here"), "only a variable or a function can")
                .help("start a function's name with a small letter, and indent a constructor under its `data ... where`")
        }
        Slip::SignatureWithArguments => say("a type signature has only names before its `::`", "there are arguments before this")
            .help("give the name alone, as in `f :: Int -> Int`, and define it on the next line"),
        Slip::ExpressionAtTopLevel => say(&format!("{text} is not a declaration"), "no `=` follows this")
            .note("A file holds only declarations. Unlike GHCi, it cannot have an expression on its own.")
            .help("finish the definition with `= ...`; or, if this goes on from the line above, indent it"),
        Slip::LetAtTopLevel => say("a top-level definition is written without `let`", "`let` belongs in expressions and `do` blocks")
            .help("delete the `let`, and start the line with the name"),
        Slip::SpaceBesideAs => say("`@` must have no space beside it", "in an as-pattern, `@` touches both sides")
            .help("write it like `whole@(x : rest)`"),
        Slip::ComputationInPattern => say(&format!("a pattern cannot go on with {text}"), "this would be a computation")
            .note("A pattern takes a value apart. It may apply constructors, such as `Just` and `:`, but no functions.")
            .help("match a variable, and compute or test it on the right, or in a guard"),
        Slip::EqualsBeforeWhere => say("a `data` declaration has either `=` or `where`", "`where` follows this")
            .fix("to give each constructor a signature, delete the `=`", span, ""),
        Slip::BarBetweenSignatures => say("no `|` stands between the constructors of a GADT", "this belongs to the form with `=`")
            .help("leave it out, and start each constructor on a line of its own, all in one column"),
        Slip::FieldsBeforeSignature => say("under `data ... where`, a constructor's fields go in its signature", "expected `::` here")
            .help("write its name, its fields and then its result, as in `Pair :: a -> b -> Pair a b`"),
        Slip::SmallConstructor => say(&format!("{text} cannot be the name of a constructor"), "this is under `data ... where`")
            .help("start a constructor with a capital letter, or a function's signature at the start of its line"),
        Slip::AlternativesInSynonym => say("a type synonym cannot have alternatives", "only `data` has these")
            .help("to declare a new type with constructors, write `data` in place of `type`"),
        Slip::BareConstraints => say("several constraints need parentheses around them", "this comma is in no parentheses")
            .help("write the context like `(Eq a, Show a) => ...`"),
        Slip::CommentAsOperator => say(&format!("{text} is an operator, and does not start a comment"), "another symbol touches the dashes")
            .fix("put a space after `--`", Span::new(span.start + 2, span.start + 2), " "),
        Slip::KindAsOperator => say(&format!("{text} is read as one operator"), "symbols that touch make one name")
            .fix("put spaces around each `->`", span, place.text().replace("->", " -> ").trim()),
        Slip::BareInfixPattern => say(&format!("a parameter with {text} needs parentheses"), "this stands between two parameters")
            .help(format!("put the whole pattern in parentheses, as in `f (x {} xs) = ...`", place.text())),
        Slip::NestedDeclaration => say(&format!("{text} can only start a declaration at the top level"), "this is inside another declaration")
            .help("move it out, to the start of a line"),
    }
}

pub fn malformed(place: Place, malformed: Malformed) -> Diagnostic {
    let (span, text) = (place.span, place.quoted());
    let say = |message: &str, label: &str| Diagnostic::new(&INVALID_FORM, span, message).label(label);
    match malformed {
        Malformed::DeclaredName => say(&format!("{text} cannot be the name of a new type or class"), "expected a name here")
            .note("Such a name starts with a capital letter, or is an operator."),
        Malformed::StarAsName => say("`*` is the kind `Type` here, so it cannot be declared as an operator", "this is not read as an operator between two parameters")
            .help("choose another name, such as `:*`, or put `{-# LANGUAGE NoStarIsType #-}` at the top of the file"),
        Malformed::Parameter => say(&format!("a parameter must be a type variable, but this is {text}"), "expected a name with a small first letter")
            .note("The left side of a declaration only names its parameters, as in `data Pair a b`."),
        Malformed::Constructor => say(&format!("{text} cannot be the name of a new constructor"), "expected a constructor here")
            .note("A constructor starts with a capital letter, or is an operator that starts with `:`. Its fields follow it, as in `data Point = Point Int Int`."),
        Malformed::NestedQuantifier => say("a constructor's `forall` and context must come first in its signature", "the result type belongs here")
            .help("write it in the order `forall a. Context => fields -> result`, with no parentheses around the whole"),
        Malformed::Strictness => say("a strictness mark can only stand before a whole field of a constructor", "this is not such a field")
            .help("put a field of several words in parentheses, as in `!(Maybe a)`; anywhere else, delete the mark"),
        Malformed::EqualityOutsideContext => say("`=` can join two types only in a context, before `=>`", "this is not in a context")
            .help("write `~` for an equality constraint anywhere else"),
        Malformed::DatatypeContext => say("a type's declaration cannot have a context", "only a class can have one here")
            .help("put the constraint on the functions that need it, or on a constructor"),
        Malformed::QualifiedBinder => say(&format!("{text} cannot have a qualifier here"), "this brings a name into scope")
            .help("leave out the module's name"),
        Malformed::Role => say(&format!("{text} is not a role"), "expected a role here")
            .help("write `nominal`, `representational` or `phantom`, or `_` to have the role inferred"),
        Malformed::TypeData => say("`type data` cannot have field names, strictness marks or `deriving`", "this is about values")
            .note("Its constructors are types, and no value is ever built with them."),
        Malformed::Builder => say("after its `where`, a pattern synonym needs clauses that define it, and nothing else", "expected such a clause here")
            .help("say how to build a value, as in `pattern Zero <- 0 where Zero = 0`"),
        Malformed::WildcardInUpdate => say("`..` cannot stand in a record update", "only a constructor can be followed by this")
            .help("name each field to be changed"),
        Malformed::BundleInImport => say("an import lists either `..` or the members of a type", "this has both")
            .help("write `(..)` alone, which also brings the pattern synonyms that are exported with the type"),
        Malformed::Cases => say("`\\cases` needs alternatives that all have the same number of patterns", "not so here")
            .help("write `_` for an argument that an alternative ignores, and parentheses around a pattern such as `(Just x)`"),
        Malformed::EmptyDo => say("this `do` block has no statements", "nothing belongs to it")
            .help("indent its statements further than the line on which the definition starts"),
        Malformed::LastStatement => say("the last statement of a `do` block must be an expression", "the block ends with this")
            .note("The last statement gives the block's result, so it cannot be a `<-` or a `let`.")
            .help("add a last line such as `return ()`, in the same column"),
        Malformed::EmptyUpdate => say("a record update must set at least one field", "these braces are empty"),
        Malformed::Precedence => say(&format!("a precedence is from 0 to 9, but this is {text}"), "out of range"),
        Malformed::PatternBindingAsMethod => say("a method cannot be defined by a pattern binding", "expected a method's name and its arguments")
            .help("define each method by its own equations"),
        Malformed::FixityInInstance => say("an instance cannot declare a fixity", "this is inside an instance")
            .help("declare it beside the class"),
        Malformed::ImportAfterDeclaration => say("imports must come before all declarations", "a declaration precedes this")
            .help("move it to the top of the file, under the `module` line if there is one"),
    }
}
