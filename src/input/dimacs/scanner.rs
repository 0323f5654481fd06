//! Scans DIMACS by its zeros.

use crate::input::diagnostic::{COUNTED_FROM_ZERO, Remark, quoted};
use crate::input::limits;
use crate::input::tidy::{find_line, is_blank, line_end, lines, next_visible, starts_comment};
use crate::lists::Lists;

/// What a `p cnf` line declares.
#[derive(Clone, Copy)]
pub struct Header {
    pub offset: usize,
    pub end: usize,
    pub variables: u32,
    pub clauses: usize,
}

/// The clauses as the zeros divide them, with the evidence for other readings. Offsets are in bytes.
#[derive(Default)]
pub struct Scan {
    pub header: Option<Header>,
    pub clauses: Lists<i32>,
    pub notices: Vec<Remark>,
    /// How many literals had been read at each line that ended inside a clause.
    pub open_line_ends: Vec<u32>,
    pub first_open_line: Option<usize>,
    /// The first literal that follows a 0 on its line.
    pub first_after_zero: Option<usize>,
    /// How many lines end in 0.
    pub closed_lines: usize,
    pub first_empty_clause: Option<usize>,
    pub last_zero: usize,
    pub first_undeclared: Option<usize>,
}

/// The offset of the header or, without one, of the first clause. `None` if this is not DIMACS.
pub fn locate(text: &str) -> Option<usize> {
    let may_have_header = text.contains('p') || text.contains('P');
    let header = may_have_header.then(|| find_line(text, is_header)).flatten();
    let first_clause = || find_line(text, |line| !is_skipped(line));
    let found = header.or_else(|| first_clause().filter(|(_, line)| is_clause(line)));
    found.map(|(offset, _)| offset)
}

fn is_header(line: &str) -> bool {
    const FORMATS: [&str; 9] = ["cnf", "wcnf", "cnf+", "knf", "gcnf", "inccnf", "dnf", "sat", "edge"];
    let is_format = |word: &str| FORMATS.iter().any(|format| word.eq_ignore_ascii_case(format));
    matches!(line.as_bytes(), [b'p' | b'P', b' ' | b'\t' | 0x0C, ..])
        && line[1..].split_ascii_whitespace().next().is_some_and(is_format)
}

#[inline(always)]
fn is_skipped(line: &str) -> bool {
    matches!(line.as_bytes(), [] | [b'c' | b'C', ..]) || starts_comment(line.as_bytes())
}

/// Whether the line starts like a clause, or like the clause of a dialect that is refused by name.
fn is_clause(line: &str) -> bool {
    let is_number = |word: &str| {
        let digits = word.strip_prefix(['-', '+']).unwrap_or(word);
        !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())
    };
    let starts_number = |word: &str| word.trim_start_matches('-').starts_with(|c: char| c.is_ascii_digit());
    let mut words = line.split_ascii_whitespace();
    match (words.next(), words.next()) {
        (Some(first), None) => is_number(first),
        (Some(first), Some(second)) => (is_number(first) || dialect(first).is_some()) && starts_number(second),
        _ => false,
    }
}

const WEIGHTED: &str = "This is weighted MaxSAT (WCNF), which is not supported. Give plain CNF.";

/// Why a line that starts with this word is refused.
fn dialect(word: &str) -> Option<&'static str> {
    match word.as_bytes() {
        [b'x' | b'X'] | [b'x' | b'X', b'-' | b'0'..=b'9', ..] => {
            Some("XOR lines are not supported. Write the constraint as clauses.")
        }
        [b'a' | b'e' | b'A' | b'E'] => Some("Quantifiers (QDIMACS) are not supported. Give plain CNF."),
        [b'h' | b'H'] => Some(WEIGHTED),
        _ => None,
    }
}

/// Scans the clauses from `start`, and any header there. `is_first` is whether no line before has been read.
pub fn scan(text: &str, start: usize, is_first: bool) -> Result<Scan, Remark> {
    let mut scanner = Scanner { text, offset: start, scan: Scan::default() };
    if is_first {
        scanner.preamble()?;
    }
    while scanner.offset < text.len() {
        scanner.line()?;
    }
    Ok(scanner.scan)
}

struct Scanner<'a> {
    text: &'a str,
    offset: usize,
    scan: Scan,
}

impl<'a> Scanner<'a> {
    fn error(&self, message: &str) -> Remark {
        Remark::at(self.offset, message)
    }

    fn rest_of_line(&self) -> &'a str {
        self.text[self.offset..line_end(self.text, self.offset)].trim_ascii_end()
    }

    fn word(&self) -> &'a str {
        self.text[self.offset..].split([' ', '\t', '\n', '\x0b', '\x0c']).next().unwrap_or("")
    }

    fn skip_word(&mut self) {
        self.offset += self.word().len();
        self.offset += self.text.as_bytes()[self.offset..].iter().take_while(|&&byte| is_blank(byte)).count();
    }

    fn preamble(&mut self) -> Result<(), Remark> {
        let above = || lines(&self.text[..self.offset], 0).filter(|(_, line)| !is_skipped(line));
        if let Some((offset, _)) = above().find(|(_, line)| is_clause(line) && line.ends_with(" 0")) {
            let message = "This clause stands above the “p cnf” header. Move the header to the top.";
            return Err(Remark::at(offset, message));
        }
        if let Some((offset, title)) = above().next() {
            let message = format!("{} above the header was taken for a title and skipped.", quoted(title));
            let mut comments = above().map(|(offset, _)| (offset..offset, "c ".into()));
            let notice = Remark::at(offset, &message).mended(self.text, "Make it a comment", &mut comments);
            self.scan.notices.push(notice);
        }
        if is_header(self.rest_of_line()) {
            self.header()?;
        }
        Ok(())
    }

    fn header(&mut self) -> Result<(), Remark> {
        let offset = self.offset;
        self.skip_word();
        if self.word().eq_ignore_ascii_case("wcnf") {
            return Err(self.error(WEIGHTED));
        }
        if !self.word().eq_ignore_ascii_case("cnf") {
            return Err(self.error(&format!("The format {} is not supported. Give “p cnf”.", quoted(self.word()))));
        }
        let mut count = || {
            self.skip_word();
            match self.number()? {
                Some((count @ 0.., _)) => Ok(count as u32),
                _ => Err(self.error("The header needs two counts, as in “p cnf 5 9”: variables, then clauses.")),
            }
        };
        let variables = count()?;
        let clauses = count()? as usize;
        let end = self.offset + self.word().len();
        self.skip_word();
        let rest = self.rest_of_line();
        if is_clause(rest) && !rest.contains(" 0") {
            return Err(self.error("The header has more than its two counts: variables, then clauses."));
        }
        self.scan.header = Some(Header { offset, end, variables, clauses });
        Ok(())
    }

    /// The integer that is the whole word here, and where it ends.
    #[inline(always)]
    fn number(&self) -> Result<Option<(i32, usize)>, Remark> {
        let bytes = self.text.as_bytes();
        let sign = bytes.get(self.offset).copied();
        let digits = if matches!(sign, Some(b'-' | b'+')) { self.offset + 1 } else { self.offset };
        let mut end = digits;
        let mut value = 0u64;
        while end < bytes.len() && bytes[end].wrapping_sub(b'0') < 10 {
            value = value * 10 + u64::from(bytes[end] - b'0');
            if value > u64::from(limits::VARIABLE) {
                return Err(self.error(limits::VARIABLE_TOO_HIGH));
            }
            end += 1;
        }
        if end == digits || (end < bytes.len() && bytes[end] != b'\n' && !is_blank(bytes[end])) {
            return Ok(None);
        }
        let negative = sign == Some(b'-');
        if negative && value == 0 {
            return Err(self.error(COUNTED_FROM_ZERO));
        }
        Ok(Some((if negative { -(value as i32) } else { value as i32 }, end)))
    }

    fn line(&mut self) -> Result<(), Remark> {
        let bytes = self.text.as_bytes();
        self.offset = next_visible(self.text, self.offset);
        let start = self.offset;
        let declared = self.scan.header.map_or(u32::MAX, |header| header.variables);
        let mut previous = None;
        while self.offset < bytes.len() && bytes[self.offset] != b'\n' {
            if is_blank(bytes[self.offset]) {
                self.offset += 1;
                continue;
            }
            let Some((literal, end)) = self.number()? else {
                self.other_text(previous)?;
                break;
            };
            if literal == 0 {
                self.end_clause()?;
            } else {
                if previous == Some(0) {
                    self.scan.first_after_zero.get_or_insert(self.offset);
                }
                if literal.unsigned_abs() > declared {
                    self.scan.first_undeclared.get_or_insert(self.offset);
                }
                if self.scan.clauses.items.len() == limits::LITERALS {
                    return Err(self.error(limits::TOO_MANY_LITERALS));
                }
                self.scan.clauses.items.push(literal);
            }
            previous = Some(literal);
            self.offset = end;
        }
        match previous {
            Some(0) => self.scan.closed_lines += 1,
            Some(_) => {
                self.scan.first_open_line.get_or_insert(start);
                self.scan.open_line_ends.push(self.scan.clauses.items.len() as u32);
            }
            None => {}
        }
        self.offset += 1;
        Ok(())
    }

    #[inline(always)]
    fn end_clause(&mut self) -> Result<(), Remark> {
        // One over the limit may still be a surplus final 0.
        if self.scan.clauses.len() > limits::CLAUSES {
            return Err(self.error(limits::TOO_MANY_CLAUSES));
        }
        if self.scan.clauses.open().is_empty() {
            self.scan.first_empty_clause.get_or_insert(self.offset);
        }
        self.scan.last_zero = self.offset;
        self.scan.clauses.close();
        Ok(())
    }

    /// Skips a comment or a trailer, and refuses anything else. `previous` is the number before it.
    #[cold]
    fn other_text(&mut self, previous: Option<i32>) -> Result<(), Remark> {
        let word = self.word();
        let rest = self.rest_of_line();
        let starts_line = previous.is_none();
        let closes_fence = rest == "```" && !self.scan.clauses.items.is_empty();
        if starts_line && (rest == "%" || closes_fence) {
            return self.trailer();
        }
        let ends_clause_line = previous == Some(0) && word.eq_ignore_ascii_case("c");
        if starts_comment(rest.as_bytes()) || (starts_line && is_skipped(rest)) || ends_clause_line {
            self.offset = line_end(self.text, self.offset);
            return Ok(());
        }
        Err(match dialect(word).filter(|_| starts_line && is_clause(rest)) {
            Some(refusal) => self.error(refusal),
            None if is_header(rest) => self.error("This is a second header. Give one formula at a time."),
            None => self.error(&format!(
                "{} is not a literal. A clause is whole numbers with spaces between, and ends in 0.",
                quoted(word)
            )),
        })
    }

    /// SATLIB ends its files with `%` and `0`, and a chat message goes on after its code.
    fn trailer(&mut self) -> Result<(), Remark> {
        let end = quoted(self.word());
        let after = || lines(self.text, self.offset).filter(|(_, line)| !is_skipped(line) && *line != "0");
        if let Some((offset, _)) = after().find(|(_, line)| is_clause(line)) {
            let message = format!("This clause follows {end}, which ends a formula. Remove one of the two.");
            return Err(Remark::at(offset, &message));
        }
        if let Some((offset, _)) = after().next() {
            self.scan.notices.push(Remark::at(offset, &format!("The text after {end} was skipped.")));
        }
        self.offset = self.text.len();
        Ok(())
    }
}
