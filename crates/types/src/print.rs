//! Types as a Haskell programmer writes them.

use rustc_hash::FxHashMap;

use crate::{Binder, Sort, Type, TypeConstructor, TypeData, Types, Visibility};

/// The most parts printed of one type.
const PARTS: usize = 200;

/// A type with more is cut off at the greatest depth that leaves it this many. The rest is `...`.
const ELIDED_PARTS: usize = 24;

/// Brackets a marked part while it is printed. No name has this character.
const MARK: char = '\0';

/// Prints types without their kind arguments, and gives different variables different names: the
/// first `m` that it meets is `m`, and the next `m1`. One printer serves one message.
pub struct Printer<'a> {
    types: &'a Types,
    names: FxHashMap<Type, String>,
    /// Each name in use, with the last suffix that was tried on it.
    taken: FxHashMap<String, usize>,
    parts_left: usize,
    depth_left: usize,
    /// Print kind arguments as `@k`, for when nothing else tells two types apart.
    pub shows_kinds: bool,
}

/// The loosest construct that may stand somewhere without parentheses.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Precedence {
    Function,
    Operator,
    Application,
    Atom,
}

impl<'a> Printer<'a> {
    pub fn new(types: &'a Types) -> Printer<'a> {
        Printer {
            types,
            names: FxHashMap::default(),
            taken: FxHashMap::default(),
            parts_left: 0,
            depth_left: 0,
            shows_kinds: false,
        }
    }

    pub fn print(&mut self, of: Type) -> String {
        self.whole(of, Precedence::Function)
    }

    /// In parentheses, unless it can be an argument without them.
    pub fn argument(&mut self, of: Type) -> String {
        self.whole(of, Precedence::Atom)
    }

    /// The type, and a line to stand under it with `^` at each part that went through [`Printer::mark`].
    pub fn underlined(&mut self, of: Type) -> (String, String) {
        let text = self.print(of);
        let stretches = text.split(MARK).zip([" ", "^"].into_iter().cycle());
        let line: String = stretches.map(|(stretch, under)| under.repeat(stretch.chars().count())).collect();
        (text.replace(MARK, ""), line.trim_end().to_string())
    }

    /// `part` as a synonym of itself, to be built into a type for [`Printer::underlined`].
    pub fn mark(&self, part: Type) -> Type {
        let part = self.types.follow(part);
        self.types.intern(TypeData::Alias { written: part, expansion: part })
    }

    /// `left ~ right`
    pub fn equality(&mut self, left: Type, right: Type) -> String {
        format!(
            "{} ~ {}",
            self.whole(left, Precedence::Application),
            self.whole(right, Precedence::Application)
        )
    }

    /// As in a signature, where the outermost `forall` is understood.
    pub fn signature(&mut self, mut of: Type) -> String {
        while let TypeData::Forall(binder, body) = self.types.data(self.types.follow(of)) {
            match binder.visibility {
                Visibility::Required => break,
                Visibility::Specified => drop(self.name(self.types.variable(binder.variable))),
                Visibility::Inferred => {}
            }
            of = body;
        }
        self.print(of)
    }

    /// The name of a variable or meta. Asking early reserves the plain name for it.
    pub fn name(&mut self, variable: Type) -> String {
        let variable = self.types.follow(variable);
        if let Some(name) = self.names.get(&variable) {
            return name.clone();
        }
        let named = match self.types.data(variable) {
            TypeData::Variable(variable) => Some(variable),
            TypeData::Meta(meta) => self.types.meta_info(meta).instantiates,
            _ => None,
        };
        let stem = named.map_or("t".into(), |variable| self.types.variable_info(variable).name);
        let mut name = stem.to_string();
        while self.taken.contains_key(&name)
            && let Some(suffix) = self.taken.get_mut(stem.as_str())
        {
            *suffix += 1;
            name = format!("{stem}{suffix}");
        }
        self.taken.insert(name.clone(), 0);
        self.names.insert(variable, name.clone());
        name
    }

    /// Whether a variable has appeared in anything printed so far.
    pub fn has_named(&self, variable: Type) -> bool {
        self.names.contains_key(&variable)
    }

    fn whole(&mut self, of: Type, context: Precedence) -> String {
        let elisions = (2..=ELIDED_PARTS / 2).rev().map(|depth| (ELIDED_PARTS, depth));
        let mut text = String::new();
        for limits in std::iter::once((PARTS, PARTS)).chain(elisions) {
            (self.parts_left, self.depth_left) = limits;
            text = self.part(of, context);
            if self.parts_left > 0 {
                break;
            }
        }
        text
    }

    fn part(&mut self, of: Type, context: Precedence) -> String {
        let Some(parts_left) = self.parts_left.checked_sub(1) else { return "...".into() };
        self.parts_left = parts_left;
        let Some(depth_left) = self.depth_left.checked_sub(1) else { return "...".into() };
        self.depth_left = depth_left;
        let (mut text, precedence) = skolem_source::recurse(|| self.bare(of));
        self.depth_left += 1;
        if matches!(self.types.data(of), TypeData::Alias { written, expansion } if written == expansion) {
            text = format!("{MARK}{text}{MARK}");
        }
        if precedence < context { format!("({text})") } else { text }
    }

    fn bare(&mut self, of: Type) -> (String, Precedence) {
        let (head, arguments) = self.written_spine(of);
        let name = match self.types.data(head) {
            TypeData::Constructor(constructor) | TypeData::Family(constructor, _) => {
                return self.constructed(of, constructor, &arguments);
            }
            TypeData::Forall(..) | TypeData::Qualified(..) => {
                return (self.scheme(head), Precedence::Function);
            }
            TypeData::Variable(_) | TypeData::Meta(_) => self.name(head),
            TypeData::Apply(..) | TypeData::Alias { .. } | TypeData::Error => "_".into(),
        };
        self.applied(name, self.types.kind_of(head), &arguments)
    }

    /// The head and all arguments, a family's too, with synonyms as they were written.
    fn written_spine(&self, of: Type) -> (Type, Vec<Type>) {
        let (mut head, mut arguments) = (self.types.follow(of), Vec::new());
        loop {
            match self.types.data(head) {
                TypeData::Alias { written, .. } => head = written,
                TypeData::Apply(function, argument) => {
                    arguments.push(argument);
                    head = self.types.follow(function);
                }
                data => {
                    if let TypeData::Family(_, own) = data {
                        arguments.extend(self.types.arguments(own).into_iter().rev());
                    }
                    arguments.reverse();
                    return (head, arguments);
                }
            }
        }
    }

    fn constructed(
        &mut self,
        whole: Type,
        constructor: TypeConstructor,
        arguments: &[Type],
    ) -> (String, Precedence) {
        let info = self.types.constructor_info(constructor);
        let visibilities = self.types.visibilities(info.kind);
        let visible: Vec<Type> = arguments
            .iter()
            .zip(visibilities)
            .filter_map(|(&argument, shown)| shown.then_some(argument))
            .collect();
        let is_operator = info.name.starts_with("':")
            || !info.name.starts_with(|c: char| c.is_alphanumeric() || "_(['\"".contains(c));
        let text = match (info.sort, &visible[..]) {
            (Sort::Arrow, &[parameter, result]) => {
                let parameter = self.part(parameter, Precedence::Operator);
                return (
                    format!("{parameter} -> {}", self.part(result, Precedence::Function)),
                    Precedence::Function,
                );
            }
            (Sort::List, [_]) => format!("[{}]", self.separated(&visible)),
            (Sort::Tuple(width) | Sort::ConstraintTuple(width), _) if width == visible.len() => {
                format!("({})", self.separated(&visible))
            }
            (Sort::PromotedTuple(width), _) if width == visible.len() => {
                ticked('(', &self.separated(&visible), ')')
            }
            (Sort::PromotedCons, [_, _]) => return self.promoted_list(whole),
            (_, &[left, right]) if is_operator && !self.shows_kinds => {
                let left = self.part(left, Precedence::Application);
                let right = self.part(right, Precedence::Application);
                return (format!("{left} {} {right}", info.name), Precedence::Operator);
            }
            _ if is_operator => return self.applied(format!("({})", info.name), info.kind, arguments),
            _ => return self.applied(info.name.to_string(), info.kind, arguments),
        };
        (text, Precedence::Atom)
    }

    fn applied(&mut self, mut text: String, kind: Type, arguments: &[Type]) -> (String, Precedence) {
        let mut precedence = Precedence::Atom;
        for (&argument, is_visible) in arguments.iter().zip(self.types.visibilities(kind)) {
            if is_visible || self.shows_kinds {
                text += if is_visible { " " } else { " @" };
                text += &self.part(argument, Precedence::Atom);
                precedence = Precedence::Application;
            }
        }
        (text, precedence)
    }

    fn promoted_list(&mut self, mut rest: Type) -> (String, Precedence) {
        let mut elements = Vec::new();
        loop {
            let (head, arguments) = self.written_spine(rest);
            match (self.types.head(head).map(|head| self.types.sort(head)), &arguments[..]) {
                (Some(Sort::PromotedNil), _) => {
                    return (ticked('[', &self.separated(&elements), ']'), Precedence::Atom);
                }
                (Some(Sort::PromotedCons), &[_, element, tail]) => {
                    elements.push(element);
                    rest = tail;
                }
                _ => break,
            }
        }
        elements.push(rest);
        (self.joined(&elements, " ': ", Precedence::Application), Precedence::Operator)
    }

    fn scheme(&mut self, mut of: Type) -> String {
        let mut text = String::new();
        let mut invisible: Vec<String> = Vec::new();
        while let TypeData::Forall(binder, body) = self.types.data(of) {
            if binder.visibility == Visibility::Required {
                text = format!("forall {} -> ", self.binder(binder));
            } else {
                invisible.push(self.binder(binder));
            }
            of = self.types.follow(body);
            if !text.is_empty() {
                break;
            }
        }
        if !invisible.is_empty() {
            text = format!("forall {}. {text}", invisible.join(" "));
        }
        let mut context = Vec::new();
        while let TypeData::Qualified(predicate, body) = self.types.data(of) {
            context.push(predicate);
            of = self.types.follow(body);
        }
        match context[..] {
            [] => {}
            [predicate] if self.types.as_equality(predicate).is_none() => {
                text += &format!("{} => ", self.part(predicate, Precedence::Operator));
            }
            _ => text += &format!("({}) => ", self.separated(&context)),
        }
        text + &self.part(of, Precedence::Function)
    }

    fn binder(&mut self, binder: Binder) -> String {
        let name = self.name(self.types.variable(binder.variable));
        if !self.shows_kinds {
            return name;
        }
        format!("({name} :: {})", self.part(self.types.variable_kind(binder.variable), Precedence::Function))
    }

    fn separated(&mut self, parts: &[Type]) -> String {
        self.joined(parts, ", ", Precedence::Function)
    }

    fn joined(&mut self, parts: &[Type], separator: &str, context: Precedence) -> String {
        let mut texts = Vec::new();
        for &part in parts {
            let is_last = self.parts_left == 0;
            texts.push(self.part(part, context));
            if is_last {
                break;
            }
        }
        texts.join(separator)
    }
}

/// `'['a]` would begin with a character literal, so a tick inside gets a space before it.
fn ticked(open: char, inside: &str, close: char) -> String {
    let space = if inside.chars().take(2).any(|c| c == '\'') { " " } else { "" };
    format!("'{open}{space}{inside}{close}")
}
