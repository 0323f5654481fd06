//! The spellings of answers in links, which the page needs without the full module.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::to_js;
use crate::exercise::work::{self, SpelledWork};
use crate::exercise::{fields, limits};

/// @internal A student's name and answers.
#[derive(Serialize, Tsify)]
pub struct StudentWork {
    name: String,
    /// By question, as links spell them. A blank is empty.
    answers: Vec<String>,
}

/// @internal
#[wasm_bindgen]
pub fn checksum(text: &str) -> String {
    fields::checksum(text)
}

/// @internal The value of a link's `work` field, without its checksum.
#[wasm_bindgen(js_name = spellWork)]
pub fn spell_work(name: &str, answers: Vec<String>) -> String {
    work::spell_work(name, &answers)
}

/// @internal
#[wasm_bindgen(js_name = readWork)]
pub fn read_work(spelled: &str) -> Option<Ts<StudentWork>> {
    let work = SpelledWork::read(spelled);
    let answers = (1..=limits::QUESTIONS).map(|question| work.answer(question).unwrap_or_default().into()).collect();
    work.has_this_format().then(|| to_js(&StudentWork { name: work.name().into(), answers }))
}
