//! The meaning of a `package.yaml`.

use crate::condition::{self, Flags};
use crate::yaml::Node;
use crate::{Component, Error, LARGEST, Package, Problem, Role};

/// The fields of hpack that are lists of text, with their names in Cabal.
const FIELDS: [(&str, &str); 7] = [
    ("language", "default-language"),
    ("default-language", "default-language"),
    ("default-extensions", "default-extensions"),
    ("ghc-options", "ghc-options"),
    ("exposed-modules", "exposed-modules"),
    ("other-modules", "other-modules"),
    ("main", "main-is"),
];

pub fn package(top: &Node) -> Result<Package, Error> {
    let named = |key| top.get(key).map_or(&[][..], Node::entries);
    let is_on = |flag: &Node| flag.get("default").and_then(Node::text).is_none_or(|text| !is_false(text));
    let flags = named("flags").iter().map(|(name, flag)| (name.to_lowercase(), is_on(flag))).collect();

    let mut sections = Vec::new();
    sections.extend(top.get("library").map(|section| (Role::Library, section)));
    let internal = named("internal-libraries").iter();
    sections.extend(internal.map(|(name, section)| (Role::InternalLibrary(name.clone()), &**section)));
    sections.extend(top.get("executable").map(|section| (Role::Program, section)));
    let programs = ["executables", "tests", "benchmarks"].into_iter().flat_map(named);
    sections.extend(programs.map(|(_, section)| (Role::Program, &**section)));
    if top.size.saturating_mul(sections.len()) > 10 * LARGEST {
        return Err(Problem::TooLarge.at(1));
    }

    // The fields at the top belong to every component.
    let mut common = Component::default();
    read(top, &flags, &mut common)?;
    let components = sections.into_iter().map(|(role, section)| {
        let mut component = common.clone();
        component.role = role;
        read(section, &flags, &mut component).map(|()| component)
    });
    let name = top.get("name").and_then(Node::text).unwrap_or_default().to_string();
    Ok(Package { name, components: components.collect::<Result<_, _>>()? })
}

fn read(section: &Node, flags: &Flags, component: &mut Component) -> Result<(), Error> {
    if let Some(defaults) = section.get("defaults") {
        return Err(Problem::Included.at(defaults.line));
    }
    for folder in texts(section, "source-dirs")? {
        component.add_folder(folder);
    }
    for (key, field) in FIELDS {
        texts(section, key)?.into_iter().for_each(|text| component.add(field, text));
    }
    for dependency in members(section, "dependencies") {
        read_dependency(dependency, component);
    }
    for conditional in members(section, "when") {
        let condition = conditional.get("condition").and_then(Node::text);
        let condition = condition.ok_or(Problem::Shape("when".into()).at(conditional.line))?;
        let branch = match condition::holds(condition, flags).map_err(|why| why.at(conditional.line))? {
            true => conditional.get("then").or(Some(conditional)),
            false => conditional.get("else"),
        };
        branch.map_or(Ok(()), |branch| read(branch, flags, component))?;
    }
    Ok(())
}

/// `base >= 4`, or `{name: base, version: ...}`, or `{base: ..., mtl: ...}`.
fn read_dependency(dependency: &Node, component: &mut Component) {
    let mut add = |name: &str, details: &Node| {
        component.add("build-depends", name);
        component.has_mixins |= details.get("mixin").is_some();
    };
    match dependency.text().or(dependency.get("name").and_then(Node::text)) {
        Some(name) => add(name, dependency),
        None => dependency.entries().iter().for_each(|(name, details)| add(name, details)),
    }
}

fn members<'a>(section: &'a Node, key: &str) -> Vec<&'a Node> {
    section.get(key).map(Node::members).unwrap_or_default()
}

fn texts<'a>(section: &'a Node, key: &str) -> Result<Vec<&'a str>, Error> {
    let text = |node: &'a Node| node.text().ok_or_else(|| Problem::Shape(key.into()).at(node.line));
    members(section, key).into_iter().map(text).collect()
}

fn is_false(text: &str) -> bool {
    ["false", "no", "off"].iter().any(|word| text.eq_ignore_ascii_case(word))
}
