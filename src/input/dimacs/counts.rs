//! Decides where DIMACS clauses end when the zeros and the header disagree.
//!
//! The declared number of clauses is the only evidence of what the author meant, and the reading
//! can decide satisfiability: SATLIB's `dubois100.cnf` lacks 202 of its zeros.

use super::scanner::Scan;
use crate::input::Formula;
use crate::input::diagnostic::{COUNTED_FROM_ZERO, Remark};
use crate::input::tidy::lines;

pub fn settle(text: &str, mut scan: Scan) -> Result<(Formula, Vec<Remark>), Remark> {
    let has_zeros = scan.clauses.len() > 0;
    if !scan.clauses.open().is_empty() {
        scan.clauses.close();
        scan.open_line_ends.pop();
        scan.closed_lines += 1;
    }
    if scan.header.is_none_or(|header| header.clauses != scan.clauses.len()) {
        refuse_variable_zero(&scan)?;
        drop_surplus_zeros(text, &mut scan)?;
        restore_missing_zeros(text, &mut scan, has_zeros)?;
    }
    note_differences(text, &mut scan);
    Ok((Formula::numbered(scan.clauses), scan.notices))
}

/// A 0 inside a line is a variable if it starts a clause, or if the lines match the header.
fn refuse_variable_zero(scan: &Scan) -> Result<(), Remark> {
    let Some(after_zero) = scan.first_after_zero else { return Ok(()) };
    let starts_clause = scan.first_empty_clause.filter(|&zero| zero < after_zero);
    let lines_match = scan.header.is_some_and(|header| {
        let below_declared = |literal: &i32| literal.unsigned_abs() < header.variables;
        header.clauses == scan.closed_lines + scan.open_line_ends.len() && scan.clauses.items.iter().all(below_declared)
    });
    match starts_clause.or(lines_match.then_some(after_zero)) {
        Some(offset) => Err(Remark::at(offset, COUNTED_FROM_ZERO)),
        None => Ok(()),
    }
}

fn drop_surplus_zeros(text: &str, scan: &mut Scan) -> Result<(), Remark> {
    let count = scan.clauses.len();
    let final_zeros = (0..count).rev().take_while(|&clause| scan.clauses.get(clause).is_empty()).count();
    if final_zeros == 0 {
        return Ok(());
    }
    let Some(header) = scan.header else {
        let message = "This last 0 may be an empty clause, or only mark the end of the list. \
            Remove it, or add a “p cnf” header that counts it.";
        return Err(without_last_zero(text, scan, message));
    };
    let missing_zeros = scan.open_line_ends.len();
    let lines_match = count - final_zeros + missing_zeros == header.clauses;
    if count > header.clauses || lines_match {
        scan.clauses.truncate(if lines_match { count - final_zeros } else { header.clauses.max(count - final_zeros) });
        let message = "A surplus final 0, beyond the declared clauses, was skipped. It is not an empty clause.";
        scan.notices.push(without_last_zero(text, scan, message));
    }
    Ok(())
}

fn without_last_zero(text: &str, scan: &Scan, message: &str) -> Remark {
    let length = text[scan.last_zero..].bytes().take_while(|byte| matches!(byte, b'+' | b'0')).count();
    Remark::at(scan.last_zero, message).replacing(text, "Remove the 0", scan.last_zero..scan.last_zero + length, "")
}

/// A remark whose mend closes each line of literals from `offset` on.
fn with_zeros(text: &str, offset: usize, message: &str) -> Remark {
    let mut zeros = lines(text, offset).filter_map(|(start, line)| {
        let is_other = |c| !matches!(c, '0'..='9' | '-' | '+' | ' ' | '\t');
        let literals = line[..line.find(is_other).unwrap_or(line.len())].trim_ascii_end();
        let end = start + literals.len();
        // A 0 on a line of its own would now be an empty clause.
        if literals == "0" {
            return Some((start..end, String::new()));
        }
        (literals.split_ascii_whitespace().next_back()?.parse() != Ok(0)).then(|| (end..end, " 0".into()))
    });
    Remark::at(offset, message).mended(text, "End each line with 0", &mut zeros)
}

fn restore_missing_zeros(text: &str, scan: &mut Scan, has_zeros: bool) -> Result<(), Remark> {
    let missing = scan.open_line_ends.len();
    let Some(offset) = scan.first_open_line.filter(|_| missing > 0) else { return Ok(()) };
    let by_lines = scan.clauses.len() + missing;
    let message = match scan.header {
        Some(header) if header.clauses == by_lines => format!(
            "This is the first line that lacks its closing 0. Each such line was read as one clause, \
             which gives the declared {by_lines} clauses."
        ),
        None if !has_zeros => "No clause ends in 0, so each line was read as one clause.".into(),
        Some(header) if !has_zeros && header.clauses != 1 => {
            let message = format!(
                "No clause ends in 0, and the {by_lines} lines are not the {} clauses declared. End each clause with 0.",
                header.clauses
            );
            return Err(with_zeros(text, offset, &message));
        }
        Some(header) if header.clauses == scan.clauses.len() => return Ok(()),
        _ => {
            let message = match scan.clauses.len() {
                1 => {
                    "The only 0 is the last, so all the lines were read as one clause. \
                    If it marks the end of the list, end each line with 0 instead."
                }
                _ => "This line has no closing 0, so its clause goes on in the next line.",
            };
            scan.notices.push(with_zeros(text, offset, message));
            return Ok(());
        }
    };
    scan.clauses.split_at(&scan.open_line_ends);
    scan.notices.push(with_zeros(text, offset, &message));
    Ok(())
}

fn note_differences(text: &str, scan: &mut Scan) {
    let count = scan.clauses.len();
    if let Some(header) = scan.header {
        let mut note = |offset, message: &str| {
            let highest =
                scan.clauses.items.iter().fold(header.variables, |high, literal| literal.unsigned_abs().max(high));
            let correct = format!("p cnf {highest} {count}");
            let notice = Remark::at(offset, message);
            scan.notices.push(notice.replacing(text, "Correct the header", header.offset..header.end, &correct));
        };
        if header.clauses != count {
            let declared = header.clauses;
            let message =
                format!("The header's count of clauses is {declared}, but the text has {count}. All were read.");
            note(header.offset, &message);
        }
        if let Some(offset) = scan.first_undeclared {
            note(offset, &format!("A variable here is above the header's count of {}. It was kept.", header.variables));
        }
    }
    if let Some(offset) = scan.first_empty_clause.filter(|_| scan.clauses.iter().any(<[i32]>::is_empty)) {
        let message = "A 0 with no literal before it is an empty clause, which nothing satisfies.";
        scan.notices.push(Remark::at(offset, message));
    }
}
