//! JavaScript arguments into the crate's types, and the crate's errors into JavaScript's.
//!
//! Numbers arrive as `f64` and strings as `JsValue`. The generated bindings would turn a missing
//! integer into 0, and would copy anything with a `length` as if it were a string.

use js_sys::{Error, RangeError, Reflect, TypeError};
use wasm_bindgen::prelude::*;

use super::Result;
use crate::input::Encoding;
use crate::run::{Application, Choice, MoveError, Stop};
use crate::{InputError, Instance, Method, Row, Schedule};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
export type Method = "part-a" | "part-b" | "search" | "rooted";
export type Schedule = "sweep" | "worklist" | "random" | "by-hand";
export type Verdict = "running" | "affirmed" | "refuted";
export type Status = Verdict | "waiting" | "solved" | "dead-end" | "full";
export type Halt = "arrived" | "stopped" | "ended" | "out-of-time";
export type Answer = "SAT" | "UNSAT" | "UNKNOWN";

export type Encoding = "tseitin" | "direct";

export interface ReadOptions {
    /** How a formula that is not in CNF becomes clauses. Default: "tseitin". */
    encoding?: Encoding | undefined;
}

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

/// A new method also goes in the messages below and the type `Method` above.
const METHODS: [(&str, Method); 4] =
    [("part-a", Method::PartA), ("part-b", Method::PartB), ("search", Method::Search), ("rooted", Method::Rooted)];
const NO_SUCH_METHOD: &str = "The method is one of part-a, part-b, search and rooted.";
#[cfg(feature = "wasm")]
pub const NO_SUCH_SOLVER: &str = "The method is one of part-a, part-b, search, rooted and exact.";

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

pub fn not_packed() -> JsValue {
    out_of_range("This is not a packed instance.")
}

pub fn method(name: &JsValue) -> Result<Method> {
    let found = METHODS.iter().find(|(known, _)| name == *known).map(|&(_, method)| method);
    found.ok_or_else(|| out_of_range(NO_SUCH_METHOD))
}

fn option(options: &JsValue, name: &str, default: JsValue) -> Result<JsValue> {
    if !options.is_object() && !options.is_null_or_undefined() {
        return Err(TypeError::new("The options are an object.").into());
    }
    let given = options.is_object().then(|| Reflect::get(options, &name.into()).ok()).flatten();
    Ok(given.filter(|value| !value.is_undefined()).unwrap_or(default))
}

pub fn encoding(options: &JsValue) -> Result<Encoding> {
    match option(options, "encoding", "tseitin".into())?.as_string().as_deref() {
        Some("tseitin") => Ok(Encoding::Tseitin),
        Some("direct") => Ok(Encoding::Direct),
        _ => Err(out_of_range("The encoding is tseitin or direct.")),
    }
}

pub fn run_options(options: &JsValue) -> Result<(Method, Schedule)> {
    let seed = option(options, "seed", 1.into())?.as_f64().filter(|&seed| f64::from(seed as u32) == seed);
    let seed = seed.ok_or_else(|| out_of_range("The seed is a whole number from 0 to 4,294,967,295."))?;
    let schedule = match option(options, "schedule", "sweep".into())?.as_string().as_deref() {
        Some("sweep") => Schedule::Sweep,
        Some("worklist") => Schedule::Worklist,
        Some("random") => Schedule::Random(seed as u32),
        Some("by-hand") => Schedule::ByHand,
        _ => return Err(out_of_range("The schedule is one of sweep, worklist, random and by-hand.")),
    };
    Ok((method(&option(options, "method", "part-a".into())?)?, schedule))
}

/// A whole number below `count`.
pub fn index(value: f64, count: usize, refusal: &str) -> Result<u32> {
    let index = value as u32;
    (f64::from(index) == value && (index as usize) < count).then_some(index).ok_or_else(|| out_of_range(refusal))
}

/// A step, or a bound on a list. It is rounded down and clamped, so `Infinity` means all.
pub fn amount(value: f64) -> Result<u64> {
    (!value.is_nan()).then_some(value as u64).ok_or_else(|| out_of_range("A step or a count is a number."))
}

pub fn bound(value: f64) -> Result<usize> {
    amount(value).map(|amount| amount.try_into().unwrap_or(usize::MAX))
}

pub fn slots(value: f64) -> Result<u32> {
    amount(value).map(|amount| amount.try_into().unwrap_or(u32::MAX))
}

pub fn clause(instance: &Instance, value: f64) -> Result<usize> {
    index(value, instance.formula().clauses().len(), "There is no such clause.").map(|index| index as usize)
}

pub fn vertex(instance: &Instance, value: f64) -> Result<u32> {
    index(value, instance.vertex_count(), "There is no such vertex.")
}

pub fn edge(instance: &Instance, source: f64, target: f64) -> Result<Application> {
    let (source, target) = (vertex(instance, source)?, vertex(instance, target)?);
    Ok(instance.shared(source, target).map(|_| Application { source, target }).ok_or(MoveError::NotAnEdge)?)
}

pub fn stop(instance: &Instance, stop_at: &JsValue) -> Result<Stop> {
    match stop_at.as_f64() {
        Some(watched) => vertex(instance, watched).map(Stop::AtChangeOf),
        None if stop_at.is_null_or_undefined() => Ok(Stop::Never),
        None if *stop_at == "change" => Ok(Stop::AtChange),
        None => Err(out_of_range("stopAt is \"change\", \"value\" or a vertex.")),
    }
}

pub fn choice(instance: &Instance, index: f64, label: &JsValue) -> Result<Choice> {
    let vertex = vertex(instance, index)?;
    let label = label.as_string();
    let row = Row::all(instance.width(vertex)).find(|row| Some(row.label()) == label);
    Ok(Choice { vertex, row: row.ok_or_else(|| out_of_range("A row is one T or F for each variable of the vertex."))? })
}
