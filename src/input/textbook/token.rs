//! What textbook notation is made of, however it is spelled.

/// In order of binding, loosest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd)]
pub enum Connective {
    Iff,
    Implies,
    Xor,
    Or,
    And,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token {
    /// A name or a number.
    Variable,
    Constant(bool),
    Not,
    Binary(Connective),
    /// `^`: "and" in a textbook, "exclusive or" in C.
    Caret,
    /// A bracket, known by its closing character.
    Open(char),
    Close(char),
    Comma,
    Defines,
    End,
}
