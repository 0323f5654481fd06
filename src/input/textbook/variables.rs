//! The variables of a textbook formula: their names, and the numbers that they get.

use std::cmp::Ordering;

use rustc_hash::FxHashMap;

use super::lexer::Lexer;
use crate::input::diagnostic::{COUNTED_FROM_ZERO, quoted};
use crate::input::{Formula, InputError, limits};
use crate::lists::Lists;

/// Gives each variable an id, counted from 1 in order of appearance, until all are known.
#[derive(Default)]
pub struct Variables {
    /// By id. Helpers have an empty spelling.
    spellings: Lists<u8>,
    /// By id, the offset of the first occurrence.
    offsets: Vec<u32>,
    /// By spelling, with subscripts flattened, so that `x1` and `x₁` meet.
    ids: FxHashMap<Box<str>, i32>,
    numeric: Option<bool>,
    occurrences: usize,
}

impl Variables {
    pub fn helper(&mut self) -> i32 {
        self.spellings.close();
        self.offsets.push(0);
        self.spellings.len() as i32
    }

    /// Consumes the variable that the lexer is at, and returns its id.
    pub fn take(&mut self, lexer: &mut Lexer) -> Result<i32, InputError> {
        let id = self.identify(&lexer.name).map_err(|message| lexer.error(&message))?;
        self.offsets.resize(self.spellings.len(), lexer.start as u32);
        lexer.advance()?;
        Ok(id)
    }

    fn identify(&mut self, name: &str) -> Result<i32, String> {
        self.occurrences += 1;
        if self.occurrences > limits::LITERALS {
            return Err(limits::TOO_MANY_LITERALS.into());
        }
        let numeric = name.starts_with(|c: char| c.is_ascii_digit());
        if numeric {
            check_number(name)?;
        }
        if *self.numeric.get_or_insert(numeric) != numeric {
            return Err(
                "Numbers and names are mixed here. Use one kind of variable; constants are “true” and “false”.".into(),
            );
        }
        let (name, key) = match numeric {
            true => (name.trim_start_matches('0'), name.trim_start_matches('0').into()),
            false => (name, flattened(name)),
        };
        let Some(&id) = self.ids.get(key.as_str()) else {
            self.spellings.push(name.as_bytes());
            self.ids.insert(key.into(), self.spellings.len() as i32);
            return Ok(self.spellings.len() as i32);
        };
        match self.spelling(id as usize - 1) {
            earlier if earlier == name => Ok(id),
            earlier => Err(format!(
                "{} and {} may be one variable or two. Spell them alike, or rename one.",
                quoted(name),
                quoted(earlier)
            )),
        }
    }

    fn spelling(&self, index: usize) -> &str {
        str::from_utf8(self.spellings.get(index)).unwrap_or_default()
    }

    /// Numbers names from 1 in natural order, keeps numbers as they are, and puts helpers last.
    pub fn into_formula(self, clauses: Lists<i32>, lexer: &mut Lexer) -> Result<Formula, InputError> {
        let all = 0..self.spellings.len() as u32;
        let (mut written, helpers): (Vec<_>, Vec<_>) =
            all.partition(|&index| !self.spelling(index as usize).is_empty());
        let spelling = |index: &u32| self.spelling(*index as usize);
        written.sort_unstable_by(|a, b| natural_order(spelling(a), spelling(b)));
        self.note_letter_case(&written, lexer);
        let mut numbers = vec![0i32; self.spellings.len()];
        let mut last = 0i32;
        for index in written.iter().chain(&helpers) {
            let no_room = || InputError::whole("There is no room for helper variables above the highest number.");
            last = spelling(index).parse().ok().or(last.checked_add(1)).ok_or_else(no_room)?;
            numbers[*index as usize] = last;
        }
        let mut formula = Formula::numbered(clauses.map(|id| numbers[id.unsigned_abs() as usize - 1] * id.signum()));
        formula.input_variables = written.len();
        if self.numeric == Some(false) {
            formula.set_names(written.iter().map(spelling));
        }
        Ok(formula)
    }

    /// `A` beside `a` is often a slip, such as a phone's capital at the start of a line.
    fn note_letter_case(&self, sorted: &[u32], lexer: &mut Lexer) {
        let pairs = sorted.windows(2).map(|pair| (pair[0] as usize, pair[1] as usize));
        let mut twins = pairs.filter(|&(a, b)| self.spellings.get(a).eq_ignore_ascii_case(self.spellings.get(b)));
        if let Some((a, b)) = twins.next() {
            let [first, second] = [a, b].map(|index| quoted(self.spelling(index)));
            let message = format!("{first} and {second} differ only in letter case, and were read as two variables.");
            lexer.notice_at(self.offsets[a.max(b)] as usize, &message);
        }
    }
}

fn check_number(word: &str) -> Result<(), String> {
    match word.parse::<i32>() {
        Ok(0) => Err(COUNTED_FROM_ZERO.into()),
        Ok(_) => Ok(()),
        Err(_) if word.bytes().all(|byte| byte.is_ascii_digit()) => Err(limits::VARIABLE_TOO_HIGH.into()),
        Err(_) => Err(format!("{} is neither a number nor a name. A name starts with a letter.", quoted(word))),
    }
}

fn plain_digit(character: char) -> char {
    match character {
        '₀'..='₉' => char::from(b'0' + (character as u32 - '₀' as u32) as u8),
        _ => character,
    }
}

/// `x₁` and `x_1` become `x1`. An underscore between digits stays: `x1_11` is not `x11_1`.
fn flattened(name: &str) -> String {
    let mut flat = String::with_capacity(name.len());
    for character in name.chars().map(plain_digit) {
        if character.is_ascii_digit() && flat.strip_suffix('_').is_some_and(|stem| stem.ends_with(char::is_alphabetic))
        {
            flat.pop();
        }
        flat.push(character);
    }
    flat
}

/// a, B, x2, x10: letters compare without case, and runs of digits by their value.
fn natural_order(a: &str, b: &str) -> Ordering {
    fn pieces(name: &str) -> impl Iterator<Item = (char, u64)> {
        let mut characters = name.chars().map(plain_digit).peekable();
        std::iter::from_fn(move || {
            let first = characters.next()?;
            let Some(mut value) = first.to_digit(10).map(u64::from) else {
                return Some((first.to_ascii_lowercase(), 0));
            };
            while let Some(digit) = characters.next_if(char::is_ascii_digit) {
                value = value.saturating_mul(10).saturating_add(digit as u64 - '0' as u64);
            }
            Some(('0', value))
        })
    }
    pieces(a).cmp(pieces(b)).then_with(|| a.cmp(b))
}
