//! What textbook notation is made of, however it is spelled.

pub use crate::input::postfix::{Connective, Relation};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Name,
    /// A name such as `Ā` that stands for its plain letter, since its bar has become a "not".
    Macron,
    /// A word that starts with a digit.
    Number,
    Constant(bool),
    Not,
    /// A negation that follows its operand.
    Prime,
    Binary(Connective),
    /// `=` or `!=` between two literals, which binds tighter than any other connective.
    Equation(Connective),
    If,
    Then,
    /// `^`: "and" in a textbook, "exclusive or" in C.
    Caret,
    /// A connective before its bracket of operands, as in `Or(a, b)`.
    Call(Connective),
    /// The head of a count, such as `at most two of`.
    Count(Relation),
    /// What stands between two literals of a count.
    Separator,
    /// What starts the question.
    Turnstile,
    /// A bracket, known by its closing character.
    Open(u8),
    Close(u8),
    Comma,
    Dot,
    Equals,
    /// `:` or `:=`, which can only follow a label.
    Colon,
    /// Anything else. It is an error unless a stage removes it.
    Other,
    Removed,
    End,
}

impl Kind {
    pub fn is_variable(self) -> bool {
        matches!(self, Self::Name | Self::Macron | Self::Number)
    }

    pub fn is_connective(self) -> bool {
        matches!(self, Self::Binary(_) | Self::Equation(_) | Self::Then | Self::Caret | Self::Call(_))
    }

    /// Whether it shows that the text is more than a list of literals.
    pub fn is_logic(self) -> bool {
        self.is_connective() || matches!(self, Self::Count(_) | Self::Separator | Self::Turnstile)
    }

    pub fn is_bracket(self) -> bool {
        matches!(self, Self::Open(_) | Self::Close(_))
    }

    /// 1 for an opening bracket, -1 for a closing one, and otherwise 0.
    pub fn depth_change(self) -> i32 {
        i32::from(matches!(self, Self::Open(_))) - i32::from(matches!(self, Self::Close(_)))
    }

    pub fn starts_operand(self) -> bool {
        self.is_variable()
            || matches!(self, Self::Constant(_) | Self::Not | Self::If | Self::Open(_) | Self::Call(_) | Self::Count(_))
    }

    pub fn ends_operand(self) -> bool {
        self.is_variable() || matches!(self, Self::Constant(_) | Self::Prime | Self::Close(_))
    }
}

/// What stands between a token and the one before it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    None,
    Blank,
    /// LaTeX's `\\`, or the edge of a displayed formula.
    Break,
    #[default]
    Line,
}

/// A token keeps its place in the text through every stage. One that a stage adds has no length.
#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub kind: Kind,
    pub gap: Gap,
    pub start: u32,
    pub end: u32,
}

impl Token {
    /// Makes a token to stand before this one, which hands over its gap.
    pub fn preceded_by(&mut self, kind: Kind) -> Self {
        Self { kind, gap: std::mem::replace(&mut self.gap, Gap::None), start: self.start, end: self.start }
    }
}
