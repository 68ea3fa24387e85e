//! Types as text: `a` is a skolem or bound, `?m` a meta, `Name` a constructor or family, `!` the error type.

use std::collections::HashMap;

use skolem_source::Span;
use skolem_types::{
    Binder, Level, MetaInfo, Sort, Type, TypeConstructor, TypeConstructorInfo, Types, Variable, VariableInfo,
    VariableOrigin, Visibility,
};

pub struct Names<'a> {
    types: &'a Types,
    /// Each with its arity, if it is a family.
    constructors: HashMap<String, (TypeConstructor, usize)>,
    pub variables: HashMap<String, Type>,
    /// The level of the skolems and metas that are met for the first time, and those skolems.
    pub level: Level,
    pub introduced: Vec<Variable>,
}

type Tokens<'t> = std::iter::Peekable<std::str::SplitWhitespace<'t>>;

impl<'a> Names<'a> {
    pub fn new(types: &'a Types) -> Names<'a> {
        Names {
            types,
            constructors: HashMap::new(),
            variables: HashMap::new(),
            level: Level(0),
            introduced: Vec::new(),
        }
    }

    /// A name that is not declared is a constructor of any number of arguments, whose kind goes unchecked.
    pub fn declare(&mut self, name: &str, sort: Sort, arity: usize) -> TypeConstructor {
        let result = if sort == Sort::Class { Type::CONSTRAINT } else { Type::TYPE };
        let kind = if sort == Sort::Data {
            Type::ERROR
        } else {
            self.types.functions(&vec![Type::TYPE; arity], result)
        };
        let info = TypeConstructorInfo { name: name.into(), sort, kind, span: Span::BUILT_IN };
        let constructor = self.types.declare(info);
        self.constructors.insert(name.into(), (constructor, arity));
        constructor
    }

    pub fn parse(&mut self, text: &str) -> Type {
        let spaced = ["(", ")", "[", "]", ","]
            .iter()
            .fold(text.to_string(), |text, mark| text.replace(mark, &format!(" {mark} ")));
        let mut tokens = spaced.split_whitespace().peekable();
        let parsed = self.whole(&mut tokens);
        assert_eq!(tokens.next(), None, "in `{text}`");
        parsed
    }

    fn whole(&mut self, tokens: &mut Tokens) -> Type {
        if tokens.next_if_eq(&"forall").is_some() {
            let name = tokens.next().unwrap().trim_end_matches('.');
            let variable = self.variable(name);
            let body = self.whole(tokens);
            self.variables.remove(name);
            return self.types.forall(&[Binder { variable, visibility: Visibility::Specified }], body);
        }
        let left = self.application(tokens);
        match tokens.next_if(|token| ["->", "~", "=>"].contains(token)) {
            Some("->") => self.types.function(left, self.whole(tokens)),
            Some("=>") => self.types.qualified(&[left], self.whole(tokens)),
            Some(_) => self.types.equality(left, self.whole(tokens)),
            None => left,
        }
    }

    fn application(&mut self, tokens: &mut Tokens) -> Type {
        let family = self.constructors.get(*tokens.peek().unwrap()).copied();
        let mut result = match family.filter(|&(family, _)| self.types.sort(family) == Sort::TypeFamily) {
            Some((family, arity)) => {
                tokens.next();
                self.types.family(family, &(0..arity).map(|_| self.atom(tokens)).collect::<Vec<_>>())
            }
            None => self.atom(tokens),
        };
        while tokens.peek().is_some_and(|token| ![")", "]", ",", "->", "~", "=>"].contains(token)) {
            result = self.types.apply(result, self.atom(tokens));
        }
        result
    }

    fn atom(&mut self, tokens: &mut Tokens) -> Type {
        match tokens.next().unwrap() {
            "!" => Type::ERROR,
            opening @ ("(" | "[") => {
                let mut parts = vec![self.whole(tokens)];
                while tokens.next() == Some(",") {
                    parts.push(self.whole(tokens));
                }
                match parts[..] {
                    [element] if opening == "[" => self.types.list(element),
                    [only] => only,
                    _ => self.types.tuple(&parts),
                }
            }
            name if name.starts_with(char::is_uppercase) => {
                let known = self.constructors.get(name).map(|&(constructor, _)| constructor);
                self.types.constructor(known.unwrap_or_else(|| self.declare(name, Sort::Data, 0)))
            }
            name if self.variables.contains_key(name) => self.variables[name],
            name if name.starts_with('?') => {
                let instantiates = Some(self.variable(name));
                let meta = self
                    .types
                    .new_meta(self.level, MetaInfo { kind: Type::TYPE, span: Span::BUILT_IN, instantiates });
                self.variables.insert(name.into(), meta);
                meta
            }
            name => {
                let skolem = self.variable(name);
                self.introduced.push(skolem);
                self.types.variable(skolem)
            }
        }
    }

    fn variable(&mut self, name: &str) -> Variable {
        let origin = VariableOrigin::Written { span: Span::BUILT_IN, namesake: None };
        let info = VariableInfo {
            name: name.trim_start_matches('?').into(),
            kind: if name == "class" {
                self.types.function(Type::TYPE, Type::CONSTRAINT)
            } else {
                Type::TYPE
            },
            level: self.level,
            origin,
        };
        let variable = self.types.new_variable(info);
        self.variables.insert(name.into(), self.types.variable(variable));
        variable
    }
}
