//! From text to an instance.

use js_sys::{JsString, Reflect, TypeError, Uint8Array};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::instance::JsInstance;
use super::{Result, arguments, to_js};
use crate::input::{self, limits};
use crate::{InputError, Instance, analysis};

/// A formula in one notation, whatever it was written in. A variable with a number is x₁, x₂ and so on.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct ReadAs {
    /// The parts on one line, with a count of those left out.
    text: String,
    /// The first of the parts that "and" joins: for a formula in CNF, its clauses.
    parts: Vec<String>,
    more_parts: usize,
    /// The first of the variables that the author wrote.
    variables: Vec<String>,
    more_variables: usize,
}

/// The obvious way to mend what an error or a notice is about.
#[derive(Serialize, Tsify)]
pub struct Mend {
    /// What it does, as a button would say it.
    label: String,
    /// The whole text, mended.
    text: String,
    /// Another reading, if the text has one.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[tsify(optional)]
    other: Option<Box<Mend>>,
}

/// Words that were skipped. Lines and characters count from 1.
#[derive(Serialize, Tsify)]
pub struct Skipped {
    line: usize,
    column: usize,
    length: usize,
}

impl From<&input::Mend> for Mend {
    fn from(mend: &input::Mend) -> Self {
        Self {
            label: mend.label.clone(),
            text: mend.text.clone(),
            other: mend.other.as_deref().map(|other| Box::new(other.into())),
        }
    }
}

#[wasm_bindgen(typescript_custom_section)]
const MENDABLE: &str =
    "export interface InputError { mend?: Mend; /** The cells, if the text is a Sudoku. */ sudoku?: Uint8Array }";

pub fn instance_of(decoded: &input::Decoded, options: &JsValue) -> Result<JsInstance> {
    let read = input::read_decoded(decoded, arguments::encoding(options)?, input::Grammar::Second).map_err(
        |(error, mend)| {
            let thrown = JsValue::from(error);
            if let Some(mend) = &mend {
                _ = Reflect::set(&thrown, &"mend".into(), &to_js(&Mend::from(mend)).into());
            }
            if let Some(cells) = input::sudoku_in(decoded) {
                _ = Reflect::set(&thrown, &"sudoku".into(), &Uint8Array::from(&cells[..]));
            }
            thrown
        },
    )?;
    Ok(Instance::new(read)?.into())
}

#[wasm_bindgen(js_class = Instance)]
impl JsInstance {
    /// @internal As the constructor, but without gzip, which would add a tenth to the stepper.
    pub fn plain(
        #[wasm_bindgen(unchecked_param_type = "string | Uint8Array")] formula: &JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "ReadOptions")] options: JsValue,
    ) -> Result<JsInstance> {
        instance_of(&input::decode_plain(&bytes(formula)?)?, &options)
    }

    /// The formula as it was understood, cut short after about `room` characters.
    #[wasm_bindgen(js_name = readAs)]
    pub fn read_as(&self, room: f64) -> Result<Ts<ReadAs>> {
        let room = arguments::index(room, 1 << 24, "The room is a whole number of characters, below 2²⁴.")?;
        let read = self.inner.formula().read_as(room as usize);
        let text = read.to_string();
        let input::ReadAs { parts, more_parts, variables, more_variables } = read;
        Ok(to_js(&ReadAs { text, parts, more_parts, variables, more_variables }))
    }

    /// The obvious mend for the notice with this index in `summary()`, if it has one.
    pub fn mend(&self, notice: f64) -> Result<Option<Ts<Mend>>> {
        let formula = self.inner.formula();
        let notice = arguments::index(notice, formula.notices().len(), "There is no such notice.")?;
        Ok(formula.mend(notice as usize).map(|mend| to_js(&mend.into())))
    }

    /// If the notice with this index is a doubt: the comment line that, added to the text, keeps it as read.
    #[wasm_bindgen(js_name = keepingLine)]
    pub fn keeping_line(&self, notice: f64) -> Result<Option<String>> {
        let formula = self.inner.formula();
        let notice = arguments::index(notice, formula.notices().len(), "There is no such notice.")?;
        Ok(formula.doubt(notice as usize).map(String::from))
    }

    /// The first places where words were skipped as a label, a heading or layout.
    pub fn skipped(&self) -> Vec<Ts<Skipped>> {
        let view = |&input::Skipped { line, column, length }| to_js(&Skipped { line, column, length });
        self.inner.formula().skipped().iter().map(view).collect()
    }

    /// Whether the instance is α-acyclic. If it is, Part A's "yes" is right.
    #[wasm_bindgen(js_name = isAcyclic)]
    pub fn is_acyclic(&self) -> bool {
        analysis::is_acyclic(&self.inner)
    }
}

/// A formula's bytes. The size is checked first, so that an oversized one is never copied.
pub fn bytes(source: &JsValue) -> Result<Vec<u8>> {
    let too_large = |length: u32| length as usize > limits::TEXT_BYTES;
    match (source.dyn_ref::<Uint8Array>(), source.dyn_ref::<JsString>()) {
        (Some(bytes), _) if !too_large(bytes.length()) => Ok(bytes.to_vec()),
        (_, Some(text)) if !too_large(text.length()) => Ok(String::from(text).into_bytes()),
        (None, None) => Err(TypeError::new("A formula is a string or a Uint8Array.").into()),
        _ => Err(InputError::whole(limits::TOO_MUCH_TEXT).into()),
    }
}
