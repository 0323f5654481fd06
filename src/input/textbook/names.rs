//! The shape of a name: where it ends, how it is spelled, and which letters it might be a product of.

use std::borrow::Cow;

use super::spellings::{COMMANDS, Meaning, among, letter};

/// Letters that come with their bar as one character, and the same without it.
const WITH_MACRON: &str = "ĀāĒēḠḡĪīŌōŪūȲȳᾱ";
const WITHOUT_MACRON: &str = "AaEeGgIiOoUuYyα";
/// In bytes. A longer group in braces is no subscript, and a longer name no product.
const LONGEST_GROUP: usize = 200;
const LONGEST_PRODUCT: usize = 80;
/// How far apart in the alphabet the factors of a product may be, in a text with sums.
const WIDEST_ALPHABET_SPAN: u32 = 7;

pub fn is_bar(character: char) -> bool {
    matches!(character, '\u{304}' | '\u{305}')
}

pub fn without_macron(character: char) -> Option<char> {
    let mut pairs = WITH_MACRON.chars().zip(WITHOUT_MACRON.chars());
    if character.is_ascii() { None } else { pairs.find(|&(barred, _)| barred == character).map(|(_, plain)| plain) }
}

/// The small form of a capital of Latin-1, Greek or Russian. Unicode's whole table would weigh on the first picture.
pub fn small(letter: char) -> char {
    const TO_SMALL: u32 = 'a' as u32 - 'A' as u32;
    let is_capital = matches!(letter, 'A'..='Z' | 'À'..='Ö' | 'Ø'..='Þ' | 'Α'..='Ω' | 'А'..='Я');
    char::from_u32(letter as u32 + TO_SMALL).filter(|_| is_capital).unwrap_or(letter)
}

fn is_name_character(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | '\u{300}'..='\u{328}')
}

fn is_digit(character: char) -> bool {
    matches!(character, '0'..='9' | '₀'..='₉')
}

/// How many bytes at the start of the text belong.
pub fn run_length(text: &str, belongs: impl Fn(char) -> bool) -> usize {
    text.find(|character| !belongs(character)).unwrap_or(text.len())
}

/// The length of the short group in braces that the text starts with.
pub fn group_length(text: &str) -> Option<usize> {
    let mut depth = 0;
    let closes = |&byte: &u8| {
        depth += i32::from(byte == b'{') - i32::from(byte == b'}');
        depth == 0
    };
    text.starts_with('{').then(|| text.as_bytes().iter().take(LONGEST_GROUP).position(closes))?.map(|last| last + 1)
}

/// The length of a name's letters, digits and subscripts: `x_{1,2}`, `x\_1`, `P1,2`.
pub fn length(text: &str) -> usize {
    let mut end = 0;
    loop {
        end += run_length(&text[end..], is_name_character);
        let (name, rest) = text.split_at(end);
        end += match rest.as_bytes() {
            [b'{', ..] if name.ends_with('_') => return end + group_length(rest).unwrap_or(0),
            [b'\\', b'_', ..] => 2,
            [b',', ..] if name.ends_with(is_digit) && rest[1..].starts_with(is_digit) && !is_number(name) => 1,
            _ => return end,
        };
    }
}

/// The length of the numbers in brackets that follow a name: `[1][2]` or `(1, 2)`.
pub fn index_length(text: &str) -> usize {
    let mut end = 0;
    while let [open @ (b'[' | b'('), b'0'..=b'9', ..] = text.as_bytes()[end..] {
        let last = end + 1 + run_length(&text[end + 1..], |c| matches!(c, '0'..='9' | ',' | ' '));
        if !text[last..].starts_with(if open == b'[' { ']' } else { ')' }) {
            break;
        }
        end = last + 1;
    }
    end
}

pub fn is_number(source: &str) -> bool {
    source.as_bytes().first().is_some_and(u8::is_ascii_digit)
}

/// The name without its markup: `\alpha_{12}` is spelled `α_12`.
pub fn spelled(source: &str) -> Cow<'_, str> {
    let is_markup = |c: char| c.is_ascii_whitespace() || is_bar(c) || "\\{}$'’′`¯".contains(c);
    if source.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_') {
        return source.into();
    }
    let mut name = String::new();
    let mut parts = source.split('\\');
    name.extend(parts.next().unwrap_or_default().chars().filter(|&c| !is_markup(c)));
    for part in parts {
        let (command, rest) = part.split_at(run_length(part, |c| c.is_ascii_alphabetic()));
        let is_style = || COMMANDS.iter().any(|&(all, meaning)| meaning == Meaning::Style && among(command, all));
        match letter(command) {
            Some(letter) => name.push(letter),
            None if !is_style() => name.push_str(command),
            None => {}
        }
        let without_spacing = part.strip_prefix([',', ';', '!']).unwrap_or(rest);
        name.extend(without_spacing.chars().filter(|&c| !is_markup(c)));
    }
    name.into()
}

fn letters(name: &str) -> usize {
    name.chars().take(3).take_while(|c| c.is_alphabetic()).count()
}

/// One letter, perhaps with a number or a subscript.
pub fn is_short(name: &str) -> bool {
    letters(name) == 1 && factors(name).len() == 1
}

/// Three letters or more, as in `rain`.
pub fn is_word(name: &str) -> bool {
    letters(name) == 3
}

pub fn is_numbered(name: &str) -> bool {
    name.contains(|c| is_digit(c) || c == '_')
}

/// The name cut as a product would be: `x1x2` into `x1` and `x2`, `ACin` into `A` and `Cin`.
/// A name that makes no likely product, such as `NT_green`, stays whole.
pub fn factors(name: &str) -> Vec<&str> {
    let has_word = name.split('_').skip(1).any(|subscript| letters(subscript) > 1);
    if has_word || name.len() > LONGEST_PRODUCT || name.contains(['\\', '[', '(']) {
        return vec![name];
    }
    let capitals = name.starts_with(char::is_uppercase);
    let mut factors = Vec::new();
    let mut start = 0;
    for (offset, character) in name.char_indices() {
        if name[..offset].ends_with(['_', '{']) && character.is_alphabetic() {
            break;
        }
        if offset > 0 && character.is_alphabetic() && !(capitals && character.is_lowercase()) {
            factors.push(&name[start..offset]);
            start = offset;
        }
    }
    factors.push(&name[start..]);
    let is_odd = |(index, factor): (usize, &&str)| {
        factors[..index].contains(factor) || factor.starts_with(char::is_uppercase) != capitals
    };
    if factors.iter().enumerate().any(is_odd) { vec![name] } else { factors }
}

/// Whether the name looks more like a product than a word. `sums` is whether the text writes "or" as `+`.
pub fn is_product(name: &str, sums: bool, is_variable: &dyn Fn(&str) -> bool) -> bool {
    let factors = factors(name);
    if factors.len() < 2 {
        return false;
    }
    let initials: Vec<u32> = factors.iter().filter_map(|factor| factor.chars().next()).map(u32::from).collect();
    let known = factors.iter().filter(|factor| is_variable(factor)).count();
    let widest = if sums { WIDEST_ALPHABET_SPAN } else { factors.len() as u32 - 1 };
    let in_order = initials.is_sorted() && initials[initials.len() - 1] - initials[0] <= widest;
    let capitals = name.starts_with(char::is_uppercase) && factors.iter().all(|factor| is_short(factor));
    let hints = [sums, known > 0, factors.len() == 2].into_iter().filter(|&hint| hint).count();
    let are_numbered = sums && factors.iter().all(|factor| is_numbered(factor));
    known == factors.len() || in_order || are_numbered || hints == 3 || capitals && hints == 2
}
