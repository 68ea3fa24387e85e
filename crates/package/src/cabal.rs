//! The meaning of a `.cabal` file.

use std::collections::HashMap;

use crate::condition::{self, Flags};
use crate::layout::{Form, Item};
use crate::{Component, DEEPEST, Error, LARGEST, Package, Problem, Role};

pub fn package(items: &[Item]) -> Result<Package, Error> {
    let mut reader = Reader { flags: flags(items), stanzas: HashMap::new(), room: LARGEST };
    let name = field(items, "name").unwrap_or_default().to_string();
    let mut components = without_sections(items);
    for item in items {
        let Form::Section(name, inside) = &item.form else { continue };
        let role = match item.name.as_str() {
            "library" if name.is_empty() => Role::Library,
            "library" => Role::InternalLibrary(name.trim_matches('"').to_string()),
            "executable" | "test-suite" | "benchmark" | "foreign-library" => Role::Program,
            "common" => {
                reader.stanzas.insert(name, inside);
                continue;
            }
            _ => continue,
        };
        let mut component = Component::new(role);
        reader.read(inside, &mut component, 0)?;
        components.push(component);
    }
    for component in &mut components {
        component.language.get_or_insert_with(|| "Haskell98".into());
    }
    Ok(Package { name, components })
}

struct Reader<'a> {
    flags: Flags,
    /// The `common` stanzas so far.
    stanzas: HashMap<&'a str, &'a [Item<'a>]>,
    room: usize,
}

impl Reader<'_> {
    fn read(&mut self, items: &[Item], component: &mut Component, depth: usize) -> Result<(), Error> {
        // After an `if` or `elif`: whether a branch has been taken.
        let mut taken = None;
        for Item { line, name, form } in items {
            let size = if let Form::Field(value) = form { 1 + value.len() / 16 } else { 1 };
            let room = self.room.checked_sub(size).filter(|_| depth <= DEEPEST);
            self.room = room.ok_or(Problem::TooLarge.at(*line))?;
            match (name.as_str(), form, taken.take()) {
                ("import", Form::Field(names), _) => {
                    for name in names.split([',', ' ', '\n']).filter(|name| !name.is_empty()) {
                        let stanza =
                            self.stanzas.get(name).ok_or(Problem::UnknownStanza(name.into()).at(*line));
                        self.read(stanza?, component, depth + 1)?;
                    }
                }
                (_, Form::Field(value), _) => component.add(name, value),
                ("elif" | "else", _, None) => return Err(Problem::ElseWithoutIf.at(*line)),
                ("elif", _, Some(true)) => taken = Some(true),
                ("if" | "elif", Form::Section(condition, inside), _) => {
                    if *taken.insert(condition::holds(condition, &self.flags).map_err(|why| why.at(*line))?) {
                        self.read(inside, component, depth + 1)?;
                    }
                }
                ("else", Form::Section(_, inside), Some(false)) => self.read(inside, component, depth + 1)?,
                ("else", _, _) => {}
                // Most likely a field that lacks its colon, and one that matters.
                (_, Form::Section(..), _) => return Err(Problem::NotAField.at(*line)),
            }
        }
        Ok(())
    }
}

/// Before Cabal 1.2 the library's fields stood at the top, and the field `executable` began a program.
fn without_sections(items: &[Item]) -> Vec<Component> {
    let mut components = Vec::new();
    components.extend(field(items, "exposed-modules").map(|_| Component::new(Role::Library)));
    for item in items {
        match (&item.form, components.last_mut()) {
            (Form::Field(_), _) if item.name == "executable" => {
                components.push(Component::new(Role::Program))
            }
            (Form::Field(value), Some(component)) => component.add(&item.name, value),
            _ => {}
        }
    }
    components
}

fn flags(items: &[Item]) -> Flags {
    let flag = |item: &Item| match &item.form {
        Form::Section(name, inside) if item.name == "flag" => {
            let is_off = field(inside, "default").is_some_and(|value| value.eq_ignore_ascii_case("false"));
            Some((name.to_lowercase(), !is_off))
        }
        _ => None,
    };
    items.iter().filter_map(flag).collect()
}

fn field<'a>(items: &'a [Item], name: &str) -> Option<&'a str> {
    items.iter().find_map(|item| match &item.form {
        Form::Field(value) if item.name == name => Some(value.trim()),
        _ => None,
    })
}
