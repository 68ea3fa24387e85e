//! Parses the interfaces, and writes the tables by which `src/excerpt` picks the parts that a program needs.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::ops::Range;
use std::path::Path;
use std::{env, fs};

use skolem_source::{File, Name, Sources, Span};
use skolem_syntax::ast::{self, Declaration, Identifier};
use skolem_syntax::{DEFAULT_NESTING_LIMIT, Extensions, Token, TokenKind};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=base");
    let mut paths: Vec<_> =
        fs::read_dir("base")?.map(|entry| Ok(entry?.path())).collect::<std::io::Result<_>>()?;
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "hs"));
    let mut outlines = Vec::new();
    for path in paths {
        let mut sources = Sources::default();
        let file = sources.add(path.display().to_string(), fs::read_to_string(&path)?);
        outlines.push(outline(sources.file(file)));
    }
    outlines.sort_by(|one, other| one.name.cmp(&other.name));
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("outlines.rs"), tables(&outlines)?)?)
}

// `src/excerpt/tables.rs` says what the fields of these three mean.

struct Outline {
    name: Name,
    header: Range<usize>,
    exports: Option<Vec<Piece>>,
    imports: Vec<Import>,
    declarations: Vec<Piece>,
}

struct Import {
    module: Name,
    head: Range<usize>,
    items: Option<Vec<Piece>>,
    is_exported: bool,
}

#[derive(Default)]
struct Piece {
    prefix: Range<usize>,
    text: Range<usize>,
    class: Option<Name>,
    is_class: bool,
    triggers: BTreeSet<Name>,
    mentions: BTreeSet<Name>,
}

fn outline(file: &File) -> Outline {
    let mut extensions = Extensions::default();
    extensions.is_interface = true;
    let module = skolem_syntax::parse_with(file, extensions, DEFAULT_NESTING_LIMIT).module;
    let text = Text { file, tokens: skolem_syntax::tokens(file), tree: &module.tree };
    let header = module.name.as_ref().unwrap_or_else(|| panic!("{} has no header", file.path));
    let imports = module.imports.iter().map(|import| {
        let named = import.alias.as_ref().unwrap_or(&import.module);
        let is_listed = import.entities.is_some() && !import.hiding;
        let exports =
            |export: &ast::Export| matches!(export, ast::Export::Module(module) if module.name == named.name);
        Import {
            module: import.module.name.clone(),
            head: text.range(if is_listed { import.span.before().to(named.span) } else { import.span }),
            items: is_listed.then(|| text.list_after(named.span)),
            is_exported: module.exports.iter().flatten().any(exports),
        }
    });
    Outline {
        name: header.name.clone(),
        header: 0..text.range(header.span).end,
        exports: module.exports.as_ref().map(|_| text.list_after(header.span)),
        imports: imports.collect(),
        declarations: module.declarations.iter().flat_map(|&id| text.declaration(id)).collect(),
    }
}

struct Text<'a> {
    file: &'a File,
    tokens: Vec<Token>,
    tree: &'a ast::Tree,
}

impl Text<'_> {
    fn declaration(&self, id: ast::DeclarationId) -> Vec<Piece> {
        let span = self.tree.span(id);
        let mentions = self.names(span, |kind| kind != TokenKind::Variable);
        let whole = Piece { text: self.range(span), mentions, ..Piece::default() };
        let head = match &self.tree[id] {
            Declaration::Instance(instance) | Declaration::Deriving(_, instance) => {
                self.tree.instance_head(instance.type_)
            }
            Declaration::TypeInstance(ast::Equation { left, .. })
            | Declaration::DataInstance(ast::DataInstance { left, .. }) => *left,
            Declaration::Fixity(_, names) => return self.fixities(span, names),
            Declaration::Class(class) => return self.class(id, class, whole),
            Declaration::Complete(constructors) => {
                let names: BTreeSet<Name> = constructors.iter().map(|each| each.name.clone()).collect();
                return vec![Piece { triggers: names.clone(), mentions: names, ..whole }];
            }
            _ => {
                return vec![Piece { triggers: spelt(self.defined(id)), ..whole }];
            }
        };
        let (class, arguments) = self.tree.spine(head);
        let ast::Type::Constructor(class) = &self.tree[class] else { return vec![whole] };
        let spans = || arguments.iter().map(|&argument| self.tree.span(argument));
        // Lists, tuples and functions need no name, so nothing tells that a program has none.
        let is_built_in = |span: Span| self.file.text[self.range(span)].contains(['[', ',']);
        let named = spans().filter(|_| !spans().any(is_built_in));
        let triggers = named
            .flat_map(|span| self.names(span, TokenKind::is_constructor))
            .filter(|name| name != "Type")
            .collect();
        vec![Piece { class: Some(class.name.clone()), triggers, ..whole }]
    }

    /// The class, and without text its head and each member: only one that is used brings instances into play.
    fn class(&self, id: ast::DeclarationId, class: &ast::Class, whole: Piece) -> Vec<Piece> {
        let part = |names: Vec<&Identifier>, span| {
            let mut mentions = self.names(span, TokenKind::is_constructor);
            mentions.insert(class.head.name.name.clone());
            Piece { triggers: spelt(names), mentions, ..Piece::default() }
        };
        let head = part(vec![&class.head.name], self.tree.span(id).before().to(class.head.name.span));
        let members = class.members.iter().map(|&member| (self.defined(member), self.tree.span(member)));
        let members = members.filter(|(names, _)| !names.is_empty()).map(|(names, span)| part(names, span));
        members.chain([head, Piece { triggers: spelt(self.defined(id)), is_class: true, ..whole }]).collect()
    }

    fn defined(&self, id: ast::DeclarationId) -> Vec<&Identifier> {
        match &self.tree[id] {
            Declaration::Signature(names, _) | Declaration::PatternSignature(names, _) => {
                names.iter().collect()
            }
            Declaration::KindSignature(name, _) | Declaration::Roles(name, _) => vec![name],
            Declaration::Synonym(head, _) | Declaration::Family(ast::Family { head, .. }) => vec![&head.name],
            Declaration::Class(class) => {
                class.members.iter().flat_map(|&id| self.defined(id)).chain([&class.head.name]).collect()
            }
            Declaration::Data(head, body) => {
                let fields =
                    body.constructors.iter().flat_map(|each| &each.fields).flat_map(|field| &field.name);
                body.constructors.iter().map(|each| &each.name).chain(fields).chain([&head.name]).collect()
            }
            _ => Vec::new(),
        }
    }

    /// `infixl 6 +, -` as a piece for each operator.
    fn fixities(&self, whole: Span, names: &[Identifier]) -> Vec<Piece> {
        let written = |name: &Identifier| {
            let backtick = u32::from(name.name.starts_with(char::is_alphabetic));
            self.range(Span::new(name.span.start - backtick, name.span.end + backtick))
        };
        let prefix = self.range(whole).start..written(&names[0]).start;
        let piece = |name: &Identifier| Piece {
            prefix: prefix.clone(),
            text: written(name),
            triggers: [name.name.clone()].into(),
            ..Piece::default()
        };
        names.iter().map(piece).collect()
    }

    /// The items of the export or import list that follows `name`.
    fn list_after(&self, name: Span) -> Vec<Piece> {
        let opener = self.tokens.partition_point(|token| token.span.start < name.end);
        let mut depth = 0;
        let items = self.tokens[opener + 1..opener + self.tokens[opener].extent as usize].split(|token| {
            depth += i32::from(token.kind.opens()) - i32::from(token.kind.closes());
            depth == 0 && token.kind == TokenKind::Comma
        });
        let items = items.filter_map(|item| {
            let span = item.first()?.span.to(item.last()?.span);
            let mut names = self.names(span, |_| item[0].kind != TokenKind::Module);
            names.retain(|name| name != "pattern");
            Some(Piece {
                text: self.range(span),
                triggers: names.clone(),
                mentions: names,
                ..Piece::default()
            })
        });
        items.collect()
    }

    /// The names and operators within `span` whose kinds are `wanted`, without their qualifiers.
    fn names(&self, span: Span, wanted: impl Fn(TokenKind) -> bool) -> BTreeSet<Name> {
        let start = self.tokens.partition_point(|token| token.span.start < span.start);
        let within = self.tokens[start..].iter().take_while(|token| token.span.end <= span.end);
        let names =
            within.filter(|token| (token.kind.is_name() || token.kind.is_symbol()) && wanted(token.kind));
        names.map(|token| token.kind.unqualified(&self.file.text[self.range(token.span)]).into()).collect()
    }

    fn range(&self, span: Span) -> Range<usize> {
        self.file.local(span.start)..self.file.local(span.end)
    }
}

fn spelt(names: Vec<&Identifier>) -> BTreeSet<Name> {
    names.into_iter().map(|name| name.name.clone()).collect()
}

/// The tables as Rust. They hold only numbers, so that nothing in them is relocated when the program starts.
fn tables(outlines: &[Outline]) -> Result<String, std::fmt::Error> {
    let lists = outlines.iter().flat_map(|each| {
        each.imports.iter().flat_map(|import| &import.items).chain(&each.exports).chain([&each.declarations])
    });
    let names: BTreeSet<&Name> =
        lists.flatten().flat_map(|piece| piece.triggers.iter().chain(&piece.class)).collect();
    let mut tables = Tables { names: names.into_iter().collect(), pieces: Vec::new(), numbers: Vec::new() };
    let (mut modules, mut imports) = (Vec::new(), Vec::new());
    for Outline { name, header, exports, imports: own, declarations } in outlines {
        let (first_import, first_piece) = (imports.len(), tables.pieces.len());
        for Import { module, head, items, is_exported } in own {
            let module = outlines
                .iter()
                .position(|each| each.name == *module)
                .unwrap_or_else(|| panic!("{name} imports no interface {module}"));
            let items = items.as_ref().map(|items| tables.add(items));
            imports.push(format!(
                "Import {{ module: {module}, head: {head:?}, items: {items:?}, is_exported: {is_exported} }}"
            ));
        }
        let (exports, declarations) =
            (exports.as_ref().map(|items| tables.add(items)), tables.add(declarations));
        let (imports, pieces) = (first_import..imports.len(), first_piece..tables.pieces.len());
        modules.push(format!(
            "Outline {{ name: {name:?}, header: {header:?}, exports: {exports:?}, imports: {imports:?}, declarations: {declarations:?}, pieces: {pieces:?} }}"
        ));
    }
    let (mut spelling, mut names) = (String::new(), Vec::new());
    for name in &tables.names {
        names.push(format!("{:?}", spelling.len()..spelling.len() + name.len()));
        spelling.push_str(name);
    }
    let mut text = format!("static SPELLING: &str = {spelling:?};\n");
    for (name, element, rows) in [
        ("NAMES", "Range<u32>", names),
        ("NUMBERS", "u16", tables.numbers),
        ("PIECES", "Piece", tables.pieces),
        ("IMPORTS", "Import", imports),
        ("OUTLINES", "Outline", modules),
    ] {
        writeln!(text, "pub static {name}: [{element}; {}] = [{}];", rows.len(), rows.join(",\n"))?;
    }
    Ok(text)
}

struct Tables<'a> {
    names: Vec<&'a Name>,
    pieces: Vec<String>,
    numbers: Vec<String>,
}

impl Tables<'_> {
    fn add(&mut self, pieces: &[Piece]) -> Range<usize> {
        let first = self.pieces.len();
        for Piece { prefix, text, class, is_class, triggers, mentions } in pieces {
            let class = class.as_ref().and_then(|class| self.names.binary_search(&class).ok());
            let (triggers, mentions) = (self.numbered(triggers), self.numbered(mentions));
            self.pieces.push(format!("Piece {{ prefix: {prefix:?}, text: {text:?}, class: {class:?}, is_class: {is_class}, triggers: {triggers:?}, mentions: {mentions:?} }}"));
        }
        first..self.pieces.len()
    }

    fn numbered(&mut self, names: &BTreeSet<Name>) -> Range<usize> {
        let first = self.numbers.len();
        self.numbers
            .extend(names.iter().filter_map(|name| Some(self.names.binary_search(&name).ok()?.to_string())));
        first..self.numbers.len()
    }
}
