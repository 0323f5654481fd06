//! A Sudoku as people write it down: on one line or as a grid, with any usual mark for an empty cell.

use crate::input::tidy::starts_comment;

/// A 9×9 grid with every rule drawn, and some lines about it, is well under this many bytes.
const LONGEST_TEXT: usize = 4000;
const EMPTY_MARKS: [char; 8] = ['0', '.', '-', '_', '*', 'x', '?', '·'];
const FIELD_SEPARATORS: [char; 4] = [',', ';', '\t', '|'];

/// The cells row by row, with 0 for an empty one, if the text is a 4×4 or 9×9 Sudoku. Its givens may clash.
pub fn cells(text: &str) -> Option<Vec<u8>> {
    if text.len() > LONGEST_TEXT {
        return None;
    }
    let mut lines: Vec<&str> = text.split(['\n', ']']).filter(|line| has_content(line)).collect();
    if is_title(lines.first()?) {
        lines.remove(0);
    }
    // Dashes alone are a ruled line, unless the grid is then short of rows.
    let is_crossed_rule = |line: &str| is_rule(line) && line.contains(['=', '+']);
    let without = |skips: &dyn Fn(&str) -> bool| lines.iter().copied().filter(|line| !skips(line)).collect::<Vec<_>>();
    let readings = [without(&is_rule), without(&is_crossed_rule)];
    readings.iter().find_map(|rows| grid(rows, 9).or_else(|| grid(rows, 4).filter(|_| !are_clauses(rows))))
}

pub fn is_rule(line: &str) -> bool {
    line.contains(['-', '=']) && line.chars().all(|c| is_border(c) || matches!(c, '-' | '=' | '+' | ':'))
}

/// 0 for an empty cell.
pub fn digit_of(mark: char, side: usize) -> Option<u8> {
    match mark.to_digit(10) {
        Some(digit) => (digit as usize <= side).then_some(digit as u8),
        None => EMPTY_MARKS.contains(&mark.to_ascii_lowercase()).then_some(0),
    }
}

pub fn has_content(line: &str) -> bool {
    let is_empty_row = line.matches(FIELD_SEPARATORS).count() > 2;
    !starts_comment(line.trim_start().as_bytes()) && (is_empty_row || !line.chars().all(is_border))
}

/// Such as `Grid 01`. The one-letter words of DIMACS start no title.
pub fn is_title(line: &str) -> bool {
    line.trim_start().chars().take_while(|&c| c.is_alphabetic() && c != 'x').count() > 1
}

/// What stands between or round the cells.
fn is_border(character: char) -> bool {
    matches!(character, ' ' | '\t' | '|' | ',' | ';' | '/' | '[' | '"' | '\'' | '\u{2500}'..='\u{257F}')
}

pub fn groups(line: &str) -> impl Iterator<Item = &str> {
    line.split(is_border).filter(|group| !group.is_empty())
}

fn grid(rows: &[&str], side: usize) -> Option<Vec<u8>> {
    let length = if rows.len() == 1 { side * side } else { side };
    let mut cells = Vec::new();
    for row in rows {
        let marks = grouped(row, length).or_else(|| delimited(row, length))?;
        cells.extend(marks.chars().map(|mark| digit_of(mark, side)).collect::<Option<Vec<u8>>>()?);
    }
    let has_givens = cells.iter().any(|&digit| digit > 0);
    (cells.len() == side * side && has_givens && (side == 9 || cells.contains(&0))).then_some(cells)
}

/// A mark for each cell, in groups of one size: `5 3 .` or `53. .7. ...`.
fn grouped(row: &str, length: usize) -> Option<String> {
    let size = groups(row).next()?.chars().count();
    let marks: String = groups(row).collect();
    (marks.chars().count() == length && groups(row).all(|group| group.chars().count() == size)).then_some(marks)
}

/// A field for each cell, which is empty if the cell is, as a spreadsheet or a table has it: `5,3,,,7`.
fn delimited(row: &str, length: usize) -> Option<String> {
    let inside = row.trim_matches(' ').strip_prefix('|').and_then(|rest| rest.strip_suffix('|')).unwrap_or(row);
    let mark = |field| groups(field).next().unwrap_or("0");
    let fields = inside.split(FIELD_SEPARATORS);
    let marks: String = fields.clone().map(mark).collect();
    (fields.count() == length && marks.chars().count() == length).then_some(marks)
}

/// Sixteen marks can also be a few plain clauses, such as `1 2 3 0` or `-1 -2` on each of four lines.
pub fn are_clauses(rows: &[&str]) -> bool {
    let is_literal = |word: &str| word.len() <= 2 && !word.starts_with('0') && word.parse::<i8>().is_ok();
    let is_clause = |clause: &str| clause.split(' ').all(is_literal);
    rows.iter().all(|row| {
        let row = row.trim_matches(' ').replace('\t', " ");
        let mut clauses = row.strip_suffix(" 0").unwrap_or(&row).split(" 0 ");
        if rows.len() == 1 {
            clauses.all(is_clause)
        } else {
            clauses.next().is_some_and(is_clause) && clauses.next().is_none()
        }
    })
}
