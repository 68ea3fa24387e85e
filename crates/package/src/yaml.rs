//! A YAML document, with its lines. An alias shares what it names, so that few lines cannot fill the memory.

use std::collections::HashMap;
use std::rc::Rc;
use std::str::Chars;

use yaml_rust2::parser::{Event, Parser};

use crate::{DEEPEST, Error, LARGEST, Problem};

pub struct Node {
    pub line: usize,
    pub value: Value,
    /// With its aliases written out.
    pub size: usize,
    height: usize,
}

pub enum Value {
    Text(String),
    List(Vec<Rc<Node>>),
    /// With its merges, `<<: *other`, carried out.
    Map(Vec<(String, Rc<Node>)>),
}

pub fn document(text: &str) -> Result<Rc<Node>, Error> {
    let mut reader = Reader { parser: Parser::new_from_str(text), anchors: HashMap::new() };
    reader.node(0)?.ok_or(Problem::NoComponent.at(1))
}

struct Reader<'a> {
    parser: Parser<Chars<'a>>,
    anchors: HashMap<usize, Rc<Node>>,
}

impl Reader<'_> {
    /// The next node, or nothing at the end of a list, a map or the text.
    fn node(&mut self, depth: usize) -> Result<Option<Rc<Node>>, Error> {
        let next = self.parser.next_token();
        let (event, mark) =
            next.map_err(|error| Problem::Yaml(error.info().into()).at(error.marker().line()))?;
        let line = mark.line();
        let (mut size, mut height) = (1, 0);
        let mut children = |reader: &mut Self| {
            let nodes: Vec<Rc<Node>> =
                std::iter::from_fn(|| reader.node(depth + 1).transpose()).collect::<Result<_, _>>()?;
            size = nodes.iter().fold(1, |sum: usize, node| sum.saturating_add(node.size));
            height = 1 + nodes.iter().map(|node| node.height).max().unwrap_or(0);
            if size > LARGEST || height > DEEPEST { Err(Problem::TooLarge.at(line)) } else { Ok(nodes) }
        };
        let (value, anchor) = match event {
            _ if depth > DEEPEST => return Err(Problem::TooLarge.at(line)),
            Event::StreamStart | Event::DocumentStart => return self.node(depth),
            Event::Alias(anchor) => {
                return self.anchors.get(&anchor).cloned().map(Some).ok_or(Problem::TooLarge.at(line));
            }
            Event::Scalar(_, _, _, Some(tag)) if tag.suffix == "include" => {
                return Err(Problem::Included.at(line));
            }
            Event::Scalar(text, _, anchor, _) => {
                size += text.len() / 16;
                (Value::Text(text), anchor)
            }
            Event::SequenceStart(anchor, _) => (Value::List(children(self)?), anchor),
            Event::MappingStart(anchor, _) => (Value::Map(entries(&children(self)?)), anchor),
            _ => return Ok(None),
        };
        let node = Rc::new(Node { line, value, size, height });
        self.anchors.insert(anchor, node.clone());
        Ok(Some(node))
    }
}

/// The map's own entries come first, and so hide those that are merged in.
fn entries(keys_and_values: &[Rc<Node>]) -> Vec<(String, Rc<Node>)> {
    let (mut own, mut merged) = (Vec::new(), Vec::new());
    for pair in keys_and_values.chunks_exact(2) {
        match pair[0].text() {
            Some("<<") => merged.extend(pair[1].members().into_iter().flat_map(Node::entries).cloned()),
            key => own.push((key.unwrap_or_default().to_string(), pair[1].clone())),
        }
    }
    own.append(&mut merged);
    own
}

impl Node {
    pub fn text(&self) -> Option<&str> {
        if let Value::Text(text) = &self.value { Some(text) } else { None }
    }

    pub fn entries(&self) -> &[(String, Rc<Node>)] {
        if let Value::Map(entries) = &self.value { entries } else { &[] }
    }

    pub fn get(&self, key: &str) -> Option<&Node> {
        self.entries().iter().find(|(name, _)| name == key).map(|(_, node)| &**node)
    }

    /// One thing stands for the list of itself, and null for the empty list.
    pub fn members(&self) -> Vec<&Node> {
        match &self.value {
            Value::List(members) => members.iter().flat_map(|member| member.members()).collect(),
            Value::Text(text) if ["", "~", "null"].contains(&text.as_str()) => Vec::new(),
            _ => vec![self],
        }
    }
}
