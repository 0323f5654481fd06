//! A graph as a list of its edges: `U -- W`, `1-2`, or the `e 1 2` of DIMACS for colouring.

use crate::input::diagnostic::Remark;
use crate::input::tidy::{lines, starts_comment};

const MESSAGE: &str = "This looks like the edges of a graph, and not like a formula. \
    To ask whether two colours are enough, write “U != W” for each edge.";

pub fn find(text: &str) -> Option<Remark> {
    let is_skipped = |line: &str| starts_comment(line.as_bytes()) || line.starts_with("c ") && !is_edge(line);
    let lines = lines(text, 0).filter(|(_, line)| !is_skipped(line));
    let items = lines.flat_map(|(start, line)| line.split([',', ';', '{', '}']).map(move |item| (start, item.trim())));
    let mut first_edge = None;
    let mut edges = 0;
    let mut has_heading = false;
    for (start, item) in items.filter(|(_, item)| !item.is_empty()) {
        if is_edge(item) {
            first_edge.get_or_insert(start);
            edges += 1;
        } else if edges > 0 || has_heading {
            return None;
        } else {
            has_heading = true;
        }
    }
    let remark = Remark::at(first_edge.filter(|_| edges > 1 || text.contains("--"))?, MESSAGE);
    let dash_starts = text.match_indices('-').map(|(at, _)| at).filter(|&at| !text[..at].ends_with('-'));
    let dashes_end = |start: usize| text.len() - text[start..].trim_start_matches('-').len();
    let mut signs = dash_starts.map(|start| (start..dashes_end(start), " != ".into()));
    Some(if has_heading { remark } else { remark.mended(text, "Write “!=”", &mut signs) })
}

fn is_edge(item: &str) -> bool {
    let is_node = |name: &str| !name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || c == '_');
    // In lower case, `is-wet` is a name with a hyphen.
    let is_word = |name: &str| name.len() > 2 && name.starts_with(char::is_lowercase);
    let joins = |dash: &str| item.split_once(dash).filter(|(from, to)| is_node(from) && is_node(to));
    let numbers = item.strip_prefix("e ").and_then(|ends| ends.split_once(' '));
    [" -- ", "--", " - "].into_iter().any(|dash| joins(dash).is_some())
        || joins("-").is_some_and(|(from, to)| !is_word(from) && !is_word(to))
        || numbers.is_some_and(|(from, to)| [from, to].iter().all(|end| end.parse().is_ok_and(|node: u32| node > 0)))
}
