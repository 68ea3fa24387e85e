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
const ALWAYS: &str = "Bool Char Constraint Double Integer String Type Void";

/// What a word, a literal or an extension needs without naming it.
const IMPLIED: [(&str, &str); 19] = [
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
    ("Traversable", "Functor"),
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

#[derive(Clone, Debug)]
pub struct Excerpt {
    /// For each name, whether it is needed.
    needed: Vec<bool>,
    /// For each piece, whether it stays.
    stays: Vec<bool>,
    /// The interfaces that the program imports, directly or not, each after those that it imports.
    reached: Vec<usize>,
    /// For each interface, whether it or one that it imports, other than the core, keeps a declaration.
    matters: Vec<bool>,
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
            needed: vec![false; NAMES.len()],
            stays: vec![false; PIECES.len()],
            reached: Vec::new(),
            matters: vec![false; OUTLINES.len()],
        };
        for name in words.iter().map(Name::as_str).chain(implied).chain(ALWAYS.split(' ')).filter_map(number)
        {
            excerpt.needed[name] = true;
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
        let add_list = |text: &mut String, items: &Option<Range<u32>>| {
            let Some(items) = items else { return };
            text.push('(');
            self.staying(items).for_each(|item| text.extend([part(&item.text), ","]));
            text.push(')');
        };
        let mut text = String::from(part(&outline.header));
        add_list(&mut text, &outline.exports);
        text.push_str(" where");
        for import in rows(&IMPORTS, &outline.imports).iter().filter(|import| self.needs(import)) {
            text.extend(["\n", part(&import.head)]);
            add_list(&mut text, &import.items);
        }
        self.staying(&outline.declarations)
            .for_each(|piece| text.extend(["\n", part(&piece.prefix), part(&piece.text)]));
        Some(text)
    }

    /// Whether an interface that the program imports defines `name`, and has lost that definition.
    pub fn omits(&self, name: &str) -> bool {
        let Some(name) = number(name).filter(|&name| !self.needed[name]) else { return false };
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
                let Piece { class, triggers, mentions, .. } = &PIECES[row as usize];
                let (class, triggers) = (class.map(usize::from), rows(&NUMBERS, triggers));
                let stays = class.is_none_or(|class| self.needed[class])
                    && (triggers.is_empty()
                        || triggers.iter().any(|&name| self.needed[usize::from(name)])
                        || class.is_some_and(|class| swept.contains(&class)));
                if stays {
                    self.stays[row as usize] = true;
                    for &name in rows(&NUMBERS, mentions) {
                        has_grown |= !std::mem::replace(&mut self.needed[usize::from(name)], true);
                    }
                }
                !stays
            });
        }
        for &row in &self.reached {
            let outline = &OUTLINES[row];
            let is_through_import = rows(&IMPORTS, &outline.imports)
                .iter()
                .any(|import| self.matters[usize::from(import.module)]);
            self.matters[row] = outline.name != crate::base::CORE
                && (is_through_import || self.staying(&outline.declarations).next().is_some());
        }
    }

    /// An import that brings no name may still bring instances.
    fn needs(&self, import: &Import) -> bool {
        import.is_exported
            || self.matters[usize::from(import.module)]
            || import.items.as_ref().is_none_or(|items| self.staying(items).next().is_some())
    }

    fn staying(&self, pieces: &Range<u32>) -> impl Iterator<Item = &'static Piece> {
        pieces.clone().map(|row| row as usize).filter(|&row| self.stays[row]).map(|row| &PIECES[row])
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
