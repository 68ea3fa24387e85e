//! The parts of the interfaces that one program can reach.
//!
//! Note [Read only what is named]
//!
//! A course file is far shorter than the interfaces that it imports, and uses little of them:
//!
//! ```haskell
//! import qualified Data.Map as Map   -- two hundred functions, and the instances of `Map`
//! size = Map.size                    -- needs `size`, `Map` and `Int`
//! ```
//!
//! So each interface is cut down before it is parsed. A declaration stays if it defines a name that the
//! program writes, or that another which stays mentions. An instance stays if its class does, and one of its
//! types. Names are compared by spelling alone, so all that a name could mean stays, and it is as ambiguous as ever.
//!
//! Leaving something out can only add errors, unless the checker looks for it by name: see [`BaseTypes`].
//! A caller that finds either must check again with the whole interfaces, which its advice needs anyway.
//!
//! [`BaseTypes`]: crate::tree::BaseTypes

mod tables;

use std::ops::Range;

use rustc_hash::FxHashSet;
use skolem_source::Name;
use skolem_syntax::ast::{self, Declaration};
use tables::{IMPORTS, Import, NAMES, NUMBERS, OUTLINES, PIECES, Piece, number, rows};

use crate::base::Interface;

/// What the checker needs for any program.
const ALWAYS: &str = "Bool Char Constraint Double Integer Natural String Symbol Type Void";

/// What a word, a literal or an extension needs without naming it.
const IMPLIED: [(&str, &str); 18] = [
    ("-", "Num"),
    ("..", "Enum"),
    (skolem_syntax::FRACTIONAL, "Eq Fractional"),
    (skolem_syntax::INTEGER, "Eq Num"),
    ("MonadComprehensions", "MonadFail guard"),
    ("OverloadedLabels", "IsLabel"),
    ("OverloadedLists", "IsList"),
    ("OverloadedRecordDot", "HasField"),
    ("OverloadedStrings", "Eq IsString"),
    ("ParallelListComp", "zip"),
    ("RecursiveDo", "MonadFail MonadFix"),
    ("default", "Num"),
    ("deriving", "Coercible"),
    ("do", "MonadFail"),
    ("main", "IO"),
    ("Typeable", "KnownNat KnownSymbol"),
    ("ExtendedDefaultRules", "Eq Foldable Ord Show Traversable"),
    ("newtype", "Coercible"),
];

/// Words after which the checker uses much of a module that the program need not name.
const FAR_REACHING: [&str; 3] = ["Generic", "Generic1", "foreign"];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Need {
    None,
    /// Only a method that is not used mentions it, as `stimes` does `Integral`. Its instances do not matter.
    Declared,
    Used,
}

#[derive(Clone, Debug)]
pub struct Excerpt {
    /// For each name.
    needs: Vec<Need>,
    /// For each piece.
    stays: Vec<Need>,
    /// The interfaces that the program imports, directly or not, each after those that it imports.
    reached: Vec<usize>,
}

impl Excerpt {
    /// For the user's `modules`, which have these `words` and import these `interfaces`.
    /// Gives nothing if their words do not tell what they need.
    pub fn new(modules: &[&ast::Module], words: &FxHashSet<Name>, interfaces: &[Name]) -> Option<Excerpt> {
        if FAR_REACHING.iter().any(|&word| words.contains(word))
            || modules.iter().any(|module| passes_on(module, interfaces))
        {
            return None;
        }
        let is_used = |cause: &str| {
            words.contains(cause) || modules.iter().any(|module| module.extensions.is_on(cause))
        };
        let implied =
            IMPLIED.iter().filter(|(cause, _)| is_used(cause)).flat_map(|(_, names)| names.split(' '));
        let mut excerpt = Excerpt {
            needs: vec![Need::None; NAMES.len()],
            stays: vec![Need::None; PIECES.len()],
            reached: Vec::new(),
        };
        for name in words.iter().map(Name::as_str).chain(implied).chain(ALWAYS.split(' ')).filter_map(number)
        {
            excerpt.needs[name] = Need::Used;
        }
        let mut is_reached = vec![false; OUTLINES.len()];
        interfaces
            .iter()
            .filter_map(|name| tables::outline(name))
            .for_each(|outline| excerpt.reach(outline, &mut is_reached));
        excerpt.close(&modules.iter().flat_map(|module| sweeping_instances(module)).collect::<Vec<_>>());
        Some(excerpt)
    }

    /// The text of `interface`, with only what stays.
    pub fn text(&self, interface: &Interface) -> Option<String> {
        let outline = &OUTLINES[tables::outline(interface.name)?];
        let part = |range: &Range<u32>| &interface.text[range.start as usize..range.end as usize];
        let add_list = |text: &mut String, items: Option<Vec<&Piece>>| {
            let Some(items) = items else { return };
            text.push('(');
            items.iter().for_each(|item| text.extend([part(&item.text), ","]));
            text.push(')');
        };
        let mut text = String::from(part(&outline.header));
        add_list(&mut text, outline.exports.as_ref().map(|items| self.staying(items).collect()));
        text.push_str(" where");

        let own =
            outline.exports.iter().chain([&outline.declarations]).flat_map(|pieces| self.staying(pieces));
        let mentioned: FxHashSet<u16> =
            own.flat_map(|piece| rows(&NUMBERS, &piece.mentions)).copied().collect();
        let is_mentioned =
            |item: &Piece| rows(&NUMBERS, &item.triggers).iter().any(|name| mentioned.contains(name));
        let mut unnamed = Vec::new();
        for Import { module, head, items, is_exported } in rows(&IMPORTS, &outline.imports) {
            let items = items.as_ref().map(|items| {
                Vec::from_iter(self.staying(items).filter(|item| *is_exported || is_mentioned(item)))
            });
            if !is_exported && items.as_ref().is_some_and(Vec::is_empty) {
                unnamed.push(*module);
            } else {
                text.extend(["\n", part(head)]);
                add_list(&mut text, items);
            }
        }
        self.with_instances(unnamed).for_each(|name| text.extend(["\nimport ", name, "()"]));
        self.staying(&outline.declarations)
            .for_each(|piece| text.extend(["\n", part(&piece.prefix), part(&piece.text)]));
        Some(text)
    }

    /// Whether an interface that the program imports defines `name`, and has lost that definition.
    pub fn omits(&self, name: &str) -> bool {
        let Some(name) = number(name).filter(|&name| self.needs[name] == Need::None) else { return false };
        let mut pieces =
            self.reached.iter().flat_map(|&outline| rows(&PIECES, &OUTLINES[outline].declarations));
        pieces.any(|piece| piece.class.is_none() && rows(&NUMBERS, &piece.triggers).contains(&(name as u16)))
    }

    fn reach(&mut self, outline: usize, is_reached: &mut [bool]) {
        if !std::mem::replace(&mut is_reached[outline], true) {
            rows(&IMPORTS, &OUTLINES[outline].imports)
                .iter()
                .for_each(|import| self.reach(import.module.into(), is_reached));
            self.reached.push(outline);
        }
    }

    /// Keeps each piece that is needed, until no more are. Every instance of the `swept` classes is.
    fn close(&mut self, swept: &[usize]) {
        // What mentions a name mostly comes after its definition, so going backwards takes few rounds.
        let mut waiting: Vec<u32> =
            self.reached.iter().flat_map(|&outline| OUTLINES[outline].pieces.clone()).collect();
        waiting.reverse();
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            waiting.retain(|&row| {
                let (piece, row) = (&PIECES[row as usize], row as usize);
                let need = self.need_of(piece, swept);
                if need > std::mem::replace(&mut self.stays[row], need) {
                    let passed_on = if piece.is_class { Need::Declared } else { need };
                    for name in rows(&NUMBERS, &piece.mentions).iter().map(|&name| usize::from(name)) {
                        has_grown |= passed_on > self.needs[name];
                        self.needs[name] = self.needs[name].max(passed_on);
                    }
                }
                need < Need::Used
            });
        }
    }

    fn need_of(&self, piece: &Piece, swept: &[usize]) -> Need {
        let triggers = || {
            rows(&NUMBERS, &piece.triggers)
                .iter()
                .map(|&name| self.needs[usize::from(name)])
                .max()
                .unwrap_or(Need::Used)
        };
        match piece.class.map(usize::from) {
            None => triggers(),
            Some(class)
                if self.needs[class] == Need::Used
                    && (triggers() == Need::Used || swept.contains(&class)) =>
            {
                Need::Used
            }
            Some(_) => Need::None,
        }
    }

    /// The nearest interfaces that keep an instance, among `waiting` and all that they import.
    fn with_instances(&self, mut waiting: Vec<u16>) -> impl Iterator<Item = &'static str> {
        let mut seen = FxHashSet::default();
        std::iter::from_fn(move || {
            while let Some(row) = waiting.pop() {
                let outline = &OUTLINES[usize::from(row)];
                if !seen.insert(row) || outline.name == crate::base::CORE {
                    continue;
                }
                if self.staying(&outline.declarations).any(|piece| piece.class.is_some()) {
                    return Some(outline.name);
                }
                waiting.extend(rows(&IMPORTS, &outline.imports).iter().map(|import| import.module));
            }
            None
        })
    }

    /// Those of `pieces` that stay and have a text.
    fn staying(&self, pieces: &Range<u32>) -> impl Iterator<Item = &'static Piece> {
        let staying = rows(&PIECES, pieces)
            .iter()
            .zip(rows(&self.stays, pieces))
            .filter(|(_, need)| **need > Need::None);
        staying.map(|(piece, _)| piece).filter(|piece| !piece.text.is_empty())
    }
}

/// Whether `module` exports all of one of the `interfaces`, whose names may then clash unwritten.
fn passes_on(module: &ast::Module, interfaces: &[Name]) -> bool {
    module.exports.iter().flatten().any(|export| {
        let ast::Export::Module(exported) = export else { return false };
        let named = module
            .imports
            .iter()
            .filter(|import| import.alias.as_ref().unwrap_or(&import.module).name == exported.name);
        named.map(|import| &import.module.name).chain([&exported.name]).any(|name| interfaces.contains(name))
    })
}

/// The classes for which `module` has an instance at a type variable, which may overlap any other.
fn sweeping_instances(module: &ast::Module) -> impl Iterator<Item = usize> {
    let tree = &module.tree;
    module.declarations.iter().filter_map(|&id| {
        let head = match &tree[id] {
            Declaration::Instance(instance) | Declaration::Deriving(_, instance) => {
                tree.instance_head(instance.type_)
            }
            Declaration::TypeInstance(equation) => equation.left,
            _ => return None,
        };
        let (class, arguments) = tree.spine(head);
        let ast::Type::Constructor(class) = &tree[class] else { return None };
        let is_rigid = |&argument| {
            matches!(
                tree[tree.spine(tree.bare(argument)).0],
                ast::Type::Constructor(_) | ast::Type::List(_) | ast::Type::Tuple(_)
            )
        };
        number(&class.name).filter(|_| !arguments.iter().all(is_rigid))
    })
}
