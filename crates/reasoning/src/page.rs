//! Plain text in two columns.

use skolem_explain::render::{printable, wrap};

/// The columns that a row may fill before its remark goes on the next line.
const WIDTH: usize = skolem_explain::render::WIDTH;
/// A left column wider than this does not push the remarks of other rows to the right.
const WIDEST: usize = 60;
/// The rest of a long statement starts to the right of `Show` and its like.
const HANGING: usize = 9;
/// Deeper nesting is not indented further, so that a page stays linear in size.
const DEEPEST: usize = 120;

#[derive(Default)]
pub(crate) struct Page {
    text: String,
}

impl Page {
    pub(crate) fn line(&mut self, indent: usize, text: &str) {
        self.text += printable(&format!("{:1$}{text}", "", indent.min(DEEPEST))).trim_end();
        self.text.push('\n');
    }

    /// Words, on as many lines as they need.
    pub(crate) fn prose(&mut self, indent: usize, text: &str) {
        let room = WIDTH.saturating_sub(indent).max(WIDTH / 2);
        wrap(text, "", room).lines().for_each(|line| self.line(indent, line));
    }

    /// A line that ends in a type. What does not fit goes on below, further in.
    pub(crate) fn statement(&mut self, indent: usize, text: &str) {
        if indent + text.chars().count() <= WIDTH {
            return self.line(indent, text);
        }
        let room = WIDTH.saturating_sub(indent).max(WIDTH / 2);
        wrap(text, &" ".repeat(HANGING), room).lines().for_each(|line| self.line(indent, line));
    }

    /// Starts a paragraph, unless the page is empty.
    pub(crate) fn gap(&mut self) {
        if !self.text.is_empty() && !self.text.ends_with("\n\n") {
            self.text.push('\n');
        }
    }

    /// Rows whose remarks line up. The remark of a very wide row goes on the next line.
    pub(crate) fn table(&mut self, indent: usize, rows: impl IntoIterator<Item = (String, String)>) {
        let rows: Vec<(String, String)> = rows.into_iter().collect();
        let widths = rows.iter().filter(|row| !row.1.is_empty()).map(|row| row.0.chars().count());
        let width = widths.filter(|&width| width <= WIDEST).max().unwrap_or(0);
        for (text, remark) in rows {
            let room = WIDTH.saturating_sub(remark.chars().count());
            if (text.chars().count() <= width && indent + width + 5 <= room) || remark.is_empty() {
                self.line(indent, &format!("{text:width$}     {remark}"));
            } else {
                self.statement(indent, &text);
                self.prose((indent + width + 5).min(room.max(indent + 6)), &remark);
            }
        }
    }

    pub(crate) fn finish(self) -> String {
        self.text
    }
}

pub(crate) fn indented(depth: usize, text: &str) -> String {
    format!("{:1$}{text}", "", (2 * depth).min(DEEPEST))
}
