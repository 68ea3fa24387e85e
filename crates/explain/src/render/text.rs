//! Words made fit for a terminal.

/// The columns that a diagnostic may fill, unless the terminal has fewer.
pub const WIDTH: usize = 100;

#[derive(Clone, Copy)]
pub(super) enum Style {
    Error,
    Warning,
    Margin,
    Strong,
}

impl Style {
    pub(super) fn paint(self, text: &str, color: bool) -> String {
        let attributes = match self {
            Style::Error => "1;31",
            Style::Warning => "1;33",
            Style::Margin => "34",
            Style::Strong => "1",
        };
        if color { format!("\x1b[{attributes}m{text}\x1b[0m") } else { text.to_string() }
    }
}

/// `text` with a visible stand-in for each character that would steer a terminal or not show. Line breaks stay.
pub fn printable(text: &str) -> String {
    text.chars().map(|character| if character == '\n' { character } else { visible(character) }).collect()
}

/// Like [`printable`], with the middle left out of each name that would fill a line.
pub(super) fn readable(text: &str) -> String {
    const KEPT: usize = 30;
    let shorten = |piece: &str| match piece.chars().count() {
        count if count <= WIDTH => printable(piece),
        count => {
            let (start, end): (String, String) =
                (piece.chars().take(KEPT).collect(), piece.chars().skip(count - KEPT).collect());
            printable(&format!("{start}…{end}"))
        }
    };
    // The marks under a type must keep their length.
    text.split_inclusive([' ', '\n', '`', '^', '/']).map(shorten).collect()
}

pub(super) fn visible(character: char) -> char {
    match character {
        '\t' => ' ',
        '\0'..='\x1f' => char::from_u32('␀' as u32 + character as u32).unwrap_or(char::REPLACEMENT_CHARACTER),
        // The other controls, line separators, and what changes the direction of writing.
        '\x7f'..='\u{9f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => char::REPLACEMENT_CHARACTER,
        // What has no width, and so could not be marked.
        '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}'..='\u{2064}' | '\u{feff}' => {
            char::REPLACEMENT_CHARACTER
        }
        _ => character,
    }
}

/// Breaks prose between words, but not between backticks. An indented line is code, and stays whole.
/// Every line but the first starts with `hanging`.
pub fn wrap(text: &str, hanging: &str, width: usize) -> String {
    let room = width.saturating_sub(hanging.chars().count());
    let mut lines: Vec<String> = Vec::new();
    for paragraph in text.lines() {
        if paragraph.starts_with(' ') {
            lines.push(paragraph.to_string());
            continue;
        }
        let (mut line, mut is_code) = (String::new(), false);
        let words = paragraph.split(|character| {
            is_code ^= character == '`';
            character == ' ' && !is_code
        });
        // Code that would not fit on a line of its own is broken too.
        let words =
            words.flat_map(|word| word.splitn(if word.chars().count() > room { usize::MAX } else { 1 }, ' '));
        for word in words {
            if !line.is_empty() && line.chars().count() + word.chars().count() >= room {
                lines.push(std::mem::take(&mut line));
            }
            if !line.is_empty() {
                line.push(' ');
            }
            line += word;
        }
        lines.push(line);
    }
    let indented = lines.iter().enumerate().map(|(index, line)| {
        if index == 0 || line.is_empty() { line.clone() } else { format!("{hanging}{line}") }
    });
    indented.collect::<Vec<_>>().join("\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_very_long_name_loses_its_middle() {
        let (start, end) = ("a".repeat(30), "z".repeat(29));
        let name = format!("{start}{}{end}", "m".repeat(1000));
        assert_eq!(readable(&format!("`{name}` is unknown")), format!("`{start}…{end}` is unknown"));
    }

    #[test]
    fn prose_is_wrapped_and_code_is_not() {
        let (words, code) = ("word ".repeat(19), format!("    f ::{}", " a ->".repeat(30)));
        let wrapped = wrap(&format!("{words}`a -> b` ends:\n{code}"), "  ", WIDTH);
        assert_eq!(wrapped, format!("{}\n  `a -> b` ends:\n  {code}", words.trim_end()));
    }
}
