//! The shape of a `.cabal` file: fields and sections, nested by indentation or by braces.

use crate::{DEEPEST, Error, Problem};

pub struct Item<'a> {
    pub line: usize,
    /// In lower case.
    pub name: String,
    pub form: Form<'a>,
}

pub enum Form<'a> {
    /// `name: value`
    Field(String),
    /// `name arguments`, and what stands under it.
    Section(&'a str, Vec<Item<'a>>),
}

#[derive(Clone, Copy)]
struct Line<'a> {
    number: usize,
    indent: usize,
    text: &'a str,
}

/// The lines that are still to be read, the next one last.
struct Lines<'a>(Vec<Line<'a>>);

pub fn items(text: &str) -> Result<Vec<Item<'_>>, Error> {
    let lines = text.lines().zip(1..).map(|(line, number)| {
        let indent = line.chars().take_while(|letter| letter.is_whitespace()).count();
        Line { number, indent, text: line.trim() }
    });
    let mut lines: Vec<Line> = lines.filter(|line| !is_blank(line.text)).collect();
    lines.reverse();
    let mut lines = Lines(lines);
    let items = lines.block(0, 0)?;
    lines.0.last().map_or(Ok(items), |stray| Err(Problem::UnmatchedBrace.at(stray.number)))
}

impl<'a> Lines<'a> {
    /// The items that are indented by `least` or more, up to any closing brace.
    fn block(&mut self, least: usize, depth: usize) -> Result<Vec<Item<'a>>, Error> {
        let mut items = Vec::new();
        while let Some(line) = self.0.pop_if(|line| line.indent >= least && !line.text.starts_with('}')) {
            let is_name = |letter: char| letter.is_alphanumeric() || "-_".contains(letter);
            let (name, rest) = line.text.split_at(line.text.find(|c| !is_name(c)).unwrap_or(line.text.len()));
            let form = match rest.trim_start().strip_prefix(':') {
                _ if name.is_empty() => return Err(Problem::NotAField.at(line.number)),
                _ if depth > DEEPEST => return Err(Problem::TooLarge.at(line.number)),
                Some(value) => Form::Field(self.value(line, value)),
                None => self.section(line, rest, depth)?,
            };
            items.push(Item { line: line.number, name: name.to_lowercase(), form });
        }
        Ok(items)
    }

    fn value(&mut self, field: Line<'a>, mut first: &'a str) -> String {
        if first.trim() == "{" {
            let inside = std::iter::from_fn(|| self.0.pop().filter(|line| line.text != "}"));
            return inside.map(|line| line.text).collect::<Vec<_>>().join("\n");
        }
        // `if flag(fast) { ghc-options: -O2 }`
        if let Some(brace) =
            first.find('}').filter(|&end| field.indent == usize::MAX && !first[..end].contains('{'))
        {
            self.put_back(field, &first[brace..]);
            first = &first[..brace];
        }
        let others = std::iter::from_fn(|| self.0.pop_if(|line| line.indent > field.indent));
        let lines = [first].into_iter().chain(others.map(|line| line.text));
        lines.map(without_comment).collect::<Vec<_>>().join("\n")
    }

    fn section(&mut self, heading: Line<'a>, rest: &'a str, depth: usize) -> Result<Form<'a>, Error> {
        let rest = without_comment(rest);
        let (arguments, opening) = rest.split_at(rest.find('{').unwrap_or(rest.len()));
        self.put_back(heading, opening);
        let Some(opening) = self.0.pop_if(|line| line.text.starts_with('{')) else {
            return Ok(Form::Section(
                arguments.trim(),
                self.block(heading.indent.saturating_add(1), depth + 1)?,
            ));
        };
        self.put_back(Line { indent: usize::MAX, ..opening }, &opening.text[1..]);
        let items = self.block(0, depth + 1)?;
        let closing = self.0.pop().ok_or(Problem::UnmatchedBrace.at(opening.number))?;
        self.put_back(Line { indent: heading.indent, ..closing }, &closing.text[1..]);
        Ok(Form::Section(arguments.trim(), items))
    }

    /// Has the rest of a line read as a line of its own.
    fn put_back(&mut self, line: Line<'a>, rest: &'a str) {
        self.0.extend(Some(Line { text: rest.trim(), ..line }).filter(|line| !is_blank(line.text)));
    }
}

fn is_blank(text: &str) -> bool {
    text.is_empty() || text.starts_with("--")
}

fn without_comment(text: &str) -> &str {
    text.split_once(" -- ").map_or(text, |(before, _)| before)
}
