//! JavaScript arguments into the crate's types, and the crate's errors into JavaScript's.

use js_sys::{Error, RangeError, Reflect};
use wasm_bindgen::prelude::*;

use super::Result;
use crate::run::{Choice, MoveError};
use crate::{InputError, Instance, Method, Row, Schedule};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
export type Method = "part-a" | "part-b" | "search" | "rooted";
export type Schedule = "sweep" | "worklist" | "random" | "by-hand";
export type Verdict = "running" | "affirmed" | "refuted";
export type Status = Verdict | "waiting" | "solved" | "dead-end" | "full";
export type Halt = "arrived" | "stopped" | "ended" | "out-of-time";
export type Answer = "SAT" | "UNSAT" | "UNKNOWN";

export interface RunOptions {
    /** Default: "part-a". */
    method?: Method;
    /** Default: "sweep". */
    schedule?: Schedule;
    /** For the random schedule. Default: 1. */
    seed?: number;
}

/** What is thrown for a formula that cannot be read. */
export interface InputError extends Error {
    name: "InputError";
    line: number;
    column: number;
    /** The message without its position. */
    reason: string;
}
"#;

const METHODS: [(&str, Method); 4] =
    [("part-a", Method::PartA), ("part-b", Method::PartB), ("search", Method::Search), ("rooted", Method::Rooted)];

impl From<InputError> for JsValue {
    fn from(error: InputError) -> Self {
        let thrown = Error::new(&error.to_string());
        thrown.set_name("InputError");
        let fields: [(&str, Self); 3] =
            [("line", error.line.into()), ("column", error.column.into()), ("reason", error.message.into())];
        for (field, value) in fields {
            _ = Reflect::set(&thrown, &field.into(), &value);
        }
        thrown.into()
    }
}

impl From<MoveError> for JsValue {
    fn from(error: MoveError) -> Self {
        out_of_range(&error.to_string())
    }
}

pub fn out_of_range(message: &str) -> JsValue {
    RangeError::new(message).into()
}

pub fn method(name: &JsValue) -> Result<Method> {
    let name = name.as_string().unwrap_or_default();
    let found = METHODS.iter().find(|(known, _)| *known == name).map(|&(_, method)| method);
    found.ok_or_else(|| out_of_range("The method is one of part-a, part-b, search and rooted."))
}

pub fn run_options(options: &JsValue) -> Result<(Method, Schedule)> {
    let option = |name: &str, default: JsValue| {
        let given = options.is_object().then(|| Reflect::get(options, &name.into()).ok()).flatten();
        given.filter(|value| !value.is_undefined()).unwrap_or(default)
    };
    let seed = option("seed", 1.into()).as_f64().filter(|&seed| f64::from(seed as u32) == seed);
    let seed = seed.ok_or_else(|| out_of_range("The seed is a whole number from 0 to 4,294,967,295."))?;
    let schedule = match option("schedule", "sweep".into()).as_string().as_deref() {
        Some("sweep") => Schedule::Sweep,
        Some("worklist") => Schedule::Worklist,
        Some("random") => Schedule::Random(seed as u32),
        Some("by-hand") => Schedule::ByHand,
        _ => return Err(out_of_range("The schedule is one of sweep, worklist, random and by-hand.")),
    };
    Ok((method(&option("method", "part-a".into()))?, schedule))
}

pub fn vertex(instance: &Instance, index: u32) -> Result<u32> {
    instance.indices().contains(&index).then_some(index).ok_or_else(|| out_of_range("There is no such vertex."))
}

pub fn choice(instance: &Instance, index: u32, label: &str) -> Result<Choice> {
    let vertex = vertex(instance, index)?;
    let row = Row::all(instance.width(vertex)).find(|row| row.label() == label);
    Ok(Choice { vertex, row: row.ok_or_else(|| out_of_range("A row is one T or F for each variable of the vertex."))? })
}
