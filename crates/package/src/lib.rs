//! Internal to skolem: what a `.cabal` file or a `package.yaml` says of a package's modules.
//!
//! Text goes in, and components come out. This crate knows no files and no Haskell.

mod cabal;
mod component;
mod condition;
mod hpack;
mod layout;
mod yaml;

use std::path::Path;

pub use component::{Component, Role};

/// How deeply sections, conditions and YAML may nest.
const DEEPEST: usize = 64;
/// How many parts a description may have once what it shares is written out, which can double at each line.
const LARGEST: usize = 200_000;

#[derive(Debug, Default)]
pub struct Package {
    pub name: String,
    /// With their conditionals decided, and what they share written out.
    pub components: Vec<Component>,
}

/// Why a description cannot be read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    /// Counted from 1.
    pub line: usize,
    pub problem: Problem,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Problem {
    /// A line is neither `name: value` nor the heading of a section.
    NotAField,
    UnmatchedBrace,
    ElseWithoutIf,
    Condition(String),
    UnknownFlag(String),
    UnknownStanza(String),
    /// What the YAML parser says.
    Yaml(String),
    /// What the system says of the file.
    Unreadable(String),
    /// The value of this field has the wrong shape.
    Shape(String),
    /// Part of the description is in another file.
    Included,
    TooLarge,
    NoComponent,
}

impl Package {
    pub fn from_cabal(text: &str) -> Result<Package, Error> {
        cabal::package(&layout::items(text)?)?.or_empty()
    }

    pub fn from_hpack(text: &str) -> Result<Package, Error> {
        hpack::package(&*yaml::document(text)?)?.or_empty()
    }

    /// The component that compiles `file`, whose path starts at the package's folder.
    ///
    /// Of several with the file in their folders, it is one that lists it, and then the nearest.
    pub fn component_of(&self, file: &Path) -> Option<&Component> {
        let claims = self.components.iter().filter_map(|component| Some((component.claim(file)?, component)));
        let best = claims.rev().max_by_key(|&(claim, component)| (claim, component.role == Role::Library));
        best.map(|(_, component)| component)
    }

    /// The library, or else the first component.
    pub fn main_component(&self) -> Option<&Component> {
        self.components.iter().find(|component| component.role == Role::Library).or(self.components.first())
    }

    /// `component`, and then the package's own libraries that it depends on, directly or not.
    pub fn reached_from<'a>(&'a self, component: &'a Component) -> Vec<&'a Component> {
        let mut reached = vec![component];
        let mut next = 0;
        while let Some(&user) = reached.get(next) {
            for library in user.dependencies.iter().filter_map(|dependency| self.library(dependency)) {
                if !reached.iter().any(|&known| std::ptr::eq(known, library)) {
                    reached.push(library);
                }
            }
            next += 1;
        }
        reached
    }

    /// The package's own library that `dependency` means: `package`, `package:inner` or `inner`.
    pub fn library(&self, dependency: &str) -> Option<&Component> {
        let name = match dependency.split_once(':') {
            Some((package, inner)) => (package == self.name).then_some(inner)?,
            None => dependency,
        };
        self.components.iter().find(|component| match &component.role {
            Role::Library => name == self.name,
            Role::InternalLibrary(own) => own == name,
            Role::Program => false,
        })
    }

    fn or_empty(self) -> Result<Package, Error> {
        if self.components.is_empty() { Err(Problem::NoComponent.at(1)) } else { Ok(self) }
    }
}

impl Problem {
    pub fn at(self, line: usize) -> Error {
        Error { line, problem: self }
    }
}
