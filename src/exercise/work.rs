//! A student's name and answers, as a link's `work` field spells them: a query string in base64url.

use super::fields::{Fields, from_base64, query, to_base64};

const FORMAT: &str = "1";

/// An empty answer is a blank.
pub(crate) fn spell_work(name: &str, answers: &[String]) -> String {
    let head = [("format".to_string(), FORMAT.into()), ("name".into(), name.into())];
    let given = (1..).zip(answers).filter(|(_, answer)| !answer.is_empty());
    let given = given.map(|(number, answer): (usize, _)| (number.to_string(), answer.clone()));
    to_base64(query(head.into_iter().chain(given)).as_bytes())
}

/// As much as can be read. The name comes first, so that it survives in most links that are cut short.
pub(crate) struct SpelledWork(Fields);

impl SpelledWork {
    pub fn read(spelled: &str) -> Self {
        Self(Fields::parse(&String::from_utf8_lossy(&from_base64(spelled).unwrap_or_default())))
    }

    pub fn has_this_format(&self) -> bool {
        self.0.get("format") == Some(FORMAT)
    }

    pub fn name(&self) -> &str {
        self.0.get("name").unwrap_or_default()
    }

    /// Questions count from 1.
    pub fn answer(&self, question: usize) -> Option<&str> {
        self.0.get(&question.to_string())
    }
}
