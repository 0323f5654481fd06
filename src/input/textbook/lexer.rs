//! Cuts the text into tokens by the tables of spellings, and drops comments and layout.

use rustc_hash::FxHashMap;

use super::counts::function_named;
use super::names::{self, group_length, run_length};
use super::spellings::{COMMANDS, FUNCTIONS, Meaning, SYMBOLS, WORDS, among, letter, look_up};
use super::token::{Gap, Kind, Token};
use crate::input::diagnostic::Remark;
use crate::input::tidy::{line_end, next_visible, starts_comment};
use crate::input::{Grammar, limits};

const BUCKETS: usize = 256;

/// The text's tokens. The last is [`Kind::End`].
pub fn tokens(text: &str, grammar: Grammar) -> Result<Vec<Token>, Remark> {
    let mut lexer = Lexer { has_counts: grammar != Grammar::First, ..Lexer::new(text) };
    let mut signs = 0;
    let mut signs_in_a_row = 0;
    while lexer.skip_blanks() {
        let start = lexer.at;
        let operands_before = lexer.operands;
        lexer.next()?;
        signs += 1;
        signs_in_a_row = if lexer.operands > operands_before { 0 } else { signs_in_a_row + 1 };
        let require = |fits: bool, refusal| if fits { Ok(()) } else { Err(Remark::at(start, refusal)) };
        require(lexer.operands <= limits::LITERALS, limits::TOO_MANY_LITERALS)?;
        require(lexer.brackets.len() <= limits::BRACKET_DEPTH, limits::TOO_DEEP)?;
        require(signs_in_a_row <= limits::SIGNS_IN_A_ROW, limits::NO_VARIABLE)?;
        require(signs <= limits::SIGNS, limits::TOO_MANY_SIGNS)?;
    }
    lexer.refuse_open_quote()?;
    // An error about a missing token belongs after the last one, not on a blank line.
    let end = lexer.tokens.last().map_or(0, |token| token.end);
    lexer.tokens.push(Token { kind: Kind::End, gap: Gap::Line, start: end, end });
    Ok(lexer.tokens)
}

#[derive(Default)]
struct Lexer<'a> {
    text: &'a str,
    at: usize,
    gap: Gap,
    tokens: Vec<Token>,
    operands: usize,
    /// By [`bucket`], longest first.
    symbols: Vec<Vec<(&'static str, Meaning)>>,
    commands: FxHashMap<&'static str, Meaning>,
    /// The open brackets, each with the meaning of the command that it is the argument of.
    brackets: Vec<Meaning>,
    command: Option<Meaning>,
    open_quote: Option<usize>,
    in_backticks: bool,
    has_counts: bool,
}

/// A hash of the text's first character or, after a backslash, of its second.
fn bucket(text: &str) -> usize {
    let (rest, shift) = text.strip_prefix('\\').map_or((text, 0), |rest| (rest, BUCKETS / 2));
    (rest.chars().next().unwrap_or_default() as usize + shift) % BUCKETS
}

fn spellings(table: &'static [(&str, Meaning)]) -> impl Iterator<Item = (&'static str, Meaning)> {
    table.iter().flat_map(|&(all, meaning)| all.split(' ').map(move |spelling| (spelling, meaning)))
}

impl<'a> Lexer<'a> {
    fn new(text: &'a str) -> Self {
        let mut symbols = vec![Vec::<(&str, Meaning)>::new(); BUCKETS];
        for (spelling, meaning) in spellings(&SYMBOLS).chain([("\\ ", Meaning::Layout)]) {
            let bucket = &mut symbols[bucket(spelling)];
            bucket.insert(bucket.partition_point(|(other, _)| other.len() > spelling.len()), (spelling, meaning));
        }
        Self { text, at: next_visible(text, 0), symbols, commands: spellings(&COMMANDS).collect(), ..Self::default() }
    }

    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn last(&self) -> Kind {
        self.tokens.last().map_or(Kind::End, |token| token.kind)
    }

    fn widen(&mut self, gap: Gap) {
        self.gap = self.gap.max(gap);
    }

    /// Skips blanks and comments, and tells whether anything follows.
    #[inline(always)]
    fn skip_blanks(&mut self) -> bool {
        let bytes = self.text.as_bytes();
        let mut at = self.at;
        while at < bytes.len() {
            at = match bytes[at] {
                b' ' | b'\t' | 0x0B | 0x0C => at + 1,
                b'\n' => {
                    self.gap = Gap::Line;
                    next_visible(self.text, at)
                }
                b'#' | b'/' | b'%' | b'`' if starts_comment(&bytes[at..]) => line_end(self.text, at),
                _ => break,
            };
        }
        if at > self.at {
            self.widen(Gap::Blank);
        }
        self.at = at;
        at < bytes.len()
    }

    fn push(&mut self, kind: Kind, length: usize) {
        let is_empty_list = matches!((self.last(), kind), (Kind::Open(_), Kind::Close(_)));
        if kind.is_variable() || matches!(kind, Kind::Constant(_)) || is_empty_list {
            self.operands += 1;
        }
        self.tokens.push(Token { kind, gap: self.gap, start: self.at as u32, end: (self.at + length) as u32 });
        self.at += length;
        self.gap = Gap::None;
    }

    fn next(&mut self) -> Result<(), Remark> {
        if self.gap == Gap::Line {
            self.refuse_open_quote()?;
        }
        let rest = self.rest();
        let command = self.command.take();
        if rest.starts_with(|c: char| c.is_alphanumeric() || c == '_') {
            self.word();
        } else if let Some(comment) = rest.strip_prefix("/*") {
            let length = comment.find("*/").ok_or_else(|| Remark::at(self.at, "This comment is never closed."))?;
            self.at += length + "/**/".len();
            self.widen(Gap::Blank);
        } else {
            let (length, meaning) = self.sign(rest);
            self.apply(length, meaning, command);
        }
        Ok(())
    }

    fn word(&mut self) {
        let rest = self.rest();
        let length = names::length(rest);
        let word = &rest[..length];
        if names::is_number(word) {
            return self.push(Kind::Number, length);
        }
        if let Some(&(_, kind)) = WORDS.iter().find(|(known, _)| known.eq_ignore_ascii_case(word)) {
            return self.push(kind, length);
        }
        // In `(1)v(2)` and `Nor(1, 2)` the numbers are variables.
        let is_name = || !self.last().ends_operand() || self.gap > Gap::Blank || !among(word, "v Λ");
        let index = names::index_length(&rest[length..]);
        let is_function = || look_up(&FUNCTIONS, word).is_some() || self.has_counts && function_named(word).is_some();
        let is_indexed = index > 0 && is_name() && !is_function();
        self.push(Kind::Name, length + if is_indexed { index } else { 0 });
    }

    /// The length and meaning of the symbol or LaTeX command that the text starts with.
    fn sign(&self, text: &str) -> (usize, Meaning) {
        let slashes = text.bytes().take(2).take_while(|&byte| byte == b'\\').count();
        let letters = if slashes == 0 { 0 } else { run_length(&text[slashes..], |c| c.is_ascii_alphabetic()) };
        let (command, after) = text[slashes..].split_at(letters);
        let symbol = self.symbols[bucket(text)].iter().find(|(spelling, _)| text.starts_with(spelling));
        match (symbol, (letters > 0).then(|| self.commands.get(command)).flatten()) {
            // A string in a program doubles its backslashes.
            (_, Some(&meaning @ Meaning::Token(_))) if slashes == 2 => (slashes + letters, meaning),
            (Some(&(spelling, meaning)), _) => (spelling.len(), meaning),
            (None, Some(&meaning)) => (1 + letters, meaning),
            _ if letter(command).is_some() => (1 + letters + names::length(after), Meaning::Token(Kind::Name)),
            _ => (text.chars().next().map_or(0, char::len_utf8) + letters, Meaning::Token(Kind::Other)),
        }
    }

    /// `command` is the one that this sign may open the argument of.
    fn apply(&mut self, length: usize, meaning: Meaning, command: Option<Meaning>) {
        let sign = &self.rest()[..length];
        match meaning {
            Meaning::Token(kind @ Kind::Open(_)) => {
                let role = command.filter(|_| sign == "{").unwrap_or(meaning);
                self.brackets.push(role);
                if role != Meaning::Style {
                    return self.push(kind, length);
                }
            }
            Meaning::Token(kind @ Kind::Close(_)) => match self.brackets.pop() {
                Some(Meaning::Style) if sign == "}" => {}
                Some(Meaning::Annotated) => {
                    self.push(kind, length);
                    return self.skip_caption();
                }
                _ => return self.push(kind, length),
            },
            Meaning::Token(Kind::Not) => {
                // Of a long run of negations only the last one or two are kept.
                let cancelled_pairs = (self.repeats(length) - 1) / 2;
                self.at += 2 * cancelled_pairs * length;
                return self.push(Kind::Not, length);
            }
            // A bar that a PDF has set before its letter.
            Meaning::Token(Kind::Prime) if !self.last().ends_operand() || self.gap > Gap::None => {
                return self.push(if among(sign, "¯ ‾") { Kind::Not } else { Kind::Prime }, length);
            }
            Meaning::Token(kind) => return self.push(kind, length),
            Meaning::Apostrophe => return self.apostrophe(length),
            Meaning::NoBracket => {
                if self.brackets.pop_if(|open| *open == Meaning::Token(Kind::Open(b'}'))).is_some() {
                    return self.push(Kind::Close(b'}'), length);
                }
            }
            Meaning::Layout => self.widen(Gap::Blank),
            Meaning::Break => return self.line_break(length),
            Meaning::Style | Meaning::Annotated => self.command = Some(meaning),
            Meaning::Aside => return self.aside(length),
        }
        self.at += length;
    }

    /// How often the next `length` bytes stand here in a row.
    fn repeats(&self, length: usize) -> usize {
        let bytes = self.rest().as_bytes();
        let repeated = bytes[length..].iter().zip(bytes).take_while(|(later, earlier)| later == earlier).count();
        1 + repeated / length
    }

    /// Skips `\\` with the `[2pt]` that may follow it.
    fn line_break(&mut self, length: usize) {
        self.at += length;
        self.widen(Gap::Break);
        let Some(size) = self.rest().strip_prefix('[') else { return };
        let digits = run_length(size, |c| matches!(c, '0'..='9' | '.' | '-'));
        if digits > 0 && size.get(digits..digits + "pt]".len()).is_some_and(|unit| among(unit, "pt] ex] em] mm] cm]")) {
            self.at += digits + "[pt]".len();
        }
    }

    fn skip_group(&mut self) -> &'a str {
        let rest = self.rest().trim_start_matches([' ', '*']);
        let Some(length) = group_length(rest) else { return "" };
        self.at = self.text.len() - rest.len() + length;
        &rest[1..length - 1]
    }

    fn aside(&mut self, length: usize) {
        let command = &self.rest()[1..length];
        self.at += length;
        let argument = self.skip_group();
        if command == "begin" && among(argument, "array tabular alignat alignat* alignedat") {
            self.skip_group();
        }
        self.widen(if among(command, "begin end") { Gap::Break } else { Gap::Blank });
        self.command = among(command, "textcolor stackrel overset underset").then_some(Meaning::Style);
    }

    fn skip_caption(&mut self) {
        if self.rest().starts_with(['_', '^']) {
            self.at += 1;
            if self.skip_group().is_empty() {
                self.at += names::length(self.rest());
            }
        }
    }

    /// A prime follows its operand. A quotation mark comes before its own, and has a partner.
    fn apostrophe(&mut self, length: usize) {
        let is_backtick = self.rest().starts_with('`');
        let after = &self.rest()[length..];
        let follows_operand = self.last().ends_operand() && self.gap <= Gap::Blank;
        let is_open = if is_backtick { self.in_backticks } else { self.open_quote.is_some() };
        if !is_open && follows_operand && (self.gap == Gap::None || after.starts_with([' ', ')', '+'])) {
            return self.push(Kind::Prime, length);
        }
        if is_backtick {
            self.in_backticks = !is_open;
            if after.starts_with('`') && !starts_comment(after.as_bytes()) {
                self.at += 1;
            }
        } else if is_open && !follows_operand {
            return self.push(Kind::Other, length);
        } else {
            self.open_quote = (!is_open).then_some(self.at);
        }
        self.at += length;
    }

    fn refuse_open_quote(&self) -> Result<(), Remark> {
        let message = "This quotation mark is never closed. A prime for “not” follows its variable, as in a'.";
        self.open_quote.map_or(Ok(()), |offset| Err(Remark::at(offset, message)))
    }
}
