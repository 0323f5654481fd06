//! Cuts textbook notation into tokens, one at a time.

use super::spellings::{COMMANDS, SYMBOLS, WORDS, greek};
use super::token::Token;
use crate::input::diagnostic::quoted;
use crate::input::tidy::{is_blank, is_remark, line_end, margin};
use crate::input::{InputError, Notice};

#[derive(Clone)]
pub struct Lexer<'a> {
    text: &'a str,
    end: usize,
    pub start: usize,
    pub token: Token,
    pub name: String,
    /// Whether the token is the first on its line.
    pub starts_line: bool,
    pub notices: Vec<Notice>,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Result<Self, InputError> {
        let (name, notices) = (String::new(), Vec::new());
        let end = margin(text.as_bytes());
        let mut lexer = Self { text, end, start: 0, token: Token::End, name, starts_line: false, notices };
        lexer.advance()?;
        Ok(lexer)
    }

    pub fn error_at(&self, offset: usize, message: &str) -> InputError {
        InputError::at(self.text, offset, message)
    }

    pub fn error(&self, message: &str) -> InputError {
        self.error_at(self.start, message)
    }

    pub fn expected(&self, what: &str) -> InputError {
        let found = match self.token {
            Token::End => "the text ends".into(),
            _ => format!("found {}", quoted(&self.text[self.start..self.end])),
        };
        self.error(&format!("Expected {what}, but {found}."))
    }

    pub fn notice_at(&mut self, offset: usize, message: &str) {
        self.notices.push(Notice::at(self.text, offset, message));
    }

    /// Consumes the bracket that closes the one at `opened`. `instead` is what else could stand here.
    pub fn close(&mut self, bracket: char, opened: usize, instead: &str) -> Result<(), InputError> {
        match self.token {
            Token::Close(found) if found == bracket => self.advance(),
            Token::End => Err(self.error_at(opened, "This bracket is never closed.")),
            _ => Err(self.expected(&format!("{instead} or “{bracket}”"))),
        }
    }

    /// The tokens after this one, up to the end or an error.
    pub fn ahead(&self) -> impl Iterator<Item = Token> {
        let mut scout = self.clone();
        std::iter::from_fn(move || scout.advance().ok().map(|()| scout.token)).take_while(|&token| token != Token::End)
    }

    pub fn advance(&mut self) -> Result<(), InputError> {
        let previous_end = self.end;
        self.starts_line = false;
        loop {
            self.start = self.end;
            let rest = &self.text[self.start..];
            let token = match rest.as_bytes() {
                [] => {
                    // An error about a missing token belongs after the last one, not on a blank line.
                    self.start = previous_end;
                    Some(Token::End)
                }
                [b'\n', line @ ..] => {
                    self.end += 1 + margin(line);
                    self.starts_line = true;
                    None
                }
                [b'-', b' ', ..] if self.starts_line || previous_end == self.start && self.token == Token::End => {
                    return Err(
                        self.error("This dash may be a bullet or a negation. Remove it, or the space after it.")
                    );
                }
                [b'\\', b' ', ..] => self.skip(2),
                [byte, ..] if is_blank(*byte) => self.skip(1),
                [b'#' | b'/' | b'%' | b'`', ..] if is_remark(rest) => self.skip(line_end(rest, 0)),
                [b'\\', letter, ..] if letter.is_ascii_alphabetic() => self.command()?,
                [b'{', ..] if self.token == Token::Not && self.barred_name() => Some(Token::Variable),
                _ if rest.starts_with(is_name_character) => self.word(),
                _ => self.symbol()?,
            };
            if let Some(token) = token {
                self.token = token;
                return Ok(());
            }
        }
    }

    fn skip(&mut self, length: usize) -> Option<Token> {
        self.end += length;
        None
    }

    fn take_while(&mut self, belongs: fn(char) -> bool) -> &'a str {
        let rest = &self.text[self.end..];
        let taken = &rest[..rest.find(|c| !belongs(c)).unwrap_or(rest.len())];
        self.end += taken.len();
        taken
    }

    fn symbol(&mut self) -> Result<Option<Token>, InputError> {
        let rest = &self.text[self.start..];
        let first = rest.as_bytes()[0];
        for (spellings, token) in SYMBOLS.iter().filter(|(spellings, _)| spellings.as_bytes().contains(&first)) {
            if let Some(spelling) = spellings.split(' ').find(|spelling| rest.starts_with(spelling)) {
                self.end += spelling.len();
                return Ok(*token);
            }
        }
        if rest.trim_ascii_end() == "." {
            return Ok(self.skip(1));
        }
        let character: String = rest.chars().take(1).collect();
        Err(self.error(&format!("{} is not part of a formula. Write, for example, (a | ~b) & c.", quoted(&character))))
    }

    fn word(&mut self) -> Option<Token> {
        self.name.clear();
        self.finish_name();
        let keyword = WORDS.iter().find(|(word, _)| word.eq_ignore_ascii_case(&self.name));
        keyword.map_or(Some(Token::Variable), |(_, token)| *token)
    }

    /// Reads the rest of a name. `x_{12}` is spelled `x_12`.
    fn finish_name(&mut self) {
        let taken = self.take_while(is_name_character);
        self.name.push_str(taken);
        if taken.ends_with('_') && self.text[self.end..].starts_with('{') {
            let brace = self.end;
            self.end += 1;
            let subscript = self.take_while(|c| is_name_character(c) || c == ',');
            if self.text[self.end..].starts_with('}') {
                self.name.push_str(subscript);
                self.end += 1;
            } else {
                self.end = brace;
            }
        }
    }

    /// Reads the `{x}_1` of `\bar{x}_1`, whose subscript stands outside the bar.
    fn barred_name(&mut self) -> bool {
        let inside = &self.text[self.start + 1..];
        let (stem, after) = inside.split_at(inside.find(|c| !is_name_character(c) && c != '\\').unwrap_or(0));
        let name = match stem.strip_prefix('\\') {
            Some(command) => greek(command).map(String::from),
            None => (!stem.is_empty() && !stem.contains('\\')).then(|| stem.into()),
        };
        let Some(name) = name.filter(|_| after.starts_with("}_")) else { return false };
        self.end += stem.len() + "{}".len();
        self.name = name;
        self.finish_name();
        true
    }

    fn command(&mut self) -> Result<Option<Token>, InputError> {
        self.end += 1;
        let command = self.take_while(|c| c.is_ascii_alphabetic());
        if let Some((_, token)) = COMMANDS.iter().find(|(names, _)| names.split(' ').any(|name| name == command)) {
            return Ok(*token);
        }
        let Some(letter) = greek(command) else {
            return Err(self
                .error(&format!("The LaTeX command {} is not supported.", quoted(&self.text[self.start..self.end]))));
        };
        self.name = letter.into();
        self.finish_name();
        Ok(Some(Token::Variable))
    }
}

fn is_name_character(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}
