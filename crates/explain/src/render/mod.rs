//! Diagnostics as text for a terminal.

mod excerpt;
mod text;

use std::fmt::Write;

use ariadne::Color;
use excerpt::Excerpt;
use skolem_source::Sources;
use text::Style;
pub use text::{WIDTH, printable, wrap};

use crate::diagnostic::{Diagnostic, Severity};

/// A diagnostic with the lines that it quotes, so that it can be drawn once the sources are gone.
#[derive(Clone, Debug)]
pub struct Layout {
    diagnostic: Diagnostic,
    /// One for each file, and first the one with the mistake.
    excerpts: Vec<Excerpt>,
}

impl Layout {
    pub fn new(diagnostic: &Diagnostic, sources: &Sources) -> Layout {
        Layout { diagnostic: diagnostic.clone(), excerpts: excerpt::quote(diagnostic, sources) }
    }

    /// The headline, the marked source, and then notes and remedies. It ends with a line break.
    pub fn draw(&self, color: bool) -> String {
        self.draw_within(color, WIDTH)
    }

    /// Keeps the words to so many columns. Lines of code are cut for [`WIDTH`].
    pub fn draw_within(&self, color: bool, columns: usize) -> String {
        let columns = columns.clamp(WIDTH / 2, WIDTH);
        let Diagnostic { code, message, notes, remedies, .. } = &self.diagnostic;
        let (severity, style, ink) = match code.severity {
            Severity::Error => ("error", Style::Error, Color::Red),
            Severity::Warning => ("warning", Style::Warning, Color::Yellow),
        };
        let margin = |text: &str| Style::Margin.paint(text, color);
        let width = self.excerpts.iter().map(Excerpt::digits).max().unwrap_or(0) + 1;

        let title = format!("{severity}[{}]", code.slug);
        let headline = text::wrap(&format!("{title}: {}", text::readable(message)), "  ", columns);
        let mut out = style.paint(&title, color);
        out += &Style::Strong.paint(&headline[title.len()..], color);
        out.push('\n');
        for (index, excerpt) in self.excerpts.iter().enumerate() {
            let corner = if index == 0 { "╭─" } else { "├─" };
            let _ = writeln!(out, "{:width$} {} {}", "", margin(corner), excerpt.heading);
            for row in excerpt.rows(color.then_some(ink), columns.saturating_sub(width + 2)) {
                let number = row.number.map(|number| number.to_string()).unwrap_or_default();
                let _ = writeln!(out, "{}{}", margin(&format!("{number:>width$} {}", row.bar)), row.text);
            }
        }

        let notes = notes.iter().map(|note| ("note", note));
        let remedies = remedies.iter().map(|remedy| ("help", &remedy.text));
        for (index, (title, words)) in notes.chain(remedies).enumerate() {
            if index == 0 && !self.excerpts.is_empty() {
                let _ = writeln!(out, "{:width$} {}", "", margin("│"));
            }
            let hanging = " ".repeat(width + " = note: ".len());
            let words = text::wrap(&text::readable(words), &hanging, columns);
            let _ =
                writeln!(out, "{:width$} {} {}: {words}", "", margin("="), Style::Strong.paint(title, color));
        }
        out
    }
}

#[cfg(test)]
mod tests {
    use skolem_source::Span;

    use super::*;
    use crate::limits::FILE_SIZE_LIMIT;

    /// Draws a diagnostic about the first `parts[0]` of `text`, with a label on each other part.
    fn draw(text: &str, parts: &[&str]) -> String {
        let mut sources = Sources::default();
        let file = sources.add("A.hs", text.to_string());
        let span = |part: &str| {
            let start = sources.file(file).start + text.find(part).unwrap() as u32;
            Span::new(start, start + part.len() as u32)
        };
        let mut diagnostic = Diagnostic::new(&FILE_SIZE_LIMIT, span(parts[0]), "wrong").label("this");
        for part in &parts[1..] {
            diagnostic = diagnostic.related(span(part), "that");
        }
        Layout::new(&diagnostic.help("mend it"), &sources).draw(false)
    }

    #[test]
    fn lines_keep_their_numbers_and_stand_in_order() {
        let text = format!("f :: Int\n{}f =\tTrue\n", "\n".repeat(10));
        let expected = "\
error[file-size-limit]: wrong
    ╭─ A.hs:12:5
    │
  1 │ f :: Int
    │      ─┬─
    │       ╰─── that
    ┆
 12 │ f =     True
    │         ──┬─
    │           ╰─── this
    │
    = help: mend it
";
        assert_eq!(draw(&text, &["True", "Int"]), expected);
    }

    #[test]
    fn a_long_line_is_cut_down_to_what_is_marked() {
        let filler = "λ, ".repeat(10_000);
        let drawn = draw(&format!("xs = [{filler}True, {filler}0]"), &["True"]);
        assert!(drawn.contains("A.hs:1:30007") && drawn.contains("True"), "{drawn}");
        assert!(drawn.lines().all(|line| line.chars().count() <= WIDTH), "{drawn}");
    }

    #[test]
    fn control_characters_are_shown_as_pictures() {
        let drawn = draw("x = \u{1b}[31m \u{c}\u{85}\u{202e} y", &["y"]);
        assert!(drawn.contains("x = ␛[31m ␌\u{fffd}\u{fffd} y"), "{drawn}");
    }

    #[test]
    fn the_end_of_a_file_can_be_marked() {
        assert!(draw("", &[""]).contains("A.hs:1:1"));
        assert!(draw("f = (1\n", &["\n"]).contains("this"));
    }
}
