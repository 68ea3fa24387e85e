//! Follows imports, and lowers each module after those that it needs.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use skolem_source::{FileId, Language, Name, Sources, Span, recurse};
use skolem_syntax::{Extensions, ast};

use crate::base::{self, Interface};
use crate::error::{Error, Hint, Problem};
use crate::lower::{self, Import, Role};
use crate::names::{Exports, Facts, Namespace};
use crate::tree::Program;
use crate::{Configure, Loaded, Loader, Options, Resolved};

pub struct Modules<'a, 'l> {
    sources: &'a mut Sources,
    loader: &'a mut Loader<'l>,
    configure: &'a Configure<'a>,
    options: Options,
    resolved: Resolved,
    pub facts: Facts,
    interfaces: FxHashMap<&'static str, Rc<Exports>>,
    /// The user's modules. One that could not be loaded has no exports.
    loaded: FxHashMap<Name, Option<Rc<Exports>>>,
    /// The user's modules that are waiting for an import, outermost first.
    importers: Vec<Name>,
}

/// A file that an entry at the prompt continues, with all that it defines.
type Earlier = (ast::Module, Rc<Exports>);

impl<'a, 'l> Modules<'a, 'l> {
    pub fn new(
        sources: &'a mut Sources,
        loader: &'a mut Loader<'l>,
        configure: &'a Configure<'a>,
        options: Options,
    ) -> Self {
        Modules {
            sources,
            loader,
            configure,
            options,
            resolved: Resolved::default(),
            facts: Facts::new(options.index),
            interfaces: FxHashMap::default(),
            loaded: FxHashMap::default(),
            importers: Vec::new(),
        }
    }

    pub fn resolve_root(mut self, earlier: &[FileId], root: FileId) -> Resolved {
        let core = base::find(base::CORE).map_or(0, |core| core.text.len());
        self.resolved.program = Program::for_bytes(core + self.sources.file(root).text.len());
        self.interface_named(base::CORE);
        let mut before: Vec<Earlier> = Vec::new();
        for &file in earlier {
            let module = ast::Module { exports: None, ..self.parse_users(file, &before) };
            let exports = self.lower(file, &module, Role::Imported, &before);
            before.push((module, exports));
        }
        let mut module = self.parse_users(root, &before);
        if let Some((file, form)) = self.options.query {
            let (file, limit) = (self.sources.file(file), self.options.nesting_limit);
            self.resolved.syntax_errors.extend(skolem_syntax::parse_query(file, form, &mut module, limit));
        }
        self.lower(root, &module, Role::Root { index: self.options.index }, &before);
        if self.facts.widest_tuple > base::WIDEST_CORE_TUPLE
            && !self.interfaces.contains_key(base::LARGE_TUPLES)
        {
            self.interface_named(base::LARGE_TUPLES);
            // Any module may need these instances, so they go straight after the core.
            let modules = &mut self.resolved.program.modules;
            if let Some(position) = modules.iter().position(|module| module.name == base::LARGE_TUPLES) {
                modules[1..=position].rotate_right(1);
                modules[1].imports = vec![0];
                for module in &mut modules[2..] {
                    module.imports.iter_mut().filter(|import| **import > 0).for_each(|import| *import += 1);
                    module.imports.push(1);
                }
            }
        }
        self.resolved
    }

    /// The import from `base` that would bring `name` into scope.
    pub fn find_export(&mut self, namespace: Namespace, name: &str) -> Option<Hint> {
        base::public().find_map(|interface| {
            let entity = *self.interface(interface).entities[namespace].get(name)?;
            let item = self.facts.import_item(entity, &self.resolved.program);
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
        let mut module = self.parse(file, extensions, self.options.nesting_limit);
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
        module.is_interface = settings.is_interface;
        module
    }

    fn parse(&mut self, file: FileId, extensions: Extensions, nesting_limit: usize) -> ast::Module {
        let parsed = skolem_syntax::parse_with(self.sources.file(file), extensions, nesting_limit);
        self.resolved.syntax_errors.extend(parsed.errors);
        self.resolved.has_broken_instance |= parsed.module.has_broken_instance;
        self.resolved.excuse =
            self.resolved.excuse.take().or(skolem_syntax::possible_excuse(&parsed.module.extensions));
        parsed.module
    }

    fn lower(&mut self, file: FileId, module: &ast::Module, role: Role, before: &[Earlier]) -> Rc<Exports> {
        let is_users = role != Role::Interface;
        self.importers.extend(is_users.then(|| lower::name_of(module)));
        let prelude = implicit_prelude(before.first().map_or(module, |(first, _)| first));
        let written =
            before.iter().map(|(earlier, _)| earlier).chain([module]).flat_map(|each| &each.imports);
        let support = support(module);
        let imports = written.chain(&prelude).chain(&support).map(|declaration| {
            let name = &declaration.module;
            let exports = if is_users { self.import(name) } else { self.interface_named(&name.name) };
            Import { declaration, exports, is_earlier: false }
        });
        let mut imports: Vec<Import> = imports.collect();
        let declaration = &implicit_import(lower::name_of(module));
        let continued =
            |(_, all): &Earlier| Import { declaration, exports: Some(all.clone()), is_earlier: true };
        imports.extend(before.iter().map(continued));
        self.importers.truncate(self.importers.len() - usize::from(is_users));
        Rc::new(lower::module(file, module, role, &imports, &mut self.facts, &mut self.resolved))
    }

    fn interface_named(&mut self, name: &str) -> Option<Rc<Exports>> {
        base::find(name).map(|interface| self.interface(interface))
    }

    fn interface(&mut self, interface: &'static Interface) -> Rc<Exports> {
        if let Some(exports) = self.interfaces.get(interface.name) {
            return exports.clone();
        }
        let file = self.sources.add(format!("<base>/{}.hs", interface.name), interface.text);
        let mut module = self.parse(file, Extensions::default(), skolem_syntax::DEFAULT_NESTING_LIMIT);
        module.is_interface = true;
        // An interface needs no pragmas.
        self.resolved.syntax_errors.retain(|error| {
            !matches!(error.problem, skolem_syntax::Problem::MissingExtension(_)) || self.sources.file_of(error.span) != Some(file)
        });
        let exports = self.lower(file, &module, Role::Interface, &[]);
        for name in interface.lacking().map(Name::new_static) {
            self.facts.lacking.entry(name).or_default().push(Name::new_static(interface.name));
        }
        self.interfaces.insert(interface.name, exports.clone());
        exports
    }

    /// The exports of a module that the user imports, or nothing after an error.
    fn import(&mut self, module: &ast::Identifier) -> Option<Rc<Exports>> {
        let name = &module.name;
        if let Some(interface) = base::public().find(|interface| interface.name == name) {
            return Some(self.interface(interface));
        }
        if let Some(exports) = self.loaded.get(name) {
            return exports.clone();
        }
        let loaded = match self.importers.iter().position(|importer| importer == name) {
            Some(start) => Err(Problem::ImportCycle(self.importers[start..].to_vec())),
            None => recurse(|| self.load(name)),
        };
        let report = |problem| self.resolved.scope_errors.push(Error { span: module.span, problem });
        let exports = loaded.map_err(report).ok();
        self.loaded.insert(name.clone(), exports.clone());
        exports
    }

    fn load(&mut self, name: &Name) -> Result<Rc<Exports>, Problem> {
        let name = name.clone();
        match (self.loader)(&name, &self.importers[0]) {
            Loaded::Found { path, text } => {
                let file = self.sources.add(path.clone(), text);
                let module = self.parse_users(file, &[]);
                match lower::name_of(&module) {
                    found if found == name => Ok(self.lower(file, &module, Role::Imported, &[])),
                    found => Err(Problem::MisnamedModule { expected: name, found, path }),
                }
            }
            Loaded::Unreadable { path, reason } => Err(Problem::UnreadableModule { name, path, reason }),
            Loaded::Missing if base::is_library_module(&name) => {
                Err(Problem::UnsupportedModule { similar: base::similar(&name), name })
            }
            Loaded::Missing => Err(Problem::MissingModule { similar: base::similar(&name), name }),
        }
    }
}

fn implicit_prelude(module: &ast::Module) -> Option<ast::Import> {
    let is_explicit = module.imports.iter().any(|import| import.module.name == "Prelude");
    (module.language.implicit_prelude && !is_explicit).then(|| implicit_import(Name::new_static("Prelude")))
}

/// `import M ()` for each module of `base` that the syntax of an extension stands for.
fn support(module: &ast::Module) -> Vec<ast::Import> {
    const MODULES: [(&str, &str); 6] = [
        ("MonadComprehensions", "Control.Monad"),
        ("OverloadedLabels", "GHC.OverloadedLabels"),
        ("OverloadedLists", "GHC.Exts"),
        ("OverloadedRecordDot", "GHC.Records"),
        ("OverloadedStrings", "Data.String"),
        ("RecursiveDo", "Control.Monad.Fix"),
    ];
    let needed = MODULES.iter().filter(|(extension, name)| module.extensions.is_on(extension) && base::find(name).is_some());
    needed.map(|(_, name)| ast::Import { entities: Some(Vec::new()), ..implicit_import(Name::new_static(name)) }).collect()
}

fn implicit_import(name: Name) -> ast::Import {
    ast::Import {
        span: Span::BUILT_IN,
        module: ast::Identifier { name, span: Span::BUILT_IN },
        qualified: false,
        alias: None,
        hiding: false,
        entities: None,
    }
}
