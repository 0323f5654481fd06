//! What an answer is marked with.

/// How an answer stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// It is right.
    Right,
    /// It is wrong.
    Wrong,
    /// It was begun, but a part or a case is still open.
    Unfinished,
    /// There is none.
    Blank,
    /// It is damaged, or does not fit the question.
    Unreadable,
}

impl Outcome {
    /// The result in a table of marks, where an unfinished answer counts as wrong.
    pub fn result(self) -> &'static str {
        match self {
            Self::Right => "right",
            Self::Wrong | Self::Unfinished => "wrong",
            Self::Blank => "blank",
            Self::Unreadable => "unreadable",
        }
    }
}

/// The engine's response to an answer.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Mark {
    /// How the answer stands.
    pub outcome: Outcome,
    /// Why, in sentences for the student.
    pub reason: String,
    /// A wrong answer in a few words. The same mistake has the same words in every variant.
    pub mistake: Option<String>,
}

impl Mark {
    pub(super) fn new(outcome: Outcome, reason: impl Into<String>) -> Self {
        Self { outcome, reason: reason.into(), mistake: None }
    }

    pub(super) fn wrong(mistake: impl Into<String>, reason: impl Into<String>) -> Self {
        Self { mistake: Some(mistake.into()), ..Self::new(Outcome::Wrong, reason) }
    }

    pub(super) fn unfinished(reason: impl Into<String>) -> Self {
        Self { mistake: Some("Unfinished".into()), ..Self::new(Outcome::Unfinished, reason) }
    }
}

/// Such as "1 move" or "2 moves".
pub(super) fn count_of(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
