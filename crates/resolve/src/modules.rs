//! Follows imports, and lowers each module after those that it needs.

use std::borrow::Cow;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};
use skolem_source::{FileId, Language, Name, Sources, Span, recurse};
use skolem_syntax::{Extensions, ast};

use crate::base::{self, Interface};
use crate::error::{Error, Hint, Problem};
use crate::excerpt::Excerpt;
use crate::lower::{self, Import, Role};
use crate::names::{Exports, Facts, Namespace};
use crate::tree::Program;
use crate::{Configure, Loaded, Loader, Options, Resolved};

/// What is carried from each module to those after it.
#[derive(Clone, Debug, Default)]
pub struct Resolver {
    pub(crate) facts: Facts,
    interfaces: FxHashMap<&'static str, Arc<Exports>>,
    /// The user's modules.
    loaded: FxHashMap<Name, Arc<Exports>>,
}

pub struct Modules<'a, 'l> {
    sources: &'a mut Sources,
    loader: &'a mut Loader<'l>,
    configure: &'a Configure<'a>,
    options: Options,
    resolved: Resolved,
    resolver: Resolver,
    /// What the names that are not the user's modules have come to for this root: an interface, or an error.
    elsewhere: FxHashMap<Name, Result<Arc<Exports>, Problem>>,
    /// Each module with those of its imports that have been reported.
    told: FxHashSet<(Name, Name)>,
    /// The user's modules that are waiting for an import, outermost first.
    importers: Vec<Name>,
    /// What was found of each import, while looking for all the words of the program.
    fetched: FxHashMap<Name, Fetched>,
    /// The words of the user's modules so far, if the interfaces may be cut down to them.
    words: Option<FxHashSet<Name>>,
}

/// One of the user's modules, parsed, or nothing if there is no such file.
type Fetched = Result<Option<(FileId, ast::Module)>, Problem>;

/// Beyond this many bytes, a second check of a wrong program would cost more than whole interfaces do.
const LARGEST_SPARED: usize = 50_000;

/// A file that an entry at the prompt continues, with all that it defines.
type Earlier = (ast::Module, Arc<Exports>);

impl<'a, 'l> Modules<'a, 'l> {
    pub fn new(
        mut resolved: Resolved,
        sources: &'a mut Sources,
        loader: &'a mut Loader<'l>,
        configure: &'a Configure<'a>,
        options: Options,
    ) -> Self {
        let mut resolver = std::mem::take(&mut resolved.resolver);
        resolver.facts.is_indexed = options.index;
        let (elsewhere, told, importers, fetched, words) = Default::default();
        Modules {
            sources,
            loader,
            configure,
            options,
            resolved,
            resolver,
            elsewhere,
            told,
            importers,
            fetched,
            words,
        }
    }

    pub fn resolve_root(mut self, earlier: &[FileId], root: FileId) -> Resolved {
        let settings = (self.configure)(&self.sources.file(root).path);
        self.resolver.facts.is_trial = settings.is_trial;
        let is_first = self.resolved.program.modules.is_empty();
        let is_alone = is_first && earlier.is_empty() && self.options.query.is_none() && !self.options.index;
        self.words = (settings.sparing && is_alone).then(FxHashSet::default);
        let mut before: Vec<Earlier> = Vec::new();
        for &file in earlier {
            let module = ast::Module { exports: None, ..self.parse_users(file, &before) };
            self.start(&module);
            let exports = self.lower(file, &module, Role::Imported, &before);
            before.push((module, exports));
        }
        let mut module = self.parse_users(root, &before);
        if let Some((file, form)) = self.options.query {
            let (file, limit) = (self.sources.file(file), self.options.nesting_limit);
            self.resolved.syntax_errors.extend(skolem_syntax::parse_query(file, form, &mut module, limit));
        }
        if self.words.is_some() {
            self.resolved.program.base_types.excerpt = self.excerpt(&module);
            self.resolver.facts.is_trial |= self.resolved.program.base_types.is_excerpt();
        }
        self.start(&module);
        if settings.imports_only {
            self.imports(&module, true, &declarations(&module, &before));
        } else {
            let exports = self.lower(root, &module, Role::Root { index: self.options.index }, &before);
            self.resolver.loaded.insert(lower::name_of(&module), exports);
        }
        Resolved { resolver: self.resolver, ..self.resolved }
    }

    /// Loads the core of `base`, unless an earlier root has.
    fn start(&mut self, first: &ast::Module) {
        if self.resolved.program.modules.is_empty() {
            let base_types = std::mem::take(&mut self.resolved.program.base_types);
            self.resolved.program = Program { base_types, ..Program::for_tree(&first.tree) };
            self.interface_named(base::CORE);
        }
    }

    /// Parses all the user's modules that `root` imports, and chooses what they need of the interfaces.
    fn excerpt(&mut self, root: &ast::Module) -> Option<Excerpt> {
        let (root_name, mut interfaces) = (lower::name_of(root), vec![Name::new_static(base::CORE)]);
        let mut waiting = declarations(root, &[]);
        let mut is_hopeful = true;
        while let Some(ast::Import { module: ast::Identifier { name, .. }, is_from_package, .. }) =
            waiting.pop()
        {
            if is_from_package && base::find(&name).is_some() {
                interfaces.push(name);
            } else if name != root_name && !self.fetched.contains_key(&name) {
                let fetched = self.fetch(&name, &root_name);
                match &fetched {
                    Ok(Some((_, module))) => waiting.extend(declarations(module, &[])),
                    Ok(None) if base::find(&name).is_some() => interfaces.push(name.clone()),
                    _ => is_hopeful = false,
                }
                self.fetched.insert(name, fetched);
            }
        }
        let words = self.words.take()?;
        let bytes: usize = self.sources.files().map(|file| file.text.len()).sum();
        if !is_hopeful || bytes > LARGEST_SPARED || !self.resolved.syntax_errors.is_empty() {
            return None;
        }
        let imported = self.fetched.values().flatten().flatten().map(|(_, module)| module);
        Excerpt::new(&imported.chain([root]).collect::<Vec<_>>(), &words, &interfaces)
    }

    /// The import from `base` that would bring `name` into scope.
    pub fn find_export(&mut self, namespace: Namespace, name: &str) -> Option<Hint> {
        base::may_export(name).find_map(|interface| {
            let entity = *self.interface(interface).entities[namespace].get(name)?;
            let item = self.resolver.facts.import_item(entity, &self.resolved.program);
            Some(Hint::NotImported { module: Name::new_static(interface.name), item })
        })
    }

    fn parse_users(&mut self, file: FileId, before: &[Earlier]) -> ast::Module {
        let last = before.last().map(|(last, _)| last);
        let settings = (self.configure)(&self.sources.file(file).path);
        let mut extensions = last.map(|last| last.extensions.clone()).unwrap_or_default();
        if last.is_none() {
            extensions.apply(&settings.extensions);
        }
        let mut module = self.parse(file, extensions, settings.is_interface, self.options.nesting_limit);
        if let Some(last) = last {
            module.name.clone_from(&last.name);
            module.language.implicit_prelude = false;
            // As in GHCi, so that the type of `1 + 2` is `Num a => a`.
            module.language.monomorphism_restriction = false;
        }
        let plain = Language {
            poly_kinds: module.extensions.is_on("PolyKinds"),
            scoped_type_variables: module.extensions.is_on("ScopedTypeVariables"),
            ..module.language
        };
        self.resolved.relies_on_dialect |= plain != module.language;
        self.resolved.dialect_files.extend((plain != module.language).then_some(file));
        if settings.plain {
            module.language = plain;
        }
        module
    }

    fn parse(
        &mut self,
        file: FileId,
        mut extensions: Extensions,
        is_interface: bool,
        nesting_limit: usize,
    ) -> ast::Module {
        extensions.is_interface = is_interface;
        let file = self.sources.file(file);
        let parsed = match self.words.as_mut().filter(|_| file.text.len() <= LARGEST_SPARED) {
            Some(words) => skolem_syntax::parse_noting(file, extensions, nesting_limit, Some(words)),
            None => skolem_syntax::parse_with(file, extensions, nesting_limit),
        };
        self.resolved.syntax_errors.extend(parsed.errors);
        let widest = &mut self.resolver.facts.widest_tuple;
        *widest = parsed.module.tree.widest_tuple().max(*widest);
        self.resolved.has_broken_instance |= parsed.module.has_broken_instance;
        self.resolved.excuse =
            self.resolved.excuse.take().or(skolem_syntax::possible_excuse(&parsed.module.extensions));
        parsed.module
    }

    fn lower(&mut self, file: FileId, module: &ast::Module, role: Role, before: &[Earlier]) -> Arc<Exports> {
        let declarations = declarations(module, before);
        let mut imports = self.imports(module, role != Role::Interface, &declarations);
        let declaration = &implicit_import(lower::name_of(module));
        let continued =
            |(_, all): &Earlier| Import { declaration, exports: Some(all.clone()), is_earlier: true };
        imports.extend(before.iter().map(continued));
        Arc::new(lower::module(file, module, role, &imports, &mut self.resolver.facts, &mut self.resolved))
    }

    fn imports<'d>(
        &mut self,
        module: &ast::Module,
        is_users: bool,
        declarations: &'d [ast::Import],
    ) -> Vec<Import<'d>> {
        self.importers.extend(is_users.then(|| lower::name_of(module)));
        let mut imports = Vec::new();
        for declaration in declarations {
            let name = &declaration.module.name;
            let exports = if name == base::LARGE_TUPLES && declaration.span == Span::BUILT_IN {
                // It comes last, since a wide tuple may come from any import.
                if !is_users || self.resolver.facts.widest_tuple <= base::WIDEST_CORE_TUPLE {
                    continue;
                }
                self.interface_named(name)
            } else if !is_users || declaration.is_from_package && base::find(name).is_some() {
                self.interface_named(name)
            } else {
                self.import(&declaration.module)
            };
            imports.push(Import { declaration, exports, is_earlier: false });
        }
        self.importers.truncate(self.importers.len() - usize::from(is_users));
        imports
    }

    fn interface_named(&mut self, name: &str) -> Option<Arc<Exports>> {
        base::find(name).map(|interface| self.interface(interface))
    }

    fn interface(&mut self, interface: &'static Interface) -> Arc<Exports> {
        if let Some(exports) = self.resolver.interfaces.get(interface.name) {
            return exports.clone();
        }
        let excerpt =
            self.resolved.program.base_types.excerpt.as_ref().and_then(|excerpt| excerpt.text(interface));
        let file = self.sources.add(
            format!("<base>/{}.hs", interface.name),
            excerpt.map_or(Cow::Borrowed(interface.text), Cow::Owned),
        );
        let module = self.parse(file, Extensions::default(), true, skolem_syntax::DEFAULT_NESTING_LIMIT);
        let mut exports = self.lower(file, &module, Role::Interface, &[]);
        for name in interface.newer() {
            let named = [Namespace::Term, Namespace::Type]
                .map(|namespace| exports.entities[namespace].get(name).copied());
            Arc::make_mut(&mut exports).newer.extend(named.into_iter().flatten());
        }
        for name in interface.lacking().map(Name::new_static) {
            self.resolver.facts.lacking.entry(name).or_default().push(Name::new_static(interface.name));
        }
        self.resolver.interfaces.insert(interface.name, exports.clone());
        exports
    }

    /// The exports of a module that the user imports, or nothing after an error.
    fn import(&mut self, module: &ast::Identifier) -> Option<Arc<Exports>> {
        let name = &module.name;
        if let Some(exports) = self.resolver.loaded.get(name).filter(|_| !self.importers.contains(name)) {
            return Some(exports.clone());
        }
        let loaded = match (self.elsewhere.get(name), self.importers.iter().position(|it| it == name)) {
            (Some(Err(Problem::ImportCycle(_))), _) => return None,
            (Some(known), _) => known.clone(),
            (None, Some(start)) => Err(Problem::ImportCycle(self.importers[start..].to_vec())),
            (None, None) => recurse(|| self.load(name)),
        };
        self.elsewhere.insert(name.clone(), loaded.clone());
        // Each importer is told once, so that its errors do not depend on who was loaded before it.
        let is_news = loaded.is_err() && self.told.insert((self.importers.last()?.clone(), name.clone()));
        let report = |problem| {
            self.resolved.scope_errors.extend(is_news.then_some(Error { span: module.span, problem }))
        };
        loaded.map_err(report).ok()
    }

    fn load(&mut self, name: &Name) -> Result<Arc<Exports>, Problem> {
        let name = name.clone();
        let fetched =
            self.fetched.remove(&name).unwrap_or_else(|| self.fetch(&name, &self.importers[0].clone()));
        if let Some((file, module)) = fetched? {
            let exports = self.lower(file, &module, Role::Imported, &[]);
            self.resolver.loaded.insert(name, exports.clone());
            return Ok(exports);
        }
        match base::public().find(|interface| interface.name == name) {
            Some(interface) => Ok(self.interface(interface)),
            None if base::is_library_module(&name) => {
                Err(Problem::UnsupportedModule { similar: base::similar(&name), name })
            }
            None => Err(Problem::MissingModule { similar: base::similar(&name), name }),
        }
    }

    fn fetch(&mut self, name: &Name, root: &str) -> Fetched {
        match (self.loader)(name, root) {
            Loaded::Found { path, text } => {
                let file = self.sources.add(path.clone(), text);
                let module = self.parse_users(file, &[]);
                match lower::name_of(&module) {
                    found if found == *name => Ok(Some((file, module))),
                    found => Err(Problem::MisnamedModule { expected: name.clone(), found, path }),
                }
            }
            Loaded::Unreadable { path, reason } => {
                Err(Problem::UnreadableModule { name: name.clone(), path, reason })
            }
            Loaded::Missing => Ok(None),
        }
    }
}

/// The modules of `base` that the syntax of an extension stands for.
const SUPPORT: [(&str, &str); 7] = [
    ("MonadComprehensions", "Control.Monad"),
    ("OverloadedLabels", "GHC.OverloadedLabels"),
    ("OverloadedLists", "GHC.Exts"),
    ("OverloadedRecordDot", "GHC.Records"),
    ("OverloadedStrings", "Data.String"),
    ("ParallelListComp", "Prelude"),
    ("RecursiveDo", "Control.Monad.Fix"),
];

/// The imports of `module` and of the files that it continues, written or implied.
fn declarations(module: &ast::Module, before: &[Earlier]) -> Vec<ast::Import> {
    let files = || before.iter().map(|(earlier, _)| earlier).chain([module]);
    let mut imports: Vec<ast::Import> = files().flat_map(|each| &each.imports).cloned().collect();
    let first = files().next().unwrap_or(module);
    if first.language.implicit_prelude && !first.imports.iter().any(|import| import.module.name == "Prelude")
    {
        imports.push(implicit_import(Name::new_static("Prelude")));
    }
    let support =
        SUPPORT.iter().filter(|(extension, _)| module.extensions.is_on(extension)).map(|(_, name)| name);
    let literals = module.tree.has_type_literal().then_some(&base::LITERALS);
    for name in support.chain(literals).chain([&base::LARGE_TUPLES]).filter(|name| base::find(name).is_some())
    {
        let import = implicit_import(Name::new_static(name));
        imports.push(ast::Import { is_from_package: true, entities: Some(Vec::new()), ..import });
    }
    imports
}

fn implicit_import(name: Name) -> ast::Import {
    ast::Import {
        span: Span::BUILT_IN,
        module: ast::Identifier { name, span: Span::BUILT_IN },
        is_from_package: false,
        qualified: false,
        alias: None,
        hiding: false,
        entities: None,
    }
}
