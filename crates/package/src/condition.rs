//! Conditions, such as `impl(ghc >= 8.6) && !flag(fast)`.
//!
//! They are decided for one compiler on one system, so that a verdict is the same on every machine.

use std::collections::HashMap;

use crate::{DEEPEST, Problem};

const GHC: [u64; 3] = [9, 0, 2];
const SYSTEM: &str = "linux";
const ARCHITECTURE: &str = "x86_64";

/// Each flag, in lower case, with its default.
pub type Flags = HashMap<String, bool>;

pub fn holds(condition: &str, flags: &Flags) -> Result<bool, Problem> {
    let lower = condition.to_lowercase();
    let mut parser = Parser { rest: &lower, flags, unknown_flag: None, depth: 0 };
    let value = parser.alternatives(Parser::test).filter(|_| parser.rest.trim().is_empty());
    match parser.unknown_flag {
        Some(flag) => Err(Problem::UnknownFlag(flag.into())),
        None => value.ok_or_else(|| Problem::Condition(condition.into())),
    }
}

struct Parser<'a> {
    rest: &'a str,
    flags: &'a Flags,
    unknown_flag: Option<&'a str>,
    depth: usize,
}

/// Conditions and ranges of versions differ only in these.
type Atom<'a> = fn(&mut Parser<'a>) -> Option<bool>;

impl<'a> Parser<'a> {
    fn alternatives(&mut self, atom: Atom<'a>) -> Option<bool> {
        let (mut any, mut all) = (false, self.operand(atom)?);
        loop {
            if self.take("&&") {
                all &= self.operand(atom)?;
            } else if self.take("||") {
                (any, all) = (any || all, self.operand(atom)?);
            } else {
                return Some(any || all);
            }
        }
    }

    fn operand(&mut self, atom: Atom<'a>) -> Option<bool> {
        self.depth = Some(self.depth + 1).filter(|&depth| depth <= DEEPEST)?;
        let value = if self.take("!") {
            !self.operand(atom)?
        } else if self.take("(") {
            self.alternatives(atom).filter(|_| self.take(")"))?
        } else {
            atom(self)?
        };
        self.depth -= 1;
        Some(value)
    }

    fn test(&mut self) -> Option<bool> {
        let test = self.word();
        if let Ok(value) = test.parse() {
            return Some(value);
        }
        let argument = self.take("(").then(|| self.word())?;
        let value = match test {
            "os" => argument == SYSTEM,
            "arch" => argument == ARCHITECTURE,
            "impl" if self.rest.trim_start().starts_with(')') => argument == "ghc",
            "impl" => self.alternatives(Parser::range)? && argument == "ghc",
            "flag" if self.flags.contains_key(argument) => self.flags[argument],
            "flag" => {
                self.unknown_flag = Some(argument);
                return None;
            }
            _ => return None,
        };
        self.take(")").then_some(value)
    }

    fn range(&mut self) -> Option<bool> {
        let operator =
            ["^>=", ">=", "<=", "==", ">", "<"].into_iter().find(|operator| self.take(operator))?;
        let written = self.word();
        let prefix = written.strip_suffix(".*");
        let numbers = prefix.unwrap_or(written).split('.').map(|number| number.parse().ok());
        let (version, ghc) = (&numbers.collect::<Option<Vec<u64>>>()?[..], &GHC[..]);
        Some(match operator {
            "^>=" => ghc >= version && ghc.starts_with(&version[..version.len().min(2)]),
            ">=" => ghc >= version,
            "<=" => ghc <= version,
            ">" => ghc > version,
            "<" => ghc < version,
            _ => ghc == version || prefix.is_some() && ghc.starts_with(version),
        })
    }

    fn take(&mut self, symbol: &str) -> bool {
        self.rest.trim_start().strip_prefix(symbol).map(|rest| self.rest = rest).is_some()
    }

    fn word(&mut self) -> &'a str {
        let text = self.rest.trim_start();
        let end = text.find(|letter: char| !letter.is_alphanumeric() && !"-_.*".contains(letter));
        let word;
        (word, self.rest) = text.split_at(end.unwrap_or(text.len()));
        word
    }
}
