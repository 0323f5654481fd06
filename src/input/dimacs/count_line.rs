//! A first line of bare counts, as exercises and programming contests put it in place of a header.

use super::scanner::Scan;
use crate::input::diagnostic::{Remark, quoted};
use crate::input::tidy::{line_end, next_visible};

/// The notice for a first line that may hold counts, and whether it surely does.
pub fn find(text: &str, start: usize, scan: &Scan) -> Option<(Remark, bool)> {
    if scan.header.is_some() || scan.first_open_line != Some(start) {
        return None;
    }
    // Each of the two counts may have a line of its own.
    let in_two = scan.open_line_ends.starts_with(&[1, 2]).then(|| find_in_lines(text, start, scan, 2));
    in_two.flatten().or_else(|| find_in_lines(text, start, scan, 1))
}

fn find_in_lines(text: &str, start: usize, scan: &Scan, lines: usize) -> Option<(Remark, bool)> {
    let (counts, literals) = scan.clauses.items.split_at(scan.open_line_ends[lines - 1] as usize);
    let highest = i64::from(literals.iter().map(|literal| literal.unsigned_abs()).max()?);
    let has_zeros = scan.clauses.len() > 0;
    // A clause may have its 0 on the next line.
    if has_zeros && scan.clauses.get(0) == counts {
        return None;
    }
    let unclosed = if scan.clauses.open().is_empty() { 0 } else { 1 };
    let clauses = if has_zeros { scan.clauses.len() + unclosed } else { scan.open_line_ends.len() - lines } as i64;
    let fit = |variables: i32, count: i32| i64::from(variables) >= highest && i64::from(count) == clauses;
    // Where every other line ends in 0, this one is no clause. Otherwise one number could fit by chance.
    let stands_out = has_zeros && lines == 1 && scan.open_line_ends.len() <= 1 + unclosed;
    // Beside the variables and the clauses, a third count is mostly the length of a clause.
    let are_three_counts = |counts: [i32; 3]| {
        let widest = scan.open_line_ends.windows(2).map(|ends| i64::from(ends[1] - ends[0])).max();
        let is_length = |count: i32| [widest, Some(literals.len() as i64)].contains(&Some(count.into()));
        let is_no_clause = stands_out || counts.iter().any(|&count| i64::from(count) > highest);
        let orders = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]];
        let fits = |[variables, count, third]: [i32; 3]| {
            fit(variables, count) && third > 0 && (is_no_clause || is_length(third))
        };
        orders.into_iter().any(|order| fits(order.map(|place| counts[place])))
    };
    let is_sure = match *counts {
        [variables, count] if fit(variables, count) => clauses > 1 && (stands_out || !has_zeros && lines == 1),
        [count, variables] if fit(variables, count) && clauses > 1 => stands_out,
        [count] if clauses > 1 && [highest, clauses].contains(&i64::from(count)) => stands_out,
        [first, second, third] if clauses > 1 && are_three_counts([first, second, third]) => false,
        _ => return None,
    };
    let line = start..(1..lines).fold(line_end(text, start), |end, _| line_end(text, next_visible(text, end)));
    let shown = quoted(&counts.iter().map(i32::to_string).collect::<Vec<_>>().join(" "));
    let message = if is_sure {
        format!(
            "{shown} fits the clauses below as a line of counts, and was skipped. If it is a clause, end it with 0."
        )
    } else {
        format!("{shown} was read as literals. If it is a line of counts, write it as a “p cnf” header.")
    };
    let header = format!("p cnf {highest} {clauses}");
    Some((Remark::at(start, &message).replacing(text, "Make it a header", line, &header), is_sure))
}
