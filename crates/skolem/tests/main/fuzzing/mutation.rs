//! Small changes to a program, most of which still parse. The fuzzer in `tests/fuzz` uses this too.

/// What may take the place of a name.
const PHRASES: &str = "_|()|[]|1|'c'|\"s\"|undefined|Int|Maybe|Type|Eq|(->)|'[]|'True|(forall a. a)|(a ~ b)|(Eq a => a)\
    |(a :: k)|(\\x -> x x)|(x :: a)|@Int|~(a, b)|(let y = y in y)|(do {})|(case x of {})";

const PUNCTUATION: &str = "( ) [ ] { } , ; ` ' :: = | -> => <- ~ . ! @ \\ where forall data type class instance family \
    newtype deriving let in case of do";

#[derive(Clone, Copy, PartialEq)]
enum Class {
    Variable,
    Constructor,
    Space,
    Other,
}

/// Changes a token or a line. Any numbers will do for the choices of how, where and to what.
pub fn mutate(text: &str, [how, place, other]: [usize; 3]) -> String {
    let (mut lines, mut tokens) = (text.split_inclusive('\n').collect::<Vec<_>>(), tokens(text));
    let among = |wanted: &dyn Fn(Class) -> bool, choice| {
        pick((0..tokens.len()).filter(|&index| wanted(class(tokens[index]))), choice)
    };
    let is_name = |class| matches!(class, Class::Variable | Class::Constructor);
    let Some(name) = among(&is_name, place) else { return format!("{text}\nx = x\n") };
    let any = among(&|class| class != Class::Space, place).unwrap_or(name);
    let alike = among(&|found| found == class(tokens[name]), other).unwrap_or(name);
    let other_name = tokens[among(&is_name, other).unwrap_or(name)];
    let (line, other_line) = (place % lines.len(), other % lines.len());

    let applied = format!("({} {other_name})", tokens[name]);
    match how % 16 {
        0..=4 => tokens[name] = tokens[alike],
        5 => tokens.swap(name, alike),
        6 => tokens[name] = other_name,
        7 | 8 => tokens[name] = &applied,
        9 | 10 => tokens[name] = pick(PHRASES.split('|'), other).unwrap_or_default(),
        11 => tokens[name] = "",
        12 => tokens[any] = "",
        13 => tokens[any] = pick(PUNCTUATION.split(' '), other).unwrap_or_default(),
        how => {
            lines[line] = if how == 14 { "" } else { lines[other_line] };
            return lines.concat();
        }
    }
    tokens.concat()
}

fn pick<T>(items: impl Iterator<Item = T>, choice: usize) -> Option<T> {
    let mut items: Vec<T> = items.collect();
    choice.checked_rem(items.len()).map(|index| items.swap_remove(index))
}

/// Pieces that make up all of `text`. A line comment is one piece.
fn tokens(mut text: &str) -> Vec<&str> {
    let mut tokens = Vec::new();
    while let Some(first) = text.chars().next() {
        let is_word = |character: char| character.is_alphanumeric() || character == '_';
        let is_symbol = |character: char| "!#$%&*+./<=>?@\\^|-~:".contains(character);
        let end = match first {
            _ if text.starts_with("--") => text.find('\n'),
            _ if is_word(first) => text.find(|character| !is_word(character)),
            _ if is_symbol(first) => text.find(|character| !is_symbol(character)),
            _ => Some(first.len_utf8()),
        };
        let (token, rest) = text.split_at(end.unwrap_or(text.len()));
        tokens.push(token);
        text = rest;
    }
    tokens
}

fn class(token: &str) -> Class {
    if token.starts_with(char::is_whitespace) || token.starts_with("--") {
        Class::Space
    } else if token.starts_with(char::is_uppercase) {
        Class::Constructor
    } else if token.starts_with(char::is_alphanumeric) && !PUNCTUATION.split(' ').any(|word| word == token) {
        Class::Variable
    } else {
        Class::Other
    }
}
