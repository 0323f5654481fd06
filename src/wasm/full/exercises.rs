//! The `Exercise` class, and sheets as links spell them.

mod marking;

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::js::{from_js, refused};
use crate::exercise::{self, Exercise, Kind, Subject, Task, encoding_name, encoding_named};
use crate::input::{Grammar, ReadAs};
use crate::wasm::instance::JsInstance;
use crate::wasm::views::{VertexState, numbers};
use crate::wasm::{Result, arguments, to_js};

/// About how many characters of the teacher's formula stand above its tables.
const SHOWN_FORMULA: usize = 400;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
export type QuestionKind = "rows" | "edge" | "yes" | "phantom" | "fool" | "prove";
export type MarkResult = "right" | "wrong" | "blank" | "unreadable";
"#;

/// A kind of exercise, on a seed or on a formula.
#[derive(Deserialize, Serialize, Tsify)]
pub struct Question {
    #[tsify(type = "QuestionKind")]
    kind: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    seed: Option<u32>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    formula: Option<String>,
    /// How the formula is read. Default: "tseitin".
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[tsify(type = "Encoding")]
    encoding: Option<String>,
    /// 2 for counts and questions, in its formula and in one that a student writes. Default: 1.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[tsify(type = "1 | 2")]
    grammar: Option<u32>,
}

impl Question {
    fn of(question: &exercise::Question) -> Self {
        let kind = question.kind.name().into();
        let grammar = (question.grammar == Grammar::Second).then_some(2);
        match &question.subject {
            Subject::Seed(seed) => Self { kind, seed: Some(*seed), formula: None, encoding: None, grammar },
            Subject::Formula(text, encoding) => Self {
                kind,
                seed: None,
                formula: Some(text.clone()),
                encoding: Some(encoding_name(*encoding).into()),
                grammar,
            },
        }
    }

    fn checked(&self) -> Result<exercise::Question> {
        let kind = Kind::named(&self.kind)
            .ok_or_else(|| refused("A question's kind is one of rows, edge, yes, phantom, fool and prove."))?;
        let encoding = encoding_named(self.encoding.as_deref().unwrap_or("tseitin"))
            .ok_or_else(|| refused("The encoding is tseitin or direct."))?;
        let grammar = match self.grammar {
            None | Some(1) => Grammar::First,
            Some(2) => Grammar::Second,
            _ => return Err(refused("The grammar is 1 or 2.")),
        };
        let question = match (self.seed, &self.formula) {
            (Some(seed), None) => exercise::Question::on_seed(kind, seed),
            (None, Some(text)) => exercise::Question::on_formula(kind, text, encoding),
            _ => return Err(refused("A question has either a seed or a formula.")),
        };
        Ok(exercise::Question { grammar, ..question })
    }
}

/// A title and up to 20 questions.
#[derive(Deserialize, Serialize, Tsify)]
pub struct Sheet {
    title: String,
    /// Whether the students see their marks at once.
    #[serde(default)]
    practice: bool,
    /// Whether each student gets the variants that their name draws.
    #[serde(default)]
    variants: bool,
    questions: Vec<Question>,
}

impl Sheet {
    fn of(sheet: &exercise::Sheet) -> Self {
        let questions = sheet.questions.iter().map(Question::of).collect();
        Self { title: sheet.title.clone(), practice: sheet.practice, variants: sheet.variants, questions }
    }

    fn checked(&self) -> Result<exercise::Sheet> {
        let questions = self.questions.iter().map(Question::checked).collect::<Result<_>>()?;
        let sheet = exercise::Sheet::new(&self.title, questions).map_err(refused)?;
        Ok(exercise::Sheet { practice: self.practice, variants: self.variants, ..sheet })
    }
}

fn sheet_from_js(sheet: JsValue) -> Result<exercise::Sheet> {
    from_js::<Sheet>(sheet, "A sheet has a title and an array of questions.")?.checked()
}

/// The value of the `sheet` field in a link to this sheet.
#[wasm_bindgen(js_name = spellSheet)]
pub fn spell_sheet(#[wasm_bindgen(unchecked_param_type = "Sheet")] sheet: JsValue) -> Result<String> {
    Ok(sheet_from_js(sheet)?.spell())
}

/// The sheet that a link's `sheet` field holds. Throws if it is damaged.
#[wasm_bindgen(js_name = readSheet)]
pub fn read_sheet(#[wasm_bindgen(unchecked_param_type = "string")] spelled: JsValue) -> Result<Ts<Sheet>> {
    let spelled: String = from_js(spelled, "A sheet is spelled as a string.")?;
    Ok(to_js(&Sheet::of(&exercise::Sheet::read(&spelled).map_err(refused)?)))
}

/// A few letters and digits that change with anything on the sheet.
#[wasm_bindgen(js_name = sheetCode)]
pub fn sheet_code(#[wasm_bindgen(unchecked_param_type = "Sheet")] sheet: JsValue) -> Result<String> {
    Ok(sheet_from_js(sheet)?.code())
}

/// The part of a hand-in link from `#` on. An empty answer is a blank.
#[wasm_bindgen(js_name = handInLink)]
pub fn hand_in_link(
    #[wasm_bindgen(unchecked_param_type = "Sheet")] sheet: JsValue,
    #[wasm_bindgen(unchecked_param_type = "string")] name: JsValue,
    #[wasm_bindgen(unchecked_param_type = "string[]")] answers: JsValue,
) -> Result<String> {
    let name: String = from_js(name, "A name is a string.")?;
    let answers: Vec<String> = from_js(answers, "The answers are an array of strings.")?;
    Ok(sheet_from_js(sheet)?.hand_in(&name, &answers))
}

/// Whose variant of a question it is.
#[derive(Deserialize, Tsify)]
pub struct Variant {
    name: String,
    /// The question's index on its sheet.
    index: usize,
}

/// What the student is to do. "model" is asked of a yes where no loop can be followed.
#[derive(Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum ExerciseTask {
    Rows { source: u32, target: u32, shared: Vec<u32> },
    Edge,
    Lap { cycle: Vec<u32>, row: String },
    Model,
    Phantom,
    Fool { variables: usize },
    Prove { moves: usize },
}

/// One part of a question that is answered by picking.
#[derive(Serialize, Tsify)]
pub struct PickLine {
    asks: String,
    options: Vec<String>,
}

/// A table that the student sees.
#[derive(Serialize, Tsify)]
pub struct PosedTable {
    vertex: u32,
    /// Those of its variables.
    names: Vec<String>,
    state: VertexState,
}

/// All that a question shows.
#[derive(Serialize, Tsify)]
pub struct Posed {
    task: ExerciseTask,
    tables: Vec<PosedTable>,
    lines: Vec<PickLine>,
    /// The teacher's formula, as it was read. A seed and a variant have none.
    formula: Option<String>,
}

/// The engine's response to an answer.
#[derive(Serialize, Tsify)]
pub struct ExerciseMark {
    #[tsify(type = "MarkResult")]
    result: &'static str,
    /// Whether it is wrong only in that a part or a case is still open.
    unfinished: bool,
    reason: String,
}

/// The solution of an exercise.
#[derive(Serialize, Tsify)]
pub struct Key {
    /// One right answer, as a link spells it.
    answer: String,
    /// What is right, in words.
    says: String,
    reason: String,
}

/// The formula on one line, which breaks only between its parts.
fn unbroken(mut read: ReadAs) -> String {
    read.parts.iter_mut().for_each(|part| *part = part.replace(' ', "\u{a0}"));
    read.to_string()
}

/// A question that is ready to be answered.
#[wasm_bindgen(js_name = Exercise)]
pub struct JsExercise {
    inner: Exercise,
    shows_formula: bool,
}

#[wasm_bindgen(js_class = Exercise)]
impl JsExercise {
    /// Sets the question. Throws a `RangeError` that says why, if its kind does not fit its formula.
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "Question")] question: JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "Variant")] variant: JsValue,
    ) -> Result<JsExercise> {
        let question: Question = from_js(question, "A question has a kind, and a seed or a formula.")?;
        let variant: Option<Variant> = from_js(variant, "A variant has a name and an index.")?;
        let exercise = Exercise::set(&question.checked()?).map_err(refused)?;
        Ok(match variant {
            Some(Variant { name, index }) => Self { inner: exercise.variant(&name, index), shows_formula: false },
            None => Self { inner: exercise, shows_formula: question.formula.is_some() },
        })
    }

    /// The formula. It is empty where the student writes one.
    pub fn instance(&self) -> JsInstance {
        self.inner.instance().clone().into()
    }

    /// The task and its tables.
    pub fn posed(&self) -> Ts<Posed> {
        let instance = self.inner.instance();
        let vertices = match *self.inner.task() {
            Task::Rows(application) => vec![application.source, application.target],
            _ => instance.indices().collect(),
        };
        let name = |&variable: &u32| instance.formula().shown_variable(variable);
        let table = |vertex: u32| PosedTable {
            vertex,
            names: instance.vertex(vertex).variables().iter().map(name).collect(),
            state: VertexState::of(instance, vertex, self.inner.rows()[vertex as usize]),
        };
        let lines = self.inner.lines().into_iter().map(|line| PickLine { asks: line.asks, options: line.options });
        to_js(&Posed {
            task: self.task(),
            tables: vertices.into_iter().map(table).collect(),
            lines: lines.collect(),
            formula: self.shows_formula.then(|| unbroken(instance.formula().read_as(SHOWN_FORMULA))),
        })
    }

    /// Marks an answer as a link spells it. The encoding is that of a formula which the student wrote.
    pub fn mark(
        &self,
        #[wasm_bindgen(unchecked_param_type = "string")] answer: JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "{ encoding?: Encoding | undefined }")] options: JsValue,
    ) -> Result<Ts<ExerciseMark>> {
        let answer: String = from_js(answer, "An answer is a string.")?;
        let exercise::Mark { outcome, reason, .. } = self.inner.mark(&answer, arguments::encoding(&options)?);
        let unfinished = outcome == exercise::Outcome::Unfinished;
        Ok(to_js(&ExerciseMark { result: outcome.result(), unfinished, reason }))
    }

    /// Works out the solution.
    pub fn key(&self) -> Ts<Key> {
        let exercise::Key { answer, says, reason } = self.inner.key();
        to_js(&Key { answer, says, reason })
    }

    fn task(&self) -> ExerciseTask {
        let instance = self.inner.instance();
        match *self.inner.task() {
            Task::Rows(crate::run::Application { source, target }) => {
                let shared = numbers(instance, &mut instance.shared_variables(source, target));
                ExerciseTask::Rows { source, target, shared }
            }
            Task::Edge => ExerciseTask::Edge,
            Task::Lap { ref cycle, root } => ExerciseTask::Lap { cycle: cycle.clone(), row: root.label() },
            Task::Model => ExerciseTask::Model,
            Task::Phantom => ExerciseTask::Phantom,
            Task::Fool(variables) => ExerciseTask::Fool { variables },
            Task::Prove { moves, .. } => ExerciseTask::Prove { moves },
        }
    }
}
