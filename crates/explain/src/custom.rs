//! The messages that a program writes for itself, with `TypeError`.

use skolem_types::{Literal, Printer, Type, Types};

/// The most pieces of one message that are shown.
const PIECES: usize = 200;

/// The text of the message in the application `TypeError message`. It may have several lines.
pub fn message(types: &Types, printer: &mut Printer, application: Type) -> String {
    let arguments = match skolem_search::families::as_family(types, application) {
        Some((_, arguments)) => arguments,
        None => types.spine(application).1,
    };
    let mut pending: Vec<(&str, Type)> = Vec::from_iter(arguments.last().map(|&whole| ("", whole)));
    let mut text = String::new();
    for _ in 0..PIECES {
        let Some((before, piece)) = pending.pop() else { return text };
        text += before;
        let name = types.head(piece).map(|head| types.constructor_info(head).name).unwrap_or_default();
        match (name.trim_start_matches('\''), &types.spine(piece).1[..]) {
            (":<>:", &[left, right]) => pending.extend([("", right), ("", left)]),
            (":$$:", &[above, below]) => pending.extend([("\n", below), ("", above)]),
            ("Text", &[symbol]) => match types.as_literal(symbol) {
                Some(Literal::Symbol(words)) => text += &words,
                _ => text += &printer.print(symbol),
            },
            ("ShowType", &[.., shown]) => text += &printer.print(shown),
            _ => text += &printer.print(piece),
        }
    }
    text + "..."
}
