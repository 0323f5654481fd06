//! The test of width k and its game, for JavaScript.

use js_sys::{Array, Function, TypeError};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::js::{field, refused, reporter};
use crate::Instance;
use crate::input::Literal;
use crate::wasm::clock::deadline;
use crate::wasm::instance::JsInstance;
use crate::wasm::{Result, to_js};
use crate::width::{self, Game, Move, NARROWEST, Play, Refusal, Rule, Stop, WIDEST};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
export interface WidthOptions {
    /** From 3 to 8. Default: 8. */
    upTo?: number | undefined;
    /** Default: no limit of time. */
    milliseconds?: number | undefined;
    /** Is told the width at work, and what share of its rows has gone, from 0 to 1. */
    progress?: ((width: number, share: number) => void) | undefined;
}

export interface GameOptions {
    /** How many variables may be held, from 3 to 8. Without it they must lie within one vertex, which is Part A's rule. */
    width?: number | undefined;
    /** Is told what share of the rows has gone, from 0 to 1. */
    progress?: ((share: number) => void) | undefined;
}
"#;

/// The rows that are left in all tables of one width: 0 if it refutes.
#[derive(Serialize, Tsify)]
pub struct WidthRows {
    width: usize,
    rows: u32,
}

/// The tests of one width after another.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct WidthReport {
    #[tsify(type = "\"UNSAT\" | \"UNKNOWN\"")]
    answer: &'static str,
    widths: Vec<WidthRows>,
    /// Whether the last width had all the variables in one table, so that its yes is right.
    exact: bool,
    timed_out: bool,
    /// Says why the next width was refused, if its tables would pass the limit.
    too_large: Option<String>,
}

/// What a press did. A value is a signed variable: -3 says that variable 3 is false.
#[derive(Serialize, Tsify)]
pub struct GameMove {
    #[tsify(type = "\"asked\" | \"changed\" | \"let-go\"")]
    kind: &'static str,
    value: i32,
}

/// The clause that the held values make false. Of a long clause, `literals` has one piece.
#[derive(Serialize, Tsify)]
pub struct FalseClause {
    clause: usize,
    vertex: Option<u32>,
    literals: Vec<i32>,
}

/// How a play stands. Values are signed variables.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct GameTurn {
    /// The latest move.
    last: Option<GameMove>,
    /// Oldest first.
    held: Vec<i32>,
    /// The liar's latest answer for each variable that has been asked for.
    said: Vec<i32>,
    /// The variables that the rule allows to be asked for now.
    askable: Vec<u32>,
    /// Each vertex's rows that agree with what is held, laid out like `Run.rows()`.
    rows: Vec<u8>,
    /// In a parity formula, the vertices of each part that must hold a lie.
    lie: Option<Vec<u32>>,
    caught: Option<FalseClause>,
    /// The fewest questions that are sure to catch the liar, if any do.
    questions_left: Option<u32>,
    /// The variable to press next, on that way.
    hint: Option<u32>,
}

fn option(options: &JsValue, name: &str) -> Result<Option<JsValue>> {
    field(options, name, "The options are an object.")
}

fn width_option(options: &JsValue, name: &str) -> Result<Option<usize>> {
    let width = |given: JsValue| (NARROWEST..=WIDEST).find(|&width| given.as_f64() == Some(width as f64));
    option(options, name)?.map(|given| width(given).ok_or_else(|| refused(Stop::NoSuchWidth))).transpose()
}

fn progress_option(options: &JsValue) -> Result<Option<Function>> {
    Ok(option(options, "progress")?.and_then(|progress| progress.dyn_into().ok()))
}

/// The liar's game under one rule, solved.
#[wasm_bindgen(js_name = Game)]
pub struct JsGame(Game);

#[wasm_bindgen(js_class = Instance)]
impl JsInstance {
    /// Tests each width from 3, and stops at one that refutes, has all the variables, or passes a limit.
    pub fn widths(
        &self,
        #[wasm_bindgen(unchecked_optional_param_type = "WidthOptions")] options: JsValue,
    ) -> Result<Ts<WidthReport>> {
        let up_to = width_option(&options, "upTo")?.unwrap_or(WIDEST);
        let out_of_time = deadline(option(&options, "milliseconds")?.and_then(|limit| limit.as_f64()));
        let progress = progress_option(&options)?;
        let report = |width: usize, share: f64| {
            if let Some(progress) = &progress {
                _ = progress.call2(&JsValue::NULL, &width.into(), &share.into());
            }
        };
        let found = width::widths(&self.inner, up_to, &out_of_time, &report);
        Ok(to_js(&WidthReport {
            answer: if found.refuting().is_some() { "UNSAT" } else { "UNKNOWN" },
            widths: found.rows.iter().map(|&(width, rows)| WidthRows { width, rows: rows as u32 }).collect(),
            exact: found.rows.last().is_some_and(|&(width, _)| width >= self.inner.variable_count()),
            timed_out: found.stop == Some(Stop::OutOfTime),
            too_large: found.stop.filter(|stop| matches!(stop, Stop::TooLarge { .. })).map(|stop| stop.to_string()),
        }))
    }

    /// Solves the liar's game. Throws if the tables of the width would pass the limit.
    pub fn game(
        &self,
        #[wasm_bindgen(unchecked_optional_param_type = "GameOptions")] options: JsValue,
    ) -> Result<JsGame> {
        let rule = width_option(&options, "width")?.map_or(Rule::PartA, Rule::Width);
        let progress = reporter(progress_option(&options)?);
        Game::new(&self.inner, rule, &crate::no_deadline, &progress).map(JsGame).map_err(refused)
    }
}

fn variable_of(instance: &Instance, given: &JsValue) -> Option<u32> {
    let whole = given.as_f64().filter(|&number| f64::from(number as u32) == number)?;
    instance.variable_numbered(whole as u32)
}

impl JsGame {
    fn replay(&self, presses: &JsValue) -> Result<(Play<'_>, Option<Move>)> {
        let presses = presses.dyn_ref::<Array>().ok_or_else(|| TypeError::new("The presses are an array."))?;
        let mut play = self.0.start();
        let mut last = None;
        for given in presses.iter() {
            let variable = variable_of(self.0.instance(), &given).ok_or_else(|| refused(Refusal::NoSuchVariable))?;
            last = Some(play.press(variable).map_err(refused)?);
        }
        Ok((play, last))
    }
}

#[wasm_bindgen(js_class = Game)]
impl JsGame {
    /// Whether the liar can be caught: whether the rule's test refutes the formula.
    #[wasm_bindgen(getter, js_name = canBeWon)]
    pub fn can_be_won(&self) -> bool {
        self.0.can_be_won()
    }

    /// How the play stands after these variables are pressed. A press asks for one, or lets it go if it is held.
    pub fn after(&self, #[wasm_bindgen(unchecked_param_type = "number[]")] presses: &JsValue) -> Result<Ts<GameTurn>> {
        let (play, last) = self.replay(presses)?;
        let instance = self.0.instance();
        let number = |variable: u32| instance.formula().number(variable);
        let signed = |literal: Literal| instance.formula().signed(literal) as i32;
        let variables = 0..instance.variable_count() as u32;
        let said = |variable: u32| play.said(variable).map(|value| signed(Literal::new(variable, !value)));
        Ok(to_js(&GameTurn {
            last: last.map(|last| match last {
                Move::Asked(value) => GameMove { kind: "asked", value: signed(value) },
                Move::Changed(value) => GameMove { kind: "changed", value: signed(value) },
                Move::LetGo(value) => GameMove { kind: "let-go", value: signed(value) },
            }),
            held: play.held().iter().copied().map(signed).collect(),
            said: variables.clone().filter_map(said).collect(),
            askable: variables.filter(|&variable| play.can_ask(variable)).map(number).collect(),
            rows: instance.indices().map(|vertex| play.rows(vertex).0).collect(),
            lie: play.lie(),
            caught: play.caught().map(|caught| FalseClause {
                clause: caught.clause,
                vertex: caught.vertex,
                literals: caught.literals.into_iter().map(signed).collect(),
            }),
            questions_left: play.questions_left(),
            hint: play.hint().map(number),
        }))
    }

    /// The presses after these that catch the liar or, if none do, that go on until it changes a value.
    pub fn demonstration(
        &self,
        #[wasm_bindgen(unchecked_param_type = "number[]")] presses: &JsValue,
    ) -> Result<Vec<u32>> {
        let (play, _) = self.replay(presses)?;
        Ok(play.demonstration().into_iter().map(|variable| self.0.instance().formula().number(variable)).collect())
    }
}
