//! The variables of a textbook formula: their names, and the numbers that they get.

use std::borrow::Cow;
use std::cmp::Ordering;

use rustc_hash::FxHashMap;

use super::draft::Draft;
use super::token::Kind;
use crate::input::diagnostic::{COUNTED_FROM_ZERO, Remark, quoted};
use crate::input::encode::Clauses;
use crate::input::{Formula, limits};
use crate::lists::Lists;

/// Gives each variable an id, counted from 1 in order of appearance, until all are known.
#[derive(Default)]
pub struct Variables {
    /// By id.
    spellings: Lists<u8>,
    /// By id, the token of the first occurrence, and whether there is another.
    uses: Vec<(u32, bool)>,
    /// By spelling, with subscripts flattened, so that `x1` and `x₁` meet.
    ids: FxHashMap<Box<str>, i32>,
    numeric: Option<bool>,
}

impl Variables {
    pub fn count(&self) -> u32 {
        self.uses.len() as u32
    }

    /// The id of the variable at this token.
    pub fn identify(&mut self, draft: &Draft, index: usize) -> Result<i32, Remark> {
        let name = draft.name(index);
        let numeric = draft.kind(index) == Kind::Number;
        let is_constant = || draft.is(index, "0 1") && draft.has(Kind::Name);
        if numeric && !is_constant() {
            check_number(&name).map_err(|message| draft.remark(index, &message))?;
        }
        if *self.numeric.get_or_insert(numeric) != numeric || name == "0" {
            return Err(mixed_kinds(draft, index));
        }
        let name = if numeric { name.trim_start_matches('0') } else { &name };
        let key = flattened(name);
        let Some(&id) = self.ids.get(&*key) else {
            self.spellings.push(name.as_bytes());
            self.uses.push((index as u32, false));
            self.ids.insert(key.into(), self.spellings.len() as i32);
            return Ok(self.spellings.len() as i32);
        };
        self.uses[id as usize - 1].1 = true;
        if self.spellings.get(id as usize - 1) == name.as_bytes() {
            return Ok(id);
        }
        let earlier = self.spelling(id as usize - 1);
        let names = format!("{} and {}", quoted(name), quoted(earlier));
        let message = format!("{names} may be one variable or two. Spell them alike, or rename one.");
        Err(draft.replaceable(index, &message, earlier, &|other| draft.name(other) == name))
    }

    /// Each name with the token of its first occurrence.
    pub fn names(&self) -> impl Iterator<Item = (&str, usize)> {
        let count = if self.numeric == Some(false) { self.uses.len() } else { 0 };
        (0..count).map(|index| (self.spelling(index), self.uses[index].0 as usize))
    }

    /// The variable's own spelling, and the token of its first occurrence.
    pub fn find(&self, name: &str) -> Option<(&str, usize)> {
        let index = *self.ids.get(&*flattened(name))? as usize - 1;
        Some((self.spelling(index), self.uses[index].0 as usize))
    }

    pub fn knows(&self, name: &str) -> bool {
        self.ids.contains_key(&*flattened(name))
    }

    pub fn is_used_once(&self, name: &str) -> bool {
        self.ids.get(&*flattened(name)).is_some_and(|&id| !self.uses[id as usize - 1].1)
    }

    fn spelling(&self, index: usize) -> &str {
        str::from_utf8(self.spellings.get(index)).unwrap_or_default()
    }

    /// Numbers names from 1 in natural order, keeps numbers as they are, and puts helpers last.
    ///
    /// Beside the formula it gives each id's number.
    pub fn into_formula(self, clauses: Clauses) -> Result<(Formula, Vec<i32>), Remark> {
        let spelling = |index: &u32| self.spelling(*index as usize);
        let mut written: Vec<u32> = (0..self.count()).collect();
        written.sort_unstable_by(|a, b| natural_order(spelling(a), spelling(b)));
        let mut numbers = vec![0i32; written.len()];
        let mut last = 0i32;
        for index in &written {
            last = spelling(index).parse().unwrap_or_else(|_| last + 1);
            numbers[*index as usize] = last;
        }
        for _helper in self.count()..clauses.items.iter().fold(0, |highest, id| id.unsigned_abs().max(highest)) {
            let no_room = || Remark::at(0, "There is no room for helper variables above the highest number.");
            last = last.checked_add(1).ok_or_else(no_room)?;
            numbers.push(last);
        }
        let mut formula = Formula::numbered(clauses.map(|id| numbers[id.unsigned_abs() as usize - 1] * id.signum()));
        formula.input_variables = written.len();
        if self.numeric == Some(false) {
            formula.set_names(written.iter().map(spelling));
        }
        Ok((formula, numbers))
    }
}

fn mixed_kinds(draft: &Draft, index: usize) -> Remark {
    if draft.before(index) == Kind::Caret && draft.touches(index) {
        return draft.remark(index, "A superscript is not supported. Write the index as a subscript, as in x_{1,2}.");
    }
    if draft.is(index, "0") && draft.starts_line(index) && draft.kind(index + 1) == Kind::End {
        let message = "This 0 is not a variable. If it marks the end of the list, remove it.";
        return draft.mendable(index, message, "Remove the 0", &|other| (other == index).then(String::new));
    }
    let message = "Numbers and names are mixed here. Use one kind of variable; constants are “true” and “false”.";
    if draft.any(Kind::Number, &|other| !draft.is(other, "0 1")) {
        return draft.remark(index, message);
    }
    let constant = |other| (draft.kind(other) == Kind::Number).then(|| draft.is(other, "1").to_string());
    draft.mendable(index, message, "Write 1 and 0 as “true” and “false”", &constant)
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
fn flattened(name: &str) -> Cow<'_, str> {
    if name.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        return name.into();
    }
    let mut flat = String::with_capacity(name.len());
    for character in name.chars().map(plain_digit) {
        let follows_underscore = flat.strip_suffix('_').is_some_and(|stem| stem.ends_with(char::is_alphabetic));
        if character.is_ascii_digit() && follows_underscore {
            flat.pop();
        }
        flat.push(character);
    }
    flat.into()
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
